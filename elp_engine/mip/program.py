"""A mixed-integer program as a sparse matrix, and what is asked of a solver."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from elp_engine.arrays import Flags, Floats, Ints

ABSENT = -1
"""In place of a row or a column that the program does without."""

HIGHS = "highs"
"""The solver that takes the matrix directly. Every other name is one of PuLP's."""

MOST_FIGURE = 1e9
"""Solvers work to 1e-7 with 16 digits, so beyond this their tolerances are lost in rounding."""
_MOST_COST = 1e14


class Program(NamedTuple):
    """Minimise `cost`. Each row is at most its `limit`, or equal to it. The matrix is stored by row."""

    cost: Floats
    lower: Floats
    upper: Floats
    whole: Flags
    limit: Floats
    is_equation: Flags
    row_starts: Ints
    entry_columns: Ints
    entry_values: Floats

    def is_well_scaled(self) -> bool:
        """Whether its figures, and its dearest cost over its cheapest, are all within MOST_FIGURE."""
        costs = np.abs(self.cost[(self.cost != 0) & (self.lower < self.upper)])
        figures = np.abs(np.concatenate([self.entry_values, self.limit, self.upper[self.upper < math.inf]]))
        costs_are_close = costs.max(initial=0) <= MOST_FIGURE * costs.min(initial=math.inf)
        return bool(costs_are_close and figures.max(initial=0) <= MOST_FIGURE)

    def rescaled(self) -> tuple["Program", float, float]:
        """The program as a solver can take it, the unit of its costs, and the cost of its fixed columns.

        Tolerances are absolute, so the smallest cost is brought near 1, unless the largest would then count
        as infinite. A power of two loses no digits. Whole numbers past MOST_FIGURE may be fractions, to be
        rounded and checked afterwards.
        """
        is_fixed = self.lower == self.upper
        cost = np.where(is_fixed, 0, self.cost)
        sizes = np.abs(cost[cost != 0])
        smallest = max(sizes.min(), sizes.max() / _MOST_COST) if len(sizes) else 1
        unit = 2.0 ** math.floor(math.log2(smallest))
        rescaled = self._replace(cost=cost / unit, whole=self.whole & (self.upper <= MOST_FIGURE))
        return rescaled, unit, float(self.cost[is_fixed] @ self.lower[is_fixed])


@dataclass(frozen=True)
class Request:
    program: Program
    solver: str = HIGHS
    seconds: float = math.inf
    nodes: int | None = None
    """The most branch-and-bound nodes. Unlike `seconds`, it ends every run at the same point."""
    gap: float = 0.0
    """A solution that is within this of the bound is the answer."""
    seed: int = 0
    start: tuple[Ints, Floats] | None = None
    """Some columns, and their values in a known solution. The solver works out the rest."""


class Report(NamedTuple):
    """News from a solver. The last of each request, and no other, has an `ending`."""

    solution: Floats | None = None
    bound: float = -math.inf
    ending: Literal["optimal", "limit", "failed"] | None = None


Send = Callable[[Report], None]


class ProgramBuilder:
    """Gathers a program one block of columns, rows or entries at a time."""

    def __init__(self) -> None:
        self._labels: list[tuple[str, Sequence[Ints]]] = []
        self._columns: list[Sequence[Floats]] = []
        self._rows: list[Sequence[Floats]] = []
        self._entries: list[Sequence[Floats]] = []
        self._width = self._height = 0

    def columns(
        self,
        name: str,
        labels: Sequence[Ints],
        *,
        cost: ArrayLike = 0,
        lower: ArrayLike = 0,
        upper: ArrayLike = math.inf,
        whole: ArrayLike = False,
    ) -> Ints:
        """One column for each position in `labels`, which are the indexes that its name ends with."""
        count = len(labels[0]) if labels else 1
        self._labels.append((name, labels))
        self._columns.append(_spread(count, cost, lower, upper, whole))
        self._width += count
        return np.arange(self._width - count, self._width)

    def rows(self, count: int, limit: ArrayLike = 0, *, equal: bool = False) -> Ints:
        self._rows.append(_spread(count, limit, equal))
        self._height += count
        return np.arange(self._height - count, self._height)

    def rows_where(self, wanted: Flags) -> Ints:
        """Rows of "at most 0" in the shape of `wanted`, and ABSENT where it is False."""
        rows = np.full(wanted.shape, ABSENT)
        rows[wanted] = self.rows(int(wanted.sum()))
        return rows

    def put(self, rows: ArrayLike, columns: ArrayLike, values: ArrayLike = 1) -> None:
        """Add entries, leaving out those of ABSENT rows and columns. The three are broadcast together."""
        row, column, value = np.broadcast_arrays(rows, columns, values)
        kept = (row != ABSENT) & (column != ABSENT) & (value != 0)
        self._entries.append([part[kept].astype(float) for part in (row, column, value)])

    def names(self) -> list[str]:
        """By column. Indexes count from 1 here, as periods do for the user."""
        names = []
        for name, labels in self._labels:
            indexes = (np.column_stack(labels) + 1).tolist() if labels else [[]]
            names += ["_".join([name, *map(str, index)]) for index in indexes]
        return names

    def program(self) -> Program:
        from scipy.sparse import csr_array  # the children do without SciPy

        cost, lower, upper, whole = map(np.concatenate, zip(*self._columns, strict=True))
        limit, is_equation = map(np.concatenate, zip(*self._rows, strict=True))
        rows, columns, values = map(np.concatenate, zip(*self._entries, strict=True))
        matrix = csr_array((values, (rows.astype(int), columns.astype(int))), (self._height, self._width))
        matrix.eliminate_zeros()
        return Program(
            cost, lower, upper, whole > 0, limit, is_equation > 0, matrix.indptr, matrix.indices, matrix.data
        )


def _spread(count: int, *figures: ArrayLike) -> list[Floats]:
    return [np.broadcast_to(np.asarray(figure, dtype=float), count) for figure in figures]
