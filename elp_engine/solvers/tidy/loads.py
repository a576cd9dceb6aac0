"""Drops the movements of cargo that achieve nothing, and keeps cargo aboard where it can stay.

Each item is a flow through stores and vehicles. The cheapest flow on the trips that already carry it has
the least waiting, then the fewest loadings, and then the shortest rides.
"""

import time
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from elp_engine.arrays import Flags, Ints
from elp_engine.problem.model import Problem
from elp_engine.problem.serving import serve
from elp_engine.solvers.schedule import Legs, Schedule
from elp_engine.solvers.tidy.accounts import spare_units, stop_costs
from elp_engine.solvers.tidy.cycles import OUTSIDE, Arcs, cheapen

_RIDING, _LOADING, _WAITING = 1, 100, 10**8
"""What one unit costs: for a period on the road, for being loaded, and for a period unserved."""
_PLENTY = 2**60
_CELLS_ALWAYS_TRIMMED = 100_000


class _Flow:
    """A network with a feasible flow, put together a block of nodes or arcs at a time."""

    def __init__(self) -> None:
        self._nodes, self._arcs = OUTSIDE + 1, 0
        self._blocks: list[Ints] = []

    def nodes(self, *shape: int) -> Ints:
        added = self._nodes + np.arange(np.prod(shape)).reshape(shape)
        self._nodes += added.size
        return added

    def arcs(
        self, tail: Ints, head: ArrayLike, flow: Ints, cost: ArrayLike = 0, capacity: ArrayLike = _PLENTY
    ) -> slice:
        block = np.empty((5, *tail.shape), dtype=np.int64)
        block[0], block[1], block[2], block[3], block[4] = tail, head, cost, flow, capacity
        self._blocks.append(block.reshape(5, -1))
        self._arcs += tail.size
        return slice(self._arcs - tail.size, self._arcs)

    def cheapest(self, deadline: float) -> Ints:
        return cheapen(self._nodes, Arcs(*np.concatenate(self._blocks, axis=1)), deadline)


def trim_loads(problem: Problem, schedule: Schedule, movable: Flags, deadline: float) -> Schedule:
    """The same legs with the least handling. `movable` says, by vehicle, whose loads may change."""
    trimmed = replace(schedule, cargo=schedule.cargo.copy(), kept=schedule.kept.copy())
    loads = _Loads(problem, trimmed, movable)
    items = np.flatnonzero(schedule.cargo.any(axis=0)).tolist()
    for done, item in enumerate(items):
        now = time.monotonic()
        if now < deadline or problem.supply.size <= _CELLS_ALWAYS_TRIMMED:
            loads.trim(item, now + (deadline - now) / (len(items) - done))
    if (problem.weights.urgency != 1).any():  # the flow's costs are then rounded, so they are not trusted
        stops = np.arange(problem.stops)
        after, before = (
            stop_costs(problem, stops, s.set_down(problem), s.allotment).sum() for s in (trimmed, schedule)
        )
        if problem.is_below(before, after):
            return schedule
    return trimmed


def trip_numbers(legs: Legs) -> Ints:
    """By leg: a number that it shares with the legs between the same stops in the same periods."""
    trip = np.stack([legs.origin, legs.depart, legs.destination, legs.arrive])
    return np.unique(np.ravel_multi_index(trip, trip.max(axis=1, initial=0) + 1), return_inverse=True)[1]


