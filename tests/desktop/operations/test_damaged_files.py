"""Damaged reports and revisions are refused or shown for what they are. They raise nothing else."""

import json

from PySide6.QtWidgets import QDialog

from elp_desktop.cli import main
from elp_desktop.operations.commands import Commands
from elp_desktop.operations.reports.dialog import FORMS
from elp_desktop.shell.files import Files
from elp_engine.plan import load_plan, load_scenario, replay
from tests.damage import damaged_operation


def look_at_everything(workspace, settle):
    for panel in (*workspace.window.side.panels, *workspace.window.bottom.panels):
        if panel.title in ("Plan", "Orders", "Operation", "Timetable", "Shortfalls", "Revisions"):
            panel.reveal()
    settle()
    commands = workspace.find(Commands)
    for action in (commands.report, commands.pin, commands.look_ahead):
        action.trigger()
        for dialog in (each for each in workspace.window.findChildren(QDialog) if each.isVisible()):
            for row in range(len(FORMS)) if action is commands.report else ():
                dialog.kinds.setCurrentRow(row)
            dialog.reject()
    workspace.window.grab()


def test_the_window_opens_a_file_whole_or_not_at_all(open_window, qtbot, tmp_path):
    workspace, opened, seeds = open_window(), 0, range(12)
    for seed in seeds:
        path, before = tmp_path / f"{seed}.elp", workspace.document.project
        path.write_text(json.dumps(damaged_operation(seed)))
        workspace.find(Files).open(path)
        if workspace.document.path == path:
            opened += 1
            look_at_everything(
                workspace, lambda: qtbot.waitUntil(lambda: not workspace.tasks.running, timeout=60_000)
            )
        else:
            assert workspace.document.project is before
    assert 0 < opened < len(seeds)


def test_replan_gives_a_sound_plan_or_writes_nothing(tmp_path, capsys):
    given, old, new, mended = (tmp_path / name for name in ("a.elp", "a.json", "b.json", "b.elp"))
    statuses = set()
    for seed in range(60):
        fields = damaged_operation(seed)
        plan = (fields["plans"] or [None])[-1] if isinstance(fields["plans"], list) else None
        head = {"format": "elp-plan", "version": 1}
        old.write_text(json.dumps(head | plan if isinstance(plan, dict) else plan))
        given.write_text(json.dumps(fields | {"plans": []}))
        flags = ["--at", 2 + seed % 4, "--method", "greedy", "--out", new, "--correct", mended]
        status = main(["replan", *map(str, [given, old, *flags])])
        statuses.add(status)
        assert status in (0, 2), (seed, capsys.readouterr().err)
        assert new.exists() == mended.exists() == (status == 0), seed
        if status == 0:
            assert replay(load_scenario(mended), load_plan(new)).is_valid, seed
            new.unlink()
            mended.unlink()
    assert statuses == {0, 2}
