"""Takes chosen or dropped files through the import dialog, one after another."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QFileDialog

from elp_desktop.shell import Workspace
from elp_desktop.shell.files import Files
from elp_engine.plan.files import Project

if TYPE_CHECKING:
    from elp_desktop.exchange.dialog import ImportDialog

FOLDER_SETTING = "exchange_folder"
TEXT_TABLES = (".csv", ".tsv", ".txt")

_SHAPEFILE_COMPANIONS = (".shx", ".dbf", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qmd", ".xml")
_TABLES = (*TEXT_TABLES, ".xlsx", ".xlsm", ".xls")
_MAPS = (".osm", ".pbf", ".bz2", ".gz", ".geojson", ".json", ".gpkg", ".shp", ".zip", ".kml", ".kmz")
_OTHERS = (".graphml", ".tntp", ".mbtiles")


class Imports(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._waiting: list[Path] = []
        self._put_off: set[Path] = set()
        self.dialog: ImportDialog | None = None

    def choose(self) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in (*_TABLES, *_MAPS, *_OTHERS))
        names, _ = QFileDialog.getOpenFileNames(
            self._workspace.window,
            "Import",
            self._workspace.settings.get(FOLDER_SETTING, ""),
            f"Tables and maps ({patterns});;All files (*)",
        )
        self.start([Path(name) for name in names])

    def start(self, paths: Sequence[Path]) -> None:
        """Maps come before tables, so that places find their roads."""
        shapefiles = {path.stem for path in paths if path.suffix.lower() == ".shp"}
        companions = [p for p in paths if p.suffix.lower() in _SHAPEFILE_COMPANIONS]
        wanted = [p for p in paths if not (p in companions and {p.stem, Path(p.stem).stem} & shapefiles)]
        self._waiting += sorted(wanted, key=lambda path: path.suffix.lower() in _TABLES)
        self._put_off.clear()
        if paths:
            self._workspace.settings.set(FOLDER_SETTING, str(paths[0].parent))
        if self.dialog is None:
            self._next()

    def _next(self) -> None:
        if not self._waiting:
            return
        self._workspace.tasks.wait_for(_load_libraries)
        from elp_desktop.exchange.dialog import ImportDialog

        path = self._waiting.pop(0)
        self.dialog = dialog = ImportDialog(self._workspace, path, len(self._waiting))
        dialog.needs_others.connect(lambda: self._postpone(dialog, path))
        dialog.finished.connect(lambda: self._finish(dialog))
        dialog.open()

    def _postpone(self, dialog: "ImportDialog", path: Path) -> None:
        """A table that only adds figures, or damage, waits for the files that bring the places and roads."""
        if path not in self._put_off and set(self._waiting) - self._put_off:
            self._put_off.add(path)
            self._waiting.append(path)
            dialog.skip()

    def _finish(self, dialog: "ImportDialog") -> None:
        self.dialog = None
        if dialog.result() == dialog.DialogCode.Accepted:
            self._workspace.attempt("Import", lambda: self._apply(dialog))
        elif not dialog.skipped:
            self._waiting.clear()
        dialog.deleteLater()
        self._next()

    def _apply(self, dialog: "ImportDialog") -> None:
        workspace, draft = self._workspace, dialog.draft
        document = workspace.document
        assert draft.imported and draft.source
        scenario = draft.imported.scenario
        if draft.source.kind == "scenario" and not document.is_open:
            workspace.map.adopt(draft.shapes)
            document.open(Project(scenario), unsaved=True)
            return
        if not document.is_open:
            workspace.find(Files).new(scenario.coordinates)
            scenario = replace(scenario, horizon=document.scenario.horizon)
        grows = len(scenario.nodes) != len(document.scenario.nodes)
        workspace.map.adopt(draft.shapes)
        document.edit(f"Import {draft.path.name}", scenario, checked=True)
        draft.remember()
        if grows:
            workspace.map.zoom_to_fit()
        workspace.say("; ".join(draft.imported.summary))


def _load_libraries() -> None:
    """They take a moment, so they are left out of the program's start."""
    import elp_engine.exchange  # noqa: F401
