"""What it takes to tidy a schedule, write out its orders and replay them: time, and memory."""

import time

import numpy as np

from elp_engine import machine
from elp_engine.plan import Stop
from elp_engine.problem.build import Outset
from elp_engine.problem.model import Problem
from elp_engine.solvers.run import Clock, Run
from elp_engine.solvers.schedule import Schedule

# Work is counted in the time that it takes to write one stop, which is measured in each run.
_WORK_PER_VEHICLE_PERIOD = 11
_WORK_PER_LEDGER_CELL = 0.15
_TRIMMING_PER_VEHICLE_PERIOD = 30
_FEWEST_TIMED, _MOST_TIMED = 50, 5_000

_LEAST_SECONDS = 0.02
_MOST_RESERVED, _MOST_FOR_TRIMMING = 0.5, 0.05
"""Shares of the time."""

_BYTES_PER_LEG = 4_000  # for its orders, their replay and their file, with half left for everything else
_FREE_BYTES_PER_LEG = 1_300  # once the search is over, whose arrays are then given back
_FEW_LEGS = 20_000


def keep_time_back(clock: Clock, outset: Outset) -> None:
    """Set the clock's reserves for a plan in which every vehicle drives a leg in every period."""
    if (limit := clock.limits.seconds) is None:
        return
    legs = len(outset.vehicles) * outset.supply.shape[2]
    sample = min(max(legs // 4, outset.supply.size // 400, _FEWEST_TIMED), _MOST_TIMED)
    pace = min(_seconds_per_stop(sample) for _ in range(2))  # a chance pause in one would be multiplied
    fixed = min(_LEAST_SECONDS + pace * _WORK_PER_LEDGER_CELL * outset.supply.size, _MOST_RESERVED * limit)
    # A search makes legs no faster than they are finished, so a short one needs no more than it gets.
    most = _MOST_RESERVED * max(0.0, limit - clock.elapsed - fixed)
    clock.reserve = fixed + min(pace * _WORK_PER_VEHICLE_PERIOD * legs, most)
    clock.trimming = min(pace * _TRIMMING_PER_VEHICLE_PERIOD * legs, _MOST_FOR_TRIMMING * limit)


def most_legs() -> int:
    """The size of the largest plan that this computer can write out."""
    return min(machine.memory() // _BYTES_PER_LEG, _FEW_LEGS + machine.free_memory() // _FREE_BYTES_PER_LEG)


def cut_to_size(run: Run) -> None:
    """Leave the run's best schedule no more than `most_legs`."""
    if len(run.best.cargo) > _FEW_LEGS and not run.standing:
        run.best = run.best.without_empty_ends()
    if len(run.best.cargo) > (most := most_legs()):
        run.best, periods = opening_of(run.problem, run.best, most)
        run.cost = run.best.cost(run.problem)
        run.note(
            f"The computer has too little memory for so many orders, so they cover only the next {periods:,} "
            "periods. Re-plan before those are over."
        )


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
