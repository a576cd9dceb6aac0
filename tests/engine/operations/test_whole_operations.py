"""Many re-plans in a row, under random news."""

import random
from dataclasses import replace

import pytest

from elp_engine.operations import Situation, changed_orders, corrected, news
from elp_engine.operations.footing import footing_of
from elp_engine.plan import replay
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers import Limits, solve
from tests.field import assert_all_accounted_for, past_of, with_random_news
from tests.strategies import random_scenario


def assert_no_worse_than_carrying_on(situation, new):
    """Returns whether the old plan was still feasible."""
    old = replay(situation.scenario, situation.plan)
    feasible = all(fault.rule == "objective" for fault in old.violations)
    assert not feasible or new.objective <= old.objective + 1e-6
    return feasible


def test_seventy_two_hours_account_for_every_person_and_unit(replanned):
    draw = random.Random(72)
    given = replace(generate(Recipe(stops=12, vehicles=14, periods=12, seed=3)), no_wait=True)
    given = replace(given, horizon=replace(given.horizon, period_minutes=60))
    plan, still_feasible = solve(given, "greedy", Limits(work=1)), 0
    for at in range(5, 73, 4):
        situation = Situation(news.extend_horizon(given, min(72, at + 11)), plan, at)
        for _ in range(4):
            situation = with_random_news(situation, draw, ["need", "supply", "casualties", "vehicles"])
        for kinds in (None, None, ["breakdown"]) if at % 8 == 5 else ():
            situation = with_random_news(situation, draw, kinds)
        given, new = situation.scenario, replanned(situation)

        appeared, served, left = assert_all_accounted_for(given, new)
        books = replay(given, new)
        for index, item in enumerate(given.items):
            assert appeared[item.id] == served[item.id] + left[item.id]
            assert books.stock[index, :, -1].sum() == left[item.id]
        still_feasible += assert_no_worse_than_carrying_on(situation, new)
        if at % 8 != 5:
            assert past_of(new, at)[1] == past_of(plan, at)[1]
            assert all(change.period >= at - 1 for change in changed_orders(plan, new, 1))
        plan = new
    assert (plan.revision, given.horizon.periods) == (18, 72)
    assert sum(report.broken_down for report in given.vehicle_reports) >= 9
    assert still_feasible >= 8
    assert sum(row.period > 48 for row in plan.treated) > 0


@pytest.mark.parametrize("seed", range(25))
def test_any_news_under_any_conditions_gives_a_plan_that_replays(replanned, seed):
    draw, given = random.Random(seed), random_scenario(seed)
    given = replace(news.extend_horizon(given, given.horizon.periods + 2), fleet=given.fleet * 2)
    method = "greedy" if seed % 5 else "auto"
    plan = solve(given, "greedy", Limits(work=1))
    for at in range(2, given.horizon.periods + 1, 2):
        assert changed_orders(plan, replanned(given, plan, at, method), 1) == ()
        situation = Situation(given, plan, at)
        for _ in range(2):
            situation = with_random_news(situation, draw)
        pins = frozenset(route.id for route in footing_of(situation).routes if draw.random() < 0.2)
        situation, _ = corrected(replace(situation, pinned=pins))
        new = replanned(situation, method=method, reluctance=draw.choice([0, 0.02]), free_sites=seed % 3 == 0)
        assert_no_worse_than_carrying_on(situation, new)
        if situation.scenario.vehicle_reports == given.vehicle_reports and not situation.amend_past:
            assert not situation.pins & {change.vehicle for change in changed_orders(plan, new)}
        given, plan = situation.scenario, new
