"""Each field condition in a scenario whose optimum is worked out on paper, and every method on each."""

from dataclasses import replace

import pytest
from hypothesis import given, settings

from elp_engine import UnsupportedError
from elp_engine.plan import replay
from elp_engine.scenario import RateChange, Restriction, VehicleType, Zone
from elp_engine.solvers import Limits, solve
from elp_engine.solvers.methods import METHODS
from tests.builders import AMBULANCE, TRUCK, WATER, hospital, injured, node, road, scenario, vehicles, water
from tests.strategies import scenarios

BRIEFLY = Limits(work=3)
BOAT = VehicleType(id="boat", capacity=600, carries=("heavy",), mode="water")
HELICOPTER = VehicleType(id="helicopter", capacity=300, carries=("water",), mode="air")


def delivery(*restrictions, detour=(), **fields):
    """A truckload is needed an hour away. Unhindered, it goes unmet for one period of four: 100."""
    plain = {
        "nodes": [node("D"), node("A", 10)],
        "arcs": [road("D", "A", restrictions=restrictions), *detour],
        "fleet": [vehicles("truck", "D")],
        "supplies": [water("D", 200)],
        "demands": [water("A", 100)],
    }
    return scenario(**plain | fields)


def rescue(**near):
    """Two casualties, an hour from one hospital and two from another. Unhindered: 40."""
    return scenario(
        nodes=[hospital("Near", 9, **near), hospital("Far", 9)],
        arcs=[road("A", "Near"), road("A", "Far", 120)],
        fleet=[vehicles("ambulance", "A")],
        casualties=[injured("A", 2)],
    )


def crossing(boat_joins, no_wait):
    """An ambulance can bring two casualties to the port in period 2, and no later."""
    return scenario(
        5,
        nodes=[hospital("H", 9)],
        arcs=[road("A", "Port"), road("Port", "H", mode="water")],
        vehicle_types=[AMBULANCE, BOAT],
        fleet=[vehicles("ambulance", "A", last_period=2), vehicles("boat", "Port", period=boat_joins)],
        casualties=[injured("A", 2)],
        no_wait=no_wait,
    )


def siting(keeps=None, most_new_sites=None, **site):
    """With the whole rate at the site, two are treated in period 2 and two in period 4: 160."""
    return scenario(
        6,
        nodes=[hospital("H", 2, least_rates=keeps or {}), node("Site", candidate_site=True, **site)],
        arcs=[road("H", "Site", 180), road("Site", "A")],
        fleet=[vehicles("ambulance", "A")],
        casualties=[injured("A", 4)],
        reallocate_service=True,
        most_new_sites=most_new_sites,
    )


CASES = {
    "closed until period 3": (delivery(Restriction(last_period=2)), 3 * 100),
    "closed the other way": (delivery(Restriction(direction="backward")), 100),
    "closed, with a detour": (delivery(Restriction(), detour=[road("D", "B"), road("B", "A")]), 2 * 100),
    "slowed for a period": (delivery(Restriction(last_period=1, slowdown=2)), 2 * 100),
    "a zone that aircraft ignore": (
        delivery(
            zones=[Zone(id="flood", outline=[(4, -1), (6, -1), (5, 1)], last_period=2)],
            vehicle_types=[TRUCK, HELICOPTER],
            fleet=[vehicles("truck", "D"), vehicles("helicopter", "D")],
        ),
        100 + 70 + 70,
    ),
    "volume": (
        delivery(
            commodities=[replace(WATER, volume=0.5)], vehicle_types=[replace(TRUCK, volume_capacity=20)]
        ),
        100 + 60 + 60 + 20,
    ),
    "leaves before its second trip": (
        delivery(fleet=[vehicles("truck", "D", last_period=3)], demands=[water("A", 200)]),
        200 + 3 * 100,
    ),
    "priority of a place's demand": (
        delivery(
            nodes=[node("B", priority_factor=3)],
            detour=[road("D", "B")],
            demands=[water("A", 100), water("B", 100)],
        ),
        3 * 100 + 3 * 100,
    ),
    "priority of a place's casualties": (
        scenario(
            3,
            nodes=[hospital("H", 9), node("B", priority_factor=2)],
            arcs=[road("H", "A"), road("H", "B")],
            fleet=[vehicles("ambulance", "H")],
            casualties=[injured("A", 2), injured("B", 2)],
        ),
        3 * 40 + 2 * 40 + 40,
    ),
    "depot out of service": (
        delivery(nodes=[node("D", out_of_service_from=3)], demands=[water("A", 200)]),
        200 + 3 * 100,
    ),
    "hospital out of service": (rescue(out_of_service_from=2), 2 * 40),
    "a revised service rate": (
        rescue(rate_changes=[RateChange(period=2, service_rates={"heavy": 1})]),
        40 + 20,
    ),
    "caution": (
        delivery(supplies=[water("D", 200, low=1)], demands=[water("A", 100, high=103)], caution=0.5),
        102 + 3 * 2,
    ),
    "waiting at the port": (crossing(boat_joins=3, no_wait=False), 3 * 40),
    "no waiting at the port": (crossing(boat_joins=3, no_wait=True), 5 * 40),
    "a handover within the period": (crossing(boat_joins=2, no_wait=True), 2 * 40),
    "the most that a site takes": (siting(most_rates={"heavy": 1}), 20 * (1 + 2 + 3 + 4)),
    "the least that a hospital keeps": (siting(keeps={"heavy": 1}), 20 * (1 + 2 + 3 + 4)),
    "no new site": (siting(most_new_sites=0), 4 * 40 + 6 * 40),
    "time to open": (siting(opening_periods=2), 2 * 40 + 3 * 40),
}


def plans_by_method(given_scenario):
    """`exact-vehicle` alone may decline a scenario."""
    plans = {}
    for method in METHODS:
        try:
            plans[method] = solve(given_scenario, method, BRIEFLY)
        except UnsupportedError:
            assert method == "exact-vehicle"
    for plan in plans.values():
        assert replay(given_scenario, plan).violations == ()
    return plans


@pytest.mark.parametrize("name", CASES)
def test_the_optimum_on_paper(name):
    given_scenario, optimum = CASES[name]
    plans = plans_by_method(given_scenario)
    assert (plans["exact"].objective, plans["exact"].lower_bound) == (optimum, optimum)
    assert plans["auto"].objective == optimum
    assert min(plan.objective for plan in plans.values()) == optimum


@given(scenarios())
@settings(max_examples=25, deadline=None, derandomize=True)
def test_no_plan_of_any_method_beats_the_bound_of_any_other(drawn):
    plans = plans_by_method(drawn).values()
    assert max(plan.lower_bound or 0 for plan in plans) <= min(plan.objective for plan in plans) + 1e-6
