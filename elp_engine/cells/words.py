"""Text in cells, and a form of it in which different spellings of one name are equal."""

import re
import unicodedata
from functools import lru_cache

Cell = str | int | float | None

# Letters that no Unicode decomposition takes back to a plain one.
_PLAIN_LETTERS = str.maketrans(
    {"ı": "i", "ø": "o", "ł": "l", "đ": "d", "æ": "ae", "œ": "oe", "ى": "ي", "ة": "ه", "'": "", "’": ""}
)
_UNIT_OF_GOVERNMENT = re.compile(r" (mh|mah|mahalle|mahallesi|ilce|ilcesi|koyu|district)$")
_NO_VALUE = {"", "n a", "na", "nan", "null", "none", "unknown", "tbd", "yok", "bilinmiyor", "n d", "s d"}
_TOTAL = r"(grand |sub |sous |genel |ara )?(totals?|totaux|subtotal|toplami?|sum|summe|gesamt|المجموع)"
_TOTAL_LABEL = re.compile(rf"^{_TOTAL}\b|\b{_TOTAL}$")


def text_of(cell: Cell) -> str:
    """The cell as trimmed text. A whole number has no decimal point."""
    if isinstance(cell, str):
        return unicodedata.normalize("NFC", cell.replace("\xa0", " ").strip(" \t\r\n\0\u200b\ufeff"))
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else str(cell)


@lru_cache(maxsize=50_000)
def fold(text: str) -> str:
    """The words of `text` without case, accents or punctuation: İ, I, ı and i all become i."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    kept = (c if unicodedata.category(c)[0] in "LMN" else " " for c in plain.translate(_PLAIN_LETTERS))
    return " ".join("".join(kept).split())


def name_key(name: str) -> str:
    """What two spellings of a place share, such as "Altayçeşme Mh." and "ALTAYÇEŞME"."""
    return _UNIT_OF_GOVERNMENT.sub("", fold(name)).replace(" ", "") or name


def says_nothing(text: str) -> bool:
    """Whether it is empty, a dash, "n/a" or a spreadsheet's error, such as #VALUE!."""
    return fold(text) in _NO_VALUE or is_formula_error(text)


def is_formula_error(text: str) -> bool:
    return text.startswith("#") and (text.endswith(("!", "?")) or text in ("#N/A", "#YOK"))


def is_total(text: str) -> bool:
    return bool(_TOTAL_LABEL.search(fold(text)))
