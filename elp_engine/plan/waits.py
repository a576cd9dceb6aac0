"""Follows casualties from where they are found to where they are treated.

A plan counts people and does not name them. Here, whoever has waited longest is always taken first.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from elp_engine.plan.replaying import Replay

# The order of events within a period.
_FOUND, _UNLOAD, _LOAD, _TREAT = range(4)


class Treated(NamedTuple):
    """So many people, found at one stop in one period, and treated in one period."""

    stop: int
    found: int
    treated: int
    people: int


class _Group(NamedTuple):
    found: int
    stop: int
    people: int


class _Event(NamedTuple):
    period: int
    zero_legs: int
    """How many legs its vehicle has already driven in this period, as only a report can make it do."""
    step: int
    stop: int
    people: int
    vehicle: int = -1


def follow_casualties(replay: Replay, item: int) -> list[Treated]:
    """Everybody of one class who is treated. `item` is the class's index in `scenario.items`."""
    waiting: dict[int, list[_Group]] = defaultdict(list)
    aboard: dict[int, list[_Group]] = defaultdict(list)
    treated: list[Treated] = []
    for period, _, step, stop, people, vehicle in sorted(_events(replay, item)):
        if step == _FOUND and people > 0:
            heapq.heappush(waiting[stop], _Group(period, stop, people))
            continue
        for group in _take(aboard[vehicle] if step == _UNLOAD else waiting[stop], abs(people)):
            if step == _UNLOAD:
                heapq.heappush(waiting[stop], group)
            elif step == _LOAD:
                heapq.heappush(aboard[vehicle], group)
            elif step == _TREAT:
                treated.append(Treated(group.stop, group.found, period, group.people))
    return treated


def _take(queue: list[_Group], people: int) -> Iterator[_Group]:
    while people and queue:
        group = heapq.heappop(queue)
        if group.people > people:
            heapq.heappush(queue, group._replace(people=group.people - people))
            group = group._replace(people=people)
        people -= group.people
        yield group


def _events(replay: Replay, item: int) -> Iterator[_Event]:
    ledgers, name = replay.ledgers, replay.scenario.items[item].id
    found = ledgers.supply[item] + ledgers.stock_correction[item]
    for stop, index in np.argwhere(found).tolist():
        people = int(found[stop, index])
        yield _Event(index + 1, 0 if people > 0 else 1, _FOUND, stop, people)
    for stop, index in np.argwhere(replay.served[item]).tolist():
        yield _Event(index + 1, len(ledgers.stops), _TREAT, stop, int(replay.served[item, stop, index]))
    for vehicle, journey in enumerate(replay.journeys):
        zero_legs = left = 0
        for call in journey.stops:
            stop = ledgers.stop_index[call.node]
            zero_legs = zero_legs + 1 if call.arrive == left else 0
            if name in call.unload:
                yield _Event(call.arrive, zero_legs, _UNLOAD, stop, call.unload[name], vehicle)
            zero_legs, left = zero_legs if call.depart == call.arrive else 0, call.depart
            if name in call.load:
                yield _Event(call.depart, zero_legs, _LOAD, stop, call.load[name], vehicle)
