"""Turns columns into needs, stocks, casualties, service rates and vehicles.

A figure takes the place of the scenario's own for the same place, item and period, so that a newer
report does not double an older one. An empty cell leaves the older figure as it is.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from elp_engine import limits
from elp_engine.cells.numbers import read_number
from elp_engine.cells.words import text_of
from elp_engine.errors import InputError
from elp_engine.exchange.places.catalogue import choices, with_item, with_unit
from elp_engine.exchange.places.entries import Entry
from elp_engine.exchange.recipes.recipe import FIGURE_TITLES, ROLE_OF_FIGURE, Figure, FigureKind, Recipe
from elp_engine.exchange.report import Progress, Report, counted, watched
from elp_engine.exchange.sources.table import Table
from elp_engine.scenario import Casualties, FleetRow, Goods, Node, RateChange, Scenario

_LAST_PERIOD = 1_000_000


class _Key(NamedTuple):
    place: str
    item: str
    period: int
    call_sign: str = ""
    plate: str = ""
    driver: str = ""


Amounts = dict[_Key, int]


def add_figures(
    scenario: Scenario,
    table: Table,
    recipe: Recipe,
    matches: Sequence[tuple[Entry, str]],
    report: Report,
    progress: Progress,
) -> Scenario:
    reader = _Reader(scenario, table, recipe, report)
    for figure in recipe.figures:
        reader.read(figure, matches, progress)
    scenario = reader.scenario
    for kind in FIGURE_TITLES:
        if amounts := reader.whole_amounts(kind):
            _summarise(scenario, kind, amounts, report)
            scenario = _with_amounts(scenario, kind, amounts)
    return scenario


class _Reader:
    def __init__(self, scenario: Scenario, table: Table, recipe: Recipe, report: Report) -> None:
        self.scenario, self.table, self.recipe, self.report = scenario, table, recipe, report
        self.items, self.periods, *self.vehicles = (
            table.texts(recipe.columns.get(meaning))
            for meaning in ("item", "period", "call_sign", "plate", "driver")
        )
        self.sums: dict[FigureKind, dict[_Key, float]] = defaultdict(lambda: defaultdict(float))
        self.origins: dict[tuple[FigureKind, _Key], str] = {}
        self.ids: dict[tuple[FigureKind, str], str] = {}

    def read(self, figure: Figure, matches: Sequence[tuple[Entry, str]], progress: Progress) -> None:
        if not (figure.item or figure.kind == "service_rate" or "item" in self.recipe.columns):
            raise InputError(f'say what "{figure.column or "each row"}" counts: no item is chosen for it')
        values: Sequence[float | None] = [1] * len(self.table)
        if figure.column:
            values = self.table.numbers(figure.column, self.recipe.decimal, self.report, counts=True)
        elif role := ROLE_OF_FIGURE[figure.kind]:  # in a mixed list, only the hospitals treat
            fitting = ([match for match in matches if match[0].role == each] for each in (role, None))
            matches = next(filter(None, fitting), matches)
        for entry, place in watched(matches, "Reading the figures", progress):
            for row in entry.rows:
                if (value := self._checked(values[row], figure, row)) is not None:
                    for key in self._keys(figure, place, row):
                        self.sums[figure.kind][key] += value * figure.factor
                        self.origins.setdefault(
                            (figure.kind, key), self.table.where(row, figure.column or "")
                        )

    def _checked(self, value: float | None, figure: Figure, row: int) -> float | None:
        if value is not None and 0 <= value * figure.factor <= limits.AMOUNT:
            return value
        text = text_of(self.table.columns[figure.column or ""][row])
        where = self.table.where(row, figure.column or "")
        if not text:
            self.report.tell("is empty, so no figure is taken", where)
        else:
            why = "not a number" if value is None else "below zero" if value < 0 else "too large"
            self.report.warn(f'"{text[:40]}" is {why}, so no figure is taken', where)
        return None

    def _keys(self, figure: Figure, place: str, row: int) -> Iterator[_Key]:
        period = read_number(self.periods[row]) if self.periods[row] else float(self.recipe.period)
        name = figure.item or self.items[row]
        if period is None or not period.is_integer() or not 1 <= period <= _LAST_PERIOD:
            where = self.table.where(row, self.recipe.columns["period"])
            self.report.warn(
                f'"{self.periods[row][:40]}" is not a period from 1 up, so no figure is taken', where
            )
        elif name:
            if (figure.kind, name) not in self.ids:
                self.scenario, self.ids[figure.kind, name] = with_item(
                    self.scenario, figure.kind, name, self.report
                )
            vehicle = [texts[row][:200] for texts in self.vehicles] if figure.kind == "fleet" else []
            yield _Key(place, self.ids[figure.kind, name], int(period), *vehicle)
        elif figure.kind == "service_rate":
            yield from (_Key(place, item.id, int(period)) for item in self.scenario.casualty_classes)
        else:
            self.report.warn(
                "is empty, so no figure is taken", self.table.where(row, self.recipe.columns["item"])
            )

    def whole_amounts(self, kind: FigureKind) -> Amounts:
        """Needs are rounded up and resources down, but a hospital that treats anyone treats at least one."""
        amounts, told = {}, set()
        for key, total in self.sums[kind].items():
            total = round(total, 6)
            whole = math.ceil(total) if kind in ("demand", "casualties") else math.floor(total)
            amounts[key] = min(whole or int(kind == "service_rate" and total > 0), limits.AMOUNT)
            if amounts[key] != total and (said := (self.origins[kind, key], total)) not in told:
                told.add(said)
                self.report.tell(f"comes to {_brief(total)}, which is taken as {amounts[key]}", said[0])
        return amounts


def _brief(total: float) -> str:
    """To two decimals, unless those would make it look whole."""
    return f"{total if round(total, 2).is_integer() else round(total, 2):.10g}"


def _summarise(scenario: Scenario, kind: FigureKind, amounts: Amounts, report: Report) -> None:
    for item in choices(scenario, kind):
        if own := {key: amount for key, amount in amounts.items() if key.item == item.id}:
            places = counted(len({key.place for key, amount in own.items() if amount}), "place")
            report.summary.append(
                f"{FIGURE_TITLES[kind]}, {with_unit(item)}: {sum(own.values()):,} at {places}"
            )


def _with_amounts(scenario: Scenario, kind: FigureKind, amounts: Amounts) -> Scenario:
    replaced = {key[:3] for key in amounts}
    new = [(key, amount) for key, amount in amounts.items() if amount]
    if kind == "service_rate":
        rates: dict[str, Amounts] = defaultdict(dict)
        for key, amount in amounts.items():
            rates[key.place][key] = amount
        return replace(
            scenario, nodes=tuple(_with_rates(n, rates[n.id]) if n.id in rates else n for n in scenario.nodes)
        )
    if kind == "fleet":
        return replace(scenario, fleet=_with_vehicles(scenario.fleet, amounts))
    if kind == "casualties":
        kept = (row for row in scenario.casualties if (row.node, row.item, row.period) not in replaced)
        people = (
            Casualties(node=k.place, casualty_class=k.item, period=k.period, count=count) for k, count in new
        )
        return replace(scenario, casualties=(*kept, *people))
    old = scenario.demands if kind == "demand" else scenario.supplies
    goods = (
        *(row for row in old if (row.node, row.item, row.period) not in replaced),
        *(
            Goods(node=key.place, commodity=key.item, period=key.period, quantity=amount)
            for key, amount in new
        ),
    )
    return replace(scenario, demands=goods) if kind == "demand" else replace(scenario, supplies=goods)


def _with_vehicles(fleet: Sequence[FleetRow], amounts: Amounts) -> tuple[FleetRow, ...]:
    """A vehicle with a call sign or plate replaces its earlier self, wherever that was based."""
    counts = {key[:3] for key in amounts if not (key.call_sign or key.plate)}
    signs = {(key.item, key.call_sign or key.plate) for key in amounts if key.call_sign or key.plate}
    kept = (
        row
        for row in fleet
        if (row.node, row.vehicle_type, row.period) not in counts
        and (row.vehicle_type, row.call_sign or row.plate) not in signs
    )
    new = (
        FleetRow(
            node=key.place,
            vehicle_type=key.item,
            period=key.period,
            count=count,
            call_sign=key.call_sign,
            plate=key.plate,
            driver=key.driver,
        )
        for key, count in amounts.items()
        if count
    )
    return *kept, *new


def _with_rates(place: Node, amounts: Amounts) -> Node:
    """Rates for a later period become a change from then on. A reported rate replaces its range."""
    for period in sorted({key.period for key in amounts}):
        given = {key.item: rate for key, rate in amounts.items() if key.period == period}
        if period == 1:
            place = replace(
                place,
                service_rates=place.service_rates | given,
                low_rates={item: rate for item, rate in place.low_rates.items() if item not in given},
                high_rates={item: rate for item, rate in place.high_rates.items() if item not in given},
                least_rates={
                    item: min(rate, given.get(item, rate)) for item, rate in place.least_rates.items()
                },
                most_rates={
                    item: max(rate, given.get(item, rate)) for item, rate in place.most_rates.items()
                },
            )
        else:
            changes = {change.period: change.service_rates for change in place.rate_changes}
            since = max((start for start in changes if start <= period), default=0)
            changes[period] = changes.get(since, place.service_rates) | given
            later = tuple(RateChange(period=start, service_rates=changes[start]) for start in sorted(changes))
            place = replace(place, rate_changes=later)
    return place
