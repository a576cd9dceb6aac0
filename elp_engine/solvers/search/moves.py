"""The moves of the search. Each cuts gaps into a few routes, draws them anew and loads them."""

import numpy as np

from elp_engine.kernels import inline_kernel, inner_kernel, lean_kernel
from elp_engine.solvers.search.accounts import account_of, mark_stale, refresh_stale
from elp_engine.solvers.search.drawing import below, chance, digest, near, redraw
from elp_engine.solvers.search.journal import allot, is_foreign, lay, lift, mark_unchecked, ship, take_back
from elp_engine.solvers.search.loading import add_jobs, add_jobs_at, drop_jobs, fill, mend
from elp_engine.solvers.search.state import (
    ANY_STOP,
    MOST_CALLS,
    NONE,
    UNCHECKED,
    Atlas,
    Books,
    Records,
)


@lean_kernel
def anneal(books: Books, atlas: Atlas, movable: Records, moves: int, temperature: float, seed: int) -> None:
    """Try so many moves, and keep each that loses less than a random share of the temperature."""
    np.random.seed(seed)
    tally, knob = books.tally[0], books.tally[0].knob
    for _ in range(moves):
        tally.changes, tally.is_spoilt = 0, False
        before = tally.score
        needed = before + temperature * np.log(1 - np.random.random())
        gaps = _cut_gaps(books, atlas, movable)
        is_whole = gaps > 0
        if len(atlas.sites) and (not gaps or chance(knob[8])):
            is_whole = _shift_rate(books, atlas, gaps)
        mend(books, knob[10] > 0)
        ruin, tally.old_guess = before - tally.score, 0.0
        for which in range(gaps - 1, -1, -1) if chance(knob[18]) else range(gaps):
            tries = int(knob[2] ** np.random.random() * knob[3])
            picky = knob[26] * np.random.random() if chance(knob[20]) else 0.0
            is_whole = is_whole and redraw(books, atlas, which, tries, False, picky)
        if is_whole and tally.score >= needed - min(knob[9] * ruin, knob[15] * temperature) - knob[21] * max(
            0.0, ruin - tally.old_guess
        ):
            tally.stat[7] += 1
            fill(books)
            if tally.score >= needed - knob[19] * temperature:
                mend(books, knob[11] > 0)
                fill(books)
        _finish(books, atlas, gaps)
        if not is_whole or tally.is_spoilt or tally.score < needed:
            take_back(books)
            tally.score = before
        else:
            knob[31] += 1
            tally.stat[5] += abs(tally.score - before) < 0.01
        tally.stat[6] += is_whole


@lean_kernel
def extend(books: Books, atlas: Atlas, movable: Records, until: int, tries: int, seed: int) -> None:
    """Add a short trip to each route that ends by period `until`, if one gains anything."""
    np.random.seed(seed)
    tally = books.tally[0]
    for vehicle in movable:
        tally.changes, tally.is_spoilt = 0, False
        before = tally.score
        if not _cut(books, atlas, 0, vehicle, books.cells.shape[1], 0):
            continue
        if atlas.gaps[0].period <= until and redraw(books, atlas, 0, tries, True, 0.0):
            fill(books)
        _finish(books, atlas, 1)
        if tally.is_spoilt or tally.score <= before:
            take_back(books)


@lean_kernel
def enter(books: Books, legs: Records, cargo: Records, allotment: Records, is_standing: bool) -> None:
    """Replace the plan in the books by this one. Cargo that the search cannot hold is taken off."""
    periods = books.cells.shape[1]
    for index in range(len(books.legs)):
        if books.legs[index].destination != NONE:
            lift(books, index)
    for row in range(len(legs)):
        vehicle, origin, depart, destination, arrive = legs[row]
        lay(books, vehicle * periods + depart, origin, destination, arrive)
        for item in range(cargo.shape[1]):
            if cargo[row, item]:
                ship(books, vehicle * periods + depart, item, cargo[row, item])
    for index in range(len(books.accounts)):
        item, stop = divmod(index, len(books.stops))
        change = allotment[item, stop] - books.accounts[index].allotted
        if change:
            allot(books, item, stop, change)
    for index in range(len(books.vehicles) if is_standing else 0):
        books.vehicles[index].standing = books.vehicles[index].signature
    refresh_stale(books)
    mend(books, False)
    drop_jobs(books)


@inline_kernel
def _finish(books: Books, atlas: Atlas, gaps: int) -> None:
    """Leave no list half worked through."""
    drop_jobs(books)
    tally = books.tally[0]
    for position in range(tally.unchecked):
        account = books.accounts[books.worklists[UNCHECKED, position]]
        account.is_unchecked = False
        tally.is_spoilt |= account.is_broken
    tally.unchecked = 0
    for which in range(gaps):
        books.vehicles[atlas.gaps[which].vehicle].in_hand = False


@inline_kernel
def _cut_gaps(books: Books, atlas: Atlas, movable: Records) -> int:
    """Cut into one route, and often into others that pass near it. Returns how many gaps there are."""
    knob = books.tally[0].knob
    if not len(movable) or (len(atlas.sites) and chance(knob[7])):
        return 0
    vehicle = movable[below(len(movable))]
    first = int(knob[27])
    period = first + int(np.random.random() ** knob[28] * (books.vehicles[vehicle].last - first + 1)) - 1
    if not _cut(books, atlas, 0, vehicle, period, _span(books)):
        return 0
    gaps = 1
    while gaps < len(atlas.gaps) and chance(knob[4]):
        leg = _leg_near(books, atlas, atlas.gaps[0], atlas.calls[0])
        if leg != NONE:
            period = max(first - 1, books.legs[leg].depart - below(3))
            gaps += _cut(books, atlas, gaps, np.int64(books.legs[leg].vehicle), period, _span(books))
    return gaps


