import threading
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from elp_engine.errors import InputError
from elp_engine.scenario import Arc
from elp_engine.scenario.edits import new_scenario


def test_an_action_waits_for_a_document_and_shows_a_refusal(open_window, messages):
    def refuse():
        raise InputError("<b>no</b>")

    assert not open_window().add_action("Try", refuse).isEnabled()
    open_window(new_scenario()).add_action("Try", refuse, menu="Plan/More", toolbar="primary").trigger()
    assert messages == ["<b>no</b>"]


def test_an_invalid_edit_changes_nothing(open_window, messages):
    workspace = open_window(new_scenario())
    assert not workspace.edit("Draw", lambda now: replace(now, arcs=(Arc(source="a", target="b"),)))
    assert '"a" is not a node' in messages[0]
    assert not workspace.document.modified


def test_a_panel_is_built_when_it_is_first_seen(open_window):
    built = []
    panel = open_window(new_scenario()).add_bottom_panel("Lazy", lambda: built.append(1) or QLabel("here"))
    assert not built
    panel.reveal()
    assert built == [1]
    assert panel.widget.isVisible()


def test_a_task_works_off_the_windows_thread_and_answers_on_it(open_window, qtbot):
    threads = []
    open_window().tasks.run(
        "Work",
        lambda task: threading.current_thread(),
        lambda its: threads.extend([its, threading.current_thread()]),
    )
    qtbot.waitUntil(lambda: bool(threads))
    assert threads[0] is not threads[1] is threading.main_thread()


def test_cancel_in_the_status_bar_stops_a_task_and_drops_its_result(open_window, qtbot):
    workspace, seen = open_window(), []
    workspace.tasks.run(
        "Work", lambda task: task.stop.wait(20), seen.append, on_end=lambda: seen.append("end")
    )
    qtbot.mouseClick(workspace.status.cancel_button, Qt.MouseButton.LeftButton)
    qtbot.waitUntil(lambda: bool(seen))
    assert seen == ["end"]
