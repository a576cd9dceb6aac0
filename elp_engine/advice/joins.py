"""Finds roads that look joined on the map and are not."""

from collections.abc import Iterator
from math import cos, radians

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from elp_engine.advice.finding import Finding
from elp_engine.arrays import Flags, Ints
from elp_engine.scenario import Scenario
from elp_engine.scenario.geometry import arc_line

_NEAR_SHARE_OF_ARC = 0.04
"""A gap is too small to see if it is below this share of the usual arc's length."""
_MOST_DRAWN_BY_HAND = 300
"""A larger network has bridges and stray scraps of road. There, only what keeps stops apart is reported."""


def check_joins(scenario: Scenario) -> Iterator[Finding]:
    """Only roads and railways whose times come from their lines count. The others are just diagrams."""
    traced = [
        at
        for at, arc in enumerate(scenario.arcs)
        if arc.mode in ("road", "rail") and arc.minutes is None and not arc.estimated
    ]
    if traced:
        drawing = _Drawing(scenario, traced)
        yield from drawing.near_misses()
        yield from drawing.crossings()


class _Drawing:
    def __init__(self, scenario: Scenario, traced: list[int]) -> None:
        self._scenario, self._traced = scenario, np.array(traced)
        nodes = {node.id: node for node in scenario.nodes}
        index = {name: position for position, name in enumerate(nodes)}
        ends = np.array([(index[arc.source], index[arc.target]) for arc in scenario.arcs])
        links = coo_array((np.ones(len(ends)), ends.T), (len(index), len(index)))
        self._part = connected_components(links, directed=False)[1]
        self._has_stop = np.isin(self._part, self._part[[index[stop.id] for stop in scenario.stops]])
        self._degree = np.bincount(ends.ravel(), minlength=len(index))
        self._ends = ends[traced]
        self._squeeze = np.array(
            [cos(radians(scenario.nodes[0].y)) if scenario.coordinates == "lonlat" else 1, 1]
        )
        lines = [arc_line(scenario.arcs[at], nodes) for at in traced]
        owners = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
        points = np.array([point for line in lines for point in line]) * self._squeeze
        self._lines = np.asarray(shapely.linestrings(points, indices=owners))
        self._places = np.asarray(
            shapely.points(np.array([node.point for node in scenario.nodes]) * self._squeeze)
        )
        self._index = shapely.STRtree(self._lines)
        self._near = _NEAR_SHARE_OF_ARC * float(np.median(shapely.length(self._lines)))

    def near_misses(self) -> Iterator[Finding]:
        """Dead ends and lone places that all but touch an arc that is neither theirs nor the next one."""
        loose = np.flatnonzero(self._degree <= 1)
        which, lines = self._index.query(self._places[loose], "dwithin", self._near)
        neighbour = np.full(len(self._places), -1)
        neighbour[self._ends[:, 0]], neighbour[self._ends[:, 1]] = self._ends[:, 1], self._ends[:, 0]
        places = loose[which]
        apart = (self._ends[lines] != neighbour[places, None]).all(axis=1)
        apart &= self._worth_joining(places, self._ends[lines, 0])
        for place in np.unique(places[apart]).tolist():
            node = self._scenario.nodes[place]
            text = f"{node.label} looks joined to the road beside it, but is not."
            yield Finding(
                "near-miss",
                "doubtful",
                text,
                (node.id,),
                remedy="Drag it onto the road to join them.",
                point=node.point,
            )

    def crossings(self) -> Iterator[Finding]:
        one, other = self._index.query(self._lines)
        wanted = (one < other) & (self._ends[one, :, None] != self._ends[other, None, :]).all(axis=(1, 2))
        wanted &= self._worth_joining(self._ends[one, 0], self._ends[other, 0])
        one, other = one[wanted], other[wanted]
        crossing = shapely.crosses(self._lines[one], self._lines[other])
        arcs, nodes = self._scenario.arcs, self._scenario.nodes
        for pair in zip(one[crossing].tolist(), other[crossing].tolist(), strict=True):
            first, second = self._traced[list(pair)].tolist()
            if arcs[first].mode == arcs[second].mode:
                x, y = (
                    shapely.get_coordinates(shapely.intersection(*self._lines[list(pair)]))[0] / self._squeeze
                )
                names = (" – ".join(nodes[end].label for end in self._ends[line]) for line in pair)
                text = f"{' crosses '.join(names)}, but nobody can turn there."
                yield Finding(
                    "crossing",
                    "doubtful",
                    text,
                    arcs=(first, second),
                    remedy="Unless it is a bridge, click the crossing with the Junction tool.",
                    point=(float(x), float(y)),
                )

    def _worth_joining(self, one: Ints, other: Ints) -> Flags:
        """For each pair of nodes, whether the user should hear that they are not joined."""
        if len(self._lines) <= _MOST_DRAWN_BY_HAND:
            return np.ones(len(one), bool)
        separate: Flags = self._part[one] != self._part[other]
        return separate & self._has_stop[one] & self._has_stop[other]
