"""The commands that add, scale and remove backgrounds."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QFileDialog

from elp_desktop.editing.picture import read_picture
from elp_desktop.editing.scaling import ScaleTool
from elp_desktop.look import menu_text
from elp_desktop.shell import Workspace
from elp_engine.scenario import Backdrop
from elp_engine.scenario.edits import delete_rows

_FILTER = "Pictures (*.png *.jpg *.jpeg *.bmp *.gif *.tif *.tiff *.webp);;All files (*)"


class Backgrounds(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        workspace.add_action(
            "Add a scanned &map or photo…", self._choose, menu="Scenario", icon="image-outline"
        )
        self._pictures = workspace.menu("Scenario/Scale a &picture again")
        self._removals = workspace.menu("Scenario/&Remove a background")
        self._pictures.aboutToShow.connect(self._list_pictures)
        self._removals.aboutToShow.connect(self._list_removals)
        workspace.document.scenario_changed.connect(self._enable)
        self._enable()

    def add_picture(self, path: Path) -> None:
        """It joins the scenario only once it is to scale, since every traced length depends on that."""
        read = partial(read_picture, path, self._workspace.map.viewport)
        self._scale(self._workspace.tasks.wait_for(read, "Reading the picture"))

    def _scale(self, picture: Backdrop) -> None:
        view = self._workspace.map
        view.set_tool(ScaleTool(self._workspace, picture))
        view.setFocus()

    def _scale_again(self, picture: Backdrop) -> None:
        assert picture.bounds is not None
        self._workspace.map.show_points(picture.bounds)
        self._scale(picture)

    def _choose(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(
            self._workspace.window, "Add a scanned map or photo", "", _FILTER
        )
        if chosen:
            self.add_picture(Path(chosen))

    def _enable(self) -> None:
        backdrops = self._workspace.document.scenario.backdrops
        self._pictures.setEnabled(any(each.kind == "image" for each in backdrops))
        self._removals.setEnabled(bool(backdrops))

    def _list_pictures(self) -> None:
        self._pictures.clear()
        for backdrop in self._workspace.document.scenario.backdrops:
            if backdrop.kind == "image" and backdrop.bounds:
                self._pictures.addAction(_name(backdrop), partial(self._scale_again, backdrop))

    def _list_removals(self) -> None:
        self._removals.clear()
        for position, backdrop in enumerate(self._workspace.document.scenario.backdrops):
            remove = partial(delete_rows, table="backdrops", positions=[position])
            self._removals.addAction(
                _name(backdrop), partial(self._workspace.edit, "Remove background", remove)
            )


def _name(backdrop: Backdrop) -> str:
    return menu_text(backdrop.name or backdrop.kind.capitalize())
