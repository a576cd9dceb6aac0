"""Finds the best way to put one more unit on a leg: where it comes from, and where it ends up.

A path rides on legs that have room, or against legs that have cargo, which then carry less. So it can hand
goods from one vehicle to another, or swap them for another vehicle's. It passes no stop twice.
"""

import numpy as np

from elp_engine.kernels import inline_kernel
from elp_engine.solvers.search.accounts import account_of, refresh_stale
from elp_engine.solvers.search.journal import is_foreign, ship
from elp_engine.solvers.search.state import MOST_STEPS, NONE, PLENTY, Books, Records


@inline_kernel
def best_path(books: Books, index: int, item: int) -> tuple[float, int, int, int]:
    """The gain per unit, the units that it holds for, and the last steps towards the source and the sink."""
    leg, tally = books.legs[index], books.tally[0]
    has_no_sink = _is_dead_end(books, item, leg.destination, leg.arrive, True)
    if has_no_sink or _is_dead_end(books, item, leg.origin, leg.depart, False):
        return 0.0, 0, NONE, NONE
    # Neither half of the path may touch the other, so each exploration is barred from the other's stops.
    books.stops[leg.destination].barred_in = tally.explorations + 1
    loss, supplied, source = _explore(books, item, leg.origin, leg.depart, False)
    if not supplied:
        return 0.0, 0, NONE, NONE
    step = source
    while step != NONE:
        books.stops[books.steps[step].stop].barred_in = tally.explorations + 1
        step = books.steps[step].parent
    gain, taken, sink = _explore(books, item, leg.destination, leg.arrive, True)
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


@inline_kernel
def _explore(books: Books, item: int, stop: int, period: int, forward: bool) -> tuple[float, int, int]:
    """Breadth first, for the best sink of a unit that is here, or the best source of one that is not.

    Returns the gain at that end, which is negative for a loss, its units and its step.
    """
    tally, steps = books.tally[0], books.steps
    tally.explorations += 1
    first = MOST_STEPS if forward else 0
    root = steps[first]
    root.stop, root.period, root.parent, root.units = stop, period, NONE, PLENTY
    best_gain, best_units, best_step = -np.inf, 0, first
    current, end = first, first + 1
    while current < end:
        step = steps[current]
        cells = books.cells[account_of(books, item, step.stop)]
        gain, units = _trade(cells[step.period], forward)
        if units and gain > best_gain:
            best_gain, best_units, best_step = gain, min(units, step.units), current
            if not forward and gain >= 0:
                break
        # Where the unit can be traded on the spot, undoing another leg's load seldom does better.
        is_traded = units > 0 and (gain > 0 or not forward) and tally.reach < MOST_STEPS
        for departs in (True, False):
            place = books.stops[step.stop]
            index = place.first_departure if departs else place.first_arrival
            while index != NONE and end < first + tally.reach and (departs == forward or not is_traded):
                end = _follow(books, item, cells, current, end, index, forward, departs)
                index = books.legs[index].next_departure if departs else books.legs[index].next_arrival
        current += 1
    if (best_gain <= 0 and not tally.has_urgency) if forward else not best_units:
        _mark_dead_ends(books, item, steps[first:end], forward)
    return best_gain, best_units, best_step


@inline_kernel
def _trade(cell: Records, forward: bool) -> tuple[float, int]:
    if forward:
        return cell.sell, min(cell.sell_units, _room_down(cell))
    return -cell.buy, min(cell.buy_units, _room_up(cell))


@inline_kernel
def _follow(
    books: Books, item: int, cells: Records, current: int, end: int, index: int, forward: bool, departs: bool
) -> int:
    """Add a step along a leg that leaves or reaches the current step's stop, and return the new end."""
    load, adds = books.loads[index, item], departs == forward
    units = load.spare if adds else load.cargo
    if not units:
        return end
    leg, step, now = books.legs[index], books.steps[current], books.tally[0].explorations
    here, there = (leg.depart, leg.arrive) if departs else (leg.arrive, leg.depart)
    stop = leg.destination if departs else leg.origin
    place = books.stops[stop]
    is_no_better = place.seen_in == now and (there >= place.seen_at if forward else there <= place.seen_at)
    if place.barred_in == now or is_no_better or _is_dead_end(books, item, stop, there, forward):
        return end
    passing = _passing(cells, step.period, here) if forward else _passing(cells, here, step.period)
    if not passing or not may_change(books, leg) or _lies_behind(books.steps, current, stop):
        return end
    place.seen_in, place.seen_at = now, there
    added = books.steps[end]
    added.stop, added.period, added.parent, added.leg = stop, there, current, index
    added.sign, added.units = 1 if adds else -1, min(units, passing, step.units)
    return end + 1


@inline_kernel
def _mark_dead_ends(books: Books, item: int, steps: Records, forward: bool) -> None:
    """Within one fill, prices only get worse. So what led nowhere once is not explored again."""
    now = books.tally[0].fills
    for step in steps:
        account = books.accounts[account_of(books, item, step.stop)]
        if _is_dead_end(books, item, step.stop, step.period, forward):
            continue
        if forward:
            account.no_sink_in, account.no_sink_from = now, step.period
        else:
            account.no_source_in, account.no_source_until = now, step.period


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
def _passing(cells: Records, comes: int, goes: int) -> int:
    """How many more units can come to a stop in one period and go in another, even an earlier one."""
    if comes == goes:
        return PLENTY
    units = min(_room_down(cells[comes]), _room_up(cells[goes]))
    for period in range(goes, comes):
        units = min(units, cells[period].stock)
        if not units:
            break
    return units


@inline_kernel
def _room_down(cell: Records) -> int:
    """How many more units may be set down. Against a rule, only as many as are loaded in that period."""
    return PLENTY if cell.may_set_down else -cell.set_down


@inline_kernel
def _room_up(cell: Records) -> int:
    """Likewise, picked up."""
    return PLENTY if cell.may_pick_up else cell.set_down
