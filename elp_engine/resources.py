"""Finds the bundled files, in an installed package and in a checkout alike."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent

RESOURCES = _ROOT / "resources"
MANUAL = _ROOT / "docs"
SHIPPED_KERNELS = _ROOT / "kernels"
"""Only the self-contained application comes with its kernels compiled."""
