from dataclasses import replace

import pytest

from elp_engine.plan import HandOut, Plan, ServiceRate, Treatment, replay
from tests.builders import TRUCK, hospital, injured, node, road, scenario, vehicles, water
from tests.plans import call, driven, orders

TOWN = scenario(
    nodes=[node("D"), node("A"), hospital("H", 1), node("J", junction=True)],
    arcs=[road("D", "A"), road("A", "H"), road("H", "J")],
    fleet=[vehicles("truck", "D"), vehicles("ambulance", "A")],
    supplies=[water("D", 150)],
    demands=[water("A", 60), water("A", 60, period=3)],
    casualties=[injured("A", 3)],
)
DELIVERY = orders("truck", call("D", 1, load={"water": 100}), call("A", 2, unload={"water": 100}))
RESCUE = orders("ambulance", call("A", 1, load={"heavy": 2}), call("H", 2, unload={"heavy": 2}))


def broken_rules(*itineraries, given=TOWN, **fields):
    plan = Plan(objective=0, vehicles=itineraries, **fields)
    return {fault.rule for fault in replay(given, plan).violations} - {"objective"}


def trip(kind, start, end, arrive=2, **load):
    return orders(kind, call(start, 1, load=load), call(end, arrive, unload=load))


def test_the_ledgers_of_a_plan_worked_out_on_paper():
    result = driven(TOWN, DELIVERY, RESCUE)
    assert result.stock[0, :2].tolist() == [[50, 50, 50, 50], [0, 40, 0, 0]]
    assert result.unmet[0, 1].tolist() == [60, 0, 20, 20]
    assert result.stock[1, 1:].tolist() == [[1, 1, 1, 1], [0, 1, 0, 0]]
    assert result.aboard.tolist() == [[100, 0, 0, 0], [2, 0, 0, 0]]
    assert result.objective == 100 + 20 * (3 + 2 + 1 + 1)
    assert result.do_nothing == 360 + 240


@pytest.mark.parametrize(
    ("rule", "itineraries"),
    [
        ("unknown", [trip("truck", "D", "J", water=1)]),
        ("unknown", [trip("truck", "D", "A", sand=1)]),
        ("unknown", [trip("truck", "D", "A", arrive=5, water=1)]),
        ("unknown", [trip("tractor", "D", "A")]),
        ("fleet", [trip("truck", "A", "D")]),
        ("fleet", [trip("truck", "D", "A"), replace(trip("truck", "D", "A"), id="another")]),
        ("travel", [trip("truck", "D", "H", water=1)]),
        ("capacity", [trip("truck", "D", "A", water=101)]),
        ("load", [orders("truck", call("D", 1, load={"water": 1}), call("A", 2))]),
        ("load", [orders("truck", call("D", 1), call("A", 2, unload={"water": 1}))]),
        (
            "load",
            [
                orders(
                    "truck", call("D", 1), call("A", 2, load={"heavy": 1}), call("H", 3, unload={"heavy": 1})
                )
            ],
        ),
        (
            "stock",
            [
                orders(
                    "truck", call("D", 1), call("A", 2, load={"water": 1}), call("H", 3, unload={"water": 1})
                )
            ],
        ),
    ],
)
def test_each_fault_in_the_orders_breaks_its_rule_and_no_other(rule, itineraries):
    assert broken_rules(*itineraries) == {rule}


def test_serving_is_held_to_the_need_and_the_rate():
    early = HandOut(node="A", commodity="water", period=2, quantity=61)
    rushed = Treatment(node="H", casualty_class="heavy", period=2, count=2)
    assert broken_rules(DELIVERY, handed_out=[early]) == {"demand"}
    assert broken_rules(RESCUE, treated=[rushed]) == {"service-rate"}
    assert broken_rules(treated=[replace(rushed, count=1)]) == {"stock"}


def test_field_conditions_are_rules_too():
    ruined = replace(TOWN, nodes=[node("D", out_of_service_from=1), *TOWN.nodes[1:]])
    recalled = replace(TOWN, fleet=[vehicles("truck", "D", last_period=1)])
    assert broken_rules(DELIVERY, given=ruined) == {"out-of-service"}
    assert broken_rules(DELIVERY, given=recalled) == {"fleet"}
    assert broken_rules(trip("ambulance", "A", "D", heavy=1)) == set()
    assert broken_rules(trip("ambulance", "A", "D", heavy=1), given=replace(TOWN, no_wait=True)) == {
        "no-wait"
    }


@pytest.mark.parametrize(
    ("rates", "rules"), [({"A": 1}, set()), ({"A": 1, "H": 1}, {"siting"}), ({"D": 1}, {"siting"})]
)
def test_an_allotment_keeps_the_total_and_the_sites(rates, rules):
    sited = replace(
        TOWN, reallocate_service=True, nodes=[node("D"), node("A", candidate_site=True), *TOWN.nodes[2:]]
    )
    rows = [ServiceRate(node=place, casualty_class="heavy", rate=rate) for place, rate in rates.items()]
    assert broken_rules(given=sited, service_rates=rows) == rules


def test_three_tenths_fit_in_a_capacity_of_three_tenths():
    light = replace(
        TOWN,
        commodities=[replace(TOWN.commodities[0], weight=0.1)],
        vehicle_types=[replace(TRUCK, capacity=0.3), TOWN.vehicle_types[1]],
    )
    assert broken_rules(trip("truck", "D", "A", water=3), given=light) == set()


@pytest.mark.parametrize("claim", [{"objective": 239}, {"lower_bound": 241}])
def test_a_false_claim_is_caught(claim):
    plan = replace(driven(TOWN, DELIVERY, RESCUE).plan, **claim)
    assert [fault.rule for fault in replay(TOWN, plan).violations] == ["objective"]
