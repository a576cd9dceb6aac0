"""A rough plan at once: period by period, each idle vehicle takes the short trip that gains most."""

import math
from collections.abc import Callable

from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.search.opening import bytes_of_books
from elp_engine.solvers.search.relays import with_relays
from elp_engine.solvers.search.walk import Walk
from elp_engine.solvers.search.window import Window, shortened

_BYTES_AT_ONCE = 2**25
_FEWEST_PERIODS_AT_ONCE = 24


def extended(walk: Walk, schedule: Schedule, give_up: Callable[[], bool], periods: int) -> Schedule:
    """The schedule with trips added that set out in the walk's first so many periods."""
    relayed = with_relays(walk.problem, schedule, give_up)
    walk.start_from(relayed)
    if relayed is not schedule:
        walk.top_up()
    for period in range(min(periods, walk.problem.periods - 1)):
        if period and give_up():
            break
        walk.extend(period)
    return walk.schedule()


def carried_on(run: Run, schedule: Schedule, new_walk: Callable[[Window], Walk]) -> Schedule:
    """The schedule extended to the end of the horizon, or as far as time and memory last.

    A move takes time and memory in proportion to the periods in view. So a very large problem is taken a
    stretch at a time, each with a view of the next.
    """
    problem = run.problem
    stretches = math.ceil(bytes_of_books(problem) / _BYTES_AT_ONCE)
    stretch = max(_FEWEST_PERIODS_AT_ONCE, math.ceil(problem.periods / max(1, stretches)))
    last_start = max(0, problem.periods - 2 * stretch)
    first_start = max(0, int(schedule.legs.arrive.max(initial=0)) - stretch)
    with run.while_memory_lasts():
        for start in [*range(first_start, last_start, stretch), last_start]:
            window = Window.of(shortened(problem, start + 2 * stretch), schedule, start)
            periods = problem.periods if start == last_start else stretch
            schedule = window.rejoined(extended(new_walk(window), window.schedule, run.is_over, periods))
            if run.is_over():
                break
    return schedule
