"""Extending the horizon, with a forecast for the periods ahead."""

from collections import Counter

from PySide6.QtWidgets import QCheckBox, QDialog, QFormLayout

from elp_desktop.look import label
from elp_desktop.operations.inputs import Choice, buttons_for, durations
from elp_desktop.operations.operation import Operation
from elp_desktop.shell import Workspace
from elp_engine import limits
from elp_engine.operations.forecast import Forecast, forecast
from elp_engine.operations.news import extend_horizon
from elp_engine.plan.outcome import amount_text
from elp_engine.scenario import Scenario
from elp_engine.scenario.clock import period_text

_LENGTHS = (1, 2, 3, 4, 6, 8, 12, 16, 24, 48, 72)
_USUAL_PERIODS = 4


class LookAheadDialog(QDialog):
    def __init__(self, workspace: Workspace, operation: Operation) -> None:
        super().__init__(workspace.window)
        self.setWindowTitle("Look further ahead")
        self._workspace, self._now = workspace, operation.now
        scenario = workspace.document.scenario
        usual, horizon = scenario.replan_every or _USUAL_PERIODS, scenario.horizon
        lengths = sorted({*_LENGTHS, usual})
        possible = (length for length in lengths if horizon.periods + length <= limits.PERIODS)
        self.extension = Choice("Extend the plan by", [("Nothing", 0), *durations(horizon, possible)])
        self.look_back = Choice("From the last", durations(horizon, lengths))
        self.with_forecast = QCheckBox("Forecast needs and casualties from the recent reports")
        self.with_forecast.setChecked(True)
        self.preview = label(role="muted", wrap=True)
        self.preview.setMinimumHeight(6 * self.fontMetrics().lineSpacing())
        form = QFormLayout(self)
        form.addRow("Extend the plan by", self.extension)
        form.addRow(self.with_forecast)
        form.addRow("From the last", self.look_back)
        form.addRow(self.preview)
        form.addRow(buttons_for(self, "Apply"))
        for choice in (self.extension, self.look_back):
            choice.choose(usual)
            choice.currentIndexChanged.connect(self._describe)
        self.with_forecast.toggled.connect(self._describe)
        self.setMinimumWidth(440)
        self._describe()

    def accept(self) -> None:
        longer, ahead = self._result()
        if self._workspace.edit(
            self.windowTitle(), lambda _: ahead.added_to(longer, self._now) if ahead else longer
        ):
            super().accept()

    def _result(self) -> tuple[Scenario, Forecast | None]:
        scenario = self._workspace.document.scenario
        longer = extend_horizon(scenario, scenario.horizon.periods + self.extension.value)
        if not self.with_forecast.isChecked():
            return longer, None
        return longer, forecast(longer, self._now, self.look_back.value)

    def _describe(self) -> None:
        longer, ahead = self._result()
        self.look_back.setEnabled(ahead is not None)
        text = f"The plan will run until {period_text(longer.horizon, longer.horizon.periods + 1)}."
        if ahead:
            totals: Counter[str] = Counter()
            for row in ahead.casualties + ahead.demands:
                totals[row.item] += row.amount
            amounts = ", ".join(
                amount_text(item, totals[item.id]) for item in longer.items if totals[item.id]
            )
            text += (
                f" The forecast adds {amounts}. A report for the same place and time replaces it."
                if amounts
                else " There is nothing to forecast: no place has recent reports and no figures ahead."
            )
        self.preview.setText(text)
