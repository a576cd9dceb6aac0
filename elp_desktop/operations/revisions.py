"""The Revisions tab: every plan in the file, and what each changed, vehicle by vehicle."""

from collections import Counter
from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from elp_desktop.look import label
from elp_desktop.operations.text_table import TextTable
from elp_desktop.shell import Workspace
from elp_engine.operations import Change, changed_orders
from elp_engine.operations.changes import Step
from elp_engine.plan import Plan
from elp_engine.plan.outcome import amount_text
from elp_engine.scenario import Scenario
from elp_engine.scenario.clock import period_text

_KINDS = {"new": "New orders", "changed": "Changed", "withdrawn": "Stood down"}


class RevisionsPanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._document, self._selection = workspace.document, workspace.selection
        self._changes: Sequence[Change] = ()
        self.revisions = QListWidget()
        self.revisions.setAccessibleName("Revisions")
        self.revisions.setFixedWidth(self.fontMetrics().horizontalAdvance("Revision 000, from 28 Mar 00:00 "))
        self.summary = label(wrap=True)
        self.table = TextTable("Changed orders", ("Vehicle", "Change", "Was to", "Is now to"), stretch=(2, 3))
        row, column = QHBoxLayout(self), QVBoxLayout()
        row.setContentsMargins(8, 6, 8, 6)
        row.addWidget(self.revisions)
        row.addLayout(column, 1)
        column.addWidget(self.summary)
        column.addWidget(self.table, 1)
        self.revisions.currentRowChanged.connect(
            lambda row: self._document.show_plan(self._document.plans[-1 - row])
        )
        self.table.chosen.connect(lambda row: self._selection.select(vehicle=self._changes[row].vehicle))
        self._document.plan_changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        plans, shown, scenario = self._document.plans[::-1], self._document.plan, self._document.scenario
        with QSignalBlocker(self.revisions):
            self.revisions.clear()
            self.revisions.addItems([_title(scenario, plan) for plan in plans])
            self.revisions.setCurrentRow(next((n for n, plan in enumerate(plans) if plan is shown), -1))
        earlier = next((plan for plan in plans if shown and plan.revision == shown.replaces), None)
        self._changes = changed_orders(earlier, shown) if earlier and shown else ()
        if earlier and shown:
            self.summary.setText(_summary(earlier, self._changes))
        else:
            self.summary.setText(
                "It replaces no other plan in this file." if shown else "There is no plan yet."
            )
        words = _StepWords(scenario)
        self.table.show_rows(
            [(c.vehicle, _kind(c), words.of(c.before), words.of(c.after)) for c in self._changes]
        )


def _title(scenario: Scenario, plan: Plan) -> str:
    start = f", from {period_text(scenario.horizon, plan.replanned_at)}" if plan.replanned_at > 1 else ""
    return f"Revision {plan.revision}{start}"


def _kind(change: Change) -> str:
    return "Other roads" if change.before == change.after else _KINDS[change.kind]


def _summary(earlier: Plan, changes: Sequence[Change]) -> str:
    if not changes:
        return f"No driver's orders differ from revision {earlier.revision}. The sheets stay valid."
    kinds = Counter(map(_kind, changes))
    counts = ", ".join(f"{kind.lower()}: {count:,}" for kind, count in kinds.items())
    return f"Only these drivers' orders differ from revision {earlier.revision} ({counts})."


class _StepWords:
    def __init__(self, scenario: Scenario) -> None:
        self._horizon = scenario.horizon
        self._places = {stop.id: stop.label for stop in scenario.stops}
        self._items = {item.id: item for item in scenario.items}

    def of(self, steps: Sequence[Step]) -> str:
        """One line for each step. An empty vehicle's leaving goes without saying, unless it comes first."""
        told = [step for n, step in enumerate(steps) if step.cargo or step.action == "arrive" or not n]
        return "\n".join(map(self._step, told)) or "Nothing more"

    def _step(self, step: Step) -> str:
        place = self._places.get(step.node, step.node)
        cargo = ", ".join(
            amount_text(self._items[item], amount) if item in self._items else f"{amount:,} {item}"
            for item, amount in step.cargo.items()
        )
        if cargo:
            what = f"{'load' if step.action == 'leave' else 'unload'} {cargo} at {place}"
        else:
            what = f"{'leave' if step.action == 'leave' else 'reach'} {place}"
        return f"{period_text(self._horizon, step.period)}: {what}"
