"""Route construction (5.3.1): each vehicle is an ant that follows the trails of its type."""

from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Durations, Floats, Ints
from elp_engine.kernels import inner_kernel, lean_kernel
from elp_engine.problem.model import Fleet, Problem

ORIGIN, WAY, DESTINATION, ARRIVE = range(4)
"""A set of walks is an array by vehicle, period of departure and these. All are −1 on the road."""


class Terrain(NamedTuple):
    """`ways` is from `find_ways`, and the rest from the problem."""

    ways: Ints
    travel: Durations
    table: Ints


def walk(problem: Problem, ways: Ints, trails: Floats, rng: np.random.Generator) -> Ints:
    """One walk for each vehicle, to its last period. Each way is taken in proportion to its trail (5-3)."""
    walks = np.full((problem.vehicles, problem.periods, 4), -1, dtype=np.int64)
    _walk(
        Terrain(ways, problem.travel, problem.table),
        problem.fleet,
        trails,
        rng.random(walks.shape[:2]),
        walks,
    )
    return walks


@lean_kernel
def _walk(terrain: Terrain, fleet: Fleet, trails: Floats, draws: Floats, walks: Ints) -> None:
    for vehicle in range(len(fleet.kind)):
        kind, stop, now = fleet.kind[vehicle], fleet.start[vehicle], fleet.ready[vehicle]
        while now < fleet.last[vehicle]:
            table = terrain.table[kind, now]
            ways, periods = terrain.ways[table, stop], terrain.travel[table, stop]
            way = _draw(
                ways, periods, fleet.last[vehicle] - now, trails[kind, now, stop], draws[vehicle, now]
            )
            step = walks[vehicle, now]
            step[ORIGIN], step[WAY] = stop, way
            stop, now = ways[way], now + (periods[ways[way]] if way else 1)
            step[DESTINATION], step[ARRIVE] = stop, now


@inner_kernel
def _draw(ways: Ints, periods: Durations, periods_left: int, trails: Floats, draw: float) -> int:
    total = trails[0]
    for way in range(1, len(ways)):
        if ways[way] >= 0 and periods[ways[way]] <= periods_left:
            total += trails[way]
    rest = draw * total
    for way in range(1, len(ways)):
        if ways[way] >= 0 and periods[ways[way]] <= periods_left:
            rest -= trails[way]
            if rest < 0:
                return way
    return 0
