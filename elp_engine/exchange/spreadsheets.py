"""Writes tables as Excel and CSV, so that text stays text and numbers keep every digit."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from elp_engine.atomic import StrPath, write_atomically
from elp_engine.cells.words import Cell
from elp_engine.errors import SaveError
from elp_engine.exchange.report import Progress, watched

CELL_LETTERS = 32_767
"""The most that Excel keeps in one cell."""

EXCEL_ROWS, _EXCEL_COLUMNS = 2**20, 2**14
_UNSPELLABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-F]{4}[_\x00-\x1f\ufffe\uffff])")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


@dataclass(frozen=True, slots=True)
class Sheet:
    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    text_columns: frozenset[int] = frozenset()
    """Excel leaves what is typed in these as it is, leading zeros included."""
    wrapped: bool = False


def write_excel(sheets: Iterable[Sheet], path: StrPath, progress: Progress) -> None:
    """The workbook is made in memory, so that an export that is killed leaves no draft beside `path`."""
    book, content = Workbook(write_only=True), io.BytesIO()
    try:
        for sheet in sheets:
            if len(sheet.rows) >= EXCEL_ROWS or len(sheet.headers) > _EXCEL_COLUMNS:
                raise SaveError(f'cannot be saved: "{sheet.title}" is too large for a sheet of Excel', path)
            _fill(book.create_sheet(sheet.title), sheet, progress)
        book.save(content)
    except OSError as error:
        reason = f"{error.strerror or error} (in the temporary folder)"
        raise SaveError(f"cannot be saved: {reason}", path) from None
    finally:
        for page in book.worksheets:
            _discard(page)
    progress("Saving", 1)
    write_atomically(path, content.getvalue())


def write_csv(sheet: Sheet, path: StrPath) -> None:
    """In UTF-8 with the mark that Excel looks for. An apostrophe goes before text that it would run."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell for cell in row]
        for row in (sheet.headers, *sheet.rows)
    )
    write_atomically(path, text.getvalue().encode("utf-8-sig"))


def _discard(page: Any) -> None:
    """A page streams to a temporary file. Unless it was saved, that would fill the disk until the exit."""
    with suppress(Exception):
        page.close()
    with suppress(Exception):
        page._writer.cleanup()


def _fill(page: Any, sheet: Sheet, progress: Progress) -> None:
    page.freeze_panes = "A2"
    for place, header in enumerate(sheet.headers):
        longest = max((len(str(row[place] or "")) for row in sheet.rows[:200]), default=0)
        column = page.column_dimensions[get_column_letter(place + 1)]
        column.width = min(max(len(header), longest) + 3, 100 if sheet.wrapped else 45)
        if place in sheet.text_columns:
            column.number_format = "@"
    headers = [_cell(page, header) for header in sheet.headers]
    for cell in headers:
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DDE6F0")
    page.append(headers)
    for row in watched(sheet.rows, f"Writing {sheet.title}", progress):
        cells = [None if value is None else _cell(page, value) for value in row]
        for cell in filter(None, cells) if sheet.wrapped else ():
            cell.alignment = Alignment(wrap_text=True, vertical="top")
        page.append(cells)


def _cell(page: Any, value: str | float) -> Any:
    cell = WriteOnlyCell(page)
    if isinstance(value, str):
        cell.value = _UNSPELLABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", value)
        cell.data_type = "s"  # or "=1+1" would be a formula, and "#N/A" an error
        if value.startswith(_FORMULA_STARTS):
            cell.quotePrefix = True
    else:
        cell.value = repr(value).removesuffix(".0")  # openpyxl would keep 16 digits, and a float can need 17
        cell.data_type = "n"
    return cell
