"""Editable tables."""

from elp_desktop.panels.tables.panel import Tables
from elp_desktop.shell import Workspace


def install(workspace: Workspace) -> None:
    workspace.provide(Tables(workspace))
