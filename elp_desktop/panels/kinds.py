"""The kinds of value that are typed or pasted, and how each is shown and read. Nothing here is a widget."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from functools import cached_property
from typing import Any

from PySide6.QtCore import QLocale

from elp_engine import limits
from elp_engine.cells.degrees import read_angle, read_pair
from elp_engine.cells.numbers import AmbiguousNumber, Mark, read_column
from elp_engine.cells.words import fold
from elp_engine.errors import InputError
from elp_engine.records import Point
from elp_engine.scenario import Horizon
from elp_engine.scenario.catalogue import Named
from elp_engine.scenario.clock import period_text

_REQUIRED: Any = object()


class Kind:
    """Plain text, unless a subclass says otherwise. `read` raises InputError."""

    is_number = False

    @property
    def options(self) -> Sequence[str]:
        """What to offer in a list."""
        return ()

    def show(self, value: Any) -> str:
        return str(value)

    def read(self, text: str) -> Any:
        return text.strip()

    def for_column(self, texts: Sequence[str]) -> "Kind":
        """The kind to read these pasted cells with, given what they reveal as a whole."""
        return self

    def sort_key(self, value: Any) -> Any:
        """Area 2 comes before Area 10."""
        return re.sub(r"\d+", lambda digits: digits[0].zfill(12), fold(self.show(value)))


class Notes(Kind):
    """Text of several lines."""


class Flag(Kind):
    def show(self, value: Any) -> str:
        return "yes" if value else "no"

    def read(self, text: str) -> bool:
        if fold(text) in ("yes", "y", "true", "1", "x", "evet", "dogru", "oui", "vrai", "si", "verdadero"):
            return True
        if not text.strip() or fold(text) in (
            "no",
            "n",
            "false",
            "0",
            "hayir",
            "yanlis",
            "non",
            "faux",
            "falso",
        ):
            return False
        raise InputError(f'"{text}" should be yes or no')


class Number(Kind):
    """An empty cell stands for `blank`, if that is given."""

    is_number = True

    def __init__(
        self, *, whole: bool = False, blank: float | None = _REQUIRED, mark: Mark | None = None
    ) -> None:
        self._whole, self._blank, self._mark = whole, blank, mark

    def show(self, value: Any) -> str:
        if value is None or value == self._blank:
            return ""
        return f"{value:.13g}".replace(".", _own_mark())

    def read(self, text: str) -> float | None:
        if not text.strip() and self._blank is not _REQUIRED:
            return self._blank
        try:
            [value], _ = read_column([text], self._mark)
        except AmbiguousNumber as doubt:
            # The computer's own habit settles it: its thousands mark in a count, else its decimal mark.
            if (_own_mark() in text) == self._whole:
                readings = f"{doubt.small:g} or {round(doubt.small * 1000)}"
                raise InputError(
                    f'"{text}" could mean {readings}. Write it without a thousands mark.'
                ) from None
            [value], _ = read_column([text], _own_mark())
        if value is None or (self._whole and not value.is_integer()):
            raise InputError(f'"{text}" should be a {"whole " * self._whole}number')
        return int(value) if self._whole else value

    def for_column(self, texts: Sequence[str]) -> Kind:
        try:
            values, _ = read_column([*texts, "1.001"], None)
        except AmbiguousNumber:
            return self
        return Number(whole=self._whole, blank=self._blank, mark="," if values[-1] == 1001 else ".")

    def sort_key(self, value: Any) -> Any:
        return float("-inf") if value is None else value


class Degrees(Number):
    def __init__(self, axis: str) -> None:
        super().__init__()
        self._axis = axis

    def read(self, text: str) -> float:
        if (angle := read_angle(text)) is None or angle.axis not in (None, self._axis):
            raise InputError(f'"{text}" should be a {self._axis} in degrees')
        return angle.degrees

    def for_column(self, texts: Sequence[str]) -> Kind:
        return self


class Choice(Kind):
    def __init__(self, names: Mapping[Any, str], what: str = "") -> None:
        self._given, self._what = names, what

    @cached_property
    def names(self) -> Mapping[Any, str]:
        return self._given

    @property
    def options(self) -> Sequence[str]:
        return list(self.names.values())

    def show(self, value: Any) -> str:
        return self.names[value]

    def read(self, text: str) -> Any:
        text = text.strip()
        if text in self._by_name:
            return self._by_name[text]
        alike = [value for value, name in self.names.items() if fold(name) == fold(text) != ""]
        if len(alike) == 1 or (not alike and text in self.names):
            return alike[0] if alike else text
        raise InputError(f'"{text}" is not {self._what or " or ".join(self.options)}')

    @cached_property
    def _by_name(self) -> dict[str, Any]:
        return {name: value for value, name in self.names.items()}


class OneOf(Choice):
    """The id of one of the records, shown by name. Those that share a name show their ids as well."""

    def __init__(self, records: Iterable[Named], what: str) -> None:
        super().__init__({}, what)
        self._records = records

    @cached_property
    def names(self) -> Mapping[Any, str]:
        labels = {record.id: record.name or record.id for record in self._records}
        uses = Counter(labels.values())
        return {key: name if uses[name] == 1 else f"{name} ({key})" for key, name in labels.items()}


class Time(Number):
    """A period, by its clock time if there is one. With `end`, the time is that at which the period ends."""

    is_number = False

    def __init__(self, horizon: Horizon, *, blank: int | None = _REQUIRED, end: bool = False) -> None:
        super().__init__(whole=True, blank=blank)
        self._horizon, self._shift = horizon, int(end and horizon.start is not None)

    @property
    def options(self) -> Sequence[str]:
        return [""] * (self._blank is None) + [
            self.show(period) for period in range(1, self._horizon.periods + 1)
        ]

    def show(self, value: Any) -> str:
        return "" if value is None else period_text(self._horizon, value + self._shift)

    def read(self, text: str) -> float | None:
        """`Mon 14:00`, `14:00` for the first such time, or the period's number."""
        wanted = " ".join(text.casefold().split()).removeprefix("period ")
        if ":" not in wanted:
            return super().read(wanted)
        wanted = re.sub(r"(?<![\d:])(\d:)", r"0\1", re.sub(r"(:\d\d):00$", r"\1", wanted))
        for period in range(1, self._horizon.periods + limits.PERIODS):
            if f" {self.show(period).casefold()}".endswith(f" {wanted}"):
                return period
        raise InputError(f'"{text}" is not a time at which a period starts, such as {self.show(2)}')

    def for_column(self, texts: Sequence[str]) -> Kind:
        return self


