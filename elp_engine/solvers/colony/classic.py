"""The `aco-classic` method: the colony of 5.3, with the location ants of 6.2."""

from dataclasses import dataclass

import numpy as np

from elp_engine.arrays import Floats, Ints
from elp_engine.errors import UnsupportedError
from elp_engine.limits import TRAIL_CELLS
from elp_engine.problem.model import Problem
from elp_engine.solvers.allotting import allot_by_weight
from elp_engine.solvers.colony.dispatch import Dispatcher, Solution
from elp_engine.solvers.colony.elite import Elite
from elp_engine.solvers.colony.walking import ORIGIN, WAY, walk
from elp_engine.solvers.colony.ways import MOST_WAYS, find_ways
from elp_engine.solvers.rehearsal import rehearsal
from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Schedule

_FEWEST_WAYS = 4


@dataclass(frozen=True, slots=True)
class Parameters:
    """The first three are those of 5.3.3."""

    evaporation: float = 0.05
    elite_size: int = 20
    patience: int = 30
    """The colony stops after so many iterations in a row without a new elite solution."""
    solutions: int = 20
    """In each iteration. The thesis gives no figure."""


PUBLISHED = Parameters()


def search(run: Run, parameters: Parameters = PUBLISHED) -> None:
    """One round is one iteration."""
    rng = np.random.default_rng(run.seed)
    width = min(MOST_WAYS, TRAIL_CELLS // max(1, run.problem.table.size * run.problem.stops))
    if width < _FEWEST_WAYS:
        raise UnsupportedError(
            f"method: vehicle types × stops × periods are past the limit of {TRAIL_CELLS // _FEWEST_WAYS:,} "
            'for "aco-classic". Use another method.'
        )
    ways = find_ways(run, width, rng)
    if ways is None:
        return
    colony, in_vain = Colony(run, ways, parameters, rng), 0
    while in_vain < parameters.patience and not run.is_over():
        in_vain = 0 if colony.iterate() else in_vain + 1
        run.work_done += 1


def warm_up() -> None:
    search(rehearsal())


def first_trails(problem: Problem, ways: Ints) -> Floats:
    """By vehicle type, period, stop and way: the most that one vehicle could achieve there (5-7)."""
    periods = np.take_along_axis(problem.travel, np.maximum(ways, 0), axis=2)
    periods[:, :, 0] = 1
    periods_left = problem.periods - np.arange(problem.periods)[:, None, None] - periods[problem.table]
    best_load = (problem.most_units * problem.weights.priority).max(axis=1, initial=0)
    return np.ascontiguousarray(np.maximum(periods_left, 0) * best_load[:, None, None, None])


def looking_ahead(utility: Floats) -> Floats:
    """The backward update: each step of a walk is worth as much as the best step from there on."""
    return np.maximum.accumulate(utility[:, ::-1], axis=1)[:, ::-1]


class Colony:
    def __init__(self, run: Run, ways: Ints, parameters: Parameters, rng: np.random.Generator) -> None:
        problem = run.problem
        self._run, self._ways, self._parameters, self._rng = run, ways, parameters, rng
        self._dispatcher, self._elite = Dispatcher(run), Elite(parameters.elite_size)
        self._current = Schedule.idle(problem).allotment
        self._trails = first_trails(problem, ways)
        is_site = problem.siting.most > 0 if problem.siting else self._current > 0
        self._site_trails = is_site * (self._current.sum(axis=1) / is_site.sum(axis=1).clip(1))[:, None]
        # Ants follow the trails as they were at the last update of the probabilities.
        self._followed, self._sites_followed = self._trails.copy(), self._site_trails
        self._iterations_since_update, self._has_news = 0, False
        self._best_walks = np.full((problem.vehicles, problem.periods, 4), -1, dtype=np.int64)
        self._best_utility, self._has_better_walk = np.zeros(problem.vehicles), False

    def iterate(self) -> bool:
        """Whether a solution entered the elite."""
        run, entered = self._run, False
        for _ in range(self._parameters.solutions):
            if not run.is_over():
                entered |= self._judge(
                    walk(run.problem, self._ways, self._followed, self._rng), self._allot()
                )
        self._iterations_since_update += 1
        if self._has_news and 2 * self._iterations_since_update >= self._elite.size and not run.is_over():
            if self._has_better_walk:
                self._has_better_walk = False
                entered |= self._judge(self._best_walks.copy(), self._elite.members[0].schedule.allotment)
            self._followed, self._sites_followed = self._trails.copy(), self._site_trails
            self._iterations_since_update, self._has_news = 0, False
        return entered

    def _allot(self) -> Ints:
        """Each unit of service rate is an ant that chooses its site (6-1)."""
        siting = self._run.problem.siting
        return allot_by_weight(siting, self._sites_followed, self._rng) if siting else self._current

    def _judge(self, walks: Ints, allotment: Ints) -> bool:
        solution = self._dispatcher.load(walks, allotment)
        utility = solution.utility.sum(axis=1)
        if (better := utility > self._best_utility).any():
            self._best_walks[better], self._best_utility[better] = walks[better], utility[better]
            self._has_better_walk = True
        if not self._elite.admit(solution.cost, solution.schedule):
            return False
        if self._elite.members[0].schedule is solution.schedule:
            self._run.offer(solution.schedule)
        self._lay_trails(solution)
        self._has_news = True
        return True

    def _lay_trails(self, solution: Solution) -> None:
        """(5-4) and (5-6) on the arcs, and (6-2) at the sites."""
        rate, walks = self._parameters.evaporation, solution.walks
        walked = vehicle, period = np.nonzero(walks[:, :, WAY] >= 0)
        arcs = self._run.problem.fleet.kind[vehicle], period, walks[*walked, ORIGIN], walks[*walked, WAY]
        self._trails *= 1 - rate
        np.add.at(self._trails, arcs, rate * looking_ahead(solution.utility)[walked])
        self._site_trails = (1 - rate) * self._site_trails + self._elite.largest_allotment
