"""Ties places to the nearest road, by cutting the road and adding a short link."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from elp_engine.exchange.projection import Ruler
from elp_engine.exchange.report import Progress, Report, counted
from elp_engine.exchange.roads.estimates import is_estimate
from elp_engine.exchange.roads.fragments import parts_of
from elp_engine.exchange.roads.tags import FERRY
from elp_engine.exchange.sources.table import Shapes
from elp_engine.scenario import Arc, Node, Scenario
from elp_engine.scenario.edits import cut_arc, fresh_ids
from elp_engine.scenario.geometry import arc_line, distance_km

FAR_KM = 0.5
_ESTIMATED_FROM_KM = 0.1
_WORTH_GOING_KM = 0.25
"""How much further a place looks for the main network before it settles for a cut-off road."""

_SAME_SPOT_KM = 0.001
_LINK_KMH = 20


class _Tie(NamedTuple):
    along_km: float
    node: Node


def known_roads(scenario: Scenario) -> list[int]:
    """The positions of the arcs that are real roads or ferries for road vehicles."""
    kinds = [kind for kind in scenario.vehicle_types if kind.mode == "road"]
    return [
        position
        for position, arc in enumerate(scenario.arcs)
        if arc.mode == "road"
        and not is_estimate(arc)
        and (not isinstance(arc.minutes, dict) or any(map(arc.serves, kinds)))
    ]


def attach_places(scenario: Scenario, places: Sequence[Node], report: Report, progress: Progress) -> Scenario:
    roads = known_roads(scenario) if places else []
    if not roads:
        return scenario
    progress("Attaching the places", 0)
    in_main = parts_of([scenario.arcs[position] for position in roads], "strong") == 0
    usable = np.array([_has_roadside(scenario.arcs[position]) for position in roads])
    usable |= not usable.any()
    roads, in_main = np.array(roads)[usable].tolist(), in_main[usable]
    ruler = Ruler.near(scenario.coordinates, [place.point for place in places])
    lines, spots = ruler.arcs(scenario, roads), ruler.points([place.point for place in places])
    progress("Attaching the places", 0.5)
    nearest = _nearest(lines, spots)
    if in_main.any():
        main = np.flatnonzero(in_main)[_nearest(lines[in_main], spots)]
        further = shapely.distance(spots, lines[main]) - shapely.distance(spots, lines[nearest])
        nearest = np.where(further <= _WORTH_GOING_KM, main, nearest)
    cutter = _Cutter(scenario, ruler)
    gaps = cutter.tie(places, [roads[index] for index in nearest], lines[nearest])
    for place, gap, index in zip(places, gaps, nearest, strict=True):
        if gap > FAR_KM:
            report.warn(
                f"is {gap:,.1f} km from the nearest road, and is tied to it by an estimate", place.label
            )
        if in_main.any() and not in_main[index]:
            report.warn("is on a road that is cut off from the main network", place.label)
    report.summary.append(f"{counted(len(places), 'place')} attached to the nearest road")
    return cutter.result()


def tie_junctions(
    scenario: Scenario, junctions: Sequence[Node], roads: list[int], reach_km: float
) -> Scenario:
    """Join the junctions that lie on or just beside one of the `roads` to it."""
    if not junctions:
        return scenario
    ruler = Ruler.near(scenario.coordinates, [junction.point for junction in junctions])
    lines, spots = ruler.arcs(scenario, roads), ruler.points([junction.point for junction in junctions])
    near, nearest = shapely.STRtree(lines).query_nearest(spots, reach_km + 2e-5, all_matches=False)
    cutter = _Cutter(scenario, ruler)
    cutter.tie([junctions[index] for index in near], [roads[index] for index in nearest], lines[nearest])
    return cutter.result()


def detached(scenario: Scenario, places: set[str]) -> Scenario:
    """Without the link that ties each of the places to a road, where that is all that it has."""
    touching: dict[str, list[Arc]] = defaultdict(list)
    for arc in scenario.arcs:
        for end in places.intersection((arc.source, arc.target)):
            touching[end].append(arc)
    links = {id(arcs[0]) for arcs in touching.values() if len(arcs) == 1 and arcs[0].speed_kmh == _LINK_KMH}
    return replace(scenario, arcs=tuple(arc for arc in scenario.arcs if id(arc) not in links))


def _has_roadside(arc: Arc) -> bool:
    return not (arc.closed or arc.name.startswith(FERRY) or (arc.estimated and arc.speed_kmh == _LINK_KMH))


def _nearest(lines: Shapes, spots: Shapes) -> Shapes:
    return np.asarray(shapely.STRtree(lines).query_nearest(spots, all_matches=False)[1])


class _Cutter:
    def __init__(self, scenario: Scenario, ruler: Ruler) -> None:
        self.scenario, self.ruler = scenario, ruler
        self.nodes = {node.id: node for node in scenario.nodes}
        self.names = fresh_ids("Junction", self.nodes)
        self.cuts: dict[int, list[_Tie]] = defaultdict(list)
        self.links: list[Arc] = []

    def tie(self, nodes: Sequence[Node], positions: Sequence[int], lines: Shapes) -> list[float]:
        """Tie each node to its arc, and return how far from it each is."""
        gaps = []
        for node, position, line in zip(nodes, positions, lines, strict=True):
            foot = self._foot(node, position, line)
            gap = float(distance_km(self.scenario.coordinates, node.point, foot.point))
            if foot.id != node.id:
                estimated = gap > _ESTIMATED_FROM_KM
                self.links.append(
                    Arc(source=foot.id, target=node.id, speed_kmh=_LINK_KMH, estimated=estimated)
                )
            gaps.append(gap)
        return gaps

    def _foot(self, node: Node, position: int, line: shapely.LineString) -> Node:
        """The node of the arc that is nearest to `node`, made if need be."""
        arc, spot = self.scenario.arcs[position], self.ruler.points(node.point)[0]
        along = line.project(spot)
        start, end = self.nodes[arc.source], self.nodes[arc.target]
        present = [_Tie(0, start), _Tie(line.length, end), *self.cuts.get(position, ())]
        closest = min(present, key=lambda tie: abs(tie.along_km - along))
        # A time between two places says nothing of where the road runs.
        stated = arc.minutes is not None or arc.length_km is not None
        abstract = stated and not (arc.bends or start.junction or end.junction)
        if abstract or abs(closest.along_km - along) < _SAME_SPOT_KM:
            return closest.node
        if not (node.junction and line.distance(spot) < _SAME_SPOT_KM):
            x, y = self.ruler.back(np.array([line.interpolate(along)]))[0]
            node = Node(id=next(self.names), x=x, y=y, junction=True)
            self.nodes[node.id] = node
        self.cuts[position].append(_Tie(along, node))
        return node

    def result(self) -> Scenario:
        arcs = list(self.scenario.arcs)
        for position, ties in self.cuts.items():
            for tie in sorted(ties, key=lambda tie: -tie.along_km):
                line = arc_line(arcs[position], self.nodes)
                arcs[position], rest = cut_arc(arcs[position], line, tie.node, self.scenario.coordinates)
                arcs.append(rest)
        return replace(self.scenario, nodes=tuple(self.nodes.values()), arcs=(*arcs, *self.links))
