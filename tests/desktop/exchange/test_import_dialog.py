import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication, QInputDialog, QListWidget

from elp_desktop.exchange.controls import Number
from elp_engine import exchange
from tests.import_cases import TOWN, VILLAGES, amounts, mbtiles, png, write

pytestmark = pytest.mark.filterwarnings("ignore:.*QDragEnterEvent:DeprecationWarning")

LEFT = Qt.MouseButton.LeftButton


def test_a_drop_on_the_welcome_view_is_previewed_and_is_one_step_to_undo(desk, tmp_path):
    at = desk()
    at.drop(write(tmp_path / "town.osm", TOWN))
    assert "2 places added" in at.dialog.outcome.summary.text()
    assert not at.document.is_open
    assert [stop.id for stop in at.press_import().stops] == ["State Hospital", "Çamlık"]
    at.document.history.undo()
    assert (at.document.scenario.nodes, at.document.history.canUndo()) == ((), False)


def test_ticking_a_road_class_and_clipping_to_the_preview(desk, tmp_path, qtbot):
    at = desk()
    at.drop(write(tmp_path / "town.osm", TOWN))
    classes = at.dialog.options.findChild(QListWidget)
    classes.setCurrentRow(1)
    qtbot.keyClick(classes, Qt.Key.Key_Space)
    assert at.dialog.outcome.summary.text().startswith("3 roads")
    at.dialog.outcome.map.show_points([(29.01, 41.008), (29.0101, 41.01)])
    qtbot.mouseClick(at.dialog.outcome.clip, LEFT)
    assert [arc.speed_kmh for arc in at.press_import().arcs] == [10]


def test_a_corrected_guess_is_remembered_for_the_next_report(desk, tmp_path, qtbot):
    at = desk()
    at.drop(write(tmp_path / "monday.csv", "Site,N,E,HH\nA,41,29,10\n"))
    assert "no latitude and longitude" in at.dialog.outcome.problem.label.text()
    assert not at.dialog.import_button.isEnabled()
    for header, use in (("N", "Latitude or y"), ("E", "Longitude or x"), ("HH", "Need")):
        at.choose(at.dialog.columns.choices[header], use)
    factor = at.dialog.figures.findChildren(Number)[-1]
    factor.setFocus()
    factor.selectAll()
    qtbot.keyClicks(factor, "1,5")
    qtbot.keyClick(factor, Qt.Key.Key_Return)
    assert amounts(at.press_import().demands) == {("A", "water"): 15}
    at.drop(write(tmp_path / "tuesday.csv", "Site,N,E,HH\nA,41,29,20\n"))
    assert amounts(at.press_import().demands) == {("A", "water"): 30}


def test_an_ambiguous_number_and_an_unknown_name_are_put_to_the_user(
    desk, valley, tmp_path, qtbot, monkeypatch
):
    monkeypatch.setattr(
        QInputDialog, "getItem", lambda _, title, text, items, likely, edit: (items[likely], True)
    )
    at = desk(valley)
    at.drop(write(tmp_path / "a.csv", "village;tents\nÇamlık;296.709\nIşık;4\n"))
    assert at.dialog.outcome.answers[","].text() == "It is 296709"
    qtbot.mouseClick(at.dialog.outcome.answers[","], LEFT)
    qtbot.mouseClick(at.dialog.outcome.match, LEFT)
    assert amounts(at.press_import().demands[2:]) == {("Çamlık", "tents"): 296_709, ("Işıklar", "tents"): 4}


def test_a_table_of_vehicles_waits_for_the_table_of_places(desk, tmp_path, qtbot):
    at = desk()
    vehicles = write(tmp_path / "ambulances.csv", "id,base\n401,Çamlık\n")
    at.drop(vehicles, write(tmp_path / "villages.csv", VILLAGES))
    qtbot.waitUntil(lambda: "villages" in at.dialog.windowTitle())
    at.press_import()
    assert [(row.call_sign, row.node) for row in at.press_import().fleet] == [("401", "Çamlık")]


def test_escape_stops_the_work_and_changes_nothing(desk, valley, tmp_path, qtbot, monkeypatch):
    def endless(source, recipe, scenario, progress):
        for _ in range(6_000):
            progress("Joining the roads", 0.5)
            threading.Event().wait(0.01)

    monkeypatch.setattr(exchange, "run_import", endless)
    at = desk(valley)
    at.drop(write(tmp_path / "town.osm", TOWN))
    qtbot.waitUntil(
        lambda: bool(at.imports.dialog) and at.imports.dialog.draft.task.fraction == 0.5, timeout=30_000
    )
    task = at.imports.dialog.draft.task
    qtbot.keyClick(at.imports.dialog, Qt.Key.Key_Escape)
    qtbot.waitUntil(lambda: task not in at.workspace.tasks.running)
    assert (at.imports.dialog, at.document.scenario) == (None, valley)


def test_tiles_are_drawn_the_right_way_up_and_vector_tiles_are_declined(desk, valley, tmp_path, qtbot):
    at = desk(valley)
    at.drop(mbtiles(tmp_path / "v.mbtiles", {(0, 0, 0): b"\x1f\x8b"}))
    assert "holds vector tiles" in at.dialog.outcome.problem.label.text()
    at.dialog.reject()
    at.drop(mbtiles(tmp_path / "r.mbtiles", {(0, 0, 0): png((0, 0, 255)), (1, 1, 1): png((255, 0, 0))}))
    at.press_import()
    view = at.workspace.map
    view.show_points([(-60, -40), (60, 40)])

    def colours():
        picture = view.picture(1)
        return [picture.pixelColor(view.viewport.pixel_of(p).toPoint()) for p in ((15, 20), (15, -20))]

    qtbot.waitUntil(lambda: colours() == [QColor("red"), QColor("blue")], timeout=30_000)


def test_the_keyboard_keeps_its_place_while_the_dialog_rebuilds_itself(desk, tmp_path, qtbot):
    def focused():
        return QApplication.focusWidget() and QApplication.focusWidget().accessibleName()

    def focus_settles_on(name):
        assert at.dialog
        qtbot.waitUntil(lambda: focused() == name)

    at = desk()
    at.drop(write(tmp_path / "villages.csv", VILLAGES))
    qtbot.waitUntil(at.dialog.isActiveWindow)
    focus_settles_on("Import as")
    for name in ("Figure", "Header"):
        for _ in range(40):
            if focused() != name:
                qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Down)
        focus_settles_on(name)


def test_enter_imports_a_file_that_has_no_settings(desk, valley, tmp_path, qtbot):
    at = desk(valley)
    at.drop(mbtiles(tmp_path / "r.mbtiles", {(0, 0, 0): png((0, 0, 255))}))
    qtbot.waitUntil(at.dialog.import_button.hasFocus)
    qtbot.keyClick(at.dialog.import_button, Qt.Key.Key_Return)
    assert [backdrop.kind for backdrop in at.document.scenario.backdrops] == ["tiles"]


def test_the_window_neither_checks_nor_shapes_the_imported_network(desk, valley, tmp_path, monkeypatch):
    at = desk(valley)
    at.drop(write(tmp_path / "more.csv", "name,lat,lon\nDere,41.6,29.4\n"))
    shapes = at.dialog.draft.shapes
    assert at.dialog.outcome.map.shapes is shapes
    monkeypatch.setattr("elp_desktop.document.document.validate_change", None)
    assert len(at.press_import().stops) == 3
    assert at.workspace.map.shapes is shapes
