"""Checks that a scenario's parts fit together. A single field is checked when its record is built."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence

from elp_engine import limits
from elp_engine.atomic import StrPath
from elp_engine.errors import InputError
from elp_engine.records import Point
from elp_engine.scenario.catalogue import Named
from elp_engine.scenario.model import Scenario
from elp_engine.scenario.places import RATE_FIELDS, Arc, Node, Zone
from elp_engine.scenario.rows import Casualties, Correction, FleetRow, Goods

Faults = Iterator[str]


def validate(scenario: Scenario, source: StrPath = "") -> None:
    """Raise InputError with everything that is wrong with the scenario, if anything is."""
    faults = list(_past_limits(scenario)) or [
        *_repeated_ids(
            ("commodities", scenario.commodities), ("casualty_classes", scenario.casualty_classes)
        ),
        *_repeated_ids(("vehicle_types", scenario.vehicle_types)),
        *_repeated_ids(("nodes", scenario.nodes)),
        *_repeated_ids(("zones", scenario.zones)),
        *_Checker(scenario).faults(),
    ]
    if faults:
        raise InputError(faults, source)


def _past_limits(scenario: Scenario) -> Faults:
    stops, items, periods = len(scenario.stops), len(scenario.items), scenario.horizon.periods
    vehicles = sum(row.count for row in scenario.fleet)
    for field, what, count, limit in (
        ("nodes", "nodes", len(scenario.nodes), limits.NODES),
        ("nodes", "stops (nodes that are not junctions)", stops, limits.STOPS),
        ("arcs", "arcs", len(scenario.arcs), limits.ARCS),
        ("fleet", "vehicles", vehicles, limits.VEHICLES),
        ("vehicle_types", "vehicle types", len(scenario.vehicle_types), limits.VEHICLE_TYPES),
        ("commodities", "commodities and casualty classes", items, limits.ITEMS),
        ("horizon", "items × stops × periods", items * stops * periods, limits.LEDGER_CELLS),
        ("horizon", "items × vehicles × periods", items * vehicles * periods, limits.FLEET_CELLS),
    ):
        if count > limit:
            yield f"{field}: {count:,} {what} are past the limit of {limit:,}"
    for table, totals in _totals(scenario).items():
        for item, total in totals.items():
            if total > limits.TOTAL_AMOUNT:
                yield f'{table}: the rows of "{item}" add up past the limit of {limits.TOTAL_AMOUNT:,}'


def _totals(scenario: Scenario) -> dict[str, Counter[str]]:
    """The most that each table can bring of each item."""
    totals = defaultdict[str, Counter[str]](Counter)
    for table in ("supplies", "demands", "casualties"):
        for row in getattr(scenario, table):
            totals[table][row.item] += row.high or row.amount
    for correction in scenario.corrections:
        totals["corrections"][correction.item] += abs(correction.change)
    return totals


def _repeated_ids(*tables: tuple[str, Sequence[Named]]) -> Faults:
    first: dict[str, tuple[str, int]] = {}
    for table, rows in tables:
        for number, row in enumerate(rows, 1):
            earlier = first.setdefault(row.id, (table, number))
            if earlier != (table, number):
                yield f'{table} row {number}, id: "{row.id}" is already used in {earlier[0]} row {earlier[1]}'


def _unknown(field: str, ids: Iterable[str], known: Collection[str], what: str) -> Faults:
    return (f'{field}: "{name}" is not {what}' for name in ids if name not in known)


def _backwards(field: str, first: int, last: int | None) -> Faults:
    if last is not None and last < first:
        yield f"{field}: {last} is before period {first}, in which it starts"


def _out_of_range(field: str, low: int | None, likely: int, high: int | None) -> Faults:
    if low is not None and low > likely:
        yield f"{field}: the low figure {low} is above the likely figure {likely}"
    if high is not None and high < likely:
        yield f"{field}: the high figure {high} is below the likely figure {likely}"


class _Checker:
    """Finds the faults of each row, given what the scenario defines."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.nodes = {node.id: node for node in scenario.nodes}
        self.commodities = {item.id for item in scenario.commodities}
        self.classes = {item.id for item in scenario.casualty_classes}
        self.items = self.commodities | self.classes
        self.types = {kind.id for kind in scenario.vehicle_types}

    def faults(self) -> Faults:
        scenario = self.scenario
        tables: dict[str, Iterable[Faults]] = {
            "vehicle_types": (
                _unknown("carries", kind.carries, self.items, "a commodity or casualty class")
                for kind in scenario.vehicle_types
            ),
            "nodes": map(self._node, scenario.nodes),
            "arcs": map(self._arc, scenario.arcs),
            "zones": map(self._zone, scenario.zones),
            "fleet": map(self._fleet, scenario.fleet),
            "supplies": map(self._amount, scenario.supplies),
            "demands": map(self._amount, scenario.demands),
            "casualties": map(self._amount, scenario.casualties),
            "vehicle_reports": (self._stop(report.node) for report in scenario.vehicle_reports),
            "corrections": map(self._correction, scenario.corrections),
        }
        for table, rows in tables.items():
            for number, faults in enumerate(rows, 1):
                for fault in faults:
                    yield f"{table} row {number}, {fault}"

    def _node(self, node: Node) -> Faults:
        yield from self._off_the_globe("x and y", (node.point,))
        if node.junction and (node.service_rates or node.rate_changes or node.candidate_site):
            yield "junction: a junction cannot be a hospital or a candidate site"
        for field in RATE_FIELDS:
            if rates := getattr(node, field):
                yield from _unknown(field, rates, self.classes, "a casualty class")
        for change in node.rate_changes:
            yield from _unknown("rate_changes", change.service_rates, self.classes, "a casualty class")
        for item in sorted({*node.low_rates, *node.high_rates, *node.least_rates, *node.most_rates}):
            rate, field = node.service_rates.get(item, 0), f"service_rates, {item}"
            yield from _out_of_range(field, node.low_rates.get(item), rate, node.high_rates.get(item))
            if node.least_rates.get(item, 0) > rate:
                yield f"least_rates, {item}: the place cannot keep more than its service rate of {rate}"
            if node.most_rates.get(item, rate) < rate:
                yield f"most_rates, {item}: is below the service rate of {rate} that the place has"

    def _arc(self, arc: Arc) -> Faults:
        for field, end in (("from", arc.source), ("to", arc.target)):
            if end not in self.nodes:
                yield f'{field}: "{end}" is not a node'
        if isinstance(arc.minutes, dict):
            yield from _unknown("minutes", arc.minutes, self.types, "a vehicle type")
        if arc.bends:
            yield from self._off_the_globe("bends", arc.bends)
        for restriction in arc.restrictions:
            yield from _backwards(
                "restrictions, last_period", restriction.first_period, restriction.last_period
            )

    def _zone(self, zone: Zone) -> Faults:
        yield from self._off_the_globe("outline", zone.outline)
        yield from _backwards("last_period", zone.first_period, zone.last_period)

    def _fleet(self, row: FleetRow) -> Faults:
        yield from self._stop(row.node)
        yield from _unknown("vehicle_type", (row.vehicle_type,), self.types, "a vehicle type")
        yield from _backwards("last_period", row.period, row.last_period)

    def _amount(self, row: Goods | Casualties) -> Faults:
        yield from self._stop(row.node)
        if isinstance(row, Goods):
            yield from _unknown("commodity", (row.item,), self.commodities, "a commodity")
        else:
            yield from _unknown("class", (row.item,), self.classes, "a casualty class")
        yield from _out_of_range("low and high", row.low, row.amount, row.high)

    def _correction(self, row: Correction) -> Faults:
        yield from self._stop(row.node)
        if row.ledger == "need":
            yield from _unknown("item", (row.item,), self.commodities, "a commodity")
        else:
            yield from _unknown("item", (row.item,), self.items, "a commodity or casualty class")

    def _stop(self, name: str) -> Faults:
        if name not in self.nodes:
            yield f'node: "{name}" is not a node'
        elif self.nodes[name].junction:
            yield f'node: "{name}" is a junction, where nothing stops or waits'

    def _off_the_globe(self, field: str, points: Iterable[Point]) -> Faults:
        if self.scenario.coordinates == "lonlat":
            for x, y in points:
                if abs(x) > 180 or abs(y) > 90:
                    yield f"{field}: ({x:g}, {y:g}) is not a longitude and a latitude"
                    return
