"""The k nearest stops worth going to, and the stops on the way there (5.2.1)."""

import math

from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.greedy.state import Books, Path, World

SOURCES, FIRST_TARGETS, SECOND_TARGETS = range(3)
"""The rows of `Path.near`."""


@inner_kernel
def find_neighbours(
    world: World, books: Books, path: Path, kind: int, last: int, calls: int, row: int
) -> None:
    """Fill a row of `path.near`, seen from the path's end. Where too few stops qualify, the rest is −1.

    Sources have something to take. Targets want something that the path has passed.
    """
    for rank in range(path.near.shape[1]):
        path.near[row, rank], path.nearness[row, rank] = -1, math.inf
    here, now = path.stop[calls - 1], path.period[calls - 1]
    table = world.table[kind, now]
    for item in range(len(world.priority)):
        if not (world.carries[kind, item] and _is_worth_a_look(books, path, item, calls, row)):
            continue
        amounts = books.all_lots if row == SOURCES else books.all_wants
        for stop in range(len(world.urgency)):
            arrive = now + world.travel[table, here, stop]
            if arrive <= last and arrive < path.nearness[row, -1] and amounts[item, stop]:
                # Among stops that are equally near, those with the most at stake come first.
                stake = world.priority[item] * world.urgency[stop] * amounts[item, stop]
                _rank(path, row, stop, _useful_from(world, books, item, stop, arrive, row) + 1 / (2 + stake))


@inner_kernel
def extend(world: World, books: Books, path: Path, kind: int, calls: int, goal: int) -> int:
    """Go on to `goal`, calling wherever there is business and no time is lost. Returns the new length."""
    here, now = path.stop[calls - 1], path.period[calls - 1]
    due, most_calls = now + world.travel[world.table[kind, now], here, goal], calls + len(path.stop) // 2 - 1
    while here != goal:
        table, onward = world.table[kind, now], goal
        soonest = now + world.travel[table, here, goal]
        for stop in range(len(world.urgency) if calls + 1 < most_calls and soonest > now + 1 else 0):
            arrive = now + world.travel[table, here, stop]
            if (
                arrive < soonest
                and arrive + world.travel[world.table[kind, arrive], stop, goal] <= due
                and _has_business(world, books, kind, stop)
            ):
                onward, soonest = stop, arrive
        here, now = onward, soonest
        path.stop[calls], path.period[calls] = here, now
        calls += 1
    return calls


@inline_kernel
def _has_business(world: World, books: Books, kind: int, stop: int) -> bool:
    amount = 0
    for item in range(len(world.priority)):
        amount += world.carries[kind, item] * (books.all_lots[item, stop] + books.all_wants[item, stop])
    return amount > 0


@inner_kernel
def _is_worth_a_look(books: Books, path: Path, item: int, calls: int, row: int) -> bool:
    """Whether anyone wants the item, for sources; whether the path has passed any of it, for targets."""
    amount = 0
    if row == SOURCES:
        for stop in range(books.all_wants.shape[1]):
            amount += books.all_wants[item, stop]
    else:
        for call in range(calls):
            for period in range(path.period[call] + 1):
                amount += books.lots[item, path.stop[call], period]
    return amount > 0


@inner_kernel
def _useful_from(world: World, books: Books, item: int, stop: int, arrive: int, row: int) -> float:
    """The period in which a call there does some good: a queue, or a later demand, is as bad as distance."""
    if row == SOURCES:
        for period in range(arrive + 1):
            if books.lots[item, stop, period] and world.may_pick_up[item, stop, arrive]:
                return arrive
    elif world.may_set_down[item, stop, arrive]:
        for period in range(0 if item < world.goods else arrive, books.wants.shape[2]):
            if books.wants[item, stop, period]:
                return max(period, arrive)
    return math.inf


@inner_kernel
def _rank(path: Path, row: int, stop: int, nearness: float) -> None:
    """Put a stop in its place in the row, once."""
    place = 0
    while place < path.near.shape[1] - 1 and path.near[row, place] != stop:
        place += 1
    if nearness >= path.nearness[row, place]:
        return
    while place > 0 and nearness < path.nearness[row, place - 1]:
        path.near[row, place] = path.near[row, place - 1]
        path.nearness[row, place] = path.nearness[row, place - 1]
        place -= 1
    path.near[row, place], path.nearness[row, place] = stop, nearness
