"""Any two plans side by side: revisions, plans from files, or trials of extra help."""

from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QHeaderView,
    QVBoxLayout,
)

from elp_desktop.look import label
from elp_desktop.playback import CurrentPlan
from elp_desktop.results.differences import differences
from elp_desktop.results.table import Row, Table
from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task
from elp_engine.errors import InputError
from elp_engine.plan import Plan, load_plan, load_project, replay
from elp_engine.scenario import Scenario


class Candidate(NamedTuple):
    name: str
    scenario: Scenario
    plan: Plan


def plan_name(plan: Plan) -> str:
    return f"Revision {plan.revision}" + (f", made at {plan.made_at:%H:%M}" if plan.made_at else "")


def compare_plans(workspace: Workspace, *pair: Candidate) -> None:
    """Without a pair, it starts with the plan on show and the one before it."""
    CompareDialog(workspace, list(pair)).show()


class CompareDialog(QDialog):
    def __init__(self, workspace: Workspace, pair: list[Candidate]) -> None:
        super().__init__(workspace.window)
        self._workspace, document = workspace, workspace.document
        self._task: Task | None = None
        basis = workspace.find(CurrentPlan).basis
        self._candidates = [Candidate(plan_name(plan), basis(plan), plan) for plan in document.plans] + pair
        shown = next((n for n, each in enumerate(self._candidates) if each.plan is document.plan), 0)
        last = len(self._candidates) - 1
        start = (last - 1, last) if pair else (shown - 1, shown) if shown else (0, min(1, last))

        self.pickers, row = (QComboBox(), QComboBox()), QHBoxLayout()
        for picker, name, index in zip(self.pickers, ("First plan", "Second plan"), start, strict=True):
            picker.setAccessibleName(name)
            picker.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            picker.addItems([each.name for each in self._candidates])
            picker.setCurrentIndex(index)
            picker.currentIndexChanged.connect(self._compare)
            row.addWidget(label(name, "heading"))
            row.addWidget(picker, 1)
        self.table, self.note = Table("The two plans", sorts=False), label(role="muted", wrap=True)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.close)
        self.file_button = buttons.addButton("Add a plan from a file…", QDialogButtonBox.ButtonRole.ResetRole)
        self.file_button.setAutoDefault(False)
        self.file_button.clicked.connect(self._add_file)
        column = QVBoxLayout(self)
        column.addLayout(row)
        for widget in (self.table, self.note, buttons):
            column.addWidget(widget)
        self.setWindowTitle("Compare plans")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(920, 620)
        self._reading: Task | None = None
        self.finished.connect(self._cancel)
        document.opened.connect(self.close)
        self._compare()

    def _cancel(self) -> None:
        for task in filter(None, (self._task, self._reading)):
            task.cancel()

    def _compare(self) -> None:
        if self._task:
            self._task.cancel()
        first, second = (self._candidates[picker.currentIndex()] for picker in self.pickers)

        def work(_: Task) -> list[Row]:
            return differences(replay(first.scenario, first.plan), replay(second.scenario, second.plan))

        def show(rows: list[Row]) -> None:
            self.table.show_rows(["", "First plan", "Second plan", "The second is"], rows)
            if first is second:
                self.note.setText(
                    "These are one plan. Solve again, or add a plan from a file, to have another."
                )
            elif first.plan.fingerprint != second.plan.fingerprint:
                self.note.setText(
                    "They were made for different facts, so a difference need not be the plan's doing."
                )
            else:
                self.note.clear()

        self.table.show_rows([], [])
        self.note.setText("Going through the two plans…")
        self._task = self._workspace.tasks.run("", work, show)

    def _add_file(self) -> None:
        document = self._workspace.document
        folder, scenario = document.path.parent if document.path else Path.home(), document.scenario
        chosen, _ = QFileDialog.getOpenFileName(
            self, "Add a plan", str(folder), "Plans and scenarios (*.json *.elp)"
        )
        if chosen:
            self._reading = self._workspace.tasks.run(
                "Add a plan", lambda _: _read(Path(chosen), scenario), self._add
            )

    def _add(self, found: list[Candidate]) -> None:
        self._candidates += found
        for picker in self.pickers:
            picker.addItems([each.name for each in found])
        self.pickers[1].setCurrentIndex(len(self._candidates) - 1)


def _read(path: Path, scenario: Scenario) -> list[Candidate]:
    """A plan file is taken to be for the open scenario. A scenario's file brings its own."""
    if path.suffix.lower() != ".elp":
        return [Candidate(path.name, scenario, load_plan(path))]
    project = load_project(path)
    if not project.plans:
        raise InputError("holds no plan yet", path)
    return [Candidate(f"{path.name}: {plan_name(plan)}", project.scenario, plan) for plan in project.plans]
