"""Small random changes to a list of calls. A call is a stop, and a wait before the leg that leads there."""

from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.search.accounts import account_of
from elp_engine.solvers.search.dice import below, chance, near, uniform
from elp_engine.solvers.search.state import (
    ANY_STOP,
    MOST_CALLS,
    NONE,
    SINK,
    SOURCE,
    TRIAL,
    Atlas,
    Books,
    Records,
)

# The kinds of change, as a running total of their chances. What is left cuts the list short.
_REPLACE, _INSERT, _DELETE, _SWAP, _WAIT, _SPLICE = 0.28, 0.48, 0.62, 0.68, 0.76, 0.84

_ANY_STOP_CHANCE = 0.08
_ALTERNATING_CHANCE = 0.7
_LOOKS_FOR_WORK = 3


@inline_kernel
def vary(books: Books, atlas: Atlas, gap: Records, count: int) -> int:
    """Make one change to the trial's `count` calls, and return their new number."""
    calls = atlas.calls[TRIAL]
    at, choice = below(atlas, count), uniform(atlas)
    before = calls[at - 1].stop if at else gap.stop
    if _WAIT <= choice < _SPLICE and books.tally[0].gaps > 1:
        return _splice(books, atlas, at)
    if not count or choice >= _WAIT:
        return at
    if choice < _REPLACE:
        stop = promising_stop(books, atlas, gap, before)
        calls[at].stop = calls[at].stop if stop == NONE else stop
    elif choice < _INSERT and count < MOST_CALLS:
        for position in range(count, at, -1):
            calls[position] = calls[position - 1]
        calls[at].stop, calls[at].wait = promising_stop(books, atlas, gap, before), 0
        count += 1
    elif choice < _DELETE:
        count -= 1
        for position in range(at, count):
            calls[position] = calls[position + 1]
    elif choice < _SWAP:
        other = below(atlas, count)
        calls[at].stop, calls[other].stop = calls[other].stop, calls[at].stop
    else:
        calls[at].wait = 0 if calls[at].wait and chance(atlas, 0.6) else calls[at].wait + pause(atlas)
    return count


@inline_kernel
def pause(atlas: Atlas) -> int:
    return 1 if chance(atlas, 0.7) else 1 + below(atlas, atlas.table.shape[1] // 2)


@inner_kernel
def promising_stop(books: Books, atlas: Atlas, gap: Records, start: int) -> int:
    """A stop near `start`, or NONE. Mostly one with something to fetch, or after such a one, with a need."""
    kind = books.vehicles[gap.vehicle].kind
    if chance(atlas, _ANY_STOP_CHANCE):
        return near(atlas, kind, ANY_STOP, start)
    alternates = chance(atlas, _ALTERNATING_CHANCE)
    role, stop = SINK if _has_work(books, atlas, gap, SOURCE, start) == alternates else SOURCE, NONE
    for _ in range(_LOOKS_FOR_WORK):
        stop = near(atlas, kind, role, start)
        if stop == NONE:
            return near(atlas, kind, ANY_STOP, start)
        if _has_work(books, atlas, gap, role, stop):
            break
    return stop


@inline_kernel
def _has_work(books: Books, atlas: Atlas, gap: Records, role: int, stop: int) -> bool:
    for item in atlas.cargoes[books.vehicles[gap.vehicle].kind]:
        if item == NONE:
            break
        cell = books.cells[account_of(books, item, stop), gap.end_period]
        if cell.buy <= 0 if role == SOURCE else cell.sell > 0:
            return True
    return False


@inline_kernel
def _splice(books: Books, atlas: Atlas, count: int) -> int:
    """Go on from here with the later calls of one of the routes that the move has cut."""
    other = below(atlas, books.tally[0].gaps)
    for position in range(below(atlas, atlas.gaps[other].calls), atlas.gaps[other].calls):
        if count < MOST_CALLS:
            atlas.calls[TRIAL, count] = atlas.calls[other, position]
            count += 1
    return count