class _Loads:
    """Rewrites a schedule's cargo in place, one item at a time."""

    def __init__(self, problem: Problem, schedule: Schedule, movable: Flags) -> None:
        self.problem, self.schedule = problem, schedule
        self.movable = movable[schedule.legs.vehicle]
        self.trip = trip_numbers(schedule.legs)
        self.set_down = schedule.set_down(problem)
        self.rates = problem.rates_under(schedule.allotment)
        self.served = serve(problem.supply + self.set_down, problem.demand, self.rates, problem.goods)
        self.may_set_down = problem.may_set_down_under(schedule.allotment)
        self.waiting = np.rint(problem.weights.urgency * _WAITING).astype(np.int64)

    def trim(self, item: int, deadline: float) -> None:
        problem, schedule = self.problem, self.schedule
        cargo, kept = schedule.cargo[:, item], schedule.kept[:, item]
        on_trip = np.bincount(self.trip, cargo * self.movable).astype(np.int64)[self.trip]
        used = np.flatnonzero(self.movable & (on_trip > 0))
        legs = schedule.legs.take(used)
        spare = spare_units(problem, problem.fleet.kind[legs.vehicle], schedule.cargo[used], item)
        stops, ends = np.unique(np.concatenate([legs.origin, legs.destination]), return_inverse=True)

        flow = _Flow()
        dock = self._docks(flow, item, stops, self._stores(flow, item, stops))
        begin, end = flow.nodes(2, len(used))
        aboard = _WAITING * (item >= problem.goods)
        onward = 1 + np.flatnonzero((np.diff(used) == 1) & (np.diff(legs.vehicle) == 0))
        flow.arcs(dock[ends[: len(used)], legs.depart], begin, (cargo - kept)[used], _LOADING)
        riding = (legs.arrive - legs.depart) * (aboard + _RIDING)
        rides = flow.arcs(begin, end, cargo[used], riding, np.minimum(cargo[used] + spare, on_trip[used]))
        standing = (legs.depart[onward] - legs.arrive[onward - 1]) * aboard
        stays = flow.arcs(end[onward - 1], begin[onward], kept[used[onward]], standing)
        flow.arcs(end, dock[ends[len(used) :], legs.arrive], schedule.unloaded[used, item])
        amounts = flow.cheapest(deadline)
        cargo[used], kept[used[onward]] = amounts[rides], amounts[stays]

    def _stores(self, flow: _Flow, item: int, stops: Ints) -> Ints:
        """The nodes, by stop and period, where the item waits and is served."""
        problem, served, waiting = self.problem, self.served[item, stops], self.waiting[stops, None]
        store = flow.nodes(*served.shape)
        stock = (problem.supply[item, stops] + self.set_down[item, stops] - served).cumsum(axis=1)
        later = np.column_stack([store[:, 1:], np.full(len(stops), OUTSIDE)])
        if item >= problem.goods:
            rates = self.rates[item, stops]
            flow.arcs(store, later, stock, waiting)
            flow.arcs(store[rates > 0], OUTSIDE, served[rates > 0], capacity=rates[rates > 0])
            return store
        flow.arcs(store, later, stock)
        # A hand-out goes back in time, to the period in which the demand arose.
        needy = problem.demand[item, stops].any(axis=1)
        demand, served = problem.demand[item, stops[needy]], served[needy]
        need, arises = flow.nodes(*demand.shape), demand > 0
        met = np.minimum(demand.cumsum(axis=1), served.sum(axis=1, keepdims=True))
        flow.arcs(store[needy], need, served, -waiting[needy] * np.arange(problem.periods, 0, -1))
        flow.arcs(need[:, 1:], need[:, :-1], (met - served.cumsum(axis=1))[:, :-1])
        flow.arcs(need[arises], OUTSIDE, np.diff(met, prepend=0)[arises], capacity=demand[arises])
        return store

    def _docks(self, flow: _Flow, item: int, stops: Ints, store: Ints) -> Ints:
        """The nodes where vehicles load and unload: the stores themselves, unless a rule stands between."""
        may_enter, may_leave = self.may_set_down[item, stops], self.problem.may_pick_up[item, stops]
        ruled, dock = ~(may_enter & may_leave), store.copy()
        if ruled.any():
            dock[ruled] = flow.nodes(int(ruled.sum()))
            inward, outward, net = ruled & may_enter, ruled & may_leave, self.set_down[item, stops]
            flow.arcs(dock[inward], store[inward], net[inward])
            flow.arcs(store[outward], dock[outward], -net[outward])
        return dock
