from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QFileDialog, QLabel, QPushButton

from elp_desktop.look import Banner
from elp_desktop.playback import Clock
from elp_desktop.playback.notes import ScreenWording
from elp_desktop.results.comparing import CompareDialog
from elp_desktop.results.coverage import Coverage
from elp_desktop.results.plan_panel import PlanPanel
from elp_desktop.results.shortfall_list import ShortfallList
from elp_engine.plan import Project, save_plan
from elp_engine.scenario import Horizon, Scenario, VehicleReport
from tests.builders import vehicles
from tests.desktop.plan_cases import DELIVERY, ODD_NAME, RESCUE, VALLEY, plan_of, shown
from tests.plans import call, orders

FIRST = plan_of(VALLEY, DELIVERY)
SECOND = plan_of(VALLEY, DELIVERY, RESCUE, revision=2)


@pytest.fixture
def window(open_window, qtbot):
    workspace = open_window(VALLEY, [FIRST, SECOND])
    shown(qtbot, workspace)
    workspace.find(PlanPanel).parent().reveal()
    return workspace


def texts(widget):
    return [each.text() for each in widget.findChildren(QLabel) if each.isVisibleTo(widget)]


def cells(table):
    return [[cell.text for cell in row] for _, row in table.rows]


def bottom_tab(workspace, title):
    dock = workspace.window.bottom
    panel = next(dock.widget(index) for index in range(dock.count()) if dock.tabText(index) == title)
    panel.reveal()
    return panel.widget


def test_the_headline_is_that_of_the_revision_on_show(window, qtbot):
    panel = window.find(PlanPanel)
    qtbot.waitUntil(lambda: "2 of 2 casualties treated" in texts(panel))
    assert {"They wait 2 h 30 min on average, 3 h at most.", "50 of 90", "56%"} <= set(texts(panel))
    qtbot.keyClick(panel.revisions, Qt.Key.Key_Up)
    qtbot.waitUntil(lambda: "0 of 2 casualties treated" in texts(panel))


def test_a_shortfall_shows_which_vehicles_were_busy(window, qtbot):
    shortfalls = window.find(ShortfallList)
    assert cells(shortfalls.table) == [
        [ODD_NAME, "water", "30", "Vehicles were busy"],
        ["Far", "water", "10", "No open way"],
    ]
    links = window.find(PlanPanel).reasons.findChildren(QPushButton)
    qtbot.mouseClick(next(each for each in links if not each.isHidden()), Qt.MouseButton.LeftButton)
    assert shortfalls.isVisible()
    assert [note[:2] for note in shortfalls.busy.notes] == [("truck-1", f"Brings 50 water to {ODD_NAME}.")]
    assert window.selection.places == {"A"}


def test_coverage_puts_the_neglected_place_first(window):
    assert cells(window.find(Coverage)) == [
        ["Far", "0%", "0%  of 10", ""],
        [ODD_NAME, "81%", "63%  of 80", "100%  of 2"],
    ]


def test_the_charts_follow_the_clock_and_the_selection(window, qtbot):
    charts = bottom_tab(window, "Charts")
    qtbot.waitUntil(lambda: bool(charts.charts), timeout=60_000)
    assert {c.title.text(): [s.levels.tolist() for s in c.series] for c in charts.charts} == {
        "Treated so far": [[0, 0, 1, 2]],
        "Hospital queues": [[0, 0, 1, 0]],
        "Unmet need": [[90, 40, 40, 40]],
        "Vehicles in use": [[1, 0, 0, 0], [0, 1, 0, 0]],
    }
    window.selection.select(places=["Far"])
    window.find(Clock).go_to(130)
    unmet = charts.charts[2]
    qtbot.waitUntil(lambda: unmet.cursor_line.value() == 130)
    assert (unmet.title.text(), unmet.series[0].levels.tolist()) == ("Unmet need: Far", [10] * 4)


def test_two_plans_stand_side_by_side(window, qtbot, tmp_path, monkeypatch):
    dialog = CompareDialog(window, [])
    qtbot.waitUntil(lambda: bool(dialog.table.rows))
    rows = {row[0]: row[1:] for row in cells(dialog.table)}
    assert rows["heavy treated"] == ["0%  (0 of 2)", "100%  (2 of 2)", "+2, better"]
    assert rows["Waiting, weighted by priority"] == ["370", "310", "−60, better"]
    assert rows["Vehicles whose orders differ"][-1] == "1"

    save_plan(plan_of(VALLEY), tmp_path / "idle.json")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "idle.json"), ""))
    dialog.file_button.click()
    qtbot.waitUntil(lambda: ["−50, worse"] in [row[3:] for row in cells(dialog.table)])


@pytest.mark.parametrize("what", ["Map", "Charts", "Timetable"])
def test_views_are_saved_as_pictures(window, tmp_path, monkeypatch, what):
    monkeypatch.setattr(QFileDialog, "exec", lambda _: 1)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _: [str(tmp_path / "picture.png")])
    next(a for a in window.menu("File/Save a picture").actions() if what in a.text()).trigger()
    image = QImage(str(tmp_path / "picture.png"))
    assert image.width() > 1000
    inks = {image.pixel(x, y) for x in range(0, image.width(), 5) for y in range(60, image.height(), 5)}
    assert len(inks) > 20


