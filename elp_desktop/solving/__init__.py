"""Solve: making a plan in the background, with its progress in view."""

from elp_desktop.shell import Workspace
from elp_desktop.solving.card import SolveCard
from elp_desktop.solving.choices import add_choices
from elp_desktop.solving.solver import Solver


def install(workspace: Workspace) -> None:
    solver = workspace.provide(Solver(workspace))
    solve = workspace.add_action(
        "&Solve",
        solver.solve,
        menu="Plan",
        icon="flash",
        shortcut="F5",
        tip="Work out orders for every vehicle",
        toolbar="primary",
    )
    stop = workspace.add_action(
        "S&top solving",
        solver.stop,
        menu="Plan",
        icon="stop",
        shortcut="Shift+F5",
        tip="Stop now, and keep the best plan so far",
    )
    add_choices(workspace, solver)
    workspace.menu("Plan").addSeparator()

    def follow() -> None:
        solve.setEnabled(not solver.is_running)
        stop.setEnabled(solver.is_running)

    solver.started.connect(follow)
    solver.ended.connect(follow)
    stop.setEnabled(False)
