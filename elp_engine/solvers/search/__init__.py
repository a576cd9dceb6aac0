"""Local search on routes, with the loads kept as flows so that vehicles cooperate. Not public API."""

from elp_engine.solvers.rehearsal import rehearsal
from elp_engine.solvers.search.annealing import MOVES_PER_ROUND, Annealing
from elp_engine.solvers.search.walk import Walk


def warm_up() -> None:
    run = rehearsal()
    walk = Walk(run.problem, seed=0)
    walk.start_from(run.best)
    walk.extend(0)
    walk.anneal(1, temperature=0)
