"""What every reader gives: sheets and layers as tables."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

import numpy as np
import shapely
from numpy.typing import NDArray

from elp_engine import limits
from elp_engine.cells.numbers import AmbiguousNumber, Mark, read_column
from elp_engine.cells.words import Cell, fold, text_of
from elp_engine.errors import InputError
from elp_engine.exchange.report import Note, Question, Report
from elp_engine.wording import first_few

Shapes = NDArray[Any]
"""Shapely geometries, and None for a row that has none."""

Kind = Literal["text", "spreadsheet", "gis", "osm", "graph", "scenario", "tiles"]

WGS84 = "EPSG:4326"


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    columns: Mapping[str, Sequence[Cell]]
    row_numbers: Sequence[int]
    """Each row's number as the user's own program shows it."""
    tags: Mapping[str, str] | None = None
    """HXL tags, by column."""
    shapes: Shapes | None = None
    crs: str = ""
    """The coordinate system that the file declares for its shapes."""
    joints: Literal["anywhere", "vertices", "ends"] = "anywhere"
    """Where its lines may join. With `ends` it is a directed graph, whose nodes are kept as they are."""
    notes: tuple[Note, ...] = ()

    def __len__(self) -> int:
        return len(self.row_numbers)

    @cached_property
    def dimensions(self) -> tuple[int, ...]:
        """The kinds of shape that it has, the commonest first: 0 for points, 1 for lines, 2 for areas."""
        found = () if self.shapes is None else shapely.get_dimensions(self.shapes).tolist()
        return tuple(dimension for dimension, _ in Counter(found).most_common() if dimension >= 0)

    def where(self, index: int, column: str = "") -> str:
        sheet = f'{"sheet" if self.shapes is None else "layer"} "{self.name}", ' if self.name else ""
        return f"{sheet}row {self.row_numbers[index]}" + (f', column "{column}"' if column else "")

    def header(self, wanted: str) -> str:
        """The column of that name, however it is spelled."""
        if wanted in self.columns:
            return wanted
        for header in self.columns:
            if fold(header) == fold(wanted):
                return header
        raise InputError(f'has no column "{wanted}"; its columns are {listed(self.columns)}')

    def texts(self, column: str | None) -> list[str]:
        """A column as text. With no column, every row's text is empty."""
        if column is None:
            return [""] * len(self)
        return [text_of(cell) for cell in self.columns[column]]

    def numbers(
        self, column: str, decimal: Mark | None, report: Report, *, counts: bool = False
    ) -> list[float | None]:
        """A column as numbers. Raises a Question if only `decimal` could tell what they are."""
        try:
            values, decided = read_column(
                self.columns[column], decimal, counts=counts and self.shapes is None
            )
        except AmbiguousNumber as doubt:
            whole, fraction = f"{doubt.small * 1000:.0f}", f"about {doubt.small:.0f}"
            raise Question(
                "decimal",
                f"{self.where(doubt.index, column)}: {doubt.text} is ambiguous: it may mean {whole}, "
                f"with a thousands mark, or {fraction}, with a decimal mark",
                {",": whole, ".": fraction} if "." in doubt.text else {".": whole, ",": fraction},
            ) from None
        if decided:
            example = "1.234 is 1234" if decimal == "," else "1,234 is 1234"
            report.tell(f"read with a decimal {'comma' if decimal == ',' else 'point'}: {example}", column)
        return values


@dataclass(frozen=True, eq=False)
class Source:
    """A file that has been read. A workbook of a whole scenario and a file of map tiles have no tables."""

    path: Path
    kind: Kind
    tables: tuple[Table, ...] = ()

    def table(self, name: str) -> Table:
        for same in (str, fold):
            for table in self.tables:
                if same(table.name) == same(name):
                    return table
        names = listed(table.name for table in self.tables if table.name) or "not named"
        raise InputError(f'has no sheet or layer "{name}"; its own are {names}', self.path)


def listed(names: Iterable[str], most: int = 25) -> str:
    return first_few([f'"{name[:60]}"' for name in names], most)


def distinct(names: Iterable[str]) -> list[str]:
    """The names, with a number after each repeat."""
    seen: Counter[str] = Counter()
    result = []
    for name in names:
        seen[name] += 1
        while (label := name if seen[name] == 1 else f"{name} ({seen[name]})") != name and label in seen:
            seen[name] += 1
        seen[label] = max(seen[label], 1)
        result.append(label)
    return result


def check_size(rows: int, cells: int = 0) -> None:
    if rows > limits.TABLE_ROWS:
        raise InputError(f"has more than the limit of {limits.TABLE_ROWS:,} rows")
    if cells > limits.TABLE_CELLS:
        raise InputError(f"has more than the limit of {limits.TABLE_CELLS:,} cells")


def check_points(points: int) -> None:
    if points > limits.SHAPE_POINTS:
        raise InputError(f"has more than the limit of {limits.SHAPE_POINTS:,} points in its shapes")


def feature_table(
    name: str, fields: Sequence[Mapping[str, Cell]], shapes: Sequence[Any], **facts: Any
) -> Table:
    """A layer whose features each have some of the fields."""
    headers = dict.fromkeys(header for feature in fields for header in feature)
    check_size(len(fields), len(fields) * len(headers))
    columns = {header: [feature.get(header) for feature in fields] for header in headers}
    return Table(name, columns, range(1, len(fields) + 1), shapes=np.array(shapes, dtype=object), **facts)
