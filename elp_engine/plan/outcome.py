"""What a plan achieves, in people's terms. Every figure comes from its replay."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from elp_engine.plan.replaying import OBJECTIVE_TOLERANCE, Replay
from elp_engine.plan.site_orders import SiteOrder, site_orders
from elp_engine.plan.waits import follow_casualties
from elp_engine.scenario import CasualtyClass, Commodity, Horizon, Item, Node
from elp_engine.scenario.clock import duration_text, period_text
from elp_engine.scenario.file import fingerprint


def share_text(part: float, whole: float) -> str:
    """A percentage that reads 100% only if nothing is missing, and 0% only if there is nothing."""
    if part >= whole:
        return "100%"
    percent = 100 * part / whole
    return "<1%" if 0 < percent < 1 else f"{min(round(percent), 99)}%"


def amount_text(item: Item, amount: int) -> str:
    """`1,200 litres of Water`, or `3 Heavy`."""
    unit = item.unit if isinstance(item, Commodity) else ""
    return f"{amount:,} {unit} of {item.label}" if unit else f"{amount:,} {item.label}"


def gap_text(gap: float) -> str:
    """A gap as a percentage, rounded up so that it stays a promise."""
    return f"{math.ceil(round(1000 * gap, 6)) / 10:g}%"


@dataclass(frozen=True, slots=True)
class Care:
    """One casualty class. Waits are in minutes from being found to being treated, and None if nobody is."""

    item: CasualtyClass
    found: int
    treated: int
    mean_wait: float | None
    longest_wait: float | None
    treated_from: tuple[int, ...]
    """By stop: how many of those who were found there are treated."""

    def text(self) -> str:
        count = f"{self.item.label}: {self.treated:,} of {self.found:,} treated"
        return f"{count} ({share_text(self.treated, self.found)}). {self.wait_text()}".strip()

    def wait_text(self) -> str:
        if self.mean_wait is None or self.longest_wait is None:
            return ""
        if not self.longest_wait:
            return "They are treated at once."
        mean, longest = duration_text(self.mean_wait), duration_text(self.longest_wait)
        return f"They wait {mean} on average, {longest} at most."


@dataclass(frozen=True, slots=True)
class Relief:
    """One commodity. Its periods are None if the plan never gets that far."""

    item: Commodity
    needed: int
    met: int
    half_by: int | None
    """The period in which half of the whole need has been met."""
    met_by: int | None
    """The period of the last hand-out."""

    def text(self, horizon: Horizon) -> str:
        count = f"{self.met:,} of {self.needed:,} {self.item.unit}".strip()
        share = share_text(self.met, self.needed)
        return f"{self.item.label}: {share} of the need is met ({count}). {self.timing_text(horizon)}".strip()

    def timing_text(self, horizon: Horizon) -> str:
        if self.met_by is None:
            return ""
        last = f"{share_text(self.met, self.needed)} by {period_text(horizon, self.met_by)}."
        if self.half_by is None or self.half_by == self.met_by:
            return last
        return f"Half by {period_text(horizon, self.half_by)}, {last}"


@dataclass(frozen=True, slots=True)
class Stranded:
    """A vehicle that has broken down, and the load that it left at `place`."""

    vehicle: str
    place: Node
    period: int
    load: Mapping[Item, int]
    left: Mapping[Item, int]
    """The part of the load that is still there when the plan ends."""

    def text(self, horizon: Horizon) -> str:
        news = f"{self.vehicle} broke down at {self.place.label} ({period_text(horizon, self.period)})"
        if not self.load:
            return f"{news}, empty."
        fate = (
            f"Still there at the end: {_listed(self.left)}." if self.left else "The plan sees to all of it."
        )
        return f"{news} with {_listed(self.load)}. {fate}"


@dataclass(frozen=True, slots=True)
class SetDown:
    """Casualties whom a re-plan has to leave away from a hospital, in spite of the no-wait rule."""

    item: Item
    count: int
    place: Node
    period: int

    def text(self, horizon: Horizon) -> str:
        when = period_text(horizon, self.period)
        return f"{amount_text(self.item, self.count)} are set down to wait at {self.place.label} ({when})."


@dataclass(frozen=True, slots=True)
class Outcome:
    horizon: Horizon
    care: tuple[Care, ...]
    relief: tuple[Relief, ...]
    """Like `care`, it leaves out the items that nobody needs."""
    vehicles_used: int
    fleet: int
    gap: float | None
    """The share of this plan's objective that the best plan could at most save. None if nothing is proven."""
    is_replan: bool
    """If so, `gap` is among the plans that have the same past and the same pinned orders."""
    site_orders: tuple[SiteOrder, ...]
    stranded: tuple[Stranded, ...]
    set_down: tuple[SetDown, ...]

    @property
    def found(self) -> int:
        return sum(care.found for care in self.care)

    @property
    def treated(self) -> int:
        return sum(care.treated for care in self.care)

    def quality_text(self) -> str:
        among = " from here on" if self.is_replan else ""
        if self.gap is None:
            return "How far this is from the best possible plan is not known."
        if not self.gap:
            return f"This is the best possible plan{among}."
        return f"No plan{among} can cut the waiting, weighted by priority, by more than {gap_text(self.gap)}."

    def fleet_text(self) -> str:
        return f"Vehicles with orders: {self.vehicles_used:,} of {self.fleet:,}."

    def lines(self) -> list[str]:
        """The headline, one statement to a line, with the most urgent first."""
        return [
            *(each.text(self.horizon) for each in self.stranded),
            *(each.text(self.horizon) for each in self.set_down),
            *(care.text() for care in self.care),
            *(relief.text(self.horizon) for relief in self.relief),
            self.fleet_text(),
            self.quality_text(),
            *(order.text(self.horizon) for order in self.site_orders),
        ]


