"""Runs that share their solver processes, and proven optima of random scenarios."""

from functools import cache

from elp_engine.mip.processes import SolverProcesses
from elp_engine.problem.build import problem_of
from elp_engine.solvers.exact.steps import finish
from elp_engine.solvers.run import Clock, Limits, Run
from tests.strategies import random_scenario

_PROCESSES = SolverProcesses()


def run_of(problem, **limits):
    run = Run(problem, Clock(Limits(**limits or {"seconds": 60})))
    run.processes = _PROCESSES
    return run


def solved(problem):
    """A run that the full model has taken to a proof, with no other bound and no other method."""
    run = run_of(problem)
    finish(run)
    assert run.is_proven
    assert not run.best.faults(problem)
    return run


@cache
def solved_at_random(seed, goods_only=False):
    return solved(problem_of(random_scenario(seed, goods_only=goods_only)))
