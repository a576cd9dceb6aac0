"""Simulated annealing on all cores, stage by stage."""

import math
import time
from collections import deque
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from elp_engine import machine
from elp_engine.problem.model import Problem
from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.search.cooling import Cooling
from elp_engine.solvers.search.opening import bytes_of_walk, open_atlas
from elp_engine.solvers.search.regions import draw_regions, join, share_cut
from elp_engine.solvers.search.sketching import carried_on, extended
from elp_engine.solvers.search.stages import Stage, growing_stages, quench, reheating, unit_of_heat
from elp_engine.solvers.search.timetable import Timetable
from elp_engine.solvers.search.walk import Walk
from elp_engine.solvers.search.window import Window, shortened

MOVES_PER_ROUND = 1_000
"""What one unit of a work limit buys for each walk."""

_REPEATABLE_WALKS = 2  # so that a work limit gives the same plan on any machine
_USUAL_MOVES_PER_SECOND = 30_000
_MOST_WALKS = 16
_BYTES_FOR_WALKS = 2**29
_MOST_OF_MEMORY = 0.25  # for any one walk
_SHARE_FOR_A_GIVEN_PLAN = 0.25
_LEAST_LEGS_COUNTED = 30
_FINALISTS = 3
_LEAST_LEGS_IN_A_REGION = 250
_MOST_LEGS_CUT = 0.15
_MOVES_PER_LEG_IN_A_REGION = 2
_SECONDS_BETWEEN_SKETCHES = 0.5
_MOST_SKETCHING_SHARE = 0.05


