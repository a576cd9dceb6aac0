"""Has a method search the periods ahead, starting from the orders that still stand."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.operations.changes import changed_orders, steps_from
from elp_engine.operations.giving_back import Rerun
from elp_engine.operations.past import Past
from elp_engine.operations.release import Release
from elp_engine.operations.routes import Route
from elp_engine.operations.stitching import stitched
from elp_engine.plan import Plan
from elp_engine.plan.allotments import allotment_rows
from elp_engine.problem.model import Problem
from elp_engine.solvers import Limits, Progress
from elp_engine.solvers.orders import BrokenPlanError
from elp_engine.solvers.run import Clock, StandingOrders
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.solving import pose, run_method

_SHARE_FOR_SPARE_VEHICLES = 0.3
_SHARE_FOR_GIVING_BACK = 0.04
_MOST_SECONDS_FOR_GIVING_BACK = 1.0
_MOST_RESERVED = 0.75
_OUT_OF_MEMORY = "The computer has too little memory to search, so the old orders stand as far as they can."
_OUT_OF_TIME = "The time was up before the search could start, so the old orders stand as far as they can."


@dataclass(frozen=True)
class Improvement:
    """`carried_on` is the plan that `routes` come to. Every plan made here has passed the replay."""

    past: Past
    routes: Sequence[Route]
    carried_on: Plan
    method: str
    solver: str
    seed: int
    reluctance: float
    reallocate: bool

    def best(self, clock: Clock, on_progress: Callable[[Progress], None] | None) -> Plan:
        """Only `auto` weighs changes as it searches. The others plan all vehicles anew.

        So they also get a try with just those vehicles that have no sheet worth keeping.
        """
        spare = [route for route in self.routes if not route.is_fixed and route.id not in self._holders]
        if self.method == "auto" or not spare or not self._holders:
            return self._search(self.routes, clock, on_progress)[0]
        seconds = clock.limits.seconds and _SHARE_FOR_SPARE_VEHICLES * clock.seconds_left
        held = [replace(route, pinned=True) if route.id in self._holders else route for route in self.routes]
        modest, _ = self._search(held, Clock(replace(clock.limits, seconds=seconds), clock.stop), None)
        bold, change_cost = self._search(self.routes, clock, on_progress)
        changed = self._holders & {change.vehicle for change in changed_orders(self.carried_on, bold)}
        if bold.objective + change_cost * len(changed) < modest.objective:
            return bold
        return replace(modest, lower_bound=bold.lower_bound, stop_reason=bold.stop_reason, notes=bold.notes)

    @cached_property
    def _holders(self) -> frozenset[str]:
        """The drivers whose sheets have something left on them, and are still good."""
        at = self.past.at
        sheets = {vehicle.id: steps_from(vehicle.stops, at) for vehicle in self.past.situation.plan.vehicles}
        return frozenset(r.id for r in self.routes if steps_from(r.stops, at) == (sheets.get(r.id) or None))

    def _search(
        self, routes: Sequence[Route], clock: Clock, on_progress: Callable[[Progress], None] | None
    ) -> tuple[Plan, float]:
        """The best plan found, and what changing one holder's orders had to gain."""
        past, carried_on, release = self.past, self.carried_on, Release(self.past, routes)
        outset, problem, lack = pose(release.outset(self.reallocate), past.books.network, clock)
        if lack == "memory":
            return replace(carried_on, stop_reason="finished", notes=(_OUT_OF_MEMORY,)), 0
        if lack == "time":
            return replace(carried_on, stop_reason="time-limit", notes=(_OUT_OF_TIME,)), 0
        giving_back = _keep_time_back(clock)
        problem, allotment = _with_sites_in_use(release, problem)
        standing = self._standing_orders(release, problem, allotment)
        spent, bounds_hold = carried_on.objective - standing.schedule.cost(problem), release.loses_nothing

        def whole(bound: float | None) -> float | None:
            return bound + spent if bound is not None and bounds_hold else None

        def report(progress: Progress) -> None:
            if on_progress:
                on_progress(
                    Progress(progress.seconds, progress.objective + spent, whole(progress.lower_bound))
                )

        run = Rerun(problem, clock, self.seed, report, standing)
        run.solver = self.solver
        report(Progress(clock.elapsed, run.cost, None))
        schedule = run_method(self.method, run)
        schedule = run.with_fewest_changes(schedule, giving_back)

        rates = None
        if not np.array_equal(schedule.allotment, allotment):
            earlier = (row for row in carried_on.service_rates if row.period < past.at)
            rates = (*earlier, *allotment_rows(past.ledgers, schedule.allotment, past.at))
        result = past.joined(stitched(release, outset, problem, schedule, standing.schedule), rates)
        if result.violations:
            raise BrokenPlanError("; ".join(map(str, result.violations[:5])))
        best = result.plan if result.objective <= carried_on.objective else carried_on
        best = replace(
            best, lower_bound=whole(run.bound), stop_reason=run.stop_reason, notes=tuple(run.notes)
        )
        return best, standing.change_cost

    def _standing_orders(self, release: Release, problem: Problem, allotment: Ints) -> StandingOrders:
        schedule = release.schedule(allotment)
        holders = frozenset(n for n, (route, _) in enumerate(release.free) if route.id in self._holders)
        achieved = replace(Schedule.idle(problem), allotment=allotment).cost(problem) - schedule.cost(problem)
        at_work = max(1, len(np.unique(schedule.legs.vehicle)))
        return StandingOrders(schedule, self.reluctance * max(0.0, achieved) / at_work, holders)


def _keep_time_back(clock: Clock) -> Limits:
    """Reserve time to join on and replay the past, and to give orders back. Returns the latter's limits."""
    if (limit := clock.limits.seconds) is None:
        return clock.limits
    giving_back = min(_SHARE_FOR_GIVING_BACK * limit, _MOST_SECONDS_FOR_GIVING_BACK)
    clock.reserve = min(2 * clock.reserve + giving_back, _MOST_RESERVED * limit)
    return Limits(seconds=giving_back)


def _with_sites_in_use(release: Release, problem: Problem) -> tuple[Problem, Ints]:
    """The problem in which no site closes under casualties bound for it, and the allotment in force."""
    siting, now = problem.siting, release.past.at - 1
    if siting is None:
        return problem, Schedule.idle(problem).allotment
    allotment = release.past.books.hospitals.allotted[:, :, now] * (siting.most > 0)
    awaited = (release.fixed[problem.goods :] > 0).any(axis=(0, 2)) & siting.is_new & problem.no_wait
    least = np.maximum(siting.least, allotment.clip(max=1) * awaited)
    return replace(problem, siting=replace(siting, current=allotment, least=least)), allotment
