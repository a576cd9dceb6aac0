"""However a save ends, the file is the old one or the new one."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from elp_engine.atomic import write_atomically
from elp_engine.errors import SaveError

HALF_A_SAVE = """
import sys
from elp_engine.atomic import replacing
with replacing(sys.argv[1]) as draft:
    draft.write_text("ne")
    print("half way", flush=True)
    sys.stdin.read()
"""
FULL_DISK = """
import resource, sys
from elp_desktop.cli import main
resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
sys.exit(main(["example", "istanbul", "--out", sys.argv[1]]))
"""


@pytest.fixture
def file(tmp_path):
    (tmp_path / "work.elp").write_text("old")
    return tmp_path / "work.elp"


def test_killed_half_way(file):
    command = [sys.executable, "-c", HALF_A_SAVE, file]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as saver:
        assert saver.stdout.readline() == "half way\n"
        saver.kill()
        saver.wait()
    assert file.read_text() == "old"
    write_atomically(file, "new")
    assert file.read_text() == "new"

    # The draft stays while it could be another window's, and a later save clears it and nothing else.
    (draft,) = set(file.parent.iterdir()) - {file}
    notes = file.with_name(".elp-notes.elp")
    notes.touch()
    for path in draft, notes:
        os.utime(path, (0, file.stat().st_mtime - 2 * 3600))
    write_atomically(file, "newer")
    assert set(file.parent.iterdir()) == {file, notes}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot limit the size of a process's files")
def test_the_disk_fills_up(file):
    done = subprocess.run([sys.executable, "-B", "-c", FULL_DISK, file], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (2, f"{file}: cannot be saved: File too large\n")
    assert [(path, path.read_text()) for path in file.parent.iterdir()] == [(file, "old")]


def hold_open(monkeypatch, attempts):
    """As on Windows, where a file that another program has open cannot be replaced."""
    replace, refusals = Path.replace, iter(range(attempts))

    def refuse_at_first(draft, target):
        if next(refusals, None) is not None:
            raise PermissionError(13, "Access is denied")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", refuse_at_first)


def test_a_virus_scanner_holds_the_file_for_a_moment(file, monkeypatch):
    hold_open(monkeypatch, attempts=2)
    write_atomically(file, "new")
    assert file.read_text() == "new"


def test_another_program_holds_the_file_for_good(file, monkeypatch):
    hold_open(monkeypatch, attempts=99)
    with pytest.raises(SaveError, match=r"Access is denied\. If it is open in another program, close it"):
        write_atomically(file, "new")
    assert [(path, path.read_text()) for path in file.parent.iterdir()] == [(file, "old")]
