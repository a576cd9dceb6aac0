"""Names each way in which today's facts contradict the past, and offers the corrections."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from elp_engine.operations import news
from elp_engine.operations.past import AMENDABLE, Past
from elp_engine.operations.routes import Route
from elp_engine.operations.situation import Conflict, Remedy
from elp_engine.operations.vehicle_news import with_report
from elp_engine.plan import Replay, Violation
from elp_engine.plan.outcome import amount_text
from elp_engine.scenario import Correction, FleetRow, RateChange, Scenario, VehicleReport
from elp_engine.scenario.clock import period_text

_AMEND = Remedy("take it that less was done, and correct the record", lambda s: replace(s, amend_past=True))


def misplaced_reports(past: Past) -> Iterator[Conflict]:
    """Reports about a vehicle that nobody knows, or from a time that has not yet come."""
    scenario, known = past.situation.scenario, {route.id for route in past.routes}
    for number, report in enumerate(scenario.vehicle_reports, 1):
        withdraw = Remedy.editing("withdraw the report", partial(news.withdraw, report=report))
        where = f"Vehicle report {number}"
        if report.vehicle not in known:
            yield Conflict(f'{where}: there is no vehicle "{report.vehicle}".', (withdraw,))
        elif (since := report.since or 1) > past.at:
            text = f"{where}: it holds from {period_text(scenario.horizon, since)}, which is later than now."
            yield Conflict(text, (withdraw,), report.vehicle)


def broken_pin(route: Route) -> Conflict:
    unpin = Remedy(f"unpin {route.id}", lambda s: replace(s, pinned=s.pins - {route.id}))
    return Conflict(f"{route.id} is pinned, but its orders can no longer be carried out.", (unpin,), route.id)


def conflicts_of(past: Past, books: Replay, violations: Iterable[Violation]) -> list[Conflict]:
    """Something unknown upsets all the books, so it is named alone. Each conflict is named once."""
    violations = list(violations)
    namer, named = _Namer(past, books), dict[str, Conflict]()
    for violation in [each for each in violations if each.rule == "unknown"] or violations:
        conflict = namer.name(violation)
        named.setdefault(conflict.text, conflict)
    return list(named.values())


class _Namer:
    def __init__(self, past: Past, books: Replay) -> None:
        self._past, self._books, self._scenario = past, books, past.situation.scenario
        self._routes = {route.id: route for route in past.routes}

    def name(self, violation: Violation) -> Conflict:
        explain: Callable[[Violation], tuple[str, list[Remedy]]] = {
            "stock": self._overdrawn,
            "demand": self._overdrawn,
            "service-rate": self._overworked,
            "out-of-service": self._overworked,
            "travel": self._held_up,
            "fleet": self._not_in_fleet,
            "siting": self._too_many_sites,
        }.get(violation.rule, self._otherwise)
        text, remedies = explain(violation)
        if self._past.situation.amend_past or (violation.period or 0) >= self._past.at:
            remedies = [remedy for remedy in remedies if remedy is not _AMEND]
        return Conflict(text, tuple(remedies), violation.vehicle, violation.node)

    def _when(self, period: int) -> str:
        return period_text(self._scenario.horizon, period)

    def _overdrawn(self, violation: Violation) -> tuple[str, list[Remedy]]:
        assert violation.item and violation.node and violation.period
        ledgers, item, node, is_stock = (
            self._books.ledgers,
            violation.item,
            violation.node,
            violation.rule == "stock",
        )
        cell = ledgers.item_index[item], ledgers.stop_index[node]
        levels = (self._books.stock if is_stock else self._books.unmet)[cell]
        lacking = -np.minimum.accumulate(levels[: max(self._past.at - 1, violation.period)]).clip(max=0)
        rows = tuple(
            Correction(
                node=node,
                item=item,
                period=period,
                change=change,
                ledger="stock" if is_stock else "need",
                note="Booked to match what was done",
            )
            for period, change in enumerate(np.diff(lacking, prepend=0).tolist(), 1)
            if change
        )
        amount = amount_text(self._scenario.items[cell[0]], int(lacking[-1]))
        fault = "more went out than was there" if is_stock else "more was handed out than was needed"
        if violation.period >= self._past.at:
            fault = "more is written off than is on the books"
        text = f"{ledgers.stops[cell[1]].label}, from {self._when(violation.period)}: {fault}, by {amount}."
        book = Remedy.editing(
            f"keep what was done, and book {amount} as having been {'there' if is_stock else 'needed'}",
            lambda scenario: replace(scenario, corrections=scenario.corrections + rows),
        )
        # A report from the field outweighs the plan. A figure that was merely edited does not.
        reported = any(row.node == node and row.change < 0 for row in self._scenario.corrections)
        return text, [_AMEND, book] if reported or self._scenario.vehicle_reports else [book, _AMEND]

    def _overworked(self, violation: Violation) -> tuple[str, list[Remedy]]:
        assert violation.node and violation.period
        ledgers, at, first, node = self._books.ledgers, self._past.at, violation.period, violation.node
        stop = ledgers.stop_index[node]
        place = ledgers.stops[stop]
        if (closes := place.out_of_service_from) and closes <= first:
            text = f"{place.label} went out of service ({self._when(closes)}), but by the plan it worked on."
            postpone = partial(news.out_of_service, node=node, period=at)
            return text, [Remedy.editing("put it out of service from now", postpone), _AMEND]
        rates = self._books.hospitals.rates[:, stop]
        kept_up = np.maximum(rates, self._books.served[:, stop])[:, first - 1 : at - 1].max(axis=1)
        classes = list(enumerate(self._scenario.casualty_classes, ledgers.weights.goods))
        changes = (
            *(change for change in place.rate_changes if not first <= change.period <= at),
            RateChange(period=first, service_rates={c.id: int(kept_up[i]) for i, c in classes}),
            RateChange(period=at, service_rates={c.id: int(rates[i, at - 1]) for i, c in classes}),
        )
        item = self._scenario.items[ledgers.item_index[violation.item or ""]]
        text = f"{place.label} treated more {item.label} ({self._when(first)}) than its rate now allows."
        from_now = partial(news.with_place, node=node, rate_changes=changes)
        return text, [Remedy.editing("let the lower rate hold from now", from_now), _AMEND]

    def _held_up(self, violation: Violation) -> tuple[str, list[Remedy]]:
        route, at = self._routes[violation.vehicle or ""], self._past.at
        position = next(n for n, stop in enumerate(route.stops) if n and stop.arrive == violation.period)
        left, bound = route.stops[position - 1 : position + 1]
        places = self._books.ledgers
        origin, target = (places.stops[places.stop_index[stop.node]].label for stop in (left, bound))

        def reaches(text: str, node: str, period: int, note: str = "") -> Remedy:
            since = min(at, bound.arrive)
            report = VehicleReport(vehicle=route.id, node=node, period=period, since=since, note=note)
            return Remedy.editing(text, partial(with_report, report=report))

        remedies, end = [], self._scenario.horizon.periods
        if (later := left.depart + self._books.roads.periods(route.vehicle_type, left, bound)) <= end:
            remedies.append(reaches(f"it reaches {target} late ({self._when(later)})", bound.node, later))
        on_time = reaches("it gets through on time all the same", bound.node, bound.arrive)
        if bound.arrive < at:
            remedies.insert(0, on_time)
        else:
            back = min(2 * at - left.depart, end)
            turns = reaches(f"it turns back to {origin} ({self._when(back)})", left.node, back, "Turned back")
            remedies += [turns, on_time]
        text = f"{route.id} left {origin} ({self._when(left.depart)}), but as the roads now stand it cannot"
        return f"{text} reach {target} on time ({self._when(bound.arrive)}).", remedies

    def _not_in_fleet(self, violation: Violation) -> tuple[str, list[Remedy]]:
        route, at = self._routes[violation.vehicle or ""], self._past.at
        vehicle = next(journey.vehicle for journey in self._books.journeys if journey.id == route.id)
        if vehicle and (vehicle.row.last_period or at) >= at:
            return self._otherwise(violation)
        first, fleet = route.stops[0], self._scenario.fleet
        if vehicle:
            fleet = tuple(replace(row, last_period=at) if row == vehicle.row else row for row in fleet)
        row = FleetRow(
            node=first.node, vehicle_type=route.vehicle_type, period=first.arrive, count=1, last_period=at
        )

        def keep(scenario: Scenario) -> Scenario:
            return replace(scenario, fleet=fleet if vehicle else (*scenario.fleet, row))

        text = f"{route.id} has been driving, though the fleet table no longer has it for that time."
        return text, [Remedy.editing("keep it in the fleet until now", keep)]

    def _too_many_sites(self, violation: Violation) -> tuple[str, list[Remedy]]:
        hospitals = self._books.hospitals
        opened = int((hospitals.allotted.any(axis=0) & ~hospitals.established[:, None]).sum(axis=0).max())
        allow = Remedy.editing(f"allow {opened} new sites", lambda s: replace(s, most_new_sites=opened))
        return f"{violation}.", [allow] if (self._scenario.most_new_sites or 0) < opened else []

    def _otherwise(self, violation: Violation) -> tuple[str, list[Remedy]]:
        if violation.rule in AMENDABLE:
            return f"{violation}.", [_AMEND]
        if (lacking := (violation.period or 0) - self._scenario.horizon.periods) > 0:
            longer = partial(news.extend_horizon, periods=violation.period or 0)
            return f"{violation}.", [Remedy.editing(f"extend the horizon by {lacking}", longer)]
        return f"{violation}. What has been driven cannot be taken out of the scenario: put it back.", []
