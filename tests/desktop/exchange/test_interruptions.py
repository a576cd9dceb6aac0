"""Imports and exports that are killed, or whose reader dies. The user's folder stays as it was."""

import multiprocessing
import os
import subprocess
import sys
from pathlib import Path

import pytest

from elp_engine.plan import Project, save_project
from elp_engine.scenario.examples import load_example
from tests.import_cases import TOWN, write

pytestmark = pytest.mark.filterwarnings("ignore:.*QDragEnterEvent:DeprecationWarning")

ROOT = Path(__file__).parents[3]

# Each stalls half way, and says so. The reader's child imports the script too, and stalls in osmium's loop.
STALLS = """
import os, threading
from elp_engine.exchange import spreadsheets
from elp_engine.exchange.sources import osm

def stall(*_):
    os.write(1, b"half way\\n")
    threading.Event().wait(120)

fill = spreadsheets._fill
spreadsheets._fill = lambda page, sheet, *more: stall() if sheet.title == "Arcs" else fill(page, sheet, *more)
osm._Extract._add_road = stall
"""
COMMAND = """
if __name__ == "__main__":
    from elp_desktop.cli import main
    main()
"""
WINDOW = """
if __name__ == "__main__":
    from pathlib import Path
    from PySide6.QtWidgets import QApplication, QFileDialog
    from elp_desktop.app import home_folder
    from elp_desktop.exchange.exports import Exports
    from elp_desktop.features import install_features
    from elp_desktop.shell import Workspace
    from elp_desktop.shell.files import Files

    application, workspace = QApplication([]), Workspace(home_folder())
    install_features(workspace)
    workspace.find(Files).open(Path("a.elp"))
    QFileDialog.getSaveFileName = lambda *_: ("a.xlsx", "")
    workspace.find(Exports).workbook()
    workspace.import_files([Path("town.osm")])
    application.exec()
"""


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.mark.parametrize(
    ("program", "words", "stalls"),
    [
        (COMMAND, "import town.osm --into a.elp --out a.elp", 1),
        (COMMAND, "export a.elp --out a.xlsx", 1),
        (WINDOW, "", 2),
    ],
    ids=["import", "export", "window"],
)
def test_killed_half_way(tmp_path, program, words, stalls):
    folder, scratch = tmp_path / "Masaüstü", tmp_path / "Geçici"
    folder.mkdir()
    scratch.mkdir()
    save_project(Project(load_example("istanbul")), folder / "a.elp")
    write(folder / "town.osm", TOWN)
    write(folder / "a.xlsx", "yesterday's export")
    before = contents(folder)
    places = {"PYTHONPATH": str(ROOT), "ELP_HOME": str(tmp_path / "home"), "TMPDIR": str(scratch)}
    command = [sys.executable, write(tmp_path / "stalling.py", STALLS + program), *words.split()]
    with subprocess.Popen(command, cwd=folder, env=os.environ | places, stdout=subprocess.PIPE) as running:
        try:
            assert all(b"half way" in running.stdout.readline() for _ in range(stalls))
        finally:
            running.kill()
        running.communicate(timeout=60)  # the pipe stays open for as long as the reader's child lives
    assert contents(folder) == before
    assert not list(scratch.glob("elp-import-*"))


def test_the_window_outlives_its_reader(desk, valley, tmp_path, qtbot):
    at = desk(valley)
    at.drop(write(tmp_path / "town.osm", TOWN))
    qtbot.waitUntil(lambda: bool(multiprocessing.active_children()), timeout=60_000)
    multiprocessing.active_children()[0].kill()
    assert "damaged, or too large for this computer's memory" in at.dialog.outcome.problem.label.text()
    assert at.press_import() == valley
