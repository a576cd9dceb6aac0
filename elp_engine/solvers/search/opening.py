"""Opens the books and the atlas for a problem."""

import numpy as np

from elp_engine.arrays import NEVER, Durations, Flags, Ints
from elp_engine.problem.model import Problem
from elp_engine.solvers.search import state
from elp_engine.solvers.search.state import NONE, Atlas, Books, Records

_MOST_NEIGHBOURS = 256
_MOST_NEIGHBOURS_IN_ALL = 4_000_000
_DRIVING_COST = 1e-6
"""Of one period's driving, as a share of the cheapest wait: enough to break a tie, and no more."""
_LEAST_BULK = 1e-9


def open_books(problem: Problem) -> Books:
    """With nothing moving, and every account yet to be worked out."""
    accounts, sizes = _accounts(problem), _sizes(problem)
    legs = np.zeros((problem.vehicles, problem.periods), state.LEG)
    legs["destination"], legs["depart"] = NONE, np.arange(problem.periods)
    legs["vehicle"], legs["kind"] = np.arange(problem.vehicles)[:, None], problem.fleet.kind[:, None]
    loads = np.zeros((legs.size, problem.items), state.LOAD)
    loads["spare"] = problem.most_units[legs["kind"].ravel()]
    stops = np.zeros(problem.stops, state.STOP)
    stops["first_departure"] = stops["first_arrival"] = NONE
    stops["is_new_site"] = problem.siting.is_new if problem.siting else False
    vehicles = np.zeros(problem.vehicles, state.VEHICLE)
    for name, column in problem.fleet._asdict().items():
        vehicles[name] = column
    return Books(
        tally=_tally(problem),
        cells=_cells(problem),
        accounts=accounts,
        legs=legs.ravel(),
        loads=loads,
        sizes=sizes,
        stops=stops,
        vehicles=vehicles,
        journal=np.zeros(state.JOURNAL_LENGTH, state.CHANGE),
        worklists=np.tile(np.arange(len(accounts)), (2, 1)),
        steps=np.zeros(2 * state.MOST_STEPS, state.STEP),
        jobs=np.zeros(state.MOST_JOBS, state.JOB),
    )


def bytes_of_books(problem: Problem) -> int:
    per_leg = state.LEG.itemsize + problem.items * state.LOAD.itemsize
    return problem.supply.size * state.CELL.itemsize + problem.vehicles * problem.periods * per_leg


def bytes_of_walk(problem: Problem) -> int:
    """Its books, and its own copy of the atlas's `via`."""
    return bytes_of_books(problem) + 2 * len(problem.room) * problem.stops**2


