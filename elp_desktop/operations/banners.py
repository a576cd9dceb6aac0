"""What must not be missed: conflicts, casualties who are cut off, and a re-plan that is due."""

from PySide6.QtCore import QTimer

from elp_desktop.look import Banner
from elp_desktop.operations.commands import Commands
from elp_desktop.operations.operation import Operation
from elp_desktop.playback import CurrentPlan
from elp_desktop.shell import Workspace
from elp_engine.operations.replanning import next_replan
from elp_engine.plan import Replay
from elp_engine.scenario.clock import period_text

_MOST_NAMED = 3
_CLOCK_MS = 30_000


def add_banners(workspace: Workspace, operation: Operation, commands: Commands) -> None:
    current = workspace.find(CurrentPlan)
    conflicts, cut_off, due = Banner("danger"), Banner("danger"), Banner("warning")

    def show_state() -> None:
        count = len(operation.conflicts)
        more = f" And {count - 1:,} more." if count > 1 else ""
        conflicts.say(f"Conflict: {operation.conflicts[0].text}{more}" if count else "")
        due.say("" if count else _due_text(operation))

    def replan_now() -> None:
        operation.set_now(max(operation.now, operation.period_by_the_clock or 1))
        commands.replan.trigger()

    def select_places() -> None:
        workspace.selection.select(
            places=(row.node for row in current.replay.plan.stranded) if current.replay else ()
        )

    conflicts.add_button("Show corrections", operation.attention_needed.emit)
    cut_off.add_button("Select on the map", select_places)
    due.add_button("Re-plan now", replan_now)
    for banner in (conflicts, cut_off, due):
        workspace.add_banner(banner)
    operation.changed.connect(show_state)
    current.changed.connect(lambda: cut_off.say(_cut_off_text(current.replay) if current.replay else ""))
    ticks = QTimer(operation, interval=_CLOCK_MS)
    ticks.timeout.connect(show_state)
    ticks.start()


def _due_text(operation: Operation) -> str:
    due = next_replan(operation.situation) if operation.plan else None
    if due is None or max(operation.now, operation.period_by_the_clock or 1) < due:
        return ""
    return f"A re-plan is due ({period_text(operation.situation.scenario.horizon, due)})."


def _cut_off_text(books: Replay) -> str:
    """Casualties that were set down away from a hospital, and had not been fetched by the re-plan."""
    ledgers, cases = books.ledgers, []
    for row in books.plan.stranded:
        item, stop = ledgers.item_index.get(row.casualty_class), ledgers.stop_index.get(row.node)
        if item is None or stop is None or row.period > ledgers.shape[2]:
            continue
        waiting = books.stock[item, stop, row.period - 1 :]
        if waiting[: max(1, books.plan.replanned_at - row.period)].all():
            fate = "not all are fetched" if waiting.all() else "they are fetched later"
            people, place = books.scenario.items[item].label, ledgers.stops[stop].label
            cases.append(f"{row.count:,} {people} at {place} ({fate})")
    more = f", and {len(cases) - _MOST_NAMED} more" if len(cases) > _MOST_NAMED else ""
    return f"Stranded away from a hospital: {', '.join(cases[:_MOST_NAMED])}{more}." if cases else ""
