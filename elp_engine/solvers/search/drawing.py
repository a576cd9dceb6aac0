"""Draws a route across a gap: tries variations of the old calls, and lays the one that promises most."""

import numpy as np

from elp_engine.arrays import NEVER
from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.search.accounts import account_of
from elp_engine.solvers.search.estimate import estimate
from elp_engine.solvers.search.journal import is_foreign, lay, scramble, ship
from elp_engine.solvers.search.loading import add_jobs, mend
from elp_engine.solvers.search.state import (
    ANY_STOP,
    CHOSEN,
    MOST_CALLS,
    NONE,
    SINK,
    SOURCE,
    TRIAL,
    UNKNOWN,
    Atlas,
    Books,
    Records,
)

CONTEXT = 2
"""The legs before and after a gap whose spare room counts in an estimate."""

_VIA_CANDIDATES = 24


@inline_kernel
def below(count: int) -> int:
    return int(np.random.random() * count)


@inline_kernel
def chance(probability: float) -> bool:
    return np.random.random() < probability


@inline_kernel
def near(atlas: Atlas, kind: int, role: int, stop: int) -> int:
    """A stop of that role, or NONE. The ten nearest are as likely as the ninety after them."""
    as_near = atlas.as_near[kind, role, stop]
    count = as_near[len(as_near) - 1]
    if not count:
        return NONE
    rank = int((count + 1.0) ** np.random.random()) - 1
    return int(atlas.nearest[kind, role, stop, below(as_near[min(rank, count - 1)])])


@inner_kernel
def redraw(books: Books, atlas: Atlas, which: int, tries: int, per_period: bool, picky: float) -> bool:
    """Close a gap with new legs, and load them. Returns False if no other route was found.

    With `per_period`, the route is a short one that gains most for the time it takes.
    """
    gap, calls = atlas.gaps[which], atlas.calls
    kind, periods = books.vehicles[gap.vehicle].kind, books.cells.shape[1]
    best, best_count, knob = -1.0, NONE, books.tally[0].knob
    old, differ = -1.0, not per_period and not chance(knob[14])
    for attempt in range(0 if per_period else -1, tries + 1):
        is_final = attempt == tries
        if is_final and best_count == NONE:
            return False
        follows = is_final or (best_count != NONE and chance(knob[0]))
        parent, count = (CHOSEN, best_count) if follows else (which, gap.calls)
        for position in range(count):
            calls[TRIAL, position] = calls[parent, position]
        most = 0
        if attempt >= 0 and not is_final:
            count = _vary(books, atlas, gap, count)
            most = 2 + below(2) if per_period else max(count, gap.calls) + below(int(knob[24]))
        before = _add_context(books, atlas, gap.vehicle, gap.period - 1, -1, 0)
        count, after, signature = _trace(books, atlas, gap, count, before, most)
        if after == NONE or (signature == gap.signature and which == 0 and attempt >= 0):
            continue
        end = _add_context(books, atlas, gap.vehicle, gap.end_period, 1, after)
        gain = estimate(books, atlas, kind, end, picky)
        if is_final:
            break
        if attempt < 0:
            old = gain
            books.tally[0].old_guess += gain
            if which == 0:
                continue
        elif differ and gain == old:
            continue
        if per_period:
            gain /= atlas.hops[after - 1].arrive - gap.period if after > before else 1
        else:
            gain *= 1 + knob[1] * np.random.random() * min(1.0, 4 / (1 + count))
        if gain > best:
            best, best_count = gain, count
            for position in range(count):
                calls[CHOSEN, position] = calls[TRIAL, position]
    if gap.end_stop == NONE:
        spare = 1 if chance(knob[25]) else 0
        while (
            after > before + spare
            and _is_empty(atlas.sketch[after - 1 - spare])
            and _is_empty(atlas.sketch[after - 1])
        ):
            after -= 1
        end = after
    for position in range(end):
        hop = atlas.hops[position]
        leg = gap.vehicle * periods + hop.depart
        if before <= position < after:
            lay(books, leg, hop.origin, hop.destination, hop.arrive)
        for item in range(books.loads.shape[1]):
            if atlas.sketch[position, item]:
                ship(books, leg, item, atlas.sketch[position, item])
        add_jobs(books, leg)
    mend(books, False)
    return True


