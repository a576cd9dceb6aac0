"""Capacities and the sizes of items, in units that are safe to compute with."""

import numpy as np

from elp_engine.arrays import ROOM_TOLERANCE, Floats
from elp_engine.scenario import Scenario

_SMALL_ROOM = 1e-3
_DUST = 1e-24  # any valid amount of it stays well within ROOM_TOLERANCE


def overload_slack(room: float) -> float:
    """How far the replay lets a load pass this capacity. The solvers allow less, but sum in another order."""
    return 5 * ROOM_TOLERANCE * (room if room < _SMALL_ROOM else 1) + 1e-13 * room


def room_tables(scenario: Scenario) -> tuple[Floats, Floats]:
    """`Problem.room` and `Problem.room_taken`.

    ROOM_TOLERANCE is absolute, so a capacity too small for it becomes the unit of its own loads.
    """
    kinds, items = scenario.vehicle_types, scenario.items
    room = np.array([kind.room for kind in kinds], float).reshape(-1, 1, 3)
    taken = np.array([[kind.room_taken(item) for item in items] for kind in kinds], float)
    taken = taken.reshape(len(kinds), len(items), 3)
    is_small = room < _SMALL_ROOM
    unit = np.where(is_small & (room > 0), room, 1)
    too_big = is_small & (taken > 2 * room)
    taken = np.divide(taken, unit, out=np.full_like(taken, 2), where=~too_big)
    return np.ascontiguousarray((room / unit)[:, 0]), np.where(taken < _DUST, 0, taken)
