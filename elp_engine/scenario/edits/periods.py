"""Changes the length of a period, and with it everything that is counted in periods."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor
from typing import Any, TypeVar

from elp_engine import limits
from elp_engine.errors import InputError
from elp_engine.scenario.clock import time_text
from elp_engine.scenario.model import Scenario
from elp_engine.scenario.places import RATE_FIELDS, Arc, Node, RateChange, Rates, Restriction, Zone
from elp_engine.scenario.rows import FleetRow

Spell = TypeVar("Spell", Restriction, Zone)
Rounding = Callable[[Fraction], int]

_ROWS = {
    "supplies": "stock",
    "demands": "need",
    "casualties": "casualties",
    "vehicle_reports": "a vehicle's report",
    "corrections": "a count",
}


def change_period_length(scenario: Scenario, minutes: float) -> tuple[Scenario, list[str]]:
    """The same facts in periods of `minutes`, and a line for each figure that had to be rounded.

    Nothing appears sooner than it did, and no closure gets shorter.
    """
    if scenario.now > 1:
        raise InputError("It cannot change during an operation, since what has been driven is counted in it.")
    convert = _Conversion(scenario, minutes)
    periods = convert.end(scenario.horizon.periods, ceil, "The end of the plan")
    if periods > limits.PERIODS:
        raise InputError(
            f"That would make {periods:,} periods, and the limit is {limits.PERIODS:,}. "
            "Choose a longer period, or shorten the plan first."
        )
    tables: dict[str, Any] = {
        table: tuple(
            replace(row, period=convert.start(row.period, ceil, f"{convert.names[row.node]}, {what}"))
            for row in getattr(scenario, table)
        )
        for table, what in _ROWS.items()
    }
    tables["vehicle_reports"] = tuple(
        replace(row, since=row.since and convert.start(row.since, ceil, f"{row.vehicle}, a report"))
        for row in tables["vehicle_reports"]
    )
    every = scenario.replan_every
    converted = replace(
        scenario,
        horizon=replace(scenario.horizon, periods=periods, period_minutes=minutes),
        replan_every=every and max(1, convert.length(every, round, "Time between re-plans")),
        nodes=tuple(map(convert.node, scenario.nodes)),
        arcs=tuple(map(convert.arc, scenario.arcs)),
        zones=tuple(convert.spell(zone, zone.label) for zone in scenario.zones),
        fleet=tuple(map(convert.vehicles, scenario.fleet)),
        **tables,
    )
    return converted, list(convert.rounded)


class _Conversion:
    def __init__(self, scenario: Scenario, minutes: float) -> None:
        self.horizon, self.minutes = scenario.horizon, minutes
        self.ratio = Fraction(str(scenario.horizon.period_minutes)) / Fraction(str(minutes))
        self.names = {node.id: node.label for node in scenario.nodes}
        self.classes = {item.id: item.label for item in scenario.casualty_classes}
        self.rounded: dict[str, None] = {}

    def start(self, period: int, rounding: Rounding, what: str) -> int:
        return self._boundary(period - 1, rounding, what) + 1

    def end(self, period: int, rounding: Rounding, what: str) -> int:
        return max(1, self._boundary(period, rounding, what))

    def length(self, periods: int, rounding: Rounding, what: str) -> int:
        whole = rounding(exact := periods * self.ratio)
        if whole != exact:
            self.rounded[f"{what}: {float(exact):.3g} periods become {whole}"] = None
        return whole

    def rates(self, rates: Rates, place: str) -> Rates:
        """To the nearest whole number and on a tie down, but a hospital never stops treating a class."""
        converted = {}
        for item, rate in rates.items():
            exact = rate / self.ratio
            converted[item] = whole = max(ceil(exact - Fraction(1, 2)), min(rate, 1))
            if whole != exact:
                line = f"{place}, {self.classes[item]}: {float(exact):.4g} treated per period becomes {whole}"
                self.rounded[line] = None
        return converted

    def node(self, node: Node) -> Node:
        if node.junction:
            return node
        rates: dict[str, Any] = {name: self.rates(getattr(node, name), node.label) for name in RATE_FIELDS}
        changes = {
            self.start(change.period, ceil, f"{node.label}, a change of rates"): change.service_rates
            for change in sorted(node.rate_changes, key=lambda change: change.period)
        }
        out = node.out_of_service_from
        return replace(
            node,
            out_of_service_from=out and self.start(out, floor, f"{node.label}, out of service"),
            opening_periods=self.length(node.opening_periods, ceil, f"{node.label}, time to open"),
            rate_changes=tuple(
                RateChange(period=period, service_rates=self.rates(each, node.label))
                for period, each in changes.items()
            ),
            **rates,
        )

    def arc(self, arc: Arc) -> Arc:
        if not arc.restrictions:
            return arc
        what = arc.name or f"{self.names[arc.source]} to {self.names[arc.target]}"
        return replace(arc, restrictions=tuple(self.spell(each, what) for each in arc.restrictions))

    def spell(self, spell: Spell, what: str) -> Spell:
        return replace(
            spell,
            first_period=self.start(spell.first_period, floor, f"{what}, closed or slow from"),
            last_period=spell.last_period
            and self.end(spell.last_period, ceil, f"{what}, closed or slow until"),
        )

    def vehicles(self, row: FleetRow) -> FleetRow:
        what = f"{self.names[row.node]}, vehicles"
        first = self.start(row.period, ceil, f"{what} join")
        last = row.last_period and max(first, self.end(row.last_period, floor, f"{what} leave"))
        return replace(row, period=first, last_period=last)

    def _boundary(self, periods: int, rounding: Rounding, what: str) -> int:
        whole = rounding(exact := periods * self.ratio)
        if whole != exact:
            was, becomes = (time_text(self.horizon, float(each) * self.minutes) for each in (exact, whole))
            self.rounded[f"{what}: {was} becomes {becomes}"] = None
        return whole
