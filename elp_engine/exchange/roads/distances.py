"""Tables of travel times or distances between places, as a list of pairs or as a matrix."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from elp_engine import limits
from elp_engine.cells.words import is_total, name_key, text_of
from elp_engine.errors import InputError
from elp_engine.exchange.places.matching import Gazetteer
from elp_engine.exchange.projection import has_map
from elp_engine.exchange.recipes.recipe import Recipe, Unit
from elp_engine.exchange.report import Progress, Question, Report, counted, watched
from elp_engine.exchange.roads.estimates import without_estimates
from elp_engine.exchange.roads.sketch import sketch_places
from elp_engine.exchange.roads.tags import direction, duration_minutes, speed_kmh
from elp_engine.exchange.sources.table import Table, distinct, listed
from elp_engine.scenario import Arc, Scenario

Costs = list[float | None]

COSTS: dict[Unit, float] = {"minutes": 1, "hours": 60, "km": 1, "metres": 0.001, "miles": 1.609344}
"""The minutes or km in one of each unit."""

_TIMES = ("minutes", "hours")


class _Link(NamedTuple):
    where: str
    source: str
    target: str
    minutes: float | None
    km: float | None
    one_way: bool = False
    name: str = ""
    speed_kmh: float | None = None


def matrix_labels(table: Table) -> str | None:
    """The column whose cells are also the table's headers, if it is a matrix."""
    headers = {name_key(header) for header in table.columns}
    for header in (*list(table.columns)[:3], *list(table.columns)[-1:]):
        labels = {name_key(text) for text in table.texts(header)[:3_000]} - {name_key(header)}
        if len(labels & headers) >= max(2, 0.6 * (len(headers) - 2)):
            return header
    return None


def stated_costs(table: Table, recipe: Recipe, report: Report) -> tuple[Costs, Costs]:
    """Each row's minutes and km, where its columns give them."""
    minutes: Costs = [None] * len(table)
    km = minutes
    for unit in reversed(COSTS):
        if column := recipe.columns.get(unit):
            values = _costs(table, column, unit, recipe, report)
            minutes, km = (values, km) if unit in _TIMES else (minutes, values)
    return minutes, km


def add_distances(
    scenario: Scenario, table: Table, recipe: Recipe, report: Report, progress: Progress
) -> Scenario:
    links = list(
        _matrix_links(table, recipe, report, progress)
        if "to" not in recipe.columns
        else _listed_links(table, recipe, report)
    )
    if links and not has_map(scenario):
        # At 60 km/h a minute is a kilometre, which is near enough for a sketch.
        places = sketch_places([(link.source, link.target, link.km or link.minutes or 0) for link in links])
        scenario = replace(scenario, coordinates="plane", nodes=tuple(places))
        report.summary.append(f"{counted(len(places), 'place')} added")
        report.warn("gives no coordinates, so the map is a sketch; for a true map, import the places first")
    arcs = _arcs(_between_places(links, scenario, recipe.aliases, report, progress), report)
    if not arcs:
        raise report.refusal("links no two places of the scenario; import the places first")
    pairs = {frozenset((arc.source, arc.target)) for arc in arcs}
    scenario = without_estimates(scenario, report, among=set().union(*pairs))
    earlier = [
        arc for arc in scenario.arcs if frozenset((arc.source, arc.target)) in pairs and _is_from_a_table(arc)
    ]
    damaged = {frozenset((arc.source, arc.target)): arc for arc in earlier if arc.closed or arc.restrictions}
    arcs = [_with_damage(arc, damaged.get(frozenset((arc.source, arc.target)))) for arc in arcs]
    replaced = set(map(id, earlier))
    report.summary.append(
        f"{counted(len(arcs), 'link')} added" + (f", in place of {len(earlier):,}" if earlier else "")
    )
    return replace(scenario, arcs=(*(arc for arc in scenario.arcs if id(arc) not in replaced), *arcs))


def _is_from_a_table(arc: Arc) -> bool:
    stated = isinstance(arc.minutes, float) or arc.length_km is not None
    return arc.mode == "road" and stated and not arc.bends


def _with_damage(arc: Arc, earlier: Arc | None) -> Arc:
    """A newer time does not open a closed road."""
    if earlier is None:
        return arc
    turned: dict[str, Any] = (
        {"forward": "backward", "backward": "forward"} if earlier.source != arc.source else {}
    )
    rules = tuple(
        replace(rule, direction=turned.get(rule.direction, rule.direction)) for rule in earlier.restrictions
    )
    return replace(arc, closed=earlier.closed, restrictions=rules)


