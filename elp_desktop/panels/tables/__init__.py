"""Editable tables."""

from elp_desktop.panels.tables.panel import Tables
from elp_desktop.shell import Workspace

__all__ = ["Tables", "install"]


def install(workspace: Workspace) -> None:
    workspace.provide(Tables(workspace))
