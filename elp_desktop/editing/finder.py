"""The Find box: places, roads and zones by name, and on the world map also countries and coordinates."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, partial

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QCompleter, QLineEdit

from elp_desktop.look import icon
from elp_desktop.map.wording import MODE_NAMES, position_text
from elp_desktop.panels.kinds import read_position
from elp_desktop.shell import Workspace
from elp_engine.cells.words import fold
from elp_engine.errors import InputError
from elp_engine.records import Point
from elp_engine.resources import RESOURCES
from elp_engine.scenario.edits import Parts, fresh_id

_MOST_SHOWN = 12
_DEGREES_AROUND = 0.1

_Match = tuple[str, str, Callable[[], None]]
"""A name, what it is the name of, and how to go there."""


class Finder(QLineEdit):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(placeholderText="Find by name", clearButtonEnabled=True)
        self.setAccessibleName("Find")
        self.setFixedWidth(200)
        self.addAction(icon("magnify", "muted"), QLineEdit.ActionPosition.LeadingPosition)
        self._workspace, self._view = workspace, workspace.map
        self.matches: dict[str, Callable[[], None]] = {}
        self._lines = QStringListModel(self)
        self._completer = QCompleter(self._lines, self)
        self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._completer.setWidget(self)
        self._completer.activated.connect(self._go)
        self.textEdited.connect(self._search)
        workspace.window.toolbar.insertWidget(workspace.window.toolbar_gap, self)
        workspace.add_action(
            "&Find", self.setFocus, menu="Edit", icon="magnify", shortcut=QKeySequence.StandardKey.Find
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        popup = self._completer.popup()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if popup is not None and popup.isVisible() and popup.currentIndex().isValid():
                event.ignore()  # the list takes it
            else:
                self._go(next(iter(self.matches), ""))
        elif event.key() == Qt.Key.Key_Escape:
            self._leave()
        else:
            super().keyPressEvent(event)

    def _search(self, text: str) -> None:
        wanted = fold(text)
        found = list(self._matching(text, wanted)) if wanted else []
        found.sort(key=lambda match: (fold(match[0]) != wanted, not fold(match[0]).startswith(wanted)))
        self.matches = {}
        for name, what, go in found[:_MOST_SHOWN]:
            self.matches[fresh_id(f"{name} ({what})" if what else name, self.matches)] = go
        self._lines.setStringList(list(self.matches))
        self._completer.complete()

    def _matching(self, text: str, wanted: str) -> Iterator[_Match]:
        scenario = self._workspace.document.scenario
        for node in scenario.nodes:
            if (node.name or not node.junction) and (wanted in fold(node.label) or wanted == fold(node.code)):
                yield node.label, "", partial(self._select, Parts(places=frozenset([node.id])))
        by_name = defaultdict(list)
        for position, arc in enumerate(scenario.arcs):
            if arc.name and wanted in fold(arc.name):
                by_name[arc.name, MODE_NAMES[arc.mode].lower()].append(position)
        for (name, what), positions in by_name.items():
            yield name, what, partial(self._select, Parts(arcs=frozenset(positions)))
        for zone in scenario.zones:
            if wanted in fold(zone.label):
                yield zone.label, "zone", partial(self._select, Parts(zones=frozenset([zone.id])))
        if scenario.coordinates == "lonlat":
            yield from self._on_the_globe(text, wanted)

    def _on_the_globe(self, text: str, wanted: str) -> Iterator[_Match]:
        with suppress(InputError):
            point = read_position(text)
            yield position_text("lonlat", point), "", partial(self._look_around, point)
        for name, bounds in _countries().items():
            if wanted in fold(name):
                yield name, "country", partial(self._view.show_points, bounds)

    def _go(self, line: str) -> None:
        if line in self.matches:
            self.matches[line]()
            self._leave()
        elif self.text():
            self._workspace.say(f'Nothing is called "{self.text()}".')

    def _leave(self) -> None:
        self.clear()
        self.matches = {}
        if (popup := self._completer.popup()) is not None:
            popup.hide()
        self._view.setFocus()

    def _select(self, parts: Parts) -> None:
        self._workspace.selection.select_parts(parts)
        self._view.show_parts(parts)
        self._view.gestures.pointer = self._view.viewport.rect.center()  # so that Enter clicks on it
        self._view.picked.emit()

    def _look_around(self, point: Point) -> None:
        self._view.show_points([(point[0] + step, point[1]) for step in (-_DEGREES_AROUND, _DEGREES_AROUND)])
        self._view.gestures.pointer = self._view.viewport.rect.center()


@cache
def _countries() -> dict[str, list[float]]:
    bounds: dict[str, list[float]] = json.loads((RESOURCES / "maps" / "countries.json").read_bytes())
    return bounds
