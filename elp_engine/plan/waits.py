"""Follows casualties from where they are found to where they are treated.

A plan counts people and does not name them. Here, whoever has waited longest is always taken first.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from elp_engine.plan.movements import Action, movements
from elp_engine.plan.replaying import Replay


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


def follow_casualties(replay: Replay, item: int) -> list[Treated]:
    """Everybody of one class who is treated. `item` is the class's index in `scenario.items`."""
    waiting: dict[int, list[_Group]] = defaultdict(list)
    aboard: dict[int, list[_Group]] = defaultdict(list)
    treated: list[Treated] = []
    for period, action, stop, people, vehicle, _ in movements(replay, item):
        if action is Action.APPEAR:
            heapq.heappush(waiting[stop], _Group(period, stop, people))
            continue
        for group in _take(aboard[vehicle] if action is Action.UNLOAD else waiting[stop], people):
            if action is Action.UNLOAD:
                heapq.heappush(waiting[stop], group)
            elif action is Action.LOAD:
                heapq.heappush(aboard[vehicle], group)
            elif action is Action.SERVE:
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
