"""The network as arrays on the flat map, for drawing it and for finding what is under the pointer."""

from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF

from elp_desktop.map.viewport import Floats, Viewport, flatten, unflatten
from elp_engine.records import Point
from elp_engine.scenario import Node, Scenario
from elp_engine.scenario.edits import Parts
from elp_engine.scenario.geometry import line_lengths_km
from elp_engine.scenario.model import Coordinates

Indices = NDArray[np.intp]

PLACE_REACH = 13
ARC_REACH = 7
MOST_JUNCTIONS = 400
"""With more than this in sight, junctions are neither drawn nor picked."""


class _Places(NamedTuple):
    position_of: dict[str, int]
    points: Floats
    is_junction: NDArray[np.bool_]


class _Bends(NamedTuple):
    lines: list[tuple[Point, ...]]
    counts: Indices
    points: Floats


def _places_of(coordinates: Coordinates, nodes: tuple[Node, ...]) -> _Places:
    return _Places(
        {node.id: position for position, node in enumerate(nodes)},
        flatten(coordinates, np.array([[node.x for node in nodes], [node.y for node in nodes]]).T),
        np.array([node.junction for node in nodes], bool),
    )


def _bends_of(coordinates: Coordinates, lines: list[tuple[Point, ...]]) -> _Bends:
    counts = np.fromiter(map(len, lines), np.intp, len(lines))
    points = np.fromiter(chain.from_iterable(chain.from_iterable(lines)), float, 2 * counts.sum())
    return _Bends(lines, counts, flatten(coordinates, points))


