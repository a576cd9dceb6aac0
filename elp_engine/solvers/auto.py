"""`auto`: annealing on every core, a proven bound beside it, and the flow model where that helps."""

import math
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from elp_engine.solvers import bounds
from elp_engine.solvers import search as local_search
from elp_engine.solvers.exact.full_model import model_size
from elp_engine.solvers.exact.steps import finish, recombine, reload
from elp_engine.solvers.run import Run
from elp_engine.solvers.search import MOVES_PER_ROUND, Annealing

# The full model is worth a core if it is small, or if many vehicles share each stop: flows are then in
# bulk, and its relaxation is close.
_SMALL_COLUMNS = 3_000
_BULK_COLUMNS = 30_000
_BULK_VEHICLES_PER_STOP = 2
_FIRST_LOOK_SECONDS_PER_COLUMN = 5e-5

_SECONDS_FOR_HALF_ON_THE_BOUND = 20
"""A short limit goes almost all to the plan. From this one on, the bound may have a core for half of it."""

_POLISHING_SHARE = 0.04


class _Allowance(NamedTuple):
    """The time that a step needs. It is left out if that is more than `most_share` of the limit."""

    start_up: float
    per_leg: float
    most_share: float

    def seconds(self, legs: int, limit: float) -> float:
        needed = self.start_up + self.per_leg * legs
        return needed if needed <= self.most_share * limit else 0


_FIRST_LOOK = _Allowance(0.08, 3e-4, 0.05)
"""A long search has a good whole plan only near its end. A short one first gives Stop something to keep."""
_RELOADING = _Allowance(0.25, 1e-3, 0.16)
_RECOMBINING = _Allowance(0.3, 4e-3, 0.06)


def warm_up() -> None:
    local_search.warm_up()
    bounds.warm_up()


def search(run: Run) -> None:
    """One round is a thousand moves of each of two walks."""
    with run.while_memory_lasts():
        run.prove(bounds.quick_bound(run.problem))
    if run.is_proven:
        return
    annealing = Annealing(run)
    if run.is_over():
        return
    if run.clock.limits.work:
        _search_repeatably(run, annealing, run.clock.limits.work)
    else:
        _search_by_the_clock(run, annealing)


def _search_by_the_clock(run: Run, annealing: Annealing) -> None:
    seconds, columns = run.clock.seconds_left, _columns_worth_solving(run)
    if columns:
        annealing.improve(min(_FIRST_LOOK_SECONDS_PER_COLUMN * columns, seconds / 4))
    elif _FIRST_LOOK.seconds(len(run.best.cargo), seconds):
        annealing.improve(_FIRST_LOOK.most_share * seconds)
    with ThreadPoolExecutor(1) as helper:
        bounding = seconds * min(1, seconds / _SECONDS_FOR_HALF_ON_THE_BOUND) / 2
        proof = helper.submit(_prove, run, bounding, columns)
        legs = len(run.best.cargo)
        reloading = _RELOADING.seconds(legs, seconds)
        recombining = _RECOMBINING.seconds(legs, seconds)
        polishing = _POLISHING_SHARE * seconds if reloading else 0
        annealing.improve(run.clock.seconds_left - reloading - recombining - polishing)
        _use_flows(run, annealing, reloading, recombining)
        annealing.polish(run.clock.seconds_left)
        proof.result()


def _search_repeatably(run: Run, annealing: Annealing, work: int) -> None:
    """One step after the other, since steps that run side by side end in no fixed order."""
    annealing.improve(work * MOVES_PER_ROUND)
    _use_flows(run, annealing, reloading=math.inf, recombining=0)
    _prove(run, math.inf, _columns_worth_solving(run))
    run.work_done = work


def _columns_worth_solving(run: Run) -> float:
    """The size of the full model, or 0 if it is not worth a try."""
    is_bulk = run.problem.vehicles >= _BULK_VEHICLES_PER_STOP * run.problem.stops
    most = _BULK_COLUMNS if is_bulk and not run.clock.limits.work else _SMALL_COLUMNS
    columns = model_size(run.problem, most, run.is_over)
    return columns if columns <= most else 0


def _prove(run: Run, seconds: float, columns: float) -> None:
    with run.while_memory_lasts():
        if columns <= _SMALL_COLUMNS and not run.is_over():
            bounds.improve_bound(run, seconds)
        if columns and not run.is_over():
            finish(run, run.clock.seconds_left)


def _use_flows(run: Run, annealing: Annealing, reloading: float, recombining: float) -> None:
    """Load the best routes optimally, and then choose among all the legs of the last few plans."""
    with run.while_memory_lasts():
        if reloading and not run.is_over() and (reloaded := reload(run, run.best, reloading)):
            run.offer(reloaded)
        if recombining and not run.is_over():
            parents = [run.best, *annealing.finalists]
            if recombined := recombine(run, parents, recombining):
                run.offer(recombined)
