"""A field of a record, as a table's column and as a line of the inspector alike."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Any

from pydantic import ValidationError

from elp_desktop.panels.kinds import Kind
from elp_engine.errors import InputError
from elp_engine.jsonfile import faults_of

TEXT = Kind()


@dataclass(frozen=True, slots=True)
class Field:
    title: str
    kind: Kind
    get: Callable[[Any], Any]
    put: Callable[[Any, Any], Any] | None = None
    """Returns the record with the value in it. Without it the field is only shown."""
    tip: str = ""
    placeholder: str = ""

    def text(self, record: object) -> str:
        return self.kind.show(self.get(record))

    def entered(self, record: object, text: str) -> Any:
        """The record with what was typed. Text that is as it was shown changes nothing, not even a digit."""
        if self.put is None or text == self.text(record):
            return record
        try:
            return self.put(record, self.kind.read(text))
        except InputError as error:
            raise InputError(f"{self.title}: {error}") from None
        except ValidationError as error:
            raise InputError(f"{self.title}: {faults_of(error)[0].partition(': ')[2]}") from None


def field(title: str, name: str, kind: Kind = TEXT, tip: str = "", placeholder: str = "") -> Field:
    """The record's attribute of that name."""
    return Field(
        title,
        kind,
        attrgetter(name),
        lambda record, value: replace(record, **{name: value}),
        tip,
        placeholder,
    )


NAME = Field("Name", TEXT, attrgetter("label"), lambda record, name: replace(record, name=name))


def with_unit(title: str, unit: str) -> str:
    return f"{title} ({unit})" if unit else title
