"""Runs one search at a time in the background, and files its plan as a new revision."""

import threading
import time
from collections.abc import Callable
from dataclasses import replace
from importlib import import_module
from typing import TYPE_CHECKING, Literal

from PySide6.QtCore import QObject, Signal

from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task
from elp_desktop.solving.compiling import Compiler
from elp_engine.errors import InputError
from elp_engine.plan import Plan
from elp_engine.scenario import Scenario

if TYPE_CHECKING:
    from elp_engine.solvers import Limits, Progress

Job = Callable[["Limits", Callable[["Progress"], None], threading.Event], Plan]
"""Makes a plan within the limits, reports its progress, and returns early once the event is set."""

Stage = Literal["idle", "starting", "compiling", "searching", "stopping"]

METHOD_NAMES = {
    "auto": "Best plan in the time",
    "greedy": "Quick first plan",
    "exact": "Prove the best plan (small scenarios)",
    "aco": "Ant colony",
    "aco-classic": "Ant colony, as first published",
    "exact-vehicle": "Prove it vehicle by vehicle (small, goods only)",
}
LONGEST_SECONDS = 24 * 3600


class Solver(QObject):
    started = Signal()
    stage_changed = Signal()
    ended = Signal()
    """With or without a plan."""
    choice_changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.stage: Stage = "idle"
        self.history: list[Progress] = []
        """The progress of the search that is running, or of the last one."""
        self.allowed = 0.0
        """The seconds which that search was given."""
        self.instead: Callable[[], bool] = lambda: False
        """Asked first when Solve is pressed. It returns True if it has dealt with the press."""
        self.compiler = Compiler(workspace.home)
        self._workspace, self._document = workspace, workspace.document
        self._task: Task | None = None
        self._began = self._took = 0.0
        self._last_revision = 0
        workspace.closing.connect(self.compiler.close)
        workspace.document.opened.connect(self._forget)

    @property
    def method(self) -> str:
        chosen = self._workspace.settings.get("solve_method", "auto")
        return chosen if chosen in METHOD_NAMES else "auto"

    @property
    def seconds(self) -> int:
        return min(max(self._workspace.settings.get("solve_seconds", 10), 1), LONGEST_SECONDS)

    @property
    def is_running(self) -> bool:
        return self._task is not None

    @property
    def elapsed(self) -> float:
        """Seconds of searching."""
        return time.monotonic() - self._began if self.stage == "searching" else self._took

    def choose(self, method: str | None = None, seconds: int | None = None) -> None:
        self._workspace.settings.set("solve_method", method or self.method)
        self._workspace.settings.set("solve_seconds", seconds or self.seconds)
        self.choice_changed.emit()

    def solve(self) -> None:
        """Plan the whole horizon. The usual method goes on from the plan on show, and so can only gain."""
        if self.is_running or self.instead():
            return
        scenario, method, plan = self._document.scenario, self.method, self._document.plan
        if not (scenario.demands or scenario.casualties):
            raise InputError(
                "There is nothing to plan yet. Select an affected area on the map, or draw one, "
                "and enter its needs or casualties under Details."
            )
        goes_on = method == "auto" and not (self._document.out_of_date or (plan and plan.replanned_at > 1))
        seed = len(self._document.plans) if goes_on else 0

        def job(limits: "Limits", on_progress: Callable[["Progress"], None], stop: threading.Event) -> Plan:
            from elp_engine.solvers import solve

            return solve(scenario, method, limits, seed, on_progress, stop, plan if goes_on else None)

        self.start(job)

    def start(self, job: Job, label: str = "Solve", on_plan: Callable[[Plan], object] | None = None) -> None:
        """Run `job` for the chosen time, once the chosen method is ready, unless a search is running.

        Unless `on_plan` takes it, the plan becomes the next revision for the scenario as it is now.
        """
        if self.says_it_is_busy():
            return
        scenario, method, seconds = self._document.scenario, self.method, self.seconds
        history: list[Progress] = []

        def work(task: Task) -> Plan | None:
            def enter(stage: Stage) -> None:
                task.send(self._enter, stage)

            if not self.compiler.wait_for(method, task.stop, lambda: enter("compiling")):
                return None
            from elp_engine.solvers import Limits

            import_module("elp_desktop.solving.curve")  # here, where pyqtgraph does not hold up the window
            enter("searching")
            return job(Limits(seconds=seconds), history.append, task.stop)

        def deliver(plan: Plan | None) -> None:
            if plan is None:
                self._workspace.say("Stopped before the search began. There is no new plan.")
            elif on_plan:
                on_plan(plan)
            else:
                self.file(plan, scenario, label)

        def fail(error: Exception) -> None:
            def again() -> None:
                raise error

            self._workspace.say("The search failed. There is no new plan.")
            self._workspace.attempt(label, again)

        def end() -> None:
            if self._task is task:
                self._end()

        self._workspace.map.set_tool(None)  # a plan is not drawn while a drawing tool is in hand
        self.history, self.allowed, self._took = history, seconds, 0
        task = self._task = self._workspace.tasks.run("", work, deliver, on_error=fail, on_end=end)
        self._enter("starting")
        self.started.emit()

    def says_it_is_busy(self) -> bool:
        if self.is_running:
            self._workspace.say("A search is running. Wait for it, or press Stop in the Plan tab.")
        return self.is_running

    def stop(self) -> None:
        """End the search, and keep its best plan."""
        if self._task:
            self._task.stop.set()
            self._enter("stopping")

    def file(self, plan: Plan, made_for: Scenario, label: str) -> None:
        """Add it as the next revision. One that was undone may have been printed, so it keeps its number."""
        revisions = [each.revision for each in self._document.plans]
        replaces = plan.replaces or (revisions[-1] if revisions else None)
        self._last_revision = max(self._last_revision, replaces or 0, *revisions) + 1
        numbered = replace(plan, revision=self._last_revision, replaces=replaces)
        self._document.add_plan(numbered, made_for, label)
        self._workspace.say(f"Revision {numbered.revision} is ready.")

    def _enter(self, stage: Stage) -> None:
        if self.stage == "stopping" and stage != "idle":
            return
        self._took, self._began, self.stage = self.elapsed, time.monotonic(), stage
        self.stage_changed.emit()

    def _end(self) -> None:
        self._task = None
        self._enter("idle")
        self.ended.emit()

    def _forget(self) -> None:
        self.history, self._last_revision = [], 0
        self._end()
