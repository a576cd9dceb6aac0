"""Runs solvers in child processes, which can be ended at once and whose crash harms nothing else."""

import os
import pickle
import queue
import secrets
import subprocess
import sys
import threading
import weakref
from collections.abc import Callable, Generator
from contextlib import suppress

from elp_engine.mip.child import FLAG, TOKEN, clear_scratch, end_with_descendants
from elp_engine.mip.program import Report, Request

_POLL_SECONDS = 0.02
_FAILED = Report(ending="failed")


class SolverProcesses:
    """Starts children as they are needed, and keeps the idle ones for the next request, from any thread."""

    def __init__(self) -> None:
        self._idle: list[_Child] = []
        weakref.finalize(self, _end_all, self._idle)

    def solve(self, request: Request, give_up: Callable[[], bool]) -> Generator[Report, None, None]:
        """Yield the solver's news, up to a report with an `ending`. Reports that pile up come as one."""
        if give_up():
            yield Report(ending="limit")
            return
        try:
            child = self._take()
        except OSError:
            yield _FAILED
            return
        report = Report()
        try:
            reports = child.ask(request)
            while not (report := _gather(reports)).ending and not give_up():
                if report.solution is not None or report.bound > _FAILED.bound:
                    yield report
        finally:
            if report.ending in ("optimal", "limit"):
                self._idle.append(child)
            else:
                child.end()
        yield report._replace(ending=report.ending or "limit")

    def close(self) -> None:
        """End the idle children. A busy one ends when its request is given up."""
        _end_all(self._idle)

    def _take(self) -> "_Child":
        try:
            return self._idle.pop()
        except IndexError:
            return _Child()


class _Child:
    def __init__(self) -> None:
        self._token = secrets.token_hex(8)
        environment = os.environ | {
            TOKEN: self._token,
            "PYTHONPATH": os.pathsep.join(map(str, sys.path)),
            "OPENBLAS_NUM_THREADS": "1",
        }
        # Unlike multiprocessing, this does not run the caller's script again.
        script = ["-P", "-c", "from elp_engine.mip.child import serve; serve()"]
        self._process = subprocess.Popen(
            [sys.executable, *([FLAG] if getattr(sys, "frozen", False) else script)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=environment,
            process_group=0,  # Ctrl+C is for the parent alone
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0)
            | getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._courier: threading.Thread | None = None

    def ask(self, request: Request) -> queue.SimpleQueue[Report]:
        reports: queue.SimpleQueue[Report] = queue.SimpleQueue()
        courier = threading.Thread(target=self._exchange, args=(request, reports), daemon=True)
        courier.start()
        self._courier = courier
        return reports

    def end(self) -> None:
        with suppress(OSError):
            end_with_descendants(self._process.pid)
        self._process.kill()
        if self._courier:
            self._courier.join()
        with suppress(OSError), self._process:  # closes the pipes, and waits
            pass
        clear_scratch(self._token)

    def _exchange(self, request: Request, reports: queue.SimpleQueue[Report]) -> None:
        """On a thread of its own, since either pipe may block."""
        assert self._process.stdin and self._process.stdout
        try:
            pickle.dump(request, self._process.stdin)
            self._process.stdin.flush()
            while not (report := pickle.load(self._process.stdout)).ending:
                reports.put(report)
        except (OSError, EOFError, MemoryError, pickle.UnpicklingError):
            report = _FAILED
        reports.put(report)


def _gather(reports: queue.SimpleQueue[Report]) -> Report:
    """The latest solution and the best bound of all that have come, after a short wait for the first."""
    news = Report()
    with suppress(queue.Empty):
        report = reports.get(timeout=_POLL_SECONDS)
        while True:
            solution = news.solution if report.solution is None else report.solution
            news = Report(solution, max(news.bound, report.bound), report.ending)
            report = reports.get_nowait()
    return news


def _end_all(children: list[_Child]) -> None:
    while children:
        children.pop().end()
