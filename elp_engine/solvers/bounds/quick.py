"""A bound in milliseconds: nothing is served before it can get there, or beyond the stocks and rates."""

from functools import cache
from typing import NamedTuple

import numpy as np

from elp_engine.arrays import NEVER, Durations, Floats, Ints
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


def scarcity(problem: Problem) -> Floats:
    """By item and period: what a unit more of supply or service rate would save if travel took no time."""
    goods, supply = problem.goods, problem.supply.sum(axis=1)
    is_short = (problem.demand.sum(axis=1) - supply).cumsum(axis=1) > 0
    for item in range(goods, problem.items):
        is_short[item] = _queue(supply[item], _total_rate(problem, item)) > 0
    periods = np.zeros((problem.items, problem.periods + 1))
    for period in reversed(range(problem.periods)):
        # Goods keep for a later shortage, but a rate helps only until the queue has cleared.
        lasts = is_short[:, period] | (np.arange(problem.items) < goods)
        periods[:, period] = is_short[:, period] + lasts * periods[:, period + 1]
    return np.asarray(problem.weights.priority[:, None] * periods[:, :-1])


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
    rates = (problem.rates_under(problem.siting.most) if problem.siting else problem.rates)[item]
    treats = rates.any(axis=1)
    drive = _arrivals(carriers.travel.T, np.where(treats, 0, NEVER), 0, problem.periods)
    queued = np.where(
        treats[:, None], periods, np.maximum(periods, carriers.first_call[:, None]) + drive[:, None]
    )
    joining = np.bincount(queued.ravel(), found.ravel(), problem.periods)[: problem.periods]
    untreated = (found.sum(axis=0) - joining).cumsum() + _queue(joining, _total_rate(problem, item))
    on_the_ground = _queue(found, rates) * (periods < carriers.first_call[:, None])
    return float(untreated.sum() + (urgency - 1) @ on_the_ground.sum(axis=1))


def _total_rate(problem: Problem, item: int) -> Ints:
    """By period: the most that all hospitals together can treat."""
    total: Ints = problem.rates[item].sum(axis=0)
    if siting := problem.siting:
        total += np.minimum(siting.most[item] @ siting.active, siting.current[item].sum())
    return total


def _queue(joining: Ints | Floats, rates: Ints) -> Floats:
    """How many still wait at the end of each period."""
    excess = (joining - rates).cumsum(axis=-1)
    return np.asarray(excess - np.minimum(np.minimum.accumulate(excess, axis=-1), 0))
