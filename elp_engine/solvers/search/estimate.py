"""Loads a route on paper, from the accounts' prices and without changing the books."""

from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.search.accounts import account_of
from elp_engine.solvers.search.journal import units_that_fit
from elp_engine.solvers.search.state import NONE, Atlas, Books, Records


@inline_kernel
def estimate(books: Books, atlas: Atlas, kind: int, count: int, picky: float) -> float:
    """What the first `count` hops would gain. Their cargoes are left in `atlas.sketch`.

    Items load in turn: first whatever gains more than `picky` for its bulk, and then the rest.
    """
    hops, total = atlas.hops[:count], 0.0
    for position in range(count):
        for item in range(books.loads.shape[1]):
            atlas.sketch[position, item] = 0
    for least in (picky, 0.0):
        for item in atlas.cargoes[kind]:
            if item == NONE:
                break
            size, first = books.sizes[kind, item], account_of(books, item, 0)
            for last in range(count):
                market = books.cells[first + hops[last].destination, hops[last].arrive]
                if market.sell > least * size.bulk:
                    total += _deliver(books, hops, atlas.sketch, last, item, size, least * size.bulk)
        if not picky:
            break
    for item in atlas.cargoes[kind]:
        if item != NONE:
            for hop in hops:
                books.accounts[account_of(books, item, hop.origin)].taken = 0
                books.accounts[account_of(books, item, hop.destination)].given = 0
    return total


@inline_kernel
def _deliver(
    books: Books, hops: Records, sketch: Records, last: int, item: int, size: Records, least: float
) -> float:
    """Supply one delivery from the latest pick-ups before it."""
    target = account_of(books, item, hops[last].destination)
    sink, market = books.accounts[target], books.cells[target, hops[last].arrive]
    total, room, knob = 0.0, size.most, books.tally[0].knob
    for start in range(last, max(-1, last - int(knob[23])), -1):
        hop = hops[start]
        room = min(
            room, market.wanted - sink.given, units_that_fit(size, hop.free[0], hop.free[1], hop.free[2])
        )
        if room <= 0:
            break
        index = account_of(books, item, hop.origin)
        source, offer = books.accounts[index], books.cells[index, hop.depart]
        for _ in range(2):
            if source.taken < offer.buy_units and offer.buy < market.sell:
                price, units = offer.buy, min(room, offer.buy_units - source.taken)
            else:
                price = source.weight * (books.cells.shape[1] - offer.claimed_until - knob[22])
                units = min(
                    room,
                    (offer.buy_units if offer.buy < market.sell else 0)
                    + offer.level
                    - offer.staying
                    - source.taken,
                )
            if units <= 0 or price >= market.sell or not offer.may_pick_up:
                break
            gain = _worth(market, sink.given + units) - _worth(market, sink.given) - units * price
            if gain <= least * units:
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
def _worth(market: Records, units: int) -> float:
    """The first units fetch the full price. A parabola leads from there to the worth of all that are wanted."""
    beyond = units - market.sell_units
    if beyond <= 0:
        return units * market.sell
    share = beyond / (market.wanted - market.sell_units)
    return units * market.sell - share * share * (market.wanted * market.sell - market.worth)
