"""Turns the arcs of a leg into the few steps that one would tell a driver."""

import math
from collections.abc import Mapping, Sequence

from elp_engine.network import Leg, Stretch
from elp_engine.plan.orders.model import Road
from elp_engine.records import Point
from elp_engine.scenario import Mode, Node, Scenario

_SLIP_ROAD_KM = 0.15
"""A nameless piece shorter than this, such as a roundabout, counts as part of the road before it."""


def directions(scenario: Scenario, nodes: Mapping[str, Node], leg: Leg) -> tuple[Road, ...]:
    """A named road is one step however many places it passes. A nameless one ends at each place."""
    runs: list[tuple[tuple[str, Mode, bool], list[Stretch]]] = []
    for stretch in leg.stretches:
        kind = _kind(scenario, stretch)
        if runs and _continues(runs[-1][0], kind, stretch, nodes[stretch.source]):
            runs[-1][1].append(stretch)
        else:
            runs.append((kind, [stretch]))
    return tuple(_road(scenario, nodes, kind, run) for kind, run in runs)


def is_landmark(node: Node) -> bool:
    """Whether a driver could know it by its label."""
    return not node.junction or bool(node.name)


def _kind(scenario: Scenario, stretch: Stretch) -> tuple[str, Mode, bool]:
    if stretch.arc is None:
        return "", "air", False
    arc = scenario.arcs[stretch.arc]
    return arc.name, arc.mode, arc.estimated


def _continues(
    before: tuple[str, Mode, bool], kind: tuple[str, Mode, bool], stretch: Stretch, start: Node
) -> bool:
    if before[1:] != kind[1:]:
        return False
    if before[0]:
        return before[0] == kind[0] or (not kind[0] and 0 < stretch.km < _SLIP_ROAD_KM)
    return not kind[0] and not is_landmark(start)


def _road(
    scenario: Scenario, nodes: Mapping[str, Node], kind: tuple[str, Mode, bool], run: Sequence[Stretch]
) -> Road:
    name, mode, estimated = kind
    start, end = nodes[run[0].source], nodes[run[-1].target]
    heading = _heading(scenario, start.point, end.point)
    return Road(
        name, mode, sum(part.km for part in run), heading, end if is_landmark(end) else None, estimated
    )


def _heading(scenario: Scenario, start: Point, end: Point) -> int | None:
    east, north = end[0] - start[0], end[1] - start[1]
    if scenario.coordinates == "lonlat":
        east = ((east + 180) % 360 - 180) * math.cos(math.radians(start[1]))
    return round(math.atan2(east, north) / math.tau * 8) % 8 if east or north else None
