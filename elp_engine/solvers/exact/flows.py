"""Between a flow model's solutions and schedules."""

from collections import defaultdict

import numpy as np

from elp_engine.arrays import Floats, Ints
from elp_engine.mip.program import ABSENT
from elp_engine.solvers.direct_legs import split_legs
from elp_engine.solvers.exact.flow_model import FlowModel
from elp_engine.solvers.schedule import Legs, Schedule


def trace_routes(model: FlowModel, solution: Floats) -> Legs:
    """Stage 1 (thesis 3.3.1): give the flows to single vehicles, in time order from the fleet table.

    The vehicles that come with most aboard leave with most, so that cargo tends to stay where it is.
    """
    moves = model.moves
    counts = np.where(model.is_leg, model.values(solution, model.vehicles), 0)
    carried = np.where(model.loads == ABSENT, 0, solution[model.loads]) @ model.problem.weights.priority
    fullness = carried / np.maximum(solution[model.vehicles], 1)
    present = defaultdict[int, list[tuple[float, int]]](list)
    for vehicle, call in enumerate(model.joins.tolist()):
        present[call].append((0.0, vehicle))
    onward = defaultdict[int, list[int]](list)
    for move in np.flatnonzero((counts > 0) | ~model.is_leg).tolist():
        onward[int(model.leaves[move])].append(move)

    drivers, driven = [], []
    for call in sorted(onward, key=lambda call: model.calls.period[call]):
        here = sorted(present.pop(call, []))
        staying = len(here) - sum(counts[move] for move in onward[call])
        for move in sorted(onward[call], key=lambda move: -fullness[move]):
            for _ in range(min(len(here), counts[move] if model.is_leg[move] else staying)):
                _, vehicle = here.pop()
                present[int(model.reaches[move])].append((fullness[move], vehicle))
                if model.is_leg[move]:
                    drivers.append(vehicle)
                    driven.append(move)
    return moves.take(np.array(driven, dtype=np.int64))._replace(vehicle=np.array(drivers, dtype=np.int64))


def read_schedule(model: FlowModel, solution: Floats) -> Schedule | None:
    """The schedule in a solution of an exact model. None if it relies on the solver's tolerances."""
    loads = model.values(solution, model.loads)
    held = np.zeros((len(model.calls), model.problem.items), dtype=np.int64)
    held[model.reaches[~model.is_leg]] = loads[~model.is_leg]
    driven = model.is_leg & (model.values(solution, model.vehicles) > 0)
    legs = model.moves.take(driven)
    schedule = Schedule.of(
        legs._replace(vehicle=np.argsort(model.groups.of_vehicle)[legs.vehicle]),
        loads[driven],
        model.values(solution, model.sites.allotted),
        held[model.leaves[driven]],
    )
    return None if schedule.faults(model.problem) else schedule


def starting_values(model: FlowModel, schedule: Schedule) -> tuple[Ints, Floats]:
    """The columns of the legs, their loads and the allotment, and their values in `schedule`.

    The model has all the schedule's legs, once they are split.
    """
    legs, whole = split_legs(model.problem, schedule.legs)
    group, calls = model.groups.of_vehicle[legs.vehicle], len(model.calls)
    keys = model.leaves * calls + model.reaches
    wanted = model.calls.at(group, legs.origin, legs.depart) * calls
    wanted += model.calls.at(group, legs.destination, legs.arrive)
    order = np.argsort(keys)
    move = order[np.searchsorted(keys, wanted, sorter=order)]
    vehicles, loads = np.bincount(move, minlength=len(keys)), np.zeros_like(model.loads)
    np.add.at(loads, move, schedule.cargo[whole])
    pairs = (
        (model.vehicles[model.is_leg], vehicles[model.is_leg]),
        (model.loads[model.is_leg].ravel(), loads[model.is_leg].ravel()),
        (model.sites.allotted.ravel(), schedule.allotment.ravel()),
    )
    columns, values = map(np.concatenate, zip(*pairs, strict=True))
    return columns[columns != ABSENT], values[columns != ABSENT].astype(float)
