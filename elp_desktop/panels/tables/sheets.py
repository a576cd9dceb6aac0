"""The scenario's tables."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import repeat
from typing import Any

from elp_desktop.panels import network_fields, row_fields
from elp_desktop.panels.fields import NAME, TEXT, Field, field
from elp_desktop.panels.kinds import Number, OneOf
from elp_desktop.panels.tables.grid import Grid
from elp_desktop.shell import Workspace
from elp_engine.errors import InputError
from elp_engine.scenario import Arc, CasualtyClass, Commodity, Node, Scenario, VehicleType
from elp_engine.scenario.edits import ROLE_NAMES, delete_rows, fresh_ids, roles_of_stops, with_rows
from elp_engine.scenario.geometry import line_lengths_km


@dataclass(frozen=True, slots=True)
class Sheet:
    title: str
    hint: str
    build: Callable[[Workspace, str], Grid]


def _grid(
    scenario: Scenario,
    table: str,
    columns: list[Field],
    new_rows: Callable[[], Iterator[Any]] | None,
    needed: int = 0,
) -> Grid:
    write, delete = partial(with_rows, scenario, table), partial(delete_rows, scenario, table)
    return Grid(columns, getattr(scenario, table), write, delete, new_rows, needed)


def _places(workspace: Workspace, table: str) -> Grid:
    scenario, viewport = workspace.document.scenario, workspace.map.viewport
    roles = cache(partial(roles_of_stops, scenario))

    def new_rows() -> Iterator[Node]:
        x, y = (round(each, 5) for each in viewport.point_at(viewport.rect.center()))
        return (Node(id=name, x=x, y=y) for name in fresh_ids("Place", {node.id for node in scenario.nodes}))

    columns = [
        NAME,
        *network_fields.position_fields(scenario),
        Field(
            "Roles",
            TEXT,
            lambda node: ", ".join(ROLE_NAMES[role] for role in roles().get(node.id, ("junction",))),
        ),
        *network_fields.rate_fields(scenario),
        *network_fields.stop_fields(scenario),
    ]
    return _grid(scenario, table, columns, new_rows, needed=3)


def _arcs(workspace: Workspace, table: str) -> Grid:
    scenario, shapes = workspace.document.scenario, workspace.map.shapes
    places = OneOf(scenario.nodes, "a place on the map")

    def drawn_km(arc: Arc) -> float:
        line = (shapes.node(arc.source).point, *arc.bends, shapes.node(arc.target).point)
        return round(float(line_lengths_km(scenario.coordinates, [line])[0]), 2)

    def new_rows() -> Iterator[Arc]:
        ends = [*sorted(workspace.selection.places)[:2], *(node.id for node in scenario.nodes[:3])]
        if len(ends := list(dict.fromkeys(ends))) < 2:
            raise InputError("Put two places on the map first.")
        return repeat(Arc(source=ends[0], target=ends[1]))

    columns = [
        field("From", "source", places),
        field("To", "target", places),
        *network_fields.arc_fields(scenario),
    ]
    return _grid(scenario, table, [*columns, Field("As drawn (km)", Number(), drawn_km)], new_rows, needed=2)


def _zones(workspace: Workspace, table: str) -> Grid:
    scenario = workspace.document.scenario
    return _grid(scenario, table, network_fields.zone_fields(scenario), None)


def _rows(workspace: Workspace, table: str) -> Grid:
    scenario = workspace.document.scenario
    columns = [row_fields.place_field(scenario), *row_fields.row_fields(scenario, table)]

    def new_rows() -> Iterator[Any]:
        stops, subjects = scenario.stops, row_fields.catalogue_of(scenario, table)
        if not stops or not subjects:
            raise InputError(
                row_fields.nothing_to_choose(table) if stops else "Put a place on the map first."
            )
        place = next((node for node in stops if node.id in workspace.selection.places), stops[0])
        return repeat(row_fields.empty_row(table, place.id, subjects[0].id, scenario.now))

    return _grid(scenario, table, columns, new_rows, needed=2)


def _items(workspace: Workspace, table: str) -> Grid:
    scenario = workspace.document.scenario
    kind, stem = (Commodity, "Item") if table == "commodities" else (CasualtyClass, "Class")

    def new_rows() -> Iterator[Any]:
        return (
            kind(id=name, priority=1, weight=1)
            for name in fresh_ids(stem, {item.id for item in scenario.items})
        )

    return _grid(scenario, table, row_fields.item_fields(scenario, table), new_rows)


def _vehicle_types(workspace: Workspace, table: str) -> Grid:
    scenario = workspace.document.scenario

    def new_rows() -> Iterator[VehicleType]:
        lorry = VehicleType(id="new", capacity=1000, carries=tuple(item.id for item in scenario.commodities))
        return (
            replace(lorry, id=name)
            for name in fresh_ids("Vehicle", {kind.id for kind in scenario.vehicle_types})
        )

    return _grid(scenario, table, row_fields.vehicle_type_fields(scenario), new_rows)


SHEETS = {
    "nodes": Sheet("Places", "Paste names and coordinates from a spreadsheet, or draw on the map.", _places),
    "arcs": Sheet("Roads and links", "An empty length or time is worked out from the drawn line.", _arcs),
    "supplies": Sheet("Stock", "What is in stock, and what arrives later.", _rows),
    "demands": Sheet("Needs", "What is needed, where and from when.", _rows),
    "casualties": Sheet("Casualties", "People who need a hospital.", _rows),
    "fleet": Sheet("Fleet", "Where and when each vehicle starts.", _rows),
    "vehicle_types": Sheet("Vehicle types", "Scroll right to choose what each type carries.", _vehicle_types),
    "commodities": Sheet("Goods", row_fields.PRIORITY_EXPLAINED, _items),
    "casualty_classes": Sheet("Casualty classes", row_fields.PRIORITY_EXPLAINED, _items),
    "zones": Sheet(
        "Hazard zones", f"Draw one with the Hazard zone tool. {network_fields.SLOWDOWN_EXPLAINED}", _zones
    ),
}
