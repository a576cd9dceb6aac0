from dataclasses import replace

import pytest

from elp_engine.errors import InputError
from elp_engine.operations import Situation, corrected, news, vehicle_news
from elp_engine.operations.forecast import forecast
from elp_engine.plan import replay
from elp_engine.scenario import Restriction
from tests.builders import injured, node, scenario, vehicles, water
from tests.field import ambulance_case, calls_of, convoy_case


def test_a_late_vehicle_arrives_when_the_latest_report_says(replanned):
    given, plan = convoy_case()
    given = vehicle_news.running_late(Situation(given, plan, 2), "truck-1", 4)
    assert "ignore the report" in str(replay(given, plan).violations)
    plan = replanned(given, plan, 2)
    assert plan.objective == 300
    given = vehicle_news.running_late(Situation(given, plan, 4), "truck-1", 6)
    assert replanned(given, plan, 4).objective == 500
    assert len(given.vehicle_reports) == 1


def test_a_delay_heard_of_afterwards_moves_the_hand_outs_with_it(replanned):
    given, plan = convoy_case()
    late = vehicle_news.running_late(Situation(given, plan, 5), "truck-1", 4)
    situation, settled = corrected(Situation(late, plan, 5))
    assert len(settled) == 1
    assert [(row.period, row.quantity) for row in replanned(situation).handed_out] == [(4, 100)]


def test_a_vehicle_that_is_held_up_leaves_later(replanned):
    given, plan = convoy_case()
    held = vehicle_news.held_up(Situation(given, plan, 1), "truck-1", 3)
    assert replanned(held, plan, 1).objective == 400


def test_a_breakdown_in_mid_road_strands_the_casualty_until_another_vehicle_comes(replanned):
    given, plan = ambulance_case()
    given = vehicle_news.broken_down(Situation(given, plan, 2), "ambulance-1")
    spot, (a, b) = given.nodes[-1], (next(n for n in given.nodes if n.id == name) for name in "AB")
    assert spot.x == (a.x + b.x) / 2
    alone = replanned(given, plan, 2)
    assert calls_of(alone, "ambulance-1")[1:] == [(spot.id, 2, 2, {"heavy": 1}, {})]
    assert (replay(given, alone).stranded.sum(), alone.objective) == (1, 2 * 7 * 20)
    helped = replanned(news.add_vehicles(given, vehicles("ambulance", "A", period=3)), alone, 3, "exact")
    assert [each[:2] for each in calls_of(helped, "ambulance-2")] == [
        ("A", 3),
        (spot.id, 4),
        ("B", 5),
        ("H", 6),
    ]
    assert helped.objective == 2 * 5 * 20
    with pytest.raises(InputError, match="has broken down"):
        vehicle_news.running_late(Situation(given, alone, 3), "ambulance-1", 4)


@pytest.mark.parametrize(("direction", "turns"), [("both", True), ("forward", True), ("backward", False)])
def test_a_vehicle_turns_back_from_a_road_that_closes_under_it(replanned, direction, turns):
    given, plan = convoy_case()
    closure = Restriction(first_period=2, direction=direction)
    new = replanned(vehicle_news.close_roads(Situation(given, plan, 2), [0], closure), plan, 2)
    assert calls_of(new, "truck-1")[1] == ("D" if turns else "A", 3, 3, {"water": 100}, {})


def test_a_count_changes_the_books_from_now_on(replanned):
    given, plan = convoy_case()
    revised = news.count(replay(given, plan), "A", "water", 2, 40, "need")
    books = replay(revised, replanned(revised, plan, 2))
    assert books.unmet[0, 1].tolist() == [100, 40, 0, 0, 0, 0]
    assert news.count(books, "A", "water", 2, 40, "need") == revised
    assert news.count(books, "A", "water", 4, 55).corrections[-1].change == -5


def test_a_short_delivery_leaves_its_share_of_the_need_unmet(replanned):
    given, plan = convoy_case()
    situation, _ = corrected(
        Situation(news.delivery_differed(given, "truck-1", "A", "water", 3, -25), plan, 5)
    )
    assert replanned(situation).objective == 200 + 4 * 25


def test_a_reopened_road_stays_closed_in_the_record():
    given, _ = convoy_case()
    closed = replace(given, arcs=(replace(given.arcs[0], closed=True),))
    assert news.reopen_arcs(closed, [0], 4).arcs[0].restrictions == (Restriction(last_period=3),)
    assert news.reopen_arcs(closed, [0], 1).arcs[0] == given.arcs[0]


def test_a_confirmed_figure_replaces_its_range():
    given = scenario(nodes=[node("A")], casualties=[injured("A", 5, low=2, high=9)])
    assert news.confirm(given, "casualties", 0, 7).casualties == (injured("A", 7),)


def test_a_forecast_goes_on_at_the_recent_mean_and_keeps_a_trickle():
    given = scenario(
        periods=10,
        nodes=[node("A"), node("B")],
        demands=[water("A", 900), water("A", 10, 2), water("A", 20, 3), water("A", 30, 4), water("B", 500)],
        casualties=[injured("B", 1, period=3)],
    )
    ahead = forecast(given, now=4, look_back=4)
    assert ahead.demands == tuple(water("A", 20, p, low=10, high=30, forecast=True) for p in range(5, 11))
    assert [(row.period, row.count) for row in ahead.casualties] == [(6, 1), (9, 1)]
    once = ahead.added_to(given, 4)
    assert forecast(once, 4, 4).added_to(once, 4) == once
    reported = news.add_row(once, "demands", water("A", 3, 5))
    assert [row.quantity for row in reported.demands if row.period == 5] == [3]
