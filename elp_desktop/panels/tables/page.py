"""One table of the Tables tab, with its filter, kept in step with the selection on the map."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from elp_desktop.look import icon, label
from elp_desktop.panels.tables.model import GridModel
from elp_desktop.panels.tables.sheets import SHEETS
from elp_desktop.panels.tables.view import GridView
from elp_desktop.shell import Workspace
from elp_engine.scenario.edits import Parts

_CATALOGUE = ("vehicle_types", "commodities", "casualty_classes")
_TYPING_MS = 200


class TablePage(QWidget):
    """While it is hidden it does no work."""

    def __init__(self, workspace: Workspace, table: str) -> None:
        super().__init__()
        sheet = SHEETS[table]
        self._workspace, self._table = workspace, table
        self._syncing = False
        self.model = GridModel(workspace, sheet.title, partial(sheet.build, workspace, table))
        self.view = GridView(self.model)
        header = self.view.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        self.view.setSortingEnabled(True)
        self.search = QLineEdit(placeholderText="Filter", clearButtonEnabled=True)
        self.search.setMaximumWidth(180)
        self.search.setAccessibleName("Filter")
        self.only_selected = QCheckBox("Only what is selected")
        self.add_button = QPushButton(icon("plus"), "Add a row")
        self.delete_button = QPushButton(icon("delete-outline"), "Delete rows")
        self.delete_button.setEnabled(False)
        self.hint = label(sheet.hint, "muted", wrap=True)
        self._lay_out()
        self.only_selected.setHidden(table in _CATALOGUE)
        self.add_button.setHidden(self.model.grid.new_rows is None)
        self.setFocusProxy(self.view)

        typing = QTimer(self, singleShot=True, interval=_TYPING_MS)
        typing.timeout.connect(self._filter)
        self.search.textChanged.connect(lambda: typing.start())
        self.only_selected.toggled.connect(self._filter)
        self.add_button.clicked.connect(self._add_row)
        self.delete_button.clicked.connect(self.view.delete_rows)
        self.model.modelReset.connect(self._after_reset)
        self.view.selectionModel().selectionChanged.connect(self._select_on_map)
        self.view.selectionModel().selectionChanged.connect(self._enable_deleting)
        workspace.document.scenario_changed.connect(self._refresh)
        workspace.document.opened.connect(self._start_afresh)
        workspace.selection.changed.connect(self._follow_map)

    def show_rows(self, positions: Iterable[int]) -> None:
        self._show_all()
        self.view.select_positions(positions)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()
        self._follow_map()
        self.view.fit_columns(80)

    def _lay_out(self) -> None:
        bar = QHBoxLayout()
        bar.setSpacing(10)
        for widget in (self.search, self.only_selected):
            bar.addWidget(widget)
        bar.addStretch()
        for button in (self.add_button, self.delete_button):
            button.setProperty("role", "link")
            bar.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 4, 6, 2)
        column.setSpacing(3)
        column.addLayout(bar)
        column.addWidget(self.view, 1)
        column.addWidget(self.hint)

    def _refresh(self) -> None:
        if self.isVisible():
            self.model.refresh()

    def _start_afresh(self) -> None:
        self._refresh()
        self._show_all()

    def _show_all(self) -> None:
        self.search.clear()
        self.only_selected.setChecked(False)
        self._filter()

    def _add_row(self) -> None:
        if self.search.text():
            self._show_all()
        self.view.add_row()

    def _filter(self) -> None:
        self.model.filter(self.search.text(), self._is_selected if self.only_selected.isChecked() else None)

    def _is_selected(self, position: int, record: Any) -> bool:
        selection = self._workspace.selection
        if self._table == "arcs":
            return position in selection.arcs
        if self._table == "zones":
            return record.id in selection.zones
        return (record.id if self._table == "nodes" else record.node) in selection.places

    def _enable_deleting(self) -> None:
        self.delete_button.setEnabled(self.view.selectionModel().hasSelection())

    def _after_reset(self) -> None:
        shown, rows = self.model.rowCount(), len(self.model.grid.rows)
        self.hint.setText(
            SHEETS[self._table].hint if shown == rows else f"The filter hides {rows - shown:,} of {rows:,}."
        )
        self._enable_deleting()
        self.view.fit_columns(80)
        QTimer.singleShot(0, self, self._mark_selected)

    def _follow_map(self) -> None:
        if self._syncing or not self.isVisible():
            return
        self.model.refresh()  # the selection hears of an edit before this page does
        if self.only_selected.isChecked():
            self._filter()
        else:
            self._mark_selected(again=True)

    def _mark_selected(self, *, again: bool = False) -> None:
        if self._table in _CATALOGUE or self.only_selected.isChecked():
            return
        if again or not self.view.selectionModel().hasSelection():
            rows = enumerate(self.model.grid.rows) if self._workspace.selection.parts else ()
            self._syncing = True
            self.view.select_positions(at for at, record in rows if self._is_selected(at, record))
            self._syncing = False

    def _select_on_map(self) -> None:
        if self._syncing or self._table in _CATALOGUE or self.only_selected.isChecked():
            return
        positions, rows = self.view.selected_positions(), self.model.grid.rows
        if self._table == "arcs":
            parts = Parts(arcs=frozenset(positions))
        elif self._table == "zones":
            parts = Parts(zones=frozenset(rows[at].id for at in positions))
        else:
            parts = Parts(
                frozenset(rows[at].id if self._table == "nodes" else rows[at].node for at in positions)
            )
        self._syncing = True
        self._workspace.selection.select_parts(parts)
        self._syncing = False
