"""One method's run on one scenario."""

import math
import re
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from dataclasses import dataclass, field
from multiprocessing import get_context
from pathlib import Path

import numpy as np

from elp_engine.arrays import Floats
from elp_engine.mip.program import Request
from elp_engine.problem.build import problem_of
from elp_engine.problem.model import Problem
from elp_engine.scenario import Scenario
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers import Limits, Progress, solve
from elp_engine.solvers.direct_legs import Groups
from elp_engine.solvers.exact.flow_model import FlowModel
from elp_engine.solvers.exact.flows import trace_routes
from elp_engine.solvers.exact.full_model import full_model
from elp_engine.solvers.exact.steps import reload
from elp_engine.solvers.run import Clock, Run
from elp_engine.solvers.schedule import Schedule

PLAIN = "plain HiGHS"
SEED = 1


@dataclass
class Trial:
    idle_cost: float
    """The objective if no vehicle moves."""
    objective: float = math.inf
    bound: float = 0
    seconds: float = 0
    is_optimal: bool = False
    curve: list[tuple[float, float]] = field(default_factory=list)
    """The seconds and the objective of each plan that beat doing nothing."""

    def note(self, seconds: float, objective: float) -> None:
        if objective < min(self.objective, self.idle_cost - 1e-6):
            self.objective = objective
            self.curve.append((seconds, objective))

    def objective_at(self, seconds: float) -> float:
        return min((objective for when, objective in self.curve if when <= seconds), default=self.idle_cost)


def attempt(scenario: Scenario, method: str, seconds: float) -> Trial:
    problem = problem_of(scenario)
    if method == PLAIN:
        return plain_model(problem, seconds)[0]
    trial = Trial(Schedule.idle(problem).cost(problem))
    del problem

    def listen(progress: Progress) -> None:
        trial.note(progress.seconds, progress.objective)

    plan = solve(scenario, method, Limits(seconds=seconds), SEED, listen)
    trial.seconds, trial.bound = plan.solve_seconds, plan.lower_bound or 0
    trial.is_optimal = plan.stop_reason == "optimal"
    trial.note(trial.seconds, plan.objective)
    return trial


def plain_model(problem: Problem, seconds: float) -> tuple[Trial, FlowModel, Floats | None]:
    """Model P on HiGHS with no start. Its flows count as a plan, though they may not pack into vehicles."""
    trial, solution = Trial(Schedule.idle(problem).cost(problem)), None
    run = Run(problem, Clock(Limits(seconds=seconds)))
    model = full_model(problem, Groups.pooled(problem), lambda: False)
    if model is None:
        raise SystemExit("This machine has too little memory for the plain model.")
    request = Request(model.program, seconds=run.clock.seconds_left, seed=SEED)
    with closing(run.processes):
        for report in run.processes.solve(request, run.clock.is_up):
            trial.bound, trial.is_optimal = max(trial.bound, report.bound), report.ending == "optimal"
            if report.solution is not None:
                solution = report.solution
                trial.note(run.clock.elapsed, float(model.program.cost @ solution))
        trial.seconds = run.clock.elapsed
    return trial, model, solution


def stage_two_seconds(model: FlowModel, solution: Floats, seconds: float) -> float:
    """From pooled flows to each vehicle's route and loads."""
    problem, started = model.problem, time.monotonic()
    run, legs = Run(problem, Clock(Limits(seconds=seconds))), trace_routes(model, solution)
    empty = np.zeros((len(legs.vehicle), problem.items), dtype=np.int64)
    with closing(run.processes):
        reload(run, Schedule.of(legs, empty, run.best.allotment), seconds)
        return time.monotonic() - started


def attempt_alone(recipe: Recipe, method: str, seconds: float) -> tuple[Trial, int | None]:
    """In a fresh process, and with its peak memory in MB where Linux tells it."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_measure, recipe, method, seconds).result()


def _measure(recipe: Recipe, method: str, seconds: float) -> tuple[Trial, int | None]:
    trial, status = attempt(generate(recipe), method, seconds), Path("/proc/self/status")
    peak = re.search(r"VmHWM:\s*(\d+)", status.read_text()) if status.exists() else None
    return trial, int(peak[1]) // 1024 if peak else None
