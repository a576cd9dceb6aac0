"""A scenario as sheets."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from elp_engine.cells.words import Cell
from elp_engine.exchange.spreadsheets import CELL_LETTERS, Sheet
from elp_engine.exchange.workbook import layout
from elp_engine.exchange.workbook.guide import notes_sheet
from elp_engine.exchange.workbook.layout import Column
from elp_engine.jsonfile import Json
from elp_engine.scenario import Scenario
from elp_engine.scenario.file import scenario_to_fields

# A control character is written as seven letters.
_PIECE = CELL_LETTERS // 7


def scenario_sheets(scenario: Scenario) -> Iterator[Sheet]:
    fields = scenario_to_fields(scenario)
    yield notes_sheet()
    rows: list[Sequence[Cell]] = []
    for column in layout.settings():
        outer, _, inner = column.name.partition(".")
        value = fields[outer].get(inner) if inner else fields.get(outer)
        rows += list(_cells(column, value).items()) or [(column.name, None)]
    yield Sheet(layout.SETTINGS, ("setting", "value"), rows)
    for table, columns in layout.tables().items():
        offered = {"service_rates": [item.id for item in scenario.casualty_classes]}
        yield _sheet(layout.sheet_title(table), columns, fields.get(table, ()), offered)


def _sheet(
    title: str, columns: Sequence[Column], records: Sequence[Json], offered: dict[str, list[str]]
) -> Sheet:
    """`offered` are the keys of a mapping that get a column even when no row has them."""
    headers = {
        column.name: dict.fromkeys(
            [column.name + layout.KEY_MARK + key for key in offered.get(column.name, ())]
            if column.form == "mapping"
            else [column.name]
        )
        for column in columns
    }
    by_name = {column.name: column for column in columns}
    rows = []
    for record in records:
        row: dict[str, Cell] = {}
        for name, value in record.items():
            cells = _cells(by_name[name], value)
            headers[name].update(dict.fromkeys(cells))
            row.update(cells)
        rows.append(row)
    order = [header for own in headers.values() for header in own]
    texts = frozenset(order.index(column.name) for column in columns if column.form in ("text", "words"))
    return Sheet(title, order, [[row.get(header) for header in order] for row in rows], texts)


def _cells(column: Column, value: Any) -> dict[str, Cell]:
    if value is None or value == "":
        return {}
    if isinstance(value, dict) and value and column.form != "json":
        return {column.name + layout.KEY_MARK + key: inner for key, inner in value.items()}
    if isinstance(value, bool):
        return {column.name: "yes" if value else "no"}
    if isinstance(value, int | float):
        return {column.name: value}
    if column.form == "words" and all(word == word.strip() and not set(word) & set(",;[") for word in value):
        value = ", ".join(value) or value
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    size = CELL_LETTERS if text.isascii() and text.isprintable() and "_x" not in text else _PIECE
    return {
        f"{column.name} (continued {start // size})" if start else column.name: text[start : start + size]
        for start in range(0, len(text), size)
    }
