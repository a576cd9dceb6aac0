"""Shows a grid to Qt, sorted and filtered."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from elp_desktop.look import colours, tooltip
from elp_desktop.panels.kinds import Flag
from elp_desktop.panels.tables.grid import Block, Grid
from elp_desktop.shell import Workspace
from elp_engine.cells.words import fold

Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_LONG_TEXT = 18


class GridModel(QAbstractTableModel):
    """`order` lists the grid's rows as they are shown. An edited row stays put until the user sorts again."""

    def __init__(self, workspace: Workspace, title: str, build: Callable[[], Grid]) -> None:
        super().__init__()
        self.workspace, self.title = workspace, title
        self._build = build
        self.grid = build()
        self.order: Sequence[int] = range(len(self.grid.rows))
        self.refused = False
        """Whether the last thing typed into a cell was."""
        self._sorting: tuple[int, bool] | None = None
        self._words: list[str] = []
        self._keep: Callable[[int, Any], bool] | None = None

    def refresh(self) -> None:
        grid, old = self._build(), self.grid
        if len(grid.rows) == len(old.rows) and [each.title for each in grid.columns] == [
            each.title for each in old.columns
        ]:
            self.grid = grid
            if self.order:
                self.dataChanged.emit(
                    self.index(0, 0), self.index(len(self.order) - 1, len(grid.columns) - 1)
                )
        else:
            self._arrange(grid)

    def filter(self, text: str, keep: Callable[[int, Any], bool] | None = None) -> None:
        """Show the rows that hold all the words and, given their position and record, pass `keep`."""
        self._words, self._keep = fold(text).split(), keep
        self._arrange(self.grid)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = (column, order == Qt.SortOrder.DescendingOrder) if column >= 0 else None
        self._arrange(self.grid)

    def paste(self, label: str, block: Block, rows: Sequence[int], columns: Sequence[int]) -> bool:
        """`rows` are as shown."""
        positions = [self.order[row] for row in rows]
        return self.workspace.enter(label, lambda _: self.grid.pasted(block, positions, columns))

    def text(self, row: int, column: int) -> str:
        return self.grid.columns[column].text(self.grid.rows[self.order[row]])

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.order)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.grid.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return (
                self.order[section] + 1 if role == _Role.DisplayRole and section < len(self.order) else None
            )
        if section >= len(self.grid.columns):
            return None
        field = self.grid.columns[section]
        if role == _Role.DisplayRole:
            return field.title
        return tooltip(field.tip) if role == _Role.ToolTipRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if not index.isValid() or (field := self.grid.columns[index.column()]).put is None:
            return flags
        return flags | (
            Qt.ItemFlag.ItemIsUserCheckable if isinstance(field.kind, Flag) else Qt.ItemFlag.ItemIsEditable
        )

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        field, record = self.grid.columns[index.column()], self.grid.rows[self.order[index.row()]]
        if isinstance(field.kind, Flag):
            state = Qt.CheckState.Checked if field.get(record) else Qt.CheckState.Unchecked
            return state if role == _Role.CheckStateRole else None
        if role == _Role.DisplayRole:
            return field.text(record) or field.placeholder
        if role == _Role.EditRole:
            return field.text(record)
        if role == _Role.TextAlignmentRole and field.kind.is_number:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == _Role.ForegroundRole and (field.put is None or not field.text(record)):
            return QColor(colours().muted)
        if role == _Role.ToolTipRole:
            return tooltip(text if len(text := field.text(record)) > _LONG_TEXT else field.tip)
        return None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        if role == _Role.CheckStateRole:
            value = Flag().show(Qt.CheckState(value) == Qt.CheckState.Checked)
        self.refused = not self.paste(
            f"Edit {self.title.lower()}", [[value]], [index.row()], [index.column()]
        )
        return not self.refused

    def _arrange(self, grid: Grid) -> None:
        order: Sequence[int] = range(len(grid.rows))
        if self._keep is not None:
            order = [at for at in order if self._keep(at, grid.rows[at])]
        if self._words:
            worded = [
                field for field in grid.columns if not (field.kind.is_number or isinstance(field.kind, Flag))
            ]
            lines = ((at, " ".join(fold(field.text(grid.rows[at])) for field in worded)) for at in order)
            order = [at for at, line in lines if all(word in line for word in self._words)]
        if self._sorting is not None and self._sorting[0] < len(grid.columns):
            field = grid.columns[self._sorting[0]]
            order = sorted(
                order, key=lambda at: field.kind.sort_key(field.get(grid.rows[at])), reverse=self._sorting[1]
            )
        self.beginResetModel()
        self.grid, self.order = grid, order
        self.endResetModel()
