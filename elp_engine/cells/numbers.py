"""Numbers with decimal points or commas, and thousands marks. A column is read as a whole."""

import math
import re
import unicodedata
from collections.abc import Sequence
from typing import Literal

from elp_engine.cells.words import Cell

Mark = Literal[".", ","]

_OTHER: dict[Mark, Mark] = {".": ",", ",": "."}
_SIGNS = str.maketrans({"−": "-", "٫": ".", "٬": " ", "'": " ", "’": " "})
_SPACED_THOUSANDS = re.compile(r"(?<=\d) (?=\d{3}(?!\d))")
_TWO_WAYS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_MANGLED = re.compile(r"[-+]?[1-9]\d{0,2}(\.\d{1,3})?")
_WRITTEN_WITH = {
    mark: re.compile(
        rf"[-+]?(?=[.,]?\d)(\d*|[1-9]\d{{0,2}}(\{other}\d{{2,3}})*\{other}\d{{3}})(\{mark}\d*)?([eE][-+]?\d+)?"
    )
    for mark, other in _OTHER.items()
}
_LONGEST = 60


class AmbiguousNumber(Exception):
    """The cell at `index` reads as `small` with a decimal mark, and a thousand times that without."""

    def __init__(self, index: int, text: str) -> None:
        super().__init__(index, text)
        self.index = index
        self.text = text
        self.small = float(text.replace(",", "."))


def read_number(cell: Cell, decimal: Mark = ".") -> float | None:
    """The cell's number, or None. `decimal` only decides what can be read in two ways."""
    if not isinstance(cell, str):
        return float(cell) if cell is not None and abs(cell) < 1e300 else None
    text = _tidy(cell)
    for mark in (decimal, _OTHER[decimal]):
        if _WRITTEN_WITH[mark].fullmatch(text):
            value = float(text.replace(_OTHER[mark], "").replace(mark, "."))
            return value if math.isfinite(value) else None
    return None


def read_column(
    cells: Sequence[Cell], decimal: Mark | None, *, counts: bool = False
) -> tuple[list[float | None], bool]:
    """Each cell's number or None, and whether `decimal` was needed to tell. Raises AmbiguousNumber.

    A column of `counts` should be whole, so one like 296.709, 605.3, 840 is in doubt even when its cells
    are stored as numbers: a spreadsheet has taken thousands marks for decimal points.
    """
    texts = [_tidy(cell) if isinstance(cell, str) else "" for cell in cells]
    values = [read_number(cell) for cell in cells]
    if counts:
        texts = [f"{c:.12g}" if isinstance(c, int | float) else t for c, t in zip(cells, texts, strict=True)]
    doubtful = [index for index, text in enumerate(texts) if _TWO_WAYS.fullmatch(text)]
    if not doubtful:
        return values, False
    marked = [t for t, value in zip(texts, values, strict=True) if value is not None and not t.isdigit()]
    mangled = counts and all(_MANGLED.fullmatch(text) for text in marked)
    proven = set() if mangled else {mark for mark in _OTHER if any(_proves(t, mark) for t in marked)}
    if len(proven) == 1:
        mark = proven.pop()
        return [read_number(cell, mark) for cell in cells], False
    if decimal is None:
        raise AmbiguousNumber(doubtful[0], texts[doubtful[0]])
    if mangled and decimal == ",":
        return [
            round(value * 1000) if value is not None and "." in text else value
            for text, value in zip(texts, values, strict=True)
        ], True
    return [read_number(cell, decimal) for cell in cells], True


def _proves(text: str, mark: Mark) -> bool:
    return bool(_WRITTEN_WITH[mark].fullmatch(text)) and not _WRITTEN_WITH[_OTHER[mark]].fullmatch(text)


def _tidy(text: str) -> str:
    text = text.strip()
    if len(text) > _LONGEST:
        return ""
    if not text.isascii():
        text = "".join(str(unicodedata.decimal(c, c)) for c in unicodedata.normalize("NFKC", text))
    return _SPACED_THOUSANDS.sub("", text.translate(_SIGNS).strip())
