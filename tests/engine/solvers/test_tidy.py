import random
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import elp_engine.scenario as model
from elp_engine.problem.build import problem_of
from elp_engine.solvers.schedule import Legs, Schedule
from elp_engine.solvers.tidy import tidy, tidy_changes
from tests.builders import hospital, injured, node, road, scenario, vehicles, water
from tests.strategies import random_scenario

A, B, C = range(3)
WATER, HEAVY = range(2)
LINE = [road("A", "B", 30), road("B", "C", 30)]


def village(**fields):
    """A, B and C in a line, each one period from the others."""
    defaults = {"periods": 5, "nodes": [node("A"), node("B"), node("C")], "arcs": LINE}
    return problem_of(scenario(**defaults | fields))


def drive(problem, item, *legs):
    """From rows of vehicle, origin, departure, destination and load."""
    cargo = np.zeros((len(legs), problem.items), dtype=np.int64)
    cargo[:, item] = [leg[4] for leg in legs]
    rows = Legs.from_rows([(*leg[:4], leg[2] + 1) for leg in legs])
    schedule = Schedule.of(rows, cargo, Schedule.idle(problem).allotment)
    assert not schedule.faults(problem)
    return schedule


def rows(schedule):
    return list(map(tuple, np.column_stack([*schedule.legs[:4], schedule.cargo.sum(axis=1)]).tolist()))


def test_goods_that_nobody_gets_stay_at_the_depot():
    problem = village(fleet=[vehicles("truck", "A")], supplies=[water("A", 90)], demands=[water("B", 30)])
    wasteful = drive(problem, WATER, (0, A, 0, B, 90), (0, B, 1, C, 50), (0, C, 2, A, 0))
    assert rows(tidy(problem, wasteful)) == [(0, A, 0, B, 30)]


def test_two_depots_do_not_swap_their_stock():
    problem = village(
        fleet=[vehicles("truck", "A"), vehicles("truck", "B")],
        supplies=[water("A", 40), water("B", 40)],
        demands=[water("A", 40, period=3), water("B", 40, period=3)],
    )
    assert rows(tidy(problem, drive(problem, WATER, (0, A, 0, B, 40), (1, B, 0, A, 40)))) == []


def test_a_casualty_is_not_driven_to_be_treated_no_sooner():
    problem = village(
        nodes=[hospital("A", 1), hospital("B", 1), node("C")],
        fleet=[vehicles("ambulance", "A")],
        casualties=[injured("A", 2)],
    )
    assert rows(tidy(problem, drive(problem, HEAVY, (0, A, 0, B, 1)))) == []


def test_a_stop_where_the_load_only_passes_through_is_dropped():
    problem = village(fleet=[vehicles("truck", "A")], supplies=[water("A", 50)], demands=[water("C", 50)])
    tidied = tidy(problem, drive(problem, WATER, (0, A, 0, B, 50), (0, B, 2, C, 50)))
    assert rows(tidied) == [(0, A, 0, C, 50)]


def test_the_rest_of_a_load_stays_aboard():
    problem = village(
        fleet=[vehicles("truck", "A")], supplies=[water("A", 50)], demands=[water("B", 20), water("C", 30)]
    )
    tidied = tidy(problem, drive(problem, WATER, (0, A, 0, B, 50), (0, B, 2, C, 30)))
    assert tidied.unloaded[:, WATER].tolist() == [20, 30]
    assert tidied.loaded[:, WATER].tolist() == [50, 0]


def test_an_empty_round_trip_becomes_a_wait():
    problem = village(fleet=[vehicles("truck", "A")], supplies=[water("A", 9, 3)], demands=[water("C", 9)])
    wasteful = drive(problem, WATER, (0, A, 0, B, 0), (0, B, 1, A, 0), (0, A, 2, C, 9))
    assert rows(tidy(problem, wasteful)) == [(0, A, 2, C, 9)]


def test_a_stop_stays_where_it_is_the_only_way_between_two_closures():
    arcs = [
        road("A", "B", restrictions=[model.Restriction(first_period=2)]),
        road("B", "C", restrictions=[model.Restriction(first_period=1, last_period=3)]),
    ]
    problem = village(
        arcs=arcs, fleet=[vehicles("truck", "A")], supplies=[water("A", 9)], demands=[water("C", 9)]
    )
    legs = [(0, A, 0, B, 9), (0, B, 3, C, 9)]
    assert rows(tidy(problem, drive(problem, WATER, *legs))) == legs


