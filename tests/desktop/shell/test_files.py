"""Work is never lost."""

import errno
import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtWidgets import QFileDialog

from elp_desktop.document.recovery import Recovery
from elp_desktop.look import Banner
from elp_desktop.shell.files import Files
from elp_engine.plan.files import load_project, load_scenario, save_scenario
from elp_engine.plan.model import Plan
from tests.desktop.hands import Hands
from tests.desktop.valley import VILLAGE, valley

ROOT = Path(__file__).parents[3]

# Runs the real command, edits, waits for the safety copy, and dies without warning in the middle of a save.
DOOMED = """
import os, sys
from dataclasses import replace
from elp_desktop import app
from elp_desktop.shell.files import Files

def begin(files, path, begin=Files.begin):
    print(sorted({"numba", "pandas", "pyqtgraph", "scipy", "highspy", "pulp"} & set(sys.modules)), flush=True)
    begin(files, path)
    def die_saving(_):
        os.fsync = lambda _: os._exit(9)
        files.save()
    files._recovery.trouble_changed.connect(die_saving)
    files._document.edit("Rename", replace(files._document.scenario, name="Unsaved"))

Files.begin = begin
app.main(sys.argv[1:])
"""


@pytest.fixture
def path(tmp_path):
    save_scenario(valley(), tmp_path / "Şile & co.elp")
    return tmp_path / "Şile & co.elp"


@pytest.fixture
def edited(open_window, path):
    def open_and_edit(name="Edited"):
        workspace = open_window()
        workspace.find(Files).open(path)
        workspace.edit("Rename", lambda now: replace(now, name=name))
        return workspace

    return open_and_edit


def banners(workspace):
    return " ".join(each.label.text() for each in workspace.window.findChildren(Banner) if each.isVisible())


def test_killed_during_a_save_the_old_file_is_whole_and_the_work_comes_back(
    open_window, path, tmp_path, messages
):
    environment = os.environ | {"ELP_HOME": str(tmp_path / "home")}
    run = subprocess.run(
        [sys.executable, "-c", DOOMED, path], cwd=ROOT, env=environment, capture_output=True, timeout=120
    )
    assert run.returncode == 9, run.stderr
    assert run.stdout.strip() == b"[]", "a heavy library was imported at the start"
    assert load_scenario(path) == valley()

    workspace = open_window()
    messages.answers.append("Bring it back")
    workspace.find(Files).begin(path)
    document = workspace.document
    assert (document.scenario.name, document.path, document.modified) == ("Unsaved", path, True)
    assert "another window" not in banners(workspace)
    assert workspace.find(Files).save()
    assert load_scenario(path).name == "Unsaved"
    workspace.window.close()
    assert list((tmp_path / "home" / "recovery").iterdir()) == []


def test_the_work_of_a_window_that_is_still_open_is_not_offered(edited, open_window, messages):
    assert edited().find(Recovery).write_now()
    assert not open_window().find(Files).offer_lost_work()
    assert messages == []


@pytest.mark.parametrize("note", [None, "", "[1]", '{"title": 1, "path": 2}'])
def test_work_comes_back_without_its_note(open_window, tmp_path, messages, note):
    (folder := tmp_path / "home" / "recovery").mkdir(parents=True)
    save_scenario(valley(), folder / "lost.elp")
    if note is not None:
        (folder / "lost.json").write_text(note)
    workspace = open_window()
    messages.answers += ["Cancel", "Bring it back"]
    assert not workspace.find(Files).offer_lost_work()
    assert workspace.find(Files).offer_lost_work()
    assert (workspace.document.scenario, workspace.document.path) == (valley(), None)


def test_a_damaged_recovery_file_is_set_aside_once(open_window, tmp_path, messages):
    (folder := tmp_path / "home" / "recovery").mkdir(parents=True)
    (folder / "lost.elp").write_bytes(b'{"format": "elp-sc\0\0\0')
    files = open_window().find(Files)
    messages.answers.append("Bring it back")
    assert not files.offer_lost_work()
    assert not files.offer_lost_work()
    assert len(messages) == 2
    assert "lost.unreadable" in messages[1]


