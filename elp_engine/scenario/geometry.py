"""Lengths on the plane and on the globe."""

from collections.abc import Mapping, Sequence
from itertools import chain

import numpy as np
from numpy.typing import ArrayLike, NDArray

from elp_engine.records import Point
from elp_engine.scenario.model import Coordinates
from elp_engine.scenario.places import Arc, Node

EARTH_RADIUS_KM = 6371.0088


def distance_km(coordinates: Coordinates, start: ArrayLike, end: ArrayLike) -> NDArray[np.float64]:
    """Straight or great-circle distances between points, whose last axis is (x, y)."""
    a, b = np.asarray(start, dtype=float), np.asarray(end, dtype=float)
    if coordinates == "plane":
        return np.asarray(np.hypot(a[..., 0] - b[..., 0], a[..., 1] - b[..., 1]))
    a, b = np.radians(a), np.radians(b)
    half = np.sin((b - a) / 2) ** 2
    haversine = half[..., 1] + np.cos(a[..., 1]) * np.cos(b[..., 1]) * half[..., 0]
    return np.asarray(2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(np.clip(haversine, 0, 1))))


def arc_line(arc: Arc, nodes: Mapping[str, Node]) -> tuple[Point, ...]:
    """The drawn line of an arc, from its source to its target."""
    return nodes[arc.source].point, *arc.bends, nodes[arc.target].point


def line_lengths_km(coordinates: Coordinates, lines: Sequence[Sequence[Point]]) -> NDArray[np.float64]:
    """The length of each line. A line has at least one point."""
    if not lines:
        return np.zeros(0)
    points = np.fromiter(chain.from_iterable(chain.from_iterable(lines)), float).reshape(-1, 2)
    starts = np.cumsum([0, *map(len, lines)])
    steps = np.append(distance_km(coordinates, points[:-1], points[1:]), 0)
    steps[starts[1:] - 1] = 0  # the step from one line's end to the next one's start
    return np.add.reduceat(steps, starts[:-1])
