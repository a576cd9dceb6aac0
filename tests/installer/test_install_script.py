"""The Linux build's install.sh, on a stand-in for the build."""

import os
import shutil
import subprocess
import sys

import pytest

from installer import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the script is for Linux")


@pytest.fixture
def build(tmp_path):
    folder = tmp_path / "Clé USB" / "ELP"
    shutil.copytree(ROOT / "resources/icons", folder / "_internal/elp_engine/bundled/resources/icons")
    (folder / "licences").mkdir()
    (folder / "elp-desktop").write_text("#!/bin/sh\necho started\n")
    (folder / "elp-desktop").chmod(0o755)
    (folder / "elp").symlink_to("elp-desktop")
    shutil.copy(ROOT / "installer/linux/install.sh", folder)
    return folder


def run(script, home, *arguments):
    subprocess.run([script, *arguments], env={"HOME": str(home), "PATH": os.defpath}, check=True)


def test_it_installs_the_program_the_menu_entry_the_icon_and_the_file_type(build, tmp_path):
    home = tmp_path / "Ayşe $100%"
    run(build / "install.sh", home)
    shutil.rmtree(build)
    share = home / ".local/share"
    assert subprocess.check_output([home / ".local/bin/elp"], text=True) == "started\n"
    entry = (share / "applications/elp-desktop.desktop").read_text(encoding="utf-8").splitlines()
    assert rf'Exec="{tmp_path}/Ayşe \\$100%%/.local/lib/elp/elp-desktop" %f' in entry
    assert '<glob pattern="*.elp"/>' in (share / "mime/packages/elp.xml").read_text()
    assert (share / "icons/hicolor/scalable/apps/elp.svg").is_file()


def test_an_upgrade_and_a_removal_take_the_old_program_and_leave_the_users_files(build, tmp_path):
    installed = tmp_path / ".local/lib/elp"
    run(build / "install.sh", tmp_path)
    (installed / "_internal/old.so").touch()
    (installed / "mine.elp").touch()
    run(build / "install.sh", tmp_path)
    run(installed / "install.sh", tmp_path)
    assert not (installed / "_internal/old.so").exists()
    run(installed / "install.sh", tmp_path, "--remove")
    assert [path.name for path in installed.iterdir()] == ["mine.elp"]
    assert not list((tmp_path / ".local/bin").iterdir())
    assert not (tmp_path / ".local/share/applications/elp-desktop.desktop").exists()
