"""Shows how the search is getting on, and stops it."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from elp_desktop.look import icon, label
from elp_desktop.solving.choices import seconds_text
from elp_desktop.solving.solver import Solver
from elp_engine.plan.outcome import gap_text

if TYPE_CHECKING:
    from elp_desktop.solving.curve import SearchCurve

_REFRESH_MS = 200
_TITLES = {
    "idle": "The last search",
    "starting": "Starting…",
    "compiling": "Getting ready for the first time…",
    "searching": "Searching for the best plan…",
    "stopping": "Finishing the best plan so far…",
}
_COMPILING = (
    "The planner is being fitted to this computer. That takes a minute or two, and happens only once. "
    "You can go on working, and the search starts by itself."
)


class SolveCard(QWidget):
    """It is seen while a search runs, and afterwards if it is asked for."""

    def __init__(self, solver: Solver) -> None:
        super().__init__()
        self._solver = solver
        self.title, self.detail = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self.stop_button = QPushButton(icon("stop", "danger"), "Stop")
        self.stop_button.setToolTip("Stop now, and keep the best plan so far (Shift+F5)")
        self.stop_button.clicked.connect(solver.stop)
        self.curve: SearchCurve | None = None
        self._bar = QProgressBar(textVisible=False)
        self._bar.setFixedHeight(6)
        self._bar.setObjectName("search")
        top = QHBoxLayout()
        top.addWidget(self.title, 1)
        top.addWidget(self.stop_button)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 8)
        self._column.addLayout(top)
        self._column.addWidget(self._bar)
        self._column.addWidget(self.detail)
        self._ticker = QTimer(self, interval=_REFRESH_MS)
        self._ticker.timeout.connect(self._refresh)
        solver.stage_changed.connect(self._follow_stage)
        self._follow_stage()

    def _follow_stage(self) -> None:
        stage = self._solver.stage
        self.title.setText(_TITLES[stage])
        self.stop_button.setEnabled(stage != "stopping")
        for widget in (self.stop_button, self._bar):
            widget.setVisible(stage != "idle")
        self._bar.setRange(0, 1000 if stage == "searching" else 0)
        self.setHidden(stage == "idle")
        if stage == "idle":
            self._ticker.stop()
        else:
            self._ticker.start()
        self._refresh()

    def _refresh(self) -> None:
        solver, history = self._solver, list(self._solver.history)
        self._bar.setValue(min(round(1000 * solver.elapsed / max(solver.allowed, 1)), 1000))
        self.detail.setText(_COMPILING if solver.stage == "compiling" else self._standing())
        if history and self.curve is None:
            from elp_desktop.solving.curve import SearchCurve  # pyqtgraph is slow to import

            self.curve = SearchCurve()
            self._column.addWidget(self.curve)
        if self.curve:
            self.curve.setVisible(bool(history))
            self.curve.show_search(history, solver.elapsed, solver.allowed if solver.is_running else 0)

    def _standing(self) -> str:
        solver = self._solver
        if solver.stage == "starting":
            return ""
        text = f"{seconds_text(solver.elapsed)} of {seconds_text(solver.allowed)}."
        if solver.history and (last := solver.history[-1]).lower_bound and last.objective:
            gap = max(0, 1 - last.lower_bound / last.objective)
            return f"{text} At most {gap_text(gap)} from the best possible."
        return text
