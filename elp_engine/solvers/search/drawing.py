"""Draws a route across a gap: tries variations of the old calls on paper, and lays the most promising."""

from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.search.dice import below, chance, uniform
from elp_engine.solvers.search.estimate import estimate
from elp_engine.solvers.search.journal import lay, ship
from elp_engine.solvers.search.loading import add_jobs, mend
from elp_engine.solvers.search.state import CHOSEN, NONE, TRIAL, Atlas, Books, Records, int64
from elp_engine.solvers.search.tracing import add_context, digest, trace
from elp_engine.solvers.search.variations import vary

_FOLLOWING_CHANCE = 0.5
"""That a variation starts from the best route so far, and not from the old one."""
_NOISE = 0.1
_MOST_NEW_CALLS = 3
_EQUAL_CHANCE = 0.1
"""That a route may win which promises just what the old one does. Most of these differ in nothing useful."""
_EMPTY_END_CHANCE = 0.6
"""That a route may end with a leg that has no load on paper. Another vehicle may yet have one for it."""


@inner_kernel
def redraw(books: Books, atlas: Atlas, which: int, tries: int) -> bool:
    """Close a gap with new legs, and load them. Returns False if no route was found.

    The first gap of a move never gets its old route back. A gap that `is_new_trip` gets a short route that
    gains most for the time it takes.
    """
    gap = atlas.gaps[which]
    old_gain = _try_calls(books, atlas, gap, _copy_calls(atlas, which, TRIAL, gap.calls), int64(0))
    books.tally[0].old_promise += max(0.0, old_gain)
    best, best_count, may_equal = -1.0, NONE, chance(atlas, _EQUAL_CHANCE)
    if which and old_gain >= 0:
        best, best_count = old_gain, _copy_calls(atlas, TRIAL, CHOSEN, gap.trial_calls)
    for _ in range(tries):
        follows = best_count != NONE and chance(atlas, _FOLLOWING_CHANCE)
        count = _copy_calls(atlas, CHOSEN if follows else which, TRIAL, best_count if follows else gap.calls)
        count = vary(books, atlas, gap, count)
        most = (
            2 + below(atlas, 2)
            if gap.is_new_trip
            else max(count, gap.calls) + below(atlas, _MOST_NEW_CALLS + 1)
        )
        gain = _try_calls(books, atlas, gap, count, most)
        if gain < 0 or (gain == old_gain and (not may_equal or _is_old_route(books, atlas, gap))):
            continue
        if not gap.is_new_trip:
            gain *= 1 + _NOISE * uniform(atlas)
        elif gap.end_hop > gap.first_hop:
            gain /= atlas.hops[gap.end_hop - 1].arrive - gap.period
        if gain > best:
            best, best_count = gain, _copy_calls(atlas, TRIAL, CHOSEN, gap.trial_calls)
    if best_count == NONE:
        return False
    _try_calls(books, atlas, gap, _copy_calls(atlas, CHOSEN, TRIAL, best_count), int64(0))
    _lay_hops(books, atlas, gap)
    return True


@inline_kernel
def _copy_calls(atlas: Atlas, source: int, target: int, count: int) -> int:
    for position in range(count):
        atlas.calls[target, position] = atlas.calls[source, position]
    return count


@inner_kernel
def _try_calls(books: Books, atlas: Atlas, gap: Records, count: int, most: int) -> float:
    """Trace the trial's calls and load them on paper. Returns their promise, or −1 if they do not fit."""
    gap.first_hop = add_context(books, atlas, gap.vehicle, gap.period - 1, -1, 0)
    gap.trial_calls, gap.end_hop = trace(books, atlas, gap, count, gap.first_hop, most)
    if gap.end_hop == NONE:
        return -1.0
    gap.hops = add_context(books, atlas, gap.vehicle, gap.end_period, 1, gap.end_hop)
    return estimate(books, atlas, books.vehicles[gap.vehicle].kind, gap.hops)


@inline_kernel
def _is_old_route(books: Books, atlas: Atlas, gap: Records) -> bool:
    signature = 0
    for hop in atlas.hops[gap.first_hop : gap.end_hop]:
        signature += digest(books, hop.depart, hop.destination)
    return signature == gap.signature


@inline_kernel
def _lay_hops(books: Books, atlas: Atlas, gap: Records) -> None:
    """Put the last trial into the books. If it takes what another vehicle was to fetch, that load goes."""
    if gap.end_stop == NONE:
        useful = gap.end_hop
        while useful > gap.first_hop and not atlas.sketch[useful - 1].any():
            useful -= 1
        gap.hops = min(gap.end_hop, useful + chance(atlas, _EMPTY_END_CHANCE))
    for position in range(gap.hops):
        hop = atlas.hops[position]
        leg = gap.vehicle * books.cells.shape[1] + hop.depart
        if gap.first_hop <= position < gap.end_hop:
            lay(books, leg, hop.origin, hop.destination, hop.arrive)
        for item in range(books.loads.shape[1]):
            if atlas.sketch[position, item]:
                ship(books, leg, item, atlas.sketch[position, item])
        add_jobs(books, leg)
    mend(books)
