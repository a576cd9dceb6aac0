"""What would help most? The trials run in the background, and are ranked as they come in."""

from functools import partial

from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from elp_desktop.look import icon
from elp_desktop.playback import Stage
from elp_desktop.results.blocks import Block, link, paragraph
from elp_desktop.results.comparing import Candidate, compare_plans
from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task
from elp_desktop.solving import Solver
from elp_engine.operations.what_if import Trial, planner_for, try_extras
from elp_engine.plan import Replay

_ICONS = {
    "vehicle": "truck-plus",
    "stock": "package-variant-plus",
    "treatment": "hospital-box",
    "road": "road-variant",
}
_INVITATION = "Tries one more vehicle of each type, more stock, more treatment and closed roads reopened."
_CAVEAT = "Each is tried alone. Gains no larger than the search's own luck are not counted."
_SHARE_OF_SOLVE_TIME = 0.2
_LEAST_SECONDS = 1.0


class Helps(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._stage, self._solver = workspace, workspace.find(Stage), workspace.find(Solver)
        self._task: Task | None = None
        self._tried: Replay | None = None
        self.trials: list[Trial] = []
        self.status, self.results = paragraph(_INVITATION, "muted"), Block()
        self.button = QPushButton()
        self.button.clicked.connect(lambda: self._task.stop.set() if self._task else self.start())
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 14, 0, 0)
        column.setSpacing(6)
        for widget in (paragraph("What would help most?", "section"), self.results, self.status, self.button):
            column.addWidget(widget)
        self._stage.changed.connect(self._follow_plan)
        self._solver.started.connect(self._give_way)
        self._solver.ended.connect(self._show)
        self._follow_plan()

    def start(self) -> None:
        current, solver = self._stage.current.replay, self._solver
        if self._task or not current:
            return
        if self._stage.is_doubtful or solver.is_running:
            self._workspace.say("This needs a finished plan that is up to date. Solve first.")
            return
        now = max(self._workspace.document.scenario.now, current.plan.replanned_at)
        seconds = max(solver.seconds * _SHARE_OF_SOLVE_TIME, _LEAST_SECONDS)

        def work(task: Task) -> None:
            def tell(fraction: float | None, text: str) -> None:
                task.report(fraction)
                task.send(self.status.setText, f"{text}…")

            if solver.compiler.wait_for("auto", task.stop, lambda: tell(None, "Getting ready, this once")):
                planner = planner_for(seconds, now, task.stop)
                for trials in try_extras(current, planner, now, task.stop, tell):
                    task.send(self._take, trials)

        def end() -> None:
            if self._task is task:
                self._task = None
                self.status.setText("Stopped before everything was tried.")
                self._show()

        def conclude(_: None) -> None:
            if not task.stop.is_set():
                self.status.setText(_CAVEAT if self.trials else "There is no extra help to try.")

        self.trials, self._tried = [], current
        task = self._task = self._workspace.tasks.run("Trying what would help", work, conclude, on_end=end)
        self._show()

    def _give_way(self) -> None:
        """The trials would take the search's processors."""
        if self._task:
            self._task.stop.set()
        self._show()

    def _follow_plan(self) -> None:
        replay = self._stage.current.replay
        if replay is not self._tried or self._stage.is_doubtful:
            if self._task:
                self._task.cancel()
            self._task, self._tried, self.trials = None, None, []
            self.status.setText(_INVITATION)
        self.setVisible(replay is not None and not self._stage.is_doubtful)
        self._show()

    def _take(self, trials: list[Trial]) -> None:
        self.trials = trials
        self._show()

    def _show(self) -> None:
        self.button.setText("Stop" if self._task else "Try again" if self.trials else "Find out")
        self.button.setIcon(icon("stop", "danger") if self._task else icon("lightbulb-on-outline"))
        self.button.setEnabled(not self._solver.is_running)
        self.results.clear()
        for trial in self.trials:
            picture, text = _ICONS[trial.extra.kind], trial.extra.text
            if trial.gain:
                compare = link("Compare", partial(self._compare, trial))
                self.results.add_point(picture, "good", text, "heading", compare)
            else:
                self.results.add_point(picture, "muted", text)
            self.results.add_detail(trial.effect, "good" if trial.gain else "muted")

    def _compare(self, trial: Trial) -> None:
        assert self._tried
        without = Candidate("With no extra help", self._tried.scenario, trial.baseline)
        compare_plans(self._workspace, without, Candidate(trial.extra.text, trial.extra.scenario, trial.plan))
