"""The flow model over every leg, if this machine can hold it."""

import math
from collections.abc import Callable

from elp_engine import limits, machine
from elp_engine.errors import UnsupportedError
from elp_engine.problem.model import Problem
from elp_engine.solvers.direct_legs import Groups, direct_legs
from elp_engine.solvers.exact.flow_model import FlowModel, most_carried

_BYTES_PER_COLUMN = 16_000  # what HiGHS grows to, with as much again left for everything else


def full_model(
    problem: Problem, groups: Groups, give_up: Callable[[], bool], *, whole_loads: bool = True
) -> FlowModel | None:
    """None if it is too large, or if `give_up` says so first."""
    legs = direct_legs(problem, groups, _most_legs(problem, most_columns()), give_up)
    return None if legs is None else FlowModel(problem, groups, legs, whole_loads=whole_loads)


def model_size(
    problem: Problem, most: int = limits.MODEL_COLUMNS, give_up: Callable[[], bool] = lambda: False
) -> float:
    """About how many columns the full pooled model has. Infinite past `most`, or on giving up."""
    legs = direct_legs(problem, Groups.pooled(problem), _most_legs(problem, most), give_up)
    if legs is None:
        return math.inf
    return problem.supply.size + len(legs.vehicle) * _columns_per_leg(problem)


def most_columns() -> int:
    return min(limits.MODEL_COLUMNS, machine.memory() // _BYTES_PER_COLUMN)


def too_large(what: str, most: int) -> UnsupportedError:
    return UnsupportedError(
        f"This scenario is too large for {what}: its model would have over {most:,} variables. "
        "Use the method auto, or fewer stops or periods."
    )


def _most_legs(problem: Problem, columns: int) -> int:
    return int((columns - problem.supply.size) / _columns_per_leg(problem))


def _columns_per_leg(problem: Problem) -> float:
    return 1 + float((most_carried(problem)[problem.fleet.kind] > 0).sum()) / max(1, problem.vehicles)
