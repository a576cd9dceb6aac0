"""The Export menu."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from types import ModuleType

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QFileDialog, QInputDialog

from elp_desktop import look
from elp_desktop.exchange.imports import FOLDER_SETTING
from elp_desktop.exchange.progress import progress_of
from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task
from elp_engine.errors import InputError
from elp_engine.plan import Plan

_MENU = "File/&Export"
_FORMATS = {".xlsx": "Excel workbook", ".csv": "CSV table", ".geojson": "GeoJSON", ".gpx": "GPX track"}
_CSV_TABLES = {
    "loads": "Each &load and unloading",
    "stops": "Each &stop",
    "vehicles": "Each &vehicle",
    "places": "Each &place, period by period",
    "totals": "&Totals, period by period",
}

_Write = Callable[[Path, Callable[[str, float], None]], None]


class Exports(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._document = workspace, workspace.document
        add = partial(workspace.add_action, menu=_MENU)
        add(
            "Scenario as an Excel &workbook…",
            self.workbook,
            shortcut="Ctrl+E",
            tip="All of it. It imports back.",
        )
        add("&Blank workbook to fill in…", self.template, needs_document=False)
        workspace.menu(_MENU).addSeparator()
        add("Plan as &Excel tables…", self.plan_tables)
        for table, text in _CSV_TABLES.items():
            add(f"{text}…", partial(self.plan_csv, table), menu=f"{_MENU}/Plan as &CSV")
        add("Places and routes as &GeoJSON…", self.geojson)
        add("A vehicle's route as GP&X…", self.gpx, tip="For an offline map on the driver's phone.")

    def workbook(self) -> None:
        scenario, plan = self._document.scenario, self._current_plan()
        self._save(
            "", ".xlsx", lambda path, progress: _engine().export_workbook(scenario, plan, path, progress)
        )

    def template(self) -> None:
        self._save("blank", ".xlsx", lambda path, _: _engine().export_template(path))

    def plan_tables(self) -> None:
        scenario, plan = self._document.scenario, self._needed_plan()
        self._save(
            "plan",
            ".xlsx",
            lambda path, progress: _engine().export_plan_tables(scenario, plan, path, progress),
        )

    def plan_csv(self, table: str) -> None:
        scenario, plan = self._document.scenario, self._needed_plan()
        self._save(table, ".csv", lambda path, _: _engine().export_csv(scenario, plan, table, path))

    def geojson(self) -> None:
        self._need_the_globe()
        scenario, plan = self._document.scenario, self._current_plan()
        self._save(
            "", ".geojson", lambda path, progress: _engine().export_geojson(scenario, plan, path, progress)
        )

    def gpx(self) -> None:
        self._need_the_globe()
        scenario, plan = self._document.scenario, self._needed_plan()
        vehicles = [vehicle.id for vehicle in plan.vehicles if vehicle.stops]
        if not vehicles:
            raise InputError("No vehicle has a route in this plan.")
        selected = self._workspace.selection.vehicle
        current = vehicles.index(selected) if selected in vehicles else 0
        vehicle, chosen = QInputDialog.getItem(
            self._workspace.window, "Export a route", "Vehicle:", vehicles, current, False
        )
        if chosen:
            self._save(vehicle, ".gpx", lambda path, _: _engine().export_gpx(scenario, plan, vehicle, path))

    def _current_plan(self) -> Plan | None:
        return None if self._document.out_of_date else self._document.plan

    def _needed_plan(self) -> Plan:
        if plan := self._current_plan():
            return plan
        if self._document.plan:
            raise InputError(
                "The plan is out of date: the scenario has changed since it was made. Solve again first."
            )
        raise InputError("There is no plan yet. Press Solve first.")

    def _need_the_globe(self) -> None:
        if self._document.scenario.coordinates != "lonlat":
            raise InputError(
                "This scenario is drawn on a blank sheet, so its places have no longitude and latitude."
            )

    def _save(self, part: str, suffix: str, write: _Write) -> None:
        workspace = self._workspace
        stem = f"{self._document.title if self._document.is_open else 'Scenario'} {part}"
        stem = re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", stem)[:100].strip(" .")
        proposed = Path(workspace.settings.get(FOLDER_SETTING, ""), stem + suffix)
        name, _ = QFileDialog.getSaveFileName(
            workspace.window, "Export", str(proposed), f"{_FORMATS[suffix]} (*{suffix})"
        )
        if not name:
            return
        path = Path(name if name.lower().endswith(suffix) else name + suffix)
        question = f"{path.name} is already there."  # the file dialog only asked about the name as typed
        if (
            path != Path(name)
            and path.exists()
            and not look.ask(workspace.window, "Export", question, "Replace it")
        ):
            return
        workspace.settings.set(FOLDER_SETTING, str(path.parent))
        without = (
            " without the plan, which is out of date" if part == "" and self._document.out_of_date else ""
        )

        def work(task: Task) -> None:
            write(path, progress_of(task))

        task = workspace.tasks.run("Exporting", work, lambda _: workspace.say(f"Exported {path}{without}"))
        task.must_finish = True


def _engine() -> ModuleType:
    """Its libraries take a moment to load, so that is left to the background work."""
    from elp_engine import exchange

    return exchange
