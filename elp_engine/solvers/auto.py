"""`auto`: annealing on every core, a proven bound beside it, and the flow model where that helps."""

import math
from concurrent.futures import ThreadPoolExecutor

from elp_engine.solvers import bounds
from elp_engine.solvers import search as local_search
from elp_engine.solvers.exact.full_model import model_size
from elp_engine.solvers.exact.steps import finish, reload
from elp_engine.solvers.run import Run
from elp_engine.solvers.search import MOVES_PER_ROUND, Annealing

_SMALL_MODEL_COLUMNS = 3_000
_FIRST_LOOK_SECONDS = 0.1
"""At a small problem, before its full model is solved from the best plan found."""

_RELOADING_SECONDS = 0.1
_RELOADING_SECONDS_PER_LEG = 5e-4
_MOST_RELOADING_SHARE = 0.2

_SECONDS_FOR_HALF_ON_THE_BOUND = 20
"""A short limit goes almost all to the plan. From this one on, the bound may take half of it on one core."""


def warm_up() -> None:
    local_search.warm_up()
    bounds.warm_up()


def search(run: Run) -> None:
    run.prove(bounds.quick_bound(run.problem))
    if run.is_proven:
        return
    annealing = Annealing(run)
    if run.is_over():
        return
    is_small = model_size(run.problem, _SMALL_MODEL_COLUMNS) <= _SMALL_MODEL_COLUMNS
    if run.clock.limits.work is None:
        _search_by_the_clock(run, annealing, is_small)
    else:
        _search_repeatably(run, annealing, is_small, run.clock.limits.work)


def _search_by_the_clock(run: Run, annealing: Annealing, is_small: bool) -> None:
    seconds = run.clock.seconds_left
    if is_small:
        annealing.improve(min(_FIRST_LOOK_SECONDS, seconds / 4))
    with ThreadPoolExecutor(1) as helper:
        proving = helper.submit(
            _prove, run, is_small, seconds * min(1, seconds / _SECONDS_FOR_HALF_ON_THE_BOUND) / 2
        )
        reloading = _RELOADING_SECONDS + _RELOADING_SECONDS_PER_LEG * len(run.best.legs.depart)
        if reloading > _MOST_RELOADING_SHARE * seconds:
            reloading = 0
        annealing.improve(run.clock.seconds_left - reloading)
        if reloading:
            _reload(run)
        annealing.polish(run.clock.seconds_left)
        proving.result()


def _search_repeatably(run: Run, annealing: Annealing, is_small: bool, work: int) -> None:
    """One step after the other, since what runs side by side ends in no fixed order."""
    annealing.improve(work * MOVES_PER_ROUND)
    _reload(run)
    _prove(run, is_small, math.inf)
    run.work_done = work


def _prove(run: Run, is_small: bool, seconds: float) -> None:
    bounds.improve_bound(run, seconds)
    if is_small and not run.is_over():
        finish(run, run.clock.seconds_left)


def _reload(run: Run) -> None:
    if not run.is_over() and (better := reload(run, run.best, run.clock.seconds_left)):
        run.offer(better)
