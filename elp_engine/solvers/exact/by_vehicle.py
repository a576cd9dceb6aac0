"""`exact-vehicle`: the vehicle-indexed Model E(I) of thesis 3.1, written in PuLP. It is a yardstick."""

import math
from collections import defaultdict
from collections.abc import Callable
from itertools import product

import numpy as np
import pulp

from elp_engine import limits
from elp_engine.arrays import Floats
from elp_engine.errors import UnsupportedError
from elp_engine.mip.pulp_adapter import from_pulp
from elp_engine.problem.model import Problem
from elp_engine.solvers.exact.flow_model import most_carried
from elp_engine.solvers.exact.full_model import too_large
from elp_engine.solvers.exact.solver_calls import count_work, node_limit, solver_reports
from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Legs, Schedule

_Terms = defaultdict[tuple[int, ...], list[pulp.LpVariable]]


def search(run: Run) -> None:
    problem = run.problem
    if problem.supply[problem.goods :].any():
        raise UnsupportedError("casualties: the method exact-vehicle plans goods only. Use exact or auto.")
    if _size(problem) > limits.VEHICLE_MODEL_COLUMNS:
        raise too_large("the method exact-vehicle", limits.VEHICLE_MODEL_COLUMNS)
    run.prove(0)
    model = VehicleModel(problem)
    if run.is_over() or not model.build(run.is_over) or not (converted := from_pulp(model.lp, run.is_over)):
        return
    program, column = converted
    for solution, bound, _ in solver_reports(run, program, math.inf, node_limit(run), solver=run.solver):
        run.prove(bound)
        if solution is not None:
            schedule = model.schedule(solution, column)
            if not schedule.faults(problem):
                run.offer(schedule)
    count_work(run)


