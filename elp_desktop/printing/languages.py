"""The languages of the sheets. The choice is the sheets' own, and leaves the window's language alone."""

import re
import unicodedata
from datetime import datetime
from functools import cache

from PySide6.QtCore import QLocale, QTranslator

from elp_engine.plan.orders import Wording
from elp_engine.resources import RESOURCES
from elp_engine.scenario import Scenario

LANGUAGES = {"en": "English", "tr": "Türkçe", "fr": "Français", "es": "Español", "ar": "العربية"}
RIGHT_TO_LEFT = ("ar",)
TRANSLATIONS = RESOURCES / "translations"
CONTEXT = "Sheets"

_ISOLATE, _END_ISOLATE = "\u2068", "\u2069"
_DIRECTION_OVERRIDES = re.compile("[\u202a-\u202e\u2066-\u2069]")


class Language(Wording):
    """Digits stay Western in every language, as on number plates and GPS units."""

    def __init__(self, scenario: Scenario, code: str) -> None:
        super().__init__(scenario)
        self.right_to_left = code in RIGHT_TO_LEFT
        self._translate = cache(_translator(code).translate)
        self._locale = QLocale.c() if code == "en" else QLocale(code)
        english, short = QLocale.c(), QLocale.FormatType.ShortFormat
        self._calendar = {english.dayName(n, short): self._locale.dayName(n, short) for n in range(1, 8)}
        self._calendar |= {english.monthName(n, short): self._month(n) for n in range(1, 13)}

    def tr(self, phrase: str, /, **fields: object) -> str:
        return super().tr(self._translate(CONTEXT, phrase) or phrase, **fields)

    def verbatim(self, text: str) -> str:
        """Text that runs the other way is isolated, or it would drag the figures beside it out of order."""
        text = super().verbatim(_DIRECTION_OVERRIDES.sub("", text))
        return f"{_ISOLATE}{text}{_END_ISOLATE}" if text and (self.right_to_left or _has_rtl(text)) else text

    def time(self, minute: float) -> str:
        return self.verbatim(
            " ".join(self._calendar.get(word, word) for word in super().time(minute).split())
        )

    def moment(self, when: datetime) -> str:
        """`1 Mar 2027 08:00`."""
        return f"{when.day} {self._month(when.month)} {when.year} {when:%H:%M}"

    def _month(self, number: int) -> str:
        return self._locale.monthName(number, QLocale.FormatType.ShortFormat)


@cache
def _translator(code: str) -> QTranslator:
    translator = QTranslator()
    path = TRANSLATIONS / f"sheets_{code}.qm"
    if code != "en" and not translator.load(str(path)):
        raise FileNotFoundError(path)
    return translator


def _has_rtl(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text)
