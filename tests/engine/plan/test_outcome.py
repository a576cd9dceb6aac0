from dataclasses import replace

import pytest

from elp_engine.plan import ServiceRate
from elp_engine.plan.outcome import gap_text, outcome_of, share_text
from elp_engine.scenario import VehicleReport
from tests.builders import hospital, injured, node, road, scenario, vehicles, water
from tests.plans import call, driven, orders

RESCUE = scenario(
    periods=5,
    nodes=[hospital("H", 1)],
    arcs=[road("A", "H"), road("B", "H", 600)],
    fleet=[vehicles("ambulance", "A", 2)],
    casualties=[injured("B", 1), injured("A", 2, period=2)],
)
FETCH = orders("ambulance", call("A", 1, 2, load={"heavy": 2}), call("H", 3, unload={"heavy": 2}))


def test_waits_are_those_of_the_people_who_are_treated():
    (care,) = outcome_of(driven(RESCUE, FETCH)).care
    assert (care.found, care.treated) == (3, 2)
    # Found in period 2, treated in 3 and 4. The one at B was found earlier and is never fetched.
    assert (care.mean_wait, care.longest_wait) == (90, 120)
    assert dict(zip("HAB", care.treated_from, strict=True)) == {"H": 0, "A": 2, "B": 0}
    assert care.text() == "heavy: 2 of 3 treated (67%). They wait 1 h 30 min on average, 2 h at most."


def test_a_need_is_met_by_the_period_of_its_last_hand_out():
    given = scenario(
        arcs=[road("D", "A"), road("A", "B")],
        fleet=[vehicles("truck", "D", 3)],
        supplies=[water("D", 80)],
        demands=[water("A", 50), water("B", 50)],
    )
    stops = call("D", 1, load={"water": 80}), call("A", 2, unload={"water": 50})
    outcome = outcome_of(driven(given, orders("truck", *stops, call("B", 3, unload={"water": 30}))))
    assert outcome.lines()[:2] == [
        "water: 80% of the need is met (80 of 100). Half by period 2, 80% by period 3.",
        "Vehicles with orders: 1 of 3.",
    ]


@pytest.mark.parametrize(
    ("part", "text"), [(0, "0%"), (1, "<1%"), (500, "50%"), (999, "99%"), (1000, "100%")]
)
def test_a_share_never_rounds_to_all_or_nothing(part, text):
    assert share_text(part, 1000) == text


def test_the_gap_is_rounded_up_and_holds_only_for_its_own_scenario():
    assert (gap_text(0.03001), gap_text(0.07)) == ("3.1%", "7%")
    # 20 × (5 periods at B + 1 + 2)
    assert outcome_of(driven(RESCUE, FETCH, lower_bound=120)).gap == 0.25
    assert outcome_of(driven(RESCUE, FETCH, lower_bound=160)).quality_text().startswith("This is the best")
    assert outcome_of(driven(RESCUE, FETCH, lower_bound=160, fingerprint="another")).gap is None
    assert outcome_of(driven(RESCUE, FETCH)).gap is None


def test_a_new_site_takes_its_capacity_from_the_nearest_hospital():
    given = scenario(
        nodes=[
            hospital("West", 3),
            hospital("East", 3, x=100),
            node("School", x=90, candidate_site=True, opening_periods=1),
            node("Park", x=10, candidate_site=True),
        ],
        reallocate_service=True,
    )
    shares = {"West": 2, "Park": 1, "East": 1, "School": 2}
    rates = [ServiceRate(node=name, casualty_class="heavy", rate=rate) for name, rate in shares.items()]
    school, park = outcome_of(driven(given, service_rates=rates)).site_orders
    assert school.text(given.horizon) == (
        "Open a field hospital at School, to treat from period 2. "
        "Move there the capacity to treat, in each period: 2 heavy from East."
    )
    assert [(move.source.id, move.rate) for move in park.moves] == [("West", 1)]


def test_a_stranded_load_is_named_with_what_is_never_fetched():
    report = VehicleReport(vehicle="ambulance-1", node="B", period=2, broken_down=True)
    stuck = orders("ambulance", call("A", 1, 2, load={"heavy": 2}), call("B", 2, unload={"heavy": 2}))
    outcome = outcome_of(driven(replace(RESCUE, vehicle_reports=(report,)), stuck))
    assert outcome.lines()[0] == (
        "ambulance-1 broke down at B (period 2) with 2 heavy. Still there at the end: 2 heavy."
    )


def test_people_are_followed_through_a_breakdown_in_the_period_of_leaving():
    given = scenario(
        nodes=[hospital("H", 2)],
        arcs=[road("A", "B"), road("B", "H")],
        fleet=[vehicles("ambulance", "A"), vehicles("ambulance", "B")],
        casualties=[injured("A", 2)],
        vehicle_reports=[VehicleReport(vehicle="ambulance-1", node="B", period=2, broken_down=True)],
    )
    two = {"heavy": 2}
    first = orders("ambulance", call("A", 1, 2, load=two), call("B", 2, unload=two))
    second = orders("ambulance", call("B", 1, 2, load=two), call("H", 3, unload=two), number=2)
    (care,) = outcome_of(driven(given, first, second)).care
    assert (care.treated, care.mean_wait, care.treated_from) == (2, 120, (0, 2, 0))
