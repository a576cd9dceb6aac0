"""A table of texts to read."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from elp_desktop.look import tooltip

_MOST_LINES = 3


class TextTable(QTableWidget):
    """A cell wraps its first few lines, and its tooltip has them all. Columns of `figures` align right."""

    chosen = Signal(int)

    def __init__(
        self, name: str, headings: Sequence[str], stretch: Collection[int], figures: Collection[int] = ()
    ) -> None:
        super().__init__(0, len(headings))
        self._figures = figures
        self.setAccessibleName(name)
        self.setHorizontalHeaderLabels(headings)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        header, modes = self.horizontalHeader(), QHeaderView.ResizeMode
        header.setMaximumSectionSize(2000)
        header.setHighlightSections(False)
        for column in range(len(headings)):
            header.setSectionResizeMode(
                column, modes.Stretch if column in stretch else modes.ResizeToContents
            )
        self._refit = QTimer(self, singleShot=True, interval=0)
        self._refit.timeout.connect(self._fit_rows_in_sight)
        self.verticalScrollBar().valueChanged.connect(lambda: self._refit.start())
        header.sectionResized.connect(lambda: self._refit.start())
        self.itemSelectionChanged.connect(self._tell_choice)

    def show_rows(self, rows: Sequence[Sequence[str]]) -> None:
        self.setRowCount(0)
        self.setRowCount(len(rows))
        for row, texts in enumerate(rows):
            for column, text in enumerate(texts):
                lines = text.splitlines()
                if len(lines) > _MOST_LINES + 1:
                    lines[_MOST_LINES:] = [f"and {len(lines) - _MOST_LINES:,} more"]
                cell = QTableWidgetItem("\n".join(lines))
                cell.setToolTip(tooltip(text))
                side = Qt.AlignmentFlag.AlignRight if column in self._figures else Qt.AlignmentFlag.AlignLeft
                cell.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
                self.setItem(row, column, cell)
        self._refit.start()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._refit.start()

    def _tell_choice(self) -> None:
        """By the selection, since merely tabbing into the table makes a row current."""
        for index in self.selectionModel().selectedRows():
            self.chosen.emit(index.row())

    def _fit_rows_in_sight(self) -> None:
        """Fitting thousands would hold up the window."""
        row = max(self.rowAt(0), 0)
        while row < self.rowCount() and self.rowViewportPosition(row) < self.viewport().height():
            self.resizeRowToContents(row)
            row += 1
