"""Real virtual environments and real pip, on a tiny project that builds itself with no network."""

import subprocess

import pytest

from installer import InstallError
from installer.environment import Environment

PYPROJECT = """
[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]

[project]
name = "tiny"
version = "{version}"
"""
BACKEND = """
import pathlib, zipfile

def build_editable(folder, config_settings=None, metadata_directory=None):
    with open("builds.txt", "a") as log:
        log.write("built\\n")
    name = "tiny-1-py3-none-any.whl"
    with zipfile.ZipFile(pathlib.Path(folder, name), "w") as wheel:
        wheel.writestr("tiny.py", "print('hello')")
        wheel.writestr("tiny-1.dist-info/METADATA", "Metadata-Version: 2.1\\nName: tiny\\nVersion: 1\\n")
        wheel.writestr("tiny-1.dist-info/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\n")
        wheel.writestr("tiny-1.dist-info/RECORD", "")
    return name
"""


def test_it_installs_once_and_again_only_after_a_failure_or_a_change(tmp_path, monkeypatch):
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    project = tmp_path / "Afet yönetimi"
    project.mkdir()
    (project / "pyproject.toml").write_text(PYPROJECT.format(version=1))
    environment = Environment(project / ".venv", project)

    with pytest.raises(InstallError, match="Run the same command again"):
        environment.install("test")

    (project / "backend.py").write_text(BACKEND)
    (environment.folder / "mine").touch()
    environment.install("test")
    assert subprocess.check_output([environment.program("python"), "-m", "tiny"], text=True) == "hello\n"
    assert (environment.folder / "mine").exists()

    (project / "backend.py").unlink()  # from here on, any attempt to install fails
    environment.install("test")
    environment.install()
    assert (project / "builds.txt").read_text() == "built\n"

    (project / "pyproject.toml").write_text(PYPROJECT.format(version=2))
    with pytest.raises(InstallError):
        environment.install()
