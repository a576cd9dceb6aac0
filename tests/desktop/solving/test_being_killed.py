"""The whole window's process is killed while it searches."""

import subprocess
import sys
from dataclasses import replace

import pytest

from elp_desktop.shell.files import Files
from elp_engine.plan import Project, save_project
from elp_engine.scenario.examples import load_example, with_actual_figures
from elp_engine.solvers import solve

WINDOW = """
import subprocess, sys
from dataclasses import replace
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from elp_desktop.features import install_features
from elp_desktop.shell import Workspace
from elp_desktop.shell.files import Files
from elp_desktop.solving import Solver

application, home = QApplication([]), Path(sys.argv[1])
workspace = Workspace(home)
install_features(workspace)
workspace.find(Files).open(Path(sys.argv[2]))
workspace.edit("Rename", lambda scenario: replace(scenario, name="Unsaved"))
solver = workspace.find(Solver)
children = []

class Child(subprocess.Popen):
    def __init__(self, *command, **options):
        super().__init__(*command, **options | {"stderr": None})  # so that it holds the test's pipe
        children.append(solver.stage)

subprocess.Popen = Child
solver.choose("auto", 60)
solver.solve()

def watch():
    is_kept = any(home.glob("recovery/[!.]*.elp"))
    if is_kept and "searching" in children:
        QTimer.singleShot(500, lambda: print("searching", flush=True))
    elif not solver.is_running:
        application.quit()
    else:
        QTimer.singleShot(20, watch)

QTimer.singleShot(0, watch)
application.exec()
"""


def first_plan():
    return Project(load_example("istanbul"))


def replan():
    given = load_example("istanbul")
    return Project(replace(with_actual_figures(given), now=2), (solve(given, "greedy"),))


@pytest.mark.parametrize("start", [first_plan, replan])
def test_the_work_comes_back_and_no_process_is_left(start, open_window, messages, tmp_path):
    project, path = start(), tmp_path / "saved.elp"
    save_project(project, path)
    saved = path.read_bytes()
    command = [sys.executable, "-c", WINDOW, tmp_path / "home", path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as window:
        try:
            assert window.stdout.readline() == "searching\n"
        finally:
            window.kill()
        window.communicate(timeout=20)  # stderr stays open for as long as any of its children lives
    assert path.read_bytes() == saved

    workspace = open_window()
    messages.answers.append("Bring it back")
    workspace.find(Files).begin(None)
    assert workspace.document.project == Project(replace(project.scenario, name="Unsaved"), project.plans)
    assert workspace.document.path == path
