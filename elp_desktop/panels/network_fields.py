"""The fields of places, arcs, closures and zones."""

from dataclasses import replace
from functools import partial

from elp_desktop.map.wording import MODE_NAMES
from elp_desktop.panels.fields import NAME, Field, field
from elp_desktop.panels.kinds import Choice, Degrees, Flag, Minutes, Notes, Number, OneOf, Time
from elp_engine.scenario import Horizon, Mode, Node, Scenario, Zone

SLOWDOWN_EXPLAINED = "With Slowdown empty, the way is closed. With 2, it takes twice as long."
_SLOWDOWN = field("Slowdown", "slowdown", Number(blank=None), SLOWDOWN_EXPLAINED, "closed")


def position_fields(scenario: Scenario) -> list[Field]:
    if scenario.coordinates == "plane":
        return [field("East (km)", "x", Number()), field("North (km)", "y", Number())]
    return [
        field("Latitude (°)", "y", Degrees("latitude")),
        field("Longitude (°)", "x", Degrees("longitude")),
    ]


def stop_fields(scenario: Scenario) -> list[Field]:
    return [
        field("Contact", "contact", tip="Whom a driver asks for there. It is printed on the sheets."),
        field("Notes", "notes", Notes()),
        field("Code", "code", tip="An official code, by which imported reports find this place."),
        field(
            "Priority factor",
            "priority_factor",
            Number(),
            "With 2, waiting here counts twice as much as elsewhere.",
        ),
        field(
            "Out of service from",
            "out_of_service_from",
            Time(scenario.horizon, blank=None),
            "From then on it treats nobody, and nothing is taken from its stock.",
            "never",
        ),
        field("Aircraft may land", "may_land", Flag()),
    ]


OPENING = field(
    "Periods to open",
    "opening_periods",
    Number(whole=True),
    "How long a field hospital needs before it treats anyone.",
)


def with_rate(node: Node, rate: int | None, table: str, item: str) -> Node:
    """Set or clear one class's entry in one of the place's tables of rates."""
    if table == "service_rates":  # a confirmed figure replaces its range
        node = with_rate(with_rate(node, None, "low_rates", item), None, "high_rates", item)
    rates = {name: old for name, old in (getattr(node, table) | {item: rate}).items() if old is not None}
    return replace(node, **{table: rates})  # type: ignore[arg-type]


def rate_fields(scenario: Scenario) -> list[Field]:
    return [
        Field(
            f"Treats {item.label} (per period)",
            Number(whole=True, blank=None),
            partial(lambda name, node: node.service_rates.get(name), item.id),
            partial(with_rate, table="service_rates", item=item.id),
        )
        for item in scenario.casualty_classes
    ]


def arc_fields(scenario: Scenario) -> list[Field]:
    return [
        field("Name", "name", tip="The sheets name the roads to take."),
        field("Kind", "mode", Choice(MODE_NAMES)),
        field(
            "Length (km)",
            "length_km",
            Number(blank=None),
            "Leave this empty to use the length of the drawn line.",
            "as drawn",
        ),
        field(
            "Top speed (km/h)",
            "speed_kmh",
            Number(blank=None),
            "No vehicle goes faster than this here.",
            "each vehicle's own",
        ),
        field(
            "Time (min)",
            "minutes",
            Minutes(OneOf(scenario.vehicle_types, "a vehicle type")),
            "Leave this empty to use length and speed. Enter one number, or one for each type that may pass: "
            "Truck: 60; Pickup: 45",
            "from length and speed",
        ),
        field("One-way", "one_way", Flag()),
        field("Closed", "closed", Flag(), "Closed for the whole plan."),
        field("Only an estimate", "estimated", Flag(), "A straight-line guess, and marked so on the sheets."),
    ]


def spell_fields(horizon: Horizon) -> list[Field]:
    """When something is closed or slow, and how slow."""
    return [
        field("From", "first_period", Time(horizon)),
        field(
            "Until" if horizon.start else "Through",
            "last_period",
            Time(horizon, blank=None, end=True),
            placeholder="further notice",
        ),
        _SLOWDOWN,
    ]


def zone_fields(scenario: Scenario) -> list[Field]:
    def with_mode(zone: Zone, affected: bool, mode: Mode) -> Zone:
        return replace(
            zone,
            modes=tuple(each for each in MODE_NAMES if (affected if each == mode else each in zone.modes)),
        )

    titles: dict[Mode, str] = {"road": "roads", "rail": "railways", "water": "sea links", "air": "flights"}
    modes = [
        Field(
            f"Affects {title}",
            Flag(),
            partial(lambda each, zone: each in zone.modes, mode),
            partial(with_mode, mode=mode),
        )
        for mode, title in titles.items()
    ]
    return [NAME, *spell_fields(scenario.horizon), *modes]
