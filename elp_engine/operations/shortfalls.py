"""What a plan leaves undone when the horizon ends, and why. Only what is proven is stated as a fact."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from elp_engine.arrays import NEVER, Flags, Ints
from elp_engine.operations.reach import TOO_LATE, Reach
from elp_engine.operations.reasons import WORDS, Reason
from elp_engine.plan import Replay
from elp_engine.plan.outcome import amount_text
from elp_engine.scenario import CasualtyClass, Item, Node
from elp_engine.scenario.geometry import distance_km

_LACKS = ("stock-runs-out", "hospitals-full", "too-little-stock", "too-little-treatment")
_Part = tuple[int, int, Reason]
"""A stop, an amount and its reason."""


@dataclass(frozen=True, slots=True)
class Shortfall:
    """So much need is unmet, or so many people are untreated, at one place and for one reason."""

    item: Item
    place: Node
    amount: int
    reason: Reason
    busy: tuple[str, ...] = ()
    """For the reason `busy`: the vehicles with orders that could carry it, those that pass nearest first."""
    ceiling: tuple[int, int] | None = None
    """With a lack that no plan escapes: all the stock or treatment there is, and all that is needed."""

    @property
    def is_proven(self) -> bool:
        return self.reason not in ("busy", "unplanned")

    @property
    def is_people(self) -> bool:
        return isinstance(self.item, CasualtyClass)

    @property
    def title(self) -> str:
        """The reason in a few words."""
        return WORDS[self.reason].title

    def reason_text(self) -> str:
        text = WORDS[self.reason].people if self.is_people else WORDS[self.reason].goods
        if self.ceiling is None:
            return text
        most, needed = self.ceiling
        if self.is_people:
            return f"{text} In all, the hospitals can treat at most {most:,} of {needed:,}."
        return f"{text} In all, there is stock for {most:,} of the {needed:,} needed."

    def text(self) -> str:
        state = "untreated" if self.is_people else "short"
        return f"{self.place.label}: {amount_text(self.item, self.amount)} {state}. {self.reason_text()}"


def find_shortfalls(replay: Replay, give_up: Callable[[], bool] = lambda: False) -> tuple[Shortfall, ...]:
    """Every shortfall of a valid plan, the gravest first. Their amounts add up to all that is left undone.

    It needs the travel times between all stops. Raises CutShortError if `give_up` says so meanwhile.
    """
    ledgers, reach, found = replay.ledgers, Reach(replay, give_up), []
    goods = ledgers.weights.goods
    for index, item in enumerate(replay.scenario.items):
        left = (replay.unmet if index < goods else replay.stock)[index, :, -1]
        if not (left > 0).any():
            continue
        carriers = reach.carriers(item)
        explain = _explain_goods if index < goods else _explain_casualties
        ceiling, workers = _ceiling(replay, index), _Workers(replay, carriers)
        parts = list(explain(replay, reach, index, carriers))
        if ceiling:
            lack: Reason = "too-little-stock" if index < goods else "too-little-treatment"
            parts = list(_beyond_spare(parts, ceiling[0] - int(replay.served[index].sum()), lack))
        for stop, amount, reason in parts:
            place, busy = ledgers.stops[stop], tuple[str, ...]()
            if reason == "busy" and not item.priority:
                reason = "no-priority"
            elif reason == "busy" and not (busy := workers.nearest_first(place)):
                reason = "unplanned"
            found.append(Shortfall(item, place, amount, reason, busy, ceiling if reason in _LACKS else None))
    found.sort(key=lambda each: -each.amount * each.item.priority * each.place.priority_factor)
    return tuple(found)


def _beyond_spare(parts: list[_Part], spare: int, lack: Reason) -> Iterator[_Part]:
    """Vehicles can be blamed only for what the unused stock or treatment could have served.

    The rest is lacking whatever they do, and each place bears its share of that.
    """
    unexplained = sum(amount for _, amount, reason in parts if reason == "busy")
    lacking = max(unexplained - max(spare, 0), 0)
    for stop, amount, reason in parts:
        share = 0
        if reason == "busy":
            share = lacking * amount // unexplained
            lacking, unexplained = lacking - share, unexplained - amount
        if share:
            yield stop, share, lack
        if amount > share:
            yield stop, amount - share, reason


def _explain_goods(replay: Replay, reach: Reach, item: int, carriers: list[str]) -> Iterator[_Part]:
    ledgers, stock = replay.ledgers, replay.stock[item]
    comes_in = (ledgers.supply[item] + ledgers.stock_correction[item] > 0) | (replay.stranded[item] > 0)
    ready = _first(comes_in & ledgers.in_service)
    in_time = reach.earliest(carriers, ready) < NEVER
    linked = reach.linked(carriers, ready < NEVER, inward=False)
    # Stock that is never used lies there from when its place was last empty.
    spare = np.minimum.accumulate(stock[:, ::-1], axis=1)[:, ::-1] > 0
    was_moved = (spare & (replay.unloaded[item] > replay.loaded[item])).any()
    spare_in_time = (
        in_time if was_moved else reach.earliest(carriers, _first(spare & ledgers.in_service)) < NEVER
    )
    for stop in np.flatnonzero(replay.unmet[item, :, -1] > 0).tolist():
        reason: Reason
        if in_time[stop]:
            reason = "busy" if spare_in_time[stop] else "stock-runs-out"
        elif not (ready < NEVER).any():
            reason = "no-stock"
        else:
            reason = _why_out_of_reach(carriers, linked[stop])
        yield stop, int(replay.unmet[item, stop, -1]), reason


def _explain_casualties(replay: Replay, reach: Reach, item: int, carriers: list[str]) -> Iterator[_Part]:
    ledgers, rates = replay.ledgers, replay.hospitals.rates[item]
    could_treat = rates > 0
    if replay.scenario.reallocate_service and replay.hospitals.allotted[item].any():
        sites = np.array([bool(stop.candidate_site or stop.service_rates) for stop in ledgers.stops])
        could_treat |= sites[:, None] & replay.hospitals.follows_allotment
    # Whoever comes to a stop after these times can reach: no site, no hospital, no hospital with room.
    deadlines = [
        reach.latest(carriers, _last(treats))
        for treats in (could_treat, rates > 0, rates > replay.served[item])
    ]
    comes = np.maximum(ledgers.supply[item] + ledgers.stock_correction[item], 0) + replay.unloaded[item]
    links: dict[tuple[int, bytes], Flags] = {}

    def why_hopeless(stop: int) -> Reason:
        since = deadlines[0][stop] + 1 + int(np.argmax(comes[stop, deadlines[0][stop] + 1 :] > 0))
        hospitals = could_treat[:, since:].any(axis=1)
        if not hospitals.any():
            return "no-hospital"
        key = reach.same_ways_since(carriers, since), hospitals.tobytes()
        if key not in links:
            links[key] = reach.linked(carriers, hospitals, inward=True, since=key[0])
        return _why_out_of_reach(carriers, links[key][stop])

    for stop in np.flatnonzero(replay.stock[item, :, -1] > 0).tolist():
        left = int(replay.stock[item, stop, -1])
        hopeless, unsited, no_room = (
            min(left, int(comes[stop, last[stop] + 1 :].sum())) for last in deadlines
        )
        if hopeless:
            yield stop, hopeless, why_hopeless(stop)
        if unsited > hopeless:
            yield stop, unsited - hopeless, "capacity-elsewhere"
        if no_room > unsited:
            yield stop, no_room - unsited, "hospitals-full"
        if left > no_room:
            yield stop, left - no_room, "busy"


def _why_out_of_reach(carriers: list[str], is_linked: bool) -> Reason:
    if not carriers:
        return "no-vehicle"
    return "too-far" if is_linked else "no-way"


def _ceiling(replay: Replay, item: int) -> tuple[int, int] | None:
    ledgers, hospitals = replay.ledgers, replay.hospitals
    arising = int(ledgers.supply[item].sum() + ledgers.stock_correction[item].sum())
    if item < ledgers.weights.goods:
        most, needed = arising, int(ledgers.demand[item].sum() + ledgers.need_correction[item].sum())
    elif replay.scenario.reallocate_service:
        shared = ledgers.own_rates()[item].sum() * ledgers.shape[2]
        most, needed = int(shared + hospitals.reported[item].sum()), arising
    else:
        most, needed = int(hospitals.rates[item].sum()), arising
    return (most, needed) if most < needed else None


def _first(flags: Flags) -> Ints:
    """By stop: the first period index that is flagged."""
    return np.where(flags.any(axis=1), flags.argmax(axis=1), NEVER)


def _last(flags: Flags) -> Ints:
    return np.where(flags.any(axis=1), flags.shape[1] - 1 - flags[:, ::-1].argmax(axis=1), TOO_LATE)


class _Workers:
    """The vehicles of some types that have orders."""

    def __init__(self, replay: Replay, kinds: list[str]) -> None:
        ledgers = replay.ledgers
        journeys = [j for j in replay.journeys if j.vehicle_type.id in kinds and len(j.stops) > 1]
        self._coordinates = replay.scenario.coordinates
        self._names = np.array([journey.id for journey in journeys], dtype=object)
        self._points = np.array(
            [ledgers.stops[ledgers.stop_index[call.node]].point for j in journeys for call in j.stops]
        )
        self._firsts = np.cumsum([0, *(len(journey.stops) for journey in journeys)])[:-1]

    def nearest_first(self, place: Node) -> tuple[str, ...]:
        if not self._names.size:
            return ()
        km = np.minimum.reduceat(distance_km(self._coordinates, self._points, place.point), self._firsts)
        return tuple(self._names[np.argsort(km, kind="stable")])
