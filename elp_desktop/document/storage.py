"""Reads and writes a project's file, and knows whether it is still as this window left it."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from elp_engine import limits
from elp_engine.atomic import write_atomically
from elp_engine.plan.files import Project, load_project, project_text


def stored_path(value: object) -> Path | None:
    """A path that a settings or recovery file holds, or None if what it holds cannot be one."""
    with suppress(UnicodeError):
        if isinstance(value, str) and b"\0" not in os.fsencode(value) and Path(value).is_absolute():
            return Path(value)
    return None


def stamp_of(path: Path) -> str:
    """A digest of the content, since a memory stick keeps times too coarsely. Empty if there is no file."""
    try:
        if not path.is_file() or path.stat().st_size > limits.FILE_BYTES:
            return ""
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""


def read_stamped(path: Path) -> tuple[Project, str]:
    stamp = stamp_of(path)  # first, so that a change during the reading counts as a change
    return load_project(path), stamp


def write_stamped(project: Project, path: Path) -> str:
    content = project_text(project).encode()
    write_atomically(path, content)
    return hashlib.sha256(content).hexdigest()
