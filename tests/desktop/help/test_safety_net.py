import errno
import json
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from elp_desktop.help.safety_net import SafetyNet
from elp_engine.errors import InputError
from elp_engine.plan.files import load_scenario

# Runs the real command, with a fault in a menu command, in the painting of the map, and in a task.
FAULTY = """
import json, os
from dataclasses import replace
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QMessageBox
from elp_desktop import app
from elp_desktop.map import Layer
from elp_desktop.shell.files import Files

told = []

def read(box):
    told.append(box.text())
    if len(told) == 3:
        print(json.dumps(told), flush=True)
        os._exit(0)

def begin(files, path):
    files.new()
    workspace = files.parent()
    workspace.edit("Rename", lambda now: replace(now, name="Unsaved"))
    QTimer.singleShot(0, workspace.add_action("Fail", lambda: 1 / 0).trigger)
    workspace.map.add_layer(Layer())
    workspace.tasks.run("Fail", lambda task: {}["key"], print)

QMessageBox.exec, Files.begin = read, begin
app.main([])
"""


@pytest.fixture
def net(qtbot, monkeypatch, tmp_path, messages):
    monkeypatch.setenv("ELP_HOME", str(tmp_path))
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)  # both are put back after the test
    monkeypatch.setattr(threading, "excepthook", threading.excepthook)
    made = SafetyNet()
    made.kept = []
    made.keep_work = lambda: made.kept.append(threading.current_thread()) or True
    return made


def press_a_button_that(qtbot, net, run, times=1):
    net.spread()
    button = QPushButton()
    qtbot.addWidget(button)
    button.clicked.connect(lambda: run())
    for _ in range(times):
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
    qtbot.wait(10)


def test_the_work_is_kept_and_a_repeated_error_is_told_once(qtbot, net, messages, tmp_path):
    press_a_button_that(qtbot, net, lambda: 1 / 0, times=3)
    (log,) = tmp_path.glob("logs/*.log")
    assert "ZeroDivisionError" in log.read_text(encoding="utf-8")
    assert len(net.kept) == len(messages) == 1
    assert str(log) in messages[0]
    assert "Your work is kept" in messages[0]
    assert "ZeroDivisionError" not in messages[0]


def test_an_error_on_another_thread_is_handled_on_the_windows(qtbot, net, messages):
    net.spread()
    threading.Thread(target=lambda: 1 / 0).start()
    qtbot.waitUntil(lambda: bool(messages))
    assert net.kept == [threading.main_thread()]


@pytest.mark.parametrize("keep_work", [lambda: False, lambda: {}["disk"]])
def test_it_does_not_claim_a_copy_that_it_could_not_make(keep_work, qtbot, net, messages):
    net.keep_work = keep_work
    press_a_button_that(qtbot, net, lambda: 1 / 0)
    assert "no spare copy could be made" in messages[0]


def test_an_error_before_the_window_opens_is_told_at_once(net, messages):
    net.keep_work = None
    net.spread()
    sys.excepthook(OSError, OSError("no such plugin"), None)
    assert "elp-error-" in messages[0]


def test_bad_input_is_told_as_it_is_and_not_logged(qtbot, net, messages, tmp_path):
    def refuse():
        raise InputError("row 3: is empty", "a.csv")

    press_a_button_that(qtbot, net, refuse)
    assert messages == ["a.csv: row 3: is empty"]
    assert not (tmp_path / "logs").exists()


def test_faults_in_a_command_in_painting_and_in_a_task_of_the_real_program(tmp_path):
    run = subprocess.run(
        [sys.executable, "-c", FAULTY],
        cwd=Path(__file__).parents[3],
        env=os.environ | {"ELP_HOME": str(tmp_path)},
        capture_output=True,
        timeout=120,
    )
    assert run.returncode == 0, run.stderr
    assert ["Your work is kept" in text for text in json.loads(run.stdout)] == [True] * 3
    logs = "".join(log.read_text(encoding="utf-8") for log in tmp_path.glob("logs/*.log"))
    assert all(kind in logs for kind in ("ZeroDivisionError", "NotImplementedError", "KeyError"))
    [copy] = tmp_path.glob("recovery/*.elp")
    assert load_scenario(copy).name == "Unsaved"


def test_an_error_is_still_told_when_no_log_can_be_written(qtbot, net, messages, monkeypatch):
    def full(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_text", full)
    press_a_button_that(qtbot, net, lambda: 1 / 0)
    assert "No log could be written" in messages[0]
