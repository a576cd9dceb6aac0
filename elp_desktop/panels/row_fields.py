"""The fields of stock, needs, casualties, vehicles and the catalogue."""

from dataclasses import replace
from functools import partial
from operator import attrgetter
from typing import Any

from elp_desktop.panels.fields import NAME, TEXT, Field, field, with_unit
from elp_desktop.panels.kinds import Choice, Flag, Number, OneOf, Time
from elp_engine.scenario import Casualties, FleetRow, Goods, Scenario, VehicleType
from elp_engine.scenario.catalogue import Named

PRIORITY_EXPLAINED = (
    "Priority says how bad it is for one unit or one person to wait. With 200 for a casualty and 2 for a "
    "can of water, one casualty waiting an hour counts as much as 100 cans arriving an hour late."
)
_COUNT = Number(whole=True, blank=0)
_OPTIONAL_COUNT = Number(whole=True, blank=None)
_OPTIONAL = Number(blank=None)


def place_field(scenario: Scenario) -> Field:
    return field(
        "Place", "node", OneOf((node for node in scenario.nodes if not node.junction), "a place on the map")
    )


def catalogue_of(scenario: Scenario, table: str) -> tuple[Named, ...]:
    """What the rows of a table are about."""
    return {"casualties": scenario.casualty_classes, "fleet": scenario.vehicle_types}.get(
        table, scenario.commodities
    )


def nothing_to_choose(table: str) -> str:
    """What to do when the table's catalogue is empty."""
    title = {"casualties": "Casualty classes", "fleet": "Vehicle types"}.get(table, "Goods")
    return f"There is nothing to choose from yet. Add a row to Scenario › {title} first."


def empty_row(table: str, place: str, subject: str, period: int) -> Goods | Casualties | FleetRow:
    if table == "fleet":
        return FleetRow(node=place, vehicle_type=subject, period=period, count=0)
    if table == "casualties":
        return Casualties(node=place, casualty_class=subject, period=period, count=0)
    return Goods(node=place, commodity=subject, period=period, quantity=0)


def row_fields(scenario: Scenario, table: str) -> list[Field]:
    """All but the place. The first says what the row is about."""
    since = field(
        "From", "period", Time(scenario.horizon), "When it is there. Rows for later times add to it."
    )
    if table == "fleet":
        return [
            field("Type", "vehicle_type", OneOf(scenario.vehicle_types, "a vehicle type")),
            field("Count", "count", _COUNT),
            since,
            field(
                "Call sign", "call_sign", tip="Several vehicles in one row are numbered: Alpha-1, Alpha-2."
            ),
            field("Plate", "plate", tip="Give each vehicle a row of its own if it has a plate or a driver."),
            field("Driver", "driver"),
            field("Contact", "contact"),
            field(
                "Leaves at",
                "last_period",
                Time(scenario.horizon, blank=None),
                "It has unloaded for the last time by then.",
            ),
        ]
    doubt = "If the figure is uncertain, give the lowest and the highest that it could be."
    span = [field("Low", "low", _OPTIONAL_COUNT, doubt), field("High", "high", _OPTIONAL_COUNT, doubt)]
    if any(row.forecast for row in getattr(scenario, table)):
        span.append(field("Forecast", "forecast", Flag(), "Expected, and not yet reported."))
    if table == "casualties":
        classes = OneOf(scenario.casualty_classes, "a casualty class")
        return [field("Class", "casualty_class", classes), _amount("People", "count"), since, *span]
    units = {item.id: item.unit for item in scenario.commodities}
    unit = [Field("Unit", TEXT, lambda row: units[row.commodity])] if any(units.values()) else []
    goods = OneOf(scenario.commodities, "among the goods")
    return [field("Item", "commodity", goods), _amount("Amount", "quantity"), *unit, since, *span]


def _amount(title: str, name: str) -> Field:
    def confirmed(row: Any, amount: int) -> Any:
        return replace(row, low=None, high=None, forecast=False, **{name: amount})

    return Field(
        title,
        _COUNT,
        attrgetter(name),
        confirmed,
        "A new figure counts as confirmed, and replaces Low and High.",
    )


def item_fields(scenario: Scenario, table: str) -> list[Field]:
    goods = table == "commodities"
    weight = (
        "Of one unit."
        if goods
        else "What one person takes of a vehicle's load, with stretcher and attendant."
    )
    return [
        NAME,
        *[field("Unit", "unit", tip="What you count it in, such as boxes.")] * goods,
        field("Priority", "priority", Number(), PRIORITY_EXPLAINED),
        field(with_unit("Weight", scenario.weight_unit), "weight", Number(), weight),
        field(with_unit("Volume", scenario.volume_unit), "volume", Number(blank=0)),
    ]


def vehicle_type_fields(scenario: Scenario) -> list[Field]:
    def with_item(kind: VehicleType, carried: bool, item: str) -> VehicleType:
        others = tuple(each for each in kind.carries if each != item)
        return replace(kind, carries=(*others, item) if carried else others)

    carries = [
        Field(
            f"Carries {item.label}",
            Flag(),
            partial(lambda name, kind: name in kind.carries, item.id),
            partial(with_item, item=item.id),
        )
        for item in scenario.items
    ]
    return [
        NAME,
        field("Goes by", "mode", Choice({"road": "Road", "rail": "Rail", "water": "Water", "air": "Air"})),
        Field(
            "Speed (km/h)", _OPTIONAL, attrgetter("speed"), lambda kind, speed: replace(kind, speed_kmh=speed)
        ),
        field(with_unit("Load", scenario.weight_unit), "capacity", Number()),
        field(
            with_unit("Volume", scenario.volume_unit),
            "volume_capacity",
            _OPTIONAL,
            "Leave this empty if only weight matters.",
        ),
        field(
            with_unit("Casualty compartment", scenario.weight_unit),
            "casualty_capacity",
            _OPTIONAL,
            "Leave this empty if casualties and goods share the load.",
        ),
        field(
            "Handling (min)",
            "handling_minutes",
            Number(),
            "Time to load and unload, added once to each trip.",
        ),
        *carries,
    ]
