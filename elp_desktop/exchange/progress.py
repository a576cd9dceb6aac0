"""Lets a background task watch, and cancel, an import or an export of the engine."""

from collections.abc import Callable

from elp_desktop.shell.tasks import Task


class Cancelled(Exception):
    """Ends the work of a task that has been cancelled, whose outcome nobody hears of."""


def progress_of(task: Task) -> Callable[[str, float], None]:
    def progress(step: str, share: float) -> None:
        if task.stop.is_set():
            raise Cancelled
        task.report(share or None, step)

    return progress
