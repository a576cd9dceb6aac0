"""A tree of every sheet, with a tick at those to print."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

from elp_desktop import look
from elp_desktop.printing.job import Entry, Kind
from elp_engine.scenario import Scenario

_TITLES: dict[Kind, str] = {"summary": "Coordinator's summary", "drivers": "Drivers", "sites": "Sites"}


class Chooser(QTreeWidget):
    ticked = Signal()
    """The user has changed the ticks. Ticking a whole group says so once."""
    pointed = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("The sheets to print")
        self.setHeaderHidden(True)
        self.setUniformRowHeights(True)
        self.rows: dict[Entry, QTreeWidgetItem] = {}
        self._settled = QTimer(self, singleShot=True, interval=0)
        self._settled.timeout.connect(self.ticked)
        self.itemChanged.connect(lambda: self._settled.start())
        self.currentItemChanged.connect(self._point)

    @property
    def chosen(self) -> tuple[Entry, ...]:
        return tuple(entry for entry, row in self.rows.items() if row.checkState(0) == Qt.CheckState.Checked)

    def offer(self, scenario: Scenario, entries: Sequence[Entry], chosen: Collection[Entry]) -> None:
        self.rows = {}
        self.clear()
        names = {stop.id: stop.label for stop in scenario.stops}
        groups: dict[Kind, QTreeWidgetItem] = {}
        for entry in entries:
            if entry.kind not in groups:
                groups[entry.kind] = QTreeWidgetItem(self, [_TITLES[entry.kind]])
            row = group = groups[entry.kind]
            if entry.kind != "summary":
                group.setFlags(group.flags() | Qt.ItemFlag.ItemIsAutoTristate)
                name = names[entry.id] if entry.kind == "sites" else entry.id
                row = QTreeWidgetItem(group, [" ".join(name.split())])
                row.setToolTip(0, look.tooltip(name))
            row.setCheckState(0, Qt.CheckState.Checked if entry in chosen else Qt.CheckState.Unchecked)
            self.rows[entry] = row
        for kind, group in groups.items():
            if count := group.childCount():
                group.setText(0, f"{_TITLES[kind]} ({count:,})")
                group.setExpanded(len(entries) < 20 or group.checkState(0) == Qt.CheckState.PartiallyChecked)
        self._settled.stop()

    def _point(self, row: QTreeWidgetItem | None) -> None:
        first = row.child(0) if row and row.childCount() else row
        if entry := next((entry for entry, each in self.rows.items() if each is first), None):
            self.pointed.emit(entry)
