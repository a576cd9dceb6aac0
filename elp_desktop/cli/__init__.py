"""The `elp` command. Nothing here is public API."""

from elp_desktop.cli.program import main
