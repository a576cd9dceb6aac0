"""The cost and the rules of a schedule, one stop at a time."""

import numpy as np

from elp_engine.arrays import ROOM_TOLERANCE, Floats, Ints
from elp_engine.limits import TOTAL_AMOUNT
from elp_engine.problem.model import Problem
from elp_engine.problem.serving import serve


def tie(problem: Problem) -> float:
    """Costs that differ by less are the same."""
    return 1e-9 * problem.least_priority


def stop_costs(problem: Problem, stops: Ints, set_down: Ints, allotment: Ints) -> Floats:
    """By item and stop: its share of the cost. `set_down` and `allotment` are those of `stops` alone.

    A casualty counts at the stop where they boarded until another stop takes them off.
    """
    goods, weights = problem.goods, problem.weights
    inflow, demand, rates = (
        problem.supply[:, stops] + set_down,
        problem.demand[:, stops],
        problem.rates[:, stops],
    )
    if problem.siting:
        rates = rates + allotment[:, :, None] * problem.siting.active[stops]
    waiting = np.concatenate([demand[:goods], inflow[goods:]]) - serve(inflow, demand, rates, goods)
    periods_left = np.arange(problem.periods, 0, -1)
    costs = waiting @ periods_left * weights.urgency[stops]
    costs[goods:] -= set_down[goods:] @ periods_left
    return np.asarray(weights.priority[:, None] * costs)


def spare_units(problem: Problem, kinds: Ints, cargo: Ints, item: int) -> Ints:
    """By leg: how many more units of `item` fit beside its cargo, in a vehicle of its kind."""
    taken = problem.room_taken[kinds]
    free = np.maximum(problem.room[kinds] + ROOM_TOLERANCE - np.einsum("li,lic->lc", cargo, taken), 0)
    fits = np.divide(free, taken[:, item], out=np.full_like(free, TOTAL_AMOUNT), where=taken[:, item] > 0)
    return np.asarray(
        np.minimum(fits.min(axis=1), TOTAL_AMOUNT).astype(np.int64) * problem.carries[kinds, item]
    )
