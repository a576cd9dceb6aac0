"""Cuts an arc in two at a node."""

from collections.abc import Sequence
from dataclasses import replace
from math import cos, radians

import numpy as np

from elp_engine.records import Point
from elp_engine.scenario.geometry import arc_line, line_lengths_km
from elp_engine.scenario.model import Coordinates, Scenario
from elp_engine.scenario.places import Arc, Node


def split_arc(scenario: Scenario, position: int, node: Node) -> Scenario:
    """Lead the arc at `position` through `node`, which is added if it is new.

    The first half keeps the arc's position and the second goes to the end, so no other arc moves.
    """
    nodes = {each.id: each for each in scenario.nodes}
    arc = scenario.arcs[position]
    first, second = cut_arc(arc, arc_line(arc, nodes), node, scenario.coordinates)
    return replace(
        scenario,
        nodes=scenario.nodes if node.id in nodes else (*scenario.nodes, node),
        arcs=(*scenario.arcs[:position], first, *scenario.arcs[position + 1 :], second),
    )


def cut_arc(arc: Arc, line: Sequence[Point], node: Node, coordinates: Coordinates) -> tuple[Arc, Arc]:
    """The arc's halves before and after `node`. They share its stated length and minutes by their lengths."""
    segment, _ = nearest_segment(line, node.point, coordinates)
    before = tuple(point for point in line[1 : segment + 1] if point != node.point)
    after = tuple(point for point in line[segment + 1 : -1] if point != node.point)
    lengths = line_lengths_km(coordinates, [(line[0], *before, node.point), (node.point, *after, line[-1])])
    share = float(lengths[0] / lengths.sum()) if lengths.sum() else 0.5
    return (
        replace(_part_of(arc, share), target=node.id, bends=before),
        replace(_part_of(arc, 1 - share), source=node.id, bends=after),
    )


def nearest_segment(line: Sequence[Point], point: Point, coordinates: Coordinates) -> tuple[int, float]:
    """Which segment of the line is nearest to the point, and a measure of how far it is."""
    squeeze = cos(radians(point[1])) if coordinates == "lonlat" else 1
    points = (np.array(line) - point) * (squeeze, 1)
    starts, steps = points[:-1], np.diff(points, axis=0)
    along = np.clip(-(starts * steps).sum(axis=1) / np.maximum((steps**2).sum(axis=1), 1e-300), 0, 1)
    gaps = ((starts + along[:, None] * steps) ** 2).sum(axis=1)
    return int(gaps.argmin()), float(gaps.min())


def _part_of(arc: Arc, share: float) -> Arc:
    minutes = arc.minutes
    if isinstance(minutes, dict):
        minutes = {kind: value * share for kind, value in minutes.items()}
    elif minutes is not None:
        minutes *= share
    return replace(arc, minutes=minutes, length_km=None if arc.length_km is None else arc.length_km * share)
