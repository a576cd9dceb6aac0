"""Parallel vehicle exploration (5.2.3): all vehicles bid their best path, and the best bid is driven."""

import math

from elp_engine.kernels import inner_kernel, lean_kernel
from elp_engine.solvers.greedy.loading import first_call, load_path
from elp_engine.solvers.greedy.neighbourhoods import (
    FIRST_TARGETS,
    SECOND_TARGETS,
    SOURCES,
    extend,
    find_neighbours,
)
from elp_engine.solvers.greedy.state import Books, Path, Routes, World


@lean_kernel
def explore(world: World, books: Books, path: Path, routes: Routes, haste: float, steps: int) -> bool:
    """Let the highest bidder look again, `steps` times. True once no vehicle can do any more good.

    Others' claims seldom raise a bid, so one that is still the highest after a new look has won.
    A bid is a path's utility divided by its periods to the power of `haste`.
    """
    for _ in range(steps):
        vehicle = _highest_bidder(routes)
        if vehicle < 0:
            return True
        routes.bid[vehicle], first, second = _best_path(world, books, path, routes, vehicle, haste)
        if routes.bid[vehicle] == 0:
            routes.ready[vehicle] += 1  # supplies or casualties may yet appear
        elif routes.bid[vehicle] >= routes.bid[_highest_bidder(routes)]:
            _drive(world, books, path, routes, vehicle, first, second)
        else:
            continue
        routes.bid[vehicle] = math.inf if routes.ready[vehicle] < routes.last[vehicle] else 0.0
    return False


@inner_kernel
def _highest_bidder(routes: Routes) -> int:
    bidder, highest = -1, 0.0
    for vehicle in range(len(routes.bid)):
        if routes.bid[vehicle] > highest:
            bidder, highest = vehicle, routes.bid[vehicle]
    return bidder


@inner_kernel
def _best_path(
    world: World, books: Books, path: Path, routes: Routes, vehicle: int, haste: float
) -> tuple[float, int, int]:
    """The bid, and the path's first and second stop. They are the same if one stop is best."""
    kind, last = routes.kind[vehicle], routes.last[vehicle]
    path.stop[0], path.period[0] = routes.stop[vehicle], routes.ready[vehicle]
    best = 0.0, -1, -1
    for row in range(SOURCES, FIRST_TARGETS + 1):
        find_neighbours(world, books, path, kind, last, 1, row)
        for first in path.near[row]:
            if first < 0:
                break
            calls = extend(world, books, path, kind, 1, first)
            find_neighbours(world, books, path, kind, last, calls, SECOND_TARGETS)
            for rank in range(-1, path.near.shape[1]):
                second = first if rank < 0 else path.near[SECOND_TARGETS, rank]
                if second >= 0:
                    length = extend(world, books, path, kind, calls, second)
                    bid = load_path(world, books, path, kind, length)
                    bid /= (path.period[length - 1] - path.period[0]) ** haste
                    if bid > best[0]:
                        best = bid, first, second
    return best


@inner_kernel
def _drive(
    world: World, books: Books, path: Path, routes: Routes, vehicle: int, first: int, second: int
) -> None:
    """Append the path to the vehicle's route, as far as its last delivery, and claim its loads."""
    kind = routes.kind[vehicle]
    calls = extend(world, books, path, kind, extend(world, books, path, kind, 1, first), second)
    load_path(world, books, path, kind, calls)
    end = 0
    for call in range(calls):
        for item in range(len(world.priority)):
            if path.cargo[call, item]:
                end = call + 1
            if world.carries[kind, item] and first_call(path, call) == call:
                _claim(books, path, item, call)
    for call in range(end):
        depart = path.period[call]
        routes.legs[vehicle, depart, 0] = path.stop[call]
        routes.legs[vehicle, depart, 1] = path.stop[call + 1]
        routes.legs[vehicle, depart, 2] = path.period[call + 1]
        for item in range(len(world.priority)):
            routes.cargo[vehicle, depart, item] = path.cargo[call, item]
            routes.kept[vehicle, depart, item] = path.cargo[call, item] - path.loaded[call, item]
    routes.stop[vehicle], routes.ready[vehicle] = path.stop[end], path.period[end]


@inner_kernel
def _claim(books: Books, path: Path, item: int, call: int) -> None:
    stop = path.stop[call]
    books.all_lots[item, stop] = books.all_wants[item, stop] = 0
    for period in range(books.lots.shape[2]):
        books.lots[item, stop, period] = path.lots[call, item, period]
        books.wants[item, stop, period] = path.wants[call, item, period]
        books.all_lots[item, stop] += path.lots[call, item, period]
        books.all_wants[item, stop] += path.wants[call, item, period]
