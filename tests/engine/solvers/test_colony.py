from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

from elp_engine.plan.files import load_scenario
from elp_engine.problem.build import problem_of
from elp_engine.solvers import Limits, solve
from elp_engine.solvers.colony import strong
from elp_engine.solvers.colony.classic import first_trails, looking_ahead
from elp_engine.solvers.colony.dispatch import Dispatcher
from elp_engine.solvers.colony.trails import Trails
from elp_engine.solvers.colony.walking import DESTINATION, walk
from elp_engine.solvers.colony.ways import MOST_WAYS, find_ways
from elp_engine.solvers.run import Clock, Run, StandingOrders
from elp_engine.solvers.schedule import Legs, Schedule
from tests.builders import hospital, node, road, scenario, vehicles, water
from tests.strategies import scenarios

SCENARIOS = Path(__file__).parents[2] / "scenarios"


def run_of(given_scenario):
    return Run(problem_of(given_scenario), Clock(Limits(work=1)))


def ways_of(run):
    return find_ways(run, MOST_WAYS, np.random.default_rng(0))


def line(**fields):
    nodes, arcs = [node(name) for name in "ABC"], [road("A", "B"), road("B", "C")]
    return run_of(scenario(nodes=nodes, arcs=arcs, **{"fleet": [vehicles("truck", "A")]} | fields))


def test_ants_step_only_to_adjacent_stops():
    assert [sorted(row) for row in ways_of(line())[1].tolist()] == [[-1, 0, 1], [0, 1, 2], [-1, 1, 2]]


def test_in_a_town_the_ways_are_few_and_include_the_hospital():
    nodes = [hospital("H", 1), *(node(f"S{number}") for number in range(99))]
    arcs = [road("H", place.id, 5) for place in nodes[1:]]
    ways = ways_of(run_of(scenario(nodes=nodes, arcs=arcs, fleet=[vehicles("ambulance", "H")])))[1]
    assert ways.shape == (100, MOST_WAYS)
    assert (ways == 0).any(axis=1).all()


def test_a_trail_starts_at_a_full_load_for_each_period_left():
    run = line()
    trails = first_trails(run.problem, ways_of(run))
    assert trails[0, :, 0, 1].tolist() == [300, 200, 100, 0]


def test_ants_take_each_way_in_proportion_to_its_trail():
    run = line(fleet=[vehicles("truck", "A", 2000)])
    trails = first_trails(run.problem, ways := ways_of(run))
    trails[0, 0, 0, :2] = 1, 3
    walks = walk(run.problem, ways, trails, np.random.default_rng(0))
    assert (walks[:, 0, DESTINATION] == 1).mean() == pytest.approx(0.75, abs=0.03)


def test_an_empty_step_is_worth_the_best_step_after_it():
    assert looking_ahead(np.array([[0, 5, 0, 2, 0]])).tolist() == [[5, 5, 2, 2, 0]]


def test_dispatch_hands_a_load_over_and_credits_both_vehicles():
    run = line(
        fleet=[vehicles("truck", "A"), vehicles("truck", "B")],
        supplies=[water("A", 150)],
        demands=[water("C", 150)],
    )
    walks = np.full((2, 4, 4), -1)
    walks[0, 0], walks[1, 1] = (0, 1, 1, 1), (1, 1, 2, 2)
    solution = Dispatcher(run).load(walks, run.best.allotment)
    assert solution.schedule.cargo[:, 0].tolist() == [100, 100]
    assert solution.cost == 150 * 4 - 100 * 2
    assert solution.utility.tolist() == [[200, 0, 0, 0], [0, 200, 0, 0]]


@given(scenarios())
@settings(max_examples=150, deadline=None, derandomize=True)
def test_any_walks_are_loaded_within_the_rules(given_scenario):
    run = run_of(given_scenario)
    problem, ways = run.problem, ways_of(run)
    walks = walk(problem, ways, first_trails(problem, ways), np.random.default_rng(1))
    solution = Dispatcher(run).load(walks, Schedule.idle(problem).allotment)
    assert not solution.schedule.faults(problem)
    assert solution.schedule.cost(problem) <= solution.cost + 1e-9


@pytest.mark.parametrize(("name", "optimum"), [("handover", 300), ("packing", 300), ("siting", 160)])
@pytest.mark.parametrize("method", ["aco-classic", "aco"])
def test_the_colonies_find_optima_that_were_worked_out_on_paper(method, name, optimum):
    assert solve(load_scenario(SCENARIOS / f"rule-{name}.elp"), method, Limits(work=30)).objective == optimum


def test_the_classic_colony_stops_when_its_elite_has_settled():
    plan = solve(load_scenario(SCENARIOS / "rule-queue.elp"), "aco-classic", Limits(work=10_000))
    assert plan.stop_reason == "finished"


def empty_drive(problem, *legs):
    cargo = np.zeros((len(legs), problem.items), dtype=np.int64)
    return Schedule.of(Legs.from_rows(legs), cargo, Schedule.idle(problem).allotment)


def test_ants_follow_fresh_trails_more_often_than_evaporated_ones():
    problem, rng = line().problem, np.random.default_rng(0)
    trails = Trails(problem)
    trails.lay(empty_drive(problem, (0, 0, 0, 1, 1)), 1)
    trails.lay(empty_drive(problem, (0, 0, 1, 2, 3)), 0.75)
    destinations = [trails.walk(rng)[0, :2, DESTINATION].tolist() for _ in range(400)]
    assert destinations.count([0, 2]) + destinations.count([1, -1]) == 400
    assert destinations.count([0, 2]) == pytest.approx(300, abs=30)


def test_ants_use_a_trail_up_and_so_spread_out():
    problem, rng = line(fleet=[vehicles("truck", "A", 2)]).problem, np.random.default_rng(0)
    trails = Trails(problem)
    trails.lay(empty_drive(problem, (0, 0, 0, 1, 1), (1, 0, 0, 2, 2)), 1)
    assert sum(set(trails.walk(rng)[:, 0, DESTINATION]) == {1, 2} for _ in range(100)) > 90


def test_the_strong_colony_beats_the_plan_that_it_starts_from():
    small = load_scenario(SCENARIOS / "small-01.elp")
    assert solve(small, "aco", Limits(work=5)).objective < solve(small, "greedy", Limits(work=2)).objective


@pytest.mark.parametrize(("change_cost", "cost"), [(1, 10), (50, 20)])
def test_standing_orders_change_only_for_a_gain_that_is_worth_it(change_cost, cost):
    problem = line(supplies=[water("A", 10)], demands=[water("B", 10)]).problem
    late = empty_drive(problem, (0, 0, 1, 1, 2))
    late.cargo[0, 0] = 10
    run = Run(problem, Clock(Limits(work=3)), standing=StandingOrders(late, change_cost))
    strong.search(run)
    assert run.cost == cost
