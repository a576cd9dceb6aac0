"""Writes a file whole or not at all."""

import os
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


def _rename(draft: Path, target: Path) -> None:
    for pause in _RENAME_PAUSES:
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(pause)
    draft.replace(target)
