"""Re-plans whose results are worked out on paper."""

import threading
from dataclasses import replace

import pytest

from elp_engine.errors import InputError
from elp_engine.network.travel import CutShortError
from elp_engine.operations import ConflictError, Situation, changed_orders, news, replan
from elp_engine.operations.footing import footing_of
from elp_engine.operations.release import Release
from elp_engine.plan import ServiceRate, replay
from elp_engine.problem.build import build_problem
from elp_engine.scenario import Restriction
from elp_engine.scenario.file import fingerprint
from elp_engine.solvers import Limits
from tests.builders import hospital, injured, node, road, scenario, vehicles, water
from tests.field import ambulance_case, calls_of, convoy_case, past_of
from tests.plans import call, driven, orders


def with_urgent_need_at_b(given):
    return news.with_place(news.add_row(given, "demands", water("B", 100, period=2)), "B", priority_factor=5)


def dawdling_case():
    """The truck leaves in period 4 though it could go at once."""
    given, _ = convoy_case()
    cargo = {"water": 100}
    trip = orders("truck", call("D", 1, 4, load=cargo), call("A", 6, unload=cargo))
    return given, driven(given, trip, fingerprint=fingerprint(given)).plan


def test_without_news_no_order_changes_though_a_better_plan_exists(replanned):
    given, plan = dawdling_case()
    same = replanned(given, plan, 2)
    assert (same.vehicles, same.objective) == (plan.vehicles, 500)
    assert (same.revision, same.replaces, same.replanned_at) == (2, 1, 2)
    assert replanned(given, plan, 2, reluctance=0).objective == 300


@pytest.mark.parametrize(("reluctance", "objective"), [(1.9, 300), (2.1, 500)])
def test_a_change_must_gain_the_stated_share_of_what_a_vehicle_achieves(replanned, reluctance, objective):
    given, plan = dawdling_case()  # the old orders achieve 100, and leaving now gains 200 more
    assert replanned(replace(given, name="News"), plan, 2, reluctance=reluctance).objective == objective


def test_a_parked_vehicle_gets_work_however_reluctant_the_plan(replanned):
    given, plan = dawdling_case()
    given = news.add_vehicles(given, vehicles("truck", "A", period=2))
    given = news.add_row(news.add_row(given, "supplies", water("A", 1, 2)), "demands", water("B", 1, 2))
    new = replanned(news.with_place(given, "B", priority_factor=9), plan, 2, "exact", reluctance=1000)
    assert [(change.vehicle, change.kind) for change in changed_orders(plan, new)] == [("truck-2", "new")]


def test_a_vehicle_finishes_its_leg_and_is_then_redirected_with_its_load(replanned):
    given, plan = convoy_case()
    new = replanned(with_urgent_need_at_b(given), plan, 2, "exact")
    cargo = {"water": 100}
    assert calls_of(new, "truck-1") == [("D", 1, 1, {}, cargo), ("A", 3, 3, {}, {}), ("B", 4, 4, cargo, {})]
    assert (new.objective, new.lower_bound, new.stop_reason) == (600 + 2 * 500, 1600, "optimal")


def test_a_pinned_vehicle_keeps_its_orders_through_later_revisions(replanned):
    given, plan = convoy_case()
    given = with_urgent_need_at_b(given)
    pinned = replanned(Situation(given, plan, 2, frozenset({"truck-1"})))
    assert replanned(given, pinned, 3, "exact", reluctance=0).vehicles == plan.vehicles
    assert replanned(Situation(given, pinned, 3, frozenset()), method="exact").objective == 1600


def test_stock_that_a_pinned_vehicle_will_load_is_kept_for_it(replanned):
    given, plan = dawdling_case()
    given = news.add_row(
        news.add_vehicles(given, vehicles("truck", "D", period=2)), "demands", water("D", 50)
    )
    new = replanned(Situation(given, plan, 2, frozenset({"truck-1"})), reluctance=0)
    assert new.vehicles == plan.vehicles
    assert new.objective == 500 + 6 * 50


