"""One thing that the user should look at."""

from dataclasses import dataclass
from typing import Literal

from elp_engine.records import Point

Severity = Literal["serious", "doubtful"]
"""Serious: some need is sure to go unmet because of it. Doubtful: it may be meant."""


@dataclass(frozen=True, slots=True)
class Finding:
    """Its cause is in the places and arcs, or else in rows of a table, or else in the scenario's settings."""

    kind: str
    severity: Severity
    text: str
    places: tuple[str, ...] = ()
    arcs: tuple[int, ...] = ()
    remedy: str = ""
    point: Point | None = None
    table: str = ""
    rows: tuple[int, ...] = ()
