"""The legs that a model needs: those that a vehicle can reach, and that do not split at no cost.

A leg splits if calling at another stop on the way arrives at the same time. Cargo can stay aboard through
the call, so leaving such legs out loses no plan.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from elp_engine.arrays import NEVER, Flags, Ints
from elp_engine.problem.model import Problem
from elp_engine.solvers.schedule import Legs

_CELLS_AT_ONCE = 2_000_000


class Groups(NamedTuple):
    """Sets of vehicles that a model does not tell apart."""

    of_vehicle: Ints
    kind: Ints
    last: Ints
    size: Ints

    @classmethod
    def pooled(cls, problem: Problem) -> "Groups":
        """One for each vehicle type and last period."""
        keys = problem.fleet.kind * problem.periods + problem.fleet.last
        distinct, of_vehicle, size = np.unique(keys, return_inverse=True, return_counts=True)
        return cls(of_vehicle, distinct // problem.periods, distinct % problem.periods, size)

    @classmethod
    def single(cls, problem: Problem) -> "Groups":
        """One for each vehicle."""
        fleet = problem.fleet
        return cls(np.arange(problem.vehicles), fleet.kind, fleet.last, np.ones_like(fleet.kind))


def direct_legs(problem: Problem, groups: Groups, most: int, give_up: Callable[[], bool]) -> Legs | None:
    """Every leg that each group may need, with the group as its `vehicle`. None if there are over `most`."""
    if most < 0:
        return None
    blocks, count = [np.zeros((5, 0), dtype=np.int32)], 0
    known: dict[tuple[int, ...], Ints] = {}
    for group, (kind, last) in enumerate(zip(groups.kind, groups.last, strict=True)):
        members = groups.of_vehicle == group
        reached = np.full(problem.stops, NEVER)
        np.minimum.at(reached, problem.fleet.start[members], problem.fleet.ready[members])
        for depart in range(reached.min(), last):
            tables = problem.table[kind, depart:-1]
            key = tuple(tables[:1] if (tables == tables[0]).all() else tables)
            if key not in known:
                known[key] = _unsplit(problem, kind, depart, give_up)
            origin, destination, takes = known[key]
            origin, destination, takes = known[key][:, (reached[origin] <= depart) & (depart + takes <= last)]
            if (count := count + len(origin)) > most or give_up():
                return None
            np.minimum.at(reached, destination, depart + takes)
            block = np.broadcast_arrays(group, origin, depart, destination, depart + takes)
            blocks.append(np.array(block, dtype=np.int32))
    return Legs(*np.concatenate(blocks, axis=1, dtype=np.int64))


def split_legs(problem: Problem, legs: Legs) -> tuple[Legs, Ints]:
    """Vehicles' legs cut into direct ones, and for each piece the leg that it is a part of."""
    pieces, wholes, whole = [], [], np.arange(len(legs.vehicle))
    while True:
        kind, takes = problem.fleet.kind[legs.vehicle], legs.arrive - legs.depart
        first = problem.travel[problem.table[kind, legs.depart], legs.origin].astype(np.int32)
        leg, via = np.nonzero(first < takes[:, None])
        there = legs.depart[leg] + first[leg, via]
        onward = problem.travel[problem.table[kind[leg], there], via, legs.destination[leg]]
        on_time = there + onward == legs.arrive[leg]
        leg, choice = np.unique(leg[on_time], return_index=True)
        via, there = via[on_time][choice], there[on_time][choice]
        is_direct = ~np.isin(np.arange(len(whole)), leg)
        pieces.append(legs.take(is_direct))
        wholes.append(whole[is_direct])
        if is_direct.all():
            return joined(*pieces), np.concatenate(wholes)
        cut, whole = legs.take(leg), np.tile(whole[leg], 2)
        legs = joined(cut._replace(destination=via, arrive=there), cut._replace(origin=via, depart=there))


def joined(*parts: Legs) -> Legs:
    return Legs(*map(np.concatenate, zip(*parts, strict=True)))


def _unsplit(problem: Problem, kind: int, depart: int, give_up: Callable[[], bool]) -> Ints:
    """Rows of origins, destinations and periods. Each direct leg rules out the longer ones that it begins."""
    times = problem.travel[problem.table[kind, depart]]
    wanted: Flags = times < problem.periods - depart
    for takes in range(1, int(times[wanted].max(initial=0))):
        onward = problem.travel[problem.table[kind, depart + takes]].astype(np.int32) + takes
        origin, via = np.nonzero(wanted & (times == takes))
        step = _CELLS_AT_ONCE // problem.stops
        for first in range(0, len(origin), step):
            if give_up():
                break
            origins, vias = origin[first : first + step], via[first : first + step]
            leg, beyond = np.nonzero(onward[vias] == times[origins])
            wanted[origins[leg], beyond] = False
    return np.array([*np.nonzero(wanted), times[wanted]], dtype=np.int64)
