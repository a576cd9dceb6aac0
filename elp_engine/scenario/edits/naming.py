"""Makes up ids, so that nobody has to type one."""

from collections.abc import Container, Iterator
from itertools import count

_LONGEST_STEM = 200


def fresh_ids(stem: str, taken: Container[str]) -> Iterator[str]:
    """`stem 1`, `stem 2` and so on, without those that are taken."""
    return (name for number in count(1) if (name := f"{stem[:_LONGEST_STEM]} {number}") not in taken)


def fresh_id(wanted: str, taken: Container[str]) -> str:
    """`wanted` if it is free, and else the first free one of `wanted 2`, `wanted 3` and so on."""
    wanted = wanted[:_LONGEST_STEM]
    if wanted and wanted not in taken:
        return wanted
    return next(name for number in count(2) if (name := f"{wanted} {number}".strip()) not in taken)
