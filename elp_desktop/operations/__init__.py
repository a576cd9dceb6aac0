"""A running operation in the window: now, reports, re-planning, revisions and uncertainty."""

from functools import partial

from elp_desktop.operations.banners import add_banners
from elp_desktop.operations.commands import Commands
from elp_desktop.operations.operation import Operation
from elp_desktop.operations.panel import OperationPanel
from elp_desktop.operations.revisions import RevisionsPanel
from elp_desktop.shell import Workspace
from elp_desktop.solving import Solver


def install(workspace: Workspace) -> None:
    operation = workspace.provide(Operation(workspace))
    commands = workspace.provide(Commands(workspace, operation))
    panel = workspace.add_side_panel("Operation", partial(OperationPanel, workspace, operation, commands))
    revisions = workspace.add_bottom_panel("Revisions", partial(RevisionsPanel, workspace))
    operation.attention_needed.connect(panel.reveal)
    operation.replanned.connect(revisions.reveal)
    add_banners(workspace, operation, commands)
    workspace.find(Solver).instead = operation.take_over_solve
    _name_the_solve_button(workspace, operation)


def _name_the_solve_button(workspace: Workspace, operation: Operation) -> None:
    """While a plan is being driven, the button re-plans, and says so."""
    button = next(action for action in workspace.window.toolbar.actions() if action.property("primary"))
    usual = button.iconText()
    operation.changed.connect(lambda: button.setIconText("Re-plan" if operation.is_running else usual))
