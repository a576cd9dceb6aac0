"""The relaxed problem behind the strong bound, as arrays.

Each row of demand or casualties is a *parcel*. Each row of supply, and each hospital in each period, is an
*outlet*. A leg carries no more of one parcel, or for one outlet, than its size times the vehicles on that
leg, so a tenth of a lorry can neither serve a village nor empty a depot.

A parcel's way is sought from the place that it belongs to: forwards in time to a hospital, or backwards to
a supply. A *node* is a stop in a period, numbered period × stops + stop.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from elp_engine.arrays import ROOM_TOLERANCE, Flags, Floats, Ints
from elp_engine.problem.model import Problem
from elp_engine.solvers.direct_legs import Groups, direct_legs
from elp_engine.solvers.schedule import Legs

Indexes = NDArray[np.int32]

FORWARDS, BACKWARDS = 0, 1
NONE = -1

_MOST_LEGS = 2_000_000
_MOST_TOLLS = 10_000_000


class Web(NamedTuple):
    """The direct legs of the pooled vehicles, sorted by the node that they leave."""

    stops: int
    periods: int
    group: Indexes
    takes: Indexes
    first: Indexes
    """By direction and node: where its legs begin in `leg` and `end`. One more entry closes the last."""
    leg: Indexes
    end: Indexes
    """By direction and position: the node at the leg's other end."""
    joining: Floats
    """By group and node: the vehicles that appear."""
    most: Floats
    """By group and item: the units that one vehicle takes."""
    worth: Floats
    """By group: the most that a period's delay of one load costs, urgency apart."""
    share: Floats
    """By group, item and capacity in use: the part of one vehicle that a unit fills."""


class Parcels(NamedTuple):
    item: Ints
    node: Ints
    size: Floats
    waiting: Floats
    """What a unit costs for each period that it stays unserved at its place."""


class Outlets(NamedTuple):
    goods: int
    priority: Floats
    exists: Flags
    """By item and node."""
    amount: Floats
    """By item and node: the supply, or the service rate that needs no allotment."""
    active: Flags
    """By node: whether an allotment treats anyone."""
    least: Floats
    most: Floats
    """Both by item and stop."""
    spare: Floats
    """By item: what is to be allotted beyond the least."""


class Channels(NamedTuple):
    """Sets of one item's outlets, sorted by item. A parcel's way is sought through one channel at a time."""

    item: Ints
    size: Floats
    """The most that can pass through it, or 0 if that is not to limit the legs."""
    strands: Flags
    """Whether a way may end at the horizon, with a casualty aboard and untreated."""
    first: Ints
    """By item: where its channels begin. One more entry closes the last."""
    of_outlet: Ints
    """By item and node, or NONE."""


class Relaxation(NamedTuple):
    web: Web
    parcels: Parcels
    outlets: Outlets
    channels: Channels


