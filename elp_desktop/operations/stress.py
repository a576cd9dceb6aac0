"""The stress test of the plan on show."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QPushButton, QSpinBox, QVBoxLayout

from elp_desktop.look import label
from elp_desktop.operations.operation import Operation
from elp_desktop.operations.text_table import TextTable
from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task
from elp_engine import limits
from elp_engine.errors import InputError
from elp_engine.operations.stress import DEFAULT_DELAY, DEFAULT_DRAWS, PERCENTILES, Stress, stress_test
from elp_engine.plan import replay
from elp_engine.plan.outcome import share_text

_MOST_BREAKS = 50
_MOST_FAULTS = 3
_METHOD = (
    "The drivers follow this plan many times over, with figures drawn from their ranges and with slow roads. "
    "Nobody re-plans. One run in ten is as good as a good day, and one in ten as bad as a bad day."
)


class StressDialog(QDialog):
    def __init__(self, workspace: Workspace, operation: Operation) -> None:
        self._plan = workspace.document.plan or operation.situation.plan
        super().__init__(workspace.window)
        self.setWindowTitle(f"Stress test of revision {self._plan.revision}")
        self._workspace, self._scenario, self._now = workspace, workspace.document.scenario, operation.now
        self._task: Task | None = None
        self.draws, self.delay = QSpinBox(), QSpinBox()
        for box, name, least, usual, most in (
            (self.draws, "Runs", 1, DEFAULT_DRAWS, limits.DRAWS),
            (self.delay, "Delay", 0, round(100 * DEFAULT_DELAY), round(100 * limits.DELAY)),
        ):
            box.setAccessibleName(name)
            box.setRange(least, most)
            box.setValue(usual)
        self.delay.setSuffix("%")
        again = QPushButton("Run again", self)
        again.setDefault(True)
        again.clicked.connect(self._run)
        self.verdict = label(role="heading", wrap=True)
        headings = ("Untreated or unmet at the end", "Planned", *PERCENTILES)
        self.spreads = TextTable("Spread", headings, stretch=(0,), figures=range(1, len(headings)))
        self.breaks = TextTable("First breaks", ("Runs", "What goes wrong first"), (1,), figures=(0,))

        column, row = QVBoxLayout(self), QHBoxLayout()
        for part in (label("Runs"), self.draws, label("Roads take longer by up to"), self.delay):
            row.addWidget(part)
        row.addStretch()
        row.addWidget(again)
        column.addWidget(label(_METHOD, "muted", wrap=True))
        column.addLayout(row)
        column.addWidget(self.verdict)
        column.addWidget(self.spreads, 2)
        column.addWidget(self.breaks, 3)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        column.addWidget(buttons)
        self.finished.connect(self._cancel)
        self.resize(680, 560)
        self._run()

    def _cancel(self) -> None:
        if self._task:
            self._task.cancel()

    def _run(self) -> None:
        draws, delay = self.draws.value(), self.delay.value() / 100

        def work(task: Task) -> Stress:
            def go_on(done: int) -> bool:
                task.send(self.verdict.setText, f"Run {done:,} of {draws:,}…")
                return not task.stop.is_set()

            return stress_test(replay(self._scenario, self._plan), draws, delay, now=self._now, on_draw=go_on)

        self._cancel()
        self.verdict.setText("Starting…")
        for table in (self.spreads, self.breaks):
            table.show_rows([])
        self._task = self._workspace.tasks.run("", work, self._show, on_error=self._refuse)

    def _refuse(self, error: Exception) -> None:
        if not isinstance(error, InputError):
            self.verdict.setText("The test failed.")
            raise error
        self.verdict.setText("No test: " + ". ".join(error.faults[:_MOST_FAULTS]) + ".")

    def _show(self, result: Stress) -> None:
        self.verdict.setText(f"Runs in which every order is kept: {result.unbroken:,} of {result.draws:,}.")
        self.spreads.show_rows(
            [
                (
                    each.item.label,
                    *(f"{n:,}" for n in (each.planned, *map(each.percentile, PERCENTILES.values()))),
                )
                for each in result.spreads
            ]
        )
        self.breaks.show_rows(
            [
                (share_text(draws, result.draws), fault.text(self._scenario))
                for fault, draws in result.first_breaks[:_MOST_BREAKS]
            ]
        )
