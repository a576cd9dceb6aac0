"""Finds the table in a grid of cells: its header under any titles, its HXL tags and its rows."""

import re
from collections.abc import Sequence
from statistics import median_high

from openpyxl.utils import get_column_letter

from elp_engine.cells.numbers import read_number
from elp_engine.cells.words import Cell, fold, is_formula_error, text_of
from elp_engine.exchange.report import Note
from elp_engine.exchange.sources.table import Table, check_size, distinct
from elp_engine.exchange.vocabulary import meaning_of, measure_of

Row = tuple[int, Sequence[Cell]]
"""A row's number and its cells."""

_SEARCHED_ROWS = 30
_LETTERED_COLUMNS = 18_000
_HXL_TAG = re.compile(r"#[a-zA-Z]\w*(\s*\+\s*\w+)*")


def table_of(name: str, grid: Sequence[Row], header_row: int | None, notes: Sequence[Note] = ()) -> Table:
    """The table under the header in `header_row`, which is looked for if None. With 0 there is no header."""
    rows = [(number, cells) for number, cells in grid if any(map(text_of, cells))]
    if header_row is None:
        header_row = _find_header(rows[:_SEARCHED_ROWS])
    header = next((cells for number, cells in rows if number == header_row), ())
    sheet = f'sheet "{name}", ' if name else ""
    said, tags = list(notes), header if _is_hxl(header) else ()
    body: list[Row] = []
    for number, cells in rows:
        if not body and _is_hxl(cells):
            tags = cells
        elif number < header_row:
            said.append(Note(f'skipped as a title: "{_filled(cells)[0][:60]}"', f"{sheet}row {number}"))
        elif number > header_row and _same(cells, header):
            said.append(Note("skipped: it repeats the header", f"{sheet}row {number}"))
        elif number > header_row:
            body.append((number, cells))
    width = max((len(header), *(len(cells) for _, cells in body)))
    check_size(len(body), len(body) * width)
    columns = {place: [_at(cells, place) for _, cells in body] for place in range(width)}
    used = [
        place for place, cells in columns.items() if text_of(_at(header, place)) or any(map(text_of, cells))
    ]
    titles = dict(zip(used, distinct(_title(header, place) for place in used), strict=True))
    return Table(
        name,
        {title: columns[place] for place, title in titles.items()},
        [number for number, _ in body],
        tags={title: text_of(_at(tags, place)) for place, title in titles.items()},
        notes=tuple(said),
    )


def _find_header(rows: Sequence[Row]) -> int:
    """Of the wide rows above the figures, the one that names the most known columns."""
    if not rows:
        return 0
    usual = median_high(len(_filled(cells)) for _, cells in rows)
    best, most_known, under_words = 0, -1, False
    for number, cells in rows:
        texts = _filled(cells)
        if len(texts) <= usual / 2 and len(texts) < 3:
            continue
        figures = [figure for figure in map(read_number, texts) if figure is not None]
        known = len({meaning_of(text) or measure_of(text) for text in texts[:200]} - {None})
        if not all(figure.is_integer() for figure in figures) or (best and _is_hxl(cells)):
            break
        if known > most_known and not (figures and under_words and known < 2):
            best, most_known = number, known
        under_words = under_words or not figures
    return best


def _filled(cells: Sequence[Cell]) -> list[str]:
    return [text for cell in cells if cell is not None and (text := text_of(cell))]


def _same(cells: Sequence[Cell], header: Sequence[Cell]) -> bool:
    return cells[:1] == header[:1] and [*map(fold, _filled(cells))] == [*map(fold, _filled(header))]


def _is_hxl(cells: Sequence[Cell]) -> bool:
    texts = _filled(cells[:200])
    return bool(texts) and all(_HXL_TAG.fullmatch(text) and not is_formula_error(text) for text in texts)


def _at(cells: Sequence[Cell], place: int) -> Cell:
    return cells[place] if place < len(cells) else None


def _title(header: Sequence[Cell], place: int) -> str:
    letter = get_column_letter(place + 1) if place < _LETTERED_COLUMNS else place + 1
    return " ".join(text_of(_at(header, place)).split()) or f"Column {letter}"
