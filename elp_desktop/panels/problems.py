"""The Problems tab: what looks wrong with the scenario, kept up to date in the background."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF, QTimer
from PySide6.QtWidgets import QVBoxLayout, QWidget

from elp_desktop.look import colours, label
from elp_desktop.look.notes import Note, NoteList
from elp_desktop.panels.inspector import Inspector
from elp_desktop.panels.tables import Tables
from elp_desktop.shell import Task, Workspace
from elp_engine.scenario import Scenario

if TYPE_CHECKING:
    from elp_engine.advice import Finding

_PAUSE_MS = 500


def install(workspace: Workspace) -> None:
    workspace.provide(Problems(workspace))


class Problems(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.findings: list[Finding] = []
        self.reviewed: Scenario | None = None
        self._task: Task | None = None
        self._summary = label(role="muted", wrap=True)
        self._summary.setContentsMargins(12, 10, 12, 0)
        self.list = NoteList("Problems")
        self.list.chosen.connect(self._go_to_cause)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._summary)
        column.addWidget(self.list, 1)
        self.setFocusProxy(self.list)
        self.panel = workspace.add_side_panel("Problems", self)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._review)
        workspace.document.opened.connect(self._forget)
        workspace.document.scenario_changed.connect(self._start_again)
        workspace.theme_changed.connect(lambda: self._show(self.reviewed, self.findings))
        workspace.closing.connect(self._pause.stop)

    def _forget(self) -> None:
        self._show(None, [])

    def _start_again(self) -> None:
        if self._task is not None:
            self._task.cancel()
        self._pause.start()

    def _review(self) -> None:
        scenario = self._workspace.document.scenario

        def work(task: Task) -> "list[Finding]":
            from elp_engine.advice import review  # SciPy is slow to import

            return review(scenario, task.stop.is_set)

        self._task = self._workspace.tasks.run("", work, lambda findings: self._show(scenario, findings))

    def _show(self, scenario: Scenario | None, findings: "list[Finding]") -> None:
        self.reviewed, self.findings = scenario, findings
        marks = {
            "serious": ("alert-circle", colours().danger),
            "doubtful": ("alert-outline", colours().warning),
        }
        self.list.show_notes([Note(each.text, each.remedy, *marks[each.severity], each) for each in findings])
        self.panel.set_title(f"Problems ({len(findings)})" if findings else "Problems")
        if scenario is None:
            self._summary.setText("Checking…")
        elif findings:
            self._summary.setText("Click one to go to its cause. You can solve in spite of them.")
        else:
            self._summary.setText("Nothing looks wrong." if scenario.nodes else "Nothing has been drawn yet.")

    def _go_to_cause(self, finding: "Finding") -> None:
        workspace = self._workspace
        if self.reviewed is not workspace.document.scenario:
            return  # its rows and arcs may have moved, and a new list is on its way
        if finding.places or finding.arcs:
            view = workspace.map
            workspace.selection.select(places=finding.places, arcs=finding.arcs)
            if finding.point is not None:
                view.show_points([finding.point])
            elif not workspace.selection.parts <= view.shapes.parts_in(QRectF(view.rect()), view.viewport):
                view.show_parts(workspace.selection.parts)
            if finding.point is None:
                workspace.find(Inspector).panel.reveal()
        elif finding.table:
            workspace.find(Tables).show(finding.table, finding.rows)
        else:
            workspace.find(Inspector).show_settings()
