"""Reads a file in a child process, so that a reader that crashes or eats all memory harms nothing else.

The child is spawned, and so imports the program's main module again. That is why scripts get the plain
`open_source`, and only the window and the command come this way.
"""

import multiprocessing
import os
import shutil
import signal
import tempfile
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from elp_engine.errors import InputError
from elp_engine.exchange.report import Progress, unwatched
from elp_engine.exchange.sources.opening import is_small_text, naming, open_source
from elp_engine.exchange.sources.table import Source
from elp_engine.exchange.sources.unpacking import scratch_folder
from elp_engine.lifeline import end_with_parent

_POLL_SECONDS = 0.05


def open_isolated(path: Path, *, progress: Progress = unwatched, **settings: Any) -> Source:
    """Like `open_source`. Raising from `progress` ends the child at once."""
    read = partial(open_source, path, **settings)
    with naming(path):
        return read(progress=progress) if is_small_text(path) else read_in_child(read, progress)


def read_in_child(read: Callable[..., Source], progress: Progress) -> Source:
    context = multiprocessing.get_context("spawn")
    inbox, outbox = context.Pipe(duplex=False)
    with scratch_folder() as scratch, inbox:
        child = context.Process(target=_serve, args=(read, outbox, scratch), daemon=True)
        with outbox:  # once only the child holds this end, its death shows as the end of the pipe
            child.start()
        try:
            return _listen(inbox, child.is_alive, progress)
        finally:
            child.kill()
            child.join()


def _listen(inbox: Any, is_alive: Callable[[], bool], progress: Progress) -> Source:
    news: Source | Exception | tuple[str, float] = ("Reading the file", 0)
    while isinstance(news, tuple):
        progress(*news)
        try:
            if inbox.poll(_POLL_SECONDS):
                news = inbox.recv()
            elif not is_alive():  # on Windows, a child that never started leaves the pipe open
                raise EOFError
        except (EOFError, OSError):
            raise InputError(
                "could not be read to its end: it is damaged, or too large for this computer's memory"
            ) from None
    if isinstance(news, Exception):
        raise news
    return news


def _serve(read: Callable[..., Source], outbox: Any, scratch: Path) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)  # a library's last words mean nothing to the user
    tempfile.tempdir = str(scratch)
    watcher = end_with_parent(partial(shutil.rmtree, scratch, ignore_errors=True))
    with suppress(OSError, MemoryError), outbox:
        try:
            outbox.send(read(progress=lambda step, share: outbox.send((step, share))))
        except (InputError, MemoryError) as error:
            outbox.send(error)
        except Exception:  # not every error can be pickled, and none keeps its traceback
            outbox.send(RuntimeError(traceback.format_exc()))
    watcher.join()  # whichever process outlives the other clears the scratch folder
