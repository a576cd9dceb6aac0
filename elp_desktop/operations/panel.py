"""The Operation tab: now, the conflicts, and how the next re-plan is to be made."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QSlider,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from elp_desktop.look import label, tooltip
from elp_desktop.operations.commands import Commands
from elp_desktop.operations.conflict_list import ConflictList
from elp_desktop.operations.inputs import Choice, durations, times
from elp_desktop.operations.operation import RELUCTANCES, Operation
from elp_desktop.shell import Workspace
from elp_engine.operations import Situation
from elp_engine.operations.replanning import next_replan
from elp_engine.scenario.clock import duration_text, period_text
from elp_engine.scenario.examples import REPORT_PERIOD, has_actual_figures
from elp_engine.wording import first_few

_INTERVALS = (1, 2, 3, 4, 6, 8, 12, 16, 24, 48)
_MOST_NAMED = 4


class OperationPanel(QScrollArea):
    def __init__(self, workspace: Workspace, operation: Operation, commands: Commands) -> None:
        super().__init__(widgetResizable=True)
        self.setObjectName("sheet")
        self._workspace, self._operation = workspace, operation
        self._intro = label(role="muted", wrap=True)
        self._running = QWidget()
        self._lay_out_running(commands)
        self.caution = QSlider(Qt.Orientation.Horizontal)
        self.caution.setMaximum(100)
        self.caution.setTracking(False)
        self.caution.setAccessibleName("Caution")
        self._caution_text = label(role="muted", wrap=True)
        self.caution.sliderMoved.connect(self._describe_caution)
        self.caution.valueChanged.connect(self._set_caution)

        page = QWidget()
        page.setObjectName("page")
        column = QVBoxLayout(page)
        column.setContentsMargins(12, 10, 12, 10)
        for part in (self._intro, self._running, label("Uncertain reports", "heading")):
            column.addWidget(part)
        column.addLayout(_row(label("Caution"), self.caution))
        column.addWidget(self._caution_text)
        column.addLayout(_row(_button(commands.compromise), _button(commands.stress)))
        column.addStretch()
        self.setWidget(page)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        operation.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def _lay_out_running(self, commands: Commands) -> None:
        workspace, operation = self._workspace, self._operation
        self.now, self.interval = Choice[int]("Now"), Choice[int | None]("Re-plan every")
        self.reluctance = Choice("Change orders", RELUCTANCES.items())
        self.free_sites = QCheckBox("Field hospitals may close or move")
        self.conflicts = ConflictList(workspace, operation)
        self.example = QPushButton()
        self.example.setProperty("role", "link")
        self._timing, self._pins = label(role="muted", wrap=True), label(role="muted", wrap=True)
        advance = QToolButton()
        advance.setDefaultAction(commands.advance)
        self.now.activated.connect(lambda: operation.set_now(self.now.value))
        self.interval.activated.connect(
            lambda: workspace.edit("Re-plan every", lambda s: replace(s, replan_every=self.interval.value))
        )
        self.reluctance.activated.connect(lambda: workspace.settings.set("reluctance", self.reluctance.value))
        self.free_sites.clicked.connect(lambda ticked: setattr(operation, "free_sites", ticked))
        self.example.clicked.connect(commands.enter_example_figures)

        form = QFormLayout(self._running)
        form.setContentsMargins(0, 0, 0, 8)
        form.addRow("Now", _row(self.now, advance))
        form.addRow(_row(_button(commands.report), _button(commands.replan)))
        form.addRow(self.example)
        form.addRow(self.conflicts)
        form.addRow(label("Re-planning", "heading"))
        form.addRow("Due every", self.interval)
        form.addRow("Change orders", self.reluctance)
        form.addRow(self.free_sites)
        form.addRow(self._timing)
        form.addRow(_row(_button(commands.pin), _button(commands.look_ahead)))
        form.addRow(self._pins)

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        percent = round(100 * self._workspace.document.scenario.caution)
        self.caution.setValue(percent)
        self._describe_caution(percent)
        self._running.setVisible(self._operation.plan is not None)
        if self._operation.plan is None:
            self._intro.setText("Press Solve for a first plan. Then come here to enter reports and re-plan.")
        else:
            self._show(self._operation.situation)

    def _show(self, situation: Situation) -> None:
        scenario, plan, horizon = situation.scenario, situation.plan, situation.scenario.horizon
        advice = (
            "Earlier orders count as carried out."
            if situation.at > 1
            else "Keep Now up to date as time passes."
        )
        self._intro.setText(f"The drivers hold revision {plan.revision}. {advice}")
        self.now.offer(times(horizon, range(plan.replanned_at, max(horizon.periods, situation.at) + 1)))
        self.now.choose(situation.at)
        lengths = sorted({*_INTERVALS, scenario.replan_every or 1})
        self.interval.offer([("No reminder", None), *durations(horizon, lengths)])
        self.interval.choose(scenario.replan_every)
        self.reluctance.choose(self._operation.reluctance)
        self.free_sites.setVisible(scenario.reallocate_service)
        self.free_sites.setChecked(self._operation.free_sites)
        self.example.setText(f"Enter the example's reports of {period_text(horizon, REPORT_PERIOD)}")
        self.example.setVisible(has_actual_figures(scenario))
        self.conflicts.refresh()

        left = duration_text(max(0, horizon.periods + 1 - situation.at) * horizon.period_minutes)
        due = next_replan(situation)
        reminder = "" if due is None else f"Next re-plan: {period_text(horizon, due)}. "
        self._timing.setText(f"{reminder}The plan looks {left} ahead.")
        self._pins.setText(f"Pinned: {first_few(sorted(situation.pins), _MOST_NAMED)}.")
        self._pins.setVisible(bool(situation.pins))

    def _set_caution(self, percent: int) -> None:
        if percent != round(100 * self._workspace.document.scenario.caution):
            self._workspace.edit("Caution", lambda scenario: replace(scenario, caution=percent / 100))

    def _describe_caution(self, percent: int) -> None:
        aim = {0: "the likely figures", 100: "the highest needs and the lowest resources"}.get(
            percent, f"figures {percent}% of the way from the likely to the worst"
        )
        self._caution_text.setText(f"Where a report gives a range, plan for {aim}.")


def _button(action: QAction) -> QPushButton:
    button = QPushButton(action.icon(), action.text().replace("&", ""))
    button.setToolTip(tooltip(action.statusTip()))
    button.setMinimumWidth(60)
    button.clicked.connect(action.trigger)
    return button


def _row(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    return row
