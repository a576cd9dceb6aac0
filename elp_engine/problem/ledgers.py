"""A scenario's figures as arrays by item, stop and period. Period p is at index p − 1."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from elp_engine.arrays import Flags, Floats, Ints
from elp_engine.scenario import Casualties, Goods, Node, Scenario

_ROUNDING_TOLERANCE = 1e-9


def cautious_need(likely: int, high: int | None, caution: float) -> int:
    """A need or a number of casualties at this caution, rounded up."""
    return likely if high is None else likely + math.ceil(caution * (high - likely) - _ROUNDING_TOLERANCE)


def cautious_resource(likely: int, low: int | None, caution: float) -> int:
    """A supply or a service rate at this caution, rounded down."""
    return likely if low is None else likely - math.ceil(caution * (likely - low) - _ROUNDING_TOLERANCE)


def _cautious_rates(stop: Node, caution: float) -> dict[str, int]:
    return {
        name: cautious_resource(rate, stop.low_rates.get(name), caution)
        for name, rate in stop.service_rates.items()
    }


@dataclass(frozen=True)
class Weights:
    """What waiting costs (rule 9)."""

    priority: Floats
    """By item."""
    urgency: Floats
    """By stop: its priority factor."""
    goods: int
    """The first so many items are commodities, and the rest casualty classes."""

    def cost(self, unmet: Ints, stock: Ints, aboard: Ints) -> Floats:
        """The objective by item and period, from the unmet demand and the casualties waiting or aboard."""
        waiting = np.concatenate([unmet[: self.goods], stock[self.goods :]])
        weighted = np.einsum("ist,s->it", waiting, self.urgency)
        weighted[self.goods :] += aboard[self.goods :]
        return np.asarray(self.priority[:, None] * weighted)


class Ledgers:
    """What appears where and when, at a level of caution.

    `earlier` maps each period in which the caution was changed to the caution that held until then.
    """

    def __init__(
        self, scenario: Scenario, caution: float, earlier: Mapping[int, float] | None = None
    ) -> None:
        self.scenario = scenario
        self.caution = caution
        self._earlier = earlier or {}
        self.caution_changes = sorted(p for p in self._earlier if 1 < p <= scenario.horizon.periods)
        self.stops = scenario.stops
        self.stop_index = {stop.id: index for index, stop in enumerate(self.stops)}
        self.item_index = {item.id: index for index, item in enumerate(scenario.items)}
        self.shape = len(self.item_index), len(self.stops), scenario.horizon.periods
        self.weights = Weights(
            np.array([item.priority for item in scenario.items], dtype=float),
            np.array([stop.priority_factor for stop in self.stops], dtype=float),
            len(scenario.commodities),
        )
        self.supply = self._tally(map(self._resource, scenario.supplies))
        """Goods that come into stock, and casualties that are found."""
        self.supply += self._tally(map(self._need, scenario.casualties))
        self.demand = self._tally(map(self._need, scenario.demands))
        self.stock_correction = self._corrections("stock")
        self.need_correction = self._corrections("need")
        self.in_service = self._in_service()
        """By stop and period."""

    def caution_at(self, period: int) -> float:
        for until in self.caution_changes:
            if period < until:
                return self._earlier[until]
        return self.caution

    def catch_up(self, taken: Ints, served: Ints) -> None:
        """Correct the books where a changed caution sees the earlier ranges differently.

        What had been `taken` from stock or `served` by then was real: only the rest can be written off.
        """
        stock, need = np.zeros((2, *self.shape[:2]), dtype=np.int64)
        for period in self.caution_changes:
            now, revised = period - 1, Ledgers(self.scenario, self.caution_at(period))
            for figures, new_figures, corrections, used, booked in (
                (self.supply, revised.supply, self.stock_correction, taken, stock),
                (self.demand, revised.demand, self.need_correction, served, need),
            ):
                left = (figures + corrections - used)[:, :, :now].sum(axis=2) + corrections[:, :, now]
                change = np.maximum((new_figures - figures)[:, :, :now].sum(axis=2) - booked, -left.clip(0))
                corrections[:, :, now] += change
                booked += change

    def by_class(self, figures: Iterable[dict[str, int]], otherwise: int = 0) -> Ints:
        """One dictionary of casualty classes per stop, as an array by item and stop."""
        table = np.full(self.shape[:2], otherwise, dtype=np.int64)
        for stop, rates in enumerate(figures):
            for name, rate in rates.items():
                table[self.item_index[name], stop] = rate
        return table

    def own_rates(self, period: int = 1) -> Ints:
        """By item and stop: the service rates before any change or sharing out, at that period's caution."""
        return self.by_class(_cautious_rates(stop, self.caution_at(period)) for stop in self.stops)

    def may_pick_up(self) -> Flags:
        """Where more may be loaded than is unloaded in the same period."""
        allowed = np.ones(self.shape, dtype=bool)
        allowed[: self.weights.goods] = self.in_service
        return allowed

    def may_set_down(self, hospital: Flags) -> Flags:
        """Where more may be unloaded than is loaded in the same period, given the hospitals by period."""
        allowed = np.ones(self.shape, dtype=bool)
        if self.scenario.no_wait:
            allowed[self.weights.goods :] = hospital
        return allowed

    def _need(self, row: Goods | Casualties) -> tuple[str, str, int, int]:
        return (
            row.item,
            row.node,
            row.period,
            cautious_need(row.amount, row.high, self.caution_at(row.period)),
        )

    def _resource(self, row: Goods) -> tuple[str, str, int, int]:
        caution = self.caution_at(row.period)
        return row.item, row.node, row.period, cautious_resource(row.amount, row.low, caution)

    def _corrections(self, ledger: str) -> Ints:
        rows = self.scenario.corrections
        return self._tally(
            (row.item, row.node, row.period, row.change) for row in rows if row.ledger == ledger
        )

    def _tally(self, entries: Iterable[tuple[str, str, int, int]]) -> Ints:
        table = np.zeros(self.shape, dtype=np.int64)
        for item, node, period, amount in entries:
            if period <= self.shape[2]:
                table[self.item_index[item], self.stop_index[node], period - 1] += amount
        return table

    def _in_service(self) -> Flags:
        ends = np.array([stop.out_of_service_from or math.inf for stop in self.stops])
        return np.arange(1, self.shape[2] + 1) < ends[:, None]
