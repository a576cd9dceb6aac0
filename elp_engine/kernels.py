"""Declares hot loops, which Numba compiles when they are first called. See kernel_cache for their rule."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

from elp_engine.kernel_cache import KernelCache

F = TypeVar("F", bound=Callable[..., Any])

_LEAN = {"_nrt": False}
_INNER = _LEAN | {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}


def kernel(function: F) -> F:
    """A compiled function that lets other threads run."""
    return _kept(function)


def lean_kernel(function: F) -> F:
    """A kernel that makes no arrays, and so need not count references to the ones that it is given."""
    return _kept(function, **_LEAN)


def inner_kernel(function: F) -> F:
    """A lean kernel that only other kernels call. It is cached as a part of them."""
    return cast(F, _compiled(function, **_INNER))


def inline_kernel(function: F) -> F:
    """An inner kernel that is small enough to be copied into each caller."""
    return cast(F, _compiled(function, forceinline=True, **_INNER))


def _kept(function: F, **options: bool) -> F:
    dispatcher = _compiled(function, nogil=True, **options)
    dispatcher._cache = KernelCache(function)  # where `cache=True` would put Numba's own
    return cast(F, dispatcher)


def _compiled(function: F, **options: bool) -> Any:
    return numba.njit(error_model="numpy", **options)(function)
