"""Drops the stops where nothing happens, and with them trailing and circular legs."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Flags, Ints
from elp_engine.problem.model import Problem
from elp_engine.solvers.schedule import Legs, Schedule
from elp_engine.solvers.tidy.accounts import stop_costs, tie


class Call(NamedTuple):
    """A vehicle's stay at a stop. It unloads on arriving and loads on leaving, by item."""

    stop: int
    arrive: int
    depart: int
    unload: list[int]
    load: list[int]

    @property
    def is_idle(self) -> bool:
        return not (any(self.unload) or any(self.load))


def straighten_routes(problem: Problem, schedule: Schedule, movable: Flags) -> Schedule:
    """An idle stop stays only if going without it would break a rule or cost more, as at a closed road."""
    legs, loaded, unloaded = schedule.legs, schedule.loaded, schedule.unloaded
    idle = ~(unloaded.any(axis=1) | np.roll(loaded, -1, axis=0).any(axis=1))
    trailing = (np.diff(legs.vehicle, append=-1) != 0) & ~unloaded.any(axis=1)
    redone = np.unique(legs.vehicle[(idle | trailing) & movable[legs.vehicle]])
    if not len(redone):
        return schedule
    router, same = _Router(problem, schedule), ~np.isin(legs.vehicle, redone)
    rows, loads, unloads = [], [], []
    for vehicle, calls in _routes(problem, schedule, redone):
        for here, there in pairwise(router.straighten(int(problem.fleet.kind[vehicle]), calls)):
            rows.append((vehicle, here.stop, here.depart, there.stop, there.arrive))
            loads.append(here.load)
            unloads.append(there.unload)
    load_table, unload_table = np.array([loads, unloads], dtype=np.int64).reshape(2, len(rows), problem.items)
    cargo = (load_table - unload_table).cumsum(axis=0) + unload_table  # each vehicle ends empty
    return Schedule.of(
        Legs(*np.concatenate([legs.take(same), Legs.from_rows(rows)], axis=1)),
        np.concatenate([schedule.cargo[same], cargo]),
        schedule.allotment,
        np.concatenate([schedule.kept[same], cargo - load_table]),
    )


def _routes(problem: Problem, schedule: Schedule, vehicles: Ints) -> Iterator[tuple[int, list[Call]]]:
    """The calls of each of these vehicles."""
    legs, loaded, unloaded = schedule.legs, schedule.loaded, schedule.unloaded
    nothing = [0] * problem.items
    for vehicle in vehicles.tolist():
        own = slice(*np.searchsorted(legs.vehicle, [vehicle, vehicle + 1]))
        stops = [int(legs.origin[own.start]), *legs.destination[own].tolist()]
        arrivals = [int(problem.fleet.ready[vehicle]), *legs.arrive[own].tolist()]
        departures = [*legs.depart[own].tolist(), arrivals[-1]]
        unloads, loads = [nothing, *unloaded[own].tolist()], [*loaded[own].tolist(), nothing]
        yield vehicle, list(map(Call, stops, arrivals, departures, unloads, loads))


class _Router:
    """Shortens one route at a time, and keeps track of what all vehicles set down."""

    def __init__(self, problem: Problem, schedule: Schedule) -> None:
        self.problem, self.allotment = problem, schedule.allotment
        self.set_down = schedule.set_down(problem)
        self.may_set_down = problem.may_set_down_under(schedule.allotment)
        unruled = (self.may_set_down & problem.may_pick_up).all(axis=(0, 2))
        self.is_plain = unruled & (problem.weights.urgency == 1)
        """By stop: unloading sooner and loading later can do no harm there."""
        self.is_all_plain = bool(self.is_plain.all())

    def straighten(self, kind: int, calls: list[Call]) -> list[Call]:
        route: list[Call] = []
        for call in calls:
            route.append(call)
            while len(route) > 2 and route[-2].is_idle and (direct := self._join(kind, route[-3], route[-1])):
                route[-3:] = direct
        while route and route[-1].is_idle:
            route.pop()
        return route

    def _join(self, kind: int, before: Call, after: Call) -> list[Call] | None:
        """The calls that take the place of these two, with nothing in between."""
        if before.stop == after.stop:
            returned = list(map(min, before.load, after.unload))
            unload = [a + b - c for a, b, c in zip(before.unload, after.unload, returned, strict=True)]
            load = [a + b - c for a, b, c in zip(before.load, after.load, returned, strict=True)]
            stay = [Call(before.stop, before.arrive, after.depart, unload, load)]
            return stay if self._exchange([before, after], stay) else None
        problem = self.problem
        for depart in range(before.depart, after.arrive):
            arrive = depart + int(problem.travel[problem.table[kind, depart], before.stop, after.stop])
            if arrive > after.arrive:
                continue
            direct = [
                Call(before.stop, before.arrive, depart, before.unload, before.load),
                Call(after.stop, arrive, after.depart, after.unload, after.load),
            ]
            if self._exchange([before, after], direct):
                return direct
        return None

    def _exchange(self, old: list[Call], new: list[Call]) -> bool:
        """Book the new calls in place of the old, unless that breaks a rule or costs more."""
        if self.is_all_plain or old == new:
            return True
        if all(self.is_plain[call.stop] for call in old):
            self._book(old, new)
            return True
        stops = np.unique([call.stop for call in old])
        cost = self._cost(stops)
        self._book(old, new)
        net = self.set_down[:, stops]
        broken = ((net > 0) & ~self.may_set_down[:, stops]) | (
            (net < 0) & ~self.problem.may_pick_up[:, stops]
        )
        if broken.any() or self._cost(stops) > cost + tie(self.problem):
            self._book(new, old)
            return False
        return True

    def _book(self, old: list[Call], new: list[Call]) -> None:
        for sign, calls in ((-1, old), (1, new)):
            for call in calls:
                for item, (unload, load) in enumerate(zip(call.unload, call.load, strict=True)):
                    if unload or load:
                        self.set_down[item, call.stop, call.arrive] += sign * unload
                        self.set_down[item, call.stop, call.depart] -= sign * load

    def _cost(self, stops: Ints) -> float:
        return float(stop_costs(self.problem, stops, self.set_down[:, stops], self.allotment[:, stops]).sum())
