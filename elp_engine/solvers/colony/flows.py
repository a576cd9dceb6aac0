"""The maximum flow of one item to one stop in one period, on the legs that the ants have walked.

A cell is a stop in a period: stop × periods + period. It has two nodes. Node 2 × cell is its store, where
the item waits, and the next is its dock, where legs begin and end. Paths are searched from the demand
backwards. They may send the item's earlier flows another way, but never take back what is served.
"""

from typing import NamedTuple

from elp_engine.arrays import ROOM_TOLERANCE, Flags, Floats, Ints
from elp_engine.kernels import inline_kernel, inner_kernel, lean_kernel

_NO_LEG = -1
_PLENTY = 2**60


class Roads(NamedTuple):
    """By leg, with lists of the legs that reach and leave each cell."""

    kind: Ints
    begin: Ints
    end: Ints
    first_in: Ints
    """By cell."""
    next_in: Ints
    first_out: Ints
    """By cell."""
    next_out: Ints


class Rules(NamedTuple):
    """As in `Problem`, with cells in place of stops and periods."""

    periods: int
    goods: int
    room: Floats
    room_taken: Floats
    carries: Flags
    may_pick_up: Flags
    may_set_down: Flags


class Flows(NamedTuple):
    stock: Ints
    """By item and cell: what is left there at the end of the period."""
    set_down: Ints
    served: Ints
    cargo: Ints
    """By leg and item."""
    utility: Floats
    """By leg (5-5)."""


class Search(NamedTuple):
    """By node."""

    queue: Ints
    onward: Ints
    """The next node towards the demand, or −1 if the search has not come here."""
    leg: Ints
    """The leg that leads there, if one does."""
    cut_off: Flags
    """By item and node: no spare stock can reach it. More flow never changes that."""


class Demands(NamedTuple):
    """By demand, in the order in which they are met."""

    item: Ints
    cell: Ints
    amount: Ints
    """The service rate, or all the goods that have been asked for there so far."""
    worth: Floats
    """Of each unit."""


@lean_kernel
def link(roads: Roads) -> None:
    """Fill the lists, given −1 as each cell's first leg."""
    for leg in range(len(roads.kind)):
        roads.next_in[leg], roads.first_in[roads.end[leg]] = roads.first_in[roads.end[leg]], leg
        roads.next_out[leg], roads.first_out[roads.begin[leg]] = roads.first_out[roads.begin[leg]], leg


@lean_kernel
def meet(
    rules: Rules, roads: Roads, flows: Flows, search: Search, demands: Demands, first: int, end: int
) -> None:
    """Send all that can be sent to each of these demands in turn."""
    for index in range(first, end):
        item, cell, wanted = demands.item[index], demands.cell[index], demands.amount[index]
        if search.cut_off[item, 2 * cell]:
            continue
        for earlier in range(cell - cell % rules.periods if item < rules.goods else cell, cell):
            wanted -= flows.served[item, earlier]
        while wanted > 0 and not search.cut_off[item, 2 * cell]:
            source, visited = _find_source(rules, roads, flows, search, item, cell)
            if source >= 0:
                amount = min(wanted, _narrowest(rules, roads, flows, search, item, source))
                _send(rules, roads, flows, search, item, source, amount, demands.worth[index])
                flows.served[item, cell] += amount
                wanted -= amount
            for node in search.queue[:visited]:
                search.onward[node], search.cut_off[item, node] = -1, source < 0


@inner_kernel
def _find_source(
    rules: Rules, roads: Roads, flows: Flows, search: Search, item: int, goal: int
) -> tuple[int, int]:
    """The nearest store with stock to spare, or −1; and how many nodes the search has put in its queue."""
    search.queue[0] = search.onward[2 * goal] = 2 * goal
    done, count = 0, 1
    while done < count:
        node = search.queue[done]
        cell, done = node // 2, done + 1
        if node % 2:
            count = _reach_along_legs(rules, roads, flows, search, item, node, count)
        elif _spare_stock(rules, flows, item, cell):
            return node, count
        count = _reach_at_stop(rules, flows, search, item, node, count)
    return -1, count


@inline_kernel
def _reach_at_stop(rules: Rules, flows: Flows, search: Search, item: int, node: int, count: int) -> int:
    """The cell's other node, and from a store also the stores of the periods before and after."""
    period, is_store = node // 2 % rules.periods, node % 2 == 0
    for other, exists in (
        (node ^ 1, True),
        (node - 2, is_store and period > 0),
        (node + 2, is_store and period + 1 < rules.periods),
    ):
        if exists and _room_at_stop(rules, flows, item, other, node) > 0:
            count = _reach(search, item, other, node, _NO_LEG, count)
    return count


