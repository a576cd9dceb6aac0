"""Lists, as messages give them."""

from collections.abc import Sequence


def first_few(names: Sequence[str], most: int = 20) -> str:
    """`A, B and 3 more`."""
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")
