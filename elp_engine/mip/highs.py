"""Hands a program straight to HiGHS, and reports its solutions and bounds as they come."""

import math
import time

import highspy
import numpy as np

from elp_engine.arrays import Floats
from elp_engine.mip.program import Program, Report, Request, Send

_MOST_INT = 2**31 - 1
_START_NODES = 50
_WHOLE_TOLERANCE = 1e-6
_INTERIOR_POINT_COLUMNS = 20_000  # from about here, it solves the first relaxation faster than simplex

_Status = highspy.HighsModelStatus
_SOLVED = (_Status.kOptimal, _Status.kModelEmpty)
_AT_LIMIT = (_Status.kTimeLimit, _Status.kSolutionLimit, _Status.kIterationLimit)  # nodes: kSolutionLimit


def solve_with_highs(request: Request, send: Send) -> Report:
    deadline = time.monotonic() + request.seconds
    # HiGHS keeps one pool of threads for the process, and fails a search that asks for another size.
    highspy.Highs.resetGlobalScheduler(True)
    program, unit, constant = request.program.rescaled()
    start = _first_solution(program, request, deadline)
    highs = _load(program, request.seed, deadline, request.nodes)
    highs.setOptionValue("mip_abs_gap", request.gap / unit)
    if start is not None:
        send(Report(start))
        highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), start)
    bound = -math.inf

    def note_bound(event: highspy.HighsCallbackEvent) -> None:
        nonlocal bound
        if (proven := constant + event.data_out.mip_dual_bound * unit) > bound:
            bound = proven
            send(Report(bound=bound))

    # Only the main search makes these calls. The smaller searches of its heuristics have bounds of their own.
    highs.cbMipInterrupt.subscribe(note_bound)
    highs.cbMipImprovingSolution.subscribe(lambda event: send(Report(np.array(event.data_out.mip_solution))))
    highs.run()
    status, info = highs.getModelStatus(), highs.getInfo()
    if status in _SOLVED:
        proven = info.mip_dual_bound if program.whole.any() else info.objective_function_value
        return Report(_solution(highs), constant + proven * unit, "optimal")
    return Report(_solution(highs), bound, "limit" if status in _AT_LIMIT else "failed")


def _first_solution(program: Program, request: Request, deadline: float) -> Floats | None:
    """The best within narrower limits: the request's start, or else the relaxation rounded up.

    It is solved apart, since a bound within those limits must never pass for the program's.
    """

    def solved(narrowed: Program) -> Floats | None:
        highs = _load(narrowed, request.seed, deadline, _START_NODES)
        highs.run()
        return _solution(highs)

    lower, upper = program.lower.copy(), program.upper.copy()
    if not program.whole.any():
        return None
    if request.start:
        columns, values = request.start
        lower[columns] = upper[columns] = values
    elif (relaxed := solved(program._replace(whole=np.zeros_like(program.whole)))) is not None:
        upper[program.whole] = np.ceil(relaxed - _WHOLE_TOLERANCE)[program.whole]
    else:
        return None
    return solved(program._replace(lower=lower, upper=upper))


def _load(program: Program, seed: int, deadline: float, nodes: int | None) -> highspy.Highs:
    highs = highspy.Highs()
    is_large = (program.upper > program.lower).sum() > _INTERIOR_POINT_COLUMNS
    options = {
        "output_flag": False,
        "threads": 1,
        "random_seed": seed % _MOST_INT,
        "time_limit": max(0.0, deadline - time.monotonic()),
        "mip_max_nodes": min(nodes or _MOST_INT, _MOST_INT),
        "mip_rel_gap": 0.0,
        "mip_lp_solver": "ipm" if is_large else "choose",
    }
    for name, value in options.items():
        highs.setOptionValue(name, value)
    status = highs.passModel(
        *(len(program.cost), len(program.limit), len(program.entry_values)),
        *(int(highspy.MatrixFormat.kRowwise), int(highspy.ObjSense.kMinimize), 0.0),
        *(program.cost, program.lower, program.upper),
        *(np.where(program.is_equation, program.limit, -math.inf), program.limit),
        *(program.row_starts, program.entry_columns, program.entry_values),
        program.whole.astype(np.int32),
    )
    if status == highspy.HighsStatus.kError:
        raise ValueError("HiGHS refuses the program")
    return highs


def _solution(highs: highspy.Highs) -> Floats | None:
    found = highs.getInfo().primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible
    return np.array(highs.getSolution().col_value) if found else None
