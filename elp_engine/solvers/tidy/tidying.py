"""The steps of tidying, in order."""

import math
import time
from collections.abc import Set
from dataclasses import replace

import numpy as np

from elp_engine.problem.model import Problem
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.tidy.accounts import tie
from elp_engine.solvers.tidy.loads import trim_loads
from elp_engine.solvers.tidy.rates import restore_rates
from elp_engine.solvers.tidy.routes import straighten_routes
from elp_engine.solvers.tidy.sharing import share_trips

NO_TRIMMING = -math.inf
"""A deadline that leaves the loads of a large plan as they are."""

_SHARE_FOR_FLOWS = 0.8  # of the time; the rest is for sharing trips
_MOST_PASSES = 3
_LEGS_IN_LATER_PASSES = 4000
"""Later passes find little, so a large plan does without them."""


def tidy(
    problem: Problem, schedule: Schedule, leave_alone: Set[int] = frozenset(), deadline: float = math.inf
) -> Schedule:
    """A feasible schedule without its waste. The vehicles in `leave_alone` keep their legs and cargoes.

    In a large plan, work on the loads ends at `deadline`, by `time.monotonic`. Work on the routes does not.
    """
    movable = np.ones(problem.vehicles, dtype=bool)
    movable[list(leave_alone)] = False
    for _ in range(min(_MOST_PASSES, 1 + _LEGS_IN_LATER_PASSES // max(1, len(schedule.cargo)))):
        now = time.monotonic()
        trimmed = trim_loads(problem, schedule, movable, now + _SHARE_FOR_FLOWS * (deadline - now))
        schedule = _without_reloads(share_trips(problem, trimmed, movable, deadline))
        schedule = restore_rates(problem, straighten_routes(problem, schedule, movable))
        # A shorter route arrives sooner, and that can make another load needless.
        if len(schedule.cargo) == len(trimmed.cargo):
            break
    return schedule


def tidy_changes(
    problem: Problem, schedule: Schedule, standing: Schedule, deadline: float = math.inf
) -> Schedule:
    """Tidy the vehicles whose orders differ from the standing ones. The others go on as they were told."""
    unchanged = set(range(problem.vehicles)) - schedule.changed_from(standing)
    mine, theirs = (np.isin(s.legs.vehicle, list(unchanged)) for s in (schedule, standing))
    as_told = replace(schedule, kept=schedule.kept.copy())
    as_told.kept[mine] = standing.kept[theirs]
    if as_told.cost(problem) <= schedule.cost(problem) + tie(problem) and not as_told.faults(problem):
        schedule = as_told
    return tidy(problem, schedule, unchanged, deadline)


def _without_reloads(schedule: Schedule) -> Schedule:
    """What a vehicle would unload and load again in one period stays aboard."""
    legs, cargo = schedule.legs, schedule.cargo
    at_once = (np.diff(legs.vehicle, prepend=-1) == 0) & (legs.depart == np.roll(legs.arrive, 1))
    kept = np.where(at_once[:, None], np.minimum(cargo, np.roll(cargo, 1, axis=0)), schedule.kept)
    return replace(schedule, kept=kept)
