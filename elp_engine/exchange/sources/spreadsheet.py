"""Excel workbooks."""

import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing
from datetime import date, datetime, time, timedelta
from typing import IO, Any

import openpyxl
import xlrd
import xlrd.compdoc

from elp_engine.cells.words import Cell
from elp_engine.errors import InputError
from elp_engine.exchange.report import Progress
from elp_engine.exchange.sources.grid import Row
from elp_engine.exchange.sources.table import check_size
from elp_engine.exchange.sources.unpacking import open_archive, reading, refuse_entities
from elp_engine.exchange.spreadsheets import EXCEL_ROWS

# openpyxl lets through whatever a damaged part happens to cause.
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, SyntaxError, NotImplementedError),
    *(LookupError, ValueError, TypeError, AttributeError, ArithmeticError, RecursionError),
)
_ESCAPED = re.compile(r"_x([0-9A-F]{4})_")


def read_grids(content: bytes, progress: Progress) -> dict[str, list[Row]]:
    """The rows that hold anything, by sheet. A formula gives the value that was saved with it."""
    with reading("an Excel workbook", *_DAMAGE), warnings.catch_warnings(action="ignore"):
        with open_archive(content) as archive:
            for member in archive.namelist():
                with archive.open(member) as part:
                    _check_part(part)
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
        with closing(book):
            return {
                sheet.title: list(_rows(sheet, done / len(book.worksheets), progress))
                for done, sheet in enumerate(book.worksheets)
            }


def read_old_grids(content: bytes) -> dict[str, list[Row]]:
    """The same for an .xls file. A workbook that is locked with a password also starts like one."""
    with reading("an Excel workbook without a password", Exception):  # xlrd, too, lets anything through
        _refuse_loops(xlrd.compdoc.CompDoc(content, logfile=io.StringIO()))
        book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True)
        return {
            sheet.name: [
                (number, [_old_value(cell, book.datemode) for cell in row])
                for number, row in enumerate(sheet.get_rows(), 1)
            ]
            for sheet in book.sheets()
        }


def _refuse_loops(container: Any) -> None:
    """A small workbook is a chain of short sectors, which xlrd would follow round a loop for ever."""
    for stream in container.dirlist:
        if stream.name.lower() in ("workbook", "book") and stream.tot_size < container.min_size_std_stream:
            sector, seen = stream.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("its parts form a loop")
                seen.add(sector)
                sector = container.SSAT[sector]


def _check_part(part: IO[bytes]) -> None:
    """Count the filled rows and cells in a part's XML, which is a hundred times as quick as parsing it."""
    rows = cells = 0
    while block := part.read(2**22):
        refuse_entities(block)
        block = block.replace(b"</is>", b"</v>")
        rows += sum(b"</v>" in row for row in block.split(b"</row>")[:-1])
        cells += block.count(b"</v>")
        check_size(rows - 1, cells)


def _old_value(cell: Any, date_mode: Any) -> Cell:
    if cell.ctype == xlrd.XL_CELL_DATE:
        moment: datetime = xlrd.xldate_as_datetime(cell.value, date_mode)
        return (moment.time() if 0 <= cell.value < 1 else moment).isoformat()
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "yes" if cell.value else "no"
    return None if cell.value == "" else cell.value


def _rows(sheet: Any, share: float, progress: Progress) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs declare a wrong size, and rows would be lost
    rows_read = cells_read = 0
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > EXCEL_ROWS:
            raise InputError(f'sheet "{sheet.title}": has more rows than Excel allows')
        if number % 100 == 1:
            progress(f"Reading {sheet.title}", share)
        cells = [_value(cell) for cell in row]
        cells_read += len(cells)
        check_size(rows_read, cells_read)
        while cells and cells[-1] is None:
            cells.pop()
        if cells:
            rows_read += 1
            yield number, cells


def _value(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return None
    if isinstance(value, str):
        return _ESCAPED.sub(_unescaped, value) or None
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, timedelta):
        return str(value)
    if isinstance(value, int) and re.fullmatch("00+", cell.number_format or ""):
        return str(value).zfill(len(cell.number_format))  # a code, shown with its leading zeros
    return value if isinstance(value, int | float) else str(value)


def _unescaped(found: re.Match[str]) -> str:
    code = int(found[1], 16)
    return "\ufffd" if 0xD800 <= code <= 0xDFFF else chr(code)
