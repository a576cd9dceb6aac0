"""Shows a folder in the desktop's file manager."""

import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices


def show_folder(folder: Path) -> None:
    with _users_environment():
        QDesktopServices.openUrl(QUrl.fromLocalFile(folder))


@contextmanager
def _users_environment() -> Iterator[None]:
    """The self-contained build points these at its own libraries, on which other programs would fail."""
    users = {"LD_LIBRARY_PATH": os.environ.get("LD_LIBRARY_PATH_ORIG"), "QT_PLUGIN_PATH": None}
    ours = {name: os.environ.get(name) for name in users}
    _set(users if getattr(sys, "frozen", False) else {})
    try:
        yield
    finally:
        _set(ours)


def _set(variables: Mapping[str, str | None]) -> None:
    for name, value in variables.items():
        if value is None:
            os.environ.pop(name, None)
        else:
            os.environ[name] = value
