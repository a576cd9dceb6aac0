"""A solver's answer: every vehicle's legs with their cargo, and where the service rates go."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from elp_engine.arrays import ROOM_TOLERANCE, Flags, Ints
from elp_engine.problem.model import Fleet, Problem
from elp_engine.problem.serving import serve


class Legs(NamedTuple):
    """By leg. Each starts where its vehicle's last one ended, and takes exactly its travel time."""

    vehicle: Ints
    origin: Ints
    depart: Ints
    destination: Ints
    arrive: Ints

    @classmethod
    def from_rows(cls, rows: ArrayLike) -> "Legs":
        return cls(*np.asarray(rows, dtype=np.int64).reshape(-1, 5).T.copy())

    def take(self, chosen: Ints | Flags) -> "Legs":
        return Legs(*(column[chosen] for column in self))


@dataclass(frozen=True, eq=False)
class Schedule:
    legs: Legs
    """Sorted by vehicle, and then by departure."""
    cargo: Ints
    """By leg and item."""
    kept: Ints
    """The part of `cargo` that stayed aboard from the leg before. The rest is loaded on departure."""
    allotment: Ints
    """By item and stop: the service rates chosen under `Problem.siting`, and otherwise zeros."""

    @classmethod
    def idle(cls, problem: Problem) -> "Schedule":
        """Nothing moves, which is always allowed."""
        cargo = np.zeros((0, problem.items), dtype=np.int64)
        unshared = np.zeros((problem.items, problem.stops), dtype=np.int64)
        return cls(Legs.from_rows([]), cargo, cargo, problem.siting.current if problem.siting else unshared)

    @classmethod
    def of(cls, legs: Legs, cargo: Ints, allotment: Ints, kept: Ints | None = None) -> "Schedule":
        """From legs in any order. Without `kept`, each leg's whole cargo is loaded and unloaded."""
        order = np.lexsort((legs.depart, legs.vehicle))
        return cls(
            legs.take(order), cargo[order], np.zeros_like(cargo) if kept is None else kept[order], allotment
        )

    @property
    def loaded(self) -> Ints:
        """By leg and item: taken aboard on departure."""
        return self.cargo - self.kept

    @property
    def unloaded(self) -> Ints:
        """By leg and item: set down on arrival. No first leg keeps anything, so each last leaves all."""
        return self.cargo - np.roll(self.kept, -1, axis=0)

    def fleet_after(self, fleet: Fleet) -> Fleet:
        """Where and when each vehicle is free again."""
        start, ready = fleet.start.copy(), fleet.ready.copy()
        last = self.legs.take(np.diff(self.legs.vehicle, append=-1) != 0)
        start[last.vehicle], ready[last.vehicle] = last.destination, last.arrive
        return fleet._replace(start=start, ready=ready)

    def without_empty_ends(self) -> "Schedule":
        """Each route up to its last leg with a load."""
        vehicle, loaded = self.legs.vehicle, np.flatnonzero(self.cargo.any(axis=1))
        last_loaded = np.full(vehicle.max(initial=0) + 1, -1)
        np.maximum.at(last_loaded, vehicle[loaded], loaded)
        stays = np.arange(len(vehicle)) <= last_loaded[vehicle]
        return Schedule(self.legs.take(stays), self.cargo[stays], self.kept[stays], self.allotment)

    def set_down(self, problem: Problem) -> Ints:
        """By item, stop and period: what is unloaded, less what is loaded."""
        net = np.zeros(problem.supply.shape, dtype=np.int64)
        by_place = net.transpose(1, 2, 0)
        np.add.at(by_place, (self.legs.destination, self.legs.arrive), self.unloaded)
        np.subtract.at(by_place, (self.legs.origin, self.legs.depart), self.loaded)
        return net

    def served(self, problem: Problem) -> Ints:
        """By item, stop and period: what is handed out or treated."""
        return self._served(problem, self.set_down(problem))

    def cost(self, problem: Problem) -> float:
        """The objective over the problem's periods."""
        set_down = self.set_down(problem)
        served = self._served(problem, set_down)
        aboard, goods = -set_down.sum(axis=1).cumsum(axis=1), problem.goods
        waiting = problem.supply + set_down
        waiting[:goods] = problem.demand[:goods]
        waiting -= served
        waiting.cumsum(axis=2, out=waiting)
        return float(problem.weights.cost(waiting, waiting, aboard).sum())

    def faults(self, problem: Problem) -> list[str]:
        """What makes it infeasible, if anything does."""
        legs, fleet, kind = self.legs, problem.fleet, problem.fleet.kind[self.legs.vehicle]
        if (legs.arrive > fleet.last[legs.vehicle]).any():
            return ["a leg does not end in time"]
        first = np.diff(legs.vehicle, prepend=-1) != 0
        stands_at = np.where(first, fleet.start[legs.vehicle], np.roll(legs.destination, 1))
        free_from = np.where(first, fleet.ready[legs.vehicle], np.roll(legs.arrive, 1))
        takes = problem.travel[problem.table[kind, legs.depart], legs.origin, legs.destination]
        taken = np.einsum("li,lic->lc", self.cargo, problem.room_taken[kind])
        set_down, may_set_down = self.set_down(problem), problem.may_set_down_under(self.allotment)
        checks = {
            "a leg starts away from its vehicle": (legs.origin != stands_at) | (legs.depart < free_from),
            "a leg does not take its travel time": legs.arrive - legs.depart != takes,
            "a load is negative": (self.kept < 0) | (self.loaded < 0) | (self.unloaded < 0),
            "a vehicle starts with a load": self.kept[first] != 0,
            "a vehicle may not carry its load": (self.cargo > 0) & ~problem.carries[kind],
            "a vehicle is overloaded": taken > problem.room[kind] * (1 + 1e-14) + 2 * ROOM_TOLERANCE,
            "more is loaded than is there": (problem.supply + set_down).cumsum(axis=2) < 0,
            "a load is set down where it may not wait": (set_down > 0) & ~may_set_down,
            "a load is taken from a place out of service": (set_down < 0) & ~problem.may_pick_up,
        }
        return [fault for fault, broken in checks.items() if broken.any()]

    def changed_from(self, other: "Schedule") -> set[int]:
        """The vehicles whose legs or cargoes differ."""
        mine, theirs = (set(map(tuple, np.column_stack([*s.legs, s.cargo]).tolist())) for s in (self, other))
        return {row[0] for row in mine ^ theirs}

    def _served(self, problem: Problem, set_down: Ints) -> Ints:
        rates = problem.rates_under(self.allotment)
        return serve(problem.supply + set_down, problem.demand, rates, problem.goods)
