"""The Tables tab below the map."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import (
    QHBoxLayout,
    QListWidget,
    QStackedWidget,
    QWidget,
)

from elp_desktop.panels.tables.page import TablePage
from elp_desktop.panels.tables.sheets import SHEETS
from elp_desktop.shell import Workspace


class TableBook(QWidget):
    """The list of tables, and the chosen one."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._pages: dict[str, TablePage] = {}
        self._stack = QStackedWidget()
        self.contents = QListWidget()
        self.contents.setAccessibleName("Tables")
        self.contents.addItems([sheet.title for sheet in SHEETS.values()])
        self.contents.setFixedWidth(self.contents.sizeHintForColumn(0) + 30)
        self.contents.setObjectName("contents")
        self.contents.currentRowChanged.connect(lambda row: self.turn_to(list(SHEETS)[row]))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(self.contents)
        row.addWidget(self._stack, 1)
        self.setFocusProxy(self.contents)
        self.contents.setCurrentRow(0)

    def turn_to(self, table: str) -> TablePage:
        if table not in self._pages:
            self._pages[table] = TablePage(self._workspace, table)
            self._stack.addWidget(self._pages[table])
        self._stack.setCurrentWidget(self._pages[table])
        self.contents.setCurrentRow(list(SHEETS).index(table))
        return self._pages[table]


class Tables(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._panel = workspace.add_bottom_panel("Tables", partial(TableBook, workspace))
        for table, sheet in SHEETS.items():
            workspace.add_action(sheet.title, partial(self.show, table), menu="Scenario")
        workspace.menu("Scenario").addSeparator()

    def show(self, table: str, rows: Iterable[int] = ()) -> TablePage:
        """Bring up one of the scenario's tables, by its name in the file, with these rows selected."""
        self._panel.reveal()
        book = self._panel.widget
        assert isinstance(book, TableBook)
        page = book.turn_to(table)
        if rows:
            page.show_rows(rows)
        page.setFocus()
        return page