class Shapes:
    """Each query tests all bounding boxes at once, which is quicker than building a tree after each edit."""

    def __init__(self, scenario: Scenario, earlier: "Shapes | None" = None) -> None:
        """What an edit has left as it was is taken over from the `earlier` shapes."""
        self.coordinates, self.nodes, self.arcs = scenario.coordinates, scenario.nodes, scenario.arcs
        nodes, arcs = self.nodes, self.arcs
        if earlier and earlier.coordinates != self.coordinates:
            earlier = None
        self._places: _Places = (
            earlier._places if earlier and earlier.nodes == nodes else _places_of(self.coordinates, nodes)
        )
        self.position_of, self.places, self.is_junction = self._places
        self.sources = np.array([self.position_of[arc.source] for arc in arcs], np.intp)
        self.targets = np.array([self.position_of[arc.target] for arc in arcs], np.intp)

        lines = [arc.bends for arc in arcs]
        self._bends: _Bends = (
            earlier._bends
            if earlier and earlier._bends.lines == lines
            else _bends_of(self.coordinates, lines)
        )
        counts = self._bends.counts + 1
        self.firsts = np.concatenate([[0], np.cumsum(counts)])
        """An arc's segments run from its entry here to the next one."""
        self.owners = np.repeat(np.arange(len(arcs)), counts)
        self.segments = np.empty((len(self.owners), 2, 2))
        self.segments[self.firsts[:-1], 0] = self.places[self.sources]
        self.segments[self.firsts[1:] - 1, 1] = self.places[self.targets]
        before_bends = np.flatnonzero(self.owners[:-1] == self.owners[1:])
        self.segments[before_bends, 1] = self.segments[before_bends + 1, 0] = self._bends.points
        (x0, y0), (x1, y1) = self.segments.transpose(1, 2, 0)
        self._boxes = np.minimum(x0, x1), np.minimum(y0, y1), np.maximum(x0, x1), np.maximum(y0, y1)

    def shows(self, scenario: Scenario) -> bool:
        return (self.coordinates, self.nodes, self.arcs) == (
            scenario.coordinates,
            scenario.nodes,
            scenario.arcs,
        )

    def node(self, name: str) -> Node:
        return self.nodes[self.position_of[name]]

    def line(self, position: int) -> tuple[Point, ...]:
        arc = self.arcs[position]
        return self.node(arc.source).point, *arc.bends, self.node(arc.target).point

    def drawn_km(self, position: int) -> float:
        return float(line_lengths_km(self.coordinates, [self.line(position)])[0])

    def ends_text(self, position: int) -> str:
        arc = self.arcs[position]
        return f"{self.node(arc.source).label} {'→' if arc.one_way else '–'} {self.node(arc.target).label}"

    @cached_property
    def middles(self) -> tuple[Floats, Floats, Floats]:
        """For each arc: the point halfway along it, the step of the segment there, and its length."""
        steps = self.segments[:, 1] - self.segments[:, 0]
        lengths = np.hypot(steps[:, 0], steps[:, 1])
        run = np.concatenate([[0], np.cumsum(lengths)])
        start, end = run[self.firsts[:-1]], run[self.firsts[1:]]
        at = np.clip(np.searchsorted(run, (start + end) / 2) - 1, self.firsts[:-1], self.firsts[1:] - 1)
        share = ((start + end) / 2 - run[at]) / np.maximum(lengths[at], 1e-12)
        return self.segments[at, 0] + share[:, None] * steps[at], steps[at], end - start

    def segments_in(self, box: QRectF, viewport: Viewport) -> Indices:
        """The segments whose bounding boxes meet a box of pixels."""
        (west, south), (east, north) = viewport.flat_at(box.bottomLeft()), viewport.flat_at(box.topRight())
        low_x, low_y, high_x, high_y = self._boxes
        return np.flatnonzero((high_x >= west) & (low_x <= east) & (high_y >= south) & (low_y <= north))

    def places_in(self, box: QRectF, viewport: Viewport) -> Indices:
        (west, south), (east, north) = viewport.flat_at(box.bottomLeft()), viewport.flat_at(box.topRight())
        x, y = self.places.T
        return np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))

    def in_sight(self, viewport: Viewport) -> tuple[Indices, Indices]:
        """The stops and the junctions that are drawn."""
        seen = self.places_in(viewport.rect.adjusted(-20, -20, 20, 20), viewport)
        junctions = seen[self.is_junction[seen]]
        return seen[~self.is_junction[seen]], junctions[: 0 if len(junctions) > MOST_JUNCTIONS else None]

    def place_at(self, pixel: QPointF, viewport: Viewport, but: str | None = None) -> Node | None:
        """The nearest stop within reach, or else the nearest junction."""
        for group, reach in zip(self.in_sight(viewport), (PLACE_REACH, ARC_REACH + 2), strict=True):
            others = group[group != self.position_of.get(but or "", -1)]
            gaps = np.hypot(*(self.places[others] - viewport.flat_at(pixel)).T) * viewport.scale
            if len(gaps) and gaps.min() <= reach:
                return self.nodes[int(others[gaps.argmin()])]
        return None

    def arc_at(
        self, pixel: QPointF, viewport: Viewport, but: Indices | None = None
    ) -> tuple[int, Point] | None:
        """The nearest arc within reach, and its nearest point."""
        box = QRectF(pixel, pixel).adjusted(-ARC_REACH, -ARC_REACH, ARC_REACH, ARC_REACH)
        near = self.segments_in(box, viewport)
        if but is not None:
            near = near[~np.isin(self.owners[near], but)]
        aim = np.array(viewport.flat_at(pixel))
        starts, steps = self.segments[near, 0], self.segments[near, 1] - self.segments[near, 0]
        along = ((aim - starts) * steps).sum(axis=1) / np.maximum((steps**2).sum(axis=1), 1e-300)
        feet = starts + np.clip(along, 0, 1)[:, None] * steps
        gaps = np.hypot(*(feet - aim).T) * viewport.scale
        if not len(gaps) or gaps.min() > ARC_REACH:
            return None
        x, y = unflatten(self.coordinates, feet[gaps.argmin()])[0]
        return int(self.owners[near[gaps.argmin()]]), (float(x), float(y))

    def arcs_of(self, places: frozenset[str]) -> Indices:
        """The arcs that end at any of the places."""
        chosen = [self.position_of[name] for name in places]
        return np.flatnonzero(np.isin(self.sources, chosen) | np.isin(self.targets, chosen))

    def parts_in(self, box: QRectF, viewport: Viewport) -> Parts:
        """The places in a box of pixels, and the arcs between them."""
        inside = self.places_in(box, viewport)
        arcs = np.flatnonzero(np.isin(self.sources, inside) & np.isin(self.targets, inside))
        return Parts(
            frozenset(self.nodes[position].id for position in inside.tolist()), frozenset(arcs.tolist())
        )
