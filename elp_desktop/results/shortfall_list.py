"""The Shortfalls tab: each shortfall with its reason, and what the busy vehicles were doing."""

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from elp_desktop.look.notes import Note, NoteList
from elp_desktop.playback import Stage
from elp_desktop.playback.badges import type_look
from elp_desktop.playback.notes import ScreenWording, errands
from elp_desktop.results.blocks import paragraph
from elp_desktop.results.table import Cell, Table
from elp_engine.operations.shortfalls import Shortfall


class ShortfallList(QSplitter):
    wanted = Signal()

    def __init__(self, stage: Stage) -> None:
        super().__init__(Qt.Orientation.Horizontal, childrenCollapsible=False, handleWidth=1)
        self._stage = stage
        self.table = Table("Shortfalls")
        self.table.selectionModel().currentRowChanged.connect(self._explain)
        self.reason, self.busy = paragraph(""), NoteList("The vehicles that were busy")
        self.reason.setContentsMargins(12, 8, 12, 4)
        self.busy.chosen.connect(lambda vehicle: stage.selection.select(vehicle=vehicle))
        detail = QWidget()
        detail.setBackgroundRole(self.table.viewport().backgroundRole())
        detail.setAutoFillBackground(True)
        column = QVBoxLayout(detail)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.reason)
        column.addWidget(self.busy, 1)
        self.addWidget(self.table)
        self.addWidget(detail)
        self.setSizes([620, 340])
        self.setFocusProxy(self.table)
        stage.current.changed.connect(self._list)
        stage.current.explained.connect(self._list)
        self._list()

    def point_out(self, shortfall: Shortfall) -> None:
        self.wanted.emit()
        self.table.pick(shortfall)

    def _list(self) -> None:
        current = self._stage.current
        rows = [
            (
                each,
                [
                    Cell(each.place.label),
                    Cell(each.item.label),
                    Cell(f"{each.amount:,}", each.amount),
                    Cell(each.title),
                ],
            )
            for each in current.shortfalls or ()
        ]
        self.table.show_rows(["Place", "What", "Left", "Why"], rows)
        self.busy.show_notes([])
        if rows:
            self.reason.setText("Choose a row to see its reason in full.")
        elif current.replay and current.replay.is_valid:
            self.reason.setText(
                "Finding the reasons…" if current.shortfalls is None else "Nothing is left undone."
            )
        elif current.replay:
            self.reason.setText("This plan cannot be driven, so no reasons are given. The Plan tab says why.")
        else:
            self.reason.setText("Press Solve, and what the plan leaves undone appears here.")

    def _explain(self, index: QModelIndex) -> None:
        showing = self._stage.current.showing
        if not (showing and index.isValid()):
            return
        shortfall: Shortfall = self.table.subject(index)
        scenario, tracks = showing.replay.scenario, showing.tracks
        which = " These are the vehicles, the nearest first:" if shortfall.busy else ""
        self.reason.setText(shortfall.text() + which)
        words = ScreenWording(scenario)
        self.busy.show_notes(
            [
                Note(
                    name,
                    errands(showing.orders.calls(name), words),
                    *type_look(scenario, tracks.kinds[tracks.number[name]]),
                    name,
                )
                for name in shortfall.busy
            ]
        )
        self._stage.select_place(shortfall.place.id)
