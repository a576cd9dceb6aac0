"""The arcs of the time-expanded network: where an ant may go next."""

import numpy as np

from elp_engine.arrays import NEVER, Durations, Flags, Ints
from elp_engine.kernels import inner_kernel, lean_kernel
from elp_engine.solvers.run import Run

MOST_WAYS = 25
"""From one stop, counting the wait. In a town every stop is adjacent to every other, which is too many."""
_CELLS_AT_ONCE = 200_000


def find_ways(run: Run, width: int, rng: np.random.Generator) -> Ints | None:
    """By travel table, stop and way: the next stop, or −1. Way 0 is to wait. None if the run is over first.

    Two stops are adjacent if no third lies on the way. Where too many are, a third of the ways go to the
    nearest depots and hospitals, and the rest to the nearest stops of any kind.
    """
    problem = run.problem
    is_hub = problem.supply[: problem.goods].any(axis=(0, 2)) | problem.rates.any(axis=(0, 2))
    if problem.siting:
        is_hub |= problem.siting.most.any(axis=0)
    ways = np.full((len(problem.travel), problem.stops, width), -1, dtype=np.int64)
    ways[:, :, 0] = np.arange(problem.stops)
    rows = max(1, _CELLS_AT_ONCE // max(1, problem.stops))
    for travel, table_ways in zip(problem.travel[1:], ways[1:], strict=True):
        for first in range(0, problem.stops, rows):
            if run.is_over():
                return None
            block = travel[first : first + rows]
            nearest = np.argsort(block + rng.random(block.shape), axis=1)  # ties fall at random
            _choose(travel, np.asarray(is_hub), nearest, table_ways[first : first + rows])
    return np.ascontiguousarray(ways[:, :, : (ways >= 0).sum(axis=2).max(initial=1)])


@lean_kernel
def _choose(travel: Durations, is_hub: Flags, nearest: Ints, ways: Ints) -> None:
    width = ways.shape[1]
    for row in range(len(ways)):
        count = 1
        for hubs_only in (True, False):
            for stop in nearest[row]:
                if count > (width // 3 if hubs_only else width - 1) or travel[ways[row, 0], stop] == NEVER:
                    break
                if (is_hub[stop] or not hubs_only) and _is_new_way(travel, nearest[row], ways[row], stop):
                    ways[row, count] = stop
                    count += 1


@inner_kernel
def _is_new_way(travel: Durations, nearest: Ints, ways: Ints, stop: int) -> bool:
    origin = ways[0]
    for way in ways:
        if way == stop:
            return False
    for between in nearest:
        if travel[origin, between] >= travel[origin, stop]:
            break
        if travel[origin, between] + travel[between, stop] <= travel[origin, stop]:
            return False
    return True
