from dataclasses import replace
from pathlib import Path

import pytest

from elp_engine.plan import load_scenario
from elp_engine.problem.build import problem_of
from elp_engine.solvers.bounds import improve_bound, quick_bound, relaxation, strong
from tests.builders import hospital, injured, node, road, scenario, vehicles, water
from tests.optima import run_of, solved_at_random

SCENARIOS = Path(__file__).parents[2] / "scenarios"


def strong_bound(problem):
    """The run is given no plan to stop at, so a bound that went too far would show."""
    run = run_of(problem, work=1)
    run.cost = 1e18
    improve_bound(run, 0)
    return run.bound


@pytest.mark.parametrize("seed", range(80))
def test_no_bound_passes_a_proven_optimum(seed, monkeypatch):
    optimum = solved_at_random(seed)
    bounds = [quick_bound(optimum.problem), strong_bound(optimum.problem)]
    monkeypatch.setattr(strong, "_MOST_CHARTED", -1)
    bounds.append(strong_bound(optimum.problem))
    assert max(bounds) <= optimum.cost + 1e-9


def test_the_quick_bound_counts_the_drive_the_stock_and_the_urgency():
    """The truck is at the depot in period 2 and at either village in 3, with 10 of the 16 that they need."""
    given = scenario(
        nodes=[node("Urgent", priority_factor=3)],
        arcs=[road("Yard", "Depot"), road("Depot", "Urgent"), road("Depot", "Other")],
        fleet=[vehicles("truck", "Yard")],
        supplies=[water("Depot", 10)],
        demands=[water("Urgent", 8), water("Other", 8)],
    )
    assert quick_bound(problem_of(given)) == 2 * (8 * 3 + 8) + 2 * 6


def test_the_quick_bound_counts_the_fetching_and_the_queue():
    """Three casualties lie at double weight for a period, ride for one, and are treated one by one."""
    given = scenario(
        periods=6,
        nodes=[hospital("H", 1), node("V", priority_factor=2)],
        arcs=[road("H", "V")],
        fleet=[vehicles("ambulance", "H", 2)],
        casualties=[injured("V", 3)],
    )
    assert quick_bound(problem_of(given)) == 20 * (3 * 2 + 3 + 2 + 1)


def test_the_quick_bound_proves_that_a_cut_off_place_is_past_help():
    assert quick_bound(problem_of(load_scenario(SCENARIOS / "rule-cut-off.elp"))) == 210


@pytest.mark.parametrize(("far_side", "supply", "demand"), [("villages", 20, 10), ("depots", 10, 20)])
def test_half_a_truck_does_not_do_the_work_of_a_whole_one(far_side, supply, demand):
    """A truck with room to spare has time for one of two errands, which saves 10 in the last period."""
    one, two = ["Hub"], ["Left", "Right"]
    depots, villages = (one, two) if far_side == "villages" else (two, one)
    periods = 2 if far_side == "villages" else 3
    given = scenario(
        periods=periods,
        arcs=[road("Hub", "Left"), road("Hub", "Right")],
        fleet=[vehicles("truck", "Hub")],
        supplies=[water(place, supply) for place in depots],
        demands=[water(place, demand) for place in villages],
    )
    assert quick_bound(problem_of(given)) == 20 * periods - 20
    assert strong_bound(problem_of(given)) == 20 * periods - 10


def test_the_strong_bound_comes_within_two_per_cent_on_a_small_grid():
    assert 0.98 * 2426 < strong_bound(problem_of(load_scenario(SCENARIOS / "small-01.elp"))) <= 2426


def test_the_bound_holds_when_the_slots_for_fares_run_out(monkeypatch):
    problem = problem_of(load_scenario(SCENARIOS / "small-01.elp"))
    unhindered = strong_bound(problem)
    monkeypatch.setattr("elp_engine.solvers.bounds.market._MOST_FARES_EACH", 1)
    assert quick_bound(problem) < strong_bound(problem) < unhindered


def test_a_web_that_is_too_large_is_left_alone(monkeypatch):
    monkeypatch.setattr(relaxation, "_MOST_LEGS", 5)
    assert strong_bound(problem_of(load_scenario(SCENARIOS / "small-01.elp"))) is None


@pytest.mark.parametrize("missing", ["fleet", "supplies", "demands", "arcs"])
def test_with_nothing_to_be_done_both_bounds_are_the_cost_of_doing_nothing(missing):
    whole = scenario(
        arcs=[road("D", "V")],
        fleet=[vehicles("truck", "D")],
        supplies=[water("D", 5)],
        demands=[water("V", 5)],
    )
    problem = problem_of(replace(whole, **{missing: ()}))
    assert quick_bound(problem) == strong_bound(problem) == (0 if missing == "demands" else 20)
