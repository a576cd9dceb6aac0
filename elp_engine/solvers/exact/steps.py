"""What the flow model can do for a run, from the cheapest step to the dearest. Any thread may call these.

Under a work limit alone `seconds` is ignored, and each step ends after a fixed number of nodes.
"""

import math
import time
from collections.abc import Sequence

import numpy as np

from elp_engine.arrays import Floats
from elp_engine.solvers.direct_legs import Groups, joined, split_legs
from elp_engine.solvers.exact.flow_model import FlowModel
from elp_engine.solvers.exact.flows import read_schedule, starting_values, trace_routes
from elp_engine.solvers.exact.full_model import full_model
from elp_engine.solvers.exact.solver_calls import is_repeatable, node_limit, solver_reports
from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Legs, Schedule

_LOADING_NODES = 50
_RECOMBINING_NODES = 20
_SHARE_FOR_ROUTES = 0.8  # of a recombination's time; the rest is for stage 2


def reload(run: Run, schedule: Schedule, seconds: float) -> Schedule | None:
    """The best loads and allotment for the same routes, or None if none better are found. Not offered."""
    loaded = _load(run, schedule.legs, seconds)
    return loaded if loaded and loaded.cost(run.problem) < schedule.cost(run.problem) else None


def recombine(run: Run, schedules: Sequence[Schedule], seconds: float) -> Schedule | None:
    """A schedule made of these schedules' legs, or None if none is found that beats them. Not offered."""
    problem, groups, deadline = run.problem, Groups.pooled(run.problem), time.monotonic() + seconds
    best = min(schedules, key=lambda schedule: schedule.cost(problem))
    legs, _ = split_legs(problem, joined(*(schedule.legs for schedule in schedules)))
    shared = np.unique(np.column_stack(legs._replace(vehicle=groups.of_vehicle[legs.vehicle])), axis=0)
    model = FlowModel(problem, groups, Legs.from_rows(shared), whole_loads=False)
    cost, found = best.cost(problem), None
    seconds = _SHARE_FOR_ROUTES * min(deadline - time.monotonic(), run.clock.seconds_left)
    nodes = _RECOMBINING_NODES if is_repeatable(run) else None
    solution = _last_solution(run, model, seconds, nodes, best)
    if solution is not None and run.problem.is_below(model.cost(solution), cost):
        found = _schedule_of(run, model, solution, deadline - time.monotonic())
    return found if found and run.problem.is_below(found.cost(problem), cost) else None


def finish(run: Run, seconds: float = math.inf) -> None:
    """Solve the full model from the run's best schedule, offering schedules and proving bounds on the way.

    It begins with the quickest relaxation. Whenever an optimum cannot be packed into single vehicles at the
    same cost, a stricter model takes over.
    """
    deadline = time.monotonic() + (math.inf if is_repeatable(run) else seconds)
    pooled, single = Groups.pooled(run.problem), Groups.single(run.problem)
    for groups, whole_loads in (pooled, False), (pooled, True), (single, True):
        model = full_model(
            run.problem, groups, lambda: run.is_over() or time.monotonic() > deadline, whole_loads=whole_loads
        )
        if model is None or not _solve_fully(run, model, deadline) or model.is_exact:
            return


def _solve_fully(run: Run, model: FlowModel, deadline: float) -> bool:
    """Whether the model's optimum was found, and no schedule has been found that costs as little."""
    start, lowest, is_short = starting_values(model, run.best), run.cost, False
    for solution, bound, ending in solver_reports(
        run, model.program, deadline - time.monotonic(), node_limit(run), start, run.solver
    ):
        run.prove(bound)
        if solution is not None and run.problem.is_below(model.cost(solution), lowest):
            schedule = _schedule_of(run, model, solution, deadline - time.monotonic())
            if schedule:
                lowest = min(lowest, run.offer(schedule))  # standing orders may keep the run from taking it
        is_short = ending == "optimal" and run.problem.is_below(run.bound or 0, lowest)
    return is_short and not run.is_over()


def _schedule_of(run: Run, model: FlowModel, solution: Floats, seconds: float) -> Schedule | None:
    """The two-stage algorithm (thesis 3.3)."""
    if model.is_exact:
        return read_schedule(model, solution)
    return _load(run, trace_routes(model, solution), seconds)


def _load(run: Run, routes: Legs, seconds: float) -> Schedule | None:
    """Stage 2. The loads are chosen anew, since pooled flows may not pack into single vehicles."""
    model = FlowModel(run.problem, Groups.single(run.problem), routes, fixed=True)
    solution = _last_solution(run, model, seconds, _LOADING_NODES)
    return None if solution is None else read_schedule(model, solution)


def _last_solution(
    run: Run, model: FlowModel, seconds: float, nodes: int | None, known: Schedule | None = None
) -> Floats | None:
    start = starting_values(model, known) if known else None
    last = None
    for report in solver_reports(run, model.program, seconds, nodes, start):
        last = last if report.solution is None else report.solution
    return last
