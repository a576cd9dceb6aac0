"""The Operation menu. The panel's buttons trigger the same actions."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog

from elp_desktop.operations.looking_ahead import LookAheadDialog
from elp_desktop.operations.operation import Operation
from elp_desktop.operations.pins import PinsDialog
from elp_desktop.operations.reports.dialog import ReportDialog
from elp_desktop.operations.stress import StressDialog
from elp_desktop.shell import Workspace
from elp_engine.errors import InputError
from elp_engine.scenario.examples import REPORT_PERIOD, with_actual_figures


class Commands:
    def __init__(self, workspace: Workspace, operation: Operation) -> None:
        self._workspace, self._operation = workspace, operation
        bar, menu = workspace.window.menuBar(), workspace.menu("&Operation")
        bar.insertMenu(workspace.menu("Help").menuAction(), menu)
        add = partial(workspace.add_action, menu="Operation")
        self.advance = add(
            "Go on to the &next period",
            self._advance,
            icon="clock-fast",
            tip="Move Now forward. Earlier orders count as carried out",
        )
        self.report = add(
            "Enter a re&port…",
            self._opening(ReportDialog),
            icon="message-alert-outline",
            shortcut="Ctrl+Shift+R",
            tip="New needs, a late vehicle, a closed road, a count",
        )
        self.replan = add(
            "&Re-plan from now",
            operation.replan,
            icon="update",
            shortcut="Ctrl+R",
            tip="Keep what has been done, and work out new orders",
        )
        self.pin = add("P&in orders…", self._opening(PinsDialog), icon="pin-outline")
        self.look_ahead = add(
            "&Look further ahead…",
            self._opening(LookAheadDialog),
            icon="arrow-expand-right",
            tip="Extend the plan, and forecast needs from the recent reports",
        )
        menu.addSeparator()
        self.compromise = add(
            "Find the &compromise",
            operation.find_compromise,
            icon="scale-balance",
            tip="Plan at the level of caution that balances safety against service",
        )
        self.stress = add(
            "&Stress test…",
            self._opening(StressDialog),
            icon="chart-bell-curve",
            tip="See how the plan fares if figures differ and roads are slow",
        )
        menu.addSeparator()
        add("Start &over…", operation.start_afresh, tip="Plan as if nothing had been driven yet")

    def enter_example_figures(self) -> None:
        now = max(REPORT_PERIOD, self._operation.now)
        if self._workspace.edit(
            "Reported figures", lambda facts: replace(with_actual_figures(facts), now=now)
        ):
            self._operation.set_now(now)

    def _advance(self) -> None:
        situation = self._operation.situation
        if situation.at >= situation.scenario.horizon.periods:
            raise InputError("This is the plan's last period. Choose “Look further ahead” to go on.")
        self._operation.set_now(situation.at + 1)

    def _opening(self, make: Callable[[Workspace, Operation], QDialog]) -> Callable[[], None]:
        def open_it() -> None:
            dialog = make(self._workspace, self._operation)
            dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            self._workspace.document.opened.connect(dialog.reject)
            self._workspace.closing.connect(dialog.reject)
            dialog.open()

        return open_it
