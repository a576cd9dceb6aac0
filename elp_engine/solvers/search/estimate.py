"""Loads a route on paper, from the accounts' prices and without changing the books."""

from elp_engine.kernels import inline_kernel
from elp_engine.solvers.search.accounts import account_of
from elp_engine.solvers.search.journal import units_that_fit
from elp_engine.solvers.search.state import NONE, Atlas, Books, Records

_LOOK_BACK = 6
"""How many hops before its delivery a load may be picked up."""

_PERIODS_TO_DELIVER = 2.0
"""A guess at what another vehicle needs for a load. It sets the price of taking that load from it."""


@inline_kernel
def estimate(books: Books, atlas: Atlas, kind: int, count: int) -> float:
    """What the first `count` hops would gain, loaded item by item. The cargoes are left in `atlas.sketch`."""
    hops, total = atlas.hops[:count], 0.0
    atlas.sketch[:count] = 0
    for item in atlas.cargoes[kind]:
        if item == NONE:
            break
        for last in range(count):
            total += _deliver(books, hops, atlas.sketch, last, item, books.sizes[kind, item])
        for hop in hops:
            books.accounts[account_of(books, item, hop.origin)].taken = 0
            books.accounts[account_of(books, item, hop.destination)].given = 0
    return total


@inline_kernel
def _deliver(books: Books, hops: Records, sketch: Records, last: int, item: int, size: Records) -> float:
    """Supply one delivery from the latest pick-ups before it."""
    target = account_of(books, item, hops[last].destination)
    sink, market = books.accounts[target], books.cells[target, hops[last].arrive]
    total, room = 0.0, market.wanted - sink.given
    for start in range(last, max(-1, last - _LOOK_BACK), -1):
        if room <= 0:
            break
        hop = hops[start]
        room = min(room, units_that_fit(size, hop.free[0], hop.free[1], hop.free[2]))
        index = account_of(books, item, hop.origin)
        source, offer = books.accounts[index], books.cells[index, hop.depart]
        while room and offer.level > source.taken and offer.may_pick_up:
            price, units = _next_lot(source, offer, market.sell, books.cells.shape[1])
            units = min(units, room)
            gain = _worth(market, sink.given + units) - _worth(market, sink.given) - units * price
            if units <= 0 or gain <= 0:
                break
            total, room = total + gain, room - units
            source.taken += units
            sink.given += units
            for passed in range(start, last + 1):
                sketch[passed, item] += units
                for capacity in range(3):
                    hops[passed].free[capacity] -= units * size.taken[capacity]
        may_wait = offer.may_set_down and offer.may_pick_up
        if start and not may_wait and hops[start - 1].arrive != hop.depart:
            break
    return total


@inline_kernel
def _next_lot(source: Records, offer: Records, sells_for: float, periods: int) -> tuple[float, int]:
    """The price and the units of what nobody has claimed, and after those, of what others fetch later."""
    unclaimed = offer.buy_units if offer.buy < sells_for else 0
    if source.taken < unclaimed:
        return offer.buy, unclaimed - source.taken
    price = source.weight * max(0.0, periods - offer.claimed_until - _PERIODS_TO_DELIVER)
    return price, unclaimed + offer.level - offer.staying - source.taken


@inline_kernel
def _worth(market: Records, units: int) -> float:
    """The first units fetch the full price. A parabola leads on to the worth of all that are wanted."""
    beyond = units - market.sell_units
    if beyond <= 0:
        return units * market.sell
    share = beyond / (market.wanted - market.sell_units)
    return units * market.sell - share * share * (market.wanted * market.sell - market.worth)
