"""Gathers ELP and every wheel that it needs on 64-bit Windows, with a script that installs them offline."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from elp_engine.version import VERSION
from installer import DIST, ROOT, icons

_WINDOWS = ROOT / "installer" / "windows"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m installer kit", description=__doc__)
    parser.add_argument("--python", default="3.13", metavar="X.Y", help="the laptop's Python (default: 3.13)")
    python = parser.parse_args().python
    name = f"ELP-{VERSION}-windows-kit-python{python}"
    with tempfile.TemporaryDirectory() as scratch:
        kit = Path(scratch, name)
        kit.mkdir()
        _gather_wheels(kit, python)
        _check_complete(kit, python, Path(scratch, "trial"))
        _write_scripts(kit, python)
        archive = Path(shutil.make_archive(str(DIST / name), "zip", scratch, name))
    print(f"{archive}: {archive.stat().st_size / 1e6:.0f} MB")


def _write_scripts(kit: Path, python: str) -> None:
    for name in ("install.cmd", "shortcuts.ps1", "visual-cpp.pth"):
        text = (_WINDOWS / name).read_text(encoding="ascii").replace("@PYTHON@", python)
        (kit / name).write_text(text, encoding="ascii", newline="\r\n")  # cmd.exe misreads bare LF
    (kit / "elp.ico").write_bytes(icons.ico())


def _gather_wheels(kit: Path, python: str) -> None:
    # pip would read the dependencies' conditions for this system, so uv chooses and pip only fetches.
    pins, wheels = kit / "requirements.txt", kit / "wheels"
    _uv("compile", python, "pyproject.toml", "--no-header", "--no-annotate", "--output-file", pins)
    target = ["--platform=win_amd64", f"--python-version={python}", "--only-binary=:all:"]
    _run("pip", "download", "--quiet", "--no-deps", *target, "--requirement", pins, "--dest", wheels)
    _run("pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", wheels, ".")


def _check_complete(kit: Path, python: str, target: Path) -> None:
    offline = ["--offline", "--no-index", "--find-links", str(kit / "wheels")]
    _uv("install", python, *offline, "--dry-run", "--target", target, "elp")


def _uv(verb: str, python: str, *arguments: str | Path) -> None:
    target = ["--python-platform=x86_64-pc-windows-msvc", f"--python-version={python}", "--only-binary=:all:"]
    _run("uv", "pip", verb, "--quiet", "--python", sys.executable, *target, *arguments)


def _run(module: str, *arguments: str | Path) -> None:
    if subprocess.call([sys.executable, "-m", module, *arguments], cwd=ROOT):
        sys.exit("The kit could not be made; the reason is above.")


if __name__ == "__main__":
    main()
