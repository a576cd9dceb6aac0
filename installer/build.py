"""Builds the self-contained application for this system, tries it, and packs it."""

import argparse
import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

from elp_engine.version import VERSION
from installer import DIST, ROOT, InstallError, icons
from installer.contents import BUNDLED
from installer.packing import pack
from installer.smoke import try_application

_HERE = ROOT / "installer"
_SYSTEM = {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform)
_PACKED = DIST / f"ELP-{VERSION}-{_SYSTEM}-{platform.machine().lower()}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m installer build", description=__doc__)
    parser.add_argument("--no-pack", action="store_true", help="leave the folder in dist/, with no archive")
    arguments = parser.parse_args()
    application = _freeze()
    try_application(application / "Contents" / "MacOS" if sys.platform == "darwin" else application)
    for product in (application, *(() if arguments.no_pack else _pack(application))):
        print(f"{product}: {_megabytes(product):.0f} MB")


def _freeze() -> Path:
    folders = ["--distpath", str(DIST), "--workpath", str(ROOT / "build")]
    _run(sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *folders, _HERE / "elp.spec")
    if sys.platform == "darwin":
        return DIST / "ELP.app"
    application = DIST / "ELP"
    shutil.copytree(application / "_internal" / BUNDLED / "resources" / "licences", application / "licences")
    shutil.copy(ROOT / "resources" / "maps" / "CREDITS.md", application / "licences" / "MAP-CREDITS.md")
    shutil.copy(ROOT / "resources" / "fonts" / "LICENSE.txt", application / "licences" / "IBM Plex.txt")
    if sys.platform == "linux":
        (application / "elp").symlink_to("elp-desktop")
        shutil.copy(_HERE / "linux" / "install.sh", application)
    return application


def _pack(application: Path) -> list[Path]:
    print("Packing. This takes some minutes.", file=sys.stderr, flush=True)
    if sys.platform != "win32":
        return [pack(application, Path(f"{_PACKED}.tar.xz"))]
    archive = Path(shutil.make_archive(str(_PACKED), "zip", DIST, application.name))
    usual_place = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    if makensis := shutil.which("makensis") or shutil.which("makensis", path=usual_place):
        return [archive, compile_setup(makensis, application, Path(f"{_PACKED}-setup.exe"))]
    print("NSIS is not installed, so there is only the zip file, and no setup program.")
    return [archive]


def compile_setup(makensis: str, application: Path, target: Path) -> Path:
    icon = target.with_name("elp.ico")
    icon.write_bytes(icons.ico())
    values = {"VERSION": VERSION, "APPLICATION": application, "ICON": icon, "TARGET": target}
    _run(
        makensis,
        "-WX",
        "-V2",
        *(f"-D{name}={value}" for name, value in values.items()),
        _HERE / "windows" / "elp.nsi",
    )
    icon.unlink()
    return target


def _run(*command: str | Path) -> None:
    if subprocess.call(command, cwd=ROOT):
        raise InstallError("The build failed; the reason is above.")


def _megabytes(path: Path) -> float:
    files = path.rglob("*") if path.is_dir() else [path]
    return sum(file.lstat().st_size for file in files if not file.is_dir()) / 1e6


if __name__ == "__main__":
    try:
        main()
    except InstallError as error:
        sys.exit(str(error))