def open_atlas(problem: Problem) -> Atlas:
    """The part that all walks share. Each has it `fitted` with the rest."""
    kinds = len(problem.room)
    width = min(problem.stops, _MOST_NEIGHBOURS, _MOST_NEIGHBOURS_IN_ALL // max(1, kinds * problem.stops))
    nearest = np.zeros((kinds, 3, problem.stops, width), np.int16)
    as_near = np.zeros_like(nearest)
    sites = problem.siting.most if problem.siting else np.zeros(problem.supply.shape[:2], np.int64)
    has, wants = problem.supply.sum(axis=2), (problem.demand + problem.rates).sum(axis=2) + sites
    cargoes = np.full((kinds, problem.items), NONE)
    for kind in np.unique(problem.fleet.kind):
        carried = np.flatnonzero(problem.most_units[kind])
        urgency = problem.weights.priority[carried] * problem.most_units[kind, carried]
        cargoes[kind, : len(carried)] = carried[np.argsort(-urgency, kind="stable")]
        quickest = problem.travel[np.unique(problem.table[kind])].min(axis=0)
        quickest[quickest >= problem.periods] = NEVER
        roles = np.ones(problem.stops, bool), has[carried].sum(axis=0) > 0, wants[carried].sum(axis=0) > 0
        for role, members in enumerate(roles):
            nearest[kind, role], as_near[kind, role] = _neighbours(quickest, members, width)
    via = np.broadcast_to(np.int16(state.UNKNOWN), (kinds, problem.stops, problem.stops))
    return Atlas(problem.travel, problem.table, nearest, as_near, via, cargoes)


def fitted(atlas: Atlas, problem: Problem) -> Atlas:
    """The same neighbours, for a walk of its own through the same problem or a window of it."""
    hops = problem.periods  # a hop takes a period at least
    return atlas._replace(
        table=np.array(problem.table, order="C"),
        via=atlas.via.copy(),
        sites=np.flatnonzero(problem.siting.most.any(axis=0) if problem.siting else []),
        gaps=np.zeros(state.MOST_GAPS, state.GAP),
        calls=np.zeros((state.MOST_GAPS + 2, state.MOST_CALLS + 1), state.CALL),
        hops=np.zeros(hops, state.HOP),
        dice=np.ones(1, np.uint64),
        sketch=np.zeros((hops, problem.items), np.int64),
    )


def _neighbours(quickest: Durations, members: Flags, width: int) -> tuple[Ints, Ints]:
    periods = np.where(members, quickest, NEVER).astype(np.int16)
    order = np.argsort(periods, axis=1, kind="stable")[:, :width]
    ranked = np.take_along_axis(periods, order, axis=1)
    ends_a_tie = np.append(ranked[:, 1:] != ranked[:, :-1], np.ones((len(ranked), 1), bool), axis=1)
    tie_ends = np.where(ends_a_tie, np.arange(1, width + 1), width)
    as_near = np.minimum.accumulate(tie_ends[:, ::-1], axis=1)[:, ::-1]
    return order, np.minimum(as_near, (ranked < NEVER).sum(axis=1, keepdims=True))


def _tally(problem: Problem) -> Records:
    tally = np.zeros(1, state.TALLY)
    tally["driving_cost"] = tally["tiny"] = _DRIVING_COST * problem.least_priority
    tally["most_new_sites"] = problem.siting.most_new if problem.siting else 0
    tally["stale"] = problem.items * problem.stops
    tally["has_urgency"] = (problem.weights.urgency > 1).any()
    tally["goods"] = problem.goods
    tally["no_wait"] = problem.no_wait
    return tally


def _cells(problem: Problem) -> Records:
    cells = np.zeros(problem.supply.shape, state.CELL)
    cells["supply"] = problem.supply
    cells["limit"] = problem.demand.cumsum(axis=2) + problem.rates
    cells["may_pick_up"] = problem.may_pick_up
    cells["may_set_down"] = problem.may_set_down_under(np.zeros(problem.supply.shape[:2], np.int64))
    cells["allottable"] = problem.siting.active if problem.siting else False
    return cells.reshape(-1, problem.periods)


def _accounts(problem: Problem) -> Records:
    accounts = np.zeros((problem.items, problem.stops), state.ACCOUNT)
    priority, urgency, goods = problem.weights.priority[:, None], problem.weights.urgency, problem.goods
    accounts["is_stale"] = True
    accounts["is_goods"][:goods] = True
    accounts["weight"] = priority
    accounts["weight"][:goods] *= urgency
    accounts["holding"][goods:] = priority[goods:] * (urgency - 1)
    if problem.siting:
        accounts["least"], accounts["most"] = problem.siting.least, problem.siting.most
    return accounts.ravel()


def _sizes(problem: Problem) -> Records:
    sizes = np.zeros(problem.most_units.shape, state.SIZE)
    taken, room = problem.room_taken, problem.room[:, None, :]
    sizes["taken"], sizes["room"], sizes["most"] = taken, room, problem.most_units
    sizes["per_room"] = np.divide(1, taken, out=np.zeros_like(taken), where=taken > 0)
    # Bulk compares items across vehicles, so it is in units of weight.
    shares = np.divide(taken, room, out=np.zeros_like(taken), where=room > 0)
    sizes["bulk"] = np.maximum(shares.max(axis=2) * room.max(axis=2), _LEAST_BULK)
    return sizes
