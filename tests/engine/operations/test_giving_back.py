"""Two trucks hold orders to take 100 water each from D, to A and to B. A search has swapped their work."""

import numpy as np
import pytest

from elp_engine.network import Network
from elp_engine.operations.giving_back import Rerun, given_back
from elp_engine.problem.build import build_problem
from elp_engine.solvers import Limits
from elp_engine.solvers.run import Clock, StandingOrders
from elp_engine.solvers.schedule import Legs, Schedule
from elp_engine.solvers.solving import fresh_outset
from tests.builders import road, scenario, vehicles, water

GIVEN = scenario(
    periods=6,
    arcs=[road("D", "A"), road("D", "B"), road("D", "C")],
    fleet=[vehicles("truck", "D", 3)],
    supplies=[water("D", 210)],
    demands=[water("A", 100), water("B", 100), water("C", 10)],
)
OUTSET = fresh_outset(GIVEN)


@pytest.fixture(scope="module")
def problem():
    return build_problem(OUTSET, Network(GIVEN))


def trips(problem, *loads):
    """Each truck's place, amount and time of leaving."""
    stop = OUTSET.ledgers.stop_index
    legs = [(n, stop["D"], time, stop[place], time + 1) for n, (place, _, time) in enumerate(loads)]
    cargo = np.zeros((len(loads), problem.items), dtype=np.int64)
    cargo[:, 0] = [amount for _, amount, _ in loads]
    return Schedule.of(Legs.from_rows(legs), cargo, Schedule.idle(problem).allotment)


def run_against(problem, held, change_cost):
    return Rerun(problem, Clock(Limits(work=1)), standing=StandingOrders(held, change_cost))


def test_work_that_was_only_swapped_goes_back(problem):
    held = trips(problem, ("A", 100, 0), ("B", 100, 0))
    swapped = trips(problem, ("B", 100, 0), ("A", 100, 0))
    result = given_back(run_against(problem, held, 1), swapped, lambda: False)
    assert result.changed_from(held) == set()


@pytest.mark.parametrize(("change_cost", "changed"), [(15, {0, 2}), (25, {0}), (250, set())])
def test_a_change_stays_only_if_it_gains_its_cost(problem, change_cost, changed):
    """Leaving two periods sooner gains 200 for the first truck, and 20 for the third."""
    held = trips(problem, ("A", 100, 2), ("B", 100, 0), ("C", 10, 2))
    sooner = trips(problem, ("A", 100, 0), ("B", 100, 0), ("C", 10, 0))
    result = given_back(run_against(problem, held, change_cost), sooner, lambda: False)
    assert result.changed_from(held) == changed


def test_a_plan_with_too_many_changes_still_yields_its_good_one(problem):
    held = trips(problem, ("A", 100, 2), ("B", 100, 0), ("C", 10, 2))
    run = Rerun(problem, Clock(Limits(work=1)), standing=StandingOrders(held, 150))
    run.offer(trips(problem, ("A", 100, 0), ("B", 100, 0), ("C", 10, 0)))
    assert run.best is held
    assert run.with_fewest_changes(held, Limits(work=1)).cost(problem) == held.cost(problem) - 200
