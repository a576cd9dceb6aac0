"""Follows units through a plan. The plan gives only amounts, so this decides which units they are.

A vehicle unloads first what it loaded first. Where a place could give a vehicle either its own units or
some that another vehicle brought, it gives its own, so that no needless handover is ordered. The exception
is casualties set down away from a hospital: they have been set down to be taken on.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from elp_engine.plan.replaying import Replay


class Ride(NamedTuple):
    """A passage on one vehicle. All three are indices: of a journey, and of two of its stops."""

    journey: int
    boards: int
    alights: int


Trail = tuple[Ride, ...]


class _Step(IntEnum):
    """The order of events within a period. A report may end a leg in the period in which it began."""

    APPEAR = 0
    UNLOAD = 1
    LOAD_FOR_SAME_PERIOD = 2
    UNLOAD_IN_SAME_PERIOD = 3
    LOAD = 4
    USE = 5


class _Event(NamedTuple):
    period: int
    step: _Step
    place: int
    amount: int
    journey: int = -1
    stop: int = -1


@dataclass(slots=True)
class _Parcel:
    """Units that have been together so far."""

    amount: int
    trail: Trail = ()
    boarded: int = -1
    """While aboard: the index of the stop at which it was loaded."""
    set_down: int = 0
    """The period in which a vehicle left it where it is."""


def trace(replay: Replay) -> dict[str, Counter[Trail]]:
    """By item: how many units take each sequence of rides."""
    is_hospital = replay.hospitals.is_hospital
    trails = {}
    for name, item in replay.ledgers.item_index.items():
        at_place: dict[int, list[_Parcel]] = defaultdict(list)
        aboard: dict[int, list[_Parcel]] = defaultdict(list)
        ended: list[_Parcel] = []
        for event in sorted(_events(replay, name), key=lambda event: (event.period, event.step)):
            here = at_place[event.place]
            if event.step is _Step.APPEAR:
                here.append(_Parcel(event.amount))
            elif event.step is _Step.USE:
                here.sort(key=lambda parcel: not parcel.trail)
                ended += _take(here, event.amount)
            elif event.step in (_Step.UNLOAD, _Step.UNLOAD_IN_SAME_PERIOD):
                for parcel in _take(aboard[event.journey], event.amount):
                    ride = Ride(event.journey, parcel.boarded, event.stop)
                    trail = (*parcel.trail, ride) if ride.boards >= 0 else ()
                    here.append(_Parcel(parcel.amount, trail, set_down=event.period))
            else:
                in_transit = (
                    item >= replay.ledgers.weights.goods and not is_hospital[event.place, event.period - 1]
                )
                here.sort(key=_newest_brought if in_transit else _own_first)
                taken = _take(here, event.amount)
                aboard[event.journey] += [_Parcel(part.amount, part.trail, event.stop) for part in taken]
        trails[name] = _count(ended, *at_place.values(), *aboard.values())
    return trails


def _own_first(parcel: _Parcel) -> bool:
    return bool(parcel.trail)


def _newest_brought(parcel: _Parcel) -> int:
    return -parcel.set_down


def _take(parcels: list[_Parcel], amount: int) -> Iterator[_Parcel]:
    """Remove so many units from the front. What a broken plan lacks is made up."""
    while amount and parcels:
        first = parcels[0]
        part = min(amount, first.amount)
        yield _Parcel(part, first.trail, first.boarded)
        amount -= part
        first.amount -= part
        if not first.amount:
            del parcels[0]
    if amount:
        yield _Parcel(amount)


def _count(*heaps: list[_Parcel]) -> Counter[Trail]:
    counts: Counter[Trail] = Counter()
    for heap in heaps:
        for parcel in heap:
            if parcel.trail:
                counts[parcel.trail] += parcel.amount
    return counts


def _events(replay: Replay, name: str) -> Iterator[_Event]:
    ledgers = replay.ledgers
    item = ledgers.item_index[name]
    correction = ledgers.stock_correction[item]
    for step, amounts in (
        (_Step.APPEAR, ledgers.supply[item] + correction.clip(min=0)),
        (_Step.USE, replay.served[item] - correction.clip(max=0)),
    ):
        for place, index in np.argwhere(amounts).tolist():
            yield _Event(index + 1, step, place, int(amounts[place, index]))
    for number, journey in enumerate(replay.journeys):
        stops = journey.stops
        for at, stop in enumerate(stops):
            place = ledgers.stop_index[stop.node]
            if amount := stop.unload.get(name):
                at_once = at > 0 and stops[at - 1].depart == stop.arrive
                step = _Step.UNLOAD_IN_SAME_PERIOD if at_once else _Step.UNLOAD
                yield _Event(stop.arrive, step, place, amount, number, at)
            if amount := stop.load.get(name):
                at_once = at + 1 < len(stops) and stops[at + 1].arrive == stop.depart
                step = _Step.LOAD_FOR_SAME_PERIOD if at_once else _Step.LOAD
                yield _Event(stop.depart, step, place, amount, number, at)