def test_whoever_hands_over_to_a_pinned_vehicle_keeps_to_that(replanned):
    given = scenario(
        periods=6,
        arcs=[road("D", "P"), road("P", "A"), road("D", "B")],
        fleet=[vehicles("truck", "D"), vehicles("truck", "P")],
        supplies=[water("D", 100)],
        demands=[water("A", 100)],
    )
    cargo = {"water": 100}
    giver = orders("truck", call("D", 1, 2, load=cargo), call("P", 3, unload=cargo))
    taker = orders("truck", call("P", 1, 3, load=cargo), call("A", 4, unload=cargo), number=2)
    plan = driven(given, giver, taker).plan
    new = replanned(Situation(with_urgent_need_at_b(given), plan, 2, frozenset({"truck-2"})), method="exact")
    assert new.vehicles == plan.vehicles
    assert new.lower_bound is None


def test_a_vehicle_that_waits_with_its_load_unloads_at_a_second_call(replanned):
    given = scenario(
        periods=6,
        arcs=[road("D", "A"), road("A", "B")],
        fleet=[vehicles("truck", "D")],
        supplies=[water("D", 50), water("A", 1, period=5)],
        demands=[water("B", 51)],
    )
    trip = (
        call("D", 1, load={"water": 50}),
        call("A", 2, 5, load={"water": 1}),
        call("B", 6, unload={"water": 51}),
    )
    plan = driven(given, orders("truck", *trip)).plan
    new = replanned(news.add_row(given, "demands", water("A", 51, period=4)), plan, 4, "exact")
    assert calls_of(new, "truck-1")[1:] == [("A", 2, 3, {}, {}), ("A", 4, 4, {"water": 50}, {})]


def test_a_queue_carries_over_and_new_casualties_join_it(replanned):
    given = scenario(periods=6, nodes=[hospital("H", 1)], casualties=[injured("H", 4)])
    plan = driven(given).plan
    new = replanned(news.add_row(given, "casualties", injured("H", 2, period=3)), plan, 3)
    assert replay(given, new).served[1, 0].tolist() == [1] * 6
    assert new.objective == 20 * (3 + 2 + 3 + 2 + 1)


def test_casualties_aboard_go_to_another_hospital_if_theirs_fails(replanned):
    given, plan = ambulance_case()
    new = replanned(news.out_of_service(given, "H", 2), plan, 2)
    assert calls_of(new, "ambulance-1")[-1][:2] == ("Far", 5)
    assert new.stranded == ()


def test_casualties_who_are_cut_off_are_stranded_in_plain_sight_and_fetched_later(replanned):
    given, plan = ambulance_case()
    given = news.restrict_arcs(given, [1, 2], Restriction(first_period=2))
    cut_off = replanned(given, plan, 2)
    assert [(row.node, row.period, row.count) for row in cut_off.stranded] == [("B", 3, 1)]
    assert cut_off.objective == 2 * 7 * 20
    assert replanned(news.reopen_arcs(given, [1], 5), cut_off, 5).objective == 2 * 5 * 20


def test_a_stranding_is_no_excuse_in_a_first_plan(replanned):
    given, plan = ambulance_case()
    given = news.restrict_arcs(given, [1, 2], Restriction(first_period=2))
    forged = replace(replanned(given, plan, 2), replanned_at=1)
    assert "no-wait" in {violation.rule for violation in replay(given, forged).violations}


def test_goods_bound_for_a_ruined_depot_are_not_left_there(replanned):
    given, plan = convoy_case()
    given = replace(news.out_of_service(given, "A", 2), demands=(water("A", 30), water("B", 70)))
    assert calls_of(replanned(given, plan, 2), "truck-1")[1:] == [
        ("A", 3, 3, {"water": 30}, {}),
        ("B", 4, 4, {"water": 70}, {}),
    ]


@pytest.mark.parametrize(("at", "notes"), [(2, 1), (4, 0)])
def test_an_arc_that_is_simply_closed_was_open_until_now(replanned, at, notes):
    given, plan = convoy_case()
    closed = replace(given, arcs=(replace(given.arcs[0], closed=True), given.arcs[1]))
    new = replanned(news.add_row(closed, "supplies", water("D", 9)), plan, at)
    assert new.vehicles == plan.vehicles
    assert sum("truck-1" in note for note in new.notes) == notes
    books = replay(closed, new)
    assert books.legs(books.journeys[0])[0].stretches[0].arc == 0
    assert not replay(closed, plan).is_valid


def test_a_longer_horizon_brings_later_rows_into_play(replanned):
    given, plan = convoy_case()
    later = replace(
        given, supplies=(*given.supplies, water("A", 5, 7)), demands=(*given.demands, water("B", 5, 7))
    )
    assert replanned(news.extend_horizon(later, 9), plan, 6).objective == 200 + 5


