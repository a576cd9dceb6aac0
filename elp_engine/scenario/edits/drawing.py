"""Adds, moves and reshapes what is on the map."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from elp_engine.records import Point
from elp_engine.scenario.catalogue import Mode
from elp_engine.scenario.edits.naming import fresh_ids
from elp_engine.scenario.edits.parts import Parts
from elp_engine.scenario.edits.roles import Role, new_place
from elp_engine.scenario.edits.splitting import nearest_segment, split_arc
from elp_engine.scenario.geometry import arc_line
from elp_engine.scenario.model import Scenario
from elp_engine.scenario.places import Arc, Restriction, Zone

Shift = Callable[[Point], Point]

_OTHER_WAY: dict[str, Literal["both", "forward", "backward"]] = {
    "both": "both",
    "forward": "backward",
    "backward": "forward",
}


@dataclass(frozen=True, slots=True)
class Spot:
    """Where something is dropped: on a place, on the arc at a position, or on open ground."""

    point: Point
    place: str | None = None
    arc: int | None = None
    crossed: tuple[int, ...] = ()
    """Further arcs that cross `arc` there."""


def with_rows(scenario: Scenario, table: str, rows: Mapping[int, object]) -> Scenario:
    """Put the rows at their positions in a table. Those past its end are added to it."""
    changed = list(getattr(scenario, table))
    for position, row in sorted(rows.items()):
        changed[position : position + 1] = [row]
    tables: dict[str, Any] = {table: tuple(changed)}
    return replace(scenario, **tables)


def add_place(scenario: Scenario, role: Role, spot: Spot) -> Scenario:
    """The new place is the last node. An arc that it is dropped on leads through it."""
    node = new_place(scenario, role, spot.point)
    if spot.arc is None:
        return replace(scenario, nodes=(*scenario.nodes, node))
    for position in (spot.arc, *spot.crossed):
        scenario = split_arc(scenario, position, node)
    return scenario


def add_arc(scenario: Scenario, mode: Mode, start: Spot, bends: Sequence[Point], end: Spot) -> Scenario:
    """The new arc is the last. An end that is not on a place gets a junction."""
    count = len(scenario.arcs)
    scenario, source = _node_at(scenario, start)
    if end.arc is not None:  # the start may have split the very arcs that the end is on
        halves = range(count, len(scenario.arcs))
        on = [_nearest_arc(scenario, at, halves, end.point) for at in (end.arc, *end.crossed)]
        end = replace(end, arc=on[0], crossed=tuple(sorted(set(on[1:]) - {on[0]})))
    scenario, target = _node_at(scenario, end)
    arc = Arc(source=source, target=target, mode=mode, bends=tuple(bends))
    return replace(scenario, arcs=(*scenario.arcs, arc))


def add_zone(scenario: Scenario, outline: Sequence[Point]) -> Scenario:
    name = next(fresh_ids("Hazard", {zone.id for zone in scenario.zones}))
    return replace(scenario, zones=(*scenario.zones, Zone(id=name, outline=tuple(outline))))


def reattach_arc(scenario: Scenario, position: int, end: Literal["source", "target"], spot: Spot) -> Scenario:
    scenario, node = _node_at(scenario, spot)
    arc = scenario.arcs[position]
    arc = replace(arc, source=node) if end == "source" else replace(arc, target=node)
    return with_rows(scenario, "arcs", {position: arc})


def reverse_arcs(scenario: Scenario, positions: Collection[int]) -> Scenario:
    """A one-way arc then runs the other way. A closure in one direction stays as it is on the ground."""

    def turned(restriction: Restriction) -> Restriction:
        return replace(restriction, direction=_OTHER_WAY[restriction.direction])

    def reversed_arc(arc: Arc) -> Arc:
        restrictions = tuple(map(turned, arc.restrictions))
        return replace(
            arc, source=arc.target, target=arc.source, bends=arc.bends[::-1], restrictions=restrictions
        )

    return with_rows(scenario, "arcs", {at: reversed_arc(scenario.arcs[at]) for at in positions})


def move_parts(scenario: Scenario, parts: Parts, shift: Shift) -> Scenario:
    """Move places and zones. An arc's bends go along if both its ends do."""
    places = parts.places
    nodes = {}
    for position, node in enumerate(scenario.nodes):
        if node.id in places:
            x, y = shift(node.point)
            nodes[position] = replace(node, x=x, y=y)
    arcs = {
        position: replace(arc, bends=tuple(map(shift, arc.bends)))
        for position, arc in enumerate(scenario.arcs)
        if arc.source in places and arc.target in places and arc.bends
    }
    zones = tuple(
        replace(zone, outline=tuple(map(shift, zone.outline))) if zone.id in parts.zones else zone
        for zone in scenario.zones
    )
    return replace(with_rows(with_rows(scenario, "nodes", nodes), "arcs", arcs), zones=zones)


def _node_at(scenario: Scenario, spot: Spot) -> tuple[Scenario, str]:
    if spot.place is not None:
        return scenario, spot.place
    scenario = add_place(scenario, "junction", spot)
    return scenario, scenario.nodes[-1].id


def _nearest_arc(scenario: Scenario, position: int, others: Sequence[int], point: Point) -> int:
    nodes = {node.id: node for node in scenario.nodes}
    return min(
        (position, *others),
        key=lambda at: nearest_segment(arc_line(scenario.arcs[at], nodes), point, scenario.coordinates)[1],
    )
