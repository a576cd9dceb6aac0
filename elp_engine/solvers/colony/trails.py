"""The trails of `aco`. They lie only on legs that good plans have driven, however long those legs are."""

from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Floats, Ints
from elp_engine.kernels import inner_kernel, lean_kernel
from elp_engine.problem.model import Fleet, Problem
from elp_engine.solvers.colony.walking import ARRIVE, DESTINATION, ORIGIN, WAY
from elp_engine.solvers.schedule import Schedule

_FAINTEST = 0.02
_LEFT_WHEN_TAKEN = 0.02
"""The share of a trail that still draws ants once as many have taken it as its strength calls for."""


class Steps(NamedTuple):
    """By step: a leg, or one period's wait. They are sorted by `start`."""

    start: Ints
    """(vehicle type × periods + period) × stops + stop."""
    destination: Ints
    arrive: Ints


class Trails:
    """A trail's strength is the number of vehicles that take the step, as a moving average over plans."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._steps = Steps(*np.zeros((3, 0), dtype=np.int64))
        self.strength = np.zeros(0)
        self.allotment = np.zeros((problem.items, problem.stops))
        """By item and stop: the same average of the service rates."""

    def lay(self, schedule: Schedule, share: float) -> None:
        """Let `share` of every trail evaporate, and lay this schedule's in its place."""
        new = _steps_of(self._problem, schedule)
        steps = np.concatenate([self._steps, new], axis=1)
        amounts = np.append((1 - share) * self.strength, np.full(len(new.start), share))
        _, first, same = np.unique(steps[0] * self._problem.stops + steps[1], True, True)
        strength = np.bincount(same, amounts).astype(float)
        lasting = strength >= _FAINTEST
        self._steps, self.strength = Steps(*np.ascontiguousarray(steps[:, first[lasting]])), strength[lasting]
        self.allotment = (1 - share) * self.allotment + share * schedule.allotment

    def walk(self, rng: np.random.Generator) -> Ints:
        """One walk for each vehicle. An ant uses up the trail that it takes, so the fleet spreads out."""
        problem = self._problem
        walks = np.full((problem.vehicles, problem.periods, 4), -1, dtype=np.int64)
        order, draws = rng.permutation(problem.vehicles), rng.random(walks.shape[:2])
        _follow(self._steps, self.strength.copy(), problem.fleet, problem.stops, order, draws, walks)
        return walks


def _steps_of(problem: Problem, schedule: Schedule) -> Steps:
    legs, fleet = schedule.legs, problem.fleet
    first = np.diff(legs.vehicle, prepend=-1) != 0
    free_from = np.where(first, fleet.ready[legs.vehicle], np.roll(legs.arrive, 1))
    counts = legs.depart - free_from + 1  # the waits before each leg, and the leg
    leg = np.repeat(np.arange(len(counts)), counts)
    period = legs.depart[leg] - (counts.cumsum()[leg] - 1 - np.arange(len(leg)))
    drives = period == legs.depart[leg]
    return Steps(
        (fleet.kind[legs.vehicle[leg]] * problem.periods + period) * problem.stops + legs.origin[leg],
        np.where(drives, legs.destination[leg], legs.origin[leg]),
        np.where(drives, legs.arrive[leg], period + 1),
    )


@lean_kernel
def _follow(
    steps: Steps, left: Floats, fleet: Fleet, stops: int, order: Ints, draws: Floats, walks: Ints
) -> None:
    for vehicle in order:
        stop, now, last = fleet.start[vehicle], fleet.ready[vehicle], fleet.last[vehicle]
        while now < last:
            start = (fleet.kind[vehicle] * walks.shape[1] + now) * stops + stop
            step = _choose(steps, left, start, last, draws[vehicle, now])
            if step < 0:
                now += 1
                continue
            left[step] = max(left[step] - 1, _LEFT_WHEN_TAKEN * left[step])
            row = walks[vehicle, now]
            row[ORIGIN], row[WAY] = stop, steps.destination[step] != stop
            stop, now = steps.destination[step], steps.arrive[step]
            row[DESTINATION], row[ARRIVE] = stop, now


@inner_kernel
def _choose(steps: Steps, left: Floats, start: int, last: int, draw: float) -> int:
    """A step from `start` that ends by `last`, in proportion to its trail, or −1 if there is none."""
    first = end = int(np.searchsorted(steps.start, start))
    total = 0.0
    while end < len(left) and steps.start[end] == start:
        total += left[end] * (steps.arrive[end] <= last)
        end += 1
    rest = draw * total
    for step in range(first, end):
        rest -= left[step] * (steps.arrive[step] <= last)
        if rest < 0:
            return step
    return -1
