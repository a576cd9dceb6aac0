"""The checkout's virtual environment, which is installed once and then needs no network."""

import hashlib
import json
import shutil
import subprocess
import sys
import tomllib
from dataclasses import dataclass
from pathlib import Path

from installer import ROOT, InstallError


@dataclass(frozen=True)
class Environment:
    folder: Path
    project: Path

    def program(self, name: str) -> Path:
        if sys.platform == "win32":
            return self.folder / "Scripts" / f"{name}.exe"
        return self.folder / "bin" / name

    def install(self, extra: str = "") -> None:
        """Install the project, with one of its optional sets of dependencies, unless that has been done."""
        receipt = self._receipt(extra)
        if receipt.exists() and self._runs("-c", ""):
            return
        self._create()
        print(f"Installing into {self.folder}. This needs the internet, once.", file=sys.stderr, flush=True)
        wanted = f".[{extra}]" if extra else "."
        pip = [str(self.program("python")), "-m", "pip", "install", "--disable-pip-version-check"]
        if subprocess.call(
            [*pip, "--prefer-binary", "--editable", wanted], cwd=self.project, stdout=sys.stderr
        ):
            raise InstallError(
                "The installation failed; pip's reason is above. Run the same command again once that is "
                "put right. For a computer with no internet, see docs/installing.md."
            )
        if sys.platform == "win32":
            shutil.copy(ROOT / "installer/windows/visual-cpp.pth", self.folder / "Lib/site-packages")
        receipt.touch()
        self._receipt("").touch()

    def _receipt(self, extra: str) -> Path:
        """A file whose name changes with the dependencies, and with the folder that the scripts point to."""
        table = tomllib.loads((self.project / "pyproject.toml").read_text(encoding="utf-8"))["project"]
        digest = hashlib.sha256(json.dumps([table, str(self.project)]).encode()).hexdigest()[:16]
        return self.folder / f"installed-{extra or 'base'}-{digest}"

    def _runs(self, *arguments: str) -> bool:
        """False also if there is no environment, or the Python that it was made from is gone."""
        try:
            return subprocess.run([self.program("python"), *arguments], capture_output=True).returncode == 0
        except OSError:
            return False

    def _create(self) -> None:
        """An environment that works is kept, whoever made it, and is given pip if it has none."""
        if not self._runs("-c", ""):
            subprocess.call([sys.executable, "-m", "venv", "--clear", "--without-pip", self.folder])
        if not (self._runs("-c", "import pip") or self._runs("-m", "ensurepip")):
            hint = " On Debian and Ubuntu: sudo apt install python3-venv" if sys.platform == "linux" else ""
            raise InstallError(f"Python could not make a virtual environment in {self.folder}.{hint}")
