"""Balances are kept only at the moments when something can happen."""

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.problem.model import Problem

Moments = tuple[Ints, Ints, Ints]
"""Owners, stops and periods. An owner is an item or a group of vehicles."""


class Timeline:
    """Distinct moments, sorted. Those of one owner at one stop form a chain in time."""

    def __init__(self, problem: Problem, *moments: Moments) -> None:
        self._stops, self._periods = problem.stops, problem.periods
        self._keys = np.unique(np.concatenate([self._key(*part) for part in moments]))
        chain, self.period = np.divmod(self._keys, self._periods)
        self.owner, self.stop = np.divmod(chain, self._stops)
        self.continued = np.flatnonzero(chain[1:] == chain[:-1])
        """The moments that have a next one in their chain."""
        self.until = np.full(len(self), self._periods)
        """The period of that next moment, or the end of the horizon."""
        self.until[self.continued] = self.period[self.continued + 1]

    def __len__(self) -> int:
        return len(self._keys)

    @property
    def cells(self) -> tuple[Ints, Ints, Ints]:
        """Each moment, as an index into an array by owner, stop and period."""
        return self.owner, self.stop, self.period

    def at(self, owner: Ints, stop: Ints, period: Ints) -> Ints:
        """The latest moment up to each of these, which the chain must have."""
        return np.asarray(np.searchsorted(self._keys, self._key(owner, stop, period), side="right") - 1)

    def _key(self, owner: Ints, stop: Ints, period: Ints) -> Ints:
        return (owner * self._stops + stop) * self._periods + period
