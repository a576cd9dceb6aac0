"""Simulated annealing on all cores, stage by stage."""

import math
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

import numpy as np

from elp_engine.problem.model import Problem
from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.search.opening import open_atlas
from elp_engine.solvers.search.regions import draw_regions, join, share_cut
from elp_engine.solvers.search.stages import TUNE, Stage, growing_stages, polishing_stage, shortened
from elp_engine.solvers.search.walk import Walk

T = TypeVar("T")

MOVES_PER_ROUND = 1_000
"""What one unit of a work limit buys for each walk."""

_REPEATABLE_WALKS = 2  # so that a work limit gives the same plan on any machine
_MOST_WALKS = 16
_SLICE_SECONDS = 0.005
_REPEATABLE_SLICE = 100
_MOVES_PER_LEG_IN_A_REGION = 4
_MOST_REGION_ROUNDS = 200
_SKETCHING_SHARE = 0.08
_SECONDS_BETWEEN_OFFERS = 0.25


class Annealing:
    """Offers a first plan at once, and better ones whenever it is asked to `improve`.

    Effort is in seconds, or under a work limit in moves.
    """

    def __init__(self, run: Run) -> None:
        self._run, self._problem = run, run.problem
        self._counts_moves = run.clock.limits.work is not None
        self._walks = _REPEATABLE_WALKS if self._counts_moves else min(run.threads, _MOST_WALKS)
        self._random = np.random.default_rng(run.seed)
        self._atlas = open_atlas(run.problem)
        self._is_reluctant = bool(run.standing and run.standing.change_cost)
        self._has_plan = self._is_reluctant or len(run.best.legs.depart) > 0
        self._sketching_seconds = 0.0
        self._sketch = self._complete(run.best if self._is_reluctant else Schedule.idle(run.problem))
        self._sketched_at = time.monotonic()

    def improve(self, effort: float) -> None:
        """Polish the run's best plan if it came with one, and search afresh unless drivers hold that plan."""
        problem, plans = self._problem, []
        if self._has_plan:
            heat = TUNE["hot2"] * 2 if self._is_reluctant else TUNE["hot2"]
            plans.append(
                ([polishing_stage(problem, 1.0, heat)], self._run.best, 1.0 if self._is_reluctant else 0.25)
            )
        if not self._is_reluctant:
            share = 0.75 if self._has_plan else 1.0
            plans.append((growing_stages(problem, self._sketch), Schedule.idle(problem), share))
        spent = time.monotonic()
        with ThreadPoolExecutor(self._walks) as self._pool:
            for stages, schedule, share in plans:
                unit = 0.0
                for stage in stages:
                    if self._run.is_over():
                        return
                    part = effort * share * stage.share
                    spent += part
                    schedule, unit = self._work_through(stage, schedule, unit, part, spent)
        self._has_plan = True

    def polish(self, effort: float) -> None:
        """Take the run's best plan down to the nearest local optimum."""
        stage = polishing_stage(self._problem, 1.0, TUNE["cold"] / 2)
        if not self._run.is_over():
            with ThreadPoolExecutor(self._walks) as self._pool:
                self._work_through(stage, self._run.best, 0.0, effort, time.monotonic() + effort)

    def _work_through(
        self, stage: Stage, schedule: Schedule, unit: float, effort: float, deadline: float
    ) -> tuple[Schedule, float]:
        problem = shortened(self._problem, stage.periods)
        walks = [self._new_walk(problem) for _ in range(self._walks)]
        schedule = self._extended(walks[0], schedule)
        unit = unit or _gain_per_period_driven(problem, schedule)
        started = time.monotonic()
        is_shared = len(walks) > 1 and not self._is_reluctant and self._may_share(schedule)
        progress = 0.0
        while progress < 1 and not self._run.is_over():
            regions = draw_regions(problem, schedule, len(walks), self._random) if is_shared else []
            moves = (
                _MOVES_PER_LEG_IN_A_REGION * len(schedule.legs.depart) + MOVES_PER_ROUND
                if is_shared
                else math.inf
            )

            def stroll(
                walk: Walk,
                region: object,
                start: float = progress,
                schedule: Schedule = schedule,
                moves: float = moves,
            ) -> tuple[Schedule, float]:
                walk.start_from(schedule, region)  # type: ignore[arg-type]
                done, now, count = 0, start, _REPEATABLE_SLICE if self._counts_moves else 10
                best, best_score, offered = None, -math.inf, time.monotonic()
                while now < 1 and done < moves and not self._run.is_over():
                    before = time.monotonic()
                    walk.anneal(count, unit * stage.hot * (stage.cold / stage.hot) ** now, stage.first_period)
                    done, after = done + count, time.monotonic()
                    if self._counts_moves:
                        now = start + done / effort
                    else:
                        now = (after - started) / max(deadline - started, 1e-9)
                        count = max(
                            1, min(2 * count, int(count * _SLICE_SECONDS / max(after - before, 1e-6)))
                        )
                    if region is None and now > 0.7 and walk.score > best_score:
                        best, best_score = walk.schedule(), walk.score
                    if (
                        region is None
                        and problem is self._problem
                        and after > offered + _SECONDS_BETWEEN_OFFERS
                    ):
                        self._offer_on_the_way(best or walk.schedule())
                        offered = after
                return best or walk.schedule(), now

            results = self._each(stroll, walks, regions or [None] * len(walks))
            schedules, progress = [r[0] for r in results], max(r[1] for r in results)
            if regions:
                schedule = join(schedules, regions)
                schedules = [schedule]
            else:
                schedule = min(schedules, key=lambda candidate: candidate.cost(problem))
            if problem is self._problem:
                for candidate in schedules:
                    self._run.offer(candidate)
        if problem is not self._problem and self._is_time_to_sketch():
            self._complete(schedule)
        return schedule, unit

    def _offer_on_the_way(self, schedule: Schedule) -> None:
        if not self._counts_moves:
            self._run.offer(schedule)

    def _may_share(self, schedule: Schedule) -> bool:
        siting = self._problem.siting
        if siting and siting.most_new < siting.is_new.sum():
            return False  # each region would open as many as are allowed in all
        return (
            share_cut(schedule, draw_regions(self._problem, schedule, self._walks, self._random))
            < TUNE["cut"]
        )

    def _is_time_to_sketch(self) -> bool:
        since = time.monotonic() - self._sketched_at
        return not self._counts_moves and self._sketching_seconds < _SKETCHING_SHARE * since and since > 0.5

    def _complete(self, schedule: Schedule) -> Schedule:
        """Carry a plan on to the end of the horizon, trip by trip, and offer it."""
        started = time.monotonic()
        whole = self._extended(self._new_walk(self._problem), schedule)
        self._run.offer(whole)
        self._sketched_at = time.monotonic()
        self._sketching_seconds = self._sketched_at - started
        return whole

    def _extended(self, walk: Walk, schedule: Schedule) -> Schedule:
        walk.start_from(schedule)
        for period in range(walk.problem.periods - 1):
            if period and self._run.is_over():
                break
            walk.extend(period)
        return walk.schedule()

    def _new_walk(self, problem: Problem) -> Walk:
        walk = Walk(problem, int(self._random.integers(2**63)), self._atlas)
        if self._run.standing and self._is_reluctant:
            walk.respect(self._run.standing)
        return walk

    def _each(self, work: Callable[..., T], *arguments: Sequence[object]) -> list[T]:
        return list(self._pool.map(work, *arguments))


def _gain_per_period_driven(problem: Problem, schedule: Schedule) -> float:
    gain = Schedule.idle(problem).cost(problem) - schedule.cost(problem)
    return max(0.0, gain) / max(1, int((schedule.legs.arrive - schedule.legs.depart).sum()))
