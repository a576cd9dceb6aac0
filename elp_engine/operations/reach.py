"""Where and when an item could be at best, if every vehicle were free to carry it.

Items may change vehicles at any stop, and wait there for a road to reopen. So no plan does better than
this, and what it rules out is proven. Times are period indices, from 0.
"""

from collections.abc import Callable, Iterable, Sequence

import numpy as np

from elp_engine.arrays import NEVER, ROOM_TOLERANCE, Durations, Flags, Ints
from elp_engine.plan import Replay
from elp_engine.problem.room import room_tables
from elp_engine.scenario import Item

TOO_LATE = -1
"""The latest time at a stop from which nothing can be reached."""


class Reach:
    def __init__(self, replay: Replay, give_up: Callable[[], bool]) -> None:
        scenario, stop_index = replay.scenario, replay.ledgers.stop_index
        _, self._stops, self._periods = replay.ledgers.shape
        self._network, self._give_up = replay.network, give_up
        self._types, self._items = scenario.vehicle_types, replay.ledgers.item_index
        room, taken = room_tables(scenario)
        self._fits = np.asarray((taken - room[:, None] <= ROOM_TOLERANCE).all(axis=2))
        self._starts: dict[str, Ints] = {}
        self._last: dict[str, int] = {}
        self._presence: dict[str, Ints] = {}
        self._links: dict[tuple[str, int], Flags] = {}
        for row in scenario.fleet:
            if row.count and row.period <= self._periods:
                self._appear(row.vehicle_type, stop_index[row.node], row.period, row.last_period)
        for journey in replay.journeys:  # a report can put a vehicle where no way leads
            for call, report in zip(journey.stops, journey.reports, strict=True):
                if report:
                    self._appear(journey.vehicle_type.id, stop_index[call.node], call.arrive, call.arrive)

    def carriers(self, item: Item) -> list[str]:
        """The types that have vehicles, may carry the item, and have room for one."""
        return [
            kind.id
            for kind, fits in zip(self._types, self._fits[:, self._items[item.id]], strict=True)
            if fits and kind.id in self._starts and item.id in kind.carries
        ]

    def presence(self, kind: str) -> Ints:
        """By stop: the earliest that a vehicle of this type can be there, or NEVER."""
        if kind not in self._presence:
            self._presence[kind] = self._spread(self._starts[kind], {kind: np.zeros(self._stops, np.int64)})
        return self._presence[kind]

    def earliest(self, carriers: Sequence[str], ready: Ints) -> Ints:
        """By stop: the earliest arrival, or NEVER, of an item that is `ready` at some stops."""
        return self._spread(ready, {kind: self.presence(kind) for kind in carriers})

    def latest(self, carriers: Sequence[str], due: Ints) -> Ints:
        """By stop: the latest that an item can be there and still be at some stop when it is `due`."""
        latest = due.copy()
        for now in reversed(range(self._periods - 1)):
            for kind in carriers:
                origins = np.flatnonzero((latest < now) & (self.presence(kind) <= now))
                targets = np.flatnonzero(latest > now)
                in_hand = np.minimum(latest[targets], self._last[kind]) - now
                in_time = self._table(kind, now)[np.ix_(origins, targets)] <= in_hand
                latest[origins[in_time.any(axis=1)]] = now
        return latest

    def linked(self, carriers: Sequence[str], ends: Flags, *, inward: bool, since: int = 0) -> Flags:
        """By stop: whether ways that are open at any time from `since` lead from `ends`, or to them."""
        ways = np.zeros((self._stops, self._stops), dtype=bool)
        for kind in carriers:
            visited = _closure(self._ever_open(kind, 0), self._starts[kind] < NEVER)
            ways |= self._ever_open(kind, since) & visited[:, None]
        return _closure(ways.T if inward else ways, ends)

    def same_ways_since(self, carriers: Iterable[str], since: int) -> int:
        """The first time from which the same ways are open as from `since`."""
        while since and all(self._table(kind, since - 1) is self._table(kind, since) for kind in carriers):
            since -= 1
        return since

    def _appear(self, kind: str, stop: int, period: int, last_period: int | None) -> None:
        starts = self._starts.setdefault(kind, np.full(self._stops, NEVER))
        starts[stop] = min(starts[stop], period - 1)
        self._last[kind] = max(self._last.get(kind, 0), min(last_period or self._periods, self._periods) - 1)

    def _table(self, kind: str, now: int) -> Durations:
        return self._network.table(kind, now + 1, self._give_up)

    def _spread(self, ready: Ints, presence: dict[str, Ints]) -> Ints:
        earliest = ready.copy()
        for now in range(self._periods - 1):
            for kind, present in presence.items():
                table, can_leave = self._table(kind, now), np.maximum(earliest, present)
                # Leaving later than one could only pays once the ways have changed.
                unchanged = now and table is self._table(kind, now - 1)
                origins = can_leave == now if unchanged else can_leave <= now
                arrival = now + table[origins].min(axis=0, initial=NEVER).astype(np.int64)
                np.minimum(earliest, arrival, out=earliest, where=arrival <= self._last[kind])
        return earliest

    def _ever_open(self, kind: str, since: int) -> Flags:
        if (kind, since) not in self._links:
            tables = (self._table(kind, now) for now in range(since, self._periods))
            distinct = {id(table): table for table in tables}
            self._links[kind, since] = np.any([table < NEVER for table in distinct.values()], axis=0)
        return self._links[kind, since]


def _closure(ways: Flags, start: Flags) -> Flags:
    reached, fresh = start.copy(), start
    while fresh.any():
        fresh = ways[fresh].any(axis=0) & ~reached
        reached |= fresh
    return reached
