"""Drives routes against facts that they were not made for: each driver does as much as can be done."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from elp_engine.arrays import ROOM_TOLERANCE, Ints
from elp_engine.operations.routes import Route
from elp_engine.plan import Stop
from elp_engine.problem.ledgers import Ledgers
from elp_engine.problem.room import room_tables

Arrival = Callable[[Route, Stop, Stop], int | None]
"""When a vehicle that leaves one stop in its period `depart` reaches the next, or None if it cannot go."""


@dataclass
class Trip:
    """Up to `position` its stops are as they were driven, and after it as they were ordered."""

    route: Route
    stops: list[Stop]
    position: int
    aboard: Counter[str]

    @property
    def is_finished(self) -> bool:
        return self.position == len(self.stops) - 1 and not self.aboard

    @property
    def arrives_at_once(self) -> bool:
        """Only a report can put its next stop in the period in which it leaves this one."""
        return self.route.stops[self.position + 1].arrive <= self.route.stops[self.position].depart


class Convoy:
    """Drivers load what is there and fits, unload what they have, and wait while the way is closed.

    It starts in the routes' period `at`. `arising` is by item, stop and period, and `stock` by item and
    stop. Only pinned vehicles may take a stock below what is `reserved` in that period.
    """

    def __init__(
        self,
        ledgers: Ledgers,
        routes: Iterable[Route],
        stock: Ints,
        arising: Ints,
        arrival: Arrival,
        reserved: Ints | None = None,
    ) -> None:
        self._ledgers, self._arising, self._arrival = ledgers, arising, arrival
        self._reserved = np.zeros_like(arising) if reserved is None else reserved
        self._may_pick_up = ledgers.may_pick_up()
        kinds, (room, taken) = ledgers.scenario.vehicle_types, room_tables(ledgers.scenario)
        self._room = {kind.id: figures for kind, figures in zip(kinds, room.tolist(), strict=True)}
        self._sizes = {
            kind.id: {item: sizes[index] for item, index in ledgers.item_index.items()}
            for kind, sizes in zip(kinds, taken.tolist(), strict=True)
        }
        self._carries = {kind.id: kind.carries for kind in kinds}
        self._arriving: dict[int, list[Trip]] = defaultdict(list)
        self._leaving: dict[int, list[Trip]] = defaultdict(list)
        self.stock = stock.copy()
        self.set_down = np.zeros(ledgers.shape, dtype=np.int64)
        """By item, stop and period: what was unloaded, less what was loaded."""
        self.trips = [
            Trip(route, list(route.stops), route.reached, Counter(route.cargo_in_hand(route.reached)))
            for route in routes
        ]
        for trip in self.trips:
            if (arrive := trip.stops[trip.position].arrive) >= trip.route.at:
                self._arriving[arrive].append(trip)
            else:
                self._get_ready(trip)

    def advance(self, period: int) -> None:
        self.stock += self._arising[:, :, period - 1]
        while period in self._arriving or period in self._leaving:
            for trip in self._arriving.pop(period, ()):
                self._unload(trip)
            leaving = self._leaving.pop(period, [])
            # Those that arrive at once go first, since others may load what they bring.
            if reported := [trip for trip in leaving if trip.arrives_at_once]:
                self._leaving[period] = [trip for trip in leaving if not trip.arrives_at_once]
            for trip in reported or sorted(leaving, key=lambda trip: not trip.route.pinned):
                self._leave(trip)

    def _get_ready(self, trip: Trip) -> None:
        if trip.position + 1 < len(trip.stops):
            self._leaving[trip.stops[trip.position].depart].append(trip)

    def _unload(self, trip: Trip) -> None:
        stop = trip.stops[trip.position]
        unload = trip.aboard & Counter(stop.unload)
        for item, amount in unload.items():
            self._move(item, stop.node, stop.arrive, amount)
        trip.aboard -= unload
        trip.stops[trip.position] = replace(stop, unload=dict(unload))
        self._get_ready(trip)

    def _leave(self, trip: Trip) -> None:
        stop, onward = trip.stops[trip.position : trip.position + 2]
        arrive = self._arrival(trip.route, stop, onward)
        if arrive is None:
            trip.stops[trip.position] = replace(stop, depart=stop.depart + 1)
            self._get_ready(trip)
            return
        load = {}
        for item, wanted in stop.load.items():
            if (amount := self._loadable(trip, stop, item, wanted)) > 0:
                self._move(item, stop.node, stop.depart, -amount)
                trip.aboard[item] += amount
                load[item] = amount
        trip.stops[trip.position] = replace(stop, load=load)
        trip.position += 1
        trip.stops[trip.position] = replace(onward, arrive=arrive, depart=max(arrive, onward.depart))
        self._arriving[arrive].append(trip)

    def _loadable(self, trip: Trip, stop: Stop, item: str, wanted: int) -> int:
        kind = trip.route.vehicle_type
        if item not in self._carries[kind]:
            return 0
        cell = self._ledgers.item_index[item], self._ledgers.stop_index[stop.node], stop.depart - 1
        most = [wanted, self.stock[cell[:2]] - (0 if trip.route.pinned else self._reserved[cell])]
        if not self._may_pick_up[cell]:
            most.append(self.set_down[cell])
        sizes = self._sizes[kind]
        for index, size in enumerate(sizes[item]):
            if size:
                taken = sum(sizes[name][index] * amount for name, amount in trip.aboard.items())
                most.append((self._room[kind][index] * (1 + 1e-14) + 2 * ROOM_TOLERANCE - taken) // size)
        return int(min(most))

    def _move(self, item: str, node: str, period: int, amount: int) -> None:
        cell = self._ledgers.item_index[item], self._ledgers.stop_index[node]
        self.stock[cell] += amount
        self.set_down[*cell, period - 1] += amount
