"""The `elp-desktop` command."""

import argparse
import multiprocessing
import os
from collections.abc import Sequence
from pathlib import Path

from platformdirs import user_data_path

from elp_engine.version import VERSION

_QUIET_START_MS = 3_000
"""After this, the planner is compiled or loaded in the background, so that Solve need not wait for it."""


def main(argv: Sequence[str] | None = None) -> int:
    multiprocessing.freeze_support()
    parser = argparse.ArgumentParser(prog="elp-desktop", description="Opens the ELP window.")
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a scenario (.elp) to open")
    parser.add_argument("--version", action="version", version=f"ELP {VERSION}")
    return _run(parser.parse_args(argv).file)


def home_folder() -> Path:
    """Where settings and recovery files are kept."""
    return Path(os.environ.get("ELP_HOME") or user_data_path("ELP", appauthor=False))


def _run(file: Path | None) -> int:
    # A solver's process imports this module again, and should not pay for Qt.
    from PySide6.QtCore import QTimer
    from PySide6.QtWidgets import QApplication

    from elp_desktop.crashes import log_hard_crashes
    from elp_desktop.document.recovery import Recovery
    from elp_desktop.features import install_features
    from elp_desktop.help.safety_net import SafetyNet
    from elp_desktop.shell import Workspace
    from elp_desktop.shell.files import Files
    from elp_desktop.solving import Solver

    application = QApplication(["elp-desktop"])
    application.setApplicationName("ELP")
    application.setApplicationVersion(VERSION)
    log_hard_crashes()
    net = SafetyNet()
    net.spread()
    workspace = Workspace(home_folder())
    install_features(workspace)
    net.keep_work = workspace.find(Recovery).write_now
    workspace.window.show()
    QTimer.singleShot(0, lambda: workspace.find(Files).begin(file))
    solver = workspace.find(Solver)
    QTimer.singleShot(_QUIET_START_MS, solver, lambda: solver.compiler.begin(solver.method))
    return application.exec()
