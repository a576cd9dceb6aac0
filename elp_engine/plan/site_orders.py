"""A plan's service rates as orders: open this site, and move this much capacity from there."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.plan.replaying import Replay
from elp_engine.scenario import Horizon, Item, Node
from elp_engine.scenario.clock import period_text
from elp_engine.scenario.geometry import distance_km


@dataclass(frozen=True, slots=True)
class CapacityMove:
    """The staff and equipment to treat `rate` casualties of one class in each period."""

    source: Node
    item: Item
    rate: int


@dataclass(frozen=True, slots=True)
class SiteOrder:
    """In `period`, capacity moves to `site`. If it `is_new`, a field hospital opens there in `opens`."""

    site: Node
    period: int
    is_new: bool
    opens: int
    moves: tuple[CapacityMove, ...]

    def title(self, horizon: Horizon) -> str:
        if self.is_new:
            ready = period_text(horizon, self.opens)
            return f"Open a field hospital at {self.site.label}, to treat from {ready}"
        return f"Reinforce {self.site.label} from {period_text(horizon, self.period)}"

    def text(self, horizon: Horizon) -> str:
        moves = "; ".join(f"{m.rate:,} {m.item.label} from {m.source.label}" for m in self.moves)
        return f"{self.title(horizon)}. Move there the capacity to treat, in each period: {moves}."


def site_orders(replay: Replay) -> tuple[SiteOrder, ...]:
    """The orders in time order. Each site takes its capacity from the nearest hospitals that give some up."""
    hospitals, stops = replay.hospitals, replay.ledgers.stops
    before, orders = replay.ledgers.own_rates(), []
    for index in range(replay.ledgers.shape[2]):
        now = hospitals.allotted[:, :, index]
        moves = defaultdict(list)
        for site, move in _pair_up(replay, (now - before) * hospitals.follows_allotment[:, index]):
            moves[site].append(move)
        for site, taken in sorted(moves.items()):
            is_new = not (hospitals.established[site] or before[:, site].any())
            opens = max(index, int(hospitals.opens[site, index])) + 1
            orders.append(SiteOrder(stops[site], index + 1, is_new, opens, tuple(taken)))
        before = now
    return tuple(orders)


def _pair_up(replay: Replay, change: Ints) -> Iterator[tuple[int, CapacityMove]]:
    scenario, stops = replay.scenario, replay.ledgers.stops
    for item in np.flatnonzero(change.any(axis=1)).tolist():
        left = change[item].tolist()
        givers, takers = np.flatnonzero(change[item] < 0), np.flatnonzero(change[item] > 0)
        points = np.array([stop.point for stop in stops])
        km = distance_km(scenario.coordinates, points[givers, None], points[None, takers])
        for pair in np.argsort(km, axis=None, kind="stable").tolist():
            giver, taker = int(givers[pair // len(takers)]), int(takers[pair % len(takers)])
            if rate := min(-left[giver], left[taker]):
                left[giver] += rate
                left[taker] -= rate
                yield taker, CapacityMove(stops[giver], scenario.items[item], rate)
