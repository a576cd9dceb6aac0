"""The menu, beside Solve, that chooses how long to search and by which method."""

from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QInputDialog, QToolButton

from elp_desktop.shell import Workspace
from elp_desktop.solving.solver import LONGEST_SECONDS, METHOD_NAMES, Solver

_USUAL_SECONDS = (3, 10, 30, 120, 600)


def seconds_text(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    if not minutes:
        return f"{rest} s"
    return f"{minutes} min {rest} s" if rest else f"{minutes} min"


def add_choices(workspace: Workspace, solver: Solver) -> None:
    menu = workspace.menu("Plan/Time and &method")
    times, methods = QActionGroup(menu), QActionGroup(menu)

    def ask_for_time() -> None:
        question = "Seconds to search for:"
        seconds, agreed = QInputDialog.getInt(
            workspace.window, "Time to solve", question, solver.seconds, 1, LONGEST_SECONDS
        )
        solver.choose(seconds=seconds if agreed else None)

    for seconds in _USUAL_SECONDS:
        text = f"Search for up to {seconds_text(seconds)}"
        times.addAction(menu.addAction(text, partial(solver.choose, None, seconds))).setData(seconds)
    other = times.addAction(menu.addAction("Another time…", ask_for_time))
    menu.addSeparator()
    for method, text in METHOD_NAMES.items():
        methods.addAction(menu.addAction(text, partial(solver.choose, method, None))).setData(method)

    opener = workspace.add_action(
        "Time and method",
        lambda: None,
        icon="timer-outline",
        tip="How long Solve searches, and how",
        toolbar="right",
    )
    button = workspace.window.toolbar.widgetForAction(opener)
    assert isinstance(button, QToolButton)
    button.setMenu(menu)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setStyleSheet("QToolButton::menu-indicator { image: none }")

    def follow() -> None:
        for action in (other, *times.actions(), *methods.actions()):
            action.setCheckable(True)
            if action.data() in (solver.seconds, solver.method):
                action.setChecked(True)
        other.setChecked(solver.seconds not in _USUAL_SECONDS)
        method = "" if solver.method == "auto" else f", {METHOD_NAMES[solver.method].split(' (')[0].lower()}"
        opener.setText(f"{seconds_text(solver.seconds)}{method} ▾")

    solver.choice_changed.connect(follow)
    follow()
