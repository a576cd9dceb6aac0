"""Packs a folder as a .tar.xz, on every core."""

import lzma
import os
import tarfile
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from elp_engine.atomic import replacing

_PIECE_BYTES = 32 * 2**20
_FOR_MACHINE_CODE = [{"id": lzma.FILTER_X86}, {"id": lzma.FILTER_LZMA2, "preset": 6}]


def pack(folder: Path, target: Path) -> Path:
    """An .xz file may be a series of streams, so each piece is compressed by itself."""
    with tempfile.TemporaryFile(dir=target.parent) as plain:
        with tarfile.open(fileobj=plain, mode="w") as archive:
            archive.add(folder, folder.name, filter=_without_owner)
        plain.seek(0)
        pieces = iter(partial(plain.read, _PIECE_BYTES), b"")
        with ThreadPoolExecutor(os.cpu_count()) as pool, replacing(target) as draft, draft.open("wb") as out:
            out.writelines(pool.map(partial(lzma.compress, filters=_FOR_MACHINE_CODE), pieces))
    return target


def _without_owner(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid, member.gid, member.uname, member.gname = 0, 0, "", ""
    return member
