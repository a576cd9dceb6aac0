"""The ways open to one vehicle type, as arrays."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from elp_engine.arrays import Floats, Ints
from elp_engine.scenario import Restriction, Scenario, VehicleType
from elp_engine.scenario.geometry import arc_line, distance_km, line_lengths_km

EVERYWHERE = -1
"""Stands for the target of a search that has none."""

FLIGHT = -1
"""Stands for the arc of an edge that is a straight flight."""

PERIOD_TOLERANCE = 1e-9
"""Sums of minutes that miss the end of a period by less than this share of it are taken to hit it."""


class Graph(NamedTuple):
    """Directed edges, sorted by tail: those of node n are `first[n]` up to `first[n + 1]`."""

    first: Ints
    tail: Ints
    head: Ints
    minutes: Floats
    arc: Ints
    timetable: Ints
    """Each edge's row of `slowdown`. Row 0 is never hindered."""
    slowdown: Floats
    """By timetable and period: the factor on an edge's time, or infinity while it is closed."""
    period_minutes: float
    direct: bool
    """No way through a third node can be quicker than the edge itself."""


class _Edges(NamedTuple):
    tail: Ints
    head: Ints
    minutes: Floats
    arc: Ints
    timetable: Ints


class _Timetables:
    """Numbers each distinct set of restrictions."""

    def __init__(self) -> None:
        self._rows: dict[tuple[Restriction, ...], int] = {(): 0}

    def row(self, restrictions: Sequence[Restriction]) -> int:
        return self._rows.setdefault(tuple(restrictions), len(self._rows))

    def slowdown(self, periods: int) -> Floats:
        """Where restrictions overlap, the worst one holds."""
        table = np.ones((len(self._rows), periods))
        for restrictions, row in self._rows.items():
            for rule in restrictions:
                span = table[row, rule.first_period - 1 : rule.last_period]
                np.maximum(span, rule.slowdown or np.inf, out=span)
        return table


class GraphBuilder:
    """Holds what the graphs of all vehicle types share."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario = scenario
        nodes = {node.id: node for node in scenario.nodes}
        self.node_index = {name: index for index, name in enumerate(nodes)}
        self.lines = [arc_line(arc, nodes) for arc in scenario.arcs]
        self.drawn_km: list[float] = line_lengths_km(scenario.coordinates, self.lines).tolist()
        self._zones = [(zone, shapely.make_valid(shapely.Polygon(zone.outline))) for zone in scenario.zones]
        self.restrictions = self._restrict_arcs()

    def build(self, kind: VehicleType) -> Graph:
        timetables = _Timetables()
        edges = self._arc_edges(kind, timetables)
        direct = kind.mode == "air" and not edges.tail.size
        if kind.mode == "air":
            flights = self._flights(kind, timetables)
            edges = _Edges._make(np.concatenate(columns) for columns in zip(edges, flights, strict=True))
        order = np.argsort(edges.tail, kind="stable")
        edges = _Edges._make(column[order] for column in edges)
        horizon = self._scenario.horizon
        return Graph(
            np.searchsorted(edges.tail, np.arange(len(self.node_index) + 1)),
            *edges,
            timetables.slowdown(horizon.periods),
            float(horizon.period_minutes),
            direct and not edges.timetable.any(),
        )

    def _restrict_arcs(self) -> dict[int, list[Restriction]]:
        """Each hindered arc's own restrictions, and those of the zones that it crosses."""
        arcs = self._scenario.arcs
        found = defaultdict(
            list, {i: list(arc.restrictions) for i, arc in enumerate(arcs) if arc.restrictions}
        )
        if self._zones and arcs:
            owners = np.repeat(np.arange(len(arcs)), [len(line) for line in self.lines])
            shapes = shapely.linestrings([point for line in self.lines for point in line], indices=owners)
            for zone, area in self._zones:
                shapely.prepare(area)
                restriction = zone.restriction
                for index in np.flatnonzero(shapely.intersects(area, shapes)).tolist():
                    if arcs[index].mode in zone.modes:
                        found[index].append(restriction)
        return dict(found)

    def _arc_edges(self, kind: VehicleType, timetables: _Timetables) -> _Edges:
        rows = []
        for index, arc in enumerate(self._scenario.arcs):
            minutes = None if arc.closed else arc.minutes_for(kind, self.drawn_km[index])
            if minutes is None:
                continue
            source, target = self.node_index[arc.source], self.node_index[arc.target]
            forward = backward = 0
            if rules := self.restrictions.get(index):
                forward = timetables.row([rule for rule in rules if rule.direction != "backward"])
                backward = timetables.row([rule for rule in rules if rule.direction != "forward"])
            rows.append((source, target, minutes, index, forward))
            if not arc.one_way:
                rows.append((target, source, minutes, index, backward))
        table = np.array(rows, dtype=float).reshape(-1, 5)
        tail, head, arcs, timetable = table[:, [0, 1, 3, 4]].T.astype(np.int64)
        return _Edges(tail, head, table[:, 2], arcs, timetable)

    def _flights(self, kind: VehicleType, timetables: _Timetables) -> _Edges:
        """From every stop to every other stop where aircraft may land."""
        stops = self._scenario.stops
        index = np.array([self.node_index[stop.id] for stop in stops], dtype=np.int64)
        points = np.array([stop.point for stop in stops]).reshape(-1, 2)
        may_land = np.array([stop.may_land for stop in stops], dtype=bool)
        start, end = np.nonzero(~np.eye(len(stops), dtype=bool) & may_land)
        with np.errstate(over="ignore"):  # at next to no speed, a flight takes for ever
            minutes = 60 * distance_km(self._scenario.coordinates, points[start], points[end]) / kind.speed
        timetable = np.zeros(len(start), dtype=np.int64)
        if len(start) and (zones := [(zone, area) for zone, area in self._zones if "air" in zone.modes]):
            paths = shapely.linestrings(np.stack([points[start], points[end]], axis=1))
            crossed = np.stack([shapely.intersects(area, paths) for _, area in zones], axis=1)
            patterns, pattern_of = np.unique(crossed, axis=0, return_inverse=True)
            rows = [timetables.row([zones[z][0].restriction for z in np.flatnonzero(p)]) for p in patterns]
            timetable = np.array(rows, dtype=np.int64)[pattern_of.ravel()]
        return _Edges(index[start], index[end], minutes, np.full(len(start), FLIGHT), timetable)