@pytest.mark.parametrize(("each", "loads"), [(30, [90]), (60, [80, 100]), (70, [70, 70, 70])])
def test_trucks_are_parked_when_the_others_have_room(each, loads):
    problem = village(
        fleet=[vehicles("truck", "A", 3)], supplies=[water("A", 3 * each)], demands=[water("B", 3 * each)]
    )
    tidied = tidy(problem, drive(problem, WATER, *[(truck, A, 0, B, each) for truck in range(3)]))
    assert sorted(tidied.cargo[:, WATER]) == loads


def test_a_casualty_stays_in_an_ambulance_that_is_going_there_anyway():
    problem = village(
        nodes=[node("A"), node("B"), hospital("C", 2)],
        fleet=[vehicles("ambulance", "A"), vehicles("ambulance", "B")],
        casualties=[injured("A", 1)],
    )
    tidied = tidy(problem, drive(problem, HEAVY, (0, A, 0, B, 1), (0, B, 1, C, 0), (1, B, 1, C, 1)))
    assert rows(tidied) == [(0, A, 0, C, 1)]


def test_a_casualty_who_is_never_treated_still_leaves_an_urgent_place():
    problem = village(
        nodes=[node("A", priority_factor=3), node("B"), node("C")],
        fleet=[vehicles("ambulance", "A")],
        casualties=[injured("A", 2)],
    )
    assert rows(tidy(problem, drive(problem, HEAVY, (0, A, 0, B, 2)))) == [(0, A, 0, B, 2)]


def test_only_the_service_rate_that_treats_someone_is_moved():
    problem = village(
        nodes=[hospital("A", 9), node("B", candidate_site=True), node("C", candidate_site=True)],
        casualties=[injured("B", 2)],
        reallocate_service=True,
    )
    spread = replace(Schedule.idle(problem), allotment=np.array([[0, 0, 0], [1, 5, 3]]))
    assert tidy(problem, spread).allotment[HEAVY].tolist() == [7, 2, 0]


def test_standing_orders_are_left_as_they_are():
    problem = village(fleet=[vehicles("truck", "A", 2)], supplies=[water("A", 90)], demands=[water("B", 30)])
    standing = drive(problem, WATER, (0, A, 0, C, 20))
    changed = drive(problem, WATER, (0, A, 0, C, 20), (1, A, 0, B, 70))
    assert rows(tidy_changes(problem, changed, standing)) == [(0, A, 0, C, 20), (1, A, 0, B, 30)]


def aimless_schedule(problem, draw):
    """Vehicles that wander, with whatever loads the rules happen to allow."""
    legs = []
    for vehicle, (kind, stop, period, last) in enumerate(zip(*problem.fleet, strict=True)):
        for depart in range(period, last):
            goal = draw.randrange(problem.stops)
            arrive = depart + problem.travel[problem.table[kind, depart], stop, goal]
            if depart >= period and arrive <= last:
                legs.append((vehicle, stop, depart, goal, arrive))
                stop, period = goal, arrive
    cargo, allotment = np.zeros((len(legs), problem.items), np.int64), Schedule.idle(problem).allotment.copy()
    schedule = Schedule.of(Legs.from_rows(legs), cargo, allotment)
    for _ in range(4 * len(legs)):
        first, item, amount = draw.randrange(len(legs)), draw.randrange(problem.items), draw.randint(1, 2)
        more = replace(schedule, cargo=schedule.cargo.copy())
        more.cargo[first : first + draw.randint(1, 2), item] += amount
        schedule = schedule if more.faults(problem) else more
    return schedule


@given(st.integers(0, 2**32), st.booleans())
@settings(max_examples=120, deadline=None, derandomize=True)
def test_tidying_keeps_the_rules_and_the_cost(seed, conditions):
    problem, draw = problem_of(random_scenario(seed, conditions)), random.Random(seed)
    aimless = aimless_schedule(problem, draw)
    left_alone = {0} if draw.random() < 0.3 else set()
    tidied = tidy(problem, aimless, left_alone)
    assert not tidied.faults(problem)
    assert tidied.cost(problem) <= aimless.cost(problem) + 1e-9
    assert not tidied.changed_from(aimless) & left_alone
    legs = tidied.legs
    goes_on = np.diff(legs.vehicle, append=-1) == 0
    next_load = np.roll(tidied.loaded, -1, axis=0) * goes_on[:, None]
    at_once = np.roll(legs.depart, -1) == legs.arrive
    assert not np.minimum(tidied.unloaded, next_load)[at_once].any()
    if not conditions and not left_alone:
        assert (tidied.unloaded + next_load).any(axis=1).all()
        for leg, item in np.argwhere(tidied.loaded * (tidied.unloaded > 0)):
            less = replace(tidied, cargo=tidied.cargo.copy())
            less.cargo[leg, item] -= 1
            assert less.faults(problem) or less.cost(problem) > tidied.cost(problem)
