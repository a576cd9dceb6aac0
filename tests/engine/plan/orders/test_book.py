from collections import Counter
from dataclasses import replace

from hypothesis import given, settings

from elp_engine.plan import HandOut, Treatment, replay
from elp_engine.plan.orders import Handover, Orders
from elp_engine.scenario import VehicleReport
from elp_engine.solvers import Limits, solve
from tests.builders import hospital, injured, road, scenario, vehicles, water
from tests.order_cases import breakdown_plan, driven, island_plan, stop
from tests.strategies import scenarios


def test_handling_comes_first_and_the_slack_is_spent_at_the_destination():
    calls = Orders(island_plan()).calls("truck-1")
    assert [(call.expected, call.due, call.loads_at, call.leaves) for call in calls] == [
        (0, 0, 0, 15),
        (35, 60, 180, 195),
        (200, 240, 240, None),
    ]


def test_both_sides_of_a_handover_name_each_other_and_the_rest_stays():
    orders = Orders(island_plan())
    (brought,) = orders.calls("truck-1")[1].unload
    (taken,) = orders.calls("boat-1")[0].load
    assert (brought.handovers, brought.local) == ((Handover("boat-1", 50, 60),), 30)
    assert (taken.handovers, taken.local) == ((Handover("truck-1", 50, 60),), 0)


def test_casualties_are_followed_through_a_handover_to_their_hospital():
    (people,) = Orders(island_plan()).calls("boat-1")[1].load
    assert [(d.number, d.place.id, d.final.id, d.amount) for d in people.destinations] == [
        (3, "Port", "Clinic", 2)
    ]


def test_no_handover_is_ordered_where_the_places_own_stock_serves():
    town = scenario(
        arcs=[road("A", "B"), road("B", "C")],
        fleet=[vehicles("truck", "A"), vehicles("truck", "B")],
        supplies=[water("A", 10), water("B", 6)],
        demands=[water("B", 8, period=3), water("C", 8)],
    )
    routes = {
        "truck-1": [stop("A", 1, load={"water": 10}), stop("B", 2, unload={"water": 10})],
        "truck-2": [stop("B", 1, 2, load={"water": 8}), stop("C", 3, unload={"water": 8})],
    }
    given_out = [HandOut(node=place, commodity="water", period=3, quantity=8) for place in "BC"]
    (taken,) = Orders(driven(town, routes, handed_out=given_out)).calls("truck-2")[0].load
    assert (taken.handovers, taken.local) == ((Handover("truck-1", 2, 60),), 6)


def test_casualties_in_transit_go_on_before_those_who_are_waiting_there():
    valley = scenario(
        nodes=[hospital("H", 1)],
        arcs=[road("A", "B"), road("B", "H")],
        fleet=[vehicles("ambulance", "A"), vehicles("ambulance", "B")],
        casualties=[injured("A", 1), injured("B", 1)],
        no_wait=True,
    )
    routes = {
        "ambulance-1": [stop("A", 1, load={"heavy": 1}), stop("B", 2, unload={"heavy": 1})],
        "ambulance-2": [stop("B", 1, 2, load={"heavy": 1}), stop("H", 3, unload={"heavy": 1})],
    }
    treated = [Treatment(node="H", casualty_class="heavy", period=3, count=1)]
    (people,) = Orders(driven(valley, routes, treated=treated)).calls("ambulance-1")[0].load
    assert [each.final.id for each in people.destinations] == ["H"]


def test_a_second_call_at_the_same_place_is_a_pause_with_no_way_and_no_leaving():
    town = scenario(arcs=[road("A", "B")], fleet=[vehicles("truck", "A")], supplies=[water("A", 5)])
    routes = {"truck-1": [stop("A", 1, load={"water": 5}), stop("A", 2, unload={"water": 5}), stop("B", 3)]}
    calls = Orders(driven(town, routes)).calls("truck-1")
    assert [(call.is_pause, call.leg is None, call.leaves) for call in calls] == [
        (False, True, None),
        (True, True, 60),
        (False, False, None),
    ]


def test_a_load_is_followed_through_a_report_that_ends_its_leg_in_the_same_period():
    town = scenario(
        arcs=[road("A", "B"), road("B", "C")],
        fleet=[vehicles("truck", "A"), vehicles("truck", "B")],
        supplies=[water("B", 5)],
        vehicle_reports=[VehicleReport(vehicle="truck-2", node="A", period=2, broken_down=True)],
    )
    routes = {
        "truck-1": [stop("A", 1, 2, load={"water": 5}), stop("B", 3, unload={"water": 5})],
        "truck-2": [stop("B", 1, 2, load={"water": 5}), stop("A", 2, unload={"water": 5})],
    }
    assert Orders(driven(town, routes)).calls("truck-1")[0].load[0].handovers == (Handover("truck-2", 5, 60),)


def test_a_replan_tells_what_is_done_from_what_is_ahead():
    orders = Orders(island_plan(replanned_at=3))
    assert [(call.has_unloaded, call.has_left) for call in orders.calls("truck-1")] == [
        (True, True),
        (True, False),
        (False, False),
    ]


def test_nothing_is_ahead_of_a_vehicle_that_has_broken_down():
    boat = Orders(breakdown_plan()).of_vehicle("boat-1")
    assert (boat.ahead, boat.breakdown.number, boat.breakdown.is_pause) == ((), 3, False)


def test_a_broken_plan_still_gets_orders():
    valid = island_plan()
    orders = Orders(replay(replace(valid.scenario, supplies=(), arcs=()), valid.plan))
    assert [(call.leg, len(call.unload)) for call in orders.calls("truck-1")] == [
        (None, 0),
        (None, 1),
        (None, 1),
    ]


@settings(max_examples=40, deadline=None, derandomize=True)
@given(scenarios())
def test_every_unit_of_a_solved_plan_is_accounted_for(anything):
    result = replay(anything, solve(anything, "greedy", Limits(work=1)))
    orders = Orders(result)
    passed, taken = Counter(), Counter()
    for name in orders.vehicles:
        dropped = Counter()
        for call in orders.calls(name):
            for part in call.load:
                assert sum(each.amount for each in part.destinations) == part.amount
                for each in part.destinations:
                    dropped[each.number, part.item.id] += each.amount
                for other in part.handovers:
                    assert other.minute <= call.loads_at
                    taken[other.vehicle, name, call.place.id, part.item.id] += other.amount
            for part in call.unload:
                assert dropped[call.number, part.item.id] == part.amount
                for other in part.handovers:
                    passed[name, other.vehicle, call.place.id, part.item.id] += other.amount
    assert passed == taken
    sites = [orders.of_site(place) for place in orders.sites]
    assert sum(p.amount for s in sites for v in s.arrivals for p in v.call.unload) == result.unloaded.sum()
    assert sum(p.amount for s in sites for v in s.departures for p in v.call.load) == result.loaded.sum()
