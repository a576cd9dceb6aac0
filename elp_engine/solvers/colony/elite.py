"""The best solutions so far."""

from bisect import insort
from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.solvers.schedule import Schedule


class Member(NamedTuple):
    cost: float
    schedule: Schedule


class Elite:
    def __init__(self, size: int) -> None:
        self.size = size
        self.members: list[Member] = []
        """The best first. No two cost the same, which keeps copies out."""

    def admit(self, cost: float, schedule: Schedule) -> bool:
        """Take a solution in, in place of the worst, if it is good enough."""
        if len(self.members) == self.size and cost >= self.members[-1].cost:
            return False
        if any(cost == member.cost for member in self.members):
            return False
        insort(self.members, Member(cost, schedule), key=lambda member: member.cost)
        del self.members[self.size :]
        return True

    @property
    def largest_allotment(self) -> Ints:
        """By item and stop."""
        return np.asarray(np.max([member.schedule.allotment for member in self.members], axis=0))
