"""What goes into the self-contained application, and what is left out to keep it small."""

import platform
import re
import shutil
import subprocess
import sys
from pathlib import Path

from installer import ROOT

Entry = tuple[str, str, str]
"""PyInstaller's row for a file: its path in the build, where it comes from, and its kind."""

BUNDLED = "elp_engine/bundled"

UNUSED_MODULES = (
    *("hypothesis", "mypy", "pip", "pygments", "pytest", "requests", "rich", "setuptools", "pkg_resources"),
    *(
        "_hashlib",
        "_ssl",
        "ssl",
        "elp_engine.analysis",  # for scripts alone, as are networkx and pandas
        "networkx",
        "pandas",
        "pydantic.mypy",
        "pydantic.v1",
        "pyqtgraph.examples",
        "pyqtgraph.opengl",
        "readline",
        "tkinter",
    ),
    *("scipy.cluster", "scipy.fft", "scipy.integrate", "scipy.interpolate", "scipy.io", "scipy.ndimage"),
    *("scipy.optimize", "scipy.signal", "scipy.stats"),
    *("PySide6.QtDesigner", "PySide6.QtNetwork", "PySide6.QtQml", "PySide6.QtQuick", "PySide6.QtSql"),
)

_UNUSED_FILES = re.compile(
    r"""plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations)/
      | plugins/wayland-graphics-integration-client/
      | plugins/.*(eglfs|gtk3|linuxfb|minimal|virtualkeyboard|vkkhr|vnc)
      | opengl32sw\.dll
      | numba/np/ufunc/(omppool|tbbpool)
      | \.dist-info/(RECORD|sboms/)
      | PySide6/.*translations/""",
    re.VERBOSE,
)
# Stripping breaks OpenBLAS and its Fortran libraries, and gains little elsewhere.
_WORTH_STRIPPING = re.compile(r"libllvmlite\.so|libpython3|lib-dynload/|libgdal|^pyogrio/|^pyproj/")


def own_modules() -> list[str]:
    files = (path for package in ("elp_engine", "elp_desktop") for path in (ROOT / package).rglob("*.py"))
    names = (".".join(path.relative_to(ROOT).with_suffix("").parts) for path in files)
    return sorted({name.removesuffix(".__init__") for name in names} - set(UNUSED_MODULES))


def cbc_folder() -> str:
    """Where PuLP 3 keeps this system's CBC, among those of five others. PuLP 4 has none."""
    system = {"win32": "win", "darwin": "osx"}.get(sys.platform, "linux")
    return f"solverdir/cbc/{system}/{'arm64' if platform.machine() == 'aarch64' else 'i64'}"


def needed_binaries(binaries: list[Entry], scratch: Path) -> list[Entry]:
    kept = [entry for entry in binaries if not _is_unused(entry)]
    if sys.platform != "linux":
        return kept
    return [_stripped(entry, scratch) for entry in _without_orphans(kept)]


def needed_data(datas: list[Entry], binaries: list[Entry]) -> list[Entry]:
    """The data files, without the unused ones and the links to libraries that were left out."""
    present = {name for name, _, _ in binaries}

    def dangles(name: str, target: str, kind: str) -> bool:
        return sys.platform == "linux" and kind == "SYMLINK" and "/" not in name and target not in present

    return [entry for entry in datas if not _is_unused(entry) and not dangles(*entry)]


def _is_unused(entry: Entry) -> bool:
    return bool(_UNUSED_FILES.search(Path(entry[0]).as_posix()))


def _without_orphans(binaries: list[Entry]) -> list[Entry]:
    """Leave out the system and Qt libraries that only the unused plugins linked to."""
    from PyInstaller.depend.bindepend import get_imports  # the tests read this module without PyInstaller

    def is_library(name: str) -> bool:
        return ("/" not in name or name.startswith("PySide6/Qt/lib/")) and name.startswith(("lib", "PySide6"))

    roots = [entry for entry in binaries if not is_library(entry[0]) or entry[0].startswith("libpython")]
    linked = {Path(name).name for _, source, _ in roots for name, _ in get_imports(source)}  # at any remove
    return [entry for entry in binaries if entry in roots or Path(entry[0]).name in linked]


def _stripped(entry: Entry, scratch: Path) -> Entry:
    name, source, kind = entry
    if not _WORTH_STRIPPING.search(name) or not shutil.which("strip"):
        return entry
    scratch.mkdir(exist_ok=True)
    copy = scratch / Path(name).name
    subprocess.run(["strip", "--strip-unneeded", "-o", copy, source], check=True)
    return name, str(copy), kind
