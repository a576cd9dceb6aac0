"""What `greedy`, `aco-classic` and `aco` all promise."""

import threading
from importlib import import_module
from pathlib import Path

import numba
import pytest
from hypothesis import given, settings

from elp_engine.plan.files import load_scenario
from elp_engine.problem.build import problem_of
from elp_engine.solvers import Limits, prepare, solve
from elp_engine.solvers.methods import METHODS
from elp_engine.solvers.run import Clock, Run
from tests.builders import road, scenario, vehicles
from tests.strategies import scenarios

SCENARIOS = Path(__file__).parents[2] / "scenarios"
KERNELS = {
    "greedy": ["greedy.exploration", "tidy.cycles"],
    "aco-classic": ["colony.ways", "colony.walking", "colony.flows"],
    "aco": ["colony.trails", "colony.flows", "greedy.exploration"],
}

pytestmark = pytest.mark.parametrize("method", KERNELS)


class CheckedRun(Run):
    def offer(self, schedule):
        assert not schedule.faults(self.problem)
        return super().offer(schedule)


@given(scenarios())
@settings(max_examples=60, deadline=None, derandomize=True)
def test_every_schedule_on_offer_keeps_the_rules(method, given_scenario):
    run = CheckedRun(problem_of(given_scenario), Clock(Limits(work=4, threads=1)))
    METHODS[method].search(run)
    assert 1 <= run.work_done <= 4


@given(scenarios())
@settings(max_examples=25, deadline=None, derandomize=True)
def test_the_tidied_plan_passes_the_replay_and_is_the_best_reported(method, given_scenario):
    reports = []
    plan = solve(given_scenario, method, Limits(work=2), on_progress=reports.append)
    assert all(plan.objective <= report.objective + 1e-6 for report in reports)


def test_a_seed_and_a_work_limit_repeat_the_plan(method):
    small = load_scenario(SCENARIOS / "small-01.elp")
    first, second = (solve(small, method, Limits(work=3, threads=n), seed=7) for n in (1, 2))
    assert first.vehicles
    assert first.vehicles == second.vehicles


def test_stop_gives_a_plan_at_once(method):
    stop = threading.Event()
    stop.set()
    plan = solve(load_scenario(SCENARIOS / "small-01.elp"), method, Limits(seconds=600), stop=stop)
    assert plan.stop_reason == "stopped"


@pytest.mark.parametrize(
    "fields",
    [
        {"fleet": []},
        {"vehicle_types": []},
        {"commodities": [], "casualty_classes": [], "vehicle_types": []},
        {"periods": 1, "fleet": [vehicles("truck", "A")]},
        {"reallocate_service": True, "fleet": [vehicles("ambulance", "A")]},
    ],
)
def test_a_scenario_with_nothing_to_do_gets_an_empty_plan(method, fields):
    plan = solve(scenario(arcs=[road("A", "B")], **fields), method, Limits(work=2))
    assert (plan.objective, plan.vehicles) == (0, ())


def test_no_run_needs_a_kernel_that_was_not_prepared(method):
    prepare(method)
    modules = [import_module(f"elp_engine.solvers.{name}") for name in KERNELS[method]]
    kernels = [
        k for m in modules for k in vars(m).values() if isinstance(k, numba.core.dispatcher.Dispatcher)
    ]
    prepared = [len(kernel.signatures) for kernel in kernels]
    for name in ("small-01", "rule-siting"):
        solve(load_scenario(SCENARIOS / f"{name}.elp"), method, Limits(work=2))
    assert [len(kernel.signatures) for kernel in kernels] == prepared
    assert any(prepared)
