"""What the import would give: the map, the totals, and each row that is left out or changed."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QInputDialog,
    QListView,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from elp_desktop import look
from elp_desktop.document import Document, Selection
from elp_desktop.exchange.draft import Draft
from elp_desktop.exchange.tiles import TileLayer
from elp_desktop.map import MapView
from elp_desktop.map.layers.arcs import ArcLayer
from elp_desktop.map.layers.backdrops import BackdropLayer
from elp_desktop.map.layers.furniture import ScaleBarLayer
from elp_desktop.map.layers.places import NameLayer, PlaceLayer
from elp_desktop.map.layers.world import WorldLayer
from elp_desktop.map.layers.zones import ZoneLayer
from elp_desktop.shell import Workspace
from elp_engine.exchange import Note, Question
from elp_engine.exchange.report import NothingImported, counted
from elp_engine.plan.files import Project
from elp_engine.scenario import Scenario

_HINTS = {
    "crs": "Type it under Coordinates.",
    "area": "Zoom this map to the area, and press “Only this area”.",
    "matrix": "Choose under “The cells are”.",
}
_SUMMARY_LINES = 7


class Outcome(QWidget):
    answered = Signal()

    def __init__(self, workspace: Workspace, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._document = Document(self)
        self.map = _preview_map(workspace, self._document)
        self._extent: object = None
        self.problem = look.Banner("warning")
        self.summary = look.label(wrap=True)
        self._notes = _Notes()
        self.notes = QListView()
        self.notes.setAccessibleName("Notes on the import")
        self.notes.setModel(self._notes)
        self.notes.setWordWrap(True)
        self.notes.setIconSize(QSize(16, 16))
        self.notes.setLayoutMode(QListView.LayoutMode.Batched)
        self.notes.setResizeMode(QListView.ResizeMode.Adjust)
        self.notes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.notes.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.notes.doubleClicked.connect(self._match)
        self.notes.selectionModel().currentChanged.connect(self._offer_match)
        self._count = look.label(role="muted")
        self.clip = _button(
            "Only this &area", "Take only what this map shows now. Zoom and pan it first.", self._clip
        )
        self.whole = _button("&Everything", "Take the whole file again.", lambda: draft.change(area=None))
        self.match = _button("&Match to a place…", "Say which place the chosen name stands for.", self._match)
        self._copy = _button("C&opy", "Copy all the notes as text.", self._copy_notes)
        self.answers = {mark: _button("", "", partial(self._answer, mark)) for mark in ",."}
        self._lay_out()

    def _lay_out(self) -> None:
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(_row(look.label("Preview", "heading"), self.whole, self.clip))
        column.addWidget(self.map, 5)
        column.addWidget(self.problem)
        column.addLayout(_row(QWidget(), *self.answers.values()))
        column.addWidget(self.summary)
        column.addLayout(_row(self._count, self.match, self._copy))
        column.addWidget(self.notes, 3)

    def show_draft(self) -> None:
        draft = self._draft
        self.setEnabled(draft.task is None)
        if draft.task and self._document.is_open:
            return
        self._show_map(draft.imported.scenario if draft.imported else draft.base)
        lines = draft.imported.summary if draft.imported else ()
        more = (
            [f"and {len(lines) - _SUMMARY_LINES} more totals"]
            if len(lines) > _SUMMARY_LINES + 1
            else lines[_SUMMARY_LINES:]
        )
        self.summary.setText("\n".join([*lines[:_SUMMARY_LINES], *more]))
        self.summary.setToolTip(look.tooltip("\n".join(lines)))
        self.summary.setVisible(bool(lines))
        self._show_notes(draft.imported.notes if draft.imported else self._show_error())
        if draft.imported:
            self.problem.say("")
        topic = draft.error.topic if isinstance(draft.error, Question) else None
        for button in self.answers.values():
            button.setVisible(topic == "decimal")
        located = draft.table is not None and (
            draft.table.shapes is not None or draft.recipe.purpose == "places"
        )
        self.clip.setVisible(located or topic == "area")
        self.whole.setVisible(draft.recipe.area is not None)

    def _show_error(self) -> Sequence[Note]:
        error = self._draft.error
        if error is None:
            return ()
        first = error.faults[0].partition("; its columns are")[0][:400]
        located = first.startswith(("row ", "sheet ", "layer ", "line ", '"', "the ", "say "))
        text = f"{first[0].upper()}{first[1:]}." if located else f"The file {first}."
        if isinstance(error, Question):
            text += f" {_HINTS.get(error.topic, 'Which is it?')}"
            for mark, reading in error.readings.items():
                self.answers[mark].setText(f"It is {reading}")
        self.problem.say(text)
        if isinstance(error, NothingImported):
            return error.notes
        return [Note(fault, warning=True) for fault in error.faults[1:]]

    def _show_map(self, scenario: Scenario) -> None:
        """The view stays as the user left it while the places and roads stay the same."""
        seen, extent = self.map.viewport, (scenario.coordinates, len(scenario.nodes), self._draft.recipe.area)
        self.map.adopt(self._draft.shapes)
        self._document.open(Project(scenario))
        if extent == self._extent and scenario.nodes:
            self.map.look_at(seen)
        self._extent = None if self._draft.task else extent

    def _show_notes(self, notes: Sequence[Note]) -> None:
        self._notes.show(notes)
        warnings = sum(note.warning for note in notes)
        counts = ((warnings, "warning"), (len(notes) - warnings, "note"))
        said = " and ".join(counted(count, noun) for count, noun in counts if count)
        self._count.setText(
            said if notes else "Nothing is left out or changed." if self._draft.imported else ""
        )
        self._copy.setVisible(bool(notes))
        self.notes.setVisible(bool(notes))
        first = next((row for row, note in enumerate(notes) if note.unmatched), None)
        self.match.setVisible(first is not None and bool(self._draft.base.stops))
        if first is not None:
            self.notes.setCurrentIndex(self._notes.index(first))

    def _offer_match(self) -> None:
        self.match.setEnabled(bool(self._unmatched()))

    def _unmatched(self) -> str:
        row = self.notes.currentIndex().row()
        return self._notes.notes[row].unmatched if row >= 0 else ""

    def _match(self) -> None:
        name, stops = (
            self._unmatched(),
            sorted(self._draft.base.stops, key=lambda stop: stop.label.casefold()),
        )
        if name and stops:
            titles = [stop.label if stop.label == stop.id else f"{stop.label} ({stop.id})" for stop in stops]
            note = self._notes.notes[self.notes.currentIndex().row()].text
            likely = next((at for at, stop in enumerate(stops) if f'"{stop.label}"' in note), 0)
            question = look.tooltip(f"Which place is “{name}”?")
            title, chosen = QInputDialog.getItem(self, "Match to a place", question, titles, likely, False)
            if chosen:
                self._draft.change(aliases=self._draft.recipe.aliases | {name: stops[titles.index(title)].id})

    def _answer(self, mark: str) -> None:
        self._draft.change(decimal=mark)
        self.answered.emit()

    def _clip(self) -> None:
        self._draft.change(area=self.map.viewport.bounds)

    def _copy_notes(self) -> None:
        QApplication.clipboard().setText("\n".join(map(str, self._notes.notes)))


class _Notes(QAbstractListModel):
    def __init__(self) -> None:
        super().__init__()
        self.notes: Sequence[Note] = ()

    def show(self, notes: Sequence[Note]) -> None:
        self.beginResetModel()
        self.notes = notes
        self.endResetModel()

    def rowCount(self, parent: QModelIndex | QPersistentModelIndex | None = None) -> int:
        return len(self.notes)

    def data(
        self, index: QModelIndex | QPersistentModelIndex, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        note = self.notes[index.row()]
        if role == Qt.ItemDataRole.DecorationRole:
            return (
                look.icon("alert", "warning") if note.warning else look.icon("information-outline", "muted")
            )
        if role == Qt.ItemDataRole.DisplayRole:
            text = str(note)
            return text[:1].upper() + (text[1:] if len(text) < 220 else f"{text[1:200]}…")
        return None


def _preview_map(workspace: Workspace, document: Document) -> MapView:
    view = MapView(document, Selection(document))
    view.setAccessibleName("Preview of the map")
    places = PlaceLayer(view)
    for layer in (
        *(WorldLayer(), TileLayer(workspace, view), BackdropLayer(document), ZoneLayer(view), ArcLayer(view)),
        *(places, NameLayer(places), ScaleBarLayer()),
    ):
        view.add_layer(layer)
    return view


def _button(text: str, tip: str, run: Callable[[], object]) -> QPushButton:
    button = QPushButton(text)
    button.setToolTip(tip)
    button.setAutoDefault(False)
    button.clicked.connect(lambda: run())
    return button


def _row(first: QWidget, *others: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    row.addWidget(first, 1)
    for widget in others:
        row.addWidget(widget)
    return row
