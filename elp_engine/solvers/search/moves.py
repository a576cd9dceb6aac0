"""The kernels that Python calls. A move cuts gaps into a few routes, draws them anew and loads them."""

import numpy as np

from elp_engine.kernels import inline_kernel, inner_kernel, lean_kernel
from elp_engine.solvers.search.accounts import refresh_stale
from elp_engine.solvers.search.cutting import cut, cut_gaps
from elp_engine.solvers.search.dice import below, chance, uniform
from elp_engine.solvers.search.drawing import redraw
from elp_engine.solvers.search.journal import allot, lay, lift, ship, take_back
from elp_engine.solvers.search.loading import add_jobs, add_jobs_at, drop_jobs, fill, mend, postpone_jobs
from elp_engine.solvers.search.rates import shift_rate
from elp_engine.solvers.search.state import (
    MOST_STEPS,
    NONE,
    UNCHECKED,
    USUAL_REACH,
    Atlas,
    Books,
    Records,
    int64,
)

ANNEAL, EXTEND, TOP_UP = range(3)

_FEWEST_TRIES, _MOST_TRIES = 2, 60
_TRIES_FOR_A_NEW_TRIP = 40
_RELOAD_CHANCE = 0.12
_RATE_ALONE_CHANCE = 0.1
_RATE_AS_WELL_CHANCE = 0.15

# Loading through other vehicles is the dear part of a move, and is done only if it might save the move.
# It is taken to win back this share of what the cuts lost, and this share of what they lost beyond what
# the old routes promise on paper.
_HOPE_FOR_ALL, _HOPE_FOR_SHARED = 0.25, 0.5


@lean_kernel
def work(books: Books, atlas: Atlas, task: int, vehicles: Records, period: int, temperature: float) -> None:
    """Do one task for each of `vehicles` in turn. One kernel does all three, so that their code is shared.

    ANNEAL tries a move on the legs that end in `period` or later, and keeps it unless it loses more than a
    random share of the temperature. EXTEND adds a short trip to a route that ends by `period`. TOP_UP looks
    far and wide for more cargo for a route's legs.
    """
    tally = books.tally[0]
    tally.reach = MOST_STEPS if task == TOP_UP else USUAL_REACH
    for vehicle in vehicles:
        tally.changes, tally.gaps, tally.is_spoilt, before = 0, 0, False, tally.score
        needed = before + temperature * np.log(1 - uniform(atlas))
        if task == ANNEAL and vehicle != NONE and chance(atlas, _RELOAD_CHANCE):
            _reload(books, atlas, vehicle)
        elif task == ANNEAL:
            _change_routes(books, atlas, vehicle, period, needed)
        elif task == EXTEND:
            _add_trip(books, atlas, vehicle, period)
        else:
            _top_up(books, vehicle)
        _put_away(books, atlas)
        if tally.is_spoilt or tally.score < needed:
            take_back(books)
            tally.score = before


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
        if allotment[item, stop] != books.accounts[index].allotted:
            allot(books, item, stop, allotment[item, stop] - books.accounts[index].allotted)
    for index in range(len(books.vehicles) if is_standing else 0):
        books.vehicles[index].standing = books.vehicles[index].signature
    refresh_stale(books)
    mend(books)
    drop_jobs(books)


@inner_kernel
def _change_routes(books: Books, atlas: Atlas, vehicle: int, first_period: int, needed: float) -> None:
    tally, has_sites = books.tally[0], len(atlas.sites) > 0
    before, tally.old_promise = tally.score, 0.0
    if vehicle != NONE and not (has_sites and chance(atlas, _RATE_ALONE_CHANCE)):
        cut_gaps(books, atlas, vehicle, first_period)
    if has_sites and (not tally.gaps or chance(atlas, _RATE_AS_WELL_CHANCE)):
        shift_rate(books, atlas)
    mend(books)
    lost, first = before - tally.score, below(atlas, tally.gaps)
    for turn in range(tally.gaps):
        tries = int(_FEWEST_TRIES * (_MOST_TRIES / _FEWEST_TRIES) ** uniform(atlas))
        if tally.is_spoilt or not redraw(books, atlas, (first + turn) % tally.gaps, tries):
            tally.is_spoilt = True
    hope = _HOPE_FOR_ALL * lost + _HOPE_FOR_SHARED * max(0.0, lost - tally.old_promise)
    if not tally.is_spoilt and (tally.score + hope >= needed or not tally.gaps):
        fill(books)
        if tally.score >= needed:
            mend(books)
            fill(books)


@inline_kernel
def _reload(books: Books, atlas: Atlas, vehicle: int) -> None:
    """Take some of one item off a leg that has no room left for another, and let the others have it first."""
    periods, items = books.cells.shape[1], books.loads.shape[1]
    for _ in range(periods * items):
        leg, item, rival = vehicle * periods + below(atlas, periods), below(atlas, items), below(atlas, items)
        sizes, cargo = books.sizes[books.legs[leg].kind], books.loads[leg, item].cargo
        if cargo and rival != item and sizes[rival].most and not books.loads[leg, rival].spare:
            units = cargo if chance(atlas, 0.3) else 1 + below(atlas, cargo)
            ship(books, leg, item, -units)
            mend(books)
            add_jobs(books, leg)
            add_jobs_at(books, item, books.legs[leg].origin)
            add_jobs_at(books, item, books.legs[leg].destination)
            postpone_jobs(books, item)
            fill(books)
            mend(books)
            fill(books)
            return


@inline_kernel
def _add_trip(books: Books, atlas: Atlas, vehicle: int, until: int) -> None:
    cut(books, atlas, vehicle, books.cells.shape[1], int64(0))
    is_due = books.tally[0].gaps > 0 and atlas.gaps[0].period <= until
    if is_due and redraw(books, atlas, int64(0), int64(_TRIES_FOR_A_NEW_TRIP)):
        fill(books)


@inline_kernel
def _top_up(books: Books, vehicle: int) -> None:
    periods = books.cells.shape[1]
    for index in range(vehicle * periods, (vehicle + 1) * periods):
        if books.legs[index].destination != NONE:
            add_jobs(books, index)
    fill(books)
    mend(books)


@inline_kernel
def _put_away(books: Books, atlas: Atlas) -> None:
    """Leave no list half worked through."""
    drop_jobs(books)
    tally = books.tally[0]
    for position in range(tally.unchecked):
        account = books.accounts[books.worklists[UNCHECKED, position]]
        account.is_unchecked = False
        tally.is_spoilt |= account.is_broken
    tally.unchecked = 0
    for gap in atlas.gaps[: tally.gaps]:
        books.vehicles[gap.vehicle].in_hand = False
