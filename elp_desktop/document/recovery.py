"""Keeps a copy of unsaved work, so that it outlives a killed process.

Each window has three files: the project, a note of where it belongs, and a lock that shows it is alive.
"""

import json
import secrets
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from elp_desktop.crashes import explain, log_error
from elp_desktop.document.document import Document
from elp_desktop.document.locks import Lock
from elp_desktop.document.storage import stored_path
from elp_engine.atomic import write_atomically
from elp_engine.errors import SaveError
from elp_engine.plan.files import Project, save_project

# In seconds.
_PAUSE = 0.3
_PAUSE_PER_ARC = 0.0001
_LONGEST_WAIT = 15


@dataclass(frozen=True, slots=True)
class LostWork:
    """What a dead window left unsaved. While `lock` is held, no other window offers it."""

    copy: Path
    title: str
    path: Path | None
    stamp: str
    written: datetime
    lock: Lock

    def discard(self) -> None:
        _remove(self.copy)
        self.lock.release()

    def set_aside(self) -> Path:
        """Keep a copy that cannot be read, if possible under a name that is not offered again."""
        try:
            kept = self.copy.replace(self.copy.with_suffix(".unreadable"))
        except OSError:
            return self.copy
        self.discard()
        return kept


class Recovery(QObject):
    trouble_changed = Signal(str)
    """Why the copy could not be written, or nothing once it could."""

    def __init__(self, document: Document, folder: Path) -> None:
        super().__init__(document)
        self.copy = folder / f"{secrets.token_hex(8)}.elp"
        self._document = document
        self._lock = Lock(self.copy.with_suffix(".lock"))
        self._writer = ThreadPoolExecutor(1, "recovery")  # one thread keeps writes and removals in order
        self._due = 0.0
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(lambda: self._writer.submit(self._write, *self._snapshot()))
        document.file_changed.connect(self._follow)

    def write_now(self) -> bool:
        """Bring the copy up to date before returning. False if it could not be written."""
        self._timer.stop()
        return self._writer.submit(self._write, *self._snapshot()).result()

    def close(self) -> None:
        """The user has saved the work or let it go."""
        self._timer.stop()
        self._writer.submit(_remove, self.copy).result()
        self._lock.release()

    def lost_work(self) -> list[LostWork]:
        """Newest first."""
        found = []
        for copy in self.copy.parent.glob("[!.]*.elp"):
            lock = Lock(copy.with_suffix(".lock"))
            if copy != self.copy and lock.take():
                with suppress(OSError):
                    written = datetime.fromtimestamp(copy.stat().st_mtime)
                    found.append(LostWork(copy, *_read_note(copy), written, lock))
        return sorted(found, key=lambda work: work.written, reverse=True)

    def _follow(self) -> None:
        if not self._document.modified:
            self._timer.stop()
            self._writer.submit(_remove, self.copy)
            return
        # Writing a large network makes the window stutter, so wait for a pause, but not for ever.
        if not self._timer.isActive():
            self._due = time.monotonic() + _LONGEST_WAIT
        pause = _PAUSE + _PAUSE_PER_ARC * len(self._document.scenario.arcs)
        self._timer.start(round(1000 * max(min(pause, self._due - time.monotonic()), 0)))

    def _snapshot(self) -> tuple[Project | None, str]:
        document = self._document
        note = {"title": document.title, "path": str(document.path or ""), "stamp": document.stamp}
        return document.project if document.modified else None, json.dumps(note)

    def _write(self, project: Project | None, note: str) -> bool:
        if project is None:
            return True
        try:
            self.copy.parent.mkdir(parents=True, exist_ok=True)
            self._lock.take()
            write_atomically(self.copy.with_suffix(".json"), note)
            save_project(project, self.copy)
        except (OSError, SaveError) as error:
            trouble = str(error)
        except Exception as error:  # the writer's thread would swallow it
            trouble = f"{explain(error)} {log_error(error)}"
        else:
            trouble = ""
        self.trouble_changed.emit(trouble)
        return not trouble


def _read_note(copy: Path) -> tuple[str, Path | None, str]:
    """Without its note, the work still comes back, as a file that has no name yet."""
    try:
        note = json.loads(copy.with_suffix(".json").read_bytes())
        return str(note["title"]), stored_path(note["path"]), str(note["stamp"])
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return "Untitled", None, ""


def _remove(copy: Path) -> None:
    for path in (copy, copy.with_suffix(".json")):
        with suppress(OSError):
            path.unlink()
