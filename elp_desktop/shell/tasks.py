"""Runs long work off the window's thread."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from PySide6.QtCore import QEventLoop, QObject, Qt, Signal

from elp_engine.errors import InputError

T = TypeVar("T")

_SECONDS_TO_WIND_UP = 3


class Task:
    """One piece of background work. The work reads `stop`, and calls `report` and `send`, from its thread."""

    def __init__(self, label: str, post: Callable[[Callable[[], object]], None]) -> None:
        self.label = label
        self.stop = threading.Event()
        self.can_cancel = True
        self.must_finish = False
        """The user is asked before it is cancelled by closing the window or opening another file."""
        self.cancelled = False
        self.fraction: float | None = None
        self.detail = ""
        self._post = post

    def report(self, fraction: float | None = None, detail: str = "") -> None:
        """Say how far the work is, from 0 to 1. It is cheap enough to call for every row."""
        self.fraction, self.detail = fraction, detail

    def send(self, receiver: Callable[[T], object], value: T) -> None:
        """Have `receiver(value)` called on the window's thread, unless the task is cancelled by then."""
        self._post(lambda: self.cancelled or receiver(value))

    def cancel(self) -> None:
        """Stop the work and drop its result. To stop it and keep the result, call `stop.set()`."""
        if self.can_cancel:
            self.cancelled = True
            self.stop.set()


class Tasks(QObject):
    """The tasks that are running. Their callbacks all come on the window's thread."""

    changed = Signal()
    refused = Signal(str, str)
    """A task's label, and the InputError that it ended with and that nobody else took."""
    _posted = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._running: dict[Task, tuple[threading.Thread, Callable[[Task], object]]] = {}
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)

    @property
    def running(self) -> list[Task]:
        return list(self._running)

    def run(
        self,
        label: str,
        work: Callable[[Task], T],
        on_done: Callable[[T], object],
        *,
        on_error: Callable[[Exception], object] | None = None,
        on_end: Callable[[], object] | None = None,
    ) -> Task:
        """Start `work(task)`. A task with a label shows in the status bar, with a button to cancel it.

        Unless it is cancelled, either `on_done` gets the result or `on_error` the exception. Without
        `on_error`, an InputError is shown to the user and anything else goes to `sys.excepthook`.
        `on_end` is called first, however the task ends.
        """
        task = Task(label, self._post)

        def finish(deliver: Callable[[Any], object], outcome: object) -> None:
            # The work is held until its thread is gone, lest a Qt object end there: see `collector`.
            thread, _work = self._running.pop(task)
            thread.join()
            self.changed.emit()
            if on_end:
                on_end()
            if not task.cancelled:
                deliver(outcome)

        def carry_out() -> None:
            deliver: Callable[[Any], object]
            outcome: object
            try:
                deliver, outcome = on_done, work(task)
            except Exception as error:
                deliver, outcome = on_error or (lambda failure: self._fail(label, failure)), error
            self._post(lambda: finish(deliver, outcome))

        thread = threading.Thread(target=carry_out, name=label, daemon=True)
        thread.start()
        self._running[task] = thread, work
        self.changed.emit()
        return task

    def wait_for(self, work: Callable[[], T], label: str = "") -> T:
        """Return `work()` or raise its error. Meanwhile the window repaints, and keys and clicks wait."""
        loop = QEventLoop()
        results: list[T] = []
        errors: list[Exception] = []
        task = self.run(label, lambda _: work(), results.append, on_error=errors.append, on_end=loop.quit)
        task.can_cancel = False
        self.changed.emit()
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        if errors:
            raise errors[0]
        return results[0]

    def cancel_all(self) -> None:
        for task in self._running:
            task.cancel()

    def wind_up(self) -> None:
        """Cancel everything, and give it a moment to end the processes that it started."""
        self.cancel_all()
        deadline = time.monotonic() + _SECONDS_TO_WIND_UP
        for thread, _ in self._running.values():
            thread.join(max(0, deadline - time.monotonic()))

    def _post(self, call: Callable[[], object]) -> None:
        with suppress(RuntimeError):  # the window has gone
            self._posted.emit(call)

    def _call(self, call: Callable[[], object]) -> None:
        call()

    def _fail(self, label: str, error: Exception) -> None:
        if not isinstance(error, InputError):
            raise error
        self.refused.emit(label, str(error))
