"""The small tables of one place."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import count
from typing import Any, NamedTuple

from elp_desktop.panels import row_fields
from elp_desktop.panels.fields import TEXT, Field, field
from elp_desktop.panels.kinds import Number, Time
from elp_desktop.panels.network_fields import with_rate
from elp_desktop.panels.tables.grid import Grid
from elp_engine.errors import InputError
from elp_engine.scenario import RateChange, Scenario
from elp_engine.scenario.edits import delete_rows, with_rows

_MOST_OFFERED = 12
_RATE_TABLES = {
    "service_rates": (
        "Per period",
        "How many it can treat in one period. A new figure replaces Low and High.",
    ),
    "low_rates": ("Low", "The fewest it may manage, if that is uncertain."),
    "high_rates": ("High", "The most it may manage, if that is uncertain."),
    "least_rates": ("Keeps", "What it keeps when capacity is moved to field hospitals."),
    "most_rates": ("At most", "The most it can take when capacity is moved. Leave this empty for no limit."),
}
_ONLY_WHEN_MOVED = ("least_rates", "most_rates")


def rows_at(scenario: Scenario, table: str, place: str) -> Grid:
    """The place's rows, and an empty one to type into for each thing of which it has none."""
    columns, stored = row_fields.row_fields(scenario, table), getattr(scenario, table)
    subject_of = columns[0].get
    subjects = [each.id for each in row_fields.catalogue_of(scenario, table)]
    lines: list[tuple[int | None, Any]] = [(at, row) for at, row in enumerate(stored) if row.node == place]
    used = {subject_of(row) for _, row in lines}
    offered = [each for each in subjects if each not in used][:_MOST_OFFERED]
    lines += [(None, row_fields.empty_row(table, place, each, scenario.now)) for each in offered]
    lines.sort(key=lambda line: subjects.index(subject_of(line[1])))

    def write(changed: Mapping[int, Any]) -> Scenario:
        ends, placed = count(len(stored)), {}
        for at, row in changed.items():
            position, old = lines[at] if at < len(lines) else (None, None)
            if row != old:
                placed[next(ends) if position is None else position] = row
        return with_rows(scenario, table, placed)

    def delete(chosen: Collection[int]) -> Scenario:
        return delete_rows(
            scenario, table, [position for at in chosen if (position := lines[at][0]) is not None]
        )

    def new_rows() -> Iterator[Any]:
        if not subjects:
            raise InputError(row_fields.nothing_to_choose(table))
        last = max(
            (line for line in lines if line[0] is not None), key=lambda line: line[0] or 0, default=lines[0]
        )[1]
        later = scenario.now if table == "fleet" else max(scenario.now, last.period + 1)
        while True:
            yield row_fields.empty_row(table, place, subject_of(last), later)

    return Grid(columns, [row for _, row in lines], write, delete, new_rows, needed=1)


class _ClassRates(NamedTuple):
    item: str
    rates: dict[str, int | None]


def rates_at(scenario: Scenario, position: int) -> Grid:
    """A line for each casualty class."""
    node, names = scenario.nodes[position], {item.id: item.label for item in scenario.casualty_classes}

    def put(row: _ClassRates, rate: int | None, table: str) -> _ClassRates:
        with_rate(node, rate, table, row.item)  # refuses a bad figure while its column is still known
        confirmed = {"low_rates": None, "high_rates": None} if table == "service_rates" else {}
        return row._replace(rates=row.rates | confirmed | {table: rate})

    def write(changed: Mapping[int, _ClassRates]) -> Scenario:
        edited = node
        for row in changed.values():
            for table, rate in row.rates.items():
                edited = with_rate(edited, rate, table, row.item)
        return with_rows(scenario, "nodes", {position: edited})

    columns = [
        Field(
            title,
            Number(whole=True, blank=None),
            partial(lambda name, row: row.rates[name], table),
            partial(put, table=table),
            tip,
        )
        for table, (title, tip) in _RATE_TABLES.items()
        if table not in _ONLY_WHEN_MOVED or scenario.reallocate_service or getattr(node, table)
    ]
    rows = [
        _ClassRates(item, {table: getattr(node, table).get(item) for table in _RATE_TABLES}) for item in names
    ]
    return Grid([Field("Class", TEXT, lambda row: names[row.item]), *columns], rows, write)


def rate_changes_at(scenario: Scenario, position: int) -> Grid:
    node = scenario.nodes[position]
    changes = node.rate_changes

    def stored(kept: list[RateChange]) -> Scenario:
        return with_rows(scenario, "nodes", {position: replace(node, rate_changes=tuple(kept))})

    def put(change: RateChange, rate: int, item: str) -> RateChange:
        return replace(change, service_rates=change.service_rates | {item: rate})

    def new_rows() -> Iterator[RateChange]:
        first = max([scenario.now, 2, *(change.period + 1 for change in changes)])
        rates = changes[-1].service_rates if changes else node.service_rates
        return (RateChange(period=each, service_rates=rates) for each in count(first))

    rates = [
        Field(
            item.label,
            Number(whole=True),
            partial(lambda name, change: change.service_rates.get(name, 0), item.id),
            partial(put, item=item.id),
        )
        for item in scenario.casualty_classes
    ]
    return Grid(
        [
            field(
                "Changes at",
                "period",
                Time(scenario.horizon),
                "From then on it treats exactly these numbers.",
            ),
            *rates,
        ],
        changes,
        lambda changed: stored(list((dict(enumerate(changes)) | dict(changed)).values())),
        lambda chosen: stored([change for at, change in enumerate(changes) if at not in chosen]),
        new_rows,
    )
