"""Turns the arcs of a leg into the few steps that one would tell a driver."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import shapely

from elp_engine.network import Leg, Stretch
from elp_engine.plan.orders.model import Road
from elp_engine.records import Point
from elp_engine.scenario import Mode, Node, Scenario

_SLIP_ROAD_KM = 0.15
"""A nameless piece shorter than this, such as a roundabout, counts as part of the road before it."""
_SHORTEST_WITH_TURNS_KM = 5
_TURN_SHARE = 0.1
"""A main turn takes the way further off the straight than this share of its length."""


def directions(scenario: Scenario, nodes: Mapping[str, Node], leg: Leg) -> tuple[Road, ...]:
    """A named road is one step, whatever it passes. A nameless one ends at places and turns."""
    runs: list[tuple[tuple[str, Mode, bool], list[Stretch]]] = []
    for stretch in leg.stretches:
        kind = _kind(scenario, stretch)
        if runs and _continues(runs[-1][0], kind, stretch, nodes[stretch.source]):
            runs[-1][1].append(stretch)
        else:
            runs.append((kind, [stretch]))
    return tuple(
        _road(scenario, nodes, kind, part)
        for kind, run in runs
        for part in ([run] if kind[0] else _at_turns(run))
    )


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


def _at_turns(run: Sequence[Stretch]) -> list[Sequence[Stretch]]:
    """With no name to follow, a driver needs the compass points of the main turns."""
    if len(run) < 2 or sum(part.km for part in run) < _SHORTEST_WITH_TURNS_KM:
        return [run]
    course = shapely.LineString([run[0].line[0], *(part.line[-1] for part in run)])
    turns = set(course.simplify(_TURN_SHARE * course.length).coords)
    cuts = [count for count, part in enumerate(run[:-1], 1) if part.line[-1] in turns]
    return [run[start:end] for start, end in pairwise([0, *cuts, len(run)])]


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