class Minutes(Number):
    """An arc's time: nothing, one number, or one for each vehicle type, as in `Truck: 60; Boat: 90`."""

    def __init__(self, types: OneOf, number: Kind | None = None) -> None:
        super().__init__(blank=None)
        self._types, self._number = types, number or Number(blank=None)

    def show(self, value: Any) -> str:
        if not isinstance(value, dict):
            return self._number.show(value)
        return (
            "; ".join(f"{self._types.show(kind)}: {self._number.show(each)}" for kind, each in value.items())
            or "none"
        )

    def read(self, text: str) -> Any:
        if ":" not in text:
            return {} if text.strip() == "none" else self._number.read(text)
        pairs = (part.rpartition(":") for part in text.split(";") if part.strip())
        return {self._types.read(kind): Number().read(minutes) for kind, _, minutes in pairs}

    def for_column(self, texts: Sequence[str]) -> Kind:
        return Minutes(self._types, self._number.for_column(texts))

    def sort_key(self, value: Any) -> Any:
        return super().sort_key(min(value.values(), default=None) if isinstance(value, dict) else value)


class Moment(Kind):
    """A date and a time, or nothing."""

    def show(self, value: Any) -> str:
        return "" if value is None else f"{value:%Y-%m-%d %H:%M}"

    def read(self, text: str) -> datetime | None:
        try:
            return datetime.strptime(" ".join(text.split()), "%Y-%m-%d %H:%M") if text.strip() else None
        except ValueError:
            raise InputError(f'"{text}" should be a date and a time, such as 2030-02-27 06:00') from None


def read_position(text: str) -> Point:
    """Latitude and then longitude, unless letters say otherwise."""
    if pair := read_pair(text):
        latitude, longitude = (
            pair[::-1] if pair[0].axis == "longitude" or pair[1].axis == "latitude" else pair
        )
        if abs(latitude.degrees) <= 90 and abs(longitude.degrees) <= 180:
            return longitude.degrees, latitude.degrees
    raise InputError(f'"{text}" should be a latitude and a longitude, such as 41.01, 28.97')


def _own_mark() -> Mark:
    return "," if QLocale().decimalPoint() == "," else "."
