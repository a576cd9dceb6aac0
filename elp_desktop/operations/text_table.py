"""A table of texts to read."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from elp_desktop.look import tooltip

_MOST_LINES = 3


class TextTable(QTableWidget):
    """A cell shows its first few lines, and its tooltip all of them. Columns of `figures` align right."""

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
        self.setWordWrap(False)
        self.verticalHeader().hide()
        header, modes = self.horizontalHeader(), QHeaderView.ResizeMode
        header.setMaximumSectionSize(2000)
        header.setHighlightSections(False)
        for column in range(len(headings)):
            header.setSectionResizeMode(
                column, modes.Stretch if column in stretch else modes.ResizeToContents
            )
        self.currentCellChanged.connect(lambda row, *_: self.chosen.emit(row) if row >= 0 else None)

    def show_rows(self, rows: Sequence[Sequence[str]]) -> None:
        self.setRowCount(0)
        self.setRowCount(len(rows))
        for row, texts in enumerate(rows):
            height = 1
            for column, text in enumerate(texts):
                lines = text.splitlines()
                cell = QTableWidgetItem(
                    "\n".join(lines[:_MOST_LINES]) + (" …" if lines[_MOST_LINES:] else "")
                )
                cell.setToolTip(tooltip(text))
                side = Qt.AlignmentFlag.AlignRight if column in self._figures else Qt.AlignmentFlag.AlignLeft
                cell.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
                self.setItem(row, column, cell)
                height = max(height, len(lines[:_MOST_LINES]))
            self.setRowHeight(row, height * self.fontMetrics().lineSpacing() + 6)
