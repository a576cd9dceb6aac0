"""What `python -m installer` can do. It needs only the standard library, and fetches the rest."""

import os
import subprocess
import sys
from collections.abc import Callable, Sequence

from installer import ROOT, InstallError, linux_libraries
from installer.environment import Environment

USAGE = """\
usage: python -m installer COMMAND [ARGUMENTS]

Each command first installs what it needs into .venv, once.

  start [FILE]     open the window
  elp ARGUMENTS    run the elp command
  test [OPTIONS]   run the tests; the options go to pytest
  lint             check style, types and the direction of imports
  build            build the self-contained application for this system, in dist/
  kit [OPTIONS]    gather the wheels for a Windows laptop with no internet, in dist/"""

_CHECKS = (
    ("ruff", "check", "."),
    ("ruff", "format", "--check", "."),
    ("mypy",),
    ("mypy", "--platform=win32", "--cache-dir=.mypy_cache/windows"),  # finds calls that Windows lacks
    ("lint-imports",),
)
_MOST_TEST_WORKERS = 4  # each one loads Qt and the kernels

_VENV = Environment(ROOT / ".venv", ROOT)


def main(argv: Sequence[str] | None = None) -> int:
    name, *arguments = (sys.argv[1:] if argv is None else argv) or ["--help"]
    if name not in _COMMANDS:
        print(USAGE)
        return 0 if name in ("-h", "--help") else 2
    try:
        return _COMMANDS[name](arguments)
    except InstallError as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


def _start(arguments: list[str]) -> int:
    _VENV.install()
    linux_libraries.require_for_window()
    return subprocess.call([_VENV.program("elp-desktop"), *arguments])


def _elp(arguments: list[str]) -> int:
    _VENV.install()
    return subprocess.call([_VENV.program("elp"), *arguments])


def _test(arguments: list[str]) -> int:
    _VENV.install("test")
    linux_libraries.require(linux_libraries.DRAWING)
    workers = min(os.cpu_count() or 1, _MOST_TEST_WORKERS)
    return _run_module("pytest", *(arguments or ["-q", f"--numprocesses={workers}", "--dist=worksteal"]))


def _lint(_arguments: list[str]) -> int:
    _VENV.install("lint")
    statuses = [subprocess.call([_VENV.program(tool), *options], cwd=ROOT) for tool, *options in _CHECKS]
    return int(any(statuses))


def _build(arguments: list[str]) -> int:
    _VENV.install("build")
    linux_libraries.require(linux_libraries.DRAWING + linux_libraries.X11)  # they are copied into the build
    return _run_module("installer.build", *arguments)


def _kit(arguments: list[str]) -> int:
    _VENV.install("build")
    return _run_module("installer.kit", *arguments)


def _run_module(name: str, *arguments: str) -> int:
    return subprocess.call([_VENV.program("python"), "-m", name, *arguments], cwd=ROOT)


_COMMANDS: dict[str, Callable[[list[str]], int]] = {
    "start": _start,
    "elp": _elp,
    "test": _test,
    "lint": _lint,
    "build": _build,
    "kit": _kit,
}
