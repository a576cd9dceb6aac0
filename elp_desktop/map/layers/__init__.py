"""The layers that show a scenario."""

from elp_desktop.shell import Workspace

__all__ = ["install"]


def install(workspace: Workspace) -> None:
    workspace.add_action("Zoom to &fit", workspace.map.zoom_to_fit, menu="View", shortcut="Ctrl+0")
