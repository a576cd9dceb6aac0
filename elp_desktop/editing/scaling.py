"""Brings a picture to scale: the user marks two points on it, and says what is true of them."""

from dataclasses import replace
from functools import partial
from math import dist

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit

from elp_desktop.editing.picture import Fit, fit_between, place_picture
from elp_desktop.look import label
from elp_desktop.map import Viewport
from elp_desktop.map.layers.backdrops import decoded, paint_picture
from elp_desktop.map.strokes import draw_note
from elp_desktop.map.tools.paths import PathTool
from elp_desktop.map.tools.snapping import ground_at
from elp_desktop.panels.kinds import Number, read_position
from elp_desktop.shell import Workspace
from elp_engine.errors import InputError
from elp_engine.records import Point
from elp_engine.scenario import Backdrop, Scenario
from elp_engine.scenario.edits import Parts, Spot, move_parts


class ScaleTool(PathTool):
    def __init__(self, workspace: Workspace, picture: Backdrop) -> None:
        super().__init__(workspace)
        self._picture = picture
        self._preview = [] if picture in workspace.document.scenario.backdrops else [decoded(picture)]
        known = "distance" if self.view.viewport.coordinates == "plane" else "coordinates"
        self.hint = f"Click two points of the picture, far apart, whose {known} you know. Esc cancels."

    def spot(self, pixel: QPointF) -> Spot:
        return ground_at(self.view, pixel)

    def note(self, km: float) -> str:
        return "Now the second point" if len(self.spots) == 1 else ""

    def add(self, spot: Spot) -> None:
        super().add(spot)
        self.finish()

    def finish(self) -> None:
        if len(self.spots) == 2:
            dialog = ScaleDialog(self.workspace, self._picture, [spot.point for spot in self.spots])
            dialog.rejected.connect(self.cancel)
            dialog.open()

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        if self._preview:
            paint_picture(painter, viewport, self._picture, self._preview)
        super().paint(painter, viewport)
        if not self.spots:
            draw_note(painter, self.hint, QPointF(0, 30), viewport)


class ScaleDialog(QDialog):
    def __init__(self, workspace: Workspace, picture: Backdrop, marks: list[Point]) -> None:
        super().__init__(workspace.window)
        self.setWindowTitle("Scale the picture")
        self._workspace, self._picture, self._marks = workspace, picture, marks
        scenario = workspace.document.scenario
        on_plane = scenario.coordinates == "plane"
        titles = ["Distance between the two points (km)"] if on_plane else ["First point", "Second point"]
        self.fields = [QLineEdit(placeholderText="" if on_plane else "latitude, longitude") for _ in titles]
        self.traced = QCheckBox("All that is drawn was traced from it: move that too")
        self.fault = label(role="danger", wrap=True)
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        buttons.accepted.connect(self._apply)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self.deleteLater)
        self.setMinimumWidth(380)
        form = QFormLayout(self)
        for title, field in zip(titles, self.fields, strict=True):
            form.addRow(title, field)
        if picture in scenario.backdrops and (scenario.nodes or scenario.zones):
            self.traced.setChecked(on_plane)  # on the globe, places may have come with true coordinates
            form.addRow(self.traced)
        form.addRow(self.fault)
        form.addRow(buttons)

    def _apply(self) -> None:
        document, view = self._workspace.document, self._workspace.map
        try:
            fit = fit_between(document.scenario.coordinates, self._marks, self._truths())
            placed = self._workspace.tasks.wait_for(partial(place_picture, self._picture, fit), "Scaling")
            document.edit("Scale a picture", self._with(document.scenario, placed, fit))
        except InputError as error:
            self.fault.setText(str(error))
            return
        assert placed.bounds is not None
        view.set_tool(None)
        view.show_points(placed.bounds)
        self.accept()

    def _with(self, scenario: Scenario, placed: Backdrop, fit: Fit) -> Scenario:
        if self.traced.isChecked():
            places, zones = (frozenset(each.id for each in rows) for rows in (scenario.nodes, scenario.zones))
            scenario = move_parts(scenario, Parts(places, zones=zones), fit.moved)
        backdrops = list(scenario.backdrops)
        if self._picture in backdrops:
            backdrops[backdrops.index(self._picture)] = placed
        else:
            backdrops.append(placed)
        return replace(scenario, backdrops=tuple(backdrops))

    def _truths(self) -> list[Point]:
        if len(self.fields) == 2:
            return [read_position(field.text()) for field in self.fields]
        (x, y), (other_x, other_y) = self._marks
        km = Number().read(self.fields[0].text())
        if km is None or not 0 < km < 40_000:
            raise InputError("The distance should be more than 0 and less than 40,000 km.")
        stretch = km / dist(*self._marks)
        return [(x, y), (x + (other_x - x) * stretch, y + (other_y - y) * stretch)]
