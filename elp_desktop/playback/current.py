"""The plan on show, replayed off the window's thread."""

from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal

from elp_desktop.playback.figures import Figures
from elp_desktop.playback.happenings import Happening, list_happenings
from elp_desktop.playback.tracks import Tracks
from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task
from elp_engine.operations.shortfalls import Shortfall, find_shortfalls
from elp_engine.plan import Plan, Replay, replay
from elp_engine.plan.orders import Orders
from elp_engine.plan.outcome import Outcome, outcome_of
from elp_engine.scenario import Scenario


@dataclass(frozen=True, eq=False)
class Showing:
    """All that the views need of one plan. Making it takes a while, and using it does not."""

    replay: Replay
    outcome: Outcome
    tracks: Tracks
    figures: Figures
    orders: Orders
    happenings: tuple[Happening, ...]

    @classmethod
    def of(cls, scenario: Scenario, plan: Plan) -> "Showing":
        result = replay(scenario, plan)
        outcome, orders = outcome_of(result), Orders(result)
        for vehicle in orders.vehicles:
            orders.calls(vehicle)
        return cls(result, outcome, Tracks(result), Figures(result), orders, list_happenings(result, outcome))


class CurrentPlan(QObject):
    """A plan is replayed in the scenario that it was made for, or if that is not known, in today's."""

    changed = Signal()
    explained = Signal()
    """The shortfalls are ready, some time after the rest. A plan that fails the replay gets none."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.showing: Showing | None = None
        """None without a plan, and until it is ready."""
        self.shortfalls: tuple[Shortfall, ...] | None = None
        self._document, self._tasks = workspace.document, workspace.tasks
        self._wanted: tuple[Plan | None, Scenario | None] = None, None
        self._task: Task | None = None
        self._document.opened.connect(self._forget)
        self._document.plan_changed.connect(self._follow)
        self._document.scenario_changed.connect(self._follow)

    @property
    def replay(self) -> Replay | None:
        return self.showing.replay if self.showing else None

    @property
    def outcome(self) -> Outcome | None:
        return self.showing.outcome if self.showing else None

    def basis(self, plan: Plan) -> Scenario:
        return self._document.made_for(plan) or self._document.scenario

    def _forget(self) -> None:
        self._wanted = None, None
        self._show(None)

    def _follow(self) -> None:
        plan = self._document.plan
        scenario = self.basis(plan) if plan else None
        if plan is self._wanted[0] and scenario is self._wanted[1]:
            return
        self._wanted = plan, scenario
        if self._task:
            self._task.cancel()
        if self.replay and self.replay.plan is not plan:
            self._show(None)
        if plan and scenario:
            self._task = self._tasks.run("", lambda task: self._work(task, scenario, plan), self._explain)

    def _work(self, task: Task, scenario: Scenario, plan: Plan) -> tuple[Shortfall, ...] | None:
        showing = Showing.of(scenario, plan)
        task.send(self._show, showing)
        return find_shortfalls(showing.replay, task.stop.is_set) if showing.replay.is_valid else None

    def _show(self, showing: Showing | None) -> None:
        self.showing, self.shortfalls = showing, None
        self.changed.emit()

    def _explain(self, shortfalls: tuple[Shortfall, ...] | None) -> None:
        self.shortfalls = shortfalls
        self.explained.emit()
