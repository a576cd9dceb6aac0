"""The scenario: everything that the coordinator knows, in the coordinator's own words."""

from datetime import datetime, timedelta
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from elp_engine import limits
from elp_engine.records import Period, Positive, Share, Text, Whole, record
from elp_engine.scenario.backdrop import Backdrop
from elp_engine.scenario.catalogue import CasualtyClass, Commodity, Item, VehicleType
from elp_engine.scenario.places import Arc, Node, Zone
from elp_engine.scenario.rows import Casualties, Correction, FleetRow, Goods, VehicleReport

Coordinates = Literal["plane", "lonlat"]

_MINUTES_IN_A_MONTH = 31 * 24 * 60


def _in_our_era(start: datetime) -> datetime:
    if not 1900 <= start.year <= 3000:
        raise ValueError("should be a date between the years 1900 and 3000")
    return start


@record
class Horizon:
    periods: Annotated[Period, Field(le=limits.PERIODS)]
    period_minutes: Annotated[Positive, Field(le=_MINUTES_IN_A_MONTH)]
    start: Annotated[datetime, AfterValidator(_in_our_era)] | None = None

    def minute_of(self, period: float) -> float:
        """Minutes from the start of the horizon to the start of `period`."""
        return (period - 1) * self.period_minutes

    def clock_at(self, minute: float) -> datetime | None:
        """The local time so many minutes into the horizon, if it has a start."""
        return None if self.start is None else self.start + timedelta(minutes=minute)


@record
class Scenario:
    name: Text = ""
    description: Text = ""
    horizon: Horizon
    coordinates: Coordinates = "plane"
    weight_unit: Text = ""
    volume_unit: Text = ""

    reallocate_service: bool = False
    most_new_sites: Whole | None = None
    no_wait: bool = False
    """Casualties, once picked up, are set down to wait only at a hospital."""
    caution: Share = 0
    """Plan for the likely figures at 0, and for high needs and low resources at 1."""
    replan_every: Period | None = None
    now: Period = 1
    """How far the operation has got. A re-plan in the window keeps what was done before this period."""

    commodities: tuple[Commodity, ...] = ()
    casualty_classes: tuple[CasualtyClass, ...] = ()
    vehicle_types: tuple[VehicleType, ...] = ()
    nodes: tuple[Node, ...] = ()
    arcs: tuple[Arc, ...] = ()
    zones: tuple[Zone, ...] = ()
    fleet: tuple[FleetRow, ...] = ()
    supplies: tuple[Goods, ...] = ()
    demands: tuple[Goods, ...] = ()
    casualties: tuple[Casualties, ...] = ()
    vehicle_reports: tuple[VehicleReport, ...] = ()
    corrections: tuple[Correction, ...] = ()
    backdrops: tuple[Backdrop, ...] = ()

    @property
    def items(self) -> tuple[Item, ...]:
        """The commodities and then the casualty classes: the order of every array's item axis."""
        return self.commodities + self.casualty_classes

    @property
    def stops(self) -> tuple[Node, ...]:
        """The nodes that are not junctions: the order of every array's stop axis."""
        return tuple(node for node in self.nodes if not node.junction)
