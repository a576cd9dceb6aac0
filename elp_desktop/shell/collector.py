"""Keeps Python's garbage collector on the window's thread.

Left alone, it runs on whichever thread happens to allocate, and so may destroy a Qt object on a task's.
The destructor then holds one of Qt's locks while it waits for the interpreter's. If the window's thread
holds the interpreter's and wants Qt's, both wait for ever.
"""

import gc
import sys

from PySide6.QtCore import QObject, QTimer

_PAUSE_MS = 250
_GROWTH_BETWEEN_FULL_COLLECTIONS = 1.25  # as in Python's own rule, since they are slow with a large network


class Collector(QTimer):
    """Turns automatic collection off for the whole process, and collects in its place."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent, interval=_PAUSE_MS)
        gc.disable()
        self._fewest_blocks = sys.getallocatedblocks()
        self.timeout.connect(self._collect)
        self.start()

    def _collect(self) -> None:
        if gc.get_count()[0] < gc.get_threshold()[0]:
            return
        blocks = sys.getallocatedblocks()
        if blocks > _GROWTH_BETWEEN_FULL_COLLECTIONS * self._fewest_blocks:
            gc.collect()
            self._fewest_blocks = sys.getallocatedblocks()
        else:
            gc.collect(generation=1)
            self._fewest_blocks = min(self._fewest_blocks, blocks)
