"""The conflicts between the reports and the past, each with its corrections a click away."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from elp_desktop.look import label
from elp_desktop.operations.operation import Operation
from elp_desktop.shell import Workspace

_MOST_SHOWN = 5


class ConflictList(QWidget):
    def __init__(self, workspace: Workspace, operation: Operation) -> None:
        super().__init__()
        self._workspace, self._operation = workspace, operation
        self._cards: list[QWidget] = []
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)

    def refresh(self) -> None:
        operation = self._operation
        while self._cards:
            card = self._cards.pop()
            card.hide()
            card.deleteLater()
        for conflict in operation.conflicts[:_MOST_SHOWN]:
            column = self._add_card(conflict.text, "danger")
            for remedy in conflict.remedies:
                text = f"{remedy.text[0].upper()}{remedy.text[1:]}."
                self._add_offer(column, text, "Accept", partial(operation.apply, remedy))
        if (hidden := len(operation.conflicts) - _MOST_SHOWN) > 0:
            self._add_card(f"{hidden:,} more will show as these are settled.", "danger")
        if operation.amend_past:
            column = self._add_card("", "warning")
            text = "The next re-plan corrects the record of what was done, to fit the reports."
            self._add_offer(column, text, "Take back", operation.keep_the_record)
        self.setVisible(bool(self._cards))

    def _add_card(self, text: str, role: str) -> QVBoxLayout:
        card = QFrame()
        card.setObjectName("alert")
        card.setProperty("role", role)
        column = QVBoxLayout(card)
        if text:
            column.addWidget(label(text, "heading", wrap=True))
        self._column.addWidget(card)
        self._cards.append(card)
        return column

    def _add_offer(self, column: QVBoxLayout, text: str, verb: str, run: Callable[[], object]) -> None:
        button, row = QPushButton(verb), QHBoxLayout()
        button.setAccessibleName(f"{verb}: {text}")
        button.clicked.connect(lambda: self._workspace.attempt(verb, run))
        row.addWidget(label(text, wrap=True), 1)
        row.addWidget(button)
        column.addLayout(row)
