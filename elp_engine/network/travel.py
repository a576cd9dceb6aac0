"""Travel between stops (rules 1 and 2)."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from elp_engine import machine
from elp_engine.arrays import NEVER, Durations, Floats, Ints
from elp_engine.network.graph import EVERYWHERE, FLIGHT, PERIOD_TOLERANCE, Graph, GraphBuilder
from elp_engine.network.leg import Leg, Stretch
from elp_engine.scenario import Restriction, Scenario
from elp_engine.scenario.geometry import distance_km

_NODES_WORTH_THREADS = 2_000


class CutShortError(Exception):
    """The travel times were not ready when the caller gave up waiting."""


class Network:
    """Answers how long a vehicle type takes between two stops, and by which way. It remembers its answers."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self._types = {kind.id: kind for kind in scenario.vehicle_types}
        self._stop_index = {stop.id: index for index, stop in enumerate(scenario.stops)}
        self._graphs: dict[str, Graph] = {}
        self._changes: dict[str, list[int]] = {}
        self._tables: dict[tuple[str, int], Durations] = {}
        self._legs: dict[tuple[str, str, str, int], Leg | None] = {}

    def periods(self, vehicle_type: str, source: str, target: str, depart: int) -> int:
        """How many periods the leg takes, or NEVER."""
        table = self._tables.get((vehicle_type, self._like(vehicle_type, depart)))
        if table is not None:
            return int(table[self._stop_index[source], self._stop_index[target]])
        minutes, _ = self._search(vehicle_type, source, target, depart)
        return int(self._rounded(vehicle_type, minutes[self._builder.node_index[target]]))

    def leg(self, vehicle_type: str, source: str, target: str, depart: int) -> Leg | None:
        """The quickest open way, or None if there is none."""
        key = vehicle_type, source, target, depart
        if key not in self._legs:
            self._legs[key] = self._trace(*key)
        return self._legs[key]

    def table(self, vehicle_type: str, depart: int, give_up: Callable[[], bool] = lambda: False) -> Durations:
        """The periods from each stop to each other, or NEVER. Departures that share times share the array."""
        key = vehicle_type, self._like(vehicle_type, depart)
        if key not in self._tables:
            earlier = self._tables.get((vehicle_type, depart - 1))
            if earlier is not None and self._holds_on(vehicle_type, earlier, depart):
                self._tables[key] = earlier
            else:
                self._tables[key] = self._fill_table(vehicle_type, depart, give_up)
        return self._tables[key]

    @property
    def restrictions(self) -> dict[int, list[Restriction]]:
        """By arc index: what closes or slows it at some time, the zones that it crosses included."""
        return self._builder.restrictions

    @cached_property
    def _builder(self) -> GraphBuilder:
        return GraphBuilder(self.scenario)

    def _graph(self, vehicle_type: str) -> Graph:
        if vehicle_type not in self._graphs:
            self._graphs[vehicle_type] = self._builder.build(self._types[vehicle_type])
        return self._graphs[vehicle_type]

    def _change_periods(self, vehicle_type: str) -> list[int]:
        """The periods whose conditions differ from those of the period before."""
        if vehicle_type not in self._changes:
            slowdown = self._graph(vehicle_type).slowdown
            differs = (slowdown[:, 1:] != slowdown[:, :-1]).any(axis=0)
            self._changes[vehicle_type] = (np.flatnonzero(differs) + 2).tolist()
        return self._changes[vehicle_type]

    def _like(self, vehicle_type: str, depart: int) -> int:
        """All departures from the last change on take the same time."""
        return min(depart, max(self._change_periods(vehicle_type), default=1))

    def _holds_on(self, vehicle_type: str, table: Durations, depart: int) -> bool:
        """Whether the table of the period before serves again: every leg ends before the next change."""
        change = next(period for period in self._change_periods(vehicle_type) if period >= depart)
        return depart + int(table.max(where=table < NEVER, initial=1)) < change

    def _sets_out(self, vehicle_type: str, depart: int) -> float:
        return float(self.scenario.horizon.minute_of(depart) + self._types[vehicle_type].handling_minutes)

    def _search(self, vehicle_type: str, source: str, target: str | None, depart: int) -> tuple[Floats, Ints]:
        from elp_engine.network.quickest import quickest_ways  # Numba is slow to import

        index = self._builder.node_index
        goal = EVERYWHERE if target is None else index[target]
        return quickest_ways(
            self._graph(vehicle_type), index[source], goal, self._sets_out(vehicle_type, depart)
        )

    def _rounded(self, vehicle_type: str, minutes: ArrayLike) -> Durations:
        total = np.add(minutes, self._types[vehicle_type].handling_minutes)
        period = self.scenario.horizon.period_minutes
        periods = np.ceil(np.minimum(total, NEVER * period) / period - PERIOD_TOLERANCE)
        return np.asarray(np.maximum(periods, 1), dtype=np.int16)

    def _fill_table(self, vehicle_type: str, depart: int, give_up: Callable[[], bool]) -> Durations:
        stops = list(self._stop_index)
        columns = np.array([self._builder.node_index[stop] for stop in stops], dtype=np.int64)
        table = np.empty((len(stops), len(stops)), dtype=np.int16)

        def fill(row: int) -> None:
            if give_up():
                raise CutShortError
            minutes, _ = self._search(vehicle_type, stops[row], None, depart)
            table[row] = self._rounded(vehicle_type, minutes[columns])

        threads = machine.threads() if len(self.scenario.nodes) > _NODES_WORTH_THREADS else 1
        with ThreadPoolExecutor(threads) as pool:
            list((pool.map if threads > 1 else map)(fill, range(len(stops))))
        return table

    def _trace(self, vehicle_type: str, source: str, target: str, depart: int) -> Leg | None:
        minutes, reached_by = self._search(vehicle_type, source, target, depart)
        graph, node = self._graph(vehicle_type), self._builder.node_index[target]
        periods = int(self._rounded(vehicle_type, minutes[node]))
        if periods == NEVER:
            return None
        start, stretches = self._sets_out(vehicle_type, depart), []
        while (edge := reached_by[node]) >= 0:
            tail = graph.tail[edge]
            stretches.append(self._stretch(int(graph.arc[edge]), tail, node, start + minutes[[tail, node]]))
            node = tail
        return Leg(source, target, depart, periods, start, tuple(reversed(stretches)))

    def _stretch(self, index: int, tail: int, head: int, times: Floats) -> Stretch:
        source, target = self.scenario.nodes[tail], self.scenario.nodes[head]
        enter, leave = times.tolist()
        if index == FLIGHT:
            km = float(distance_km(self.scenario.coordinates, source.point, target.point))
            return Stretch(None, source.id, target.id, (source.point, target.point), km, enter, leave)
        arc, line = self.scenario.arcs[index], self._builder.lines[index]
        km = self._builder.drawn_km[index] if arc.length_km is None else arc.length_km
        line = line if arc.source == source.id else line[::-1]
        return Stretch(index, source.id, target.id, line, km, enter, leave)
