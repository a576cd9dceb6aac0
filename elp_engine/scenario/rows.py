"""The rows of a scenario's tables: what appears where and when, and what the field has reported."""

from typing import Annotated, Literal

from pydantic import Field

from elp_engine.records import Id, Period, Signed, Text, Whole, record


@record
class Goods:
    """A row of supplies or of demands. With `low` or `high`, `quantity` is the likely figure of a range."""

    node: Id
    commodity: Id
    period: Period
    quantity: Whole
    low: Whole | None = None
    high: Whole | None = None
    forecast: bool = False
    """Projected from earlier reports. A report for the same period, or a newer forecast, replaces it."""

    @property
    def item(self) -> str:
        return self.commodity

    @property
    def amount(self) -> int:
        return self.quantity


@record
class Casualties:
    """People who need a hospital. With `low` or `high`, `count` is the likely figure of a range."""

    node: Id
    casualty_class: Annotated[Id, Field(alias="class")]
    period: Period
    count: Whole
    low: Whole | None = None
    high: Whole | None = None
    forecast: bool = False
    """Projected from earlier reports. A report for the same period, or a newer forecast, replaces it."""

    @property
    def item(self) -> str:
        return self.casualty_class

    @property
    def amount(self) -> int:
        return self.count


@record
class FleetRow:
    """Vehicles that join the fleet. Several number the call sign; plate and driver are the first one's."""

    node: Id
    vehicle_type: Id
    period: Period
    count: Whole
    last_period: Period | None = None
    """They have unloaded for the last time by this period, and then leave the fleet."""
    call_sign: Text = ""
    plate: Text = ""
    driver: Text = ""
    contact: Text = ""


@record
class VehicleReport:
    """A vehicle of the plan being driven reaches `node` in `period`, however long the way there should take.

    This is how a delay or a turning back is recorded. If it has `broken_down`, its load is stranded at
    `node` and it does nothing more.
    """

    vehicle: Id
    node: Id
    period: Period
    since: Period | None = None
    """Before this period it drove as planned. If not given, the report is about where it is now."""
    broken_down: bool = False
    note: Text = ""


@record
class Correction:
    """A count in the field differs from the books by `change`, from the start of `period`.

    `stock` is the goods or the waiting casualties at the place, and `need` its unmet demand.
    """

    node: Id
    item: Id
    period: Period
    change: Signed
    ledger: Literal["stock", "need"] = "stock"
    note: Text = ""
