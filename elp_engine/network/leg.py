"""A leg: the way from one stop to the next, on the map and on the clock."""

from dataclasses import dataclass

from elp_engine.records import Point


@dataclass(frozen=True, slots=True)
class Stretch:
    """One arc of a leg, or one straight flight, in the direction of travel."""

    arc: int | None
    """Its place in the scenario's arcs, or None for a flight."""
    source: str
    target: str
    line: tuple[Point, ...]
    km: float
    enter: float
    leave: float
    """Minutes from the start of the horizon."""


@dataclass(frozen=True, slots=True)
class Leg:
    """It starts with period `depart`. Handling comes first, and the slack is spent at the destination."""

    source: str
    target: str
    depart: int
    periods: int
    sets_out: float
    """When the handling is done, in minutes from the start of the horizon."""
    stretches: tuple[Stretch, ...]

    @property
    def arrives(self) -> float:
        """When the wheels stop, in minutes from the start of the horizon."""
        return self.stretches[-1].leave if self.stretches else self.sets_out

    @property
    def km(self) -> float:
        return sum(stretch.km for stretch in self.stretches)

    @property
    def line(self) -> tuple[Point, ...]:
        start = self.stretches[0].line[:1] if self.stretches else ()
        return start + tuple(point for stretch in self.stretches for point in stretch.line[1:])