@inline_kernel
def _is_empty(cargo: Records) -> bool:
    total = 0
    for amount in cargo:
        total += amount
    return total == 0


@inline_kernel
def _vary(books: Books, atlas: Atlas, gap: Records, count: int) -> int:
    """Make one change to the trial's calls, and return their number. A call's wait comes before its leg."""
    calls, kind = atlas.calls[TRIAL], books.vehicles[gap.vehicle].kind
    if not count:
        return 0
    at, choice = below(count), np.random.random()
    before = calls[at - 1].stop if at else gap.stop
    if choice < 0.3:
        stop = _lively(books, atlas, kind, before if chance(0.6) else calls[at].stop, gap.end_period)
        calls[at].stop = calls[at].stop if stop == NONE else stop
    elif choice < 0.5 and count < MOST_CALLS:
        for position in range(count, at, -1):
            calls[position] = calls[position - 1]
        calls[at].stop, calls[at].wait = _lively(books, atlas, kind, before, gap.end_period), 0
        return count + 1
    elif choice < 0.65:
        for position in range(at + 1, count):
            calls[position - 1] = calls[position]
        return count - 1
    elif choice < 0.72:
        other = below(count)
        calls[at].stop, calls[other].stop = calls[other].stop, calls[at].stop
    elif choice < 0.82:
        calls[at].wait = 0 if calls[at].wait and chance(0.6) else calls[at].wait + _pause(books)
    else:
        return at
    return count


