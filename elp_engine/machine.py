"""How many threads and how much memory this computer can give."""

import ctypes
import mmap
import os
import sys
from pathlib import Path

_BYTES_PER_THREAD = 2**28
"""Each thread takes address space for a stack and a heap of its own, which a cap on memory counts."""

_USAGE = Path("/proc/self/statm")


def threads() -> int:
    """One for each core, if there is memory for so many."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return max(1, min(cores or 1, free_memory() // _BYTES_PER_THREAD))


def memory() -> int:
    """The bytes that are installed, or fewer if `ulimit` caps this process."""
    return min(_installed(), _cap())


def free_memory() -> int:
    """`memory`, less what this process has taken, where the system tells that.

    A cap counts all the address space that is reserved, and the chips only what is in use.
    """
    try:
        reserved, in_use = map(int, _USAGE.read_bytes().split()[:2])
    except OSError:
        return memory()
    return max(0, min(_installed() - in_use * mmap.PAGESIZE, _cap() - reserved * mmap.PAGESIZE))


def _installed() -> int:
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return 1024 * kilobytes.value or sys.maxsize  # some virtual machines do not say
    return os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")


def _cap() -> int:
    if sys.platform == "win32":
        return sys.maxsize
    import resource  # Windows has none

    caps = (resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA))
    return min((cap for cap in caps if cap != resource.RLIM_INFINITY), default=sys.maxsize)