def _costs(table: Table, column: str, unit: Unit, recipe: Recipe, report: Report) -> Costs:
    costs: Costs = []
    for row, value in enumerate(table.numbers(column, recipe.decimal, report)):
        cost = None if value is None else value * COSTS[unit]
        if cost is None and (text := text_of(table.columns[column][row])):
            cost = duration_minutes(text) if unit in _TIMES else None
            if cost is None:
                report.warn(f'"{text[:40]}" is not a number, and is not used', table.where(row, column))
        elif cost is not None and not 0 <= cost <= limits.AMOUNT:
            report.warn(
                f"{value:g} cannot be a time or a distance, and is not used", table.where(row, column)
            )
            cost = None
        costs.append(cost)
    return costs


def _listed_links(table: Table, recipe: Recipe, report: Report) -> Iterator[_Link]:
    if "from" not in recipe.columns or not COSTS.keys() & recipe.columns.keys():
        raise InputError(
            f"needs columns for from, to, and minutes or km; its columns are {listed(table.columns)}"
        )
    minutes, km = stated_costs(table, recipe, report)
    starts, ends, names, one_ways, speeds = (
        table.texts(recipe.columns.get(meaning)) for meaning in ("from", "to", "name", "one_way", "speed")
    )
    for row in range(len(table)):
        way = direction(one_ways[row], {})
        if not (starts[row] and ends[row]) or (minutes[row] is None and km[row] is None):
            report.warn("left out: it needs two places, and a time or a distance", table.where(row))
            continue
        if way is None:
            report.warn(f'"{one_ways[row]}" is not yes or no; the link is taken as two-way', table.where(row))
        start, end = (ends[row], starts[row]) if way == -1 else (starts[row], ends[row])
        speed = speed_kmh(speeds[row], recipe.columns.get("speed", ""))
        yield _Link(table.where(row), start, end, minutes[row], km[row], bool(way), names[row], speed)


def _matrix_links(table: Table, recipe: Recipe, report: Report, progress: Progress) -> Iterator[_Link]:
    if "from" not in recipe.columns:
        raise InputError(
            "has no lines, no columns for from, to, and minutes or km, and is not a matrix of places; "
            f"its columns are {listed(table.columns)}"
        )
    if recipe.matrix is None:
        raise Question("matrix", "is a matrix of places, but does not say whether it holds minutes or km")
    labels = distinct(table.texts(recipe.columns["from"]))  # numbered as their headers are
    headers = list(table.columns)
    at, named = headers.index(recipe.columns["from"]), set(map(name_key, labels))
    targets = [*(header for header in headers[:at] if name_key(header) in named), *headers[at + 1 :]]
    for names, side in ((labels, "row"), (targets, "column")):
        if names and is_total(names[-1]):
            report.tell(f'skipped as a {side} of totals: "{names.pop()}"')
    if len(targets) * len(labels) > 2 * limits.ARCS:  # a pair may be given both ways round
        raise InputError(f"has more than the limit of {limits.ARCS:,} pairs of places")
    for done, target in enumerate(targets):
        progress("Reading the matrix", done / len(targets))
        for row, cost in enumerate(_costs(table, target, recipe.matrix, recipe, report)[: len(labels)]):
            if cost is not None:
                costs = (cost, None) if recipe.matrix in _TIMES else (None, cost)
                yield _Link(table.where(row, target), labels[row], target, *costs)


def _between_places(
    links: Sequence[_Link], scenario: Scenario, aliases: Mapping[str, str], report: Report, progress: Progress
) -> list[_Link]:
    """The links whose two names each fit one place, under those places' ids."""
    places, ids = Gazetteer(scenario), {}
    for link in watched(links, "Finding the places", progress):
        for name in (link.source, link.target):
            if name not in ids:
                chosen = places.places.get(aliases.get(name, ""))
                found = [chosen] if chosen else places.called(name)
                ids[name] = found[0].id if len(found) == 1 else ""
                if not ids[name]:
                    why = f"{len(found)} places are" if found else "no place is"
                    report.warn(
                        f'{why} called "{name[:80]}", so all its links are left out', link.where, name
                    )
    known = (link._replace(source=ids[link.source], target=ids[link.target]) for link in links)
    return [link for link in known if link.source and link.target and link.source != link.target]


def _arcs(links: Sequence[_Link], report: Report) -> list[Arc]:
    """A pair that is given one way round is two-way. Given both ways with other figures, it is two arcs."""
    given: dict[tuple[str, str, str], _Link] = {}
    for link in links:
        first = given.setdefault((link.source, link.target, link.name), link)
        if (first.minutes, first.km) != (link.minutes, link.km):
            report.warn(f"left out: {first.where} already gives this pair", link.where)
    arcs = []
    for (source, target, name), link in given.items():
        back = given.get((target, source, name))
        same = back is not None and (back.minutes, back.km) == (link.minutes, link.km)
        if not (same and target < source):
            one_way = link.one_way if back is None else not same
            arcs.append(
                Arc(
                    source=source,
                    target=target,
                    name=name,
                    minutes=link.minutes,
                    length_km=link.km,
                    speed_kmh=link.speed_kmh,
                    one_way=one_way,
                )
            )
    return arcs
