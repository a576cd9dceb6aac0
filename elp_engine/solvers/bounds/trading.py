"""A round at the present prices: each vehicle and parcel does what suits it, and then the prices move.

What the parcels pay, less what the vehicles and outlets could earn, is a lower bound (Lagrangian duality).
"""

import numpy as np

from elp_engine.arrays import Floats
from elp_engine.kernels import inner_kernel, lean_kernel
from elp_engine.solvers.bounds.market import EXCESS, PRICE, Market, Round
from elp_engine.solvers.bounds.prices import book, move_prices, offer_fares
from elp_engine.solvers.bounds.relaxation import FORWARDS, NONE, Outlets, Relaxation, Web
from elp_engine.solvers.bounds.ways import Seeker, chart, cheapest_way, set_tolls


@lean_kernel
def trade(
    relaxation: Relaxation, market: Market, now: Round, seeker: Seeker, step: float, turns: int, rounds: int
) -> tuple[int, float]:
    """Go on for so many turns or rounds. Returns the rounds that ended, and the best bound among them.

    In a round the vehicles and outlets have the first turn, then each channel, and then each parcel.
    """
    web, parcels, outlets, channels = relaxation
    ended, best = 0, -np.inf
    while turns and ended < rounds:
        turn, turns = now.turn[0], turns - 1
        now.turn[0] += 1
        if turn == 0:
            offer_fares(web, market.parcel_fares, parcels.item, parcels.size, now.earnings)
            offer_fares(web, market.channel_fares, channels.item, channels.size, now.earnings)
            _look_ahead(web, market, now)
            now.value[0] = -_drive(web, market, now) - _open_outlets(web, outlets, market, now)
            set_tolls(web, outlets, market, now)
        elif turn <= len(channels.item):
            chart(relaxation, market, now, seeker.channel_fare, turn - 1)
        elif turn <= len(channels.item) + len(parcels.item):
            now.value[0] += _send(relaxation, market, now, seeker, turn - 1 - len(channels.item))
        else:
            move_prices(relaxation, market, now, step)
            ended, best, now.turn[0] = ended + 1, max(best, now.value[0]), 0
    return ended, best


@inner_kernel
def _look_ahead(web: Web, market: Market, now: Round) -> None:
    """Add to each leg's earnings its room and the best that can follow it."""
    nodes = web.stops * web.periods
    for node in range(nodes - 1, -1, -1):
        for group in range(len(web.joining)):
            now.prospects[group, node] = (
                now.prospects[group, node + web.stops] if node + web.stops < nodes else 0
            )
            now.present[group, node] = web.joining[group, node]
        for leg in range(web.first[FORWARDS, node], web.first[FORWARDS, node + 1]):
            group = web.group[leg]
            for capacity in range(web.share.shape[2]):
                now.earnings[leg] += market.room[leg, capacity, PRICE]
            now.earnings[leg] += now.prospects[group, web.end[FORWARDS, leg]]
            now.prospects[group, node] = max(now.prospects[group, node], now.earnings[leg])


@inner_kernel
def _drive(web: Web, market: Market, now: Round) -> float:
    """Send every vehicle along its best-paid route, and return what they earn. Earnings are left at zero."""
    nodes, total = web.stops * web.periods, 0.0
    for node in range(nodes):
        for leg in range(web.first[FORWARDS, node], web.first[FORWARDS, node + 1]):
            group = web.group[leg]
            is_best = now.earnings[leg] == now.prospects[group, node] > 0
            now.vehicles[leg], now.earnings[leg] = now.present[group, node] * is_best, 0
            now.present[group, node] -= now.vehicles[leg]
            now.present[group, web.end[FORWARDS, leg]] += now.vehicles[leg]
            for capacity in range(web.share.shape[2]):
                market.room[leg, capacity, EXCESS] = -now.vehicles[leg]
        for group in range(len(web.joining)):
            total += web.joining[group, node] * now.prospects[group, node]
            if node + web.stops < nodes:
                now.present[group, node + web.stops] += now.present[group, node]
    return total


@inner_kernel
def _open_outlets(web: Web, outlets: Outlets, market: Market, now: Round) -> float:
    """Return what all supplies and service rates earn."""
    total = 0.0
    for item in range(len(outlets.priority)):
        _allot(outlets, market.outlet[item], now, item)
        for node in range(len(outlets.active)):
            if outlets.exists[item, node]:
                amount = outlets.amount[item, node] + now.allotted[node % web.stops] * outlets.active[node]
                market.outlet[item, node, EXCESS] = -amount
                total += amount * market.outlet[item, node, PRICE]
    return total


@inner_kernel
def _allot(outlets: Outlets, prices: Floats, now: Round, item: int) -> None:
    """The spare service rate goes where it is best paid."""
    stops, spare = len(now.allotted), outlets.spare[item]
    for stop in range(stops):
        now.allotted[stop], now.takings[stop] = outlets.least[item, stop], 0
    for node in range(len(outlets.active) if spare else 0):
        now.takings[node % stops] += prices[node, PRICE] * outlets.active[node]
    while spare:
        best = NONE
        for stop in range(stops):
            has_room = now.allotted[stop] < outlets.most[item, stop]
            if has_room and (best == NONE or now.takings[stop] > now.takings[best]):
                best = stop
        if best == NONE:
            break
        more = min(spare, outlets.most[item, best] - now.allotted[best])
        now.allotted[best] += more
        spare -= more


@inner_kernel
def _send(relaxation: Relaxation, market: Market, now: Round, seeker: Seeker, parcel: int) -> float:
    """Send a parcel its cheapest way, and return what it pays."""
    web, parcels, _, channels = relaxation
    item, size, channel = parcels.item[parcel], parcels.size[parcel], NONE
    cost, outlet = cheapest_way(relaxation, market, now, seeker, parcel)
    if outlet != NONE:
        market.outlet[item, outlet, EXCESS] += size
        channel = channels.of_outlet[item, outlet]
    for leg in seeker.way:
        if leg == NONE:
            break
        for capacity in range(web.share.shape[2]):
            market.room[leg, capacity, EXCESS] += size * web.share[web.group[leg], item, capacity]
        book(market.parcel_fares, parcel, leg, 1.0)
        if channel != NONE and channels.size[channel]:
            book(market.channel_fares, channel, leg, size / channels.size[channel])
    return float(size * cost)
