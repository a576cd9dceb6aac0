"""Local search for `aco`: a short cooling from one schedule."""

import time

from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.search import Walk

_FIRST_HEAT, _LEAST_HEAT, _MOST_HEAT = 0.3, 0.02, 0.6
"""Temperatures, in units of what one period's driving typically gains."""
_LAST_HEAT = 0.015
_WARMER, _COOLER = 1.2, 0.7
_MOVES_AT_ONCE = 40
_MOVES_PER_VEHICLE_PERIOD = 10
"""In one polish under a work limit."""


class Polisher:
    """One thread's search. It learns how much heat a plan can take and still come out better."""

    def __init__(self, run: Run, walk: Walk, unit: float) -> None:
        self._run, self._walk, self._unit, self._heat = run, walk, unit, _FIRST_HEAT
        if run.standing:
            walk.respect(run.standing)

    def polish(self, schedule: Schedule, seconds: float) -> Schedule:
        """`seconds` is ignored under a work limit."""
        run, walk, started = self._run, self._walk, time.monotonic()
        walk.start_from(schedule)
        moves = max(1, _MOVES_PER_VEHICLE_PERIOD * run.problem.vehicles * run.problem.periods)
        before, progress = walk.score, 0.0
        while progress < 1 and not run.is_over():
            walk.anneal(_MOVES_AT_ONCE, self._unit * self._heat * (_LAST_HEAT / self._heat) ** progress)
            if run.clock.limits.work:
                progress += _MOVES_AT_ONCE / moves
            else:
                progress = (time.monotonic() - started) / max(seconds, 1e-9)
        self._heat *= _WARMER if walk.score > before else _COOLER
        self._heat = min(max(self._heat, _LEAST_HEAT), _MOST_HEAT)
        return walk.schedule()
