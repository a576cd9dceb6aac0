"""`exact`: a short search for a good start, and then the full model."""

from elp_engine.solvers import bounds
from elp_engine.solvers.exact.full_model import model_size, most_columns, too_large
from elp_engine.solvers.exact.solver_calls import is_repeatable
from elp_engine.solvers.exact.steps import finish
from elp_engine.solvers.greedy import method as greedy
from elp_engine.solvers.run import Clock, Limits, Run

_SHARE_FOR_START = 0.25
_START_SECONDS_PER_COLUMN = 3e-4
_START_ROUNDS = 4
_SHARE_FOR_BOUND = 0.25
_COLUMNS_FOR_BOUND = 5_000  # below this, the solver's own bound soon passes the priced one


def search(run: Run) -> None:
    """One round is a hundred nodes of branch and bound."""
    size = model_size(run.problem, most_columns(), run.is_over)
    if size > most_columns() and not run.is_over():
        raise too_large("the method exact", most_columns())
    run.prove(bounds.quick_bound(run.problem))
    _find_start(run, min(_SHARE_FOR_START * run.clock.seconds_left, _START_SECONDS_PER_COLUMN * size))
    if size > _COLUMNS_FOR_BOUND:
        bounds.improve_bound(run, _SHARE_FOR_BOUND * run.clock.seconds_left)
    finish(run)


def warm_up() -> None:
    greedy.warm_up()
    bounds.warm_up()


def _find_start(run: Run, seconds: float) -> None:
    limits = Limits(work=_START_ROUNDS) if is_repeatable(run) else Limits(seconds=seconds)
    opening = Run(run.problem, Clock(limits, run.clock.stop), run.seed, standing=run.standing)
    opening.offer(run.best)
    greedy.search(opening)
    run.offer(opening.best)
