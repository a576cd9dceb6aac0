"""Finds the commodity, casualty class or vehicle type that a file speaks of, and adds one that is new."""

from collections.abc import Sequence
from dataclasses import replace

from elp_engine import limits
from elp_engine.cells.words import fold
from elp_engine.errors import InputError
from elp_engine.exchange.recipes.recipe import FigureKind
from elp_engine.exchange.report import Report
from elp_engine.exchange.vocabulary import measure_of, thing_of
from elp_engine.scenario import CasualtyClass, Commodity, Scenario
from elp_engine.scenario.catalogue import Named
from elp_engine.scenario.edits import fresh_id, new_scenario

_SEVERITIES = ("immediate", "delayed", "minor")


def choices(scenario: Scenario, kind: FigureKind) -> Sequence[Named]:
    if kind == "fleet":
        return scenario.vehicle_types
    return scenario.commodities if kind in ("demand", "supply") else scenario.casualty_classes


def with_unit(item: Named) -> str:
    unit = item.unit if isinstance(item, Commodity) else ""
    return f"{item.label} ({unit})" if unit and fold(unit) != fold(item.label) else item.label


def find_item(scenario: Scenario, kind: FigureKind, text: str) -> Named | None:
    """By id or name, or else by another word for the same thing: "çadır" for tents, "red" for immediate."""
    known = choices(scenario, kind)
    people = kind in ("casualties", "service_rate")
    for sense in (str, fold, _severity if people else thing_of):
        if (wanted := sense(text)) and (
            found := [e for e in known if wanted in (sense(e.id), sense(e.name))]
        ):
            return found[0]
    if people and measure_of(text) == "injured":
        return find_item(scenario, kind, "delayed") or (known[0] if len(known) == 1 else None)
    return None


def _severity(text: str) -> str | None:
    return measure if (measure := measure_of(text)) in _SEVERITIES else None


def with_item(scenario: Scenario, kind: FigureKind, text: str, report: Report) -> tuple[Scenario, str]:
    """The scenario, with the thing added if it is new, and the thing's id."""
    if found := find_item(scenario, kind, text):
        return scenario, found.id
    if kind == "fleet":
        return _with_vehicle_type(scenario, text, report)
    if len(scenario.items) >= limits.ITEMS:
        raise InputError(f"names more than the limit of {limits.ITEMS} commodities and casualty classes")
    new = fresh_id(text, {item.id for item in scenario.items})
    if kind in ("demand", "supply"):
        kin = {item.id for item in scenario.commodities}
        scenario = replace(
            scenario, commodities=(*scenario.commodities, Commodity(id=new, priority=1, weight=1))
        )
        report.warn("is a new commodity: it has a weight of 1 and a priority of 1 until you set them", new)
    else:
        kin = {item.id for item in scenario.casualty_classes}
        model = max(
            scenario.casualty_classes or new_scenario().casualty_classes, key=lambda item: item.priority
        )
        added = CasualtyClass(id=new, priority=model.priority, weight=model.weight)
        scenario = replace(scenario, casualty_classes=(*scenario.casualty_classes, added))
        report.warn(
            f"is a new casualty class, with the priority and weight of {model.label}: check them", new
        )
    carriers = tuple(
        replace(carrier, carries=(*carrier.carries, new)) if kin and kin <= set(carrier.carries) else carrier
        for carrier in scenario.vehicle_types
    )
    if carriers == scenario.vehicle_types:
        report.warn("no vehicle type carries it yet", new)
    return replace(scenario, vehicle_types=carriers), new


def _with_vehicle_type(scenario: Scenario, text: str, report: Report) -> tuple[Scenario, str]:
    starter = new_scenario()
    usual = find_item(starter, "fleet", text)
    model = next((kind for kind in starter.vehicle_types if kind is usual), None)
    if model is None:
        names = ", ".join(kind.label for kind in scenario.vehicle_types) or "none"
        raise InputError(
            f'"{text[:60]}" is not a vehicle type (the scenario has {names}); add the type first'
        )
    goods = any(item.id in model.carries for item in starter.commodities)
    people = any(item.id in model.carries for item in starter.casualty_classes) and model.id != "pickup"
    carries = tuple(item.id for item in scenario.items if (goods if isinstance(item, Commodity) else people))
    added = replace(
        model, id=fresh_id(model.id, {kind.id for kind in scenario.vehicle_types}), carries=carries
    )
    report.warn(
        f"is a new vehicle type with a capacity of {added.capacity:g}: check it, and what it carries",
        added.label,
    )
    return replace(scenario, vehicle_types=(*scenario.vehicle_types, added)), added.id
