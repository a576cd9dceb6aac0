"""Deletes things together with all that refers to them."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from elp_engine.scenario.edits.parts import Parts
from elp_engine.scenario.edits.roles import PLACE_TABLES, without_rows
from elp_engine.scenario.fleet import list_vehicles
from elp_engine.scenario.model import Scenario
from elp_engine.scenario.places import RATE_FIELDS, Arc, Node, Rates


def delete_parts(scenario: Scenario, parts: Parts) -> Scenario:
    """A place takes its arcs and its rows with it."""
    places, arcs = parts.places, parts.arcs
    based = [position for position, row in enumerate(scenario.fleet) if row.node in places]
    return replace(
        without_rows(_delete_fleet(scenario, based), places, PLACE_TABLES),
        nodes=tuple(node for node in scenario.nodes if node.id not in places),
        arcs=tuple(
            arc
            for position, arc in enumerate(scenario.arcs)
            if position not in arcs and arc.source not in places and arc.target not in places
        ),
        zones=tuple(zone for zone in scenario.zones if zone.id not in parts.zones),
    )


def delete_rows(scenario: Scenario, table: str, positions: Collection[int]) -> Scenario:
    """Delete rows of any of the scenario's tables."""
    doomed = frozenset(positions)
    if table == "fleet":
        return _delete_fleet(scenario, doomed)
    if table not in ("nodes", "vehicle_types", "commodities", "casualty_classes"):
        return _drop(scenario, table, doomed)
    ids = frozenset(getattr(scenario, table)[position].id for position in doomed)
    if table == "nodes":
        return delete_parts(scenario, Parts(places=ids))
    forget = _forget_vehicle_types if table == "vehicle_types" else _forget_items
    return _drop(forget(scenario, ids), table, doomed)


def _drop(scenario: Scenario, table: str, positions: Collection[int]) -> Scenario:
    rows = enumerate(getattr(scenario, table))
    kept: dict[str, Any] = {table: tuple(row for position, row in rows if position not in positions)}
    return replace(scenario, **kept)


def _delete_fleet(scenario: Scenario, positions: Collection[int]) -> Scenario:
    """The reports about the vehicles go with them."""
    if not positions:
        return scenario
    row_of_each = (position for position, row in enumerate(scenario.fleet) for _ in range(row.count))
    gone = {
        each.id for each, row in zip(list_vehicles(scenario), row_of_each, strict=True) if row in positions
    }
    reports = tuple(report for report in scenario.vehicle_reports if report.vehicle not in gone)
    return replace(_drop(scenario, "fleet", positions), vehicle_reports=reports)


def _forget_vehicle_types(scenario: Scenario, ids: Collection[str]) -> Scenario:
    def without(arc: Arc) -> Arc:
        if not isinstance(arc.minutes, dict) or arc.minutes.keys().isdisjoint(ids):
            return arc
        return replace(arc, minutes={kind: value for kind, value in arc.minutes.items() if kind not in ids})

    rows = [position for position, row in enumerate(scenario.fleet) if row.vehicle_type in ids]
    return replace(_delete_fleet(scenario, rows), arcs=tuple(map(without, scenario.arcs)))


def _forget_items(scenario: Scenario, ids: Collection[str]) -> Scenario:
    def others(rates: Rates) -> Rates:
        return {item: rate for item, rate in rates.items() if item not in ids}

    def without(node: Node) -> Node:
        rates: dict[str, Any] = {name: others(old) for name in RATE_FIELDS if (old := getattr(node, name))}
        changes = tuple(replace(each, service_rates=others(each.service_rates)) for each in node.rate_changes)
        return replace(node, rate_changes=changes, **rates) if rates or changes else node

    tables: dict[str, Any] = {
        table: tuple(row for row in getattr(scenario, table) if row.item not in ids)
        for table in ("supplies", "demands", "casualties", "corrections")
    }
    return replace(
        scenario,
        nodes=tuple(map(without, scenario.nodes)),
        vehicle_types=tuple(
            replace(kind, carries=tuple(item for item in kind.carries if item not in ids))
            for kind in scenario.vehicle_types
        ),
        **tables,
    )
