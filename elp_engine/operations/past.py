"""The frozen past, the books that it leaves, and the plan that results from joining a future to it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from elp_engine.arrays import Flags, Ints
from elp_engine.network import Network
from elp_engine.operations.convoy import Convoy
from elp_engine.operations.routes import Route, routes_of
from elp_engine.operations.situation import Situation
from elp_engine.plan import Itinerary, Plan, Replay, ServiceRate, Violation, replay
from elp_engine.plan.allotments import fitted_rows, follow_allotments
from elp_engine.plan.model import EarlierCaution, Stranding
from elp_engine.problem.ledgers import Ledgers
from elp_engine.problem.serving import serve
from elp_engine.solvers.orders import served_rows

AMENDABLE = frozenset({"stock", "demand", "service-rate", "out-of-service", "capacity", "load"})
"""The rules that the past can be made to keep by taking it that less was done."""


def lowest_ahead(level: Ints) -> Ints:
    """By period, the last axis: the least that `level` is from then on."""
    return np.minimum.accumulate(level[..., ::-1], axis=-1)[..., ::-1]


@dataclass(frozen=True, eq=False)
class Past:
    situation: Situation
    routes: tuple[Route, ...]
    books: Replay
    """The replay of what was done before `at`. Vehicles finish their legs, and then nothing is done."""
    is_amended: bool = False

    @classmethod
    def of(cls, situation: Situation, network: Network) -> "Past":
        scenario, plan, at = situation.scenario, situation.plan, situation.at
        earlier = _earlier_cautions(situation)
        ledgers = Ledgers(scenario, scenario.caution, {past.until: past.caution for past in earlier})
        record = Plan(
            objective=0,
            caution=scenario.caution,
            earlier_cautions=earlier,
            replanned_at=at,
            service_rates=fitted_rows(ledgers, plan.service_rates),
            handed_out=tuple(row for row in plan.handed_out if row.period < at),
            treated=tuple(row for row in plan.treated if row.period < at),
        )
        past = cls._replayed(situation, routes_of(situation), record, network)
        broken = {violation.rule for violation in past.violations}
        if situation.amend_past and broken & AMENDABLE and "unknown" not in broken:
            return replace(past._amended(), is_amended=True)
        return past

    @classmethod
    def _replayed(
        cls, situation: Situation, routes: Sequence[Route], record: Plan, network: Network
    ) -> "Past":
        vehicles = tuple(route.ended_at(route.reached) for route in routes if route.reached)
        books = replay(situation.scenario, replace(record, vehicles=vehicles), network)
        return cls(situation, tuple(routes), books)

    @property
    def at(self) -> int:
        return self.situation.at

    @property
    def ledgers(self) -> Ledgers:
        return self.books.ledgers

    @cached_property
    def violations(self) -> tuple[Violation, ...]:
        """Where today's facts rule the past out. Casualties left waiting are stranded, which is no fault."""
        return tuple(
            violation
            for violation in self.books.violations
            if violation.rule not in ("objective", "no-wait")
            and not (violation.rule in ("stock", "demand") and (violation.period or 0) >= self.at)
        )

    @cached_property
    def arising(self) -> Ints:
        """By item, stop and period: goods and casualties from `at` on, with those carried over."""
        return self._carried_over(self.ledgers.supply + self.ledgers.stock_correction, self.books.stock)

    @cached_property
    def demand(self) -> Ints:
        """Likewise. What a later correction withdraws is left out from the start, so none is negative."""
        needed = self._carried_over(self.ledgers.demand + self.ledgers.need_correction, self.books.unmet)
        firm = lowest_ahead(needed.cumsum(axis=2)).clip(0)
        return np.diff(firm, axis=2, prepend=0)

    @cached_property
    def may_set_down(self) -> Flags:
        return self.ledgers.may_set_down(self.books.hospitals.is_hospital)

    def set_down_by(self, vehicles: Iterable[Itinerary | Route], unloads_only: bool = False) -> Ints:
        """By item, stop and period from `at` on: what they are to unload, less what they are to load."""
        net, ledgers = np.zeros(self.ledgers.shape, dtype=np.int64), self.ledgers
        for stop in (stop for vehicle in vehicles for stop in vehicle.stops):
            for period, cargo, sign in ((stop.arrive, stop.unload, 1), (stop.depart, stop.load, -1)):
                if not self.at <= period <= net.shape[2] or (unloads_only and sign < 0):
                    continue
                for item in cargo.keys() & ledgers.item_index if stop.node in ledgers.stop_index else ():
                    net[ledgers.item_index[item], ledgers.stop_index[stop.node], period - 1] += (
                        sign * cargo[item]
                    )
        return net

    def joined(self, vehicles: Iterable[Itinerary], rates: tuple[ServiceRate, ...] | None = None) -> Replay:
        """The replay of whole itineraries, with hand-outs and treatment from `at` on as early as can be."""
        books, ledgers, now = self.books, self.ledgers, self.at - 1
        moving = tuple(vehicle for vehicle in vehicles if len(vehicle.stops) > 1)
        hospitals = books.hospitals if rates is None else follow_allotments(ledgers, rates)[0]
        set_down = self.set_down_by(moving)
        ahead = (figures[:, :, now:] for figures in (self.arising + set_down, self.demand, hospitals.rates))
        inflow, demand, service = ahead
        handed_out, treated = served_rows(
            ledgers, serve(inflow, demand, service, ledgers.weights.goods), self.at
        )
        set_down[:, :, :now] = (books.unloaded - books.loaded)[:, :, :now]
        left = (set_down - books.stranded).clip(0) * ~ledgers.may_set_down(hospitals.is_hospital)
        plan = replace(
            books.plan,
            service_rates=books.plan.service_rates if rates is None else rates,
            vehicles=moving,
            handed_out=books.plan.handed_out + handed_out,
            treated=books.plan.treated + treated,
            stranded=tuple(
                Stranding(
                    node=row.node, casualty_class=row.casualty_class, period=row.period, count=row.count
                )
                for row in served_rows(ledgers, left)[1]
            ),
        )
        result = replay(books.scenario, plan, books.network)
        faults = tuple(violation for violation in result.violations if violation.rule != "objective")
        return replace(result, plan=replace(plan, objective=result.objective), violations=faults)

    def _carried_over(self, figures: Ints, level: Ints) -> Ints:
        now, ahead = self.at - 1, figures.copy()
        ahead[:, :, :now] = 0
        if now:
            ahead[:, :, now] += level[:, :, now - 1]
        return ahead

    def _amended(self) -> "Past":
        """The past driven again. What could not be handed out or treated on time was, as soon as it could."""
        books, ledgers, goods = self.books, self.ledgers, self.ledgers.weights.goods
        nothing = np.zeros(ledgers.shape[:2], dtype=np.int64)
        convoy = Convoy(
            ledgers,
            (replace(route, at=1, reached=0, pinned=False) for route in self.routes),
            nothing,
            ledgers.supply + ledgers.stock_correction,
            lambda _route, _stop, onward: onward.arrive,
        )
        needed = lowest_ahead((ledgers.demand + ledgers.need_correction)[:, :, : self.at].cumsum(axis=2))
        planned, rates = books.served.cumsum(axis=2), books.hospitals.rates
        served, so_far = np.zeros_like(planned), nothing.copy()
        for now in range(self.at - 1):
            convoy.advance(now + 1)
            most = np.concatenate([(needed[:, :, now] - so_far)[:goods], rates[goods:, :, now]])
            served[:, :, now] = np.minimum.reduce([planned[:, :, now] - so_far, convoy.stock, most]).clip(0)
            so_far += served[:, :, now]
            convoy.stock -= served[:, :, now]
        routes = []
        for route, trip in zip(self.routes, convoy.trips, strict=True):
            route = replace(route, stops=tuple(trip.stops))
            routes.append(
                replace(route, stops=route.ended_at(route.reached).stops) if route.broken_down else route
            )
        handed_out, treated = served_rows(ledgers, served)
        record = replace(books.plan, handed_out=handed_out, treated=treated)
        return self._replayed(self.situation, routes, record, books.network)


def _earlier_cautions(situation: Situation) -> tuple[EarlierCaution, ...]:
    plan, at = situation.plan, situation.at
    spans = [*plan.earlier_cautions, EarlierCaution(until=at, caution=plan.caution)]
    until_now = next(span.caution for span in spans if span.until >= at)
    earlier = tuple(span for span in spans if span.until < at)
    if at == 1 or until_now == situation.scenario.caution:
        return earlier
    return *earlier, EarlierCaution(until=at, caution=until_now)
