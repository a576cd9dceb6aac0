"""The `aco` method: a colony whose trails are laid by polished plans."""

from concurrent.futures import Executor, ThreadPoolExecutor

import numpy as np

from elp_engine.solvers import search as local_search
from elp_engine.solvers.allotting import allot_by_weight
from elp_engine.solvers.colony.dispatch import Dispatcher
from elp_engine.solvers.colony.elite import Elite
from elp_engine.solvers.colony.polishing import Polisher
from elp_engine.solvers.colony.trails import Trails
from elp_engine.solvers.greedy import method as greedy
from elp_engine.solvers.rehearsal import rehearsal
from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.search import Walk
from elp_engine.solvers.search.stages import unit_of_heat

_ELITE_SIZE = 4
_EVAPORATION = 0.3
_SOLUTIONS, _STEPS_IN_A_GENERATION = 30, 50_000
"""The ants make so many solutions in a generation, or fewer if they would walk more than so many steps."""
_GENERATIONS = 16
_LONGEST_GENERATION_SECONDS = 2.0


def search(run: Run) -> None:
    """One round is one generation."""
    for allotment in greedy.first_allotments(run.problem):
        if not run.is_over():
            run.offer(greedy.build(run, allotment))
    if run.is_over():
        return
    colony = Colony(run)
    seconds = min(run.clock.seconds_left / _GENERATIONS, _LONGEST_GENERATION_SECONDS)
    with ThreadPoolExecutor(min(run.threads, 2)) as pool:
        while not run.is_over():
            colony.breed(pool, min(seconds, run.clock.seconds_left))
            run.work_done += 1


def warm_up() -> None:
    local_search.warm_up()
    search(rehearsal())


class Colony:
    def __init__(self, run: Run) -> None:
        problem, first = run.problem, run.best
        self._run, self._rng = run, np.random.default_rng(run.seed)
        self._dispatcher, self._trails, self._elite = Dispatcher(run), Trails(problem), Elite(_ELITE_SIZE)
        self._trails.lay(first, 1.0)
        self._elite.admit(run.score(first, run.cost), first)
        one = Walk(problem, int(self._rng.integers(2**63)))
        other = Walk(problem, int(self._rng.integers(2**63)), one.atlas)
        unit = unit_of_heat(problem, first)
        self._polishers = Polisher(run, one, unit), Polisher(run, other, unit)

    def breed(self, pool: Executor, seconds: float) -> None:
        """Polish the ants' best solution and the elite's best. Each that enters the elite lays its trails."""
        starts = self._best_of_ants(), self._elite.members[0].schedule
        for schedule in list(pool.map(Polisher.polish, self._polishers, starts, [seconds] * 2)):
            if self._elite.admit(self._run.score(schedule, self._run.offer(schedule)), schedule):
                self._trails.lay(schedule, _EVAPORATION)

    def _best_of_ants(self) -> Schedule:
        run, problem = self._run, self._run.problem
        count = min(_SOLUTIONS, 1 + _STEPS_IN_A_GENERATION // max(1, problem.vehicles * problem.periods))
        allotment = (
            allot_by_weight(problem.siting, self._trails.allotment) if problem.siting else run.best.allotment
        )
        solutions = [
            self._dispatcher.load(self._trails.walk(self._rng), allotment)
            for number in range(count)
            if number == 0 or not run.is_over()
        ]
        return min(solutions, key=lambda solution: solution.cost).schedule
