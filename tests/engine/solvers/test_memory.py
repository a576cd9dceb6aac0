"""A valid scenario gets a plan, wherever the memory runs out."""

import mmap
import sys
import threading

import numpy as np
import pytest

from elp_engine import UnsupportedError, machine
from elp_engine.problem.build import problem_of
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers import Limits, prepare, solve
from elp_engine.solvers.finishing import opening_of
from elp_engine.solvers.run import MEMORY_NOTE, Clock, Run
from elp_engine.solvers.search import Annealing
from tests.strategies import random_scenario

DISTRICT = generate(Recipe(stops=8, vehicles=4, periods=10, seed=3))
DO_NOTHING = Run(problem_of(DISTRICT), Clock(Limits(work=1))).cost


def run_out(*_, **__):
    raise MemoryError


@pytest.mark.parametrize(
    ("method", "limits", "step"),
    [
        ("auto", Limits(seconds=600), "search.walk.Walk.anneal"),
        ("auto", Limits(work=1), "bounds.improve_bound"),
        ("auto", Limits(work=1), "exact.steps.FlowModel"),
        ("aco", Limits(work=1), "search.walk.Walk.anneal"),
        ("exact", Limits(work=1), "exact.full_model.FlowModel"),
        ("greedy", Limits(work=1), "tidy.loads.cheapen"),
    ],
)
def test_the_best_plan_so_far_is_kept(monkeypatch, method, limits, step):
    prepare(method)
    monkeypatch.setattr("elp_engine.solvers.tidy.loads._CELLS_ALWAYS_TRIMMED", 0)
    monkeypatch.setattr(f"elp_engine.solvers.{step}", run_out)
    plan = solve(DISTRICT, method, limits)
    assert plan.objective < DO_NOTHING
    assert plan.notes == (MEMORY_NOTE,)


def test_a_thread_that_cannot_start_is_a_lack_of_memory(monkeypatch):
    def refuse(_):
        raise RuntimeError("can't start new thread")

    prepare()
    monkeypatch.setattr(threading.Thread, "start", refuse)
    plan = solve(DISTRICT, limits=Limits(seconds=600))
    assert (plan.objective < DO_NOTHING, plan.notes) == (True, (MEMORY_NOTE,))


def test_another_error_is_not_passed_off_as_one(monkeypatch):
    def fail(*_):
        raise RuntimeError("a fault")

    prepare()
    monkeypatch.setattr("elp_engine.solvers.search.walk.Walk.anneal", fail)
    with pytest.raises(RuntimeError, match="a fault"):
        solve(DISTRICT, limits=Limits(work=1))


def test_without_travel_times_nothing_moves_and_nothing_is_claimed(monkeypatch):
    prepare()
    monkeypatch.setattr("elp_engine.network.Network.table", run_out)
    plan = solve(DISTRICT)
    assert (plan.objective, plan.vehicles, plan.lower_bound) == (DO_NOTHING, (), None)
    assert plan.stop_reason == "finished"
    assert "too little memory" in plan.notes[0]


def test_a_small_computer_gets_the_first_periods_of_a_plan(monkeypatch):
    prepare()
    monkeypatch.setattr(machine, "memory", lambda: 40_000)
    plan = solve(DISTRICT, "greedy", Limits(work=1))
    last_start = max(vehicle.stops[-2].depart for vehicle in plan.vehicles)
    assert last_start < 7
    assert f"only the next {last_start} periods" in plan.notes[0]
    with pytest.raises(UnsupportedError, match="Use the method auto"):
        solve(DISTRICT, "exact")


def test_the_opening_of_a_schedule_keeps_the_rules():
    for seed in range(60):
        run = Run(problem_of(random_scenario(seed)), Clock(Limits(work=1)))
        Annealing(run)
        for legs in range(len(run.best.cargo)):
            assert not opening_of(run.problem, run.best, legs)[0].faults(run.problem)


def test_a_first_plan_made_in_stretches_is_as_good(monkeypatch):
    problem, costs = problem_of(generate(Recipe(stops=30, vehicles=20, periods=100, seed=3))), []
    for bytes_at_once in 2**30, 1:
        monkeypatch.setattr("elp_engine.solvers.search.sketching._BYTES_AT_ONCE", bytes_at_once)
        run = Run(problem, Clock(Limits(work=1)))
        Annealing(run)
        assert not run.best.faults(problem)
        assert np.max(run.best.legs.depart) > 90
        costs.append(run.cost)
    assert costs[0] != costs[1] < 1.1 * costs[0]


@pytest.mark.skipif(sys.platform == "win32", reason="has no ulimit")
def test_a_cap_on_the_process_counts_as_the_computers_memory(monkeypatch):
    monkeypatch.setattr("resource.getrlimit", lambda _: (2**29, 2**29))
    assert (machine.memory(), machine.threads()) == (2**29, 1)


def test_address_space_that_is_only_reserved_counts_against_a_cap_alone(monkeypatch, tmp_path):
    gigabyte = 2**30
    (tmp_path / "statm").write_text(f"{5 * gigabyte // mmap.PAGESIZE} {gigabyte // mmap.PAGESIZE} 0")
    monkeypatch.setattr(machine, "_USAGE", tmp_path / "statm")
    monkeypatch.setattr(machine, "_installed", lambda: 4 * gigabyte)
    for cap, free in (sys.maxsize, 3 * gigabyte), (6 * gigabyte, gigabyte):
        monkeypatch.setattr(machine, "_cap", lambda cap=cap: cap)
        assert machine.free_memory() == free
