"""The commands of the Edit and Scenario menus."""

from elp_desktop.editing.backgrounds import Backgrounds
from elp_desktop.editing.commands import SelectionCommands
from elp_desktop.editing.finder import Finder
from elp_desktop.shell import Workspace


def install(workspace: Workspace) -> None:
    workspace.provide(SelectionCommands(workspace))
    workspace.provide(Finder(workspace))
    workspace.provide(Backgrounds(workspace))
