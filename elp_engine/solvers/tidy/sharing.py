"""Empties a vehicle whose load fits on others that make the same trip.

A haul is a run of one vehicle's legs, from loading it empty to leaving it empty. Moving a haul changes
neither what is set down anywhere, nor anyone's handovers.
"""

import time
from collections import defaultdict
from dataclasses import replace

import numpy as np

from elp_engine.arrays import ROOM_TOLERANCE, Flags
from elp_engine.problem.model import Problem
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.tidy.accounts import spare_units
from elp_engine.solvers.tidy.loads import trip_numbers

_TRIES_AT_LEAST = 1_000


def share_trips(problem: Problem, schedule: Schedule, movable: Flags, deadline: float) -> Schedule:
    """The same legs, with the cargo on fewer of them."""
    shared = replace(schedule, cargo=schedule.cargo.copy(), kept=schedule.kept.copy())
    convoys = _Convoys(problem, shared, movable)
    for tries, first in enumerate(convoys.worth_trying()):
        if tries >= _TRIES_AT_LEAST and time.monotonic() > deadline:
            break
        convoys.hand_over(first)
    return shared


class _Convoys:
    """Rewrites a schedule's cargo in place."""

    def __init__(self, problem: Problem, schedule: Schedule, movable: Flags) -> None:
        self.problem, self.cargo, self.kept = problem, schedule.cargo, schedule.kept
        self.vehicle, self.trip = schedule.legs.vehicle, trip_numbers(schedule.legs)
        self.kind = problem.fleet.kind[self.vehicle]
        self.movable = movable[self.vehicle]
        self.end = np.searchsorted(self.vehicle, self.vehicle, side="right")
        """By leg: one past its vehicle's last."""
        self.convoy: dict[int, list[int]] = defaultdict(list)
        for leg in np.flatnonzero(self.movable & (np.bincount(self.trip)[self.trip] > 1)).tolist():
            self.convoy[int(self.trip[leg])].append(leg)

    def worth_trying(self) -> list[int]:
        """The legs whose convoy has room for them: those of the least busy vehicles first, last leg first."""
        problem, loaded = self.problem, self.cargo.any(axis=1)
        taken = np.einsum("li,lic->lc", self.cargo, problem.room_taken[self.kind])
        spare = problem.room[self.kind] + ROOM_TOLERANCE - taken
        # Room is summed over the capacities, so this test lets too many through, but never too few.
        free = spare.sum(axis=1) * self.movable
        enough = np.bincount(self.trip, free)[self.trip] - free >= taken.max(axis=1, initial=0)
        legs = np.flatnonzero(loaded & self.movable & enough)
        busy = np.bincount(self.vehicle, loaded)[self.vehicle[legs]]
        return [int(leg) for leg in legs[np.lexsort((-legs, busy))]]

    def hand_over(self, first: int) -> None:
        """Move the haul that begins with this leg, if one does and all of it fits."""
        if self.kept[first].any():
            return
        length = 1
        while first + length < self.end[first] and self.kept[first + length].any():
            length += 1
        hosts = [leg for leg in self.convoy[int(self.trip[first])] if self._can_host(leg, first, length)]
        if not any(self._move_whole(first, host, length) for host in hosts) and length == 1 < len(hosts):
            self._spread(first, hosts)

    def _can_host(self, host: int, first: int, length: int) -> bool:
        """Whether it makes the same trips, and would have to even without this haul."""
        if host == first or host + length > self.end[host]:
            return False
        if (self.trip[host : host + length] != self.trip[first : first + length]).any():
            return False
        if self.cargo[host : host + length].any(axis=1).all():
            return True
        is_last_haul = not self.cargo[first + length : self.end[first]].any()
        return is_last_haul and bool(self.cargo[host + length : self.end[host]].any())

    def _move_whole(self, first: int, host: int, length: int) -> bool:
        haul, onto, kind = slice(first, first + length), slice(host, host + length), self.kind[host]
        together, problem = self.cargo[haul] + self.cargo[onto], self.problem
        too_much = together @ problem.room_taken[kind] > problem.room[kind] + ROOM_TOLERANCE
        if too_much.any() or together[:, ~problem.carries[kind]].any():
            return False
        for table in (self.cargo, self.kept):
            table[onto] += table[haul]
            table[haul] = 0
        return True

    def _spread(self, leg: int, hosts: list[int]) -> None:
        cargo = self.cargo[hosts]
        for item in np.flatnonzero(self.cargo[leg]).tolist():
            room = spare_units(self.problem, self.kind[hosts], cargo, item).cumsum()
            if room[-1] < self.cargo[leg, item]:
                return
            cargo[:, item] += np.diff(np.minimum(room, self.cargo[leg, item]), prepend=0)
        self.cargo[hosts], self.cargo[leg] = cargo, 0
