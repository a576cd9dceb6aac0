"""Makes a feasible flow cheaper, by sending flow round the cycles that cost less than nothing.

A step is an arc with a direction: 2 × arc goes along it, and 2 × arc + 1 takes flow back.
Node 0 is the outside world, where every flow ends.
"""

import time
from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.kernels import inner_kernel, lean_kernel

OUTSIDE = 0
_FAR = 2**62
_SWEEPS, _EXTRA_STEPS = 400, 30_000_000
"""The search is given so many sweeps over all steps, and so many steps more."""
_STEPS_AT_ONCE = 2_000_000
"""Between two looks at the clock. A small flow is done before the first."""


class Arcs(NamedTuple):
    tail: Ints
    head: Ints
    cost: Ints
    flow: Ints
    capacity: Ints


class Residual(NamedTuple):
    """By step."""

    tail: Ints
    cost: Ints
    room: Ints


class Tree(NamedTuple):
    """By node: the cheapest known way there from the outside."""

    distance: Ints
    step: Ints
    mark: Ints


def cheapen(nodes: int, arcs: Arcs, deadline: float) -> Ints:
    """By arc: a flow with the same balance at each node, at the least cost that a bounded search finds."""
    pairs = (arcs.tail, arcs.head), (arcs.cost, -arcs.cost), (arcs.capacity - arcs.flow, arcs.flow)
    graph = Residual(*(np.column_stack(pair).ravel() for pair in pairs))
    tree, steps = Tree(*np.empty((3, nodes), dtype=np.int64)), max(1, len(graph.tail))
    sweeps, at_once = _SWEEPS + _EXTRA_STEPS // steps, 1 + _STEPS_AT_ONCE // steps
    for first in range(0, sweeps, at_once):
        if _cancel_cycles(graph, tree, first, min(first + at_once, sweeps)) or time.monotonic() > deadline:
            break
    return graph.room[1::2]


def warm_up() -> None:
    cheapen(1, Arcs(*np.zeros((5, 0), dtype=np.int64)), 0)


@lean_kernel
def _cancel_cycles(graph: Residual, tree: Tree, first: int, end: int) -> bool:
    """Some sweeps of Bellman and Ford's method, begun anew when the flow changes. True once none is left."""
    if first == 0:
        _clear(tree)
    for sweep in range(first, end):
        if _relax(graph, tree, sweep % 2 == 1):
            if sweep % 4 == 3 and _cancel_inner_cycles(graph, tree):
                _clear(tree)
        elif _cancel_outer_cycles(graph, tree):
            _clear(tree)
        else:
            return True
    return False


@inner_kernel
def _clear(tree: Tree) -> None:
    for node in range(len(tree.step)):
        tree.distance[node], tree.step[node] = _FAR, -1
    tree.distance[OUTSIDE] = 0


@inner_kernel
def _relax(graph: Residual, tree: Tree, backwards: bool) -> bool:
    steps, improved = len(graph.tail), False
    for index in range(steps):
        step = steps - 1 - index if backwards else index
        if graph.room[step] > 0:
            head, distance = graph.tail[step ^ 1], tree.distance[graph.tail[step]] + graph.cost[step]
            if distance < tree.distance[head] and head != OUTSIDE:
                tree.distance[head], tree.step[head], improved = distance, step, True
    return improved


@inner_kernel
def _cancel_inner_cycles(graph: Residual, tree: Tree) -> bool:
    """Any cycle among the tree's own steps costs less than nothing."""
    found = False
    for node in range(len(tree.mark)):
        tree.mark[node] = -1
    for start in range(len(tree.mark)):
        node = start
        while tree.mark[node] < 0 and tree.step[node] >= 0:
            tree.mark[node] = start
            node = graph.tail[tree.step[node]]
        if tree.mark[node] == start:
            found |= _send_round(graph, tree, tree.step[node])
    return found


@inner_kernel
def _cancel_outer_cycles(graph: Residual, tree: Tree) -> bool:
    """The tree is complete, so each step that leads outside closes a cycle of known cost."""
    found = False
    for step in range(len(graph.tail)):
        if graph.tail[step ^ 1] == OUTSIDE and tree.distance[graph.tail[step]] + graph.cost[step] < 0:
            found |= _send_round(graph, tree, step)
    return found


@inner_kernel
def _send_round(graph: Residual, tree: Tree, closing: int) -> bool:
    """Fill the cycle that runs down the tree and back through the step `closing`."""
    top, step, amount = graph.tail[closing ^ 1], closing, graph.room[closing]
    while amount > 0 and graph.tail[step] != top:
        step = tree.step[graph.tail[step]]
        amount = min(amount, graph.room[step])
    step = closing
    while amount > 0:
        graph.room[step] -= amount
        graph.room[step ^ 1] += amount
        if graph.tail[step] == top:
            return True
        step = tree.step[graph.tail[step]]
    return False
