"""Finds the best way to put one more unit on a leg: where it comes from, and where it ends up.

A path rides on legs that have room, or against legs that have cargo, which then carry less. So it can hand
goods from one vehicle to another, or swap them for another vehicle's. It passes no stop twice.
"""

import numpy as np

from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.search.accounts import account_of, refresh_stale
from elp_engine.solvers.search.journal import is_foreign, ship
from elp_engine.solvers.search.state import MOST_STEPS, NONE, PLENTY, Books, Records


@inline_kernel
def best_path(books: Books, index: int, item: int) -> tuple[float, int, int, int]:
    """The gain per unit, the units that it holds for, and the last steps towards the source and the sink."""
    leg, tally = books.legs[index], books.tally[0]
    if _is_dead_end(books, item, leg.destination, leg.arrive, True) or _is_dead_end(
        books, item, leg.origin, leg.depart, False
    ):
        return 0.0, 0, NONE, NONE
    books.stops[leg.destination].barred_in = tally.explorations + 1
    loss, supplied, source = _explore(books, item, int(leg.origin), int(leg.depart), index, False)
    if not supplied:
        return 0.0, 0, NONE, NONE
    step = source
    while step != NONE:
        books.stops[books.steps[step].stop].barred_in = tally.explorations + 1
        step = books.steps[step].parent
    gain, taken, sink = _explore(books, item, int(leg.destination), int(leg.arrive), index, True)
    return gain + loss, min(books.loads[index, item].spare, supplied, taken), source, sink


@inline_kernel
def send(books: Books, index: int, item: int, units: int, source: int, sink: int) -> None:
    """Ship along the path that `best_path` has just found."""
    ship(books, index, item, units)
    for step in (source, sink):
        while books.steps[step].parent != NONE:
            ship(books, books.steps[step].leg, item, books.steps[step].sign * units)
            step = books.steps[step].parent
    refresh_stale(books)


@inline_kernel
def may_change(books: Books, leg: Records) -> bool:
    """Orders that a driver holds are touched only by a move that is about that vehicle."""
    vehicle = books.vehicles[leg.vehicle]
    is_held = vehicle.change_cost > 0 and vehicle.signature == vehicle.standing and not vehicle.in_hand
    return not (is_held or is_foreign(books, leg))


@inner_kernel
def _explore(
    books: Books, item: int, stop: int, period: int, via: int, forward: bool
) -> tuple[float, int, int]:
    """Breadth first, for the best sink of a unit that is here, or the best source of one that is not.

    Returns the gain at that end, which is negative for a loss, its units and its step.
    """
    tally, steps = books.tally[0], books.steps
    tally.explorations += 1
    first = MOST_STEPS if forward else 0
    root = steps[first]
    root.stop, root.period, root.parent, root.leg, root.units = stop, period, NONE, via, PLENTY
    root.depth = 0
    best_gain, best_units, best_step = -np.inf, 0, first
    current, end, limit = first, first + 1, first + tally.reach
    while current < end:
        step = steps[current]
        tally.stat[3 + forward] += 1
        cells = books.cells[account_of(books, item, step.stop)]
        cell = cells[step.period]
        if forward:
            gain, units = cell.sell, min(cell.sell_units, room_down(cell))
        else:
            gain, units = -cell.buy, min(cell.buy_units, room_up(cell))
        if units and gain > best_gain:
            best_gain, best_units, best_step = gain, min(units, step.units), current
            if not forward and gain >= 0:
                break
        skip = tally.knob[12] > 0 and units > 0 and (gain > 0 or not forward)
        index = NONE if skip and not forward else books.stops[step.stop].first_departure
        while index != NONE and end < limit:
            leg = books.legs[index]
            end = _follow(books, item, cells, current, end, index, forward, True)
            index = leg.next_departure
        index = NONE if skip and forward else books.stops[step.stop].first_arrival
        while index != NONE and end < limit:
            leg = books.legs[index]
            end = _follow(books, item, cells, current, end, index, forward, False)
            index = leg.next_arrival
        current += 1
    if tally.knob[16] > 0 and (best_gain <= 0 if forward else not best_units):
        for position in range(first, end):
            account, period = (
                books.accounts[account_of(books, item, steps[position].stop)],
                steps[position].period,
            )
            if forward:
                if account.no_sink_in != tally.fills or period < account.no_sink_from:
                    account.no_sink_in, account.no_sink_from = tally.fills, period
            elif account.no_source_in != tally.fills or period > account.no_source_until:
                account.no_source_in, account.no_source_until = tally.fills, period
    return best_gain, best_units, best_step


@inline_kernel
def _follow(
    books: Books, item: int, cells: Records, current: int, end: int, index: int, forward: bool, departs: bool
) -> int:
    """Add a step along a leg that departs from or arrives at the current one's stop, and return the new end."""
    load, adds = books.loads[index, item], departs == forward
    units = load.spare if adds else load.cargo
    if not units:
        return end
    leg, step, now = books.legs[index], books.steps[current], books.tally[0].explorations
    here, stop, period = (
        (leg.depart, leg.destination, leg.arrive) if departs else (leg.arrive, leg.origin, leg.depart)
    )
    place = books.stops[stop]
    is_no_better = period >= place.seen_at if forward else period <= place.seen_at
    if place.barred_in == now or (place.seen_in == now and is_no_better) or not may_change(books, leg):
        return end
    if _is_dead_end(books, item, stop, period, forward):
        return end
    through = passing(cells, step.period, here) if forward else passing(cells, here, step.period)
    if not through or _lies_behind(books.steps, current, stop):
        return end
    depth = step.depth + (leg.vehicle != books.legs[step.leg].vehicle)
    if depth > books.tally[0].knob[17]:
        return end
    place.seen_in, place.seen_at = now, period
    added = books.steps[end]
    added.depth = depth
    added.stop, added.period, added.parent, added.leg = stop, period, current, index
    added.sign, added.units = 1 if adds else -1, min(units, through, step.units)
    return end + 1


@inline_kernel
def _is_dead_end(books: Books, item: int, stop: int, period: int, forward: bool) -> bool:
    account, now = books.accounts[account_of(books, item, stop)], books.tally[0].fills
    if forward:
        return account.no_sink_in == now and period >= account.no_sink_from
    return account.no_source_in == now and period <= account.no_source_until


@inline_kernel
def _lies_behind(steps: Records, step: int, stop: int) -> bool:
    while step != NONE and steps[step].stop != stop:
        step = steps[step].parent
    return step != NONE


@inline_kernel
def passing(cells: Records, comes: int, goes: int) -> int:
    """How many more units can come to a stop in one period and go in another. Stock bridges an earlier one."""
    if comes == goes:
        return PLENTY
    units = min(room_down(cells[comes]), room_up(cells[goes]))
    for period in range(goes, comes):
        units = min(units, cells[period].stock)
        if not units:
            break
    return units


@inline_kernel
def room_down(cell: Records) -> int:
    return PLENTY if cell.may_set_down else -cell.set_down


@inline_kernel
def room_up(cell: Records) -> int:
    return PLENTY if cell.may_pick_up else cell.set_down
