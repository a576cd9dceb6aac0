"""Turns a list of calls into hops: legs on paper, with their times and their room."""

from elp_engine.arrays import NEVER
from elp_engine.kernels import inline_kernel
from elp_engine.solvers.search.dice import chance
from elp_engine.solvers.search.journal import is_foreign, scramble
from elp_engine.solvers.search.state import ANY_STOP, MOST_CALLS, NONE, TRIAL, UNKNOWN, Atlas, Books, Records
from elp_engine.solvers.search.variations import pause, promising_stop

_CONTEXT_LEGS = 2
_VIA_CANDIDATES = 24
_MOST_MISSES = 3
_PAUSE_CHANCE = 0.1


@inline_kernel
def trace(books: Books, atlas: Atlas, gap: Records, count: int, first: int, most: int) -> tuple[int, int]:
    """Write the trial's hops from `first` on. Calls that do not fit go, and new ones fill up to `most`.

    Returns how many calls there now are, and the end of the hops, or NONE if they miss the gap's end.
    """
    calls, kind = atlas.calls[TRIAL], books.vehicles[gap.vehicle].kind
    stop, period, end, position, kept, misses = gap.stop, gap.period, first, 0, 0, 0
    while position < count or (
        kept < min(most, MOST_CALLS) and misses < _MOST_MISSES and period < gap.end_period
    ):
        if position < count:
            target, wait = calls[position].stop, calls[position].wait
        else:
            target = promising_stop(books, atlas, gap, stop)
            wait = pause(atlas) if chance(atlas, _PAUSE_CHANCE) else 0
        position += 1
        is_out = target == NONE or books.stops[target].is_foreign
        arrive = NEVER if is_out else period + wait + _takes(atlas, kind, stop, target, period + wait)
        if _misses_the_end(atlas, gap, kind, target, arrive):
            misses += position > count
        else:
            end = _add_hops(books, atlas, kind, stop, period + wait, target, end)
            calls[kept].stop, calls[kept].wait = target, wait
            stop, period, kept = target, arrive, kept + 1
    if _misses_the_end(atlas, gap, kind, stop, period):
        return kept, NONE
    if gap.end_stop != NONE and gap.end_stop != stop:
        end = _add_hops(books, atlas, kind, stop, period, gap.end_stop, end)
    return kept, end


@inline_kernel
def digest(books: Books, depart: int, destination: int) -> int:
    """Of one leg. The sum over a route's legs tells it from any other."""
    return scramble(depart * len(books.stops) + destination)


@inline_kernel
def add_context(books: Books, atlas: Atlas, vehicle: int, period: int, direction: int, end: int) -> int:
    """Add the vehicle's nearest legs before or after a period as hops, with the room that they have left."""
    periods, found, beyond = books.cells.shape[1], 0, period
    while 0 <= beyond < periods and found < _CONTEXT_LEGS:
        found += books.legs[vehicle * periods + beyond].destination != NONE
        beyond += direction
    for depart in range(period, beyond) if direction > 0 else range(beyond + 1, period + 1):
        leg, hop = books.legs[vehicle * periods + depart], atlas.hops[end]
        if leg.destination == NONE:
            continue
        hop.origin, hop.depart = leg.origin, depart
        hop.destination, hop.arrive = leg.destination, leg.arrive
        loads, sizes = books.loads[vehicle * periods + depart], books.sizes[leg.kind]
        for capacity in range(3):
            hop.free[capacity] = 0 if is_foreign(books, leg) else sizes[0].room[capacity]
            for item in range(len(loads)):
                hop.free[capacity] -= loads[item].cargo * sizes[item].taken[capacity]
        end += 1
    return end


@inline_kernel
def _takes(atlas: Atlas, kind: int, origin: int, destination: int, depart: int) -> int:
    if depart >= atlas.table.shape[1]:
        return NEVER
    return atlas.travel[atlas.table[kind, depart], origin, destination]


@inline_kernel
def _misses_the_end(atlas: Atlas, gap: Records, kind: int, stop: int, period: int) -> bool:
    if gap.end_stop == NONE or gap.end_stop == stop:
        return period > gap.end_period
    return period + _takes(atlas, kind, stop, gap.end_stop, period) > gap.end_period


@inline_kernel
def _add_hops(books: Books, atlas: Atlas, kind: int, stop: int, period: int, target: int, end: int) -> int:
    """Go to `target`, calling on the way wherever that costs no time."""
    arrive = period + _takes(atlas, kind, stop, target, period)
    while stop != target:
        via = _via(atlas, kind, stop, target, period) if arrive > period + 1 else NONE
        is_out = via == NONE or books.stops[via].is_foreign
        reached = arrive if is_out else period + _takes(atlas, kind, stop, via, period)
        if is_out or reached + _takes(atlas, kind, via, target, reached) != arrive:
            via, reached = target, arrive
        hop, room = atlas.hops[end], books.sizes[kind, 0].room
        hop.origin, hop.depart, hop.destination, hop.arrive = stop, period, via, reached
        hop.free[0], hop.free[1], hop.free[2] = room[0], room[1], room[2]
        stop, period, end = via, reached, end + 1
    return end


@inline_kernel
def _via(atlas: Atlas, kind: int, origin: int, target: int, depart: int) -> int:
    """The nearest stop that lay on the way when this was first asked."""
    if atlas.via[kind, origin, target] == UNKNOWN:
        travel, found = atlas.travel[atlas.table[kind, depart]], NONE
        for stop in atlas.nearest[kind, ANY_STOP, origin, :_VIA_CANDIDATES]:
            if travel[origin, stop] + travel[stop, target] == travel[origin, target]:
                found = stop
                break
        atlas.via[kind, origin, target] = found
    return atlas.via[kind, origin, target]
