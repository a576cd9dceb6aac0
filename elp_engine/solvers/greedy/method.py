"""The `greedy` method."""

from functools import partial

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.problem.model import Problem
from elp_engine.solvers.allotting import allot_by_weight, casualties_nearest
from elp_engine.solvers.greedy.exploration import explore
from elp_engine.solvers.greedy.state import Books, Path, Routes, World
from elp_engine.solvers.pacing import Pacer
from elp_engine.solvers.rehearsal import rehearsal
from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Legs, Schedule

_NEIGHBOURS = 3
_HASTES = (1.0, 0.0)
"""Paths are ranked by utility per period, and then by utility alone, as published."""
_MOST_STEPS = 4096


def search(run: Run) -> None:
    """One round is one plan."""
    allotments = first_allotments(run.problem)
    for haste in _HASTES:
        for allotment in allotments:
            if run.is_over():
                return
            run.offer(build(run, allotment, haste))
            run.work_done += 1


def first_allotments(problem: Problem) -> list[Ints]:
    """The rates where they are, and under siting also where the casualties are."""
    if problem.siting is None:
        return [Schedule.idle(problem).allotment]
    return [
        problem.siting.current,
        allot_by_weight(problem.siting, casualties_nearest(problem, problem.siting)),
    ]


def build(run: Run, allotment: Ints, haste: float = _HASTES[0]) -> Schedule:
    """A feasible schedule, or as much of one as there is when the run is over."""
    problem = run.problem
    world, books, routes = World.of(problem, allotment), Books.of(problem, allotment), Routes.blank(problem)
    Pacer(run, _MOST_STEPS).finish(
        partial(explore, world, books, Path.blank(problem, _NEIGHBOURS), routes, haste)
    )
    driven = vehicle, depart = np.nonzero(routes.legs[:, :, 2])
    origin, destination, arrive = routes.legs[driven].T
    legs = Legs(vehicle, origin, depart, destination, arrive)
    return Schedule.of(legs, routes.cargo[driven], allotment, routes.kept[driven])


def warm_up() -> None:
    search(rehearsal())
