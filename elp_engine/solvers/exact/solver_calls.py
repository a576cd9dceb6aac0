"""One program's time with a solver, on behalf of a run."""

import math
import time
from collections.abc import Iterator

from elp_engine.arrays import Floats, Ints
from elp_engine.mip.program import HIGHS, Program, Report, Request
from elp_engine.solvers.run import Run

FAILURE_NOTE = (
    "The exact search ended early, perhaps for lack of memory. This is the best plan found without it."
)
RANGE_NOTE = (
    "The scenario's figures range too widely for the exact search. This is the best plan found without it."
)

_NODES_PER_ROUND = 100
_SHARE_OF_GRAIN = 0.5
_GRACE_SECONDS = 0.2  # a solver that keeps to its limit within this need not be started anew


def is_repeatable(run: Run) -> bool:
    """Under a work limit alone, nothing may depend on the clock."""
    return run.clock.limits.seconds is None


def node_limit(run: Run) -> int | None:
    """What the run's work limit means for a full model."""
    return run.clock.limits.work and _NODES_PER_ROUND * run.clock.limits.work


def count_work(run: Run) -> None:
    """A full model that has ended with time to spare and without failing has had all its rounds."""
    if not run.is_over() and {FAILURE_NOTE, RANGE_NOTE}.isdisjoint(run.notes):
        run.work_done = run.clock.limits.work or 0


def solver_reports(
    run: Run,
    program: Program,
    seconds: float,
    nodes: int | None,
    start: tuple[Ints, Floats] | None = None,
    solver: str = HIGHS,
) -> Iterator[Report]:
    """The solver's news, until it ends, `seconds` pass or the run is over. A failure leaves a note.

    Solutions can be checked and bounds cannot, so bounds pass only where the tolerances mean something.
    """
    seconds = math.inf if is_repeatable(run) else min(seconds, run.clock.seconds_left)
    deadline = time.monotonic() + seconds + _GRACE_SECONDS
    request = Request(program, solver, seconds, nodes, _SHARE_OF_GRAIN * run.problem.grain, run.seed, start)
    is_trusted = program.is_well_scaled()
    for report in run.processes.solve(request, lambda: run.is_over() or time.monotonic() > deadline):
        if report.ending == "failed":
            run.note(FAILURE_NOTE if is_trusted else RANGE_NOTE)
        if not is_trusted:
            report = report._replace(bound=-math.inf)
        # Which solutions come on the way depends on when we look.
        is_passing = is_repeatable(run) and not report.ending
        yield report._replace(solution=None) if is_passing else report