def test_vehicles_keep_their_names_when_rows_are_added_above_theirs(replanned):
    given, plan = convoy_case()
    more = replace(
        given, fleet=(vehicles("truck", "B"), *given.fleet), supplies=(*given.supplies, water("B", 5))
    )
    new = replanned(replace(more, demands=(water("A", 105),)), plan, 2)
    assert calls_of(new, "truck-1") == calls_of(plan, "truck-1")
    assert [vehicle.stops[0].node for vehicle in new.vehicles] == ["D", "B"]


def test_a_field_hospital_stays_unless_it_is_freed(replanned):
    given = scenario(
        periods=6,
        nodes=[hospital("H", 1), node("S", candidate_site=True), node("T", candidate_site=True)],
        casualties=[injured("S", 1)],
        reallocate_service=True,
    )
    plan = driven(given, service_rates=[ServiceRate(node="S", casualty_class="heavy", rate=1)]).plan
    given = news.add_row(given, "casualties", injured("T", 1, period=3))
    assert replanned(given, plan, 3, "exact").objective == 4 * 20
    freed = replanned(given, plan, 3, "exact", free_sites=True)
    assert [(row.node, row.period) for row in freed.service_rates] == [("S", 1), ("T", 3)]
    assert freed.objective == 0


def test_a_changed_caution_holds_from_now_and_leaves_the_past_alone(replanned):
    given = scenario(
        periods=5,
        nodes=[hospital("H", 3, low_rates={"heavy": 1})],
        supplies=[water("H", 10, low=4)],
        demands=[water("H", 8, high=20)],
        casualties=[injured("H", 9)],
    )
    plan = driven(given).plan
    wary = replanned(replace(given, caution=1), plan, 3)
    books = replay(given, wary)
    assert past_of(wary, 3) == past_of(plan, 3)
    assert books.unmet[0, 0].tolist() == [0, 0, 12, 12, 12]  # the two units left in stock are written off
    assert books.served[1, 0].tolist() == [3, 3, 1, 1, 1]
    assert replay(given, replanned(given, wary, 4)).unmet[0, 0].tolist() == [0, 0, 12, 0, 0]


def test_the_solver_sees_only_the_periods_ahead():
    given, plan = convoy_case()
    footing = footing_of(Situation(news.extend_horizon(given, 500), plan, 497))
    assert Release(footing.past, footing.routes).outset(reallocate=False).supply.shape[2] == 4


@pytest.mark.parametrize(
    ("error", "words"), [(MemoryError, "too little memory"), (CutShortError, "time was up")]
)
def test_unable_to_search_the_old_orders_stand_and_a_note_says_why(replanned, monkeypatch, error, words):
    def run_out(outset, *others):
        if outset.vehicles:
            raise error
        return build_problem(outset, *others)

    given, plan = convoy_case()
    monkeypatch.setattr("elp_engine.solvers.solving.build_problem", run_out)
    new = replanned(with_urgent_need_at_b(given), plan, 2)
    assert new.vehicles == plan.vehicles and words in new.notes[0]


def test_a_replan_that_is_stopped_at_once_still_gives_a_plan():
    given, plan = convoy_case()
    given, stop = with_urgent_need_at_b(given), threading.Event()
    stop.set()
    new = replan(Situation(given, plan, 2), "greedy", Limits(seconds=5), stop=stop)
    assert replay(given, new).is_valid
    assert new.vehicles == plan.vehicles


@pytest.mark.parametrize(
    ("at", "pins", "reluctance", "fault"),
    [
        (0, (), 0, "from 1 to 6"),
        (7, (), 0, "Extend the horizon"),
        (2, (), 0, "re-planned in period 3"),
        (3, ("bus",), 0, 'no vehicle "bus"'),
        (3, (), -1, "reluctance"),
        (3, (), float("nan"), "reluctance"),
    ],
)
def test_bad_terms_are_refused(replanned, at, pins, reluctance, fault):
    given, plan = convoy_case()
    with pytest.raises(InputError, match=fault) as caught:
        replanned(Situation(given, replace(plan, replanned_at=3), at, frozenset(pins)), reluctance=reluctance)
    assert not isinstance(caught.value, ConflictError)


def test_there_is_always_a_next_revision(replanned):
    given, plan = dawdling_case()
    new = replanned(given, replace(plan, revision=1_000_000), 2)
    assert (new.revision, new.replaces) == (1_000_001, 1_000_000)
