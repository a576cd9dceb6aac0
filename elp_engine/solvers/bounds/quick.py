"""A bound in milliseconds: nothing is served before it can get there, or beyond the stocks and rates."""

from functools import cache
from typing import NamedTuple

import numpy as np

from elp_engine.arrays import NEVER, Durations, Ints
from elp_engine.problem.model import Problem


class _Carriers(NamedTuple):
    """The vehicles that take an item, as if each had the best travel times of any of them."""

    travel: Durations
    first_call: Ints
    """By stop: the first period in which one of them can be there."""


def quick_bound(problem: Problem) -> float:
    @cache
    def carriers(kinds: tuple[int, ...]) -> _Carriers:
        travel = np.full((problem.stops, problem.stops), NEVER, dtype=np.int16)
        for table in np.unique(problem.table[list(kinds)]):
            np.minimum(travel, problem.travel[table], out=travel)
        fleet, joins = problem.fleet, np.full(problem.stops, NEVER)
        chosen = np.isin(fleet.kind, kinds)
        np.minimum.at(joins, fleet.start[chosen], fleet.ready[chosen])
        return _Carriers(travel, np.minimum(joins, _arrivals(travel, joins, 0, problem.periods)))

    bound = 0.0
    for item, priority in enumerate(problem.weights.priority):
        least_waiting = _least_unmet if item < problem.goods else _least_untreated
        kinds = tuple(np.flatnonzero(problem.most_units[:, item]))
        bound += priority * least_waiting(problem, item, carriers(kinds))
    return float(bound)


def _arrivals(travel: Durations, present: Ints, first_call: Ints | int, periods: int) -> Ints:
    """By stop: when something can first arrive by a leg, given when it is `present` without one."""
    arrivals, settled = np.full(len(present), NEVER), np.zeros(len(present), dtype=bool)
    while True:
        leaves = np.where(settled, NEVER, np.maximum(np.minimum(present, arrivals), first_call))
        if (period := leaves.min(initial=NEVER)) >= periods:
            return arrivals
        settled |= leaves == period
        np.minimum(arrivals, period + travel[leaves == period].min(axis=0), out=arrivals)


def _least_unmet(problem: Problem, item: int, carriers: _Carriers) -> float:
    """Each period on its own: all the stock so far goes to the most urgent of the places it can reach."""
    stock, need = problem.supply[item].cumsum(axis=1), problem.demand[item].cumsum(axis=1)
    present = np.where(stock[:, -1] > 0, (stock > 0).argmax(axis=1), NEVER)
    arrivals = _arrivals(carriers.travel, present, carriers.first_call, problem.periods)
    servable = np.where(np.arange(problem.periods) >= arrivals[:, None], need, np.minimum(need, stock))
    order = np.argsort(-problem.weights.urgency)
    served = np.diff(np.minimum(servable[order].cumsum(axis=0), stock.sum(axis=0)), axis=0, prepend=0)
    return float(problem.weights.urgency[order] @ (need[order] - served).sum(axis=1))


def _least_untreated(problem: Problem, item: int, carriers: _Carriers) -> float:
    """All hospitals share one queue, which each casualty joins on reaching the nearest."""
    found, periods, urgency = problem.supply[item], np.arange(problem.periods), problem.weights.urgency
    rates = problem.rates[item]
    total_rate = rates.sum(axis=0)
    if siting := problem.siting:
        allotted = siting.most[item, :, None] * siting.active
        total_rate += np.minimum(allotted.sum(axis=0), siting.current[item].sum())
        rates = rates + allotted
    treats = rates.any(axis=1)
    drive = _arrivals(carriers.travel.T, np.where(treats, 0, NEVER), 0, problem.periods)
    queued = np.where(
        treats[:, None], periods, np.maximum(periods, carriers.first_call[:, None]) + drive[:, None]
    )
    joining = np.bincount(np.minimum(queued, problem.periods).ravel(), found.ravel(), problem.periods + 1)[
        :-1
    ]
    untreated = (found.sum(axis=0) - joining).cumsum() + _queue(joining, total_rate)
    on_the_ground = _queue(found, rates) * (periods < carriers.first_call[:, None])
    return float(untreated.sum() + (urgency - 1) @ on_the_ground.sum(axis=1))


def _queue(joining: np.ndarray, rates: Ints) -> np.ndarray:
    """How many still wait at the end of each period."""
    excess = (joining - rates).cumsum(axis=-1)
    return np.asarray(excess - np.minimum(np.minimum.accumulate(excess, axis=-1), 0))
