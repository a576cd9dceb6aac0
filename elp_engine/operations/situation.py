"""What a re-plan starts from, and what can stand in its way."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from elp_engine.errors import InputError
from elp_engine.plan import Plan
from elp_engine.scenario import Scenario


@dataclass(frozen=True)
class Situation:
    """Today's facts, the plan being driven, and the period `at` whose start is now."""

    scenario: Scenario
    plan: Plan
    at: int
    pinned: frozenset[str] | None = None
    """The vehicles whose orders must stay as they are. If not given, the plan's pins hold."""
    amend_past: bool = False
    """Where the facts rule out what the plan did before `at`, take it that only the rest was done."""

    @cached_property
    def pins(self) -> frozenset[str]:
        return frozenset(self.plan.pinned) if self.pinned is None else self.pinned


@dataclass(frozen=True)
class Remedy:
    text: str
    apply: Callable[[Situation], Situation]

    @classmethod
    def editing(cls, text: str, edit: Callable[[Scenario], Scenario]) -> "Remedy":
        return cls(text, lambda situation: replace(situation, scenario=edit(situation.scenario)))


@dataclass(frozen=True)
class Conflict:
    """The facts contradict the frozen past or a pinned order. The likeliest remedy comes first."""

    text: str
    remedies: tuple[Remedy, ...] = ()
    vehicle: str | None = None
    node: str | None = None

    def __str__(self) -> str:
        return " ".join([self.text, *(f"Correction: {remedy.text}." for remedy in self.remedies[:1])])


class ConflictError(InputError):
    def __init__(self, conflicts: Iterable[Conflict]) -> None:
        self.conflicts = tuple(conflicts)
        super().__init__(map(str, self.conflicts))