@inline_kernel
def _reach_along_legs(
    rules: Rules, roads: Roads, flows: Flows, search: Search, item: int, dock: int, count: int
) -> int:
    leg = roads.first_in[dock // 2]
    while leg >= 0:
        if (
            rules.carries[roads.kind[leg], item]
            and _room_aboard(rules, flows, item, leg, roads.kind[leg]) > 0
        ):
            count = _reach(search, item, 2 * roads.begin[leg] + 1, dock, leg, count)
        leg = roads.next_in[leg]
    leg = roads.first_out[dock // 2]
    while leg >= 0:
        if flows.cargo[leg, item]:
            count = _reach(search, item, 2 * roads.end[leg] + 1, dock, leg, count)
        leg = roads.next_out[leg]
    return count


@inline_kernel
def _reach(search: Search, item: int, node: int, onward: int, leg: int, count: int) -> int:
    if search.onward[node] >= 0 or search.cut_off[item, node]:
        return count
    search.queue[count], search.onward[node], search.leg[node] = node, onward, leg
    return count + 1


@inline_kernel
def _spare_stock(rules: Rules, flows: Flows, item: int, cell: int) -> int:
    """What lies there from this period to the end."""
    spare = _PLENTY
    for later in range(cell - cell % rules.periods + rules.periods - 1, cell - 1, -1):
        spare = min(spare, flows.stock[item, later])
        if spare == 0:
            break
    return spare


@inline_kernel
def _room_at_stop(rules: Rules, flows: Flows, item: int, node: int, onward: int) -> int:
    """How much can pass between two nodes of one stop. Against a rule, flow can only be taken back."""
    cell = node // 2
    if onward == node - 2:  # back in time, in place of what was kept in store
        return int(flows.stock[item, cell - 1])
    if onward == node - 1 and not rules.may_set_down[item, cell]:  # from the dock to the store
        return int(-flows.set_down[item, cell])
    if onward == node + 1 and not rules.may_pick_up[item, cell]:  # from the store to the dock
        return int(flows.set_down[item, cell])
    return _PLENTY


@inline_kernel
def _room_aboard(rules: Rules, flows: Flows, item: int, leg: int, kind: int) -> int:
    units = float(_PLENTY)
    for capacity in range(rules.room.shape[1]):
        if rules.room_taken[kind, item, capacity] > 0:
            free = rules.room[kind, capacity] + ROOM_TOLERANCE
            for other in range(flows.cargo.shape[1]):
                free -= flows.cargo[leg, other] * rules.room_taken[kind, other, capacity]
            units = min(units, free / rules.room_taken[kind, item, capacity])
    return int(units)


@inner_kernel
def _narrowest(rules: Rules, roads: Roads, flows: Flows, search: Search, item: int, node: int) -> int:
    amount = _spare_stock(rules, flows, item, node // 2)
    while search.onward[node] != node:
        leg = search.leg[node]
        if leg == _NO_LEG:
            amount = min(amount, _room_at_stop(rules, flows, item, node, search.onward[node]))
        elif roads.begin[leg] == node // 2:
            amount = min(amount, _room_aboard(rules, flows, item, leg, roads.kind[leg]))
        else:
            amount = min(amount, flows.cargo[leg, item])
        node = search.onward[node]
    return amount


@inner_kernel
def _send(
    rules: Rules, roads: Roads, flows: Flows, search: Search, item: int, node: int, amount: int, worth: float
) -> None:
    for later in range(node // 2, (node // 2 // rules.periods + 1) * rules.periods):
        flows.stock[item, later] -= amount
    while search.onward[node] != node:
        leg, onward = search.leg[node], search.onward[node]
        if leg != _NO_LEG:
            change = amount if roads.begin[leg] == node // 2 else -amount
            flows.cargo[leg, item] += change
            flows.utility[leg] = max(0.0, flows.utility[leg] + change * worth)
        elif onward == node ^ 1:  # to the store, or from it
            flows.set_down[item, node // 2] += (node - onward) * amount
        else:  # to the next period, or back
            flows.stock[item, min(node, onward) // 2] += (onward - node) // 2 * amount
        node = onward