def test_the_user_is_told_when_no_safety_copy_can_be_kept(edited, tmp_path, qtbot):
    (tmp_path / "home").write_text("a file where the folder should be")
    workspace = edited()
    qtbot.waitUntil(lambda: "No safety copy" in banners(workspace))


JUNK = {
    "theme": "plaid",
    "geometry": "zz\ud800",
    "side_width": -(10**30),
    "bottom_height": 10**30,
    "bottom_open": True,
    "recent": [1, None, "a\0b"],
    "show_names": "x",
}


@pytest.mark.parametrize(
    "content", [b"\xff\x00{", b"[]", b"[" * 100_000, json.dumps(JUNK).encode()], ids=range(4)
)
def test_damaged_settings_cost_nothing_else(open_window, tmp_path, path, content):
    (tmp_path / "home").mkdir()
    (tmp_path / "home" / "settings.json").write_bytes(content)
    workspace = open_window()
    workspace.find(Files).open(path)
    assert Hands(workspace).map.width() > 600
    assert open_window().find(Files).recent == [path]


def test_the_layout_is_remembered(open_window):
    first = Hands(open_window(valley()))
    first.window.editor.setSizes([866, 500])
    first.command("Tables")
    width = first.window.side.width()
    first.window.close()
    second = Hands(open_window(valley()))
    assert (second.window.side.width(), second.window.bottom.folded) == (width, False)


def test_a_full_disk_leaves_the_old_file_and_the_window_open(edited, path, monkeypatch, messages):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    workspace = edited()
    monkeypatch.setattr(os, "fsync", full)
    messages.answers += ["Save", "Cancel"]
    assert not workspace.window.close()
    assert "No space left on device" in messages[1]
    assert (load_scenario(path), workspace.document.modified) == (valley(), True)


def test_a_pulled_stick_offers_another_place(open_window, tmp_path, monkeypatch, messages):
    choices = [tmp_path / "gone" / "a.elp", tmp_path / "b v1.2"]
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(choices.pop(0)), ""))
    messages.answers.append("Save somewhere else…")
    assert open_window(valley()).find(Files).save()
    assert load_scenario(tmp_path / "b v1.2.elp") == valley()


def test_two_windows_on_one_file(edited, path, messages):
    first, second = edited("First"), edited("Second")
    assert ("another window" in banners(first), "another window" in banners(second)) == (False, True)
    assert first.find(Files).save()
    messages.answers += ["Cancel", "Overwrite"]
    assert not second.find(Files).save()
    assert "has changed on disk" in messages[0]
    assert load_scenario(path).name == "First"
    assert second.find(Files).save()
    assert load_scenario(path).name == "Second"


def test_a_file_that_cannot_be_read_leaves_the_window_as_it_was(open_window, path, messages):
    path.write_text('{"format": "elp-scenario", "version": 99}')
    workspace = open_window(valley())
    workspace.find(Files).open(path)
    assert path.name in messages[0]
    assert "newer ELP" in messages[0]
    assert workspace.document.scenario == valley()


def test_saving_takes_in_what_is_still_being_typed(edited, path):
    hands = Hands(edited())
    hands.click(VILLAGE)
    hands.cell("Needs", "Water", "Amount")
    hands.type("77")
    hands.keys("Ctrl+S")
    assert load_scenario(path).demands[0].quantity == 77


def test_an_edit_made_while_solving_marks_the_plan_also_after_reopening(edited, path):
    workspace = edited()
    document, at_start = workspace.document, workspace.document.scenario
    workspace.edit("Close", lambda now: replace(now, arcs=now.arcs[:1]))
    document.add_plan(Plan(objective=0), at_start)
    assert "out of date" in banners(workspace)
    workspace.find(Files).save()
    assert len(load_project(path).plans) == 1
    workspace.find(Files).open(path)
    assert document.out_of_date


def test_undo_makes_a_plan_current_again_and_a_description_never_dates_it(edited):
    workspace = edited()
    document = workspace.document
    document.add_plan(Plan(objective=0), document.scenario)
    workspace.edit("Describe", lambda now: replace(now, description="Notes"))
    assert not document.out_of_date
    workspace.edit("Need", lambda now: replace(now, demands=()))
    assert document.out_of_date
    document.history.undo()
    assert "out of date" not in banners(workspace)
