"""Adds a scanned map under the network, and removes backgrounds of any kind."""

from dataclasses import replace
from functools import partial
from math import dist
from pathlib import Path

from PySide6.QtCore import QObject, QPointF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QFormLayout, QLineEdit

from elp_desktop.editing.picture import place_picture, read_picture
from elp_desktop.look import label, menu_text
from elp_desktop.map import Viewport
from elp_desktop.map.layers.backdrops import decoded, paint_picture
from elp_desktop.map.strokes import draw_note
from elp_desktop.map.tools.paths import PathTool
from elp_desktop.map.tools.snapping import ground_at
from elp_desktop.panels.kinds import Number, read_position
from elp_desktop.shell import Workspace
from elp_engine.errors import InputError
from elp_engine.records import Point
from elp_engine.scenario import Backdrop
from elp_engine.scenario.edits import Spot, delete_rows

_FILTER = "Pictures (*.png *.jpg *.jpeg *.bmp *.gif *.tif *.tiff *.webp);;All files (*)"


class Backgrounds(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        workspace.add_action(
            "Add a scanned &map or photo…", self._choose, menu="Scenario", icon="image-outline"
        )
        self._removals = workspace.menu("Scenario/&Remove a background")
        self._removals.setEnabled(False)
        self._removals.aboutToShow.connect(self._list)
        workspace.document.scenario_changed.connect(self._enable)

    def add_picture(self, path: Path) -> None:
        """It joins the scenario only once it is to scale, since every traced length depends on that."""
        view = self._workspace.map
        picture = self._workspace.tasks.wait_for(
            partial(read_picture, path, view.viewport), "Reading the picture"
        )
        view.set_tool(_ScaleTool(self._workspace, picture))
        view.setFocus()

    def _choose(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(
            self._workspace.window, "Add a scanned map or photo", "", _FILTER
        )
        if chosen:
            self.add_picture(Path(chosen))

    def _enable(self) -> None:
        self._removals.setEnabled(bool(self._workspace.document.scenario.backdrops))

    def _list(self) -> None:
        self._removals.clear()
        for position, backdrop in enumerate(self._workspace.document.scenario.backdrops):
            remove = partial(delete_rows, table="backdrops", positions=[position])
            name = menu_text(backdrop.name or backdrop.kind.capitalize())
            self._removals.addAction(name, partial(self._workspace.edit, "Remove background", remove))


class _ScaleTool(PathTool):
    def __init__(self, workspace: Workspace, picture: Backdrop) -> None:
        super().__init__(workspace)
        self._picture, self._sizes = picture, [decoded(picture)]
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
        paint_picture(painter, viewport, self._picture, self._sizes)
        super().paint(painter, viewport)
        if not self.spots:
            draw_note(painter, self.hint, QPointF(0, 0), viewport)


class ScaleDialog(QDialog):
    def __init__(self, workspace: Workspace, picture: Backdrop, marks: list[Point]) -> None:
        super().__init__(workspace.window)
        self.setWindowTitle("Scale the picture")
        self._workspace, self._picture, self._marks = workspace, picture, marks
        on_plane = workspace.document.scenario.coordinates == "plane"
        titles = ["Distance between the two points (km)"] if on_plane else ["First point", "Second point"]
        self.fields = [QLineEdit(placeholderText="" if on_plane else "latitude, longitude") for _ in titles]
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
        form.addRow(self.fault)
        form.addRow(buttons)

    def _apply(self) -> None:
        document, view = self._workspace.document, self._workspace.map
        scenario = document.scenario
        try:
            placed = place_picture(self._picture, scenario.coordinates, self._marks, self._truths())
            document.edit("Add a picture", replace(scenario, backdrops=(*scenario.backdrops, placed)))
        except InputError as error:
            self.fault.setText(str(error))
            return
        assert placed.bounds is not None
        view.set_tool(None)
        view.show_points(placed.bounds)
        self.accept()

    def _truths(self) -> list[Point]:
        if len(self.fields) == 2:
            return [read_position(field.text()) for field in self.fields]
        (x, y), (other_x, other_y) = self._marks
        km = Number().read(self.fields[0].text())
        if km is None or not 0 < km < 40_000:
            raise InputError("The distance should be more than 0 and less than 40,000 km.")
        stretch = km / dist(*self._marks)
        return [(x, y), (x + (other_x - x) * stretch, y + (other_y - y) * stretch)]
