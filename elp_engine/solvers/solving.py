"""The one way from a scenario to a plan."""

import threading
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from datetime import datetime
from functools import cache
from typing import Literal

from elp_engine.errors import UnsupportedError
from elp_engine.mip.program import HIGHS
from elp_engine.network import Network
from elp_engine.network.travel import CutShortError
from elp_engine.plan import Plan, replay
from elp_engine.plan.allotments import allotment_rows
from elp_engine.problem.build import Outset, build_problem
from elp_engine.problem.ledgers import Ledgers
from elp_engine.problem.model import Problem
from elp_engine.scenario import Horizon, Node, Scenario, VehicleType, validate
from elp_engine.scenario.file import fingerprint
from elp_engine.solvers.finishing import cut_to_size, keep_time_back
from elp_engine.solvers.methods import method_named, solver_named
from elp_engine.solvers.orders import certify, itineraries, schedule_of, served_rows
from elp_engine.solvers.run import Clock, Limits, Progress, Run, is_lack_of_memory
from elp_engine.solvers.schedule import Schedule

DEFAULT_LIMITS = Limits(seconds=10)

Lack = Literal["time", "memory"]

_NOTES: dict[Lack, str] = {
    "time": "The time was up before the travel times were worked out, so no vehicle got orders. "
    "Allow more time.",
    "memory": "The computer has too little memory for the travel times, so no vehicle got orders. "
    "Close other programs, or use fewer stops or vehicle types.",
}


def solve(
    scenario: Scenario,
    method: str = "auto",
    limits: Limits = DEFAULT_LIMITS,
    seed: int = 0,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
    warm_start: Plan | None = None,
    *,
    solver: str = HIGHS,
) -> Plan:
    """Return the best plan that `method` finds within `limits`, or until `stop` is set.

    The plan is tidy and has passed the replay. It is no worse than `warm_start`, if that one is valid.
    The exact methods hand their model to `solver`, which is one of `installed_solvers()`.
    Raises InputError for a faulty scenario, and UnsupportedError if the method cannot honour it.
    """
    solver = solver_named(solver, method)
    prepare(method)
    clock = Clock(limits, stop)
    network = Network(scenario)
    plan = _draft(network, method, clock, seed, on_progress, warm_start, solver)
    return replace(certify(scenario, plan, network), solve_seconds=round(clock.elapsed, 3))


@cache
def prepare(method: str = "auto") -> None:
    """Compile the method's kernels, or load them if this installation has compiled them before."""
    kind = VehicleType(id="van", capacity=1, carries=())
    lone_stop = Scenario(
        horizon=Horizon(periods=1, period_minutes=1), vehicle_types=(kind,), nodes=(Node(id="a", x=0, y=0),)
    )
    method_named(method).warm_up()
    Network(lone_stop).table(kind.id, 1)


def fresh_outset(scenario: Scenario) -> Outset:
    """The state in period 1 of a valid scenario that no plan is being driven in."""
    validate(scenario)
    if scenario.vehicle_reports or scenario.corrections:
        table = "vehicle_reports" if scenario.vehicle_reports else "corrections"
        raise UnsupportedError(
            f"{table}: these are about a plan that is being driven; re-plan that plan instead"
        )
    return Outset.fresh(Ledgers(scenario, scenario.caution))


def pose(outset: Outset, network: Network, clock: Clock) -> tuple[Outset, Problem, Lack | None]:
    """Build the problem. If time or memory runs out first, say which, and leave no vehicle free to move."""
    lack: Lack
    parked = replace(outset, vehicles=())
    keep_time_back(clock, parked)
    try:
        problem = build_problem(outset, network, clock.is_up)
    except CutShortError:
        lack = "time"
    except (MemoryError, RuntimeError) as error:
        if not is_lack_of_memory(error):
            raise
        lack = "memory"
    else:
        keep_time_back(clock, outset)
        return outset, problem, None
    return parked, build_problem(parked, network), lack


def run_method(method: str, run: Run) -> Schedule:
    """Search, and return the best schedule tidied."""
    from elp_engine.solvers.tidy import NO_TRIMMING, tidy, tidy_changes  # Numba is slow to import

    with closing(run.processes), run.while_memory_lasts():
        method_named(method).search(run)
    cut_to_size(run)

    def tidied(deadline: float) -> Schedule:
        if run.standing:
            return tidy_changes(run.problem, run.best, run.standing.schedule, deadline)
        return tidy(run.problem, run.best, deadline=deadline)

    with run.while_memory_lasts():
        return tidied(run.clock.trimming_deadline())
    return tidied(NO_TRIMMING)


def _draft(
    network: Network,
    method: str,
    clock: Clock,
    seed: int,
    on_progress: Callable[[Progress], None] | None,
    warm_start: Plan | None,
    solver: str,
) -> Plan:
    """The plan before its replay, which then has the memory that the problem took."""
    scenario = network.scenario
    digest, outset = fingerprint(scenario), fresh_outset(scenario)
    outset, problem, lack = pose(outset, network, clock)
    run = Run(problem, clock, seed, on_progress)
    run.solver = solver
    if lack:
        run.note(_NOTES[lack])
    elif warm_start:
        with run.while_memory_lasts():
            _start_from(warm_start, outset, network, run)
    # With the vehicles parked for lack of travel times, a search would only prove a false bound.
    schedule = run.best if lack else run_method(method, run)

    ledgers = outset.ledgers
    handed_out, treated = served_rows(ledgers, schedule.served(problem))
    return Plan(
        method=method,
        objective=schedule.cost(problem),
        lower_bound=run.bound,
        stop_reason=run.stop_reason,
        notes=tuple(run.notes),
        caution=scenario.caution,
        made_at=datetime.now().replace(microsecond=0),
        fingerprint=digest,
        service_rates=allotment_rows(ledgers, schedule.allotment if problem.siting else ledgers.own_rates()),
        vehicles=itineraries(outset, schedule),
        handed_out=handed_out,
        treated=treated,
    )


def _start_from(plan: Plan, outset: Outset, network: Network, run: Run) -> None:
    result = replay(network.scenario, replace(plan, caution=outset.ledgers.caution), network)
    faults = [str(fault) for fault in result.violations if fault.rule != "objective"]
    if any(rate.period > 1 for rate in plan.service_rates):
        faults.append("its service rates change on the way")
    if not faults:
        allotment = result.hospitals.allotted[:, :, 0] if run.problem.siting else run.best.allotment
        schedule = schedule_of(outset, run.problem, result.journeys, allotment)
        if not (faults := schedule.faults(run.problem)):
            run.offer(schedule)
    if faults:
        run.note(f"The earlier plan could not be used as a start: {faults[0]}.")
