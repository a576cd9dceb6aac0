import multiprocessing
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from elp_desktop.operations import Operation
from elp_desktop.results.plan_panel import PlanPanel
from elp_desktop.solving import Solver
from elp_engine.errors import UnsupportedError
from elp_engine.plan import Project
from elp_engine.solvers import Progress
from tests.desktop.plan_cases import DELIVERY, VALLEY, plan_of, shown

LONG = 240_000
"""Long enough to compile in."""


@pytest.fixture
def window(open_window):
    workspace = open_window(VALLEY)
    workspace.find(Solver).choose("greedy", 1)
    return workspace


def endless_job(limits, on_progress, stop):
    on_progress(Progress(0.0, 900, None))
    on_progress(Progress(0.1, 500, 400))
    assert stop.wait(60)
    return plan_of(VALLEY, DELIVERY)


def searching(window, qtbot):
    solver = window.find(Solver)
    solver.start(endless_job)
    qtbot.waitUntil(lambda: solver.stage == "searching", timeout=LONG)
    return solver


def test_each_solve_is_a_new_revision(window, qtbot):
    for _ in range(2):
        with qtbot.waitSignal(window.document.plan_changed, timeout=LONG):
            qtbot.keyClick(window.map, Qt.Key.Key_F5)
    assert [(plan.revision, plan.replaces) for plan in window.document.plans] == [(1, None), (2, 1)]
    assert shown(qtbot, window).outcome.treated == 2


def test_the_curve_follows_the_search_and_stop_keeps_the_plan(window, qtbot):
    searching(window, qtbot)
    card = window.find(PlanPanel).card
    qtbot.waitUntil(lambda: "At most 20% from the best" in card.detail.text(), timeout=20_000)
    assert (list(card.curve.best.getData()[1]), list(card.curve.bound.getData()[1])) == ([900, 500], [400])
    with qtbot.waitSignal(window.document.plan_changed):
        qtbot.mouseClick(card.stop_button, Qt.MouseButton.LeftButton)
    assert (window.document.plan.vehicles, window.document.out_of_date) == ((DELIVERY,), False)
    assert card.isHidden()


def test_an_edit_made_while_solving_leaves_the_plan_out_of_date(window, qtbot):
    solver = searching(window, qtbot)
    edited = replace(VALLEY, supplies=())
    window.document.edit("Edit", edited)
    solver.stop()
    assert shown(qtbot, window).replay.is_valid
    assert (window.document.scenario, window.document.out_of_date) == (edited, True)


def test_an_edit_that_is_undone_while_solving_leaves_the_plan_good(window, qtbot):
    solver = searching(window, qtbot)
    window.document.edit("Edit", replace(VALLEY, supplies=()))
    window.document.history.undo()
    solver.stop()
    shown(qtbot, window)
    assert (window.document.scenario, window.document.out_of_date) == (VALLEY, False)


def test_a_revision_that_is_undone_keeps_its_number(window, qtbot):
    window.find(Solver).file(plan_of(VALLEY), VALLEY, "Solve")
    solver = searching(window, qtbot)
    window.document.history.undo()
    solver.stop()
    shown(qtbot, window)
    assert [plan.revision for plan in window.document.plans] == [2]


def test_a_second_search_is_told_to_wait(window, qtbot):
    searching(window, qtbot)
    said = []
    window.say = said.append
    window.find(Operation).replan()
    assert said == ["A search is running. Wait for it, or press Stop in the Plan tab."]


def test_closing_the_window_ends_the_search(window, qtbot):
    searching(window, qtbot)
    window.window.close()
    qtbot.waitUntil(lambda: not window.tasks.running)
    assert window.document.plans == ()


@pytest.mark.parametrize("fault", [MemoryError, ZeroDivisionError])
def test_a_search_that_fails_leaves_the_work_and_frees_solve(window, qtbot, fault):
    def fail(limits, on_progress, stop):
        on_progress(Progress(0.0, 900, None))
        raise fault

    solver, before = window.find(Solver), window.document.project
    with qtbot.captureExceptions() as for_the_safety_net:
        solver.start(fail)
        qtbot.waitUntil(lambda: bool(for_the_safety_net), timeout=LONG)
    assert [kind for kind, *_ in for_the_safety_net] == [fault]
    assert window.document.project is before and window.find(PlanPanel).card.isHidden()
    with qtbot.waitSignal(window.document.plan_changed, timeout=LONG):
        qtbot.keyClick(window.map, Qt.Key.Key_F5)


def test_a_search_for_another_file_is_dropped(window, qtbot):
    solver = searching(window, qtbot)
    window.document.open(Project(replace(VALLEY, name="Another")))
    assert not solver.is_running
    qtbot.waitUntil(lambda: not window.tasks.running)
    assert window.document.plans == ()


def test_a_refusal_is_told_and_solve_is_free_again(window, qtbot, messages):
    def refuse(*_):
        raise UnsupportedError("casualties: this method plans goods only")

    solver = window.find(Solver)
    solver.start(refuse)
    qtbot.waitUntil(lambda: bool(messages), timeout=LONG)
    assert (messages, solver.is_running) == (["casualties: this method plans goods only"], False)


def test_compiling_is_told_gives_way_to_stop_and_ends_with_the_window(window, qtbot, tmp_path, monkeypatch):
    monkeypatch.setenv("ELP_CACHE", str(tmp_path / "empty"))
    monkeypatch.setattr("elp_engine.solvers.methods.Method.is_compiled", lambda _: False)
    solver, others = window.find(Solver), set(multiprocessing.active_children())
    solver.solve()
    qtbot.waitUntil(lambda: solver.stage == "compiling", timeout=LONG)
    assert "only once" in window.find(PlanPanel).card.detail.text()
    with qtbot.waitSignal(solver.ended):
        solver.stop()
    (compiler,) = set(multiprocessing.active_children()) - others
    assert window.document.plans == ()
    window.window.may_close = lambda: True
    window.window.close()
    assert not compiler.is_alive()
    assert (window.home / "compiling-greedy").exists()
