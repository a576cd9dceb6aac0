"""Findings that come from the figures alone."""

from collections import Counter
from collections.abc import Iterator, Sequence

from elp_engine.advice.finding import Finding
from elp_engine.scenario import (
    Casualties,
    CasualtyClass,
    Commodity,
    FleetRow,
    Goods,
    Item,
    Node,
    Scenario,
    VehicleType,
)


def due(scenario: Scenario, rows: Sequence[Goods | Casualties]) -> list[Goods | Casualties]:
    """The rows that bring something within the horizon."""
    return [row for row in rows if row.amount and row.period <= scenario.horizon.periods]


def fleet_on_hand(scenario: Scenario) -> list[FleetRow]:
    return [row for row in scenario.fleet if row.count and row.period <= scenario.horizon.periods]


def with_stock_or_vehicles(scenario: Scenario) -> set[str]:
    return {row.node for row in scenario.supplies} | {row.node for row in scenario.fleet}


def fits(item: Item, kind: VehicleType) -> bool:
    """Whether one unit may and can ride in the vehicle."""
    return item.id in kind.carries and all(
        taken <= room for taken, room in zip(kind.room_taken(item), kind.room, strict=True)
    )


def treats(scenario: Scenario, node: Node, casualty_class: str) -> bool:
    """Whether the place treats the class at some time, or could be given a share of its treatment."""
    rates = (node.service_rates, *(change.service_rates for change in node.rate_changes))
    shares = scenario.reallocate_service and (node.candidate_site or bool(node.service_rates))
    return node.out_of_service_from != 1 and (shares or any(each.get(casualty_class) for each in rates))


def check_set_up(scenario: Scenario) -> Iterator[Finding]:
    sites = [node for node in scenario.stops if node.candidate_site]
    if sites and not scenario.reallocate_service:
        text = 'No field hospital can open until "Plan field hospitals" is ticked.'
        yield Finding("sites-off", "doubtful", text, (sites[0].id,))
    if (scenario.demands or scenario.casualties) and not fleet_on_hand(scenario):
        stocked = with_stock_or_vehicles(scenario)
        bases = [node.id for node in scenario.stops if "depot" in node.roles or node.id in stocked]
        text = "There are no vehicles."
        remedy = "Select a place and enter how many are based there."
        yield Finding(
            "no-vehicles", "serious", text, tuple(bases[:1]), remedy=remedy, table="" if bases else "fleet"
        )
    signs = Counter(row.call_sign for row in scenario.fleet if row.call_sign and row.count == 1)
    for sign in (sign for sign, uses in signs.items() if uses > 1):
        rows = tuple(at for at, row in enumerate(scenario.fleet) if row.call_sign == sign)
        yield Finding(
            "call-sign", "doubtful", f"Several vehicles have the call sign {sign}.", table="fleet", rows=rows
        )


def check_items(scenario: Scenario) -> Iterator[Finding]:
    wanted, stock = Counter[str](), Counter[str]()
    for row in due(scenario, scenario.demands + scenario.casualties):
        wanted[row.item] += row.amount
    for supply in due(scenario, scenario.supplies):
        stock[supply.item] += supply.amount
    for position, item in enumerate(scenario.commodities):
        if wanted[item.id]:
            yield from _check_stock(scenario, item, stock[item.id], wanted[item.id])
            yield from _check_carriers(scenario, item, "commodities", position)
    for position, people in enumerate(scenario.casualty_classes):
        if wanted[people.id]:
            yield from _check_hospitals(scenario, people)
            yield from _check_carriers(scenario, people, "casualty_classes", position)


def _check_stock(scenario: Scenario, item: Commodity, stock: int, needed: int) -> Iterator[Finding]:
    if stock < needed:
        rows = tuple(at for at, row in enumerate(scenario.supplies) if row.item == item.id)
        name = item.label if item.unit.casefold() in item.label.casefold() else f"{item.label} ({item.unit})"
        text = f"{name}: {needed:,} needed, and {f'only {stock:,}' if stock else 'none'} in stock."
        yield Finding("short-supply", "doubtful" if stock else "serious", text, table="supplies", rows=rows)


def _check_hospitals(scenario: Scenario, people: CasualtyClass) -> Iterator[Finding]:
    rates = [node.service_rates for node in scenario.stops if node.out_of_service_from != 1]
    rates += [change.service_rates for node in scenario.stops for change in node.rate_changes]
    if not any(each.get(people.id) for each in rates):
        hospitals = [node.id for node in scenario.stops if "hospital" in node.roles or node.service_rates]
        rows = tuple(at for at, row in enumerate(scenario.casualties) if row.item == people.id)
        text = f"No hospital treats {people.label} casualties."
        yield Finding("no-hospital", "serious", text, tuple(hospitals[:1]), table="casualties", rows=rows)


def _check_carriers(scenario: Scenario, item: Item, table: str, position: int) -> Iterator[Finding]:
    in_use = {row.vehicle_type for row in fleet_on_hand(scenario)}
    carriers = [kind for kind in scenario.vehicle_types if kind.id in in_use and item.id in kind.carries]
    if in_use and not carriers:
        others = " or ".join(kind.label for kind in scenario.vehicle_types if fits(item, kind))
        text = f"None of your vehicles carries {item.label}."
        remedy = f"Add a vehicle that can: {others}." if others else "Tick it for one of the vehicle types."
        yield Finding(
            "no-carrier", "serious", text, remedy=remedy, table="fleet" if others else "vehicle_types"
        )
    elif carriers and not any(fits(item, kind) for kind in carriers):
        text = f"One unit of {item.label} is too heavy or too bulky for every vehicle that carries it."
        yield Finding("too-heavy", "serious", text, table=table, rows=(position,))
    if not item.priority:
        text = f"{item.label} has a priority of 0, so no plan will bother with it."
        yield Finding("no-priority", "doubtful", text, table=table, rows=(position,))
