from dataclasses import replace

import pytest

from elp_engine.errors import InputError
from elp_engine.operations import Situation, find_compromise, stress_test, vehicle_news
from elp_engine.operations.compromise import MOST_TRIALS
from elp_engine.operations.stress import Break
from elp_engine.plan import replay
from elp_engine.solvers import Limits, solve
from tests.builders import hospital, injured, node, scenario, vehicles, water
from tests.field import ambulance_case, convoy_case
from tests.plans import call, driven, orders


def compromise(stock):
    given = scenario(1, [node("A")], supplies=[water("A", stock)], demands=[water("A", 0, high=100)])
    return find_compromise(given, lambda cautious: solve(cautious, "greedy", Limits(work=1)))


# z(λ) = max(0, 100λ − stock), so the compromise is the last hundredth up to 100 / (200 − stock).
@pytest.mark.parametrize(("stock", "caution"), [(0, 0.5), (60, 0.71), (100, 1)])
def test_the_compromise_is_the_largest_caution_that_meets_its_condition(stock, caution):
    found = compromise(stock)
    assert found.plan.caution == caution
    assert len(found.trials) <= MOST_TRIALS


def test_without_ranges_there_is_no_compromise_to_find():
    with pytest.raises(InputError, match="high figure"):
        find_compromise(convoy_case()[0], solve)


def test_without_ranges_or_delays_every_draw_is_the_plan():
    result = stress_test(replay(*ambulance_case()), draws=3, delay=0)
    assert [(spread.planned, spread.draws) for spread in result.spreads] == [(0, (0, 0, 0))] * 2
    assert (result.unbroken, result.first_breaks) == (3, ())


def test_a_load_left_by_a_vehicle_that_broke_down_while_waiting_is_there_to_be_fetched(replanned):
    given, _ = convoy_case()
    given = replace(given, demands=(water("B", 100),), fleet=(*given.fleet, vehicles("truck", "A")))
    cargo = {"water": 100}
    trip = orders("truck", call("D", 1, load=cargo), call("A", 3, 5), call("B", 6, unload=cargo))
    plan = driven(given, trip).plan
    given = vehicle_news.broken_down(Situation(given, plan, 4), "truck-1")
    result = stress_test(replay(given, replanned(given, plan, 4)), draws=1, delay=0)
    assert (result.unbroken, result.spreads[-1].draws) == (1, (0,))


def test_a_doubtful_supply_breaks_the_plan_where_it_is_loaded():
    given, plan = convoy_case()
    books = replay(replace(given, supplies=(water("D", 100, low=0),)), plan)
    result = stress_test(books, draws=600, delay=0)
    unmet = result.spreads[-1]
    assert unmet.percentile(50) == pytest.approx(100 - 100 / 2**0.5, abs=4)  # the median of the triangle
    assert result.first_breaks == ((Break(1, "truck-1", "D", "short", "water"), 600 - result.unbroken),)
    assert stress_test(books, draws=20, seed=1) == stress_test(books, draws=20, seed=1)
    assert stress_test(books, draws=20, seed=1) != stress_test(books, draws=20, seed=2)


def test_a_delay_breaks_only_a_leg_whose_slack_it_uses_up():
    given, plan = convoy_case()
    books = replay(replace(given, arcs=(replace(given.arcs[0], minutes=80),)), plan)
    assert stress_test(books, draws=50, delay=0.5).unbroken == 50
    result = stress_test(books, draws=600, delay=1)
    assert result.unbroken / 600 == pytest.approx(0.75, abs=0.06)
    assert result.first_breaks[0][0].text(given) == "truck-1 reaches A late (period 3)"
    assert stress_test(books, draws=50, delay=1, now=2).unbroken == 50


def test_service_rates_are_drawn_too():
    place = hospital("H", 2, low_rates={"heavy": 1}, high_rates={"heavy": 3})
    books = driven(scenario(periods=2, nodes=[place], casualties=[injured("H", 10)]))
    assert set(stress_test(books, draws=100).spreads[0].draws) == {4, 6, 8}


@pytest.mark.parametrize("terms", [{"draws": 0}, {"delay": -1}, {"delay": float("nan")}])
def test_bad_terms_are_refused(terms):
    with pytest.raises(InputError, match=next(iter(terms))):
        stress_test(replay(*convoy_case()), **terms)
