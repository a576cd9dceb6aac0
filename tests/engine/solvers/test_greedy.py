from elp_engine.solvers import Limits, solve
from tests.builders import hospital, injured, node, road, scenario, vehicles, water


def greedy(**fields):
    return solve(scenario(**fields), "greedy", Limits(work=9))


def calls(plan):
    return [[(stop.node, stop.arrive) for stop in vehicle.stops] for vehicle in plan.vehicles]


def test_a_village_on_the_way_is_served_too():
    plan = greedy(
        arcs=[road("A", "B"), road("B", "C"), road("C", "D")],
        fleet=[vehicles("truck", "A")],
        supplies=[water("A", 100)],
        demands=[water("B", 10), water("C", 20), water("D", 70)],
    )
    assert calls(plan) == [[("A", 1), ("B", 2), ("C", 3), ("D", 4)]]
    assert plan.objective == 10 * 1 + 20 * 2 + 70 * 3


def test_the_vehicle_that_does_the_most_good_gets_the_load():
    plan = greedy(
        arcs=[road("Far", "A"), road("A", "B")],
        fleet=[vehicles("truck", "Far"), vehicles("truck", "A")],
        supplies=[water("A", 50)],
        demands=[water("B", 50)],
    )
    assert calls(plan) == [[("A", 1), ("B", 2)]]


def test_a_long_queue_sends_casualties_to_the_farther_hospital():
    plan = greedy(
        periods=6,
        nodes=[hospital("Near", 1), hospital("Far", 2)],
        arcs=[road("A", "Near"), road("A", "Far", 120)],
        fleet=[vehicles("ambulance", "A")],
        casualties=[injured("A", 2), injured("Near", 4)],
    )
    assert calls(plan) == [[("A", 1), ("Far", 3)]]


def test_a_truck_waits_for_supplies_that_are_still_to_come():
    plan = greedy(
        arcs=[road("A", "B")],
        fleet=[vehicles("truck", "A")],
        supplies=[water("A", 5, 3)],
        demands=[water("B", 5)],
    )
    assert calls(plan) == [[("A", 1), ("B", 4)]]


def test_the_more_urgent_village_is_served():
    plan = greedy(
        nodes=[node("C", priority_factor=3)],
        arcs=[road("A", "B"), road("A", "C", 120)],
        fleet=[vehicles("truck", "A")],
        supplies=[water("A", 10)],
        demands=[water("B", 10), water("C", 10)],
    )
    assert calls(plan) == [[("A", 1), ("C", 3)]]


def test_a_field_hospital_opens_where_the_casualties_are():
    plan = greedy(
        nodes=[hospital("H", 2), node("A", candidate_site=True)],
        arcs=[road("A", "H")],
        casualties=[injured("A", 4)],
        reallocate_service=True,
    )
    assert plan.objective == 2 * 20