def relax(problem: Problem, give_up: Callable[[], bool]) -> Relaxation | None:
    """With one channel for each item. None if it would not fit in memory, or if `give_up` says so first."""
    groups = Groups.pooled(problem)
    if len(groups.kind) * problem.stops * problem.periods > _MOST_TOLLS:
        return None
    legs = direct_legs(problem, groups, min(_MOST_LEGS, _MOST_TOLLS // max(1, problem.items)), give_up)
    if legs is None:
        return None
    outlets, item = _outlets(problem), np.arange(problem.items)
    of_outlet = np.where(outlets.exists, item[:, None], NONE)
    channels = Channels(item, np.zeros(len(item)), item >= problem.goods, np.arange(len(item) + 1), of_outlet)
    return Relaxation(_web(problem, groups, legs), _parcels(problem), outlets, channels)


def by_outlet(relaxation: Relaxation) -> Relaxation:
    """The same with a channel for each outlet, and one for the casualties who reach none: far stronger."""
    web, _, outlets, by_item = relaxation
    sizes = outlets.amount + np.tile(outlets.most, web.periods) * outlets.active
    item, node = np.nonzero(np.column_stack([outlets.exists, by_item.strands]))
    strands = node == len(outlets.active)
    of_outlet = np.full_like(by_item.of_outlet, NONE)
    of_outlet[outlets.exists] = np.flatnonzero(~strands)
    size = np.zeros(len(item))
    size[~strands] = sizes[outlets.exists]
    channels = Channels(item.copy(), size, strands, item.searchsorted(by_item.first), of_outlet)
    return relaxation._replace(channels=channels)


def _web(problem: Problem, groups: Groups, legs: Legs) -> Web:
    stops, nodes, fleet = problem.stops, problem.stops * problem.periods, problem.fleet
    legs = legs.take(np.argsort(legs.depart * stops + legs.origin, kind="stable"))
    tail, head = legs.depart * stops + legs.origin, legs.arrive * stops + legs.destination
    by_head, every_node = np.argsort(head, kind="stable"), np.arange(nodes + 1)
    joining = np.zeros((len(groups.kind), nodes))
    np.add.at(joining, (groups.of_vehicle, fleet.ready * stops + fleet.start), 1)
    return Web(
        stops,
        problem.periods,
        group=legs.vehicle.astype(np.int32),
        takes=(legs.arrive - legs.depart).astype(np.int32),
        first=np.array([tail.searchsorted(every_node), head[by_head].searchsorted(every_node)], np.int32),
        leg=np.array([np.arange(len(tail)), by_head], np.int32),
        end=np.array([head, tail[by_head]], np.int32),
        joining=joining,
        most=problem.most_units[groups.kind].astype(float),
        worth=(problem.most_units * problem.weights.priority).max(axis=1, initial=0)[groups.kind],
        share=np.ascontiguousarray(_shares(problem)[groups.kind]),
    )


def _shares(problem: Problem) -> Floats:
    """Where all items take whole multiples of the least of them, the room beyond such a multiple is idle."""
    taken = problem.room_taken * (problem.most_units > 0)[:, :, None]
    least = taken.min(axis=1, where=taken > 0, initial=np.inf, keepdims=True)
    multiples, room = taken / least, (problem.room[:, None, :] + 2 * ROOM_TOLERANCE) / least
    room = np.where((multiples == np.floor(multiples)).all(axis=1, keepdims=True), np.floor(room), room)
    shares = np.divide(multiples, room, out=np.zeros_like(multiples), where=taken > 0)
    return np.asarray(shares[:, :, shares.any(axis=(0, 1))])


def _parcels(problem: Problem) -> Parcels:
    needs = np.concatenate([problem.demand[: problem.goods], problem.supply[problem.goods :]])
    item, stop, period = (np.ascontiguousarray(index) for index in np.nonzero(needs))
    waiting = problem.weights.priority[item] * problem.weights.urgency[stop]
    return Parcels(item, period * problem.stops + stop, needs[item, stop, period].astype(float), waiting)


def _outlets(problem: Problem) -> Outlets:
    def by_node(figures: Ints | Flags) -> Floats:
        return np.ascontiguousarray(figures.swapaxes(-1, -2), float).reshape(*figures.shape[:-2], nodes)

    nodes, goods, siting = problem.stops * problem.periods, problem.goods, problem.siting
    none = np.zeros((problem.items, problem.stops), dtype=np.int64)
    least, most, total = (siting.least, siting.most, siting.current) if siting else (none, none, none)
    return Outlets(
        goods,
        problem.weights.priority,
        exists=by_node(np.concatenate([problem.supply[:goods], problem.rates_under(most)[goods:]])) > 0,
        amount=by_node(np.concatenate([problem.supply[:goods], problem.rates[goods:]])),
        active=by_node(siting.active) > 0 if siting else np.zeros(nodes, dtype=bool),
        least=np.ascontiguousarray(least, float),
        most=np.ascontiguousarray(most, float),
        spare=(total - least).sum(axis=1).astype(float),
    )
