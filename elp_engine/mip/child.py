"""The process that solves programs. Requests come on standard input, and reports leave on standard output."""

import os
import pickle
import queue
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, NoReturn

from elp_engine.mip.program import HIGHS, Report, Request

FLAG = "--solver-process"
"""A frozen build has no `python -m`. It starts itself again with this as its one argument."""

TOKEN = "ELP_SOLVER_TOKEN"
"""The environment variable that tells a child which scratch folder is its own."""


def serve_if_asked() -> None:
    """A frozen build's entry points call this first. In a child, it never returns."""
    if sys.argv[1:] == [FLAG]:
        serve()


def serve() -> None:
    inbox, outbox = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)  # what a solver prints must not get among the reports
    from elp_engine.mip.highs import (
        solve_with_highs,  # on Windows, a waiting read can hold up a library's start
    )

    requests: queue.SimpleQueue[Request] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(inbox, requests), daemon=True).start()

    def send(report: Report) -> None:
        pickle.dump(report, outbox)
        outbox.flush()

    try:
        while True:
            request = requests.get()
            if request.solver == HIGHS:
                send(solve_with_highs(request, send))
            else:
                from elp_engine.mip.pulp_adapter import solve_with_pulp

                scratch = _scratch_folder(os.environ[TOKEN])
                scratch.mkdir(mode=0o700, exist_ok=True)
                send(solve_with_pulp(request, scratch))
    finally:  # the parent takes silence for a failure
        _end()


def end_with_descendants(process: int) -> None:
    """End a child of ours at once, and any solver that PuLP has started from it."""
    if sys.platform == "win32":
        command = ["taskkill", "/F", "/T", "/PID", str(process)]
        subprocess.run(command, capture_output=True, creationflags=subprocess.CREATE_NO_WINDOW)
    else:
        os.killpg(process, signal.SIGKILL)  # each child leads a process group of its own


def clear_scratch(token: str) -> None:
    """Both the child and its parent do, since either may be killed."""
    with suppress(OSError):
        shutil.rmtree(_scratch_folder(token))


def _listen(inbox: BinaryIO, requests: queue.SimpleQueue[Request]) -> None:
    """However the parent ends, the system closes its end of the pipe, and the child ends too."""
    try:
        while True:
            requests.put(pickle.load(inbox))
    finally:
        _end()


def _end() -> NoReturn:
    try:
        clear_scratch(os.environ[TOKEN])
        end_with_descendants(os.getpid())
    finally:
        os._exit(1)  # without a console, a traceback would open a message box


def _scratch_folder(token: str) -> Path:
    """For the files of the solvers that PuLP starts. HiGHS needs none."""
    return Path(tempfile.gettempdir(), f"elp-solver-{token}")
