"""The network: places, the arcs between them, and what closes or slows those arcs."""

from dataclasses import field
from typing import Annotated, Literal

from pydantic import Discriminator, Field, Tag

from elp_engine.records import Coordinate, Factor, Id, Measure, Period, Point, Positive, Text, Whole, record
from elp_engine.scenario.catalogue import Mode, Named, VehicleType

Rates = dict[Id, Whole]
"""Casualties treated per period, by class."""

RATE_FIELDS = ("service_rates", "low_rates", "high_rates", "least_rates", "most_rates")
"""The fields of a node that hold rates."""

_Minutes = Annotated[
    Annotated[Measure, Tag("")] | Annotated[dict[Id, Measure], Tag("by type")],
    Discriminator(lambda value: "by type" if isinstance(value, dict) else ""),
]


@record
class RateChange:
    """From `period` on a hospital treats exactly these rates, whatever it had or was allotted."""

    period: Period
    service_rates: Rates


@record
class Node(Named):
    """A stop or, if `junction`, a point that vehicles only drive through."""

    x: Coordinate
    y: Coordinate
    junction: bool = False
    roles: tuple[Literal["depot", "affected", "hospital"], ...] = ()
    """What the place was drawn as. Only its figures matter to a plan."""
    code: Text = ""
    contact: Text = ""
    notes: Text = ""
    may_land: bool = True
    priority_factor: Factor = 1
    """Multiplies the cost of unmet demand here, and of casualties while they wait here."""
    out_of_service_from: Period | None = None
    """From this period the place treats nobody, and no goods are taken from its stock."""

    service_rates: Rates = field(default_factory=dict)
    low_rates: Rates = field(default_factory=dict)
    high_rates: Rates = field(default_factory=dict)
    rate_changes: tuple[RateChange, ...] = ()

    candidate_site: bool = False
    least_rates: Rates = field(default_factory=dict)
    """What a hospital keeps when service rates are shared out."""
    most_rates: Rates = field(default_factory=dict)
    """The most that a hospital or site can take. A class left out has no limit."""
    opening_periods: Whole = 0
    """How long a candidate site needs before it treats anyone."""

    @property
    def point(self) -> Point:
        return self.x, self.y


@record
class Restriction:
    """Closes an arc, or with `slowdown` multiplies its time, from `first_period` through `last_period`."""

    first_period: Period = 1
    last_period: Period | None = None
    slowdown: Factor | None = None
    direction: Literal["both", "forward", "backward"] = "both"
    reason: Text = ""

    def holds_in(self, period: int) -> bool:
        return self.first_period <= period and (self.last_period is None or period <= self.last_period)


@record
class Arc:
    """A road, railway, sea link or air corridor. Its time is `minutes` if given, else length over speed."""

    source: Annotated[Id, Field(alias="from")]
    target: Annotated[Id, Field(alias="to")]
    name: Text = ""
    mode: Mode = "road"
    minutes: _Minutes | None = None
    length_km: Measure | None = None
    """Overrides the length of the drawn line."""
    speed_kmh: Positive | None = None
    """No vehicle goes faster than this here."""
    bends: tuple[Point, ...] = ()
    one_way: bool = False
    closed: bool = False
    estimated: bool = False
    """A straight-line guess, not a known road."""
    restrictions: tuple[Restriction, ...] = ()

    def serves(self, vehicle_type: VehicleType) -> bool:
        """Whether the type may use this arc while it is open."""
        if isinstance(self.minutes, dict):
            return vehicle_type.id in self.minutes
        return self.mode == vehicle_type.mode

    def minutes_for(self, vehicle_type: VehicleType, drawn_km: float) -> float | None:
        """The unhindered time for the type, or None if the arc does not serve it."""
        if not self.serves(vehicle_type):
            return None
        if isinstance(self.minutes, dict):
            return self.minutes[vehicle_type.id]
        if self.minutes is not None:
            return self.minutes
        km = drawn_km if self.length_km is None else self.length_km
        return 60 * km / min(vehicle_type.speed, self.speed_kmh or vehicle_type.speed)


@record
class Zone(Named):
    """A hazard area. It closes or slows the arcs and flights of `modes` that cross it, in both directions."""

    outline: Annotated[tuple[Point, ...], Field(min_length=3)]
    modes: tuple[Mode, ...] = ("road", "rail")
    first_period: Period = 1
    last_period: Period | None = None
    slowdown: Factor | None = None

    @property
    def restriction(self) -> Restriction:
        return Restriction(
            first_period=self.first_period,
            last_period=self.last_period,
            slowdown=self.slowdown,
            reason=self.label,
        )
