"""How prices are charged, and how they follow demand: a subgradient step with momentum."""

import numpy as np

from elp_engine.arrays import Floats, Ints
from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.bounds.market import EXCESS, PRICE, SPREAD, TREND, Fares, Market, Round
from elp_engine.solvers.bounds.relaxation import Relaxation, Web

_TREND_RATE = 0.05
_SPREAD_RATE = 0.02
_ROOM_STEP = 0.3  # of what a full vehicle is worth for a period


@inline_kernel
def post_fares(fares: Fares, holder: int, by_leg: Floats, share: float) -> None:
    """Write a holder's fares into an array by leg, or with a `share` of 0 rub them out."""
    for slot in range(fares.used[holder]):
        by_leg[fares.leg[holder, slot]] = share * fares.prices[holder, slot, PRICE]


@inner_kernel
def book(fares: Fares, holder: int, leg: int, part: float) -> None:
    """Note that this part of the holder rides a leg. With no slot left, the leg stays free."""
    slot, used = 0, fares.used[holder]
    while slot < used and fares.leg[holder, slot] != leg:
        slot += 1
    if slot == fares.leg.shape[1]:
        return
    if slot == used:
        fares.used[holder], fares.leg[holder, slot] = used + 1, leg
        for figure in range(fares.prices.shape[2]):
            fares.prices[holder, slot, figure] = 0
    fares.prices[holder, slot, EXCESS] += part


@inner_kernel
def offer_fares(web: Web, fares: Fares, items: Ints, sizes: Floats, earnings: Floats) -> None:
    """A vehicle collects each fare for as many of the holder's units as it could take."""
    for holder in range(len(items)):
        for slot in range(fares.used[holder]):
            leg = fares.leg[holder, slot]
            seats = min(sizes[holder], web.most[web.group[leg], items[holder]])
            earnings[leg] += seats * fares.prices[holder, slot, PRICE]
            fares.prices[holder, slot, EXCESS] = 0


@inner_kernel
def move_prices(relaxation: Relaxation, market: Market, now: Round, step: float) -> None:
    """`step` is in periods: the price of a unit moves by about that much of its item's priority."""
    web, parcels, outlets, channels = relaxation
    _move_fares(web, market.parcel_fares, parcels.item, parcels.size, outlets.priority, now.vehicles, step)
    _move_fares(web, market.channel_fares, channels.item, channels.size, outlets.priority, now.vehicles, step)
    for leg in range(len(web.group)):
        for capacity in range(web.share.shape[2]):
            price = market.room[leg, capacity]
            if price[EXCESS] > 0 or price[PRICE] > 0:
                _move(price, step * _ROOM_STEP * web.worth[web.group[leg]])
    for item in range(len(outlets.priority)):
        for node in range(len(outlets.active)):
            if outlets.exists[item, node]:
                market.outlet[item, node, EXCESS] /= max(1.0, outlets.amount[item, node])
                _move(market.outlet[item, node], step * outlets.priority[item])


@inner_kernel
def _move_fares(
    web: Web, fares: Fares, items: Ints, sizes: Floats, priority: Floats, vehicles: Floats, step: float
) -> None:
    for holder in range(len(items)):
        item = items[holder]
        for slot in range(fares.used[holder] - 1, -1, -1):
            leg, price = fares.leg[holder, slot], fares.prices[holder, slot]
            price[EXCESS] -= vehicles[leg] * min(1.0, web.most[web.group[leg], item] / sizes[holder])
            _move(price, step * priority[item])
            if price[PRICE] == 0 and price[TREND] <= 0:
                last = fares.used[holder] - 1
                fares.used[holder], fares.leg[holder, slot] = last, fares.leg[holder, last]
                for figure in range(len(price)):
                    price[figure] = fares.prices[holder, last, figure]


@inline_kernel
def _move(price: Floats, step: float) -> None:
    """Dividing by the spread keeps a rush of thousands from throwing a price further than a few steps."""
    price[TREND] += _TREND_RATE * (price[EXCESS] - price[TREND])
    price[SPREAD] += _SPREAD_RATE * (price[EXCESS] * price[EXCESS] - price[SPREAD])
    price[PRICE] = max(0.0, price[PRICE] + step * price[TREND] / np.sqrt(1 + price[SPREAD]))