@inline_kernel
def _pause(books: Books) -> int:
    return 1 if chance(0.7) else 1 + below(books.cells.shape[1] // 2)


@inner_kernel
def _lively(books: Books, atlas: Atlas, kind: int, start: int, period: int) -> int:
    """A stop near `start`. Most often it is one that has something to fetch, or wants something, by then."""
    if chance(0.1):
        return near(atlas, kind, ANY_STOP, start)
    role, stop = SOURCE if chance(0.5) else SINK, NONE
    for _ in range(3):
        stop = near(atlas, kind, role, start)
        if stop == NONE:
            return near(atlas, kind, ANY_STOP, start)
        for item in atlas.cargoes[kind]:
            if item == NONE:
                break
            cell = books.cells[account_of(books, item, stop), period]
            if cell.buy <= 0 if role == SOURCE else cell.sell > 0:
                return stop
    return stop


@inner_kernel
def _trace(
    books: Books, atlas: Atlas, gap: Records, count: int, first: int, most: int
) -> tuple[int, int, int]:
    """Turn the trial's calls into hops from `first` on. Calls that do not fit go, and new ones use spare time.

    Returns the calls that are left, the end of the hops or NONE if they miss the gap's end, and their digest.
    """
    calls, kind = atlas.calls[TRIAL], books.vehicles[gap.vehicle].kind
    stop, period, end, kept, misses = gap.stop, gap.period, first, 0, 0
    position = 0
    while position < count or (kept < most and misses < 3 and period < gap.end_period):
        if position < count:
            target, wait = calls[position].stop, calls[position].wait
        else:
            target, wait = (
                _lively(books, atlas, kind, stop, gap.end_period),
                _pause(books) if chance(0.1) else 0,
            )
        position += 1
        is_out = target == NONE or books.stops[target].is_foreign
        arrive = NEVER if is_out else period + wait + _takes(atlas, kind, stop, target, period + wait)
        if arrive + _still_needed(atlas, kind, target, gap.end_stop, arrive) > gap.end_period:
            misses += position > count
        elif end + arrive - period <= len(atlas.hops) // 2:
            end = _add_hops(books, atlas, kind, stop, period + wait, target, end)
            calls[kept].stop, calls[kept].wait = target, wait
            stop, period, kept = target, arrive, kept + 1
        else:
            break
    if period + _still_needed(atlas, kind, stop, gap.end_stop, period) > gap.end_period:
        return kept, NONE, 0
    if gap.end_stop not in (NONE, stop):
        end = _add_hops(books, atlas, kind, stop, period, gap.end_stop, end)
    signature = 0
    for hop in atlas.hops[first:end]:
        signature += digest(books, hop.depart, hop.destination)
    return kept, end, signature


@inline_kernel
def digest(books: Books, depart: int, destination: int) -> int:
    return scramble(depart * len(books.stops) + destination)


@inline_kernel
def _takes(atlas: Atlas, kind: int, origin: int, destination: int, depart: int) -> int:
    if depart >= atlas.table.shape[1]:
        return NEVER
    return int(atlas.travel[atlas.table[kind, depart], origin, destination])


@inline_kernel
def _still_needed(atlas: Atlas, kind: int, stop: int, end_stop: int, period: int) -> int:
    return 0 if end_stop in (NONE, stop) else _takes(atlas, kind, stop, end_stop, period)


@inline_kernel
def _add_hops(books: Books, atlas: Atlas, kind: int, stop: int, period: int, target: int, end: int) -> int:
    """Go to `target`, calling on the way wherever that costs no time."""
    arrive = period + _takes(atlas, kind, stop, target, period)
    while stop != target:
        via = _via(atlas, kind, stop, target, period) if arrive > period + 1 else NONE
        reached = arrive if via == NONE else period + _takes(atlas, kind, stop, via, period)
        if (
            via == NONE
            or books.stops[via].is_foreign
            or reached + _takes(atlas, kind, via, target, reached) != arrive
        ):
            via, reached = target, arrive
        hop, room = atlas.hops[end], books.sizes[kind, 0].room
        hop.origin, hop.depart, hop.destination, hop.arrive = stop, period, via, reached
        hop.free[0], hop.free[1], hop.free[2] = room[0], room[1], room[2]
        stop, period, end = via, reached, end + 1
    return end


@inline_kernel
def _via(atlas: Atlas, kind: int, origin: int, target: int, depart: int) -> int:
    if atlas.via[kind, origin, target] == UNKNOWN:
        travel, found = atlas.travel[atlas.table[kind, depart]], NONE
        for stop in atlas.nearest[kind, ANY_STOP, origin, :_VIA_CANDIDATES]:
            if travel[origin, stop] + travel[stop, target] == travel[origin, target]:
                found = stop
                break
        atlas.via[kind, origin, target] = found
    return int(atlas.via[kind, origin, target])


@inline_kernel
def _add_context(books: Books, atlas: Atlas, vehicle: int, period: int, direction: int, end: int) -> int:
    """Add the vehicle's nearest legs before or after a period as hops, with the room that they have left."""
    periods, found, beyond = books.cells.shape[1], 0, period
    while 0 <= beyond < periods and found < CONTEXT:
        found += books.legs[vehicle * periods + beyond].destination != NONE
        beyond += direction
    for depart in range(period, beyond) if direction > 0 else range(beyond + 1, period + 1):
        index = vehicle * periods + depart
        leg, hop = books.legs[index], atlas.hops[end]
        if leg.destination != NONE:
            hop.origin, hop.depart, hop.destination, hop.arrive = (
                leg.origin,
                depart,
                leg.destination,
                leg.arrive,
            )
            for capacity in range(3):
                hop.free[capacity] = books.sizes[leg.kind, 0].room[capacity]
                for item in range(books.loads.shape[1]):
                    hop.free[capacity] -= (
                        books.loads[index, item].cargo * books.sizes[leg.kind, item].taken[capacity]
                    )
            if is_foreign(books, leg):
                hop.free[0] = hop.free[1] = hop.free[2] = 0
            end += 1
    return end
