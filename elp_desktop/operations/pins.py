"""Choosing the vehicles whose orders a re-plan must leave alone."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QListWidgetItem, QVBoxLayout

from elp_desktop.look import label
from elp_desktop.operations.inputs import buttons_for
from elp_desktop.operations.operation import Operation
from elp_desktop.shell import Workspace
from elp_engine.operations.routes import routes_of


class PinsDialog(QDialog):
    def __init__(self, workspace: Workspace, operation: Operation) -> None:
        routes = routes_of(operation.situation)
        super().__init__(workspace.window)
        self.setWindowTitle("Pin orders")
        self._operation = operation
        search = QLineEdit(placeholderText="Find a vehicle", clearButtonEnabled=True)
        search.setAccessibleName("Find a vehicle")
        self.vehicles = QListWidget()
        self.vehicles.setAccessibleName("Vehicles")
        self._entries = [
            QListWidgetItem(route.id, self.vehicles) for route in routes if not route.broken_down
        ]
        for entry in self._entries:
            entry.setCheckState(
                Qt.CheckState.Checked if entry.text() in operation.pins else Qt.CheckState.Unchecked
            )
            if entry.text() == workspace.selection.vehicle:
                self.vehicles.setCurrentItem(entry)
        search.textChanged.connect(self._narrow)
        column = QVBoxLayout(self)
        advice = (
            "A pinned vehicle keeps its orders to the letter, and gets no further ones until it is unpinned."
        )
        for part in (
            label(advice, "muted", wrap=True),
            search,
            self.vehicles,
            buttons_for(self, "Pin these"),
        ):
            column.addWidget(part)
        self.resize(360, 460)

    def accept(self) -> None:
        self._operation.pin(
            entry.text() for entry in self._entries if entry.checkState() == Qt.CheckState.Checked
        )
        super().accept()

    def _narrow(self, text: str) -> None:
        for entry in self._entries:
            entry.setHidden(text.casefold() not in entry.text().casefold())
