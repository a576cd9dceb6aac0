"""What it takes to tidy a schedule, write out its orders and replay them: time, and memory."""

import time

import numpy as np

from elp_engine import machine
from elp_engine.plan import Stop
from elp_engine.problem.build import Outset
from elp_engine.problem.model import Problem
from elp_engine.solvers.run import Clock
from elp_engine.solvers.schedule import Schedule

# Work is counted in the time that it takes to write one stop, which is measured in each run.
_WORK_PER_VEHICLE_PERIOD = 11
_WORK_PER_LEDGER_CELL = 0.15
_TRIMMING_PER_VEHICLE_PERIOD = 30
_FEWEST_TIMED, _MOST_TIMED = 100, 20_000

_LEAST_SECONDS = 0.02
_MOST_RESERVED, _MOST_FOR_TRIMMING = 0.5, 0.05
"""Shares of the time limit."""

_BYTES_PER_LEG = 4_000  # for its orders, their replay and their file, with half left for everything else


def keep_time_back(clock: Clock, outset: Outset) -> None:
    """Set the clock's reserves for a plan in which every vehicle drives a leg in every period."""
    if (limit := clock.limits.seconds) is None:
        return
    legs = len(outset.vehicles) * outset.supply.shape[2]
    pace = _seconds_per_stop(min(max(legs // 2, _FEWEST_TIMED), _MOST_TIMED))
    work = _WORK_PER_VEHICLE_PERIOD * legs + _WORK_PER_LEDGER_CELL * outset.supply.size
    clock.reserve = min(_LEAST_SECONDS + pace * work, _MOST_RESERVED * limit)
    clock.trimming = min(pace * _TRIMMING_PER_VEHICLE_PERIOD * legs, _MOST_FOR_TRIMMING * limit)


def most_legs() -> int:
    """The size of the largest plan that this computer can write out."""
    return machine.memory() // _BYTES_PER_LEG


def opening_of(problem: Problem, schedule: Schedule, legs: int) -> tuple[Schedule, int]:
    """The schedule's first periods, with about so many legs in them, and the number of those periods.

    Under the no-wait rule casualties may not be left on the way, so all their journeys stay.
    """
    periods = max(1, int(np.sort(schedule.legs.depart)[legs]))
    stays = np.outer(schedule.legs.depart < periods, np.ones(problem.items, bool))
    stays[:, problem.goods :] |= problem.no_wait
    opening = Schedule(schedule.legs, schedule.cargo * stays, schedule.kept * stays, schedule.allotment)
    return opening.without_empty_ends(), periods


def _seconds_per_stop(count: int) -> float:
    def write(period: int) -> Stop:
        return Stop(node="A", arrive=period, depart=period, unload={"a": period}, load={"b": period})

    write(1)  # the first builds the checks
    started = time.perf_counter()
    for period in range(1, count + 1):
        write(period)
    return (time.perf_counter() - started) / count
