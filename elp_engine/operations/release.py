"""Where each vehicle is released to the solver, and the outset that results.

A solver knows only empty vehicles. So a load counts as supply where its vehicle comes free, and orders that
must stand are folded into the supply as well.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.operations.past import Past, lowest_ahead
from elp_engine.operations.routes import Cargo, Route
from elp_engine.plan.allotments import follow_allotments
from elp_engine.problem.build import FreeVehicle, Outset
from elp_engine.problem.hospitals import Hospitals
from elp_engine.solvers.schedule import Legs, Schedule


class _Move(NamedTuple):
    """A load or an unload that the solver may still change, unless its route is kept up to `position`."""

    period: int
    amount: int
    route: int
    position: int


class Release:
    """Frees each of some feasible routes as early as it can without failing the orders that stand."""

    def __init__(self, past: Past, routes: Sequence[Route]) -> None:
        self.past, self.routes = past, routes
        self.positions = [self._first_free(route, route.reached) for route in routes]
        """By route: the stop from which the solver gives the orders."""
        while relied_on := self._relied_on():
            for move in relied_on:
                position = max(move.position, self.positions[move.route])
                self.positions[move.route] = self._first_free(routes[move.route], position)
        self.free = [
            (route, position)
            for route, position in zip(routes, self.positions, strict=True)
            if not route.is_fixed and route.ready(position) <= route.last_period
        ]
        """In the order of the outset's vehicles."""

    def outset(self, reallocate: bool) -> Outset:
        past, now = self.past, self.past.at - 1
        hospitals = past.books.hospitals
        if reallocate:
            rows = [row for row in past.books.plan.service_rates if row.period < past.at]
            hospitals = follow_allotments(past.ledgers, rows)[0] if now else Hospitals.of(past.ledgers)
        vehicles = tuple(
            FreeVehicle(
                route.id, route.vehicle_type, route.stops[at].node, route.ready(at), route.last_period
            )
            for route, at in self.free
        )
        supply = np.diff(lowest_ahead(self._level).clip(0), axis=2, prepend=0)[:, :, now:]
        return Outset(past.ledgers, past.at, supply, past.demand[:, :, now:], vehicles, hospitals, reallocate)

    def schedule(self, allotment: Ints) -> Schedule:
        """The orders that the solver may change."""
        ledgers, first = self.past.ledgers, self.past.at
        legs, cargo, kept = [], [], []
        for vehicle, (route, free_at) in enumerate(self.free):
            for position in range(free_at, len(route.stops) - 1):
                stop, onward = route.stops[position : position + 2]
                origin, destination = ledgers.stop_index[stop.node], ledgers.stop_index[onward.node]
                legs.append((vehicle, origin, stop.depart - first, destination, onward.arrive - first))
                through = route.through_cargo(position) if position > free_at else {}
                cargo.append([route.aboard[position].get(item, 0) for item in ledgers.item_index])
                kept.append([through.get(item, 0) for item in ledgers.item_index])
        loads = np.array([cargo, kept], dtype=np.int64).reshape(2, len(legs), ledgers.shape[0])
        return Schedule.of(Legs.from_rows(legs), loads[0], allotment, loads[1])

    @property
    def loses_nothing(self) -> bool:
        """Whether the outset allows every future that the past and the pins do, so that its bounds hold."""
        past, ledgers = self.past, self.past.ledgers
        welcome = past.may_set_down & ledgers.may_pick_up()
        welcome[ledgers.weights.goods :] &= (ledgers.weights.urgency == 1)[:, None]
        for route, position in zip(self.routes, self.positions, strict=True):
            stop, ready = route.stops[position], route.ready(position)
            cells = [ledgers.item_index[item] for item in route.cargo_in_hand(position)]
            if not route.is_fixed and (
                position > route.reached
                or ready > max(past.at, stop.arrive)
                or not welcome[cells, ledgers.stop_index[stop.node], ready - 1 :].all()
            ):
                return False
        return bool((np.diff(self._level) >= 0).all() and not self.fixed[~past.may_set_down].any())

    def _first_free(self, route: Route, earliest: int) -> int:
        """The first stop from `earliest` on where the load may be set down and a schedule can take over."""
        stops, last, ledgers = route.stops, len(route.stops) - 1, self.past.ledgers
        if route.is_fixed:
            return last
        pauses = [n for n in range(earliest + 1, last + 1) if stops[n].node == stops[n - 1].node]
        for position in range(max(pauses, default=earliest), last):
            ready, place = route.ready(position), ledgers.stop_index[stops[position].node]
            items = [ledgers.item_index[item] for item in route.cargo_in_hand(position)]
            if ready <= stops[position].depart and self.past.may_set_down[items, place, ready - 1].all():
                return position
        return last

    def _relied_on(self) -> list[_Move]:
        """The solver's moves without which the fixed ones, or the solver's own, would break a rule."""
        past = self.past
        self.fixed, free, moves = self._tally()
        """By item, stop and period: what the fixed orders and the released loads set down, net."""
        self._level = (past.arising + self.fixed).cumsum(axis=2)
        left_waiting = (free > 0) | (self.fixed > np.maximum(self.fixed + free, past.books.stranded))
        handovers = (left_waiting & ~past.may_set_down) | (
            ((free < 0) | (self.fixed < 0)) & ~past.ledgers.may_pick_up()
        )
        needed = [
            move
            for item, stop, now in np.argwhere(handovers).tolist()
            for move in moves[item, stop]
            if move.period == now + 1
        ]
        short = lowest_ahead(self._level) + free.cumsum(axis=2).clip(max=0) < 0
        for item, stop in np.argwhere(short.any(axis=2)).tolist():
            needed += sorted(move for move in moves[item, stop] if move.amount > 0)[:1]
        return needed

    def _tally(self) -> tuple[Ints, Ints, dict[tuple[int, int], list[_Move]]]:
        ledgers = self.past.ledgers
        fixed, free = np.zeros((2, *ledgers.shape), dtype=np.int64)
        moves: dict[tuple[int, int], list[_Move]] = defaultdict(list)

        def book(node: str, period: int, cargo: Cargo, sign: int, keep_to: int) -> None:
            for name, amount in cargo.items():
                cell = ledgers.item_index[name], ledgers.stop_index[node]
                (free if keep_to > free_at else fixed)[*cell, period - 1] += sign * amount
                if keep_to > free_at and amount:
                    moves[cell].append(_Move(period, sign * amount, index, keep_to))

        for index, (route, free_at) in enumerate(zip(self.routes, self.positions, strict=True)):  # noqa: B007
            for position, stop in enumerate(route.stops[route.reached :], route.reached):
                released = position == free_at
                if released:
                    book(stop.node, route.ready(position), route.cargo_in_hand(position), 1, position)
                elif stop.arrive >= route.at:
                    book(stop.node, stop.arrive, stop.unload, 1, position)
                if position + 1 < len(route.stops):
                    book(
                        stop.node,
                        stop.depart,
                        route.aboard[position] if released else stop.load,
                        -1,
                        position + 1,
                    )
        return fixed, free, moves
