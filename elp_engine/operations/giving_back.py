"""Gives drivers their old orders back, where the new ones do not gain enough.

The flow model is blind to who holds which orders, and a search seldom wanders back to exactly the old ones.
So a plan that needs a few changes may come with many that achieve nothing.
"""

import math
from collections.abc import Callable
from functools import cached_property
from itertools import takewhile
from operator import itemgetter

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.solvers.finishing import most_legs
from elp_engine.solvers.run import Clock, Limits, Run
from elp_engine.solvers.schedule import Legs, Schedule


class Rerun(Run):
    """Also keeps the cheapest schedule on offer, however many orders it changes."""

    boldest: tuple[float, Schedule | None] = math.inf, None

    @cached_property
    def _most_legs(self) -> int:
        return most_legs()

    def offer(self, schedule: Schedule) -> float:
        cost = super().offer(schedule)
        if cost < self.boldest[0] and len(schedule.cargo) <= self._most_legs:
            self.boldest = cost, schedule
        return cost

    def with_fewest_changes(self, found: Schedule, limits: Limits) -> Schedule:
        """The better of `found`, which is tidy, and the boldest, once each has given back what it can.

        `limits` hold for the giving back, and again for tidying the result.
        """
        from elp_engine.solvers.tidy import tidy_changes  # Numba is slow to import

        problem, standing = self.problem, self.standing
        if not (standing and standing.change_cost):
            return found
        give_up = Clock(limits).is_up
        with self.while_memory_lasts():
            rivals = (given_back(self, each, give_up) for each in (found, self.boldest[1]) if each)
            best = min(rivals, key=self.score)
            if best is not found:
                return tidy_changes(problem, best, standing.schedule, Clock(limits).trimming_deadline())
        return found


def given_back(run: Run, schedule: Schedule, give_up: Callable[[], bool]) -> Schedule:
    """A feasible schedule whose score is no higher. The run must have standing orders.

    Vehicles of one type often just swap their work, so they are tried together as well as one by one.
    Together they may also take a good change back with them, so both orders are tried.
    """
    assert run.standing
    problem, old = run.problem, run.standing.schedule
    changed = np.array(sorted(schedule.changed_from(old)), dtype=np.int64)
    kinds = problem.fleet.kind[changed]
    types, singles = [changed[kinds == kind] for kind in np.unique(kinds)], list(changed[:, None])

    def descend(groups: list[Ints]) -> tuple[float, Schedule]:
        best, lowest = schedule, run.score(schedule)
        while True:
            refused = []
            for vehicles in takewhile(lambda _: not give_up(), groups):
                candidate = _with_old_orders(best, old, vehicles)
                if (score := run.score(candidate)) < lowest and not candidate.faults(problem):
                    best, lowest = candidate, score
                elif score != lowest:
                    refused.append(vehicles)
            if len(refused) == len(groups):
                return lowest, best
            groups = refused

    return min(descend(types + singles), descend(singles + types), key=itemgetter(0))[1]


def _with_old_orders(schedule: Schedule, old: Schedule, vehicles: Ints) -> Schedule:
    stays, returns = ~np.isin(schedule.legs.vehicle, vehicles), np.isin(old.legs.vehicle, vehicles)
    legs = Legs(*map(np.append, schedule.legs.take(stays), old.legs.take(returns)))
    cargo = np.concatenate([schedule.cargo[stays], old.cargo[returns]])
    kept = np.concatenate([schedule.kept[stays], old.kept[returns]])
    return Schedule.of(legs, cargo, schedule.allotment, kept)
