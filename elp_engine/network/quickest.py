"""Dijkstra's algorithm on the clock: an edge is as slow, or as closed, as it is while a vehicle is on it."""

import heapq

import numpy as np

from elp_engine.arrays import Floats, Ints
from elp_engine.kernels import inline_kernel, kernel
from elp_engine.network.graph import PERIOD_TOLERANCE, Graph


@inline_kernel
def _time_on(graph: Graph, edge: int, entered: float) -> float:
    """Minutes to cross an edge entered at that minute of the horizon. Nobody waits for it to open."""
    timetable, to_go = graph.timetable[edge], graph.minutes[edge]
    if timetable == 0:
        return float(to_go)
    last = graph.slowdown.shape[1] - 1
    period = int(min(last, entered / graph.period_minutes + PERIOD_TOLERANCE))
    now = entered
    while True:
        factor = graph.slowdown[timetable, period]
        if factor == np.inf:
            return np.inf
        period_end = (period + 1) * graph.period_minutes
        if period == last or now + to_go * factor <= period_end + PERIOD_TOLERANCE * graph.period_minutes:
            return float(now + to_go * factor - entered)
        to_go -= (period_end - now) / factor
        now = period_end
        period += 1


@kernel
def quickest_ways(graph: Graph, source: int, target: int, start: float) -> tuple[Floats, Ints]:
    """Minutes to each node when setting out at minute `start`, and the edge by which each is reached.

    The search ends at `target`, unless that is EVERYWHERE.
    """
    minutes = np.full(len(graph.first) - 1, np.inf)
    reached_by = np.full(len(graph.first) - 1, -1)
    minutes[source] = 0.0
    frontier = [(0.0, source)]
    while frontier:
        elapsed, node = heapq.heappop(frontier)
        if node == target or (graph.direct and node != source):
            break
        if elapsed > minutes[node]:
            continue
        for edge in range(graph.first[node], graph.first[node + 1]):
            head = graph.head[edge]
            arrival = elapsed + _time_on(graph, edge, start + elapsed)
            if arrival < minutes[head]:
                minutes[head] = arrival
                reached_by[head] = edge
                heapq.heappush(frontier, (arrival, head))
    return minutes, reached_by
