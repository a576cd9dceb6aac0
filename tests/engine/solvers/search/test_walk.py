import numpy as np
import pytest
from hypothesis import given, settings

from elp_engine.problem.build import problem_of
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.search import Walk
from elp_engine.solvers.search.regions import draw_regions, join
from elp_engine.solvers.search.window import Window
from tests.strategies import scenarios

QUICKLY = settings(max_examples=150, deadline=None, derandomize=True)


def wandered(problem, temperature):
    walk = Walk(problem, seed=1)
    walk.start_from(Schedule.idle(problem))
    walk.anneal(300, temperature)
    return walk


@given(scenarios())
@QUICKLY
def test_a_hot_walk_keeps_the_rules_and_its_score_follows_the_objective(drawn):
    problem = problem_of(drawn)
    walk = wandered(problem, 50)
    offset = walk.score + walk.schedule().cost(problem)
    for step in (lambda: walk.anneal(200, 50), lambda: walk.extend(problem.periods), walk.top_up):
        step()
        assert walk.schedule().faults(problem) == []
        assert walk.score + walk.schedule().cost(problem) == pytest.approx(offset, abs=0.01)


@given(scenarios())
@QUICKLY
def test_a_window_leaves_the_past_alone_and_keeps_the_rules(drawn):
    problem = problem_of(drawn)
    window = Window.of(problem, wandered(problem, 5).schedule(), 2)
    walk = Walk(window.problem, 2, arriving=window.arriving)
    walk.start_from(window.schedule)
    walk.anneal(300, 50)
    whole = window.rejoined(walk.schedule())
    assert whole.faults(problem) == []
    assert Window.of(problem, whole, 2).settled.changed_from(window.settled) == set()


@pytest.mark.parametrize("count", [2, 3])
def test_the_gains_of_regions_add_up(count):
    problem = problem_of(generate(Recipe(stops=40, vehicles=30, sites=4, seed=count)))
    start = wandered(problem, 5).schedule()
    regions = draw_regions(problem, start, count, np.random.default_rng(0))
    found = []
    for seed, region in enumerate(regions):
        walk = Walk(problem, seed)
        walk.start_from(start, region)
        walk.anneal(500, 0)
        found.append(walk.schedule())
    gains = [start.cost(problem) - schedule.cost(problem) for schedule in found]
    joined = join(found, regions)
    assert joined.faults(problem) == []
    assert min(gains) > 0
    assert start.cost(problem) - joined.cost(problem) == sum(gains)
