"""Refuses at the start what would otherwise fail, or do harm, after a long search or import."""

from collections.abc import Iterable
from pathlib import Path

from elp_engine.errors import SaveError


def check_destination(out: Path, others: Iterable[Path | None], clash: str) -> None:
    """`out` must be none of `others`, which need not exist yet. `clash` says what would be lost."""
    if not out.resolve().parent.is_dir():
        raise SaveError("cannot be saved: its folder does not exist", out)
    if out.is_dir():
        raise SaveError("cannot be saved: it is a folder", out)
    if any(other and _are_one_file(out, other) for other in others):
        raise SaveError(f"cannot be saved: {clash}", out)


def _are_one_file(one: Path, other: Path) -> bool:
    return one.samefile(other) if one.exists() and other.exists() else one.resolve() == other.resolve()
