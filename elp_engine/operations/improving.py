"""Has a method search the periods ahead, starting from the orders that still stand."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.operations.changes import steps_from
from elp_engine.operations.footing import Footing
from elp_engine.operations.release import Release
from elp_engine.operations.stitching import stitched
from elp_engine.plan import Plan
from elp_engine.plan.allotments import allotment_rows
from elp_engine.problem.model import Problem
from elp_engine.solvers import Progress
from elp_engine.solvers.orders import BrokenPlanError
from elp_engine.solvers.run import Clock, Run, StandingOrders
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.solving import pose, run_method


def improve(
    footing: Footing,
    method: str,
    clock: Clock,
    seed: int,
    on_progress: Callable[[Progress], None] | None,
    reluctance: float,
    reallocate: bool,
    solver: str,
) -> Plan:
    """The best whole plan found. It has passed the replay."""
    past, carried_on = footing.past, footing.carried_on
    assert carried_on is not None
    release = Release(past, footing.routes)
    outset, problem, notes = pose(release.outset(reallocate), past.books.network, clock)
    if notes:
        note = "The time was up before the search could start, so the old orders stand as far as they can."
        return replace(carried_on.plan, method=method, stop_reason="time-limit", notes=(note,))
    problem, allotment = _with_sites_in_use(release, problem)
    standing = _standing_orders(release, problem, allotment, reluctance)
    clock.reserve *= 2  # the past has to be joined on and replayed as well
    spent = carried_on.objective - standing.schedule.cost(problem)

    def whole(bound: float | None) -> float | None:
        return bound + spent if bound is not None and bounds_hold else None

    def report(progress: Progress) -> None:
        if on_progress:
            on_progress(Progress(progress.seconds, progress.objective + spent, whole(progress.lower_bound)))

    bounds_hold = release.loses_nothing
    run = Run(problem, clock, seed, report, standing)
    run.solver = solver
    report(Progress(clock.elapsed, run.cost, None))
    schedule = run_method(method, run)

    rates = None
    if not np.array_equal(schedule.allotment, allotment):
        earlier = (row for row in carried_on.plan.service_rates if row.period < past.at)
        rates = (*earlier, *allotment_rows(past.ledgers, schedule.allotment, past.at))
    result = past.joined(stitched(release, outset, problem, schedule, standing.schedule), rates)
    if result.violations:
        raise BrokenPlanError("; ".join(map(str, result.violations[:5])))
    best = result if result.objective <= carried_on.objective else carried_on
    return replace(
        best.plan,
        method=method,
        lower_bound=whole(run.bound),
        stop_reason=run.stop_reason,
        notes=tuple(run.notes),
    )


def _with_sites_in_use(release: Release, problem: Problem) -> tuple[Problem, Ints]:
    """The allotment in force, and the problem in which no site closes under casualties on their way to it."""
    siting, now = problem.siting, release.past.at - 1
    if siting is None:
        return problem, Schedule.idle(problem).allotment
    allotment = release.past.books.hospitals.allotted[:, :, now] * (siting.most > 0)
    awaited = (release.fixed[problem.goods :] > 0).any(axis=(0, 2)) & siting.is_new & problem.no_wait
    least = np.maximum(siting.least, allotment.clip(max=1) * awaited)
    return replace(problem, siting=replace(siting, current=allotment, least=least)), allotment


def _standing_orders(
    release: Release, problem: Problem, allotment: Ints, reluctance: float
) -> StandingOrders:
    """Only a driver who holds a sheet that is still good has anything to be spared."""
    at, schedule = release.past.at, release.schedule(allotment)
    sheets = {vehicle.id: steps_from(vehicle.stops, at) for vehicle in release.past.situation.plan.vehicles}
    holders = frozenset(
        vehicle
        for vehicle, (route, _) in enumerate(release.free)
        if sheets.get(route.id) and sheets[route.id] == steps_from(route.stops, at)
    )
    achieved = Schedule.idle(problem).cost(problem) - schedule.cost(problem)
    at_work = max(1, len(np.unique(schedule.legs.vehicle)))
    return StandingOrders(schedule, reluctance * max(0.0, achieved) / at_work, holders)
