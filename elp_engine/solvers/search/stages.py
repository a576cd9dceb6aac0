"""The order in which the search works through the horizon.

A move in an early period upsets everything after it. So the search first plans a few periods as if the
horizon ended soon after, then slides that window forward, and at last polishes the whole.
"""

from dataclasses import dataclass

import numpy as np

from elp_engine.problem.model import Problem
from elp_engine.solvers.schedule import Schedule

# Temperatures are in units of `unit_of_heat`.
_HOT, _WARM, _COLD = 0.6, 0.3, 0.03

_POLISHING_SHARE = 0.18
_FEW_MOVES_PER_LEG = 150
"""With more moves than this to spend, a walk has time to cool from higher up, and to polish for longer."""
_TRIPS_IN_A_STEP = 2

_TRIPS_IN_A_WINDOW = 4.0, 5.5
"""The fewest and the most. The longer that people typically wait, the farther a stage must look ahead."""
_WINDOWS_PER_WAIT = 1.3
_MOST_STAGES = 16


@dataclass(frozen=True, slots=True)
class Stage:
    first_period: int
    """Legs that depart before it are settled."""
    periods: int
    """Every leg arrives within so many periods,"""
    counted_periods: int
    """and waiting counts for so many."""
    share: float
    """Of the search's effort."""
    hot: float
    cold: float


def growing_stages(problem: Problem, sketch: Schedule, moves: float) -> list[Stage]:
    """`sketch` is a rough plan. It shows how long trips and waits are, and when the work starts and ends."""
    legs = sketch.legs
    if not len(legs.depart):
        return [_whole(problem, 1.0, _HOT)]
    plenty = float(np.clip((moves / len(legs.depart) / _FEW_MOVES_PER_LEG) ** 0.4, 1, 2))
    hot, warm, polishing = plenty * _HOT, plenty**0.6 * _WARM, plenty**0.6 * _POLISHING_SHARE
    trip, wait = _typical_trip(sketch), _typical_wait(problem, sketch)
    window = round(np.clip(_WINDOWS_PER_WAIT * wait / trip, *_TRIPS_IN_A_WINDOW) * trip)
    tail = round(np.clip(wait - 2 * trip, 0, 2.5 * trip))
    first, last = int(legs.depart.min()) + window, int(legs.arrive.max()) + 2
    step = max(round(_TRIPS_IN_A_STEP * trip), -((first - last) // _MOST_STAGES))
    ends = [*range(first, min(last, problem.periods), step), min(last, problem.periods)]
    width = max(window + round(1.5 * trip), 2 * step)
    if len(ends) == 1:
        return [_whole(problem, 1.0, hot)]
    # An early period weighs more, since what is served in it stays served for longer.
    weights = np.array([last + window - end for end in ends])
    shares = (1 - polishing) * weights / weights.sum()
    stages = []
    for end, share in zip(ends, shares.tolist(), strict=True):
        # Service rates can move only while nothing is settled.
        start = 0 if problem.siting and end < 2 * window else max(0, end - width)
        stages.append(Stage(start, end, min(end + tail, problem.periods), share, hot, _COLD))
    return [*stages, _whole(problem, polishing, warm)]


def unit_of_heat(problem: Problem, schedule: Schedule) -> float:
    """What a period's driving gains. Where every delivery needs a handover, a first plan gives no clue."""
    idle, legs = Schedule.idle(problem).cost(problem), schedule.legs
    gain, driven = idle - schedule.cost(problem), int((legs.arrive - legs.depart).sum())
    return gain / driven if gain > 0 and driven else idle / max(1, problem.vehicles * problem.periods)


def reheating(problem: Problem) -> Stage:
    return _whole(problem, 1.0, _WARM)


def quench(problem: Problem) -> Stage:
    return _whole(problem, 1.0, _COLD)


def _whole(problem: Problem, share: float, hot: float) -> Stage:
    return Stage(0, problem.periods, problem.periods, share, hot, min(_COLD / 2, hot / 10))


def _typical_trip(sketch: Schedule) -> float:
    """The periods of driving between two calls at which a load changes."""
    legs = sketch.legs
    passes = (sketch.cargo[1:] == sketch.cargo[:-1]).all(axis=1) & (legs.vehicle[1:] == legs.vehicle[:-1])
    return float((legs.arrive - legs.depart).sum() / (len(legs.depart) - passes.sum()))


def _typical_wait(problem: Problem, sketch: Schedule) -> float:
    needs = np.concatenate([problem.demand[: problem.goods], problem.supply[problem.goods :]])
    weight = problem.weights.priority @ needs.sum(axis=2) @ problem.weights.urgency
    return sketch.cost(problem) / float(weight or 1)
