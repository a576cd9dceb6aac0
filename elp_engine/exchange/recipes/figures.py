"""Guesses which columns are needs, stocks, casualties, service rates or vehicles."""

import re
from collections.abc import Iterator, Mapping
from math import isclose

from elp_engine.cells.numbers import read_number
from elp_engine.cells.words import fold, says_nothing, text_of
from elp_engine.exchange.places.catalogue import find_item
from elp_engine.exchange.recipes.recipe import Figure, FigureKind
from elp_engine.exchange.sources.table import Table
from elp_engine.exchange.vocabulary import (
    Meaning,
    Role,
    meaning_of,
    measure_of,
    thing_of,
    without_measure,
)
from elp_engine.scenario import Commodity, Scenario

LITRES_A_PERSON = 15

_VEHICLES = ("ambulance", "pickup", "truck", "bus", "helicopter", "boat")
_BY_WEIGHT = re.compile(r"\b(l|lt|lit(re|er|ro)s?|kg)\b")
_SAMPLE_ROWS = 500
_MOST_COLUMNS = 60


def is_numeric(table: Table, header: str) -> bool:
    cells = [cell for cell in table.columns[header][:_SAMPLE_ROWS] if not says_nothing(text_of(cell))]
    return 2 * sum(read_number(cell) is not None for cell in cells) >= max(len(cells), 1)


def guess_figures(
    table: Table, title: str, columns: Mapping[Meaning, str], role: Role | None, scenario: Scenario
) -> tuple[Figure, ...]:
    guesser = _Guesser(table, title, columns, role, scenario)
    taken = {header for meaning, header in columns.items() if meaning not in ("name", "kind", "district")}
    headers = [header for header in list(table.columns)[:_MOST_COLUMNS] if header not in taken]
    figures = [figure for header in headers if is_numeric(table, header) for figure in guesser.of(header)]
    # Where two columns would set the same thing, as "injured" beside "severely injured" does, one is enough.
    ranked = sorted(
        figures, key=lambda figure: measure_of(figure.column or "") in ("injured", "people", "beds")
    )
    first = {(figure.kind, figure.item): figure for figure in reversed(ranked)}
    figures = [figure for figure in figures if first[figure.kind, figure.item] is figure]
    if not figures and (vehicle := guesser.listed_vehicle()) is not None:
        return (Figure(kind="fleet", item=vehicle),)
    return tuple(figures)


def reason_for_factor(figure: Figure, scenario: Scenario) -> str:
    """Where a guessed factor comes from, or "" if it is not one of the guesses."""
    measure, periods = measure_of(figure.column or ""), scenario.horizon.periods
    if measure == "beds" and figure.kind == "service_rate" and isclose(figure.factor * periods, 1):
        return f"A guess: the beds fill evenly over the {periods} periods."
    if measure == "people" and (figure.item, figure.factor) == _water_a_person(scenario):
        return f"A guess: {LITRES_A_PERSON} litres of water for each person."
    return ""


def _water_a_person(scenario: Scenario) -> tuple[str, float]:
    """The commodity, and how many units of it."""
    water = find_item(scenario, "demand", "water")
    litres = water.weight if isinstance(water, Commodity) and scenario.weight_unit == "kg" else 1
    return water.id if water else "Water", LITRES_A_PERSON / (litres or 1)


class _Guesser:
    def __init__(
        self, table: Table, title: str, columns: Mapping[Meaning, str], role: Role | None, scenario: Scenario
    ) -> None:
        self.table, self.title, self.columns, self.role, self.scenario = table, title, columns, role, scenario

    def listed_vehicle(self) -> str | None:
        """The item of a table with a vehicle on each row: its type, or "" if a column gives the type."""
        if "item" in self.columns and thing_of(self.table.texts(self.columns["item"])[0]) in _VEHICLES:
            return ""
        thing = thing_of(self.title)
        return self._item("fleet", thing) if thing in _VEHICLES else None

    def of(self, header: str) -> Iterator[Figure]:
        tag = (self.table.tags or {}).get(header, "")
        measure, thing = measure_of(header) or measure_of(tag), thing_of(header)
        if measure == "other":
            return
        if thing in _VEHICLES or find_item(self.scenario, "fleet", header):
            yield Figure(kind="fleet", column=header, item=self._item("fleet", header))
        elif measure in ("immediate", "delayed", "minor", "injured") and not thing:
            rate = self.role == "hospital" and re.search("rate|capac|kapas", fold(header))
            kind: FigureKind = "service_rate" if rate else "casualties"
            yield Figure(kind=kind, column=header, item=self._item(kind, header))
        elif measure == "rate":
            treated = find_item(self.scenario, "service_rate", re.sub(r"(?i)service.rates?", "", header))
            yield Figure(kind="service_rate", column=header, item=treated.id if treated else "")
        elif measure == "beds":
            if self.role == "hospital" or "bed" in fold(header):  # they fill over the whole horizon
                yield Figure(kind="service_rate", column=header, factor=1 / self.scenario.horizon.periods)
        elif measure == "people" and not thing:
            yield self._needs_of_people(header)
        elif measure == "count" and (vehicle := self.listed_vehicle()) is not None:
            yield Figure(kind="fleet", column=header, item=vehicle)
        else:
            yield from self._goods(header, measure, thing)

    def _goods(self, header: str, measure: str | None, thing: str | None) -> Iterator[Figure]:
        stock = measure == "supply" or (measure != "demand" and self.role == "depot")
        kind: FigureKind = "supply" if stock else "demand"
        name = without_measure(header)
        known = find_item(self.scenario, kind, name)
        if "item" in self.columns and measure and not thing:
            yield Figure(kind=kind, column=header)
        elif isinstance(known, Commodity):
            by_weight = _BY_WEIGHT.search(fold(header)) and self.scenario.weight_unit == "kg" and known.weight
            yield Figure(kind=kind, column=header, item=known.id, factor=1 / known.weight if by_weight else 1)
        elif thing or measure in ("demand", "supply"):
            yield Figure(kind=kind, column=header, item=name or "Goods")
        elif stock and name.replace(" ", "").isalpha() and not (meaning_of(header) or "Column " in header):
            yield Figure(kind=kind, column=header, item=name)

    def _needs_of_people(self, header: str) -> Figure:
        """A day's water for each, or else one of the only goods that are in stock."""
        stocked = {row.commodity for row in self.scenario.supplies}
        water, units = _water_a_person(self.scenario)
        if len(stocked) == 1 and water not in stocked:
            return Figure(kind="demand", column=header, item=stocked.pop())
        return Figure(kind="demand", column=header, item=water, factor=units)

    def _item(self, kind: FigureKind, text: str) -> str:
        known = find_item(self.scenario, kind, text)
        return known.id if known else text
