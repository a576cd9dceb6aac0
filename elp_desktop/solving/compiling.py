"""Gets a method ready to run, without holding up the window or Stop.

Compiling holds Python's interpreter lock for much of a minute and cannot be interrupted. So it is done in a
process of its own, and this one then loads the result.
"""

import multiprocessing
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from multiprocessing import connection
from multiprocessing.process import BaseProcess
from pathlib import Path

from elp_engine.lifeline import end_with_parent

_POLL_SECONDS = 0.05


class Compiler:
    """`folder` keeps a mark for each compilation that was begun and not finished."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._ready: dict[str, Future[None]] = {}
        self._processes: dict[str, BaseProcess] = {}
        self._lock = threading.Lock()
        self._closed = False

    def begin(self, method: str) -> Future[None]:
        """Start getting the method ready, unless that has been done, and return at once."""
        with self._lock:
            if (ready := self._ready.get(method)) is None:
                ready = self._ready[method] = Future()
                threading.Thread(target=self._prepare, args=(method, ready), daemon=True).start()
        return ready

    def wait_for(self, method: str, stop: threading.Event, on_compiling: Callable[[], object]) -> bool:
        """Return True once the method is ready, or False on `stop`. The work then goes on, for next time."""
        ready, told = self.begin(method), False
        while not wait([ready], _POLL_SECONDS).done:
            if stop.is_set():
                return False
            if not told and (told := method in self._processes):
                on_compiling()
        ready.result()
        return not stop.is_set()

    def close(self) -> None:
        """End any compiling."""
        with self._lock:
            self._closed = True
            for process in self._processes.values():
                process.kill()
                process.join()

    def _prepare(self, method: str, ready: Future[None]) -> None:
        try:
            from elp_engine.solvers import prepare
            from elp_engine.solvers.methods import method_named

            mark = self._folder / f"compiling-{method}"
            if mark.exists() or not method_named(method).is_compiled():
                self._compile(method, mark)
            if not self._closed:
                prepare(method)  # it also does what the process failed to, and raises the reason
        except Exception as error:
            del self._ready[method]
            ready.set_exception(error)
        else:
            ready.set_result(None)

    def _compile(self, method: str, mark: Path) -> None:
        with suppress(OSError):
            mark.parent.mkdir(parents=True, exist_ok=True)
            mark.touch()
        process = multiprocessing.get_context("spawn").Process(target=_compile_alone, args=(method,))
        with self._lock:
            if self._closed:
                return
            process.start()
            self._processes[method] = process
        connection.wait([process.sentinel])
        with self._lock:  # of two threads that join at once, one may be told that the process still lives
            self._processes.pop(method).join()
        if process.exitcode == 0:
            mark.unlink(missing_ok=True)


def _compile_alone(method: str) -> None:
    from elp_engine.solvers import prepare

    end_with_parent()
    prepare(method)
