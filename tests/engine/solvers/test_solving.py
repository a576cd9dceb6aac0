import threading
from dataclasses import replace
from pathlib import Path

import pytest

from elp_engine import InputError
from elp_engine.plan import load_scenario, replay
from elp_engine.scenario import VehicleType
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers import Limits, solve
from tests.builders import TRUCK, road, scenario, vehicles, water

SCENARIOS = Path(__file__).parents[2] / "scenarios"
PROVINCE = generate(Recipe(stops=30, vehicles=20, periods=16, seed=3))
OPTIMA = {
    "compartments": 240,
    "cut-off": 210,
    "handling": 200,
    "handover": 300,
    "late-arrivals": 340,
    "on-the-spot": 80,
    "one-way": 120,
    "packing": 300,
    "queue": 220,
    "short-roads": 100,
    "siting": 160,
    "stock-ahead": 0,
}


@pytest.mark.parametrize(("rule", "optimum"), OPTIMA.items())
def test_auto_stops_early_with_a_proof(rule, optimum):
    plan = solve(load_scenario(SCENARIOS / f"rule-{rule}.elp"), limits=Limits(seconds=600))
    assert (plan.objective, plan.lower_bound, plan.stop_reason) == (optimum, optimum, "optimal")


def test_a_seed_and_a_work_limit_repeat_the_plan_on_any_number_of_cores():
    first, second, other = (
        solve(PROVINCE, limits=Limits(work=3, threads=threads), seed=seed)
        for threads, seed in ((1, 7), (4, 7), (1, 8))
    )
    assert (first.vehicles, first.lower_bound) == (second.vehicles, second.lower_bound)
    assert first.vehicles != other.vehicles


def test_no_time_at_all_still_gives_a_valid_plan():
    plan = solve(PROVINCE, limits=Limits(seconds=0))
    assert replay(PROVINCE, plan).violations == ()
    assert (plan.lower_bound, plan.stop_reason) == (None, "time-limit")


def test_stop_keeps_the_best_plan_that_was_reported():
    stop, reported = threading.Event(), []

    def watch(progress):
        reported.append(progress.objective)
        if progress.objective < reported[0]:
            stop.set()

    plan = solve(PROVINCE, limits=Limits(seconds=600), on_progress=watch, stop=stop)
    assert plan.stop_reason == "stopped"
    assert plan.objective <= min(reported) < reported[0]


def test_a_warm_start_is_never_lost_and_a_broken_one_is_named():
    good = solve(PROVINCE, limits=Limits(work=5))
    assert solve(PROVINCE, "greedy", Limits(work=1), warm_start=good).objective <= good.objective
    other = solve(replace(PROVINCE, supplies=()), "greedy", Limits(work=1), warm_start=good)
    assert "could not be used" in other.notes[0]


def test_the_search_finds_a_relay_by_sea_that_no_one_vehicle_gains_from():
    mainland = [road(f"M{n}", f"M{n + 1}", 20) for n in range(40)]
    given = scenario(
        12,
        arcs=[*mainland, road("M12", "Isle", mode="water")],
        vehicle_types=[TRUCK, VehicleType(id="boat", capacity=1000, carries=("water",), mode="water")],
        fleet=[vehicles("truck", "M0"), vehicles("boat", "M12")],
        supplies=[water("M0", 100)],
        demands=[water("Isle", 100), water("M1", 1)],
    )
    # Four periods to the port and one more by boat; M1 gets its unit in passing or never.
    assert solve(given, limits=Limits(work=5)).objective <= 5 * 100 + 12


@pytest.mark.parametrize("limits", [{}, {"seconds": -1}, {"seconds": float("nan")}, {"work": 0}])
def test_limits_must_make_sense(limits):
    with pytest.raises(InputError):
        Limits(**limits)
