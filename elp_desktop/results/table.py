"""A read-only table that sorts by its figures, and draws shares as bars."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QAbstractItemView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from elp_desktop.look import colours, tooltip
from elp_desktop.results.blocks import draw_meter

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROW, _METER = 24, 30


class Cell(NamedTuple):
    text: str = ""
    figure: float | None = None
    """What it sorts by. Without one, it sorts by its text, after those that have one."""
    is_share: bool = False
    colour: str = ""
    """The name of one of the theme's colours."""


Row = tuple[Any, Sequence[Cell]]
"""What the row is about, and its cells."""


class _Model(QAbstractTableModel):
    headings: Sequence[str] = ()
    rows: Sequence[Row] = ()

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: _Index | None = None) -> int:
        return len(self.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.TextAlignmentRole and self.rows and section < len(self.headings):
            return self.data(self.index(0, section), role)
        is_heading = orientation == Qt.Orientation.Horizontal and role == _Role.DisplayRole
        return self.headings[section] if is_heading and section < len(self.headings) else None

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        cell = self.rows[index.row()][1][index.column()]
        if role == _Role.DisplayRole:
            return cell.text
        if role == _Role.ToolTipRole:
            return tooltip(cell.text)
        if role == _Role.ForegroundRole and cell.colour:
            return QColor(getattr(colours(), cell.colour))
        if role == _Role.TextAlignmentRole and cell.figure is not None and not cell.is_share:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        def key(row: Row) -> tuple[bool, float, str]:
            cell = row[1][column]
            return cell.figure is None, cell.figure or 0, cell.text.casefold()

        if 0 <= column < len(self.headings):
            self.beginResetModel()
            self.rows = sorted(self.rows, key=key, reverse=order == Qt.SortOrder.DescendingOrder)
            self.endResetModel()


class _Bars(QStyledItemDelegate):
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        model = index.model()
        assert isinstance(model, _Model)
        cell, box = model.rows[index.row()][1][index.column()], option.rect
        if not cell.is_share:
            super().paint(painter, option, index)
            return
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, QColor(colours().accent_soft))
        elif not cell.figure:
            painter.fillRect(box, QColor(colours().danger_soft))
        painter.save()
        draw_meter(painter, QRectF(box.left() + 6, box.center().y() - 2, _METER, 7), cell.figure or 0)
        painter.restore()
        beside = QStyleOptionViewItem(option)
        beside.rect = box.adjusted(_METER + 8, 0, 0, 0)
        super().paint(painter, beside, index)


class Table(QTableView):
    def __init__(self, name: str, *, sorts: bool = True) -> None:
        super().__init__()
        self._model = _Model(self)
        self.setModel(self._model)
        self.setItemDelegate(_Bars(self))
        self.setAccessibleName(name)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setShowGrid(False)
        self.setStyleSheet("QTableView::item { padding: 0 4px }")
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(_ROW)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setHighlightSections(False)
        header.setStretchLastSection(True)
        header.setResizeContentsPrecision(50)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(sorts)

    @property
    def rows(self) -> Sequence[Row]:
        return self._model.rows

    def show_rows(self, headings: Sequence[str], rows: Sequence[Row]) -> None:
        self._model.beginResetModel()
        self._model.headings, self._model.rows = headings, rows
        self._model.endResetModel()
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        for column in range(len(headings)):
            has_bars = any(cells[column].is_share for _, cells in rows)
            wanted = max(
                self.sizeHintForColumn(column) + has_bars * (_METER + 8),
                self.horizontalHeader().sectionSizeHint(column),
            )
            self.setColumnWidth(column, min(wanted + 12, 260))

    def subject(self, index: QModelIndex) -> Any:
        return self.rows[index.row()][0]

    def pick(self, subject: object) -> None:
        self.selectRow(next(number for number, row in enumerate(self.rows) if row[0] is subject))
