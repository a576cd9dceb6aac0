"""A broken rule."""

from dataclasses import dataclass
from typing import Literal

Rule = Literal[
    "unknown",
    "fleet",
    "travel",
    "load",
    "capacity",
    "stock",
    "demand",
    "service-rate",
    "siting",
    "no-wait",
    "out-of-service",
    "objective",
]


@dataclass(frozen=True, slots=True)
class Violation:
    """`message` says it all in plain words. The other fields point at the cause, where they apply."""

    rule: Rule
    message: str
    vehicle: str | None = None
    node: str | None = None
    item: str | None = None
    period: int | None = None

    def __str__(self) -> str:
        return self.message
