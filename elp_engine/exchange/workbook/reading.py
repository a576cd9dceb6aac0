"""Reads a scenario back from its workbook, with messages that name the sheet, the row and the column."""

import json
import re
from collections.abc import Iterable, Sequence
from typing import Any

from elp_engine.cells.numbers import read_number
from elp_engine.cells.words import Cell, fold, text_of
from elp_engine.errors import InputError
from elp_engine.exchange.report import Progress, Report, watched
from elp_engine.exchange.sources.grid import Row
from elp_engine.exchange.sources.spreadsheet import read_grids
from elp_engine.exchange.workbook import layout
from elp_engine.exchange.workbook.layout import Column
from elp_engine.jsonfile import Json
from elp_engine.scenario import Scenario
from elp_engine.scenario.file import scenario_from_fields

_FLAGS = {
    **dict.fromkeys(("yes", "y", "true", "1", "x", "evet", "oui", "si"), True),
    **dict.fromkeys(("no", "n", "false", "0", "hayir", "non"), False),
}


def read_workbook(content: bytes, report: Report, progress: Progress) -> Scenario:
    reader = _Reader(report)
    tables = {fold(table): table for table in layout.tables()}
    fields: Json = {}
    for title, grid in read_grids(content, progress).items():
        if fold(title) == fold(layout.SETTINGS):
            fields |= reader.settings(title, grid)
        elif table := tables.get(fold(title)):
            fields[table] = reader.table(table, title, grid, progress)
        elif grid and title != layout.NOTES and not title.startswith(layout.PLAN_PREFIX):
            report.warn("is not part of a scenario, and is not read", f'sheet "{title}"')
    if reader.faults:
        raise InputError(reader.faults)
    try:
        return scenario_from_fields(fields)
    except InputError as error:
        raise InputError(map(reader.in_sheet_terms, error.faults)) from None


class _Reader:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.faults: list[str] = []
        self.origins: dict[str, tuple[str, list[int]]] = {}
        """Each table's sheet, and the row of the sheet that each of its records came from."""

    def settings(self, title: str, grid: Sequence[Row]) -> Json:
        columns = {fold(column.name): column for column in layout.settings()}
        pairs = [
            (str(cells[0] or ""), cells[1]) for _, cells in grid if len(cells) > 1 and cells[0] != "setting"
        ]
        fields: Json = {}
        for name, value in self._record(pairs, columns, f'sheet "{title}"', "setting").items():
            outer, _, inner = name.partition(".")
            (fields.setdefault(outer, {}) if inner else fields)[inner or outer] = value
        return fields

    def table(self, table: str, title: str, grid: Sequence[Row], progress: Progress) -> list[Json]:
        columns = {fold(column.name): column for column in layout.tables()[table]}
        start = next(
            (at for at, (_, cells) in enumerate(grid) if any(fold(text_of(c)) in columns for c in cells)), 0
        )
        for number, _ in grid[:start]:
            self.report.tell("skipped as a title", f'sheet "{title}", row {number}')
        headers = ["" if cell is None else str(cell) for cell in grid[start][1]] if grid else []
        needed_lists = [c.name for c in columns.values() if c.required and c.form == "words"]
        records: list[Json] = []
        numbers = []
        for number, cells in watched(grid[start + 1 :], f"Reading {title}", progress):
            if any(map(text_of, cells)):
                pairs = zip([*headers, *[""] * (len(cells) - len(headers))], cells, strict=False)
                record = self._record(pairs, columns, f'sheet "{title}", row {number}', "column")
                records.append({name: [] for name in needed_lists} | record)
                numbers.append(number)
        self.origins[table] = title, numbers
        return records

    def _record(
        self, pairs: Iterable[tuple[str, Cell]], columns: dict[str, Column], where: str, noun: str
    ) -> Json:
        cells: dict[str, Cell] = {}
        for header, cell in pairs:
            if cell is not None and layout.KEY_MARK not in header and (more := layout.MORE.fullmatch(header)):
                cells[more[1]] = f"{cells.get(more[1], '')}{cell}"
            elif cell is not None:
                if header in cells and header:
                    self.faults.append(f'{where}, {noun} "{header}": is given twice')
                cells[header] = cell
        record: Json = {}
        for header, cell in cells.items():
            name, keyed, key = header.partition(layout.KEY_MARK)
            column = columns.get(fold(name))
            if column is None:
                self.report.warn(
                    "is not known, and is not read", f'{where.partition(", row")[0]}, {noun} "{header}"'
                )
                continue
            try:
                if not keyed:
                    record[column.name] = _value(column, cell)
                elif isinstance(inner := record.setdefault(column.name, {}), dict):
                    inner[key] = _number(cell)
                else:
                    raise ValueError(f'cannot be given as well as "{name}"')
            except ValueError as error:
                self.faults.append(f'{where}, {noun} "{header}": {error}')
        return record

    def in_sheet_terms(self, fault: str) -> str:
        def place(found: re.Match[str]) -> str:
            title, numbers = self.origins.get(found[1], ("", []))
            number = int(found[2])
            return f'sheet "{title}", row {numbers[number - 1]}' if 0 < number <= len(numbers) else found[0]

        said = re.sub(r"\b(\w+) row (\d{1,9})", place, fault).replace(", without quotes", "")
        return said if said.startswith("sheet") else f'sheet "{layout.SETTINGS}", {said}'


def _value(column: Column, cell: Cell) -> Any:
    text = cell if isinstance(cell, str) else text_of(cell)
    if column.form == "text":
        return text
    if column.form == "time":
        if not isinstance(cell, str):
            raise ValueError(f"{text} is not a date and time, such as 2030-02-06 08:00")
        return text.strip()
    if column.form == "flag":
        if fold(text) not in _FLAGS:
            raise ValueError(f'"{text[:40]}" is not yes or no')
        return _FLAGS[fold(text)]
    if column.form in ("json", "mapping") or text.startswith("[" if column.form == "words" else "{"):
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            raise ValueError(f'"{text[:40]}" is not a list in [ ] or an object in {{ }}') from None
    if column.form == "words":
        return [word.strip() for word in re.split("[,;]", text) if word.strip()]
    return _number(cell)


def _number(cell: Cell) -> float:
    with_point, with_comma = read_number(cell, "."), read_number(cell, ",")
    if with_point is None:
        raise ValueError(f'"{text_of(cell)[:40]}" is not a number')
    if with_point != with_comma:
        raise ValueError(
            f'"{cell}" is text that may mean {with_point:g} or {with_comma:g}; enter it as a number'
        )
    return with_point
