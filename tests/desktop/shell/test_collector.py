"""A Qt object that is destroyed on a task's thread can freeze the window for good."""

import gc
import threading
import time
import weakref

import pytest
from PySide6.QtCore import QObject


def watched(ends):
    """A Qt object that notes in `ends` the thread that destroys it."""
    thing = QObject()
    weakref.finalize(thing, lambda: ends.append(threading.current_thread()))
    return thing


def allocate(count):
    return [[] for _ in range(count)]


@pytest.mark.parametrize("is_old", [False, True])
def test_garbage_is_collected_on_the_windows_thread_however_busy_a_task_is(open_window, qtbot, is_old):
    tasks, ends, kept = open_window().tasks, [], []
    thing = watched(ends)
    thing.cycle = thing
    if is_old:
        gc.collect()
    del thing
    count = len(gc.get_objects()) if is_old else 20_000
    while not ends and len(kept) < 5:
        tasks.run("", lambda _: allocate(count), kept.append)
        qtbot.waitUntil(lambda: not tasks.running, timeout=60_000)
        qtbot.wait(300)
    assert ends == [threading.main_thread()]


@pytest.mark.parametrize("holder", ["work", "on_done", "on_end"])
def test_what_only_a_task_holds_is_let_go_on_the_windows_thread(open_window, qtbot, monkeypatch, holder):
    tasks, ends = open_window().tasks, []
    post = tasks._post

    def post_and_linger(call):
        post(call)
        time.sleep(0.2)

    monkeypatch.setattr(tasks, "_post", post_and_linger)
    calls = {"work": lambda _: None, "on_done": lambda _: None, "on_end": lambda: None}
    calls[holder] = lambda *_, thing=watched(ends): None  # noqa: B008
    tasks.run("", **calls)
    calls.clear()
    qtbot.waitUntil(lambda: bool(ends))
    assert ends == [threading.main_thread()]
