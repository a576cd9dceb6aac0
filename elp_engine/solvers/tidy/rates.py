"""Gives service rates back to where they are, unless moving them gains something."""

from dataclasses import replace

import numpy as np

from elp_engine.arrays import Flags, Ints
from elp_engine.problem.hospitals import Siting
from elp_engine.problem.model import Problem
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.tidy.accounts import stop_costs, tie


def restore_rates(problem: Problem, schedule: Schedule) -> Schedule:
    """Every move is towards the current allotment, so the least and the most at each site still hold."""
    siting = problem.siting
    if siting is None or np.array_equal(schedule.allotment, siting.current):
        return schedule
    unmoved = replace(schedule, allotment=siting.current)
    if unmoved.cost(problem) <= schedule.cost(problem) + tie(problem) and not unmoved.faults(problem):
        return unmoved
    allotment, set_down = schedule.allotment.copy(), schedule.set_down(problem)
    receives = ((set_down[problem.goods :] > 0) & siting.active).any(axis=(0, 2))
    must_stay_open = siting.is_new & receives & problem.no_wait
    step = 1 << int(np.abs(allotment - siting.current).max()).bit_length() - 1
    while step:
        if not _give_back(problem, siting, set_down, allotment, step, must_stay_open):
            step //= 2
    return replace(schedule, allotment=allotment)


def _give_back(
    problem: Problem, siting: Siting, set_down: Ints, allotment: Ints, step: int, must_stay_open: Flags
) -> bool:
    """Move `step` of each class from sites that can spare it to sites that lent it. False if none can."""
    sites = np.flatnonzero((allotment != siting.current).any(axis=0))
    surplus = (allotment - siting.current)[:, sites]
    now, then = (
        stop_costs(problem, sites, set_down[:, sites], allotment[:, sites] - change)
        for change in (0, np.clip(surplus, -step, step))
    )
    moved = False
    for item in range(problem.goods, problem.items):
        rise = then[item] - now[item]
        by_rise = np.lexsort((~siting.is_new[sites], rise))  # new sites are the first to give
        total = allotment.sum(axis=0)
        can_give = (surplus[item] >= step) & ~(must_stay_open & (total == step))[sites]
        # Only `current` as a whole is sure to keep the limit on new sites, so none is reopened here.
        can_take = (surplus[item] <= -step) & ~(siting.is_new & (total == 0))[sites]
        for giver, taker in zip(by_rise[can_give[by_rise]], by_rise[can_take[by_rise]], strict=False):
            if rise[giver] + rise[taker] <= tie(problem):
                allotment[item, sites[giver]] -= step
                allotment[item, sites[taker]] += step
                moved = True
    return moved
