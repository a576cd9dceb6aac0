"""What the inspector's pages are made of: forms, small tables, and sections that fold."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from elp_desktop.look import icon, label, tooltip
from elp_desktop.panels.editors import Editor, make_editor
from elp_desktop.panels.fields import Field
from elp_desktop.panels.tables.grid import Grid
from elp_desktop.panels.tables.model import GridModel
from elp_desktop.panels.tables.view import GridView
from elp_desktop.shell import Workspace

_MOST_ROWS = 9


class Form(QWidget):
    """A grid's columns as lines. What is entered goes into all its rows."""

    def __init__(self, workspace: Workspace, build: Callable[[], Grid]) -> None:
        super().__init__()
        self._workspace, self._build = workspace, build
        self._grid = build()
        self.editors: list[Editor] = []
        self._titles = []
        lines = QFormLayout(self, fieldGrowthPolicy=QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        lines.setContentsMargins(0, 0, 0, 0)
        lines.setVerticalSpacing(5)
        for column, field in enumerate(self._grid.columns):
            editor, title = make_editor(field, partial(self._commit, column)), label()
            self.editors.append(editor)
            self._titles.append(title)
            if isinstance(editor.widget, QCheckBox):
                lines.addRow(editor.widget)
            else:
                lines.addRow(title, editor.widget)

    def refresh(self) -> None:
        self._grid = grid = self._build()
        for field, editor, title in zip(grid.columns, self.editors, self._titles, strict=True):
            editor.load(field, _common_text(field, grid.rows))
            editor.widget.setAccessibleName(field.title)
            title.setText(field.title)
            for widget in (title, editor.widget):
                widget.setToolTip(tooltip(field.tip))

    def _commit(self, column: int, text: str) -> None:
        grid = self._grid
        field = grid.columns[column]
        self._workspace.enter(
            field.title,
            lambda _: grid.write({at: field.entered(row, text) for at, row in enumerate(grid.rows)}),
        )
        if self.isVisible():
            self.refresh()


def _common_text(field: Field, records: Sequence[Any]) -> str | None:
    first = field.get(records[0])
    return field.kind.show(first) if all(field.get(record) == first for record in records) else None


class SmallTable(GridView):
    """As tall as its rows."""

    def __init__(self, workspace: Workspace, title: str, build: Callable[[], Grid]) -> None:
        super().__init__(GridModel(workspace, title, build))
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        workspace.selection.changed.connect(self.clearSelection)

    def refresh(self) -> None:
        self.table.refresh()
        self.fit_columns(44)
        self.setVisible(bool(self.table.order))
        self._fit_height()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_height()

    def _fit_height(self) -> None:
        header, rows = self.horizontalHeader(), min(self.table.rowCount(), _MOST_ROWS)
        bar = (
            self.horizontalScrollBar().sizeHint().height() if header.length() > self.viewport().width() else 0
        )
        self.setFixedHeight(
            header.sizeHint().height() + rows * self.verticalHeader().defaultSectionSize() + bar + 2
        )


class Section(QWidget):
    """A heading that folds what is under it, with a button that adds a row to its last table."""

    def __init__(self, title: str, *parts: QWidget, adds: str = "") -> None:
        super().__init__()
        self._parts = parts
        self._body = QWidget()
        self.heading = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setText(title)
        self.heading.setProperty("role", "heading")
        self.heading.clicked.connect(lambda: self.set_open(self._body.isHidden()))
        self.add_button = QPushButton(adds)
        self.add_button.setProperty("role", "link")
        self.add_button.clicked.connect(self._add_row)
        body, bar, column = QVBoxLayout(self._body), QHBoxLayout(), QVBoxLayout(self)
        for layout in (body, column):
            layout.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(1)
        for part in parts:
            body.addWidget(part)
        bar.addWidget(self.heading)
        bar.addStretch()
        bar.addWidget(self.add_button)
        column.addLayout(bar)
        column.addWidget(self._body)
        self.set_open(True)

    def set_open(self, is_open: bool) -> None:
        opening = is_open and self._body.isHidden()
        self._body.setVisible(is_open)
        self.add_button.setVisible(is_open and bool(self.add_button.text()))
        self.heading.setIcon(icon("chevron-down" if is_open else "chevron-right", "muted"))
        if opening and self.isVisible():
            self.refresh()

    def refresh(self) -> None:
        if not self._body.isHidden():
            for part in self._parts:
                if isinstance(part, Form | SmallTable):
                    part.refresh()

    def _add_row(self) -> None:
        [part for part in self._parts if isinstance(part, SmallTable)][-1].add_row()


class Page(QWidget):
    """What the inspector shows for one kind of thing. It is refreshed only while such things are selected."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.title = label(role="heading", wrap=True)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.addWidget(self.title)

    def add(self, *widgets: QWidget) -> None:
        for widget in widgets:
            self.column.addWidget(widget)

    def refresh(self) -> None:
        raise NotImplementedError
