from dataclasses import replace

import numpy as np
import pytest

from elp_engine.problem.build import problem_of
from elp_engine.solvers.direct_legs import Groups
from elp_engine.solvers.exact.full_model import full_model, model_size
from elp_engine.solvers.exact.steps import recombine, reload
from elp_engine.solvers.schedule import Legs, Schedule
from tests.builders import road, scenario, vehicles, water
from tests.optima import run_of, solved_at_random


def two_valleys():
    """Stops 0 to 3. Each depot has a truck and the 10 units that its village, a period away, needs."""
    return problem_of(
        scenario(
            arcs=[road("D1", "V1"), road("D2", "V2")],
            fleet=[vehicles("truck", "D1"), vehicles("truck", "D2")],
            supplies=[water("D1", 10), water("D2", 10)],
            demands=[water("V1", 10), water("V2", 10)],
        )
    )


def deliveries(problem, first_departs, second_departs):
    legs = [(0, 0, first_departs, 1, first_departs + 1), (1, 2, second_departs, 3, second_departs + 1)]
    return Schedule.of(Legs.from_rows(legs), np.array([[10, 0], [10, 0]]), Schedule.idle(problem).allotment)


@pytest.mark.parametrize("limits", [{"seconds": 60}, {"work": 1}])
def test_recombining_takes_the_better_half_of_each(limits):
    problem = two_valleys()
    run, parents = run_of(problem, **limits), [deliveries(problem, 0, 2), deliveries(problem, 1, 0)]
    assert [parent.cost(problem) for parent in parents] == [40, 30]
    child = recombine(run, parents, 60)
    assert child.cost(problem) == 20
    assert run.bound is None
    assert recombine(run, [*parents, child], 60) is None


@pytest.mark.parametrize("seed", range(40))
def test_reloading_the_best_routes_finds_the_best_loads(seed):
    best = solved_at_random(seed)
    problem, nothing = best.problem, np.zeros_like(best.best.cargo)
    empty = replace(best.best, cargo=nothing, kept=nothing, allotment=Schedule.idle(problem).allotment)
    loaded = reload(run_of(problem), empty, 60) or empty
    assert loaded.cost(problem) == pytest.approx(best.cost)
    assert np.array_equal(loaded.legs, empty.legs)


def test_no_step_starts_once_the_run_is_over():
    problem = two_valleys()
    run, late = run_of(problem), deliveries(problem, 2, 2)
    run.clock.stop.set()
    assert reload(run, replace(late, cargo=0 * late.cargo), 60) is None
    assert recombine(run, [deliveries(problem, 0, 2), deliveries(problem, 2, 0)], 60) is None


def test_the_size_is_estimated_within_a_factor_of_two():
    problem = solved_at_random(1).problem
    columns = len(full_model(problem, Groups.pooled(problem), bool).program.cost)
    assert columns / 2 < model_size(problem) < 2 * columns
    assert model_size(problem, most=10) == np.inf
