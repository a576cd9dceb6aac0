"""Follows units through a plan. The plan gives only amounts, so this decides which units they are.

A vehicle unloads first what it loaded first. Where a place could give a vehicle either its own units or
some that another vehicle brought, it gives its own, so that no needless handover is ordered. The exception
is casualties set down away from a hospital: they have been set down to be taken on.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from elp_engine.plan.movements import Action, movements
from elp_engine.plan.replaying import Replay


class Ride(NamedTuple):
    """A passage on one vehicle. All three are indices: of a journey, and of two of its stops."""

    journey: int
    boards: int
    alights: int


Trail = tuple[Ride, ...]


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
        for event in movements(replay, item):
            here = at_place[event.place]
            if event.action is Action.APPEAR:
                here.append(_Parcel(event.amount))
            elif event.action in (Action.SERVE, Action.WRITE_OFF):
                here.sort(key=lambda parcel: not parcel.trail)
                ended += _take(here, event.amount)
            elif event.action is Action.UNLOAD:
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
