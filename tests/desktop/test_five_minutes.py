"""A newcomer draws a scenario from nothing and gets a plan, without typing an id or a travel time."""

from PySide6.QtWidgets import QFileDialog

from elp_desktop.panels.problems import Problems
from elp_desktop.playback import Stage
from elp_desktop.solving import Solver
from elp_engine.plan import replay
from tests.desktop.hands import Hands
from tests.desktop.plan_cases import shown

DEPOT, HOSPITAL = (-20, 0), (20, 0)
VILLAGES = {"Akkaya": (-5, 12), "Belen": (0, 0), "Dereli": (5, -12)}


def draw_depot(hands):
    hands.press("New on a blank sheet")
    hands.press("Depot")
    hands.click(DEPOT)
    hands.enter("Stock", "Water", "Amount", "600")
    hands.enter("Vehicles based here", "Truck", "Count", "2")


def draw_the_rest(hands):
    hands.press("Affected area")
    for name, point in VILLAGES.items():
        hands.click(point)
        hands.fill("Name", name)
        hands.enter("Needs", "Water", "Amount", "150")
        hands.enter("Casualties", "Immediate", "People", "2")
    hands.press("Hospital")
    hands.click(HOSPITAL)
    hands.enter("Treatment", "Immediate", "Per period", "3")
    hands.enter("Vehicles based here", "Ambulance", "Count", "2")
    hands.press("Road")
    hands.click(DEPOT, VILLAGES["Belen"])
    hands.drag(VILLAGES["Belen"], HOSPITAL)
    hands.click(VILLAGES["Akkaya"], (-12, 8), (-10, 0))
    hands.click(VILLAGES["Dereli"], HOSPITAL)


def test_draw_save_reopen_and_solve(open_window, qtbot, tmp_path, monkeypatch, messages):
    path = tmp_path / "valley.elp"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    first = Hands(open_window())
    draw_depot(first)
    draw_the_rest(first)
    drawn = first.scenario
    assert [node.label for node in drawn.stops] == ["Depot 1", *VILLAGES, "Hospital 1"]
    assert len(drawn.arcs) == 5  # the road from Akkaya has split the one that it ends on
    assert all(arc.minutes is None for arc in drawn.arcs)
    problems = first.workspace.find(Problems)
    qtbot.waitUntil(lambda: problems.reviewed is drawn, timeout=20_000)
    assert problems.findings == []
    first.keys("Ctrl+S")
    assert first.window.close()

    second = Hands(open_window())
    second.keys("Ctrl+O")
    document = second.workspace.document
    assert document.scenario == drawn
    second.workspace.find(Solver).choose(method="greedy")
    second.press("Road")
    second.press("Solve")
    qtbot.waitUntil(lambda: document.plan is not None, timeout=240_000)
    assert not document.out_of_date
    shown(qtbot, second.workspace)
    assert second.workspace.find(Stage).on_map("vehicles")
    assert not replay(drawn, document.plan).violations
    assert sum(row.quantity for row in document.plan.handed_out) == 450
    assert sum(row.count for row in document.plan.treated) == 6
    assert messages == []


def test_solve_says_what_is_missing_while_nobody_needs_anything(open_window, messages):
    hands = Hands(open_window())
    draw_depot(hands)
    hands.press("Solve")
    assert [text.split(".")[0] for text in messages] == ["There is nothing to plan yet"]
    assert not hands.workspace.find(Solver).is_running
