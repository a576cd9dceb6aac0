"""A table that behaves as a spreadsheet does: type to edit, and copy, paste or clear blocks of cells."""

from collections.abc import Callable, Iterable
from itertools import groupby

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, Qt
from PySide6.QtGui import QContextMenuEvent, QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMenu, QStyledItemDelegate, QTableView, QWidget

from elp_desktop.panels.tables.cells import CellDelegate
from elp_desktop.panels.tables.grid import guarded, read_block, write_block
from elp_desktop.panels.tables.model import GridModel

_Key = QKeySequence.StandardKey
_ROWS_MEASURED = 30
_WIDEST_COLUMN = 220


class GridView(QTableView):
    def __init__(self, table: GridModel) -> None:
        super().__init__()
        self.table = table
        table.setParent(self)
        self.setModel(table)
        self.setItemDelegate(CellDelegate(self))
        self.setAccessibleName(table.title)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setEditTriggers(self.editTriggers() | QTableView.EditTrigger.SelectedClicked)
        self.verticalHeader().setMinimumSectionSize(16)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setHighlightSections(False)

    def fit_columns(self, least: int = 60) -> None:
        metrics, table = self.fontMetrics(), self.table
        rows = range(min(table.rowCount(), _ROWS_MEASURED))
        for column, field in enumerate(table.grid.columns):
            texts = (field.title, field.placeholder, *(table.text(row, column)[:60] for row in rows))
            widest = max(map(metrics.horizontalAdvance, texts)) + (26 if self.isSortingEnabled() else 16)
            self.setColumnWidth(column, min(max(widest, least), _WIDEST_COLUMN))

    def selected_cells(self) -> tuple[list[int], list[int]]:
        """The rows, as shown, and the columns that the selection touches."""
        blocks = self.selectionModel().selection().toList()
        rows = {row for block in blocks for row in range(block.top(), block.bottom() + 1)}
        columns = {column for block in blocks for column in range(block.left(), block.right() + 1)}
        return sorted(rows), sorted(columns)

    def selected_positions(self) -> list[int]:
        return [self.table.order[row] for row in self.selected_cells()[0]]

    def select_positions(self, positions: Iterable[int]) -> None:
        wanted, table, selection = set(positions), self.table, QItemSelection()
        rows = [row for row, position in enumerate(table.order) if position in wanted] if wanted else []
        for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
            block = [row for _, row in run]
            selection.select(table.index(block[0], 0), table.index(block[-1], table.columnCount() - 1))
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if rows:
            self.selectionModel().setCurrentIndex(
                table.index(rows[0], 0), QItemSelectionModel.SelectionFlag.NoUpdate
            )
            self.scrollTo(self.currentIndex())

    def copy(self) -> None:
        rows, columns = self.selected_cells()
        table = self.table
        cautious = [str if table.grid.columns[column].kind.is_number else guarded for column in columns]
        block = [
            [keep(table.text(row, column)) for column, keep in zip(columns, cautious, strict=True)]
            for row in rows
        ]
        if block:
            QGuiApplication.clipboard().setText(write_block(block))

    def cut(self) -> None:
        self.copy()
        self.clear_cells()

    def paste(self) -> None:
        """From the first selected cell on, or as new rows if none is. One value fills the whole selection."""
        if not (text := QGuiApplication.clipboard().text()):
            return
        block, (rows, columns), table = read_block(text), self.selected_cells(), self.table
        if rows and len(block) == len(block[0]) == 1:
            table.paste("Paste", [block[0] * len(columns)] * len(rows), rows, columns)
        else:
            top, left = (rows[0], columns[0]) if rows else (table.rowCount(), 0)
            table.paste("Paste", block, range(top, table.rowCount()), range(left, table.columnCount()))

    def paste_as_new_rows(self) -> None:
        self.clearSelection()
        self.paste()

    def clear_cells(self) -> None:
        """Whole rows are deleted."""
        rows, columns = self.selected_cells()
        if len(columns) == self.table.columnCount() and self.table.grid.delete:
            self.delete_rows()
        elif rows:
            self.table.paste("Clear cells", [[""] * len(columns)] * len(rows), rows, columns)

    def add_row(self) -> None:
        grid, table = self.table.grid, self.table
        if (new_rows := grid.new_rows) is None:
            return
        before = {id(record) for record in grid.rows}
        if table.workspace.edit("Add a row", lambda _: grid.write({len(grid.rows): next(new_rows())})):
            added = [at for at, record in enumerate(table.grid.rows) if id(record) not in before]
            if added and added[-1] in table.order:
                self.setCurrentIndex(table.index(table.order.index(added[-1]), 0))
            self.setFocus()

    def delete_rows(self) -> None:
        if (delete := self.table.grid.delete) and (positions := self.selected_positions()):
            self.table.workspace.edit("Delete rows", lambda _: delete(positions))

    def confirm_figures(self) -> None:
        columns = [at for at, field in enumerate(self.table.grid.columns) if field.title in ("Low", "High")]
        if rows := self.selected_cells()[0]:
            self.table.paste("Confirm figures", [[""] * len(columns)] * len(rows), rows, columns)

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and self._takes(event)
        ):
            event.accept()  # ahead of the window's shortcuts for tools and for the map's selection
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if command := self._command(event):
            command()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.state() != QTableView.State.EditingState:
            self._step_down()

    def closeEditor(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QStyledItemDelegate.EndEditHint.SubmitModelCache and not self.table.refused:  # by Enter
            self._step_down()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu, grid, chosen = QMenu(self), self.table.grid, self.selectionModel().hasSelection()
        menu.aboutToHide.connect(menu.deleteLater)
        for text, run, offered in (
            ("&Copy", self.copy, chosen),
            ("&Paste", self.paste, True),
            ("Paste as &new rows", self.paste_as_new_rows, grid.new_rows),
            ("&Add a row", self.add_row, grid.new_rows),
            ("&Delete rows", self.delete_rows, chosen and grid.delete),
            (
                "Con&firm: no longer a range",
                self.confirm_figures,
                chosen and any(each.title == "Low" for each in grid.columns),
            ),
        ):
            if offered:
                menu.addAction(text, run)
        menu.popup(event.globalPos())

    def _step_down(self) -> None:
        if (below := self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)).isValid():
            self.setCurrentIndex(below)

    def _command(self, event: QKeyEvent) -> Callable[[], None] | None:
        commands = {
            _Key.Copy: self.copy,
            _Key.Cut: self.cut,
            _Key.Paste: self.paste,
            _Key.SelectAll: self.selectAll,
        }
        keys = {
            Qt.Key.Key_Delete: self.clear_cells,
            Qt.Key.Key_Backspace: self.clear_cells,
            Qt.Key.Key_Insert: self.add_row,
        }
        return next(
            (run for key, run in commands.items() if event.matches(key)), keys.get(Qt.Key(event.key()))
        )

    def _takes(self, event: QKeyEvent) -> bool:
        held = event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier)
        typed = event.text().isprintable() and bool(event.text())
        moves = event.key() in (Qt.Key.Key_F2, Qt.Key.Key_Home, Qt.Key.Key_End)
        return moves or (typed and not held) or self._command(event) is not None
