"""Latitudes and longitudes, in decimal degrees or in degrees, minutes and seconds."""

import re
from typing import Literal, NamedTuple

from elp_engine.cells.numbers import read_number
from elp_engine.cells.words import Cell, text_of

Axis = Literal["latitude", "longitude"]

# K, D and B are the Turkish north, east and west. G is its south. O is west in French and Spanish
# but east in German, so it is not read.
_HEMISPHERES: dict[str, tuple[Axis, int]] = {
    **dict.fromkeys("NK", ("latitude", 1)),
    **dict.fromkeys("SG", ("latitude", -1)),
    **dict.fromkeys("ED", ("longitude", 1)),
    **dict.fromkeys("WB", ("longitude", -1)),
}
_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_BREAK = r"""[\s°º˚:'′’‘´"″”“]"""
_ANGLE = re.compile(
    rf"([NKSGEDWB])?\s*([-+−])?{_PART}(?:{_BREAK}+{_PART})?(?:{_BREAK}+{_PART})?{_BREAK}*([NKSGEDWB])?"
)
_LETTERED_DEGREES = re.compile(r"(\d+)d\s*(\d+)m\s*([\d.]+)s")
_BETWEEN_TWO = (r"\s*[;/]\s*", r",\s+", r",", r"(?<=[NSEWKGDB])\s+", r"\s+(?=[NSEWKGDB])", r"\s+")
_LONGEST = 100


class Angle(NamedTuple):
    degrees: float
    axis: Axis | None = None
    """Known when a letter gives the hemisphere."""


def read_angle(cell: Cell) -> Angle | None:
    """The cell's angle, or its plain number if it is too large for one, or None."""
    text = text_of(cell)
    if len(text) > _LONGEST:
        return None
    found = _ANGLE.fullmatch(_LETTERED_DEGREES.sub(r"\1 \2 \3 ", text).strip().upper())
    if found is None or (found[1] and found[6]):
        return None if (number := read_number(cell)) is None else Angle(number)
    parts = [float(part.replace(",", ".")) for part in found.group(3, 4, 5) if part]
    if any(part >= 60 for part in parts[1:]) or not all(part.is_integer() for part in parts[:-1]):
        return None if (number := read_number(cell)) is None else Angle(number)
    axis, sign = _HEMISPHERES.get(found[1] or found[6], (None, 1))
    degrees = sum(part / 60**place for place, part in enumerate(parts))
    return Angle(-degrees if sign < 0 or found[2] in ("-", "−") else degrees, axis)


def read_pair(cell: Cell) -> tuple[Angle, Angle] | None:
    """Two angles in one cell, in the order written. Well-known text is longitude first by definition."""
    text = text_of(cell)[: 2 * _LONGEST]
    if point := re.fullmatch(r"POINT\s*Z?\s*\(\s*(\S+)\s+([^\s)]+)[^)]*\)", text.upper()):
        x, y = read_number(point[1]), read_number(point[2])
        return None if x is None or y is None else (Angle(x, "longitude"), Angle(y, "latitude"))
    for between in _BETWEEN_TWO:
        halves = re.split(between, text.strip("()[] "))
        if len(halves) == 2 and (first := read_angle(halves[0])) and (second := read_angle(halves[1])):
            return first, second
    return None
