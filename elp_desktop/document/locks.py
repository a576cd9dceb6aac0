"""Locks that show other windows that this one is alive and is using something."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile


class Lock:
    """It holds until it is released or its process ends."""

    def __init__(self, path: Path) -> None:
        self._folder, self._file = path.parent, QLockFile(str(path))
        self._file.setStaleLockTime(0)

    def take(self) -> bool:
        """False if a living window holds it. One that cannot be written, as on a full disk, bars nobody."""
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
        file = self._file
        if file.isLocked() or file.tryLock(0) or file.error() != QLockFile.LockError.LockFailedError:
            return True
        # A power cut can leave the file empty, and Qt would then respect it for ever. Removing it is safe,
        # since the system refuses that while its owner lives.
        return file.removeStaleLockFile() and self.take()

    def release(self) -> None:
        self._file.unlock()


def lock_for(path: Path, folder: Path) -> Lock:
    """The lock of a user's file. It is kept in a folder of ours, since theirs may be read-only."""
    name = hashlib.sha256(os.fsencode(os.path.normcase(os.path.realpath(path)))).hexdigest()[:24]
    return Lock(folder / f"{name}.lock")
