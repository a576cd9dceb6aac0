"""The system libraries that Qt's wheels leave to Linux, and the packages that provide them."""

import ctypes
import os
import shutil
import sys
from collections.abc import Iterable
from typing import NamedTuple

from installer import InstallError


class Library(NamedTuple):
    file: str
    apt: str
    pacman: str


DRAWING = (
    Library("libEGL.so.1", "libegl1", "libglvnd"),
    Library("libGL.so.1", "libgl1", "libglvnd"),
    Library("libX11.so.6", "libx11-6", "libx11"),
    Library("libdbus-1.so.3", "libdbus-1-3", "dbus"),
    Library("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    Library("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    Library("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
    Library("libzstd.so.1", "libzstd1", "zstd"),
)
"""Needed even with no screen, as for sheets and tests."""

X11 = (
    Library("libX11-xcb.so.1", "libx11-xcb1", "libx11"),
    Library("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    Library("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    Library("libxcb-image.so.0", "libxcb-image0", "xcb-util-image"),
    Library("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    Library("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    Library("libxcb-render-util.so.0", "libxcb-render-util0", "xcb-util-renderutil"),
    Library("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    Library("libxcb-sync.so.1", "libxcb-sync1", "libxcb"),
    Library("libxcb-xfixes.so.0", "libxcb-xfixes0", "libxcb"),
    Library("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
    Library("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
)


def require_for_window() -> None:
    if sys.platform != "linux":
        return
    chosen, wayland = os.environ.get("QT_QPA_PLATFORM"), os.environ.get("WAYLAND_DISPLAY")
    uses_x11 = chosen == "xcb" if chosen else not wayland
    require(DRAWING + X11 if uses_x11 else DRAWING)
    if uses_x11 and not os.environ.get("DISPLAY"):
        raise InstallError("There is no screen to open the window on. `python -m installer elp` needs none.")


def require(libraries: Iterable[Library]) -> None:
    """Raise InstallError with the command that installs whichever libraries are missing."""
    missing = [library for library in libraries if sys.platform == "linux" and not _loads(library.file)]
    if missing:
        files = ", ".join(library.file for library in missing)
        raise InstallError(f"ELP needs system libraries that are missing: {files}\n{_remedy(missing)}")


def _loads(file: str) -> bool:
    try:
        ctypes.CDLL(file)
    except OSError:
        return False
    return True


def _remedy(missing: list[Library]) -> str:
    provides = [f"'{library.file}()(64bit)'" for library in missing]  # RPM finds a package by its library
    for manager, verb, packages in (
        ("apt", "install", [library.apt for library in missing]),
        ("dnf", "install", provides),
        ("zypper", "install", provides),
        ("pacman", "-S", [library.pacman for library in missing]),
    ):
        if shutil.which(manager):
            return (
                f"Install them, then try again:\n    sudo {manager} {verb} {' '.join(sorted(set(packages)))}"
            )
    return "Install the packages that provide them, then try again."


if __name__ == "__main__":
    print(*(library.apt for library in DRAWING + X11))
