"""Loads a path and finds its utility, by (5-1) and (5-2)."""

from elp_engine.arrays import ROOM_TOLERANCE
from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.greedy.state import Books, Path, World


@inner_kernel
def load_path(world: World, books: Books, path: Path, kind: int, calls: int) -> float:
    """Room goes to the items by priority. Each call is served in turn, from the nearest source before it."""
    utility = 0.0
    for item in world.by_priority:
        for call in range(calls):
            path.cargo[call, item] = path.loaded[call, item] = 0
    for item in world.by_priority:
        if not world.carries[kind, item]:
            continue
        for call in range(calls):
            for period in range(books.lots.shape[2]):
                path.lots[call, item, period] = books.lots[item, path.stop[call], period]
                path.wants[call, item, period] = books.wants[item, path.stop[call], period]
        for target in range(1, calls):
            stop = path.stop[target]
            if books.all_wants[item, stop] and world.may_set_down[item, stop, path.period[target]]:
                for source in range(target - 1, -1, -1):
                    if books.all_lots[item, path.stop[source]]:
                        utility += _carry(world, path, kind, item, source, target)
    return utility


@inline_kernel
def first_call(path: Path, call: int) -> int:
    """The first call at the same stop, which keeps the books for both."""
    first = 0
    while path.stop[first] != path.stop[call]:
        first += 1
    return first


@inner_kernel
def _carry(world: World, path: Path, kind: int, item: int, source: int, target: int) -> float:
    """Take as much from one call to another as is there, fits and is wanted. Returns its utility."""
    depart, books = path.period[source], first_call(path, source)
    if not world.may_pick_up[item, path.stop[source], depart]:
        return 0.0
    amount = 0
    for period in range(depart + 1):
        amount += path.lots[books, item, period]
    for call in range(source, target):
        amount = _fitting(world, path, kind, item, call, amount)
    amount, utility = _deliver(world, path, item, source, target, amount)
    path.loaded[source, item] += amount
    for call in range(source, target):
        path.cargo[call, item] += amount
    for period in range(depart, -1, -1):  # the newest lots go, which leaves the rest to earlier vehicles
        taken = min(amount, path.lots[books, item, period])
        path.lots[books, item, period] -= taken
        amount -= taken
    return utility


@inner_kernel
def _fitting(world: World, path: Path, kind: int, item: int, call: int, amount: int) -> int:
    for capacity in range(world.room.shape[1]):
        each = world.room_taken[kind, item, capacity]
        if each > 0:
            free = world.room[kind, capacity] + ROOM_TOLERANCE
            for other in range(len(world.priority)):
                free -= path.cargo[call, other] * world.room_taken[kind, other, capacity]
            if free < amount * each:
                amount = max(0, int(free / each))
    return amount


@inner_kernel
def _deliver(world: World, path: Path, item: int, source: int, target: int, amount: int) -> tuple[int, float]:
    """Meet the wants at `target`, the soonest first. Returns how much was of use, and its utility."""
    periods, books = path.wants.shape[2], first_call(path, target)
    depart, arrive = path.period[source], path.period[target]
    urgency, is_goods = world.urgency[path.stop[target]], item < world.goods
    left, utility = amount, 0.0
    for turn in range(0 if is_goods else arrive, periods):
        if left == 0:
            break
        served = max(turn, arrive)
        if is_goods:  # the newest backlog first, which leaves the older to earlier vehicles
            period, gain = (arrive - turn if turn <= arrive else turn), urgency * (periods - served)
        else:
            left_behind = world.urgency[path.stop[source]] * (periods - depart)
            period, gain = turn, left_behind - (arrive - depart) - urgency * (served - arrive)
        if gain > 0:
            used = min(left, path.wants[books, item, period])
            path.wants[books, item, period] -= used
            left -= used
            utility += used * gain
    return amount - left, utility * world.priority[item]
