"""The order in which the search works through the horizon.

A move in an early period upsets everything after it. So the search first plans a few periods as if the
horizon ended there, then lets the horizon grow while it works near its end, and at last polishes the whole.
"""

from dataclasses import dataclass, replace

import numpy as np

from elp_engine.problem.model import Problem
from elp_engine.solvers.schedule import Schedule

TUNE = dict(window=4.0, step=1.5, final=0.3, hot=0.8, hot2=0.2, cold=0.04, decay=0.8, cut=0.2)  # noqa
_MOST_STAGES = 16


@dataclass(frozen=True, slots=True)
class Stage:
    periods: int
    """Where the horizon is taken to end."""
    first_period: int
    share: float
    """Of the search's time."""
    hot: float
    cold: float
    """Temperatures, in units of what one period's driving typically gains."""


def growing_stages(problem: Problem, sketch: Schedule) -> list[Stage]:
    """`sketch` is a rough plan, which shows how long trips take and when the work starts and ends."""
    legs = sketch.legs
    if not len(legs.depart):
        return [polishing_stage(problem, 1.0, TUNE["hot"])]
    same_load = (sketch.cargo[1:] == sketch.cargo[:-1]).all(axis=1) & (legs.vehicle[1:] == legs.vehicle[:-1])
    trip = (legs.arrive - legs.depart).sum() / (len(legs.depart) - same_load.sum())
    window = max(4, round(TUNE["window"] * trip))
    first, last = int(legs.depart.min()) + window, min(problem.periods - 1, int(legs.arrive.max()) + 1)
    step = max(round(TUNE["step"] * trip), -((first - last) // _MOST_STAGES), 1)
    ends = np.arange(first, last + 1, step)
    if not len(ends):
        return [polishing_stage(problem, 1.0, TUNE["hot"])]
    # An early period weighs more, since what is served in it stays served for longer.
    weights = (1 - (ends - window) / (last + 1)) ** TUNE["decay"]
    shares = (1 - TUNE["final"]) * weights / weights.sum()
    stages = [
        Stage(int(end), max(0, int(end) - max(window, 2 * step)), float(share), TUNE["hot"], TUNE["cold"])
        for end, share in zip(ends, shares, strict=True)
    ]
    return [*stages, polishing_stage(problem, TUNE["final"], TUNE["hot2"])]


def polishing_stage(problem: Problem, share: float, hot: float) -> Stage:
    return Stage(problem.periods, 0, share, hot, TUNE["cold"] * TUNE.get("cold2", 0.5))


def shortened(problem: Problem, periods: int) -> Problem:
    """The same problem with the horizon cut off."""
    if periods == problem.periods:
        return problem
    by_period = ("supply", "demand", "rates", "may_pick_up", "may_set_down", "table")
    return replace(
        problem,
        **{name: getattr(problem, name)[..., :periods] for name in by_period},
        siting=problem.siting and replace(problem.siting, active=problem.siting.active[:, :periods]),
        fleet=problem.fleet._replace(last=np.minimum(problem.fleet.last, periods - 1)),
    )
