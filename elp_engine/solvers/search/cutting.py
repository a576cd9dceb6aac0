"""Cuts gaps into routes that pass near one another."""

from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.search.dice import below, chance, near, uniform
from elp_engine.solvers.search.journal import is_foreign, lift
from elp_engine.solvers.search.state import ANY_STOP, MOST_CALLS, NONE, Atlas, Books, Records, int64
from elp_engine.solvers.search.tracing import digest

_ANOTHER_GAP_CHANCE = 0.27
_OPEN_END_CHANCE = 0.8
_MOST_LEGS_IN_A_CLOSED_GAP = 5
_LEAN_TO_EARLY_PERIODS = 1.8


@inline_kernel
def cut_gaps(books: Books, atlas: Atlas, vehicle: int, first_period: int) -> None:
    """Cut into this vehicle's route at a random time, and often into its neighbours' as well."""
    periods = books.vehicles[vehicle].last - first_period + 1
    period = first_period + int(uniform(atlas) ** _LEAN_TO_EARLY_PERIODS * periods) - 1
    cut(books, atlas, vehicle, period, _span(atlas))
    while 0 < books.tally[0].gaps < len(atlas.gaps) and chance(atlas, _ANOTHER_GAP_CHANCE):
        index = _leg_near(books, atlas, atlas.gaps[0])
        if index != NONE:
            leg = books.legs[index]
            period = max(first_period - 1, leg.depart - below(atlas, 3))
            cut(books, atlas, int64(leg.vehicle), period, _span(atlas))


@inner_kernel
def cut(books: Books, atlas: Atlas, vehicle: int, period: int, span: int) -> None:
    """Lift `span` legs of a route, from the first that arrives after `period`, and note the gap they leave.

    There is no gap if the vehicle is then in another walk's region.
    """
    tally, driver = books.tally[0], books.vehicles[vehicle]
    gap, calls = atlas.gaps[tally.gaps], atlas.calls[tally.gaps]
    gap.vehicle, gap.stop, gap.period, gap.is_new_trip = vehicle, driver.start, driver.ready, not span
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
            passes_through, span = _passes_through(books, index, first + leg.arrive), span - 1
            lift(books, index)
        else:
            gap.end_stop, gap.end_period = leg.origin, leg.depart
            break
        free_from = leg.arrive
    driver.in_hand = not books.stops[gap.stop].is_foreign
    tally.gaps += driver.in_hand


@inline_kernel
def any_stop_of(atlas: Atlas, which: int) -> int:
    """Where a gap starts, or one of the calls that it had."""
    gap = atlas.gaps[which]
    position = below(atlas, gap.calls + 1)
    return atlas.calls[which, position].stop if position < gap.calls else gap.stop


@inline_kernel
def _span(atlas: Atlas) -> int:
    return MOST_CALLS if chance(atlas, _OPEN_END_CHANCE) else 2 + below(atlas, _MOST_LEGS_IN_A_CLOSED_GAP - 1)


@inline_kernel
def _leg_near(books: Books, atlas: Atlas, gap: Records) -> int:
    """A leg of a vehicle with the same kind of work, that arrives at or near a stop of the gap, or NONE."""
    kind, stop = books.vehicles[gap.vehicle].kind, any_stop_of(atlas, 0)
    if chance(atlas, 0.7):
        stop = near(atlas, kind, ANY_STOP, stop)
    index, chosen, seen = NONE if stop == NONE else books.stops[stop].first_arrival, NONE, 0
    while index != NONE:
        leg = books.legs[index]
        if not books.vehicles[leg.vehicle].in_hand and _share_an_item(books, kind, leg.kind):
            seen += 1
            chosen = index if below(atlas, seen) == 0 else chosen
        index = leg.next_arrival
    return chosen


@inline_kernel
def _share_an_item(books: Books, kind: int, other: int) -> bool:
    shared = False
    for item in range(books.loads.shape[1]):
        shared |= books.sizes[kind, item].most > 0 and books.sizes[other, item].most > 0
    return shared


@inline_kernel
def _passes_through(books: Books, arriving: int, leaving: int) -> bool:
    """Whether the vehicle drives straight on with the same cargo."""
    same = books.legs[leaving].destination != NONE
    for item in range(books.loads.shape[1]):
        same &= books.loads[arriving, item].cargo == books.loads[leaving, item].cargo
    return same
