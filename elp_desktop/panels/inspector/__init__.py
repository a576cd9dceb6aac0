"""The inspector: the details of what is selected."""

from elp_desktop.panels.inspector.panel import Inspector
from elp_desktop.shell import Workspace


def install(workspace: Workspace) -> None:
    workspace.provide(Inspector(workspace))
