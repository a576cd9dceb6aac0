"""`exact`: a short search for a good start, and then the full model."""

from elp_engine.solvers.bounds import quick_bound
from elp_engine.solvers.exact.full_model import model_size, most_columns, too_large
from elp_engine.solvers.exact.steps import finish
from elp_engine.solvers.run import Run


def search(run: Run) -> None:
    if model_size(run.problem, most_columns()) > most_columns():
        raise too_large("the method exact", most_columns())
    run.prove(quick_bound(run.problem))
    finish(run)