WRONG_SCENARIOS = {
    "no vehicles": replace(VALLEY, fleet=()),
    "no roads": replace(VALLEY, arcs=()),
    "slower roads": replace(VALLEY, arcs=tuple(replace(arc, minutes=170) for arc in VALLEY.arcs)),
    "no stock or people": replace(VALLEY, supplies=(), casualties=(), demands=()),
    "a shorter horizon": replace(VALLEY, horizon=Horizon(periods=2, period_minutes=60)),
    "nothing at all": Scenario(horizon=VALLEY.horizon),
}


def look_everywhere(workspace):
    for dock in (workspace.window.side, workspace.window.bottom):
        for index in range(dock.count()):
            if dock.tabText(index) in ("Plan", "Orders", "Timetable", "Charts", "Coverage", "Shortfalls"):
                dock.widget(index).reveal()
                workspace.find(Clock).go_to(50 * index)
                workspace.selection.select(vehicle="truck-1" if index % 2 else None)
                workspace.window.grab()


def test_a_plan_for_other_facts_says_so_in_place_of_failing(window, qtbot):
    for name, given in WRONG_SCENARIOS.items():
        window.document.open(Project(given, (SECOND,)))
        assert not shown(qtbot, window).replay.is_valid, name
        look_everywhere(window)
        assert {"Out of date", "This plan cannot be driven as it stands"} <= set(
            texts(window.find(PlanPanel))
        )


def test_a_plan_that_breaks_the_rules_raises_a_banner(open_window, qtbot):
    backwards = orders("truck", call("D", 1, 3, load={"water": 500}), call("A", 2, unload={"heavy": 9}))
    given = replace(VALLEY, fleet=(vehicles("truck", "D"),))
    workspace = open_window(given, [replace(plan_of(given), vehicles=(backwards, backwards, RESCUE))])
    shown(qtbot, workspace)
    look_everywhere(workspace)
    said = [each.label.text() for each in workspace.window.findChildren(Banner) if each.isVisible()]
    assert "This plan breaks the scenario's rules, and must not be driven." in said


def test_a_stranded_load_raises_a_banner_that_leads_to_it(open_window, qtbot):
    report = VehicleReport(vehicle="truck-1", node="Far", period=2, broken_down=True)
    given = replace(VALLEY, vehicle_reports=(report,))
    stuck = orders("truck", call("D", 1, load={"water": 50}), call("Far", 2, unload={"water": 50}))
    workspace = open_window(given, [plan_of(given, stuck)])
    shown(qtbot, workspace)
    (banner,) = (each for each in workspace.window.findChildren(Banner) if "broke down" in each.label.text())
    assert banner.label.text().endswith("with 50 water. Still there at the end: 40 water.")
    qtbot.mouseClick(banner.findChild(QPushButton), Qt.MouseButton.LeftButton)
    assert (workspace.selection.places, workspace.find(Clock).period) == ({"Far"}, 2)


@pytest.mark.parametrize(("now", "has_banner"), [(2, True), (3, False)])
def test_an_empty_breakdown_has_the_banner_for_one_revision(open_window, qtbot, now, has_banner):
    report = VehicleReport(vehicle="truck-1", node="A", period=2, broken_down=True)
    given = replace(VALLEY, vehicle_reports=(report,))
    stuck = orders("truck", call("D", 1), call("A", 2))
    workspace = open_window(given, [plan_of(given, stuck, replanned_at=now)])
    assert shown(qtbot, workspace).outcome.stranded
    said = [each.label.text() for each in workspace.window.findChildren(Banner)]
    assert any("broke down" in text for text in said) == has_banner


def test_the_orders_give_amounts_as_the_plan_tab_does():
    litres = replace(VALLEY.commodities[0], unit="litres")
    assert ScreenWording(VALLEY).quantity(litres, 1632) == "1,632 litres of water"


def test_trials_that_fail_do_not_claim_that_nothing_helps(window, qtbot, monkeypatch):
    def fail(*_):
        raise MemoryError

    monkeypatch.setattr("elp_desktop.solving.compiling.Compiler.wait_for", fail)
    helps = window.find(PlanPanel).helps
    with qtbot.captureExceptions() as raised:
        helps.button.click()
        qtbot.waitUntil(lambda: bool(raised))
    assert (helps.status.text(), helps.button.text()) == ("Stopped before everything was tried.", "Find out")


def test_a_trial_of_extra_help_is_ranked_and_goes_with_its_plan(window, qtbot, monkeypatch):
    def planner(given, start, seed):
        if len(given.fleet) == 3 and given.fleet[-1].vehicle_type == "truck":
            trip = orders("truck", call("D", 1, load={"water": 10}), call("A", 2, unload={"water": 10}))
            return plan_of(given, DELIVERY, RESCUE, *(replace(trip, id=f"truck-{n}") for n in (2, 3)))
        return start

    monkeypatch.setattr("elp_desktop.results.helps.planner_for", lambda *_: planner)
    monkeypatch.setattr("elp_desktop.solving.compiling.Compiler.wait_for", lambda *_: True)
    helps = window.find(PlanPanel).helps
    helps.button.click()
    qtbot.waitUntil(lambda: helps.button.text() == "Try again")
    # 20 units wait three periods less, out of 310.
    best = ["One more truck at D", "19.4% less waiting, by priority. water: 20 more."]
    qtbot.waitUntil(lambda: [text for text in texts(helps.results) if text][:2] == best)
    assert [trial.gain > 0 for trial in helps.trials] == [True, False, False, False, False]
    window.document.edit("Edit", replace(VALLEY, supplies=()))
    assert (helps.trials, helps.isHidden()) == ([], True)
