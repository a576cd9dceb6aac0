"""Orders as data. Every time is in minutes from the start of the horizon."""

from dataclasses import dataclass

from elp_engine.network import Leg
from elp_engine.plan.journeys import Journey
from elp_engine.records import Point
from elp_engine.scenario import CasualtyClass, Item, Mode, Node, Restriction, VehicleReport


@dataclass(frozen=True, slots=True)
class Handover:
    """Part of a load that changes vehicles. `vehicle` is the other, which unloads or loads at `minute`."""

    vehicle: str
    amount: int
    minute: float


@dataclass(frozen=True, slots=True)
class Destination:
    """Part of a load is unloaded at `place`, in call `number`, and others may take it on to `final`."""

    number: int
    place: Node
    final: Node
    amount: int


@dataclass(frozen=True, slots=True)
class Cargo:
    """So many of one item: unloaded, loaded or aboard."""

    item: Item
    amount: int
    handovers: tuple[Handover, ...] = ()
    """Of an unloading, the vehicles that take it on. Of a loading, those that brought it."""
    destinations: tuple[Destination, ...] = ()
    """Of a loading only."""

    @property
    def is_people(self) -> bool:
        return isinstance(self.item, CasualtyClass)

    @property
    def weight(self) -> float:
        return self.amount * self.item.weight

    @property
    def local(self) -> int:
        """The part that stays at the place, or that comes from the place's own stock."""
        return self.amount - sum(handover.amount for handover in self.handovers)


@dataclass(frozen=True, slots=True)
class Road:
    """One step of the directions: a run of arcs with the same name, or a flight."""

    name: str
    mode: Mode
    km: float
    heading: int | None
    """From its start to its end, in eighths of a turn clockwise from north."""
    to: Node | None
    """Where it ends, unless that is a nameless junction."""
    estimated: bool


@dataclass(frozen=True, slots=True)
class Closure:
    """A road or a hazard zone that is closed or slow: on the route, beside it, or on the usual way."""

    name: str
    ends: tuple[Node, Node] | None
    """A road's two ends. If only one direction is hindered, they are in that order. A zone has none."""
    restriction: Restriction
    line: tuple[Point, ...]
    """The road's course, or the zone's outline."""


@dataclass(frozen=True, slots=True)
class Call:
    """One stop of one vehicle, with the way there."""

    number: int
    """Counted from 1."""
    place: Node
    leg: Leg | None
    """None for the first call, a pause, and a call that was reported from the field."""
    roads: tuple[Road, ...]
    is_pause: bool
    """The vehicle has not moved since the call before."""
    report: VehicleReport | None

    due: float
    """The vehicle is there by then, and unloads."""
    loads_at: float
    leaves: float | None
    """When the handling is done and the wheels turn. None at the last call, and before a pause."""

    unload: tuple[Cargo, ...]
    load: tuple[Cargo, ...]
    aboard: tuple[Cargo, ...]
    """The load on leaving."""

    has_unloaded: bool
    has_left: bool
    """In a re-plan: the unloading, and the loading and leaving, lie in the frozen past."""

    @property
    def expected(self) -> float:
        """When the wheels stop, which may be well before it is due."""
        return min(self.leg.arrives, self.due) if self.leg else self.due

    @property
    def is_breakdown(self) -> bool:
        return self.report is not None and self.report.broken_down


@dataclass(frozen=True, slots=True)
class VehicleOrders:
    journey: Journey
    calls: tuple[Call, ...]
    closures: tuple[Closure, ...]

    @property
    def id(self) -> str:
        return self.journey.id

    @property
    def ahead(self) -> tuple[Call, ...]:
        """The calls at which something is still to be done. Nothing is, where a vehicle has broken down."""
        return tuple(call for call in self.calls if not (call.has_left or call.is_breakdown))

    @property
    def breakdown(self) -> Call | None:
        return next((call for call in self.calls if call.is_breakdown), None)


@dataclass(frozen=True, slots=True)
class Visit:
    """A vehicle's call, as the site sees it."""

    journey: Journey
    call: Call
    comes_from: Node | None
    goes_to: Node | None


@dataclass(frozen=True, slots=True)
class SiteOrders:
    place: Node
    arrivals: tuple[Visit, ...]
    """The vehicles that unload here, in the order in which they are due."""
    departures: tuple[Visit, ...]
    """The vehicles that load here, in the order in which their loads must be ready."""
