from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from elp_desktop.map.tools.handles import handles
from elp_engine.scenario import Arc, Node
from tests.desktop.hands import RIGHT, SHIFT, Hands
from tests.desktop.valley import DEPOT, HOSPITAL, VILLAGE, valley


@pytest.fixture
def hands(open_window):
    return Hands(open_window(valley()))


def near(point):
    return pytest.approx(point, abs=0.15)


def ends(hands):
    return [(arc.source, arc.target) for arc in hands.scenario.arcs]


def grip(hands, kind):
    return next(each.pixel.toPoint() for each in handles(hands.map) if each.kind == kind)


def test_a_place_dropped_on_a_road_splits_it(hands):
    hands.keys("A")
    hands.click((10, 0.2))
    assert ends(hands) == [("D", "Area 1"), ("V", "H"), ("Area 1", "V")]
    assert hands.scenario.nodes[-1].point == (near(10), 0)


def test_clicking_a_place_with_another_tool_gives_it_both_roles(hands):
    hands.keys("O")
    hands.click(VILLAGE)
    assert len(hands.scenario.nodes) == 3
    assert hands.scenario.nodes[1].candidate_site


def test_a_railway_with_bends_snaps_to_places_and_is_one_step(hands):
    hands.keys("T")
    hands.click((0.3, 0.3), (5, 20), (10, 10))
    hands.keys("Backspace")
    hands.click((20, 28), (39.7, 30))
    arc = hands.scenario.arcs[-1]
    assert (arc.source, arc.target, arc.mode, arc.bends) == (
        "D",
        "H",
        "rail",
        (near((5, 20)), near((20, 28))),
    )
    hands.keys("Ctrl+Z")
    assert hands.scenario == valley()


def test_a_double_click_ends_a_road_at_a_new_junction_and_escape_drops_one(hands):
    hands.keys("R")
    hands.click(DEPOT, (5, 20))
    hands.keys("Esc")
    assert hands.scenario == valley()
    hands.click(DEPOT)
    hands.double_click((10, 20))
    assert ends(hands)[-1] == ("D", "Junction 1")
    assert hands.scenario.nodes[-1].junction
    assert hands.scenario.arcs[-1].bends == ()


def test_a_road_from_a_road_back_to_it_splits_it_twice(hands):
    hands.keys("R")
    hands.click((10, 0), (20, 10), (30, 0))
    assert sorted(ends(hands)) == sorted(
        [
            ("D", "Junction 1"),
            ("Junction 1", "Junction 2"),
            ("Junction 2", "V"),
            ("V", "H"),
            ("Junction 1", "Junction 2"),
        ]
    )


def test_a_junction_on_a_crossing_joins_both_roads(open_window):
    start = valley()
    extra = Node(id="X", x=0, y=30)
    hands = Hands(
        open_window(
            replace(
                start,
                nodes=(*start.nodes, extra),
                arcs=(Arc(source="D", target="H"), Arc(source="X", target="V")),
            )
        )
    )
    hands.keys("J")
    hands.click((20.1, 15.1))
    assert sum("Junction 1" in pair for pair in ends(hands)) == 4
    assert hands.scenario.nodes[-1].point == pytest.approx((20, 15))


def test_a_drag_is_one_step_and_escape_abandons_it(hands):
    hands.drag(VILLAGE, (30, 10))
    assert hands.scenario.nodes[1].point == near((30, 10))
    hands.keys("Ctrl+Z")
    assert hands.scenario == valley()
    hands.keys("Ctrl+Y")
    moved = hands.scenario
    hands.drag((30, 10), (20, 20), drop=False)
    hands.keys("Esc")
    hands.click((5, 25))
    assert hands.scenario is moved


def test_dropping_a_place_on_another_asks_and_merges(hands, messages):
    messages.answers += ["Cancel", "Merge"]
    hands.drag(VILLAGE, HOSPITAL)
    assert hands.scenario == valley()
    hands.drag(VILLAGE, HOSPITAL)
    assert ends(hands) == [("D", "H")]
    assert hands.scenario.demands[0].node == "H"


def test_dropping_a_place_on_a_road_joins_it(hands):
    hands.drag(DEPOT, (40, 15))
    assert ends(hands) == [("D", "V"), ("V", "D"), ("D", "H")]


def test_a_road_is_bent_straightened_and_led_elsewhere_by_its_grips(hands):
    hands.click((12, 0))
    hands.drag(grip(hands, "middle"), (20, 10))
    assert hands.scenario.arcs[0].bends == (near((20, 10)),)
    hands.double_click((20, 10))
    assert hands.scenario.arcs[0].bends == ()
    hands.drag(grip(hands, "target"), HOSPITAL)
    assert ends(hands)[0] == ("D", "H")


