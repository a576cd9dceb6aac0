"""Logs of unexpected errors, for the user to pass on. Nothing is sent anywhere."""

import faulthandler
import os
import platform
import secrets
import sys
import tempfile
import traceback
from contextlib import suppress
from datetime import datetime
from importlib import metadata
from pathlib import Path

from elp_desktop.app import home_folder
from elp_engine.version import VERSION

MOST_LOGS = 20

LIBRARIES = ("highspy", "numba", "numpy", "pulp", "pydantic", "pyogrio", "pyside6-essentials", "scipy")


def log_folder() -> Path:
    return home_folder() / "logs"


def explain(error: BaseException) -> str:
    """What happened, in words for the user."""
    if isinstance(error, MemoryError):
        return "ELP ran out of memory. Close other programs, or try fewer places or periods."
    return "ELP met an error of its own, and could not finish what it was doing."


def log_error(error: BaseException) -> str:
    """Write a log, and return a sentence that says where it is."""
    name = f"elp-error-{datetime.now():%Y%m%d-%H%M%S}-{secrets.token_hex(2)}.log"
    text = _describe_system() + "\n" + "".join(traceback.format_exception(error))
    for folder in (log_folder, lambda: Path(tempfile.gettempdir())):
        with suppress(OSError):
            path = folder() / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8", errors="backslashreplace")
            _drop_old_logs(path)
            return f"To report it, pass on this log: {path}"
    return f"No log could be written. To report it, pass on this line: {error!r}"


def log_hard_crashes() -> None:
    """Should compiled code bring the whole program down, leave a note of where each thread was."""
    with suppress(OSError):
        log_folder().mkdir(parents=True, exist_ok=True)
        faulthandler.enable(
            os.open(log_folder() / "elp-crashes.log", os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o644)
        )


def _describe_system() -> str:
    lines = [
        f"ELP {VERSION}{', self-contained' if getattr(sys, 'frozen', False) else ''}",
        f"Python {platform.python_version()} on {platform.platform()}",
    ]
    for library in LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            lines.append(f"{library} {metadata.version(library)}")
    return "\n".join(lines) + "\n"


def _drop_old_logs(newest: Path) -> None:
    earlier = sorted((path for path in newest.parent.glob("elp-error-*.log") if path != newest), reverse=True)
    for path in earlier[MOST_LOGS - 1 :]:
        with suppress(OSError):
            path.unlink()
