from dataclasses import replace

import pytest

from elp_engine.operations import ConflictError, Situation, corrected, news
from elp_engine.operations.footing import footing_of
from elp_engine.plan import replay
from elp_engine.scenario import Restriction, VehicleReport
from tests.builders import TRUCK, hospital, injured, road, scenario, vehicles, water
from tests.field import ambulance_case, calls_of, convoy_case
from tests.plans import call, driven, orders


def only_conflict(situation):
    (conflict,) = footing_of(situation).conflicts
    return conflict


def test_a_supply_edited_below_what_was_loaded_is_named_and_can_be_settled_either_way(replanned):
    given, plan = convoy_case()
    situation = Situation(replace(given, supplies=(water("D", 60),)), plan, 4)
    with pytest.raises(ConflictError, match="D, from period 1: more went out than was there, by 40 water"):
        replanned(situation)
    keep, amend = only_conflict(situation).remedies
    assert replanned(keep.apply(situation)).objective == 200
    amended = replanned(amend.apply(situation))
    assert calls_of(amended, "truck-1")[1][3] == {"water": 60}
    assert amended.objective == 200 + 4 * 40


def test_a_need_edited_below_what_was_handed_out_leaves_the_surplus_in_stock(replanned):
    given, plan = convoy_case()
    situation = Situation(replace(given, demands=(water("A", 70), water("B", 30))), plan, 4)
    assert "handed out than was needed, by 30 water" in only_conflict(situation).text
    assert replanned(replace(situation, amend_past=True)).objective == 2 * 70 + 4 * 30


def test_figures_edited_before_they_were_used_raise_no_conflict(replanned):
    given, plan = convoy_case()
    assert replanned(replace(given, demands=(water("A", 70),)), plan, 3).objective == 140


def test_a_lower_service_rate_can_be_made_to_hold_from_now(replanned):
    plan = driven(scenario(periods=5, nodes=[hospital("H", 2)], casualties=[injured("H", 7)])).plan
    slower = scenario(periods=5, nodes=[hospital("H", 1)], casualties=[injured("H", 7)])
    situation, (settled,) = corrected(Situation(slower, plan, 3))
    assert settled.node == "H"
    assert replay(situation.scenario, replanned(situation)).served[1, 0].tolist() == [2, 2, 1, 1, 1]


def test_a_hospital_that_failed_earlier_than_was_known_gives_its_patients_back(replanned):
    given, plan = ambulance_case()
    situation = Situation(news.out_of_service(given, "H", 3), plan, 5)
    postpone, amend = only_conflict(situation).remedies
    assert replanned(postpone.apply(situation)).objective == plan.objective
    untreated = replanned(amend.apply(situation))
    assert (untreated.treated, [row.count for row in untreated.stranded]) == ((), [2])


def test_a_load_shrinks_to_what_fits_however_small_the_units():
    given, plan = convoy_case()
    dust = replace(given.commodities[0], weight=1e-12)
    given = replace(given, commodities=(dust,), vehicle_types=(replace(TRUCK, capacity=60e-12),))
    assert footing_of(Situation(given, plan, 1)).routes[0].stops[0].load == {"water": 60}


def test_a_place_that_failed_is_one_conflict_whatever_it_did():
    given = scenario(nodes=[hospital("H", 1)], arcs=[road("H", "A")], fleet=[vehicles("truck", "H")])
    given = replace(given, casualties=(injured("H", 2),), supplies=(water("H", 5),))
    trip = orders("truck", call("H", 1, 2, load={"water": 5}), call("A", 3, unload={"water": 5}))
    situation = Situation(news.out_of_service(given, "H", 1), driven(given, trip).plan, 4)
    assert only_conflict(situation).text == "H went out of service (period 1), but by the plan it worked on."


def test_a_closure_ahead_of_a_vehicle_offers_turning_back_or_getting_through(replanned):
    given, plan = convoy_case()
    situation = Situation(news.restrict_arcs(given, [0], Restriction(first_period=2, last_period=3)), plan, 2)
    conflict = only_conflict(situation)
    assert conflict.vehicle == "truck-1"
    turn_back, get_through = conflict.remedies
    turned = calls_of(replanned(turn_back.apply(situation)), "truck-1")
    assert [each[:3] for each in turned] == [("D", 1, 1), ("D", 3, 4), ("A", 6, 6)]
    assert replanned(get_through.apply(situation)).vehicles == plan.vehicles


def test_a_pin_that_cannot_be_kept_is_a_conflict(replanned):
    given, plan = ambulance_case()
    situation = Situation(news.out_of_service(given, "H", 2), plan, 2, frozenset({"ambulance-1"}))
    (unpin,) = only_conflict(situation).remedies
    assert replanned(unpin.apply(situation)).pinned == ()


@pytest.mark.parametrize(
    ("edit", "objective"),
    [
        ({"fleet": ()}, 200),
        ({"vehicle_types": (replace(TRUCK, capacity=500),)}, 200 + 4 * 50),
        ({"vehicle_reports": (VehicleReport(vehicle="bus", node="A", period=2),)}, 200),
        ({"vehicle_reports": (VehicleReport(vehicle="truck-1", node="A", period=5, since=4),)}, 200),
        ({"vehicle_reports": (VehicleReport(vehicle="truck-1", node="A", period=8),)}, 700),
    ],
)
def test_each_conflict_has_a_correction_that_settles_it(replanned, edit, objective):
    given, plan = convoy_case()
    situation, settled = corrected(Situation(replace(given, **edit), plan, 2))
    assert settled
    assert replanned(situation).objective == objective


def test_a_place_that_was_visited_cannot_be_deleted():
    given, plan = convoy_case()
    without_a = replace(given, nodes=given.nodes[:1], arcs=(), demands=())
    with pytest.raises(ConflictError, match=r"truck-1 at A .* put it back"):
        corrected(Situation(without_a, plan, 2))
