"""What must not be missed: conflicts, and a re-plan that is due."""

from PySide6.QtCore import QTimer

from elp_desktop.look import Banner
from elp_desktop.operations.commands import Commands
from elp_desktop.operations.operation import Operation
from elp_desktop.shell import Workspace
from elp_engine.operations.replanning import next_replan
from elp_engine.scenario.clock import period_text

_CLOCK_MS = 30_000


def add_banners(workspace: Workspace, operation: Operation, commands: Commands) -> None:
    conflicts, due = Banner("danger"), Banner("warning")

    def show_state() -> None:
        count = len(operation.conflicts)
        more = f" And {count - 1:,} more." if count > 1 else ""
        conflicts.say(f"Conflict: {operation.conflicts[0].text}{more}" if count else "")
        due.say("" if count else _due_text(operation))

    def replan_now() -> None:
        operation.set_now(max(operation.now, operation.period_by_the_clock or 1))
        commands.replan.trigger()

    conflicts.add_button("Show corrections", operation.attention_needed.emit)
    due.add_button("Re-plan now", replan_now)
    for banner in (conflicts, due):
        workspace.add_banner(banner)
    operation.changed.connect(show_state)
    ticks = QTimer(operation, interval=_CLOCK_MS)
    ticks.timeout.connect(show_state)
    ticks.start()


def _due_text(operation: Operation) -> str:
    due = next_replan(operation.situation) if operation.plan else None
    if due is None or max(operation.now, operation.period_by_the_clock or 1) < due:
        return ""
    return f"A re-plan is due ({period_text(operation.situation.scenario.horizon, due)})."
