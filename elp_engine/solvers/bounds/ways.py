"""A parcel's cheapest way to an outlet, by A*. What it would pay without its own fares guides the search.

Besides the nodes there is a state for each period in which the parcel is still unserved at its own place,
where waiting may cost more than it does aboard.
"""

from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Floats, Ints
from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.bounds.frontier import Frontier, clear, least_key, pop, reach
from elp_engine.solvers.bounds.market import PRICE, Market, Round
from elp_engine.solvers.bounds.prices import post_fares
from elp_engine.solvers.bounds.relaxation import BACKWARDS, FORWARDS, NONE, Outlets, Relaxation, Web

# Equal ways are many. Each step takes this much of a parcel's dearest cost off its key, so that the search
# follows one of them to its end, and the bound gives up what that could have hidden.
_NUDGE = 1e-11


class Seeker(NamedTuple):
    frontier: Frontier
    parcel_fare: Floats
    channel_fare: Floats
    """Both by leg, and zero between searches."""
    estimate: Floats
    """By channel."""
    way: Ints
    """The legs of the best way found, up to a NONE."""

    @classmethod
    def of(cls, relaxation: Relaxation) -> "Seeker":
        web, channels = relaxation.web, len(relaxation.channels.item)
        frontier, legs = Frontier.empty((web.stops + 1) * web.periods), len(web.group)
        return cls(
            frontier, np.zeros(legs), np.zeros(legs), np.zeros(channels), np.zeros(web.periods, np.int64)
        )


@inner_kernel
def set_tolls(web: Web, outlets: Outlets, market: Market, now: Round) -> None:
    for item in range(len(now.toll)):
        _, pace, _ = _heading(web, outlets, item)
        for leg in range(len(web.group)):
            group = web.group[leg]
            toll = pace * web.takes[leg] if web.most[group, item] else np.inf
            for capacity in range(web.share.shape[2]):
                toll += market.room[leg, capacity, PRICE] * web.share[group, item, capacity]
            now.toll[item, leg] = toll


@inner_kernel
def chart(relaxation: Relaxation, market: Market, now: Round, fare: Floats, channel: int) -> None:
    """Work out what is still to pay from each node, from the channel's outlets back."""
    web, _, outlets, channels = relaxation
    item, to_go, nodes = channels.item[channel], now.to_go[channel], web.stops * web.periods
    direction, pace, wait = _heading(web, outlets, item)
    for node in range(nodes):
        to_go[node] = pace if channels.strands[channel] and node + wait >= nodes else np.inf
        if channels.of_outlet[item, node] == channel:
            to_go[node] = min(to_go[node], market.outlet[item, node, PRICE])
    post_fares(market.channel_fares, channel, fare, 1.0)
    toll, back = now.toll[item], 1 - direction
    for count in range(nodes):
        node = nodes - 1 - count if direction == FORWARDS else count
        if to_go[node] < np.inf:
            if 0 <= node - wait < nodes:
                to_go[node - wait] = min(to_go[node - wait], to_go[node] + pace)
            for at in range(web.first[back, node], web.first[back, node + 1]):
                leg, end = web.leg[back, at], web.end[back, at]
                to_go[end] = min(to_go[end], to_go[node] + toll[leg] + fare[leg])
    post_fares(market.channel_fares, channel, fare, 0.0)


