"""The stress test: drives a plan's orders through seeded draws from the ranges, with road delays."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from elp_engine import limits
from elp_engine.arrays import Ints
from elp_engine.errors import InputError
from elp_engine.network.graph import PERIOD_TOLERANCE
from elp_engine.operations.convoy import Convoy, Trip
from elp_engine.operations.routes import Route, routes_of
from elp_engine.operations.situation import Situation
from elp_engine.plan import Replay, Stop
from elp_engine.problem.ledgers import Ledgers
from elp_engine.problem.serving import serve
from elp_engine.scenario import Casualties, Goods, Item, Scenario
from elp_engine.scenario.clock import period_text

DEFAULT_DRAWS = 200
DEFAULT_DELAY = 0.5
PERCENTILES = {"Good day": 10, "Typical": 50, "Bad day": 90, "Worst": 100}

Fault = Literal["late", "short", "unfinished"]


@dataclass(frozen=True, slots=True)
class Spread:
    """What is left unmet, or untreated, when the plan ends."""

    item: Item
    planned: int
    draws: tuple[int, ...]

    def percentile(self, percent: float) -> int:
        return int(np.percentile(self.draws, percent, method="nearest"))


@dataclass(frozen=True, slots=True, order=True)
class Break:
    """An order that cannot be kept."""

    period: int
    vehicle: str
    node: str
    fault: Fault
    item: str = ""

    def text(self, scenario: Scenario) -> str:
        place = next(stop.label for stop in scenario.stops if stop.id == self.node)
        cargo = next((item.label for item in scenario.items if item.id == self.item), "")
        what = {
            "late": f"reaches {place} late",
            "short": f"finds too little {cargo} to load at {place}",
            "unfinished": f"does not reach {place} in the time left",
        }[self.fault]
        return f"{self.vehicle} {what} ({period_text(scenario.horizon, self.period)})"


@dataclass(frozen=True)
class Stress:
    draws: int
    spreads: tuple[Spread, ...]
    """The casualty classes, and then the commodities."""
    first_breaks: tuple[tuple[Break, int], ...]
    """Each with the number of draws in which nothing broke earlier, the commonest first."""
    unbroken: int
    """The draws in which every order was kept."""


def stress_test(
    books: Replay,
    draws: int = DEFAULT_DRAWS,
    delay: float = DEFAULT_DELAY,
    seed: int = 0,
    now: int = 1,
    on_draw: Callable[[int], bool] = lambda _: True,
) -> Stress:
    """Nobody re-plans: drivers load what is there and go on, however late.

    Every range is drawn from its triangle. Each leg from `now` on takes up to `delay` longer, as a share of
    its driving time, and most likely no longer. `on_draw` hears how many are done, and says whether to go on.
    """
    if not 1 <= draws <= limits.DRAWS:
        raise InputError(f"draws: should be from 1 to {limits.DRAWS:,} (it is {draws})")
    if not 0 <= delay <= limits.DELAY:
        raise InputError(f"delay: should be from 0 to {limits.DELAY} times the driving time (it is {delay})")
    if faults := [str(fault) for fault in books.violations if fault.rule != "objective"]:
        raise InputError(["the plan does not fit the scenario; re-plan it first", *faults])
    world = _World(books, delay, max(now, books.plan.replanned_at), np.random.default_rng(seed % 2**63))
    outcomes: list[list[int]] = []
    breaks, unbroken = Counter[Break](), 0
    while len(outcomes) < draws and (not outcomes or on_draw(len(outcomes))):
        left, trips = world.draw()
        outcomes.append(left.tolist())
        found = [fault for trip in trips for fault in _breaks(trip) if fault.period >= world.now]
        earliest = min((fault.period for fault in found), default=0)
        breaks.update(fault for fault in found if fault.period == earliest)
        unbroken += not found
    goods = books.ledgers.weights.goods
    planned = np.append(
        books.unmet[:goods, :, -1].sum(axis=1), books.stock[goods:, :, -1].sum(axis=1)
    ).tolist()
    spreads = tuple(map(Spread, books.scenario.items, planned, zip(*outcomes, strict=True)))
    commonest = sorted(breaks.items(), key=lambda pair: (-pair[1], pair[0]))
    return Stress(len(outcomes), spreads[goods:] + spreads[:goods], tuple(commonest), unbroken)


class _World:
    """One possible course of events after another."""

    def __init__(self, books: Replay, delay: float, now: int, rng: np.random.Generator) -> None:
        self._books, self._delay, self.now, self._rng = books, delay, now, rng
        scenario = replace(books.scenario, vehicle_reports=())  # the plan's stops already follow them
        self._routes = [route for route in routes_of(Situation(scenario, books.plan, 1)) if route.stops[1:]]
        self._reported = {
            (report.vehicle, report.node, report.period) for report in books.scenario.vehicle_reports
        }
        self._likely = Ledgers(scenario, 0)

    def draw(self) -> tuple[Ints, list[Trip]]:
        """By item, what is unmet or untreated in the end; and how each vehicle fared."""
        ledgers, scenario, goods = self._likely, self._books.scenario, self._likely.weights.goods
        arising = (
            ledgers.supply
            + ledgers.stock_correction
            + self._surprise(scenario.supplies + scenario.casualties)
        )
        demand = ledgers.demand + ledgers.need_correction + self._surprise(scenario.demands)
        convoy = Convoy(ledgers, self._routes, np.zeros_like(arising[:, :, 0]), arising, self._arrival)
        for period in range(1, ledgers.shape[2] + 1):
            convoy.advance(period)
        served = serve(arising + convoy.set_down, demand, self._rates(), goods)
        wanted = np.concatenate([demand[:goods].sum(axis=2).clip(0), arising[goods:].sum(axis=2)])
        return (wanted.sum(axis=1) - served.sum(axis=(1, 2))).clip(0), convoy.trips

    def _surprise(self, rows: Sequence[Goods | Casualties]) -> Ints:
        ledgers = self._likely
        surprise = np.zeros(ledgers.shape, dtype=np.int64)
        for row in rows:
            if row.period <= ledgers.shape[2]:
                cell = ledgers.item_index[row.item], ledgers.stop_index[row.node], row.period - 1
                surprise[cell] += self._figure(row.low, row.amount, row.high) - row.amount
        return surprise

    def _rates(self) -> Ints:
        hospitals, ledgers = self._books.hospitals, self._books.ledgers
        drawn = ledgers.by_class(
            {
                c: self._figure(s.low_rates.get(c), rate, s.high_rates.get(c))
                for c, rate in s.service_rates.items()
            }
            for s in ledgers.stops
        )
        surprise = (drawn - ledgers.own_rates(self.now))[:, :, None] * hospitals.follows_allotment
        surprise[:, :, : self.now - 1] = 0
        return np.asarray((hospitals.rates + surprise).clip(0))

    def _figure(self, low: int | None, likely: int, high: int | None) -> int:
        low, high = likely if low is None else low, likely if high is None else high
        return likely if low == high else round(self._rng.triangular(low, likely, high))

    def _arrival(self, route: Route, stop: Stop, onward: Stop) -> int | None:
        horizon = self._books.scenario.horizon
        if (
            stop.depart < self.now
            or stop.node == onward.node
            or (route.id, onward.node, onward.arrive) in self._reported
        ):
            return min(max(onward.arrive, stop.depart), horizon.periods)
        leg = self._books.roads.leg(route.vehicle_type, stop, onward)
        if leg is None:
            return None
        lost = self._rng.triangular(0, 0, self._delay) * (leg.arrives - leg.sets_out) if self._delay else 0
        arrive = 1 + math.ceil((leg.arrives + lost) / horizon.period_minutes - PERIOD_TOLERANCE)
        arrive = max(arrive, onward.arrive, stop.depart + 1)
        return arrive if arrive <= route.last_period else None


def _breaks(trip: Trip) -> Iterator[Break]:
    """The first order that the vehicle could not keep, if there is one."""
    for position, (ordered, driven) in enumerate(zip(trip.route.stops, trip.stops, strict=True)):
        lacking = Counter(ordered.load) - Counter(driven.load)
        if position > trip.position:
            yield Break(ordered.arrive, trip.route.id, ordered.node, "unfinished")
        elif driven.arrive > ordered.arrive:
            yield Break(ordered.arrive, trip.route.id, ordered.node, "late")
        elif lacking:
            yield Break(ordered.depart, trip.route.id, ordered.node, "short", min(lacking))
        else:
            continue
        return
