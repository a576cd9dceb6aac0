"""The open project, as a history of frozen snapshots."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from elp_engine.plan.files import Project
from elp_engine.plan.model import Plan
from elp_engine.scenario import Horizon, Scenario
from elp_engine.scenario.edits import validate_change
from elp_engine.scenario.file import fingerprint


class Document(QObject):
    """Every change goes through `edit`, `change` or `add_plan`, and is one step to undo."""

    opened = Signal()
    """Another project has taken the place of the last. Its scenario, plan and file signals follow."""
    scenario_changed = Signal()
    plan_changed = Signal()
    """The list of plans, the current one, or whether it is out of date."""
    pins_changed = Signal()
    file_changed = Signal()
    """The path, or whether there is unsaved work."""
    stepped = Signal()
    """What there is to undo or redo."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = Project(Scenario(horizon=Horizon(periods=1, period_minutes=60)))
        self.path: Path | None = None
        self.stamp = ""
        """Of the file as it was last read or written."""
        self.is_open = False
        self.history = QUndoStack(self)
        self.history.indexChanged.connect(self.stepped)
        self._saved: Project | None = self.project
        self._shown: Plan | None = None
        self._made_for: dict[str, Scenario] = {}

    @property
    def scenario(self) -> Scenario:
        return self.project.scenario

    @property
    def plans(self) -> tuple[Plan, ...]:
        return self.project.plans

    @property
    def plan(self) -> Plan | None:
        """The plan on show: the latest, unless `show_plan` has picked another."""
        return self._shown or (self.plans[-1] if self.plans else None)

    @property
    def out_of_date(self) -> bool:
        """Whether there is a plan on show and the scenario is no longer the one it was made for."""
        if self.plan is None:
            return False
        basis = self.made_for(self.plan)
        return basis is None or not _same_facts(basis, self.scenario)

    @property
    def modified(self) -> bool:
        return self.project is not self._saved

    @property
    def title(self) -> str:
        return self.path.name if self.path else self.scenario.name or "Untitled"

    def made_for(self, plan: Plan) -> Scenario | None:
        """The scenario that the plan was made for, if it has been open in this window."""
        return self._made_for.get(plan.fingerprint)

    def open(
        self, project: Project, path: Path | None = None, *, stamp: str = "", unsaved: bool = False
    ) -> None:
        """Start afresh with a valid project."""
        self.history.clear()
        self.project, self.path, self.stamp, self.is_open = project, path, stamp, True
        self._saved = None if unsaved else project
        self._shown, self._made_for = None, {}
        self._note_basis(project)
        for signal in (self.opened, self.scenario_changed, self.plan_changed, self.file_changed):
            signal.emit()

    def edit(self, label: str, scenario: Scenario, *, checked: bool = False) -> None:
        """Make `scenario` the current one, or raise InputError and change nothing if it is not valid.

        `checked` says that it has been validated already, as a large one should be in the background.
        """
        self.change(label, replace(self.project, scenario=scenario), checked=checked)

    def change(self, label: str, project: Project, *, checked: bool = False) -> None:
        """Like `edit`, for the scenario and its plans together."""
        if project == self.project:
            return
        if not checked:
            validate_change(self.scenario, project.scenario)
        if project.plans != self.plans:
            self._note_basis(project)
        self.history.push(_Step(label, self, project))

    def add_plan(self, plan: Plan, made_for: Scenario, label: str = "Solve") -> None:
        """Add and show a plan. `made_for` is the scenario as it was when the solve began."""
        if not plan.fingerprint:
            plan = replace(plan, fingerprint=fingerprint(made_for))
        self._made_for[plan.fingerprint] = made_for
        self.change(label, Project(self.scenario, (*self.plans, plan)))

    def show_plan(self, plan: Plan) -> None:
        """Put one of `plans` on show."""
        if plan is not self.plan:
            self._shown = plan
            self.plan_changed.emit()

    def mark_saved(self, project: Project, path: Path, stamp: str) -> None:
        self._saved, self.path, self.stamp = project, path, stamp
        self.file_changed.emit()

    def _note_basis(self, project: Project) -> None:
        if any(plan.fingerprint not in self._made_for for plan in project.plans[-1:]):
            self._made_for[fingerprint(project.scenario)] = project.scenario

    def _become(self, project: Project) -> None:
        before, was_out_of_date = self.project, self.out_of_date
        self.project = project
        if other_plans := project.plans != before.plans:
            self._shown = None
        if project.scenario is not before.scenario:
            self.scenario_changed.emit()
        if other_plans or self.out_of_date != was_out_of_date:
            self.plan_changed.emit()
        if project.pinned != before.pinned:
            self.pins_changed.emit()
        self.file_changed.emit()


class _Step(QUndoCommand):
    """Swaps two snapshots. They share every record that the edit left alone."""

    def __init__(self, label: str, document: Document, after: Project) -> None:
        super().__init__(label)
        self._document, self._before, self._after = document, document.project, after

    def redo(self) -> None:
        self._document._become(self._after)

    def undo(self) -> None:
        self._document._become(self._before)


def _same_facts(one: Scenario, other: Scenario) -> bool:
    """Whether the fingerprints are equal, without the cost of digesting a large network."""
    if one is other:
        return True
    if one.nodes != other.nodes or one.arcs != other.arcs:
        return False
    return fingerprint(replace(one, nodes=(), arcs=())) == fingerprint(replace(other, nodes=(), arcs=()))
