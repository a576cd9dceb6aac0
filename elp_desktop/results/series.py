"""The curves of a plan: treated, queues, unmet need and vehicles in use."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from elp_desktop.playback import Showing
from elp_engine.arrays import Ints

_MOST_CURVES = 8


class Series(NamedTuple):
    name: str
    colour: int
    """Its place among the theme's colours for charts."""
    levels: Ints
    """By period."""


def list_series(showing: Showing, places: frozenset[str]) -> dict[str, list[Series]]:
    """By chart title. If some of `places` are stops, the first three charts are of those alone."""
    replay, ledgers = showing.replay, showing.replay.ledgers
    goods, items, periods = ledgers.weights.goods, replay.scenario.items, ledgers.shape[2]
    chosen = [ledgers.stop_index[name] for name in places if name in ledgers.stop_index]
    where = (
        "" if not chosen else f": {ledgers.stops[chosen[0]].label if len(chosen) == 1 else 'selected places'}"
    )

    def by_item(table: Ints, indices: range) -> list[Series]:
        totals = table[:, chosen or slice(None)].sum(axis=1)
        gravest = sorted(indices, key=lambda index: -replay.cost[index].sum())[:_MOST_CURVES]
        return [Series(items[index].label, index, totals[index]) for index in sorted(gravest)]

    in_use = np.zeros((len(replay.scenario.vehicle_types), periods), dtype=np.int64)
    for track, kind in zip(showing.tracks.tracks, showing.tracks.kinds.tolist(), strict=True):
        for call, onward in pairwise(track.journey.stops):
            in_use[kind, call.depart - 1 : onward.arrive - 1] += call.node != onward.node
    people, types = range(goods, len(items)), replay.scenario.vehicle_types
    return {
        f"Treated so far{where}": by_item(replay.served.cumsum(axis=2), people),
        f"Hospital queues{where}": by_item(showing.figures.queues, people),
        f"Unmet need{where}": by_item(replay.unmet, range(goods)),
        "Vehicles in use": [Series(kind.label, n, in_use[n]) for n, kind in enumerate(types[:_MOST_CURVES])],
    }