class VehicleModel:
    """Every vehicle has its own legs (Y), pick-ups (P), deliveries (Z) and load (L)."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.lp = pulp.LpProblem("relief", pulp.LpMinimize)
        self._drives: dict[tuple[int, ...], pulp.LpVariable] = {}
        """By vehicle, origin, period of departure, destination and period of arrival."""
        self._aboard: dict[tuple[int, ...], pulp.LpVariable] = {}
        """By vehicle, item and period: the load once that period's handling is done."""
        self._picked_up: _Terms = defaultdict(list)
        self._delivered: _Terms = defaultdict(list)
        """Both by item, stop and period."""

    def build(self, give_up: Callable[[], bool]) -> bool:
        """False if `give_up` says so first."""
        problem, costs = self.problem, []
        for vehicle in range(problem.vehicles):
            leaving: _Terms = defaultdict(list)
            coming: _Terms = defaultdict(list)
            standing: dict[int, pulp.LpVariable] = {}
            for period in range(problem.fleet.ready[vehicle], problem.fleet.last[vehicle] + 1):
                if give_up():
                    return False
                self._add_legs(vehicle, period, leaving, coming, standing)
                self._add_handling(vehicle, period, leaving, coming)
        for item, stop in product(range(problem.goods), range(problem.stops)):
            if give_up():
                return False
            costs.append(self._add_ledger(item, stop))
        self.lp += pulp.lpSum(costs)
        return True

    def schedule(self, solution: Floats, column: dict[str, int]) -> Schedule:
        def value(variable: pulp.LpVariable | None) -> int:
            return 0 if variable is None else round(solution[column[variable.name]])

        def load(vehicle: int, period: int) -> list[int]:
            return [value(self._aboard.get((vehicle, item, period))) for item in range(self.problem.items)]

        rows = sorted(
            (leg for leg, drives in self._drives.items() if value(drives)), key=lambda leg: leg[::2]
        )
        legs = Legs.from_rows(rows)
        cargo = np.array([load(leg[0], leg[2]) for leg in rows], dtype=np.int64).reshape(
            -1, self.problem.items
        )
        before = np.array([load(leg[0], leg[2] - 1) for leg in rows], dtype=np.int64).reshape(cargo.shape)
        return Schedule.of(legs, cargo, Schedule.idle(self.problem).allotment, np.minimum(before, cargo))

    def _add_legs(
        self, vehicle: int, period: int, leaving: _Terms, coming: _Terms, standing: dict[int, pulp.LpVariable]
    ) -> None:
        """(3-2) to (3-4): a vehicle leaves only from where it is."""
        fleet = self.problem.fleet
        times = self.problem.travel[self.problem.table[fleet.kind[vehicle], period]]
        for stop in range(self.problem.stops):
            joins = int(stop == fleet.start[vehicle] and period == fleet.ready[vehicle])
            if not (joins or coming[stop, period] or stop in standing):
                continue
            for end in np.flatnonzero(times[stop] <= fleet.last[vehicle] - period).tolist():
                arrive = period + int(times[stop, end])
                drives = self._variable("drives", vehicle, stop, period, end, most=1)
                self._drives[vehicle, stop, period, end, arrive] = drives
                leaving[stop, period].append(drives)
                coming[end, arrive].append(drives)
            stands = self._variable("stands", vehicle, stop, period)
            present = standing.get(stop, 0) + joins + pulp.lpSum(coming[stop, period])
            self.lp += stands + pulp.lpSum(leaving[stop, period]) == present
            standing[stop] = stands

    def _add_handling(self, vehicle: int, period: int, leaving: _Terms, coming: _Terms) -> None:
        """(3-5) to (3-8): it loads as it leaves, unloads as it arrives, keeps its capacity and ends empty."""
        problem, kind = self.problem, self.problem.fleet.kind[vehicle]
        carried = {item: most for item, most in enumerate(most_carried(problem)[kind].tolist()) if most}
        for item, most in carried.items():
            change = []
            for name, legs, book, sign in (
                ("picks_up", leaving, self._picked_up, 1),
                ("delivers", coming, self._delivered, -1),
            ):
                for stop in (stop for stop in range(problem.stops) if legs[stop, period]):
                    handled = self._variable(name, vehicle, stop, period, item, most=most)
                    self.lp += handled <= most * pulp.lpSum(legs[stop, period])
                    book[item, stop, period].append(handled)
                    change.append(sign * handled)
            is_last = period == problem.fleet.last[vehicle]
            aboard = self._variable("aboard", vehicle, period, item, most=0 if is_last else most)
            self.lp += aboard == self._aboard.get((vehicle, item, period - 1), 0) + pulp.lpSum(change)
            self._aboard[vehicle, item, period] = aboard
        for room, taken in zip(problem.room[kind].tolist(), problem.room_taken[kind].T.tolist(), strict=True):
            if load := [taken[item] * self._aboard[vehicle, item, period] for item in carried if taken[item]]:
                self.lp += pulp.lpSum(load) <= room

    def _add_ledger(self, item: int, stop: int) -> pulp.LpAffineExpression:
        """(3-9) and (3-10), corrected by rules 5 and 6. Returns this ledger's part of (3-1)."""
        problem, stock, unmet = self.problem, 0, [0]
        for period in range(problem.periods):
            cell = item, stop, period
            before, stock = stock, self._variable("stock", *cell)
            handed_out = self._variable("handed_out", *cell)
            set_down = pulp.lpSum(self._delivered[cell]) - pulp.lpSum(self._picked_up[cell])
            self.lp += stock + handed_out == before + int(problem.supply[cell]) + set_down
            if self._picked_up[cell] and not problem.may_pick_up[cell]:
                self.lp += set_down >= 0
            unmet.append(self._variable("unmet", *cell))
            self.lp += unmet[-1] + handed_out == unmet[-2] + int(problem.demand[cell])
        return float(problem.weights.priority[item] * problem.weights.urgency[stop]) * pulp.lpSum(unmet)

    def _variable(self, name: str, *indexes: int, most: int | None = None) -> pulp.LpVariable:
        """With `most` it is a whole number."""
        category = pulp.LpContinuous if most is None else pulp.LpInteger
        return self.lp.add_variable("_".join([name, *map(str, indexes)]), 0, most, category)


def _size(problem: Problem) -> int:
    """At least as many as the model has variables."""
    legs = (problem.travel < problem.periods).sum(axis=(1, 2))[problem.table].sum(axis=1)
    cells = problem.goods * problem.stops * problem.periods
    return int(legs[problem.fleet.kind].sum()) + 3 * (problem.vehicles + 1) * cells
