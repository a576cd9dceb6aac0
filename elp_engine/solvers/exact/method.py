"""`exact`: a short local search for a good start, and then the full model."""

from elp_engine.solvers import bounds
from elp_engine.solvers import search as local_search
from elp_engine.solvers.exact.full_model import model_size, most_columns, too_large
from elp_engine.solvers.exact.solver_calls import count_work
from elp_engine.solvers.exact.steps import finish
from elp_engine.solvers.run import Run

_SHARE_FOR_START = 0.25
_START_SECONDS_PER_COLUMN = 2e-4
_START_MOVES_PER_COLUMN = 5
_SHARE_FOR_BOUND = 0.2
_COLUMNS_FOR_BOUND = 5_000  # below this, the solver's own bound soon passes the priced one


def search(run: Run) -> None:
    """One round is a hundred nodes of branch and bound."""
    size = model_size(run.problem, most_columns(), run.is_over)
    if size > most_columns() and not run.is_over():
        raise too_large("the method exact", most_columns())
    run.prove(bounds.quick_bound(run.problem))
    if run.is_over():
        return
    seconds = min(_SHARE_FOR_START * run.clock.seconds_left, _START_SECONDS_PER_COLUMN * size)
    local_search.Annealing(run).improve(_START_MOVES_PER_COLUMN * size if run.clock.limits.work else seconds)
    if size > _COLUMNS_FOR_BOUND:
        bounds.improve_bound(run, _SHARE_FOR_BOUND * run.clock.seconds_left)
    finish(run)
    count_work(run)


def warm_up() -> None:
    local_search.warm_up()
    bounds.warm_up()
