"""Keeps a spawned process from outliving the one that started it."""

import multiprocessing
import os
import threading
from collections.abc import Callable


def end_with_parent(last_act: Callable[[], object] = lambda: None) -> threading.Thread:
    """Call it in the child. Returns the thread that watches, which ends only with the process."""
    parent = multiprocessing.parent_process()
    assert parent

    def watch() -> None:
        parent.join()
        last_act()
        os._exit(1)

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    return watcher
