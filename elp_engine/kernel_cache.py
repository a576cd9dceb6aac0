"""Keeps compiled kernels from one run to the next.

Numba's own cache will not do. It misses a change to the kernels and constants that a kernel uses, starts
again when the program is moved, and fails the call if one of its files is damaged or the disk is full.

So a kernel uses only the kernels and constants of its own folder and of arrays.py, and is kept under a digest
of those sources. Each has one file, which is written whole and carries zlib's checksum.
"""

import hashlib
import inspect
import os
import pickle
import sys
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
import platformdirs
from numba.core import caching, compiler, serialize

from elp_engine.atomic import write_atomically
from elp_engine.errors import SaveError
from elp_engine.resources import SHIPPED_KERNELS

_SHARED_SOURCES = tuple(Path(__file__).with_name(name) for name in ("arrays.py", "kernels.py"))


class KernelCache(caching.NullCache):  # type: ignore[misc]
    """One kernel's cache, as Numba's dispatcher calls it."""

    def __init__(self, function: Callable[..., Any]) -> None:
        source = Path(inspect.getfile(function))
        self._stem = f"{_shelf_of(source.parent)}/{source.stem}.{function.__name__}"

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        name = self._file_name(signature, context.codegen())
        for root in (SHIPPED_KERNELS, users_kernels()):
            try:
                pickled = zlib.decompress((root / name).read_bytes())
            except (OSError, zlib.error):
                continue
            return compiler.CompileResult._rebuild(context, *pickle.loads(pickled))
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        if compiled.library.has_dynamic_globals:
            raise ValueError(f"{self._stem} holds an address of this process, and so cannot be kept")
        path = users_kernels() / self._file_name(signature, compiled.codegen)
        with suppress(OSError, SaveError):  # with nowhere to keep it, it serves this run alone
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, zlib.compress(serialize.dumps(compiled._reduce())))

    def _file_name(self, signature: Any, codegen: Any) -> str:
        system_and_processor = codegen.magic_tuple()
        return f"{self._stem}-{_digest(repr((signature, system_and_processor)).encode())}.kernel"


def users_kernels() -> Path:
    return Path(os.environ.get("ELP_CACHE") or platformdirs.user_cache_dir("ELP", appauthor=False), "kernels")


def is_cached(folder: Path) -> bool:
    """Whether kernels of this source folder have been compiled before."""
    shelves = (root / _shelf_of(folder) for root in (SHIPPED_KERNELS, users_kernels()))
    return any(any(shelf.glob("*.kernel")) for shelf in shelves)


@cache
def _shelf_of(folder: Path) -> str:
    versions = f"{numba.__version__} {sys.implementation.cache_tag}".encode()
    sources = (source.read_bytes() for source in (*_SHARED_SOURCES, *sorted(folder.glob("*.py"))))
    return f"{folder.name}-{_digest(versions, *sources)}"


def _digest(*parts: bytes) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()[:16]
