"""Between a program and PuLP, versions 3.3 and 4: other solvers, and LP and MPS files."""

import inspect
import math
import time
from collections.abc import Callable, Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np
import pulp

from elp_engine.mip.program import Program, ProgramBuilder, Report, Request

# Some solvers call whatever they hold "optimal" when their time is up.
_TRUSTED_SHARE_OF_TIME = 0.8
# Solvers that run as commands overrun their limit, and leave nothing if they are ended.
_SHARE_OF_TIME = 0.85


def to_pulp(program: Program, names: Sequence[str]) -> tuple[pulp.LpProblem, list[pulp.LpVariable]]:
    model = pulp.LpProblem("relief", pulp.LpMinimize)
    figures = zip(names, program.lower.tolist(), program.upper.tolist(), program.whole, strict=True)
    variables = [
        model.add_variable(
            name, lower, upper if upper < math.inf else None, pulp.LpInteger if whole else pulp.LpContinuous
        )
        for name, lower, upper, whole in figures
    ]
    model += pulp.lpDot(program.cost.tolist(), variables)
    columns, values = program.entry_columns.tolist(), program.entry_values.tolist()
    rows = zip(
        pairwise(program.row_starts.tolist()), program.limit.tolist(), program.is_equation, strict=True
    )
    for (first, end), limit, is_equation in rows:
        if first < end:
            total = pulp.lpDot(values[first:end], [variables[column] for column in columns[first:end]])
            model += total == limit if is_equation else total <= limit
    return model, variables


def from_pulp(model: pulp.LpProblem, give_up: Callable[[], bool]) -> tuple[Program, dict[str, int]] | None:
    """The program of a model that minimises, and the column of each variable by its name."""
    builder, variables = ProgramBuilder(), model.variables()
    column = {variable.name: index for index, variable in enumerate(variables)}
    cost = {variable.name: value for variable, value in model.objective.items()}
    builder.columns(
        "x",
        [np.arange(len(variables))],
        cost=[cost.get(name, 0) for name in column],
        lower=[-math.inf if variable.lowBound is None else variable.lowBound for variable in variables],
        upper=[math.inf if variable.upBound is None else variable.upBound for variable in variables],
        whole=[variable.cat != pulp.LpContinuous for variable in variables],
    )
    builder.columns("constant", (), cost=model.objective.constant, lower=1, upper=1)
    entries = []
    for constraint in model.constraints():
        if give_up():
            return None
        sign = -1 if constraint.sense == pulp.LpConstraintGE else 1
        (row,) = builder.rows(1, -sign * constraint.constant, equal=constraint.sense == pulp.LpConstraintEQ)
        entries += [(row, column[variable.name], sign * value) for variable, value in constraint.items()]
    builder.put(*np.reshape(entries, (-1, 3)).T)
    return builder.program(), column


def write_file(program: Program, names: Sequence[str], path: Path) -> None:
    """As MPS if the name ends in .mps, and otherwise as LP."""
    model, _ = to_pulp(program, names)
    (model.writeMPS if path.suffix.lower() == ".mps" else model.writeLP)(str(path))


def solve_with_pulp(request: Request, scratch: Path) -> Report:
    """PuLP tells nothing on the way, so there is a bound only if the solver finishes."""
    started = time.monotonic()
    program, _, _ = request.program.rescaled()
    model, variables = to_pulp(program, [f"x{index}" for index in range(len(program.cost))])
    built = time.monotonic()
    seconds = _SHARE_OF_TIME * (request.seconds - (built - started))
    limit = max(1, int(seconds)) if seconds < math.inf else None
    kind = type(pulp.getSolver(request.solver, msg=False))
    no_gap = {"gapRel": 0} if "gapRel" in inspect.signature(kind).parameters else {}
    solver = kind(msg=False, timeLimit=limit, **no_gap)
    solver.tmpDir = str(scratch)  # read by those that run as commands
    result = model.solve(solver)
    if isinstance(result, int):  # PuLP 3
        optimal = model.sol_status == pulp.LpSolutionOptimal
        found = optimal or model.sol_status == pulp.LpSolutionIntegerFeasible
    else:
        optimal, found = result.status == pulp.LpSolveStatus.Optimal, result.has_solution
    in_time = time.monotonic() - built < _TRUSTED_SHARE_OF_TIME * (limit or math.inf)
    if not found:
        return Report(ending="failed" if in_time else "limit")
    solution = np.array([variable.value() or 0.0 for variable in variables])
    solution = solution.clip(program.lower, program.upper)
    if optimal and in_time:
        return Report(solution, float(request.program.cost @ solution), "optimal")
    return Report(solution, ending="limit")
