"""A table of one scenario: its rows and columns, and how a change to them becomes another scenario."""

import csv
import io
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from elp_desktop.panels.fields import Field
from elp_engine.errors import InputError
from elp_engine.scenario import Scenario

Block = list[list[str]]

_MOST_FAULTS = 50


@dataclass(frozen=True, slots=True)
class Grid:
    columns: Sequence[Field]
    rows: Sequence[Any]
    write: Callable[[Mapping[int, Any]], Scenario]
    """Takes rows by position. Those past the end are new."""
    delete: Callable[[Collection[int]], Scenario] | None = None
    new_rows: Callable[[], Iterator[Any]] | None = None
    needed: int = 0
    """A new row that is pasted has to fill this many of the first columns, since they cannot be guessed."""

    def pasted(self, block: Block, rows: Sequence[int], columns: Sequence[int]) -> Scenario:
        """Put the block's lines into `rows`, and the rest into new ones. One bad cell refuses them all."""
        titles = [self.columns[column].title for column in columns]
        if len(block) > 1 and [cell.strip() for cell in block[0]] == titles[: len(block[0])]:
            block = block[1:]
        width = max(map(len, block))
        if width > len(columns):
            raise InputError(f"You copied {width} columns, and only {len(columns)} fit from here.")
        new_rows = self._new_rows(len(block) - len(rows), columns[:width])
        block = [line + [""] * (width - len(line)) for line in block]
        fields = [
            replace(self.columns[column], kind=self.columns[column].kind.for_column(cells))
            for column, cells in zip(columns, zip(*block, strict=True), strict=False)
        ]
        changed, faults = {}, []
        for number, line in enumerate(block):
            position = rows[number] if number < len(rows) else len(self.rows) + number - len(rows)
            record = self.rows[position] if number < len(rows) else next(new_rows)
            for field, text in zip(fields, line, strict=True):
                try:
                    record = field.entered(record, text)
                except InputError as error:
                    faults.append(f"Line {number + 1}, {error}" if len(block) > 1 else str(error))
            if len(faults) >= _MOST_FAULTS:
                break
            changed[position] = record
        if faults:
            raise InputError(faults + ["Nothing was changed."] * (len(block) > 1))
        return self.write(changed)

    def _new_rows(self, count: int, columns: Sequence[int]) -> Iterator[Any]:
        if count <= 0:
            return iter(())
        if self.new_rows is None:
            raise InputError("You copied more lines than fit from here, and this table takes no new rows.")
        if missing := [self.columns[column].title for column in range(self.needed) if column not in columns]:
            raise InputError(f"More lines were copied than fit. A new row also needs: {', '.join(missing)}.")
        return self.new_rows()


def read_block(text: str) -> Block:
    """Cells as a spreadsheet copies them: tabs between, and quotes around one that holds a line break."""
    text = text.removeprefix("\ufeff")
    try:
        lines = list(csv.reader(io.StringIO(text, newline=""), "excel-tab", strict=True))
    except csv.Error:  # a quote that is part of a name
        lines = [line.split("\t") for line in text.splitlines()]
    while len(lines) > 1 and not any(lines[-1]):
        lines.pop()
    return [[_unguarded(cell) for cell in line] or [""] for line in lines] or [[""]]


def write_block(block: Block) -> str:
    text = io.StringIO()
    csv.writer(text, "excel-tab", lineterminator="\n").writerows(block)
    return text.getvalue()


def guarded(text: str) -> str:
    """Text that a spreadsheet would take for a formula, with the apostrophe that keeps it text."""
    return f"'{text}" if text.lstrip("'").startswith(("=", "+", "-", "@")) else text


def _unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and guarded(text) != text else text
