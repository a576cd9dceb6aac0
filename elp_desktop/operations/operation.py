"""The state of the operation that all its views share."""

import threading
from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from math import ceil

from PySide6.QtCore import QObject, Signal

from elp_desktop import look
from elp_desktop.playback import Clock
from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task
from elp_desktop.solving import Solver
from elp_engine.errors import InputError
from elp_engine.operations import Conflict, Remedy, Situation, find_compromise, replan
from elp_engine.operations.compromise import limits_per_trial
from elp_engine.operations.footing import footing_of
from elp_engine.operations.news import extend_horizon
from elp_engine.operations.replanning import DEFAULT_RELUCTANCE
from elp_engine.plan import Plan
from elp_engine.scenario import Scenario
from elp_engine.solvers import Limits, Progress, solve

RELUCTANCES = {
    "For any gain": 0.0,
    "For news and a real gain": DEFAULT_RELUCTANCE,
    "Only for a large gain": 0.25,
    "Only if they must": 1000.0,
}

OnProgress = Callable[[Progress], None]
Planner = Callable[[Scenario, Limits, OnProgress | None, threading.Event], Plan]


class Operation(QObject):
    """The drivers hold the latest revision, whichever one is on show."""

    changed = Signal()
    attention_needed = Signal()
    replanned = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.conflicts: tuple[Conflict, ...] = ()
        self.amend_past = False
        self.free_sites = False
        self._workspace, self._document, self._solver = workspace, workspace.document, workspace.find(Solver)
        self._followed: Plan | None = None
        self._check: Task | None = None
        self._document.scenario_changed.connect(self._follow)
        self._document.plan_changed.connect(self._follow)
        self._document.pins_changed.connect(self._follow)

    @property
    def plan(self) -> Plan | None:
        return self._document.plans[-1] if self._document.plans else None

    @property
    def now(self) -> int:
        return max(self._document.scenario.now, self.plan.replanned_at) if self.plan else 1

    @property
    def pins(self) -> frozenset[str]:
        return self.situation.pins if self.plan else frozenset()

    @property
    def is_running(self) -> bool:
        """Whether there is a past, or a pin, that planning afresh would throw away."""
        scenario = self._document.scenario
        reported = scenario.vehicle_reports or scenario.corrections
        return self.plan is not None and bool(self.now > 1 or reported or self.pins)

    @property
    def situation(self) -> Situation:
        if self.plan is None:
            raise InputError("There is no plan to follow yet. Press Solve first.")
        project = self._document.project
        return Situation(project.scenario, self.plan, self.now, project.pinned, self.amend_past)

    @property
    def reluctance(self) -> float:
        chosen = self._workspace.settings.get("reluctance", DEFAULT_RELUCTANCE)
        return chosen if chosen in RELUCTANCES.values() else DEFAULT_RELUCTANCE

    @property
    def period_by_the_clock(self) -> int | None:
        """The next period to start by this computer's clock, if that falls within the plan."""
        horizon = self._document.scenario.horizon
        if horizon.start is None:
            return None
        gone = (datetime.now(horizon.start.tzinfo) - horizon.start) / timedelta(
            minutes=horizon.period_minutes
        )
        return ceil(gone) + 1 if 0 < gone <= horizon.periods - 1 else None

    def set_now(self, period: int) -> None:
        if self._workspace.edit("Set now", lambda scenario: replace(scenario, now=period)):
            self._workspace.find(Clock).go_to_period(period)

    def pin(self, vehicles: Iterable[str]) -> None:
        if (pins := frozenset(vehicles)) != self.pins:
            self._document.change("Pin orders", replace(self._document.project, pinned=pins))

    def keep_the_record(self) -> None:
        self.amend_past = False
        self._look_for_conflicts()

    def apply(self, remedy: Remedy) -> None:
        situation = remedy.apply(self.situation)
        self.amend_past, self.conflicts = situation.amend_past, ()
        corrected = replace(self._document.project, scenario=situation.scenario, pinned=situation.pinned)
        self._document.change("Correct a conflict", corrected)
        self._look_for_conflicts()

    def take_over_solve(self) -> bool:
        if self.is_running:
            self.replan()
        return self.is_running

    def replan(self) -> None:
        if not self._solver.says_it_is_busy() and self._is_clear():
            scenario, planner = self._document.scenario, self._replanner()
            self._solver.start(
                lambda *search: planner(scenario, *search),
                "Re-plan",
                lambda plan: self._issue(plan, scenario),
            )

    def start_afresh(self) -> None:
        question = (
            "Plan from the very start, as if nothing had been driven yet? Counts and reports about vehicles "
            "are dropped. The earlier revisions stay in the file."
        )
        if self._solver.says_it_is_busy() or not look.ask(
            self._workspace.window, "Start over", question, "Start over"
        ):
            return
        before, planner = self._document.scenario, self._fresh_planner()
        self._solver.start(
            lambda *search: planner(_without_past(before), *search),
            "Start over",
            lambda plan: self._issue(plan, before, _without_past),
        )

    def find_compromise(self) -> None:
        if self.is_running and not self._is_clear():
            return
        scenario = self._document.scenario
        planner = self._replanner() if self.is_running else self._fresh_planner()

        def job(limits: Limits, _: OnProgress, stop: threading.Event) -> Plan:
            each = limits_per_trial(limits)
            return find_compromise(scenario, lambda cautious: planner(cautious, each, None, stop), stop).plan

        def issue(plan: Plan) -> None:
            self._issue(plan, scenario, lambda facts: replace(facts, caution=plan.caution))
            self._workspace.say(
                f"The compromise is a caution of {plan.caution:.0%}, and the plan is made for it."
            )

        self._solver.start(job, "Find the compromise", issue)

    def _fresh_planner(self) -> Planner:
        method = self._solver.method
        return lambda scenario, limits, on_progress, stop: solve(
            scenario, method, limits, 0, on_progress, stop
        )

    def _replanner(self) -> Planner:
        situation, method, seed = self.situation, self._solver.method, len(self._document.plans)
        reluctance, free_sites = self.reluctance, self.free_sites

        def planner(
            scenario: Scenario, limits: Limits, on_progress: OnProgress | None, stop: threading.Event
        ) -> Plan:
            facts = replace(situation, scenario=scenario)
            return replan(
                facts, method, limits, seed, on_progress, stop, reluctance=reluctance, free_sites=free_sites
            )

        return planner

    def _is_clear(self) -> bool:
        situation = self.situation
        if self.conflicts or self._workspace.tasks.wait_for(lambda: footing_of(situation)).conflicts:
            self.attention_needed.emit()
            self._workspace.say("Settle the conflicts first: the reports do not fit what was done so far.")
            return False
        return True

    def _issue(
        self, plan: Plan, basis: Scenario, edit: Callable[[Scenario], Scenario] = lambda same: same
    ) -> None:
        """File the plan, in one step to undo with the `edit` under which it was made."""
        history = self._document.history
        history.beginMacro("Re-plan")
        try:
            self._document.edit("Re-plan", edit(self._document.scenario))
            self._solver.file(plan, edit(basis), "Re-plan")
        finally:
            history.endMacro()
        self.replanned.emit()

    def _follow(self) -> None:
        if self.plan is not self._followed:
            self._followed, self.amend_past, self.free_sites, self.conflicts = self.plan, False, False, ()
        self._look_for_conflicts()

    def _look_for_conflicts(self) -> None:
        if self._check:
            self._check.cancel()
        if self.is_running:
            situation = self.situation
            self._check = self._workspace.tasks.run("", lambda _: _conflicts(situation), self._show)
        else:
            self.conflicts = ()
        self.changed.emit()

    def _show(self, conflicts: tuple[Conflict, ...]) -> None:
        are_new, self.conflicts = bool(conflicts) and not self.conflicts, conflicts
        self.changed.emit()
        if are_new:
            self.attention_needed.emit()


def _conflicts(situation: Situation) -> tuple[Conflict, ...]:
    if situation.at > situation.scenario.horizon.periods:
        longer = Remedy.editing("extend the plan until now", partial(extend_horizon, periods=situation.at))
        return (Conflict("The plan ends before now.", (longer,)),)
    try:
        return footing_of(situation).conflicts
    except InputError as error:
        return tuple(map(Conflict, error.faults))


def _without_past(scenario: Scenario) -> Scenario:
    return replace(scenario, now=1, vehicle_reports=(), corrections=())
