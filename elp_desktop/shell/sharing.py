"""Warns while the open file is also open in another window."""

from pathlib import Path

from PySide6.QtCore import QTimer

from elp_desktop.document.locks import Lock, lock_for
from elp_desktop.look import Banner
from elp_desktop.shell.workspace import Workspace

_RETRY_MS = 2_000


class SharingBanner(Banner):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__("warning")
        self._document, self._folder = workspace.document, workspace.home / "open"
        self._path: Path | None = None
        self._lock: Lock | None = None
        self._retry = QTimer(self, singleShot=True, interval=_RETRY_MS)
        self._retry.timeout.connect(self._claim)
        self._document.file_changed.connect(self._follow)
        workspace.closing.connect(self._release)

    def _follow(self) -> None:
        if self._document.path != self._path:
            self._release()
            self._path = self._document.path
            self._lock = lock_for(self._path, self._folder) if self._path else None
            self._claim()

    def _claim(self) -> None:
        if self._lock is None or self._lock.take():
            self.say("")
            return
        title = self._document.title
        self.say(f"{title} is also open in another window. What you change here does not show there.")
        self._retry.start()

    def _release(self) -> None:
        self._retry.stop()
        if self._lock is not None:
            self._lock.release()
