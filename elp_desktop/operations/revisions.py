"""The Revisions tab: every plan in the file, and what each changed, vehicle by vehicle."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from PySide6.QtWidgets import QComboBox, QGridLayout, QPushButton, QWidget

from elp_desktop.look import icon, label
from elp_desktop.operations.text_table import TextTable
from elp_desktop.playback import CurrentPlan
from elp_desktop.printing.commands import PrintCommands
from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task
from elp_engine.operations import changed_orders
from elp_engine.operations.changes import Step
from elp_engine.operations.reprints import find_reprints
from elp_engine.plan import Plan
from elp_engine.plan.orders import Orders
from elp_engine.plan.outcome import amount_text
from elp_engine.scenario import Scenario
from elp_engine.scenario.clock import period_text

_KINDS = {"new": "New orders", "changed": "Changed", "withdrawn": "Stood down"}
_NO_PLAN = "Press Solve. Every plan is kept here, with the orders that it changes."
_NO_EARLIER = "This plan replaces no other. After a re-plan, the orders that change are listed here."


class _Row(NamedTuple):
    vehicle: str
    kind: str
    before: str
    after: str


class RevisionsPanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._document = workspace, workspace.document
        self._current = workspace.find(CurrentPlan)
        self._rows: list[_Row] = []
        self._comparing: Task | None = None
        self.revisions = QComboBox()
        self.revisions.setAccessibleName("Revisions")
        self.revisions.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.summary = label(wrap=True)
        self.reprint = QPushButton(icon("printer-outline"), "Print what changed…")
        self.table = TextTable(
            "Changed orders", ("Vehicle", "Change", "Old orders", "New orders"), stretch=(2, 3)
        )
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 6, 8, 6)
        grid.addWidget(self.revisions, 0, 0)
        grid.addWidget(self.summary, 0, 1)
        grid.addWidget(self.reprint, 0, 2)
        grid.addWidget(self.table, 1, 0, 1, 3)
        grid.setColumnStretch(1, 1)
        self.revisions.activated.connect(lambda row: self._document.show_plan(self._document.plans[-1 - row]))
        self.table.chosen.connect(lambda row: workspace.selection.select(vehicle=self._rows[row].vehicle))
        self.reprint.clicked.connect(self._print_changes)
        self._document.plan_changed.connect(self._list_revisions)
        self._current.changed.connect(self._compare)
        self._list_revisions()
        self._compare()

    def _list_revisions(self) -> None:
        plans, shown = self._document.plans[::-1], self._document.plan
        self.revisions.clear()
        self.revisions.addItems([_title(self._document.scenario, plan) for plan in plans])
        self.revisions.setCurrentIndex(next((n for n, plan in enumerate(plans) if plan is shown), -1))
        self.revisions.setVisible(bool(plans))

    def _compare(self) -> None:
        if self._comparing:
            self._comparing.cancel()
        showing = self._current.showing
        replaces = showing.replay.plan.replaces if showing else None
        earlier = next((plan for plan in self._document.plans if plan.revision == replaces), None)
        if showing is None or earlier is None:
            self._show([], _NO_EARLIER if showing else "" if self._document.plans else _NO_PLAN)
            return
        self._show([], "Comparing…")
        made_for = self._document.made_for(earlier)
        self._comparing = self._workspace.tasks.run(
            "",
            lambda _: _differences(showing.orders, earlier, made_for),
            lambda rows: self._show(rows, _summary(earlier, rows)),
        )

    def _show(self, rows: list[_Row], summary: str) -> None:
        self._rows = rows
        self.table.show_rows(rows)
        self.summary.setText(summary)
        self.reprint.setEnabled(bool(rows))

    def _print_changes(self) -> None:
        commands = self._workspace.find(PrintCommands)
        self._workspace.attempt("Print what changed", lambda: commands.show_sheets(only_changes=True))


def _title(scenario: Scenario, plan: Plan) -> str:
    start = f", from {period_text(scenario.horizon, plan.replanned_at)}" if plan.replanned_at > 1 else ""
    return f"Revision {plan.revision}{start}"


def _differences(orders: Orders, earlier: Plan, made_for: Scenario | None) -> list[_Row]:
    words = _StepWords(orders.replay.scenario)
    rows = {
        change.vehicle: _Row(
            change.vehicle, _KINDS[change.kind], words.of(change.before), words.of(change.after)
        )
        for change in changed_orders(earlier, orders.replay.plan)
    }
    for vehicle in find_reprints(orders, earlier, made_for).vehicles:
        rows.setdefault(vehicle, _Row(vehicle, "Same stops", "", "Heed other roads, closures or handovers"))
    return list(rows.values())


def _summary(earlier: Plan, rows: Sequence[_Row]) -> str:
    if not rows:
        return f"No driver's sheet differs from revision {earlier.revision}."
    counts = ", ".join(
        f"{kind.lower()}: {count:,}" for kind, count in Counter(row.kind for row in rows).items()
    )
    return f"These drivers' sheets differ from revision {earlier.revision} ({counts})."


class _StepWords:
    def __init__(self, scenario: Scenario) -> None:
        self._horizon = scenario.horizon
        self._places = {stop.id: stop.label for stop in scenario.stops}
        self._items = {item.id: item for item in scenario.items}

    def of(self, steps: Sequence[Step]) -> str:
        """One line for each time and place."""
        calls = groupby(steps, key=lambda step: (step.period, step.node))
        return "\n".join(self._call(list(together)) for _, together in calls) or "Nothing more"

    def _call(self, steps: Sequence[Step]) -> str:
        first = steps[0]
        work = ", ".join(
            f"{'load' if step.action == 'leave' else 'unload'} {self._amount(item, amount)}"
            for step in steps
            for item, amount in step.cargo.items()
        )
        place = self._places.get(first.node, first.node)
        return f"{period_text(self._horizon, first.period)}, {place}: {work or steps[-1].action}"

    def _amount(self, item: str, amount: int) -> str:
        return amount_text(self._items[item], amount) if item in self._items else f"{amount:,} {item}"