def outcome_of(replay: Replay) -> Outcome:
    scenario, plan = replay.scenario, replay.plan
    goods = len(scenario.commodities)
    care = (_care(replay, index, item) for index, item in enumerate(scenario.casualty_classes, goods))
    relief = (_relief(replay, index, item) for index, item in enumerate(scenario.commodities))
    return Outcome(
        horizon=scenario.horizon,
        care=tuple(each for each in care if each.found),
        relief=tuple(each for each in relief if each.needed),
        vehicles_used=sum(len(journey.stops) > 1 for journey in replay.journeys),
        fleet=sum(row.count for row in scenario.fleet if row.period <= scenario.horizon.periods),
        gap=_gap(replay),
        is_replan=plan.replanned_at > 1 or bool(plan.pinned),
        site_orders=site_orders(replay),
        stranded=_stranded(replay),
        set_down=_set_down(replay),
    )


def _care(replay: Replay, index: int, item: CasualtyClass) -> Care:
    ledgers = replay.ledgers
    found = int(ledgers.supply[index].sum() + ledgers.stock_correction[index].sum())
    treated, groups = int(replay.served[index].sum()), follow_casualties(replay, index)
    treated_from = [0] * len(ledgers.stops)
    for group in groups:
        treated_from[group.stop] += group.people
    if not groups:
        return Care(item, found, treated, None, None, tuple(treated_from))
    waits = [(group.treated - group.found) * replay.scenario.horizon.period_minutes for group in groups]
    mean = float(np.average(waits, weights=[group.people for group in groups]))
    return Care(item, found, treated, mean, max(waits), tuple(treated_from))


def _relief(replay: Replay, index: int, item: Commodity) -> Relief:
    needed = int(replay.ledgers.demand[index].sum() + replay.ledgers.need_correction[index].sum())
    so_far = replay.served[index].sum(axis=0).cumsum()
    met = int(so_far[-1])
    half_by = int(np.argmax(2 * so_far >= needed)) + 1 if met and 2 * met >= needed else None
    return Relief(item, needed, met, half_by, int(np.argmax(so_far == met)) + 1 if met else None)


def _gap(replay: Replay) -> float | None:
    """A bound holds only for the very scenario that it was proven for."""
    plan, objective = replay.plan, replay.objective
    if not replay.is_valid:
        return None
    if not objective:
        return 0
    if plan.lower_bound is None or plan.fingerprint not in ("", fingerprint(replay.scenario)):
        return None
    gap = 1 - max(plan.lower_bound, 0) / objective
    return gap if gap > OBJECTIVE_TOLERANCE else 0


def _stranded(replay: Replay) -> tuple[Stranded, ...]:
    ledgers, items, found = replay.ledgers, replay.scenario.items, []
    for journey in replay.journeys:
        for call, report in zip(journey.stops, journey.reports, strict=True):
            if report and report.broken_down:
                stop = ledgers.stop_index[call.node]
                stays = replay.stock[:, stop, call.arrive - 1 :].min(axis=1).tolist()
                load = {item: call.unload[item.id] for item in items if call.unload.get(item.id)}
                left = {i: min(load[i], n) for i, n in zip(items, stays, strict=True) if i in load and n > 0}
                found.append(Stranded(journey.id, ledgers.stops[stop], call.arrive, load, left))
    return tuple(found)


def _set_down(replay: Replay) -> tuple[SetDown, ...]:
    ledgers, items = replay.ledgers, {item.id: item for item in replay.scenario.items}
    return tuple(
        SetDown(items[row.casualty_class], row.count, ledgers.stops[ledgers.stop_index[row.node]], row.period)
        for row in replay.plan.stranded
        if row.casualty_class in items and row.node in ledgers.stop_index
    )


def _listed(load: Mapping[Item, int]) -> str:
    return ", ".join(amount_text(item, amount) for item, amount in load.items())
