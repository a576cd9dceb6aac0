import os
import subprocess
import sys
import tempfile

import pytest

from elp_desktop import crashes
from elp_desktop.cli import example, main


@pytest.fixture
def fail_with(monkeypatch, tmp_path, capsys):
    monkeypatch.setenv("ELP_HOME", str(tmp_path / "home"))

    def run_failing(error):
        def fail(_name):
            raise error

        monkeypatch.setattr(example, "load_example", fail)
        return main(["example", "istanbul"]), capsys.readouterr().err

    return run_failing


def test_the_user_gets_plain_words_and_the_log_gets_the_traceback(fail_with, tmp_path):
    status, message = fail_with(KeyError("Şişli"))
    (log,) = (tmp_path / "home/logs").iterdir()
    assert status == 3
    assert str(log) in message
    assert "Traceback" not in message
    text = log.read_text(encoding="utf-8")
    assert text.startswith("ELP ")
    assert "in fail\n" in text
    assert text.endswith("KeyError: 'Şişli'\n")


def test_running_out_of_memory_is_named(fail_with):
    assert "ran out of memory" in fail_with(MemoryError())[1]


def test_only_the_latest_logs_are_kept(fail_with, tmp_path, monkeypatch):
    monkeypatch.setattr(crashes, "MOST_LOGS", 2)
    last = [fail_with(ValueError())[1] for _ in range(4)][-1]
    logs = list((tmp_path / "home/logs").iterdir())
    assert len(logs) == 2
    assert any(str(log) in last for log in logs)


def test_with_no_home_the_log_goes_elsewhere_and_with_nowhere_the_error_is_shown(
    fail_with, tmp_path, monkeypatch
):
    (tmp_path / "home").touch()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert str(tmp_path / "elp-error-") in fail_with(ValueError("seven"))[1]
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "home"))
    assert "ValueError('seven')" in fail_with(ValueError("seven"))[1]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows reports a closed pipe as a bad argument")
def test_a_reader_that_has_gone_is_no_error(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "elp_desktop.cli", "example"]
    done = subprocess.run(
        command, stdout=writing, stderr=subprocess.PIPE, env=os.environ | {"ELP_HOME": str(tmp_path)}
    )
    os.close(writing)
    assert (done.stderr, list(tmp_path.iterdir())) == (b"", [])


def test_a_crash_in_compiled_code_leaves_a_note(tmp_path):
    code = "import os, elp_desktop.crashes as c; c.log_hard_crashes(); os.abort()"
    subprocess.run([sys.executable, "-c", code], env=os.environ | {"ELP_HOME": str(tmp_path)})
    assert "Fatal Python error" in (tmp_path / "logs/elp-crashes.log").read_text()
