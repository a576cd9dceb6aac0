from collections import Counter
from dataclasses import replace

import pytest

from elp_engine.operations.shortfalls import find_shortfalls
from elp_engine.plan import ServiceRate, replay
from elp_engine.plan.outcome import outcome_of
from elp_engine.scenario import Restriction, VehicleType
from elp_engine.solvers import Limits, solve
from tests.builders import TRUCK, WATER, hospital, injured, node, road, scenario, vehicles, water
from tests.plans import call, driven, orders
from tests.strategies import random_scenario

BOAT = VehicleType(id="boat", capacity=500, carries=("water",), mode="water")


def reasons(given, *itineraries, **fields):
    found = find_shortfalls(driven(given, *itineraries, **fields))
    return sorted((each.place.id, each.amount, each.reason) for each in found)


def delivery(**fields):
    usual = {
        "arcs": [road("D", "A")],
        "fleet": [vehicles("truck", "D")],
        "supplies": [water("D", 100)],
        "demands": [water("A", 100)],
    }
    return scenario(**usual | fields)


def closed(source, target, **span):
    return road(source, target, restrictions=[Restriction(**span)])


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({}, "unplanned"),
        ({"supplies": []}, "no-stock"),
        ({"nodes": [node("D", out_of_service_from=1)]}, "no-stock"),
        ({"fleet": [vehicles("ambulance", "D")]}, "no-vehicle"),
        ({"fleet": [vehicles("truck", "D", period=9)]}, "no-vehicle"),
        ({"commodities": [replace(WATER, weight=1001)]}, "no-vehicle"),
        ({"commodities": [replace(WATER, priority=0)]}, "no-priority"),
        ({"arcs": [road("D", "A", closed=True)]}, "no-way"),
        ({"arcs": [road("A", "D", one_way=True)]}, "no-way"),
        ({"arcs": [closed("D", "A")]}, "no-way"),
        ({"arcs": [closed("D", "A", last_period=2)]}, "unplanned"),
        ({"arcs": [closed("D", "A", last_period=3)]}, "too-far"),
        ({"arcs": [road("D", "A", 180)]}, "unplanned"),
        ({"arcs": [road("D", "A", 181)]}, "too-far"),
        ({"arcs": [road("D", "A", 120)], "fleet": [vehicles("truck", "A")]}, "too-far"),
        ({"arcs": [road("D", "A", 120)], "fleet": [vehicles("truck", "D", last_period=2)]}, "too-far"),
        ({"supplies": [water("D", 100, period=4)]}, "too-far"),
    ],
)
def test_goods_that_never_come(fields, reason):
    assert reasons(delivery(**fields)) == [("A", 100, reason)]


@pytest.mark.parametrize(
    ("periods", "boats", "reason"), [(3, 1, "unplanned"), (2, 1, "too-far"), (3, 0, "no-way")]
)
def test_a_handover_counts_as_a_way(periods, boats, reason):
    given = delivery(
        periods=periods,
        vehicle_types=[TRUCK, BOAT],
        arcs=[road("D", "Port"), road("Port", "A", mode="water")],
        fleet=[vehicles("truck", "D"), vehicles("boat", "Port", boats)],
    )
    assert reasons(given) == [("A", 100, reason)]


def test_roads_that_are_never_open_together_still_make_a_way():
    arcs = [closed("D", "M", first_period=2), closed("M", "A", last_period=2)]
    assert reasons(delivery(arcs=arcs)) == [("A", 100, "unplanned")]


def trip(amount):
    return orders("truck", call("D", 1, load={"water": amount}), call("A", 2, unload={"water": amount}))


def test_the_stock_runs_out_only_when_none_is_left_within_reach():
    given = delivery(supplies=[water("D", 60)])
    assert reasons(given, trip(60)) == [("A", 40, "stock-runs-out")]
    late = delivery(supplies=[water("D", 60), water("D", 500, period=4)])
    assert reasons(late, trip(60)) == [("A", 40, "stock-runs-out")]