def test_a_box_selects_places_and_the_roads_between_them_which_then_move_together(hands):
    hands.drag((-2, 2), (42, -2), modifier=SHIFT)
    selection = hands.workspace.selection
    assert (selection.places, selection.arcs) == ({"D", "V"}, {0})
    hands.drag(DEPOT, (0, 5))
    assert [node.y for node in hands.scenario.nodes] == near([5, 5, 30])
    hands.click((40, 5), modifier=SHIFT)
    assert selection.places == {"D"}


def test_a_zone_is_drawn_and_reshaped(hands):
    hands.keys("Z")
    hands.click((10, 10), (20, 10))
    hands.double_click((15, 20))
    hands.drag((15, 20), (15, 25))
    assert hands.scenario.zones[0].outline == (near((10, 10)), near((20, 10)), near((15, 25)))


def test_the_ruler_measures_and_edits_nothing(hands):
    hands.keys("M")
    hands.click(DEPOT)
    hands.double_click(HOSPITAL)
    assert hands.workspace.status.currentMessage() == "Measured 50 km"
    assert not hands.workspace.document.modified


def test_the_ground_follows_a_drag_and_the_wheel_zooms_about_the_pointer(hands):
    grabbed = hands.pixel((10, 20))
    hands.drag(grabbed, grabbed + QPoint(50, 20))
    assert hands.pixel((10, 20)) == grabbed + QPoint(50, 20)
    at, scale = QPointF(hands.pixel((10, 20))), hands.map.viewport.scale
    wheel = QWheelEvent(at, at, QPoint(), QPoint(0, 120), Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False)
    QApplication.sendEvent(hands.map, wheel)
    assert hands.map.viewport.scale > scale
    assert hands.map.viewport.point_at(at) == near((10, 20))
    hands.click((10, 20))
    assert hands.workspace.status.position.text().startswith(("x 10.0", "x 9.9"))


def test_the_context_menu_acts_on_what_is_under_the_pointer(hands):
    hands.click((20, 0), button=RIGHT)
    menu = QApplication.activePopupWidget()
    next(action for action in menu.actions() if action.iconText() == "One-way").trigger()
    menu.close()
    assert [arc.one_way for arc in hands.scenario.arcs] == [True, False]


def test_places_and_a_road_are_drawn_and_filled_in_by_keyboard_alone(open_window):
    hands = Hands(open_window())
    hands.keys(
        "Return", "D", "Left", "Return", "H", *["Right"] * 6, "Return", "R", "Return", *["Left"] * 6, "Return"
    )
    assert ends(hands) == [("Hospital 1", "Depot 1")]
    hands.keys("Esc", "Return", "Shift+Up", "F2")
    hands.type("North yard")
    hands.keys("Return")
    for _ in range(12):
        if QApplication.focusWidget() is not hands.table("Stock"):
            hands.keys("Tab")
    hands.keys("Right", "5", "0", "Return", "F6")
    depot, hospital = hands.scenario.nodes
    assert (depot.name, depot.y > hospital.y) == ("North yard", True)
    assert [(row.commodity, row.quantity) for row in hands.scenario.supplies] == [("water", 50)]
    assert hands.map.hasFocus()


def steer(hands, pixel):
    """Bring the keyboard's cursor as near as its steps allow."""
    gap = (QPointF(pixel) - hands.map.gestures.cursor) / 12
    across, down = round(gap.x()), round(gap.y())
    hands.keys(*["Right"] * across, *["Left"] * -across, *["Down"] * down, *["Up"] * -down)


def test_a_bend_is_added_moved_and_removed_by_keyboard(hands):
    hands.workspace.selection.select(arcs=[1])
    hands.keys("F6")
    steer(hands, grip(hands, "middle"))
    hands.keys("G", "Left", "Left", "Esc")
    assert (hands.scenario, hands.workspace.selection.arcs) == (valley(), {1})
    hands.keys("Right", "Right", "G", "Left", "Left", "Left", "Return")
    [bend] = hands.scenario.arcs[1].bends
    assert bend == near(hands.map.viewport.point_at(hands.map.gestures.cursor))
    hands.keys("G", "Up", "G")
    assert hands.scenario.arcs[1].bends[0][1] == near(bend[1] + 12 * hands.map.viewport.km_per_pixel)
    hands.keys("Backspace")
    assert hands.scenario == valley()


def test_shift_f10_opens_the_context_menu(hands):
    hands.keys("F6", "Shift+F10")
    menu = QApplication.activePopupWidget()
    assert "Add here" in [action.iconText() for action in menu.actions()]
    menu.close()