@inner_kernel
def cheapest_way(
    relaxation: Relaxation, market: Market, now: Round, seeker: Seeker, parcel: int
) -> tuple[float, int]:
    """At most the least that a unit can pay, and its outlet or NONE. Its legs are left in `seeker.way`."""
    web, parcels, _, channels = relaxation
    home, waiting, item = parcels.node[parcel], parcels.waiting[parcel], parcels.item[parcel]
    periods, first, end = web.periods - home // web.stops, channels.first[item], channels.first[item + 1]
    best, outlet, seeker.way[0] = waiting * periods, NONE, NONE
    nudge = _NUDGE * best
    for channel in range(first, end):
        estimate = np.inf
        for delay in range(periods):
            estimate = min(estimate, waiting * delay + now.to_go[channel, home + delay * web.stops])
        seeker.estimate[channel] = estimate

    post_fares(market.parcel_fares, parcel, seeker.parcel_fare, 1.0)
    while True:
        channel, least = NONE, best - nudge
        for other in range(first, end):
            if seeker.estimate[other] < least:
                channel, least = other, seeker.estimate[other]
        if channel == NONE:
            break
        seeker.estimate[channel] = np.inf
        post_fares(market.channel_fares, channel, seeker.channel_fare, 1.0)
        best, outlet = _search(relaxation, market, now, seeker, parcel, channel, best, outlet, nudge)
        post_fares(market.channel_fares, channel, seeker.channel_fare, 0.0)
    post_fares(market.parcel_fares, parcel, seeker.parcel_fare, 0.0)
    return best - nudge * (web.periods + 2), outlet


@inline_kernel
def _search(
    relaxation: Relaxation,
    market: Market,
    now: Round,
    seeker: Seeker,
    parcel: int,
    channel: int,
    best: float,
    outlet: int,
    nudge: float,
) -> tuple[float, int]:
    """The cost and outlet of a way through the channel that beats `best`, or else the two as they came."""
    web, parcels, outlets, channels = relaxation
    item, home, nodes = parcels.item[parcel], parcels.node[parcel], web.stops * web.periods
    direction, pace, wait = _heading(web, outlets, item)
    frontier, toll, to_go, last = seeker.frontier, now.toll[item], now.to_go[channel], NONE
    for delay in range(web.periods - home // web.stops):
        paid = parcels.waiting[parcel] * delay
        if paid + to_go[home + delay * web.stops] < best:
            reach(frontier, nodes + delay, paid, paid + to_go[home + delay * web.stops], NONE, NONE)

    while least_key(frontier) < best:
        key, state = least_key(frontier), pop(frontier)
        node, paid = state if state < nodes else home + (state - nodes) * web.stops, frontier.paid[state]
        if channels.of_outlet[item, node] == channel and paid + market.outlet[item, node, PRICE] < best:
            best, last, outlet = paid + market.outlet[item, node, PRICE], state, node
        may_wait = state < nodes or direction == BACKWARDS
        if may_wait and channels.strands[channel] and node + wait >= nodes and paid + pace < best:
            best, last, outlet = paid + pace, state, NONE
        if best <= paid + to_go[node] + nudge:
            break
        lead = min(key - paid - to_go[node], 0.0) - nudge
        if may_wait and 0 <= node + wait < nodes and paid + pace + to_go[node + wait] < best:
            reach(frontier, node + wait, paid + pace, paid + pace + to_go[node + wait] + lead, state, NONE)
        for at in range(web.first[direction, node], web.first[direction, node + 1]):
            leg, end = web.leg[direction, at], web.end[direction, at]
            there = paid + toll[leg] + seeker.parcel_fare[leg] + seeker.channel_fare[leg]
            if there + to_go[end] < best:
                reach(frontier, end, there, there + to_go[end] + lead, state, leg)
    if last != NONE:
        _retrace(frontier, last, seeker.way)
    clear(frontier)
    return best, outlet


@inline_kernel
def _heading(web: Web, outlets: Outlets, item: int) -> tuple[int, float, int]:
    """The direction of its search, what a unit pays for a period under way, and the step to wait a period."""
    if item < outlets.goods:
        return BACKWARDS, 0.0, -web.stops
    return FORWARDS, outlets.priority[item], web.stops


@inline_kernel
def _retrace(frontier: Frontier, state: int, way: Ints) -> None:
    legs = 0
    while state != NONE:
        way[legs] = frontier.came_by[state]
        if way[legs] != NONE:
            legs += 1
        state = frontier.came_from[state]
