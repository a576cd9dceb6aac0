"""The `elp` command."""

from elp_desktop.cli.program import main

__all__ = ["main"]
