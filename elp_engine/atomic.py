"""Writes a file whole or not at all."""

import os
import re
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from elp_engine.errors import SaveError

StrPath = str | os.PathLike[str]

# On Windows a virus scanner or an indexer holds a new file for a moment, and the rename fails.
_RENAME_PAUSES = (0.02, 0.1, 0.4)

_DRAFT_NAME = re.compile(r"\.elp-[0-9a-f]{12}(\.[^.]*)?")
_ABANDONED_AFTER_SECONDS = 3_600


@contextmanager
def replacing(path: StrPath) -> Iterator[Path]:
    """Yield a draft beside `path`, which takes its place once the block ends without an error."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".elp-{secrets.token_hex(6)}{target.suffix}"
    try:
        if target.is_dir():
            raise SaveError("cannot be saved: it is a folder", path)
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise SaveError("cannot be saved: it is read-only, or not an ordinary file", path)
        draft.touch(exist_ok=False)
        _clear_abandoned_drafts(draft)
        yield draft
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
        with suppress(OSError):  # a new file has no mode to keep, and a FAT stick keeps none
            shutil.copymode(target, draft)
        _rename(draft, target)
    except OSError as error:
        raise SaveError(f"cannot be saved: {error.strerror or error}", path) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def write_atomically(path: StrPath, content: str | bytes) -> None:
    """Save `content`, text as UTF-8, or raise SaveError and leave the old file as it was."""
    with replacing(path) as draft:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)


def _clear_abandoned_drafts(newest: Path) -> None:
    """A save that is killed leaves its draft. A recent one may belong to a save that is still going on."""
    with suppress(OSError), os.scandir(newest.parent) as entries:
        # A stick or a shared drive keeps its own time, so ages count from the newest draft.
        deadline = newest.stat().st_mtime - _ABANDONED_AFTER_SECONDS
        for entry in entries:
            with suppress(OSError):
                if _DRAFT_NAME.fullmatch(entry.name) and entry.stat().st_mtime < deadline:
                    Path(entry).unlink()


def _rename(draft: Path, target: Path) -> None:
    for pause in _RENAME_PAUSES:
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(pause)
    try:
        draft.replace(target)
    except PermissionError as error:
        reason = f"{error.strerror}. If it is open in another program, close it there"
        raise PermissionError(error.errno, reason) from error