class Annealing:
    """Offers a first plan at once, and better ones whenever it is asked to `improve`.

    Effort is in seconds, or under a work limit in moves.
    """

    def __init__(self, run: Run) -> None:
        self._run, self._problem = run, run.problem
        self._counts_moves = run.clock.limits.work is not None
        self._walks = (
            _REPEATABLE_WALKS if self._counts_moves else min(run.threads, _affordable_walks(run.problem))
        )
        self._random = np.random.default_rng(run.seed)
        self._atlas = open_atlas(run.problem)
        self._standing = run.standing if run.standing and run.standing.change_cost else None
        self._was_given_a_plan = len(run.best.legs.depart) > 0
        self.finalists: deque[Schedule] = deque(maxlen=_FINALISTS)
        """The last few whole plans that the walks went through."""
        self._next_sketch = 0.0
        self._sketch = self._offer_sketch(run.best if self._standing else Schedule.idle(run.problem))

    def improve(self, effort: float) -> None:
        """Work on any plan that the run came with, and search afresh unless drivers hold that plan."""
        if self._standing or self._was_given_a_plan:
            share = 1 if self._standing else _SHARE_FOR_A_GIVEN_PLAN
            self._go_through([reheating(self._problem)], self._run.best, effort * share)
            effort *= 1 - share
        if not self._standing:
            moves = effort if self._counts_moves else max(0.0, effort) * _USUAL_MOVES_PER_SECOND
            # A small plan settles long before the time is up, and where it settles is partly luck.
            passes = max(1, int(math.sqrt(moves / 2) / max(_LEAST_LEGS_COUNTED, len(self._sketch.cargo))))
            stages = growing_stages(self._problem, self._sketch, moves / passes)
            self._go_through_repeatedly(stages, passes, effort)

    def polish(self, effort: float) -> None:
        """Take the run's best plan down to a local optimum."""
        self._go_through([quench(self._problem)], self._run.best, effort)

    def _go_through_repeatedly(self, stages: Sequence[Stage], passes: int, effort: float) -> None:
        deadline = time.monotonic() + effort
        for left in range(passes, 0, -1):
            share = effort / passes if self._counts_moves else (deadline - time.monotonic()) / left
            self._go_through(stages, Schedule.idle(self._problem), share)

    def _go_through(self, stages: Sequence[Stage], schedule: Schedule, effort: float) -> None:
        timetable, unit = Timetable(stages, math.inf if self._counts_moves else effort), 0.0
        for stage in timetable:
            if self._run.is_over():
                return
            problem = shortened(self._problem, stage.periods, stage.counted_periods)
            window = Window.of(problem, schedule, stage.first_period)
            if self._counts_moves or bytes_of_walk(window.problem) < _MOST_OF_MEMORY * machine.memory():
                walks = [self._new_walk(window) for _ in range(self._walks)]
                schedule = extended(walks[0], window.schedule, self._run.is_over, problem.periods)
                unit = unit or unit_of_heat(window.problem, schedule)
                moves = max(1.0, effort * stage.share) if self._counts_moves else None
                deadline = timetable.deadline_for(stage)
                cooling = Cooling(
                    self._run, unit * stage.hot, unit * stage.cold, time.monotonic(), deadline, moves
                )
                schedule = window.rejoined(self._cool(cooling, window, walks, schedule))
                del walks  # before the next take their memory
            if problem is self._problem:
                self._offer(schedule)
            elif not self._counts_moves and time.monotonic() > self._next_sketch:
                self._offer_sketch(schedule)

    def _cool(self, cooling: Cooling, window: Window, walks: Sequence[Walk], schedule: Schedule) -> Schedule:
        """In regions of one plan, where few legs would cross a border. Otherwise the walks compete."""
        problem, progress = window.problem, 0.0
        report = self._offer if problem is self._problem and not self._counts_moves else None
        with ThreadPoolExecutor(len(walks)) as pool:
            if not self._suits_regions(window, schedule):
                for walk in walks:
                    walk.start_from(schedule)
                follow = partial(cooling.follow, progress=0, most_moves=math.inf, report=report)
                rivals = [best for best, _ in pool.map(follow, walks)]
                return min(rivals, key=lambda best: self._run.score(window.rejoined(best)))
            while progress < 1 and not self._run.is_over():
                regions = draw_regions(problem, schedule, len(walks), self._random)
                for walk, region in zip(walks, regions, strict=False):
                    walk.start_from(schedule, region)
                moves = MOVES_PER_ROUND / 2 + _MOVES_PER_LEG_IN_A_REGION * len(schedule.cargo) / len(walks)
                follow = partial(cooling.follow, progress=progress, most_moves=moves, report=None)
                found, reached = zip(*pool.map(follow, walks[: len(regions)]), strict=True)
                schedule, progress = join(found, regions), max(reached)
                if report:
                    report(schedule)
        return schedule

    def _suits_regions(self, window: Window, schedule: Schedule) -> bool:
        siting = window.problem.siting
        is_capped = siting and siting.most_new < siting.is_new.sum()  # each region would open all that may be
        is_small = len(schedule.cargo) < _LEAST_LEGS_IN_A_REGION * self._walks
        if self._walks == 1 or self._standing or is_capped or is_small:
            return False
        regions = draw_regions(window.problem, schedule, self._walks, self._random)
        return share_cut(schedule, regions) < _MOST_LEGS_CUT

    def _offer(self, schedule: Schedule) -> None:
        self._run.offer(schedule)
        self.finalists.append(schedule)

    def _offer_sketch(self, schedule: Schedule) -> Schedule:
        """Carry a plan on to the end of the horizon, trip by trip, so that a stop finds a whole plan."""
        started = time.monotonic()
        if self._standing:  # those orders span the horizon
            walk = self._new_walk(Window.of(self._problem, schedule, 0))
            whole = extended(walk, schedule, self._run.is_over, self._problem.periods)
        else:
            whole = carried_on(self._run, schedule, self._new_walk)
        self._run.offer(whole)
        took = time.monotonic() - started
        self._next_sketch = started + max(_SECONDS_BETWEEN_SKETCHES, took / _MOST_SKETCHING_SHARE)
        return whole

    def _new_walk(self, window: Window) -> Walk:
        walk = Walk(window.problem, int(self._random.integers(2**63)), self._atlas, window.arriving)
        if self._standing:
            walk.respect(self._standing)
        return walk


def _affordable_walks(problem: Problem) -> int:
    return max(1, min(_MOST_WALKS, _BYTES_FOR_WALKS // (1 + bytes_of_walk(problem))))
