"""Work is never lost."""

import errno
import json
import os
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtWidgets import QFileDialog

from elp_desktop.document.recovery import Recovery
from elp_desktop.document.storage import stamp_of
from elp_desktop.look import Banner
from elp_desktop.shell.files import Files
from elp_desktop.shell.settings import Settings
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


@pytest.fixture
def lost(tmp_path):
    (folder := tmp_path / "home" / "recovery").mkdir(parents=True)
    save_scenario(valley(), folder / "lost.elp")
    return folder / "lost.elp"


@pytest.mark.parametrize(
    "lock", [b"", b"\0" * 80, f"{os.getpid()}\n\nanother computer\n".encode()], ids=range(3)
)
def test_a_lock_that_a_power_cut_has_spoilt_hides_no_work(open_window, lost, messages, lock):
    lost.with_suffix(".lock").write_bytes(lock)
    messages.answers.append("Bring it back")
    assert open_window().find(Files).offer_lost_work()


WRONG_PATHS = [2, ["a"], "relative.elp", str(ROOT / "a\0b.elp")]


@pytest.mark.parametrize(
    "note",
    [
        None,
        "",
        "[1]",
        *(json.dumps({"title": "\ud800", "path": each, "stamp": None}) for each in WRONG_PATHS),
    ],
    ids=range(7),
)
def test_work_comes_back_without_its_note(open_window, lost, messages, note):
    if note is not None:
        lost.with_suffix(".json").write_text(note)
    workspace = open_window()
    messages.answers += ["Cancel", "Bring it back"]
    assert not workspace.find(Files).offer_lost_work()
    assert workspace.find(Files).offer_lost_work()
    assert (workspace.document.scenario, workspace.document.path) == (valley(), None)


@pytest.mark.parametrize(
    "content",
    [
        b'{"format": "elp-sc\0\0\0',
        b'{"format": "elp-scenario", "version": 1, "horizon": {"periods": -1}}',
        b'{"format": "elp-scenario", "version": 99}',
    ],
    ids=["cut", "wrong", "newer"],
)
def test_an_unreadable_recovery_file_is_set_aside_once(open_window, lost, messages, content):
    lost.write_bytes(content)
    files = open_window().find(Files)
    messages.answers.append("Bring it back")
    assert not files.offer_lost_work()
    assert not files.offer_lost_work()
    assert len(messages) == 2
    assert "lost.unreadable" in messages[1]
    assert lost.with_suffix(".unreadable").read_bytes() == content


def test_a_recovery_file_that_cannot_be_set_aside_stays(open_window, lost, messages):
    lost.write_text("{")
    lost.with_suffix(".unreadable").mkdir()
    messages.answers.append("Bring it back")
    assert not open_window().find(Files).offer_lost_work()
    assert lost.read_text() == "{"


def test_running_out_of_memory_for_the_safety_copy_is_not_silent(edited, monkeypatch, qtbot):
    def exhaust(*_):
        raise MemoryError

    monkeypatch.setattr("elp_desktop.document.recovery.save_project", exhaust)
    workspace = edited()
    qtbot.waitUntil(lambda: "ran out of memory" in banners(workspace))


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
    "recent": [1, None, "a\0b", "", "/\0"],
    "show_names": "x",
    "reluctance": 10**400,
    "solve_seconds": -(10**400),
    "solve_method": "guess",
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
    assert workspace.settings.get("reluctance", 0.5) == 0.5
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


@contextmanager
def no_room():
    """The system refuses every byte that is written to any file."""
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_with_no_room_at_all_lost_work_comes_back_and_is_saved_later(
    open_window, lost, path, messages, qtbot
):
    workspace = open_window()
    files, recovery = workspace.find(Files), workspace.find(Recovery)
    lost.with_suffix(".json").write_text(
        json.dumps({"title": "", "path": str(path), "stamp": stamp_of(path)})
    )
    messages.answers += ["Bring it back", "Cancel"]
    with no_room():
        brought_back = files.offer_lost_work()
        workspace.edit("Rename", lambda now: replace(now, name="Later"))
        saved = files.save()
    assert (brought_back, saved, lost.exists(), load_scenario(path)) == (True, False, True, valley())
    qtbot.waitUntil(lambda: "No safety copy" in banners(workspace))
    assert recovery.write_now()
    qtbot.waitUntil(lambda: not banners(workspace))
    assert files.save()
    assert load_scenario(path).name == "Later"


def test_choices_hold_while_the_settings_cannot_be_written(tmp_path):
    settings = Settings(tmp_path / "settings.json")
    settings.set("method", "auto")
    with no_room():
        settings.set("method", "exact")
        settings.set("seconds", 60)
    assert settings.get("method", "") == "exact"
    Settings(tmp_path / "settings.json").set("theme", "dark")
    settings.set("seconds", 30)
    stored = json.loads((tmp_path / "settings.json").read_bytes())
    assert stored == {"method": "exact", "seconds": 30, "theme": "dark"}


def test_a_read_only_file_stays_as_it_is(edited, path, monkeypatch, messages):
    workspace = edited()
    monkeypatch.setattr(os, "access", lambda *_: False)  # a mode would not stop an administrator
    messages.answers.append("Cancel")
    assert not workspace.find(Files).save()
    assert "read-only" in messages[0]
    assert load_scenario(path) == valley()


def test_the_only_copy_of_a_deleted_file_is_not_closed_unasked(open_window, path, messages):
    workspace = open_window()
    workspace.find(Files).open(path)
    path.unlink()
    messages.answers.append("Save")
    assert workspace.window.close()
    assert load_scenario(path) == valley()


def test_a_task_that_must_finish_is_not_dropped_unasked(open_window, messages):
    workspace = open_window(valley())
    task = workspace.tasks.run("Printing", lambda task: task.stop.wait(20), print)
    task.must_finish = True
    messages.answers += ["Cancel", "Stop it and go on"]
    assert (workspace.window.close(), task.cancelled) == (False, False)
    assert (workspace.window.close(), task.cancelled) == (True, True)


def test_a_pulled_stick_offers_another_place(open_window, tmp_path, monkeypatch, messages):
    choices = [tmp_path / "gone" / "a.elp", tmp_path / "b v1.2"]
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(choices.pop(0)), ""))
    messages.answers.append("Save somewhere else…")
    assert open_window(valley()).find(Files).save()
    assert load_scenario(tmp_path / "b v1.2.elp") == valley()


def test_two_windows_on_one_file(edited, path, messages, qtbot):
    first, second = edited("First"), edited("Second")
    assert ("another window" in banners(first), "another window" in banners(second)) == (False, True)
    assert first.find(Files).save()
    messages.answers += ["Cancel", "Overwrite"]
    assert not second.find(Files).save()
    assert "has changed on disk" in messages[0]
    assert load_scenario(path).name == "First"
    assert second.find(Files).save()
    assert load_scenario(path).name == "Second"
    first.window.close()
    qtbot.waitUntil(lambda: not banners(second))
    assert "another window" in banners(edited())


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


def test_saving_takes_in_what_is_being_typed_into_a_list(edited, path):
    hands = Hands(edited())
    hands.click(VILLAGE)
    hands.field("Out of service from").setFocus()
    hands.type("Mon 10:00")
    hands.keys("Ctrl+S")
    hands.cell("Needs", "Water", "From")
    hands.keys("F2")
    hands.type("Mon 09:00")
    hands.keys("Ctrl+S")
    saved = load_scenario(path)
    assert (saved.nodes[1].out_of_service_from, saved.demands[0].period) == (5, 3)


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
