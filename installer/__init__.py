"""Installs, tests and packages ELP. Run it from the checkout as `python -m installer`."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DIST = ROOT / "dist"


class InstallError(Exception):
    """A step failed. The message says what to do about it."""
