import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from elp_engine.problem.build import problem_of
from elp_engine.solvers.allotting import allot_by_weight, casualties_nearest
from tests.builders import hospital, injured, node, road, scenario, vehicles


def town(**fields):
    sites = [node(name, candidate_site=True, most_rates={"heavy": 5}) for name in "BC"]
    return problem_of(
        scenario(
            nodes=[hospital("A", 12, least_rates={"heavy": 2}), *sites, node("D")],
            arcs=[road("A", "B"), road("B", "C"), road("C", "D")],
            casualties=[injured("A", 2), injured("B", 3), injured("C", 1), injured("D", 4)],
            fleet=[vehicles("ambulance", "A")],
            reallocate_service=True,
            **fields,
        )
    )


def test_rates_follow_the_nearest_casualties():
    problem = town()
    weights = casualties_nearest(problem, problem.siting)
    assert weights[1].tolist() == [2, 3, 5, 0]
    assert allot_by_weight(problem.siting, weights)[1].tolist() == [4, 3, 5, 0]


@given(st.integers(0, 999), st.integers(0, 2))
@settings(max_examples=30, deadline=None, derandomize=True)
def test_any_draw_keeps_the_terms(seed, most_new):
    siting, rng = town(most_new_sites=most_new).siting, np.random.default_rng(seed)
    rates = allot_by_weight(siting, rng.integers(0, 3, siting.most.shape) ** 4.0, rng)[1]
    assert rates.sum() == 12
    assert rates[0] >= 2
    assert (rates[1:] <= [5, 5, 0]).all()
    assert np.count_nonzero(rates[1:]) <= most_new
