"""What the path builder's kernels know and keep."""

from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Durations, Flags, Floats, Ints
from elp_engine.problem.model import Problem
from elp_engine.problem.serving import serve

_MOST_CALLS = 16
"""On one path, counting the stops on the way."""


class World(NamedTuple):
    """The fixed figures, named as in `Problem`."""

    goods: int
    priority: Floats
    urgency: Floats
    by_priority: Ints
    """The items in the order in which they get room: the most priority for its weight first."""
    may_pick_up: Flags
    may_set_down: Flags
    room: Floats
    room_taken: Floats
    carries: Flags
    travel: Durations
    table: Ints

    @classmethod
    def of(cls, problem: Problem, allotment: Ints) -> "World":
        weights = problem.weights
        return cls(
            problem.goods,
            weights.priority,
            weights.urgency,
            np.argsort(-problem.priority_by_weight, kind="stable"),
            problem.may_pick_up,
            problem.may_set_down_under(allotment),
            problem.room,
            problem.room_taken,
            problem.carries,
            problem.travel,
            problem.table,
        )


class Books(NamedTuple):
    """What no vehicle has claimed yet, by item and stop."""

    lots: Ints
    """And by period of appearance: goods and casualties that are not served where they are."""
    wants: Ints
    """And by period: the demand that arises and is not met, or the service rate that is not used."""
    all_lots: Ints
    all_wants: Ints

    @classmethod
    def of(cls, problem: Problem, allotment: Ints) -> "Books":
        goods, rates = problem.goods, problem.rates_under(allotment)
        served = serve(problem.supply, problem.demand, rates, goods)
        stock = (problem.supply - served).cumsum(axis=2)
        lots = np.diff(np.minimum.accumulate(stock[:, :, ::-1], axis=2)[:, :, ::-1], prepend=0)
        unmet = np.maximum(problem.demand.cumsum(axis=2) - served.sum(axis=2, keepdims=True), 0)
        wants = np.concatenate([np.diff(unmet[:goods], prepend=0), (rates - served)[goods:]])
        return cls(*map(np.ascontiguousarray, (lots, wants, lots.sum(axis=2), wants.sum(axis=2))))


class Path(NamedTuple):
    """A partial itinerary under trial, by call. The vehicle begins and ends it empty, and never waits."""

    stop: Ints
    period: Ints
    cargo: Ints
    """And by item: aboard on leaving."""
    loaded: Ints
    lots: Ints
    """And by item and period: the books of that stop, as this path leaves them."""
    wants: Ints
    near: Ints
    """By neighbourhood and rank: its stops."""
    nearness: Floats

    @classmethod
    def blank(cls, problem: Problem, neighbours: int) -> "Path":
        def by_call(*shape: int) -> Ints:
            return np.zeros((_MOST_CALLS, *shape), np.int64)

        return cls(
            stop=by_call(),
            period=by_call(),
            cargo=by_call(problem.items),
            loaded=by_call(problem.items),
            lots=by_call(problem.items, problem.periods),
            wants=by_call(problem.items, problem.periods),
            near=np.zeros((3, neighbours), np.int64),
            nearness=np.zeros((3, neighbours)),
        )


class Routes(NamedTuple):
    """By vehicle: where its route has got to."""

    kind: Ints
    stop: Ints
    ready: Ints
    last: Ints
    bid: Floats
    """The worth of its best path when it last looked: infinite if it has yet to, and 0 once it is done."""
    legs: Ints
    """And by period of departure: the origin, destination and arrival, which is 0 if it does not leave."""
    cargo: Ints
    """And by period of departure and item."""
    kept: Ints

    @classmethod
    def blank(cls, problem: Problem) -> "Routes":
        kind, stop, ready, last = (column.copy() for column in problem.fleet)
        shape = problem.vehicles, problem.periods
        cargo, kept = np.zeros((2, *shape, problem.items), np.int64)
        legs = np.zeros((*shape, 3), np.int64)
        return cls(kind, stop, ready, last, np.where(ready < last, np.inf, 0), legs, cargo, kept)