def test_vehicles_are_blamed_only_for_the_stock_that_was_left():
    given = delivery(supplies=[water("D", 60)])
    lack, busy = find_shortfalls(driven(given, trip(50)))
    assert (lack.amount, lack.reason, lack.is_proven, lack.ceiling) == (
        40,
        "too-little-stock",
        True,
        (60, 100),
    )
    assert (busy.amount, busy.reason, busy.is_proven, busy.busy) == (10, "busy", False, ("truck-1",))


def test_places_share_a_lack_in_proportion():
    given = delivery(arcs=[road("D", "A"), road("D", "B")], demands=[water("A", 100), water("B", 300)])
    lacks = [(place, amount) for place, amount, reason in reasons(given) if reason == "too-little-stock"]
    assert lacks == [("A", 75), ("B", 225)]


def rescue(**fields):
    usual = {"nodes": [hospital("H", 1)], "arcs": [road("A", "H")], "fleet": [vehicles("ambulance", "A")]}
    return scenario(**usual | fields)


def test_casualties_at_one_place_can_wait_for_different_reasons():
    given = rescue(casualties=[injured("A", 2), injured("A", 3, period=4)])
    assert reasons(given) == [("A", 2, "unplanned"), ("A", 3, "too-far")]


def test_a_road_that_closed_before_they_were_found_is_no_way():
    given = rescue(arcs=[closed("A", "H", first_period=2)], casualties=[injured("A", 2, period=2)])
    assert reasons(given) == [("A", 2, "no-way")]


def test_no_hospital_once_it_is_out_of_service():
    given = rescue(nodes=[hospital("H", 1, out_of_service_from=2)], casualties=[injured("A", 2, period=2)])
    assert reasons(given) == [("A", 2, "no-hospital")]


def test_hospitals_are_full_only_if_none_within_reach_has_room():
    casualties = [injured("H", 5), injured("A", 2)]
    assert reasons(rescue(casualties=casualties)) == [("A", 2, "hospitals-full"), ("H", 1, "hospitals-full")]
    roomy = rescue(
        nodes=[hospital("H", 1), hospital("G", 1)],
        arcs=[road("A", "H"), road("A", "G")],
        casualties=casualties,
    )
    assert reasons(roomy) == [("A", 2, "unplanned"), ("H", 1, "unplanned")]


def test_a_site_that_could_have_opened_is_not_called_out_of_reach():
    given = rescue(
        nodes=[hospital("H", 1), node("A", candidate_site=True)],
        arcs=[],
        casualties=[injured("A", 2)],
        reallocate_service=True,
    )
    rates = [ServiceRate(node="H", casualty_class="heavy", rate=1)]
    assert reasons(given, service_rates=rates) == [("A", 2, "capacity-elsewhere")]


@pytest.mark.parametrize("seed", range(40))
def test_shortfalls_add_up_and_no_plan_does_what_is_called_impossible(seed):
    given = random_scenario(seed)
    good = replay(given, solve(given, "greedy", Limits(work=3)))
    idle = driven(given, service_rates=good.plan.service_rates, caution=given.caution)
    outcome, left = outcome_of(good), Counter()
    for each in find_shortfalls(good):
        left[each.item] += each.amount
    undone = {c.item: c.found - sum(c.treated_from) for c in outcome.care}
    assert left == +Counter(undone | {r.item: r.needed - r.met for r in outcome.relief})

    impossible = Counter()
    for each in find_shortfalls(idle):
        if each.reason in ("no-stock", "no-hospital", "no-vehicle", "no-way", "too-far"):
            impossible[each.item.id, each.place.id] += each.amount
    for (item, place), amount in impossible.items():
        index, stop = good.ledgers.item_index[item], good.ledgers.stop_index[place]
        assert (good.unmet if index < len(given.commodities) else good.stock)[index, stop, -1] >= amount
