"""The problem: all that a solver sees. Everything is an index, and periods count from 0."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np

from elp_engine.arrays import ROOM_TOLERANCE, Durations, Flags, Floats, Ints
from elp_engine.limits import TOTAL_AMOUNT
from elp_engine.problem.hospitals import Siting
from elp_engine.problem.ledgers import Weights


class Fleet(NamedTuple):
    """By vehicle."""

    kind: Ints
    """Its vehicle type."""
    start: Ints
    """The stop where it stands, empty, when it is `ready`."""
    ready: Ints
    last: Ints
    """The last period in which it may arrive anywhere."""


@dataclass(frozen=True)
class Problem:
    """The periods still to be planned. The past and any pinned orders are folded into the figures."""

    weights: Weights
    supply: Ints
    """By item, stop and period: goods that come into stock, and casualties that are found."""
    demand: Ints
    """By item, stop and period. It is zero for casualties."""
    rates: Ints
    """By item, stop and period: the service rates, other than those that `siting` allots."""
    siting: Siting | None
    may_pick_up: Flags
    """By item, stop and period. Where it is False, no more is loaded than is unloaded in that period."""
    may_set_down: Flags
    """The reverse. Under `no_wait` it holds at a new site only if that site is allotted something."""
    no_wait: bool

    fleet: Fleet
    room: Floats
    """By vehicle type and capacity: weight, volume and the casualty compartment."""
    room_taken: Floats
    """By vehicle type, item and capacity."""
    carries: Flags
    """By vehicle type and item."""
    travel: Durations
    """By table, origin and destination: periods, or NEVER. No leg leads from a stop to itself."""
    table: Ints
    """By vehicle type and period of departure: which table of `travel` holds."""

    @property
    def items(self) -> int:
        return int(self.supply.shape[0])

    @property
    def stops(self) -> int:
        return int(self.supply.shape[1])

    @property
    def periods(self) -> int:
        return int(self.supply.shape[2])

    @property
    def goods(self) -> int:
        """The first so many items are commodities."""
        return self.weights.goods

    @property
    def vehicles(self) -> int:
        return len(self.fleet.kind)

    @cached_property
    def most_units(self) -> Ints:
        """By vehicle type and item: how many whole units one vehicle takes if it carries nothing else."""
        with np.errstate(divide="ignore"):
            fits = np.floor((self.room[:, None, :] + ROOM_TOLERANCE) / self.room_taken).min(axis=2)
        return np.asarray(np.minimum(fits, TOTAL_AMOUNT).astype(np.int64) * self.carries)

    @cached_property
    def priority_by_weight(self) -> Floats:
        """By item."""
        weight = self.room_taken[:, :, ::2].max(axis=(0, 2), initial=1e-9)  # capacity 1 is the volume
        return np.asarray(self.weights.priority / weight)

    @cached_property
    def least_priority(self) -> float:
        """The smallest above 0. Tolerances go by it, so that the unit of the priorities does not matter."""
        return min((priority for priority in self.weights.priority.tolist() if priority), default=1.0)

    @cached_property
    def grain(self) -> float:
        """Every plan's cost is a whole multiple of this. It is 0 if the priorities share no such unit."""
        costs = np.outer(self.weights.priority, np.append(self.weights.urgency, 1))
        millionths = [Fraction(f"{cost:.12g}") * 10**6 for cost in np.unique(costs)]
        if any(value.denominator != 1 for value in millionths):
            return 0.0
        return math.gcd(*map(int, millionths)) / 10**6

    def is_below(self, cost: float, other: float) -> bool:
        """By more than rounding. A vast cost that no plan avoids must not hide the least urgent item."""
        return cost < other - min(max(1e-3 * self.least_priority, 1e-14 * other), 1e-9 * other)

    def rates_under(self, allotment: Ints) -> Ints:
        """The service rates by item, stop and period, with this allotment by item and stop."""
        return self.rates if self.siting is None else self.rates + allotment[:, :, None] * self.siting.active

    def may_set_down_under(self, allotment: Ints) -> Flags:
        """`may_set_down`, without the new sites that this allotment leaves shut."""
        if not (self.siting and self.no_wait):
            return self.may_set_down
        allowed, shut = self.may_set_down.copy(), self.siting.is_new & ~allotment.any(axis=0)
        allowed[self.goods :] &= ~(shut[:, None] & self.siting.active)
        return allowed
