"""What an import tells the user: how far it is, what it did, and what it has to ask."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeVar

from elp_engine.errors import InputError
from elp_engine.scenario import Scenario

T = TypeVar("T")

Progress = Callable[[str, float], None]
"""Hears of the step under way, and the share of it that is done. To cancel the work, raise from it."""

Topic = Literal["decimal", "crs", "area", "matrix"]

_BETWEEN_REPORTS = 500


def unwatched(step: str, share: float) -> None:
    """The progress of work that nobody watches."""


def watched(things: Sequence[T], step: str, progress: Progress) -> Iterator[T]:
    for done, thing in enumerate(things):
        if done % _BETWEEN_REPORTS == 0:
            progress(step, done / len(things))
        yield thing


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


class Question(InputError):
    """The file can be read in more than one way. The setting named by `topic` answers it."""

    def __init__(self, topic: Topic, text: str, readings: dict[str, str] | None = None) -> None:
        super().__init__(text)
        self.topic = topic
        self.readings = readings or {}
        """What the value in doubt would be, by answer."""


@dataclass(frozen=True, slots=True)
class Note:
    """Something that was left out, changed or assumed. A `warning` may need the user to act."""

    text: str
    where: str = ""
    warning: bool = False
    unmatched: str = ""
    """A name that fits no single place, which an alias would settle."""

    def __str__(self) -> str:
        return f"{self.where}: {self.text}" if self.where else self.text


class NothingImported(InputError):
    """Every row was left out, for the reasons in `notes`."""

    def __init__(self, text: str, notes: tuple[Note, ...]) -> None:
        super().__init__([text, *map(str, notes)])
        self.notes = notes


@dataclass(slots=True)
class Report:
    summary: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def tell(self, text: str, where: str = "") -> None:
        self.notes.append(Note(text, where))

    def warn(self, text: str, where: str = "", unmatched: str = "") -> None:
        self.notes.append(Note(text, where, warning=True, unmatched=unmatched))

    def refusal(self, text: str) -> "NothingImported":
        """The error for an import that brings nothing, with the reasons that were noted."""
        return NothingImported(text, tuple(note for note in self.notes if note.warning))


@dataclass(frozen=True, slots=True)
class Imported:
    scenario: Scenario
    summary: tuple[str, ...]
    notes: tuple[Note, ...]