@inline_kernel
def _span(books: Books) -> int:
    return MOST_CALLS if chance(books.tally[0].knob[5]) else 2 + below(int(books.tally[0].knob[6]))


@inline_kernel
def _leg_near(books: Books, atlas: Atlas, gap: Records, calls: Records) -> int:
    """A leg of another vehicle that arrives at or near one of a gap's stops, or NONE."""
    stop = calls[below(gap.calls)].stop if gap.calls and chance(0.8) else gap.stop
    if chance(0.7):
        stop = near(atlas, books.vehicles[gap.vehicle].kind, ANY_STOP, stop)
    if stop == NONE:
        return NONE
    index, chosen, seen = books.stops[stop].first_arrival, NONE, 0
    while index != NONE:
        leg = books.legs[index]
        if not books.vehicles[leg.vehicle].in_hand and _share_an_item(books, atlas, gap.vehicle, leg.kind):
            seen += 1
            chosen = index if below(seen) == 0 else chosen
        index = leg.next_arrival
    return chosen


@inline_kernel
def _share_an_item(books: Books, atlas: Atlas, vehicle: int, kind: int) -> bool:
    for item in atlas.cargoes[kind]:
        if item != NONE and books.sizes[books.vehicles[vehicle].kind, item].most:
            return True
    return False


@inner_kernel
def _cut(books: Books, atlas: Atlas, which: int, vehicle: int, period: int, span: int) -> bool:
    """Lift `span` legs of a route, from the first that arrives after `period`, and note the calls made."""
    gap, calls, driver = atlas.gaps[which], atlas.calls[which], books.vehicles[vehicle]
    gap.vehicle, gap.stop, gap.period = vehicle, driver.start, driver.ready
    gap.end_stop, gap.end_period, gap.calls, gap.signature = NONE, driver.last, 0, 0
    first, free_from, passes_through = vehicle * books.cells.shape[1], driver.ready, False
    for index in range(first + driver.ready, first + driver.last):
        leg = books.legs[index]
        if leg.destination == NONE:
            continue
        if leg.arrive <= period:
            gap.stop, gap.period = leg.destination, leg.arrive
        elif span and not is_foreign(books, leg):
            if not passes_through:
                calls[gap.calls].wait = leg.depart - free_from
                gap.calls += 1
            calls[gap.calls - 1].stop = leg.destination
            gap.signature += digest(books, leg.depart, leg.destination)
            passes_through = _passes_through(books, index, first + leg.arrive)
            span -= 1
            lift(books, index)
        else:
            gap.end_stop, gap.end_period = leg.origin, leg.depart
            break
        free_from = leg.arrive
    driver.in_hand = not books.stops[gap.stop].is_foreign
    return driver.in_hand


@inline_kernel
def _passes_through(books: Books, arriving: int, leaving: int) -> bool:
    """Whether the vehicle drives straight on with the same cargo."""
    same = books.legs[leaving].destination != NONE
    for item in range(books.loads.shape[1]):
        same &= books.loads[arriving, item].cargo == books.loads[leaving, item].cargo
    return same


@inner_kernel
def _shift_rate(books: Books, atlas: Atlas, gaps: int) -> bool:
    """Move some service rate between two sites, near the first gap if there is one. False if a term forbids."""
    item = books.loads.shape[1] - 1 - below(int(books.tally[0].knob[30]))
    receiver, donor = atlas.sites[below(len(atlas.sites))], atlas.sites[below(len(atlas.sites))]
    if gaps:
        gap = atlas.gaps[0]
        anchor = atlas.calls[0, below(gap.calls)].stop if gap.calls else gap.stop
        travel = atlas.travel[atlas.table[books.vehicles[gap.vehicle].kind, gap.period]]
        for _ in range(below(len(atlas.sites))):
            other = atlas.sites[below(len(atlas.sites))]
            if receiver != anchor and (other == anchor or travel[anchor, other] < travel[anchor, receiver]):
                receiver = other
    refresh_stale(books)
    least_use = np.inf
    for _ in range(2 + below(len(atlas.sites))):
        other = atlas.sites[below(len(atlas.sites))]
        use = _use_of_last_place(books, account_of(books, item, other))
        if other != receiver and use < least_use:
            donor, least_use = other, use
    giving, taking = (
        books.accounts[account_of(books, item, donor)],
        books.accounts[account_of(books, item, receiver)],
    )
    most = min(giving.allotted - giving.least, taking.most - taking.allotted)
    if donor == receiver or most <= 0 or books.stops[donor].is_foreign or books.stops[receiver].is_foreign:
        return gaps > 0
    amount = int((most + 1.0) ** (np.random.random() ** 2))
    for stop, change in ((donor, -amount), (receiver, amount)):
        allot(books, item, stop, change)
        for other in range(books.loads.shape[1]):
            if other == item or books.tally[0].no_wait:
                mark_unchecked(books, account_of(books, other, stop))
    return books.tally[0].new_sites <= books.tally[0].most_new_sites


@inline_kernel
def _use_of_last_place(books: Books, index: int) -> float:
    """Roughly what a site would lose with a rate of one less, or infinity if it has none to give."""
    account = books.accounts[index]
    if account.allotted <= account.least:
        return np.inf
    delayed, loss = 0, 0.0
    for cell in books.cells[index]:
        delayed = max(0, delayed + cell.allottable - cell.lacking)
        loss += delayed
    return loss
