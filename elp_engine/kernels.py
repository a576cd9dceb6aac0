"""Compiles hot loops with Numba, once per installation.

Numba notices a change to a kernel's own file, but not to the kernels and constants that it uses. So a
kernel uses only those of its own folder and of arrays.py, and each folder's cache is named by their digest.
"""

import hashlib
import inspect
import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs

F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    """A compiled function that lets other threads run."""
    return _compile(function)


def lean_kernel(function: F) -> F:
    """A kernel that makes no arrays, and so need not count references to the ones that it is given."""
    return _compile(function, _nrt=False)


def inner_kernel(function: F) -> F:
    """A lean kernel that only other kernels call. It is cached as a part of them."""
    options = {"_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(F, numba.njit(error_model="numpy", **options)(function))


def inline_kernel(function: F) -> F:
    """An inner kernel that is small enough to be copied into each caller."""
    options = {"_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True, "forceinline": True}
    return cast(F, numba.njit(error_model="numpy", **options)(function))


def is_cached(folder: Path) -> bool:
    """Whether kernels of this source folder have been compiled before."""
    return any(_cache_of(folder).glob("*/*.nbc"))


def _compile(function: F, **options: bool) -> F:
    usual = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(_cache_of(Path(inspect.getfile(function)).parent))
    try:
        return cast(F, numba.njit(nogil=True, cache=True, error_model="numpy", **options)(function))
    finally:
        numba.config.CACHE_DIR = usual


@cache
def _cache_of(folder: Path) -> Path:
    digest = hashlib.sha256(f"{numba.__version__} {folder.resolve()}".encode())
    for source in (Path(__file__).with_name("arrays.py"), *sorted(folder.glob("*.py"))):
        digest.update(source.read_bytes())
    return _cache_root() / f"{folder.name}-{digest.hexdigest()[:16]}"


@cache
def _cache_root() -> Path:
    root = Path(os.environ.get("ELP_CACHE") or platformdirs.user_cache_dir("ELP", appauthor=False), "kernels")
    try:
        root.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=root).close()
    except OSError:  # with nowhere to keep them, kernels are compiled for this run alone
        return Path(tempfile.mkdtemp(prefix="elp-kernels-"))
    return root
