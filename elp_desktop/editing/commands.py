"""What can be done to the selection, from the Edit menu and the map's context menu."""

import json
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QEvent, QMimeData, QObject, QPointF
from PySide6.QtGui import QAction, QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QComboBox, QLineEdit, QMenu, QPlainTextEdit

from elp_desktop.look import ask, menu_text
from elp_desktop.map.tools.snapping import parts_at, spot_at
from elp_desktop.map.viewport import flatten, shifted
from elp_desktop.panels.tables.view import GridView
from elp_desktop.shell import Workspace
from elp_engine.records import Point
from elp_engine.scenario import Scenario, edits
from elp_engine.scenario.edits import ROLE_NAMES, Role
from elp_engine.scenario.file import scenario_from_fields, scenario_to_fields

_PIECE = "application/x-elp-piece"
_Key = QKeySequence.StandardKey
_MOST_TO_CHOOSE_FROM = 3


class SelectionCommands(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._view = workspace, workspace.map
        self._document, self._selection = workspace.document, workspace.selection
        add, menu = partial(workspace.add_action, menu="Edit"), workspace.menu("Edit")
        self._cut = self._add_shared("Cu&t", self.cut, "content-cut", _Key.Cut)
        self._copy = self._add_shared("&Copy", self.copy, "content-copy", _Key.Copy)
        self._paste = self._add_shared("&Paste", self.paste, "content-paste", _Key.Paste)
        self._delete = self._add_shared("&Delete", self.delete, "delete-outline", "Del")
        self._add_shared("Select &all", self.select_all, "", _Key.SelectAll)
        menu.addSeparator()
        self._for_any = [
            add("Re&name", self._view.naming_wanted.emit, shortcut="F2"),
            add("Zoom to &selection", self.zoom, shortcut="Ctrl+Shift+F"),
        ]
        self._merge = add("&Merge places", self.merge, icon="call-merge")
        self._reverse = add("Re&verse direction", self.reverse, icon="swap-horizontal")
        self._flags = {
            "one_way": add("&One-way", partial(self._toggle, "one_way", "One-way")),
            "closed": add("C&losed", partial(self._toggle, "closed", "Close or open")),
        }
        for action in self._flags.values():
            action.setCheckable(True)
        menu.addSeparator()
        self._selection.changed.connect(self._enable)
        self._document.scenario_changed.connect(self._enable)
        self._view.menu_opening.connect(self._fill_menu)

    def copy(self) -> None:
        piece = edits.copy_parts(self._document.scenario, self._selection.parts)
        content = QMimeData()
        content.setData(_PIECE, json.dumps(scenario_to_fields(piece)).encode())
        QGuiApplication.clipboard().setMimeData(content)

    def cut(self) -> None:
        self.copy()
        self.delete()

    def paste(self) -> None:
        """Centred under the pointer, or if that is not on the map, in the middle of the view."""
        content = QGuiApplication.clipboard().mimeData()
        if content is None or not content.hasFormat(_PIECE):
            self._workspace.say("No places have been copied. To paste cells, click in a table first.")
            return
        piece = scenario_from_fields(json.loads(bytes(content.data(_PIECE).data())))
        viewport = self._view.viewport
        points = [node.point for node in piece.nodes] + [
            point for zone in piece.zones for point in zone.outline
        ]
        aim = viewport.flat_at(self._view.gestures.cursor)
        step = np.array(aim) - flatten(piece.coordinates, points).mean(axis=0)
        if np.hypot(*step) * viewport.scale < 20:  # or the copy would hide behind its original
            step = np.subtract(viewport.flat_at(QPointF(30, 30)), viewport.flat_at(QPointF()))
        shift = partial(shifted, piece.coordinates, step)
        pasted, parts = edits.paste_piece(self._document.scenario, piece, shift)
        self._document.edit("Paste", pasted)
        self._selection.select_parts(parts)

    def delete(self) -> None:
        self._document.edit("Delete", edits.delete_parts(self._document.scenario, self._selection.parts))
        self._workspace.say("Deleted. Undo brings it back.")

    def select_all(self) -> None:
        scenario = self._document.scenario
        self._selection.select(
            places=(node.id for node in scenario.nodes),
            arcs=range(len(scenario.arcs)),
            zones=(zone.id for zone in scenario.zones),
        )

    def zoom(self) -> None:
        self._view.show_parts(self._selection.parts)

    def merge(self) -> None:
        places = self._selection.places
        nodes = [node for node in self._document.scenario.nodes if node.id in places]
        stops = [node for node in nodes if not node.junction] or nodes[:1]
        choices = {node.label: node.id for node in stops[:_MOST_TO_CHOOSE_FROM]}
        question = "Which one stays? It takes over the roads, figures and vehicles of the others."
        name = ask(self._view, "Merge places", question, *choices) if len(stops) > 1 else stops[0].label
        if name is not None:
            self._document.edit(
                "Merge places", edits.merge_places(self._document.scenario, places, choices[name])
            )
            self._selection.select(places=[choices[name]])

    def reverse(self) -> None:
        self._document.edit("Reverse", edits.reverse_arcs(self._document.scenario, self._selection.arcs))

    def _add_shared(self, text: str, on_map: Callable[[], None], icon: str, key: str | _Key) -> QAction:
        """A command that, like its key, goes to the table or the text that has the focus, if one has."""
        keys = QKeySequence(key)[0]  # type: ignore[index]

        def run() -> None:
            focused = self._workspace.window.focusWidget()
            if isinstance(focused, GridView | QLineEdit | QPlainTextEdit | QComboBox):
                focused.event(QKeyEvent(QEvent.Type.KeyPress, keys.key(), keys.keyboardModifiers()))
            elif self._selection.parts or key in (_Key.Paste, _Key.SelectAll):
                on_map()
            else:
                self._workspace.say("Select something first.")

        return self._workspace.add_action(text, run, menu="Edit", icon=icon, shortcut=key, ends_typing=False)

    def _toggle(self, flag: str, label: str) -> None:
        scenario = self._document.scenario
        change = {flag: self._flags[flag].isChecked()}
        arcs = {at: replace(scenario.arcs[at], **change) for at in self._selection.arcs}  # type: ignore[arg-type]
        self._document.edit(label, edits.with_rows(scenario, "arcs", arcs))

    def _enable(self) -> None:
        selection, arcs = self._selection, self._document.scenario.arcs
        for action in self._for_any:
            action.setEnabled(bool(selection.parts))
        self._merge.setEnabled(len(selection.places) > 1)
        self._reverse.setEnabled(bool(selection.arcs))
        for flag, action in self._flags.items():
            action.setEnabled(bool(selection.arcs))
            action.setChecked(bool(selection.arcs) and all(getattr(arcs[at], flag) for at in selection.arcs))

    def _fill_menu(self, menu: QMenu, point: Point) -> None:
        self._view.setFocus()
        pixel = self._view.viewport.pixel_of(point)
        under, spot = parts_at(self._view, pixel), spot_at(self._view, pixel)
        if not (under and under <= self._selection.parts):
            self._selection.select_parts(under)
        groups: list[list[QAction]] = [
            [self._merge, self._reverse, *self._flags.values()],
            [self._cut, self._copy, self._paste, self._delete, *self._for_any] if under else [self._paste],
        ]
        for group in groups:
            menu.addActions([action for action in group if action.isEnabled()])
            menu.addSeparator()
        if spot.place is None:
            here = menu.addMenu("Add &here")
            for role, name in ROLE_NAMES.items():
                here.addAction(
                    menu_text(name), partial(self._add, role, partial(edits.add_place, role=role, spot=spot))
                )
            menu.addSeparator()

    def _add(self, role: Role, change: Callable[[Scenario], Scenario]) -> None:
        if self._workspace.edit(f"Add {ROLE_NAMES[role].lower()}", change):
            self._selection.select(places=[self._document.scenario.nodes[-1].id])
            self._view.picked.emit()
