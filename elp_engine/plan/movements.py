"""Everything that a plan does with one item, in an order in which it can happen."""

from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from elp_engine.plan.replaying import Replay


class Action(IntEnum):
    """In their order within a period. Corrections make units appear, or write them off."""

    APPEAR = 0
    UNLOAD = 1
    LOAD = 2
    WRITE_OFF = 3
    SERVE = 4


class Movement(NamedTuple):
    """`place` indexes the scenario's stops, `journey` the replay's journeys, and `stop` that one's stops."""

    period: int
    action: Action
    place: int
    amount: int
    journey: int = -1
    stop: int = -1


# A report can end a leg in the period in which it began. Such legs come after the ordinary unloading and
# before the ordinary loading, so they rank as unloading, with a turn for each of their ends.
_Rank = tuple[int, Action, int]


def movements(replay: Replay, item: int) -> list[Movement]:
    """`item` is an index in `scenario.items`."""
    ranked = [*_on_the_spot(replay, item), *_by_vehicle(replay, item)]
    return [movement for _, movement in sorted(ranked, key=lambda pair: pair[0])]


def _on_the_spot(replay: Replay, item: int) -> Iterator[tuple[_Rank, Movement]]:
    correction = replay.ledgers.stock_correction[item]
    for action, amounts in (
        (Action.APPEAR, replay.ledgers.supply[item] + correction.clip(min=0)),
        (Action.WRITE_OFF, -correction.clip(max=0)),
        (Action.SERVE, replay.served[item]),
    ):
        for place, index in np.argwhere(amounts).tolist():
            yield (index + 1, action, 0), Movement(index + 1, action, place, int(amounts[place, index]))


def _by_vehicle(replay: Replay, item: int) -> Iterator[tuple[_Rank, Movement]]:
    name = replay.scenario.items[item].id
    for number, journey in enumerate(replay.journeys):
        turn = 0
        for at, stop in enumerate(journey.stops):
            place = replay.ledgers.stop_index[stop.node]
            if amount := stop.unload.get(name):
                rank = stop.arrive, Action.UNLOAD, turn
                yield rank, Movement(stop.arrive, Action.UNLOAD, place, amount, number, at)
            if at + 1 < len(journey.stops) and journey.stops[at + 1].arrive == stop.depart:
                turn = turn + 2 if stop.depart == stop.arrive else 2
                rank = stop.depart, Action.UNLOAD, turn - 1
            else:
                turn, rank = 0, (stop.depart, Action.LOAD, 0)
            if amount := stop.load.get(name):
                yield rank, Movement(stop.depart, Action.LOAD, place, amount, number, at)
