"""Papers: the drivers', the sites' and the coordinator's sheets, on the screen, as a PDF and on a printer."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from elp_desktop.shell import Workspace


def install(workspace: "Workspace") -> None:
    from elp_desktop.printing.commands import PrintCommands  # `elp sheets` needs none of the window

    workspace.provide(PrintCommands(workspace))
