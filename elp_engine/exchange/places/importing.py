"""Adds a table's places to a scenario, or brings those that it has up to date."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from elp_engine import limits
from elp_engine.cells.words import name_key
from elp_engine.errors import InputError
from elp_engine.exchange.places.amounts import add_figures
from elp_engine.exchange.places.entries import (
    POSITION_MEANINGS,
    Entry,
    count_positions,
    is_located,
    read_entries,
)
from elp_engine.exchange.places.matching import SAME_SPOT_KM, Gazetteer, district_note
from elp_engine.exchange.recipes.recipe import Recipe
from elp_engine.exchange.report import Progress, Question, Report, counted, watched
from elp_engine.exchange.roads.attaching import attach_places, detached, known_roads
from elp_engine.exchange.roads.estimates import link_by_estimates
from elp_engine.exchange.sources.table import Table, listed
from elp_engine.records import Point
from elp_engine.scenario import Node, Scenario
from elp_engine.scenario.edits import fresh_id, fresh_ids

_UNNAMED = {"depot": "Depot", "affected": "Affected area", "hospital": "Hospital", None: "Place"}
_SLACK = 4
"""Not every position makes a place, so a file is refused unread only at this many times the limit."""


def add_places(
    scenario: Scenario, table: Table, recipe: Recipe, report: Report, progress: Progress
) -> Scenario:
    _check_columns(scenario, table, recipe)
    if not (recipe.area or recipe.by_district or recipe.kinds is not None):
        _check_count(count_positions(table, recipe) // _SLACK)
    entries, scenario = read_entries(table, recipe, scenario, report, progress)
    register = _Register(scenario, table, recipe, report)
    for entry in watched(entries, "Matching the places", progress):
        register.enter(entry)
    matches = register.settled()
    if not matches:
        located = is_located(table, recipe)
        raise report.refusal(
            "has no row with a usable position" if located else "matches none of the scenario's places"
        )
    places = register.gazetteer.places
    updated = len({place for _, place in matches} - set(register.added))
    rows_left = sum(len(entry.rows) for entry in entries) - sum(len(entry.rows) for entry, _ in matches)
    report.summary.append(
        f"{counted(len(register.added), 'place')} added, {updated:,} updated"
        + (f", {counted(rows_left, 'row')} left out" if rows_left else "")
    )
    nodes = (
        *(places.get(node.id, node) for node in scenario.nodes),
        *(places[new] for new in register.added),
    )
    scenario = add_figures(replace(scenario, nodes=nodes), table, recipe, matches, report, progress)
    return _linked(scenario, set(register.added), register.moved, recipe, report, progress)


def _check_count(places: int) -> None:
    if places > limits.STOPS:
        raise Question(
            "area", f"would pass the limit of {limits.STOPS:,} places; choose an area, or sum by district"
        )


def _check_columns(scenario: Scenario, table: Table, recipe: Recipe) -> None:
    columns = f"its columns are {listed(table.columns)}"
    if recipe.by_district and "district" not in recipe.columns:
        raise InputError(f"cannot be summed by district until a column is named as the district; {columns}")
    if is_located(table, recipe):
        return
    if not scenario.stops:
        raise InputError(
            "has no latitude and longitude columns, and the scenario has no places yet to match its rows to; "
            f"name those columns, or import a file that has the places' positions first; {columns}"
        )
    if not (recipe.by_district or recipe.columns.keys() & {"name", "code"}):
        raise InputError(f"has no coordinates, and no name or code to match its rows by; {columns}")
    if not (recipe.figures or recipe.columns.keys() & {"contact", "notes"}):
        raise InputError(
            f"has no coordinates, and no column is chosen as a need, stock or other figure; {columns}"
        )


def _linked(
    scenario: Scenario, added: set[str], moved: set[str], recipe: Recipe, report: Report, progress: Progress
) -> Scenario:
    if not (added or moved):
        return scenario
    if not known_roads(scenario):
        return scenario if recipe.detour is None else link_by_estimates(scenario, recipe.detour, report)
    scenario = detached(scenario, moved)
    loose = (added | moved).difference(end for arc in scenario.arcs for end in (arc.source, arc.target))
    return attach_places(scenario, [stop for stop in scenario.stops if stop.id in loose], report, progress)


class _Register:
    """Gives each row its place."""

    def __init__(self, scenario: Scenario, table: Table, recipe: Recipe, report: Report) -> None:
        self.table, self.recipe, self.report = table, recipe, report
        self.gazetteer = Gazetteer(scenario)
        self.ids = {node.id for node in scenario.nodes}
        self.claims: dict[str, list[Entry]] = defaultdict(list)
        self.added: list[str] = []
        self.moved: set[str] = set()

    def enter(self, entry: Entry) -> None:
        found: Node | str
        if entry.point:
            known = self.gazetteer.at(entry, entry.point, self.claims)
            found = self._moved(known, entry, entry.point) if known else self._new(entry, entry.point)
        else:
            alias = self.recipe.aliases.get(entry.label, "")
            found = self.gazetteer.places.get(alias) or self.gazetteer.joined(entry)
            if is_located(self.table, self.recipe):
                found = self._without_position(entry, found)
        if isinstance(found, Node):
            self.claims[found.id].append(entry)
        else:
            more = f" with {counted(len(entry.rows) - 1, 'more row')}" if len(entry.rows) > 1 else ""
            self.report.warn(f"left out{more}: {found}", self._where(entry), entry.label)

    def settled(self) -> list[tuple[Entry, str]]:
        """Each row with its place's id. Namesakes from different districts cannot all be the one place."""
        matches = []
        for place, entries in self.claims.items():
            node = self.gazetteer.places[place]
            if len({(name_key(entry.district), entry.code) for entry in entries if not entry.point}) > 1:
                sure = [entry for entry in entries if entry.point or (entry.code and entry.code == node.code)]
                for entry in (entry for entry in entries if entry not in sure):
                    why = f'rows of different districts or codes are called "{entry.label}"'
                    self.report.warn(f"left out: {why}, and any could be the scenario's", self._where(entry))
                entries = sure
            long_form = self.recipe.columns.keys() & {"item", "period", "call_sign", "plate"}
            for entry in () if long_form else entries[1:]:
                first = self.table.row_numbers[entries[0].rows[0]]
                self.report.warn(
                    f'is "{node.label}" again, as in row {first}: the figures are added up',
                    self._where(entry),
                )
            for entry in entries:
                node = _described(node, entry)
            self.gazetteer.put(node)
            matches += [(entry, place) for entry in entries]
        return matches

    def _without_position(self, entry: Entry, found: Node | str) -> Node | str:
        columns = [self.recipe.columns.get(meaning) for meaning in POSITION_MEANINGS]
        cells = (
            f'"{self.table.columns[column][entry.rows[0]] or ""}" in "{column}"'
            for column in columns
            if column
        )
        why = f"it has no usable position ({', '.join(cells)[:200] or 'no point or area'})"
        if isinstance(found, Node) and found.id not in self.added:
            self.report.warn(f'{why}, so "{found.label}" stays where it is', self._where(entry))
            return found
        return f'"{entry.label}": {why}' if entry.label else why

    def _new(self, entry: Entry, point: Point) -> Node:
        _check_count(len(self.gazetteer.places) + 1)
        if namesakes := [p for p in self.gazetteer.named(entry.name) if p.id not in self.claims]:
            km = self.gazetteer.km_between(namesakes[0], point)
            self.report.warn(
                f'added as a new place: the other "{entry.label}" is {km:,.1f} km away', self._where(entry)
            )
        new = (
            fresh_id(entry.label, self.ids)
            if entry.label
            else next(fresh_ids(_UNNAMED[entry.role], self.ids))
        )
        name = entry.name if entry.name != new else ""
        place = Node(id=new, name=name, code=entry.code, x=point[0], y=point[1])
        self.ids.add(new)
        self.added.append(new)
        self.gazetteer.put(place)
        return place

    def _moved(self, place: Node, entry: Entry, point: Point) -> Node:
        km = self.gazetteer.km_between(place, point)
        if not entry.label and place.id not in self.claims:
            self.report.tell(
                f'is on the spot of "{place.label}", and is taken as that place', self._where(entry)
            )
        if km > SAME_SPOT_KM and not self.recipe.by_district:
            self.report.warn(f'"{place.label}" is moved by {km:,.2f} km', self._where(entry))
            self.moved.add(place.id)
            place = replace(place, x=point[0], y=point[1])
        if entry.name and name_key(entry.name) != name_key(place.label):
            self.report.warn(f'"{place.label}" is renamed "{entry.label}"', self._where(entry))
            place = replace(place, name=entry.name)
        self.gazetteer.put(place)
        return place

    def _where(self, entry: Entry) -> str:
        return self.table.where(entry.rows[0])


def _described(place: Node, entry: Entry) -> Node:
    """With what the row says of it. Notes are added to, since the user may have written some."""
    lines: Sequence[str] = place.notes.splitlines()
    if entry.district and not place.notes.startswith(district_note("")):
        lines = [district_note(entry.district), *lines]
    if entry.notes and entry.notes not in place.notes:
        lines = [*lines, entry.notes]
    return replace(
        place,
        code=place.code or entry.code,
        contact=entry.contact or place.contact,
        notes="\n".join(lines)[:50_000] if list(lines) != place.notes.splitlines() else place.notes,
        roles=(*place.roles, entry.role) if entry.role and entry.role not in place.roles else place.roles,
    )
