"""CSV and other delimited text."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from itertools import islice

from elp_engine.cells.words import text_of
from elp_engine.errors import InputError
from elp_engine.exchange.report import Note, Progress
from elp_engine.exchange.sources.decoding import decode
from elp_engine.exchange.sources.grid import Row, table_of
from elp_engine.exchange.sources.table import Table, check_size

_DELIMITERS = "\t;|,"
_SAMPLE_ROWS = 60
_OPEN_QUOTE = "a quotation mark may not be closed: one cell holds several rows"
_EXCELS_HINT = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)


def read_delimited(content: bytes, encoding: str, header_row: int | None, progress: Progress) -> Table:
    text, notes = decode(content, encoding)
    text = text.rstrip("\x1a\0")
    if "\0" in text:
        raise InputError("is not a table, a map or any other kind of file that can be imported")
    hint = _EXCELS_HINT.match(text)
    delimiter = hint[1] if hint and hint[1] in _DELIMITERS else _find_delimiter(text)
    check_size(max(text.count("\n"), text.count("\r") // 2) - _SAMPLE_ROWS, text.count(delimiter))
    stream = io.StringIO(re.sub(r"\r+\n", "\n", text), newline=None)
    grid: list[Row] = []
    number = cells_read = 0
    try:
        for number, cells in enumerate(csv.reader(stream, delimiter=delimiter, skipinitialspace=True), 1):
            cells_read += len(cells)
            check_size(number, cells_read)
            if number % 2_000 == 0:
                progress("Reading the table", stream.tell() / len(text))
            if any(cell.count("\n") > 1 and cell.count(delimiter) > 2 * cell.count("\n") for cell in cells):
                notes += (Note(_OPEN_QUOTE, f"row {number}", warning=True),)
            if not (hint and number == 1):
                grid.append((number, cells))
    except csv.Error:
        raise InputError(
            f"row {number + 1}: has a cell that is too long, or a quotation mark left open"
        ) from None
    table = table_of("", grid, header_row, notes)
    _refuse_overflow(table, grid, delimiter)
    return table


def _find_delimiter(text: str) -> str:
    """The one that cuts the most rows into equally many cells. Decimal commas do not cut the header."""

    def merit(delimiter: str) -> int:
        widths: Counter[int] = Counter()
        with suppress(csv.Error):
            rows = csv.reader(io.StringIO(text[:2_000_000], newline=None), delimiter=delimiter)
            widths.update(len(cells) for cells in islice(filter(any, rows), _SAMPLE_ROWS) if len(cells) > 1)
        return widths.total() + max(widths.values(), default=0)

    merits = {delimiter: merit(delimiter) for delimiter in _DELIMITERS}
    return next(delimiter for delimiter in _DELIMITERS if merits[delimiter] >= 0.75 * max(merits.values()))


def _refuse_overflow(table: Table, grid: list[Row], delimiter: str) -> None:
    """A row longer than its header has a delimiter in a cell, so that its later cells have shifted."""
    first = table.row_numbers[0] if len(table) else 0
    if width := max((len(cells) for number, cells in grid if number < first and any(cells)), default=0):
        for number, cells in grid:
            if number >= first and any(map(text_of, cells[width:])):
                raise InputError(
                    f"row {number}: has {len(cells)} cells under a header of {width}; "
                    f"put a name or number that holds {delimiter!r} in quotation marks"
                )
