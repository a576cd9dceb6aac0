"""The states that one A* search has reached, in a binary heap."""

from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Floats, Ints
from elp_engine.kernels import inline_kernel
from elp_engine.solvers.bounds.relaxation import NONE

_SEEN, _QUEUED = 0, 1


class Frontier(NamedTuple):
    paid: Floats
    came_from: Ints
    came_by: Ints
    """The leg, or NONE after a wait."""
    place: Ints
    """These four are by state. This is its place in the heap, or NONE."""
    keys: Floats
    queued: Ints
    """These two are by place in the heap."""
    seen: Ints
    lengths: Ints
    """Of `seen` and of the heap."""

    @classmethod
    def empty(cls, states: int) -> "Frontier":
        came_from, came_by, place, queued, seen = np.full((5, states), NONE, np.int64)
        lengths = np.zeros(2, np.int64)
        return cls(
            np.full(states, np.inf), came_from, came_by, place, np.zeros(states), queued, seen, lengths
        )


@inline_kernel
def least_key(frontier: Frontier) -> float:
    return float(frontier.keys[0]) if frontier.lengths[_QUEUED] else np.inf


@inline_kernel
def reach(frontier: Frontier, state: int, paid: float, key: float, came_from: int, came_by: int) -> None:
    """Queue the state, unless it has been reached for no more."""
    if paid >= frontier.paid[state]:
        return
    if frontier.paid[state] == np.inf:
        frontier.seen[frontier.lengths[_SEEN]] = state
        frontier.lengths[_SEEN] += 1
    frontier.paid[state], frontier.came_from[state], frontier.came_by[state] = paid, came_from, came_by
    place = frontier.place[state]
    if place == NONE:
        place = frontier.lengths[_QUEUED]
        frontier.lengths[_QUEUED] += 1
    else:
        key = min(key, frontier.keys[place])
    while place and frontier.keys[(place - 1) >> 1] > key:
        parent = (place - 1) >> 1
        _seat(frontier, place, frontier.keys[parent], frontier.queued[parent])
        place = parent
    _seat(frontier, place, key, state)


@inline_kernel
def pop(frontier: Frontier) -> int:
    first, size = int(frontier.queued[0]), frontier.lengths[_QUEUED] - 1
    key, state, place = frontier.keys[size], frontier.queued[size], 0
    while 2 * place + 1 < size:
        child = 2 * place + 1
        if child + 1 < size and frontier.keys[child + 1] < frontier.keys[child]:
            child += 1
        if frontier.keys[child] >= key:
            break
        _seat(frontier, place, frontier.keys[child], frontier.queued[child])
        place = child
    _seat(frontier, place, key, state)
    frontier.lengths[_QUEUED], frontier.place[first] = size, NONE
    return first


@inline_kernel
def clear(frontier: Frontier) -> None:
    for index in range(frontier.lengths[_SEEN]):
        frontier.paid[frontier.seen[index]] = np.inf
        frontier.place[frontier.seen[index]] = NONE
    frontier.lengths[_SEEN] = frontier.lengths[_QUEUED] = 0


@inline_kernel
def _seat(frontier: Frontier, place: int, key: float, state: int) -> None:
    frontier.keys[place], frontier.queued[place], frontier.place[state] = key, state, place
