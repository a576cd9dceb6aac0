"""What the engine relies on in HiGHS and PuLP, so that a release which differs is noticed."""

import math
from itertools import product

import highspy
import numpy as np
import pytest

from elp_engine.mip.highs import solve_with_highs
from elp_engine.mip.program import ProgramBuilder, Request
from tests.engine.mip.test_processes import endless, knapsack


def two_rooms(seed):
    """A knapsack with two capacities and a fixed cost, and its optimum by trying everything."""
    random, builder = np.random.default_rng(seed), ProgramBuilder()
    sizes = random.integers(10, 100, (2, 14))
    costs, rooms = -sizes.sum(axis=0) - 10 * random.random(14), sizes.sum(axis=1) // 2
    taken = builder.columns("taken", [np.arange(14)], cost=costs, upper=1, whole=True)
    builder.put(builder.rows(2, rooms)[:, None], taken, sizes)
    builder.columns("constant", (), cost=5000, lower=1, upper=1)
    choices = np.array(list(product((0, 1), repeat=14)))
    return builder.program(), 5000 + (choices[(choices @ sizes.T <= rooms).all(axis=1)] @ costs).min()


@pytest.mark.parametrize("ending", [{}, {"gap": 30}, {"nodes": 1}], ids=str)
def test_no_bound_passes_the_optimum_however_the_search_ends(ending):
    for seed in range(4):
        (program, optimum), reports = two_rooms(seed), []
        reports.append(solve_with_highs(Request(program, **ending), reports.append))
        assert -math.inf < max(report.bound for report in reports) <= optimum + 1e-6


@pytest.mark.parametrize("limit", [{"nodes": 2}, {"seconds": 0}], ids=str)
def test_reaching_a_limit_is_no_failure(monkeypatch, limit):
    monkeypatch.setattr("elp_engine.mip.highs._START_NODES", 1)
    assert solve_with_highs(Request(endless(), **limit), bool).ending == "limit"


def test_every_option_is_known(monkeypatch):
    """HiGHS answers an unknown option with a status, and goes on without it."""
    answers, set_option = [], highspy.Highs.setOptionValue
    monkeypatch.setattr(highspy.Highs, "setOptionValue", lambda *given: answers.append(set_option(*given)))
    solve_with_highs(Request(knapsack(), seed=2**62), bool)
    assert set(answers) == {highspy.HighsStatus.kOk}
