from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt

from elp_desktop.playback import Clock, CurrentPlan, Stage
from elp_desktop.playback.orders_panel import OrdersPanel
from elp_desktop.playback.timeline import Timeline
from elp_desktop.playback.timetable import HEADER, ROW, Timetable
from elp_desktop.playback.vehicle_layer import VehicleLayer, gather
from tests.desktop.hands import Hands
from tests.desktop.plan_cases import ODD_NAME, VALLEY

LEFT = Qt.MouseButton.LeftButton


def orders_in_view(workspace):
    panel = workspace.find(OrdersPanel)
    panel.parent().reveal()
    return panel


def test_the_keys_step_play_and_change_speed(valley, qtbot):
    clock = valley.find(Clock)
    valley.map.setFocus()
    seen = []
    for key in (Qt.Key.Key_Period, Qt.Key.Key_Period, Qt.Key.Key_Comma, Qt.Key.Key_End, Qt.Key.Key_Comma):
        qtbot.keyClick(valley.map, key)
        seen.append(clock.minute)
    assert seen == [60, 120, 60, 240, 180]
    for key in (*[Qt.Key.Key_BracketRight] * 4, Qt.Key.Key_Space):
        qtbot.keyClick(valley.map, key)
    assert (clock.speed, clock.is_playing) == (8, True)
    qtbot.waitUntil(lambda: not clock.is_playing)
    assert clock.minute == 240
    qtbot.keyClick(valley.map, Qt.Key.Key_Home)
    assert clock.minute == 0


def test_scrubbing_pauses_and_moves_the_map_through_the_closures(valley, qtbot):
    clock, timeline = valley.find(Clock), valley.find(Timeline)
    clock.play()
    qtbot.mouseClick(timeline.scrubber, LEFT, pos=QPoint(round(timeline.scrubber.x_of(150)), 20))
    assert clock.minute == pytest.approx(150, abs=1)
    assert (clock.is_playing, valley.map.period, timeline.period.text()) == (False, 3, "Period 3 of 4")


def test_the_running_list_follows_the_period(valley):
    panel, clock = orders_in_view(valley), valley.find(Clock)
    assert [note[:2] for note in panel.list.notes] == [
        ("truck-1 at D", f"Load 50 water. Leave +0:20 for {ODD_NAME}.")
    ]
    clock.go_to_period(3)
    assert [note[:2] for note in panel.list.notes] == [
        (f"{ODD_NAME} – H is closed (landslide).", ""),
        ("ambulance-1 at H", "Unload 2 heavy."),
    ]


def test_a_click_on_a_vehicle_shows_its_orders_and_its_step(valley, qtbot):
    clock, panel = valley.find(Clock), valley.find(OrdersPanel)
    clock.go_to(35)
    crowd = gather(valley.find(CurrentPlan).showing, 35, valley.map.viewport)
    pixel = QPointF(*crowd.pixels[crowd.badge_of[0]])
    layer = next(each for each in valley.map.layers if isinstance(each, VehicleLayer))
    assert layer.tooltip(pixel, valley.map.viewport).startswith("truck-1: on the way to")
    before = valley.map.picture(1)
    qtbot.mouseClick(valley.map, LEFT, pos=pixel.toPoint())
    assert (valley.selection.vehicle, panel.isVisible(), panel.list.marked) == ("truck-1", True, [1])
    on_the_road = valley.map.viewport.pixel_of((25, 0)).toPoint()
    assert valley.map.picture(1).pixelColor(on_the_road) != before.pixelColor(on_the_road)
    clock.go_to(10)
    assert panel.list.marked == [0]


def test_a_place_lists_its_arrivals_and_departures(valley):
    panel = orders_in_view(valley)
    valley.selection.select(places=["A"])
    assert panel.heading.text() == ODD_NAME
    assert [note[:2] for note in panel.list.notes] == [
        ("+1:00  truck-1 arrives from D", "Unloads 50 water."),
        ("+1:00  ambulance-1 loads for H", "Takes 2 heavy."),
    ]


def test_the_timetable_selects_a_vehicle_and_a_moment(valley, qtbot):
    timetable = valley.find(Timetable)
    timetable.parent().reveal()
    qtbot.wait(10)
    qtbot.mouseClick(timetable.viewport(), LEFT, pos=QPoint(round(timetable.x_of(90)), HEADER + ROW + 5))
    assert valley.selection.vehicle == "ambulance-1"
    assert valley.find(Clock).minute == pytest.approx(90, abs=1)
    qtbot.keyClick(timetable, Qt.Key.Key_Up)
    assert valley.selection.vehicle == "truck-1"


def test_an_edit_keeps_the_plan_in_view_and_casts_doubt_on_it(valley):
    panel, showing = orders_in_view(valley), valley.find(CurrentPlan).showing
    valley.document.edit("Edit", replace(VALLEY, demands=()))
    assert valley.find(CurrentPlan).showing is showing
    assert (valley.find(Stage).is_doubtful, panel.doubt.isVisible(), valley.map.period) == (True, True, None)
    valley.document.history.undo()
    assert (valley.find(Stage).is_doubtful, panel.doubt.isVisible()) == (False, False)


def test_play_puts_the_drawing_tool_down(valley):
    hands = Hands(valley)
    hands.press("Road")
    assert valley.find(Stage).on_map("vehicles") is None
    hands.press("Play")
    assert valley.find(Stage).on_map("vehicles") is not None


def test_the_work_stays_in_view_when_a_panel_opens_below_it(valley):
    hands = Hands(valley)
    hands.press("Zoom to the work")
    hands.keys("Ctrl+7")
    assert all(valley.map.viewport.rect.contains(valley.map.viewport.pixel_of(p)) for p in [(30, 10), (0, 0)])
