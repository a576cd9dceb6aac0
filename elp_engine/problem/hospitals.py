"""Service rates over time, and the terms on which they are shared out (rules 7 and 8)."""

from dataclasses import dataclass, replace

import numpy as np

from elp_engine import limits
from elp_engine.arrays import Flags, Ints
from elp_engine.problem.ledgers import Ledgers


@dataclass(frozen=True)
class Siting:
    """The choice of an allotment: whole service rates by item and stop."""

    current: Ints
    """An allotment that keeps every term. Any other has the same total for each item."""
    least: Ints
    most: Ints
    active: Flags
    """By stop and period: whether what is allotted there treats anyone."""
    is_new: Flags
    """By stop: a candidate site that is no hospital unless it is allotted something."""
    most_new: int


@dataclass(frozen=True)
class Hospitals:
    """The service rates in force. An allotment holds until a place reports a rate or goes out of service."""

    reported: Ints
    """By item, stop and period: the rates that no allotment can change."""
    follows_allotment: Flags
    """By stop and period."""
    established: Flags
    """By stop: it has service rates of its own."""
    allotted: Ints
    """By item, stop and period."""
    opens: Ints
    """By stop and period: the index of the period in which a site that is allotted something opens."""
    ledgers: Ledgers

    @classmethod
    def of(cls, ledgers: Ledgers) -> "Hospitals":
        """Each hospital with its own rates."""
        reported = np.zeros(ledgers.shape, dtype=np.int64)
        follows = ledgers.in_service.copy()
        for index, stop in enumerate(ledgers.stops):
            for change in sorted(stop.rate_changes, key=lambda change: change.period):
                follows[index, change.period - 1 :] = False
                reported[:, index, change.period - 1 :] = ledgers.by_class([change.service_rates])[:, :1]
        established = np.array([any(stop.service_rates.values()) for stop in ledgers.stops], dtype=bool)
        allotted = _in_force(ledgers, ledgers.own_rates(), 1)
        opens = np.zeros(ledgers.shape[1:], dtype=np.int64)
        return cls(reported * ledgers.in_service, follows, established, allotted, opens, ledgers)

    @property
    def rates(self) -> Ints:
        """By item, stop and period."""
        return self.reported + self.allotted * self._active(self.opens)

    @property
    def is_hospital(self) -> Flags:
        """By stop and period. One that has lent all its capacity out still is."""
        return np.asarray(self.rates.any(axis=0) | (self.established[:, None] & self.follows_allotment))

    def siting(self, period: int) -> Siting:
        """The terms for an allotment from `period` on. It shares out what is in force until then."""
        stops, now = self.ledgers.stops, period - 1
        takes_part = self.follows_allotment[:, now] & np.array(
            [bool(stop.candidate_site or stop.service_rates) for stop in stops], dtype=bool
        )
        current = self.allotted[:, :, now] * takes_part
        least = self.ledgers.by_class(stop.least_rates for stop in stops)
        most = self.ledgers.by_class((stop.most_rates for stop in stops), otherwise=limits.AMOUNT)
        most_new = self.ledgers.scenario.most_new_sites
        return Siting(
            current=current,
            least=np.minimum(least, current),
            most=most.clip(current, current.sum(axis=1, keepdims=True)) * takes_part,
            active=self._active(self._opening(period)[:, None]) & takes_part[:, None],
            is_new=takes_part & ~self.established,
            most_new=len(stops) if most_new is None else most_new,
        )

    def with_allotment(self, allotment: Ints, period: int) -> "Hospitals":
        """The same, with `allotment` in force from `period` on."""
        allotted, opens = self.allotted.copy(), self.opens.copy()
        allotted[:, :, period - 1 :] = _in_force(self.ledgers, allotment, period)
        opens[:, period - 1 :] = self._opening(period)[:, None]
        return replace(self, allotted=allotted, opens=opens)

    def _opening(self, period: int) -> Ints:
        """By stop: when it would open if allotted something in `period`. Work under way is not begun anew."""
        now = period - 1
        delays = np.array([stop.opening_periods for stop in self.ledgers.stops], dtype=np.int64)
        begun = self.established | self.allotted[:, :, now].any(axis=0)
        return np.where(begun, self.opens[:, now], now + delays)

    def _active(self, opens: Ints) -> Flags:
        return self.follows_allotment & (np.arange(self.ledgers.shape[2]) >= opens)


def _in_force(ledgers: Ledgers, allotment: Ints, period: int) -> Ints:
    """By item, stop and period from `period` on. A later change of caution shifts the rates."""
    allotted = np.repeat(allotment[:, :, None], ledgers.shape[2] - period + 1, axis=2)
    for change in (change for change in ledgers.caution_changes if change > period):
        allotment = allotment + ledgers.own_rates(change) - ledgers.own_rates(change - 1)
        # What a hospital has lent out, it loses where the most is allotted.
        owed, allotment = -allotment.clip(max=0).sum(axis=1), allotment.clip(0)
        for item in np.flatnonzero(owed):
            allotment[item] -= share_out(owed[item], allotment[item])
        allotted[:, :, change - period :] = allotment[:, :, None]
    return allotted


def share_out(total: int, room: Ints) -> Ints:
    """Up to `total` over places with this much room each, filling the roomiest first."""
    order = np.argsort(-room, kind="stable")
    shares = np.zeros_like(room)
    shares[order] = np.diff(np.minimum(room[order].cumsum(), total), prepend=0)
    return shares
