"""Model P with siting (thesis 4.2 and Appendix II), over any groups of vehicles and any set of legs.

With vehicles pooled, or loads in fractions, it is a relaxation of rule 4. Otherwise it is exact.
"""

import numpy as np

from elp_engine.arrays import Flags, Floats, Ints
from elp_engine.mip.program import ABSENT, ProgramBuilder
from elp_engine.problem.model import Problem
from elp_engine.solvers.direct_legs import Groups, joined
from elp_engine.solvers.exact.ledger_rows import Cargo, add_ledgers
from elp_engine.solvers.exact.siting_rows import add_siting
from elp_engine.solvers.exact.timeline import Timeline
from elp_engine.solvers.schedule import Legs


class FlowModel:
    """A move is a leg, or a wait at a stop until the group's next moment there. The legs come first."""

    def __init__(
        self, problem: Problem, groups: Groups, legs: Legs, *, fixed: bool = False, whole_loads: bool = True
    ) -> None:
        """The `vehicle` of each leg is a group. With `fixed`, every leg is driven."""
        self.problem, self.groups, self.whole_loads = problem, groups, whole_loads
        self.builder = ProgramBuilder()
        fleet = problem.fleet
        joining = groups.of_vehicle, fleet.start, fleet.ready
        calls = self.calls = Timeline(
            problem,
            joining,
            (legs.vehicle, legs.origin, legs.depart),
            (legs.vehicle, legs.destination, legs.arrive),
        )
        waits = Legs(calls.owner, calls.stop, calls.period, calls.stop, calls.until).take(calls.continued)
        moves = self.moves = joined(legs, waits)
        self.is_leg: Flags = moves.origin != moves.destination
        self.leaves = calls.at(moves.vehicle, moves.origin, moves.depart)
        self.reaches = calls.at(moves.vehicle, moves.destination, moves.arrive)
        self.joins = calls.at(*joining)
        """By vehicle: the call at which it appears."""

        self.vehicles = self._add_vehicles(fixed)
        """By move: the column of how many vehicles make it."""
        self.loads = self._add_loads()
        """By move and item: the column of what they carry, or ABSENT."""
        self._keep_loads_through_waits()
        self.sites = add_siting(self.builder, problem)
        move, item = np.nonzero(self.loads != ABSENT)
        add_ledgers(self.builder, problem, Cargo(moves.take(move), item, self.loads[move, item]), self.sites)
        self.program = self.builder.program()

    @property
    def is_exact(self) -> bool:
        return self.whole_loads and bool((self.groups.size == 1).all())

    def cost(self, solution: Floats) -> float:
        return float(self.program.cost @ solution)

    def values(self, solution: Floats, columns: Ints) -> Ints:
        return np.where(columns == ABSENT, 0, np.rint(solution[columns])).astype(np.int64)

    def _add_vehicles(self, fixed: bool) -> Ints:
        """(3-15). No more leave a call than come to it, and the rest stay there for good."""
        builder, moves = self.builder, self.moves
        vehicles = builder.columns(
            "vehicles",
            moves[:4],
            lower=self.is_leg & fixed,
            upper=self.groups.size[moves.vehicle],
            whole=self.is_leg,
        )
        balance = builder.rows(len(self.calls), np.bincount(self.joins, minlength=len(self.calls)))
        builder.put(balance[self.leaves], vehicles)
        builder.put(balance[self.reaches], vehicles, -1)
        return vehicles

    def _add_loads(self) -> Ints:
        problem, moves = self.problem, self.moves
        kind = self.groups.kind[moves.vehicle]
        most = most_carried(problem)[kind] * (self.is_leg[:, None] | _worth_keeping(problem).T[moves.origin])
        move, item = np.nonzero(most)
        waiting_cost = problem.weights.priority * (np.arange(problem.items) >= problem.goods)
        loads = np.full(most.shape, ABSENT)
        loads[move, item] = self.builder.columns(
            "load",
            [*moves.take(move)[:4], item],
            cost=waiting_cost[item] * (moves.arrive - moves.depart)[move],
            upper=most[move, item] * self.groups.size[moves.vehicle[move]],
            whole=self.whole_loads,
        )
        self._limit_loads(loads, most, kind)
        return loads

    def _limit_loads(self, loads: Ints, most: Ints, kind: Ints) -> None:
        """(4-2) for each capacity that items compete for, and the whole units of each item alone."""
        builder, is_limited = self.builder, np.zeros(most.shape, dtype=bool)
        for capacity in range(self.problem.room.shape[1]):
            room = self.problem.room[kind, capacity]
            taken = self.problem.room_taken[kind, :, capacity] * (most > 0)
            move = np.flatnonzero(((taken > 0).sum(axis=1) > 1) & ((taken * most).sum(axis=1) > room))
            room, taken = room[move], taken[move]
            lightest = taken.min(axis=1, where=taken > 0, initial=np.inf)
            rows = builder.rows(len(move))
            builder.put(rows[:, None], loads[move], taken / lightest[:, None])
            builder.put(rows, self.vehicles[move], -room / lightest)
            is_limited[move] |= taken * most[move] >= room[:, None]
        rows = builder.rows_where((most > 0) & ~is_limited)
        builder.put(rows, loads)
        builder.put(rows, self.vehicles[:, None], -most)

    def _keep_loads_through_waits(self) -> None:
        """What waits aboard came with an arrival and goes with a departure: nothing changes in mid-wait."""
        builder, is_leg, is_wait = self.builder, self.is_leg, ~self.is_leg
        for one_end, other_end in (self.leaves, self.reaches), (self.reaches, self.leaves):
            is_held = np.zeros((len(self.calls), self.problem.items), dtype=bool)
            is_held[one_end[is_wait]] = self.loads[is_wait] != ABSENT
            rows = builder.rows_where(is_held)
            builder.put(rows[one_end[is_wait]], self.loads[is_wait])
            builder.put(rows[other_end[is_wait]], self.loads[is_wait], -1)
            builder.put(rows[other_end[is_leg]], self.loads[is_leg], -1)


def most_carried(problem: Problem) -> Ints:
    """By vehicle type and item: the most that one vehicle has any reason to carry."""
    useful = problem.supply.sum(axis=(1, 2))
    useful[: problem.goods] = np.minimum(useful, problem.demand.sum(axis=(1, 2)))[: problem.goods]
    return np.asarray(np.minimum(problem.most_units, useful))


def _worth_keeping(problem: Problem) -> Flags:
    """By item and stop: whether staying aboard a waiting vehicle can beat waiting on the ground."""
    worth = np.asarray(~(problem.may_pick_up & problem.may_set_down).all(axis=2))
    worth[problem.goods :] |= problem.weights.urgency > 1
    if problem.siting and problem.no_wait:
        worth[problem.goods :] |= problem.siting.is_new
    return worth
