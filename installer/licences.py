"""Gathers the licence texts of everything that a build ships."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


def gather(modules: Iterable[str], binaries: Iterable[str], folder: Path) -> list[Path]:
    """Write one text for each library that the given source files belong to, and return their paths."""
    texts = dict(_of_distributions({Path(module) for module in modules}))
    python = (Path(sysconfig.get_path("stdlib"), "LICENSE.txt"), Path(sys.base_prefix, "LICENSE.txt"))
    texts["Python"] = [path for path in python if path.exists()]
    texts["System libraries"] = _of_debian_packages(binaries)
    folder.mkdir(parents=True, exist_ok=True)
    written = []
    for name, files in texts.items():
        if files:
            parts = (f"==== {path.parent.name}/{path.name}\n\n{_read(path)}" for path in files)
            written.append(folder / f"{name}.txt")
            written[-1].write_text("\n\n".join(parts), encoding="utf-8")
    return written


def _of_distributions(shipped: set[Path]) -> Iterator[tuple[str, list[Path]]]:
    for distribution in metadata.distributions():
        files = [Path(str(file.locate())) for file in distribution.files or ()]
        # PyInstaller's start-up program is part of every build.
        if distribution.name.lower() == "pyinstaller" or not shipped.isdisjoint(files):
            yield f"{distribution.name} {distribution.version}", list(filter(_is_licence, files))


def _is_licence(path: Path) -> bool:
    return bool(_LICENCE_FILE.search(path.name)) and path.suffix not in (".py", ".pyc") and path.is_file()


def _of_debian_packages(binaries: Iterable[str]) -> list[Path]:
    system = [path for path in binaries if path.startswith(("/lib", "/usr/lib")) and "python" not in path]
    if not system or not shutil.which("dpkg"):
        return []
    patterns = [f"*/{Path(path).name}" for path in system]  # dpkg may know /usr/lib as /lib
    owners = subprocess.run(["dpkg", "--search", *patterns], capture_output=True, text=True).stdout
    packages = sorted({line.partition(":")[0] for line in owners.splitlines()})
    return [path for name in packages if (path := Path("/usr/share/doc", name, "copyright")).exists()]


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
