import pytest

from elp_engine.operations import Situation, replan
from elp_engine.plan import replay
from elp_engine.solvers import Limits


@pytest.fixture
def replanned():
    """Re-plans quickly, and insists that the result replays."""

    def run(scenario, plan=None, at=None, method="greedy", **terms):
        situation = scenario if plan is None else Situation(scenario, plan, at)
        new = replan(situation, method, Limits(work=2, threads=1), **terms)
        assert replay(situation.scenario, new).violations == ()
        return new

    return run
