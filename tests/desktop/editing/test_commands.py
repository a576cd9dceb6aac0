import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtTest import QTest

from elp_desktop.editing.backgrounds import Backgrounds
from elp_desktop.editing.scaling import ScaleDialog
from elp_engine.errors import InputError
from elp_engine.scenario.edits import new_scenario
from elp_engine.scenario.examples import load_example
from tests.desktop.hands import SHIFT, Hands
from tests.desktop.valley import DEPOT, VILLAGE, valley


@pytest.fixture
def hands(open_window):
    return Hands(open_window(valley()))


def test_deleting_a_place_takes_its_roads_and_rows_and_undo_brings_them_back(hands):
    hands.click(VILLAGE)
    hands.keys("Del")
    left = hands.scenario
    assert ([node.id for node in left.nodes], left.arcs, left.demands, left.casualties) == (
        ["D", "H"],
        (),
        (),
        (),
    )
    hands.keys("Ctrl+Z")
    assert hands.scenario == valley()


def test_copied_places_are_pasted_under_the_pointer_with_their_road_and_rows(hands):
    hands.click(DEPOT)
    hands.click(VILLAGE, modifier=SHIFT)
    hands.keys("Ctrl+C")
    hands.click((20, 20))
    hands.keys("Ctrl+V")
    pasted = hands.scenario
    assert [(node.name, round(node.x), round(node.y)) for node in pasted.nodes[3:]] == [
        ("Depot 2", 0, 20),
        ("Village 2", 40, 20),
    ]
    assert (len(pasted.arcs), pasted.supplies[-1].node) == (3, "D 2")
    assert hands.workspace.selection.places == {"D 2", "V 2"}
    hands.keys("Ctrl+Z")
    assert hands.scenario == valley()


def test_merging_asks_which_place_stays(hands, messages):
    hands.keys("Ctrl+A")
    messages.answers.append("Village")
    hands.command("Merge places")
    [place] = hands.scenario.nodes
    assert (place.name, place.service_rates) == ("Village", {"immediate": 2})


def find(hands, text):
    hands.window.activateWindow()  # without a screen, the list of matches keeps the focus after it closes
    hands.settle()
    hands.keys("Ctrl+F")
    hands.type(text)
    hands.keys("Return")


def test_find_goes_to_places_roads_countries_and_coordinates(open_window):
    hands = Hands(open_window(load_example("istanbul")))
    selection = hands.workspace.selection
    find(hands, "KADIKOY")
    assert [hands.map.shapes.node(place).name for place in selection.places] == ["Kadıköy"]
    find(hands, "mehmet bridge")
    assert {hands.scenario.arcs[at].name for at in selection.arcs} == {"Fatih Sultan Mehmet Bridge"}
    find(hands, "nepal")
    hands.pixel((85.32, 27.71))
    find(hands, "-18.9, 47.5")
    assert hands.map.viewport.point_at(hands.map.viewport.rect.center()) == pytest.approx((47.5, -18.9))
    find(hands, "atlantis")
    assert "atlantis" in hands.workspace.status.currentMessage()


def scale_scan(hands, tmp_path, *answers):
    """400 by 200 pixels with a red left half, marked at a quarter and three quarters across."""
    image = QImage(400, 200, QImage.Format.Format_RGB32)
    image.fill(QColor("blue"))
    with QPainter(image) as painter:
        painter.fillRect(0, 0, 200, 200, QColor("red"))
    image.save(str(tmp_path / "scan.png"))
    hands.workspace.find(Backgrounds).add_picture(tmp_path / "scan.png")
    centre, step = hands.map.rect().center(), round(0.9 * hands.map.width() / 4)
    hands.click(centre - QPoint(step, 0), centre + QPoint(step, 0))
    assert not hands.scenario.backdrops
    dialog = hands.window.findChild(ScaleDialog)
    for field, text in zip(dialog.fields, answers, strict=True):
        field.setText(text)
    QTest.keyClick(dialog.fields[-1], Qt.Key.Key_Return)


def test_a_scan_is_scaled_by_two_points_and_their_distance(open_window, tmp_path):
    hands = Hands(open_window(new_scenario()))
    scale_scan(hands, tmp_path, "2,5")
    west, south, east, north = hands.scenario.backdrops[0].bounds
    assert (east - west, north - south) == pytest.approx((5, 2.5), rel=0.01)


def test_a_sideways_scan_is_turned_to_its_coordinates(open_window, tmp_path):
    hands = Hands(open_window(new_scenario("lonlat")))
    hands.map.show_points([(9, -1), (11, 1)])
    scale_scan(hands, tmp_path, "0.1 S, 10 E", "0.1, 10")
    assert hands.scenario.backdrops[0].bounds == pytest.approx((9.9, -0.2, 10.1, 0.2), abs=0.003)
    south = hands.map.picture(1).pixelColor(hands.pixel((10, -0.1)))
    assert south.red() > south.blue()


def test_a_file_that_is_no_picture_is_refused_by_name(hands, tmp_path):
    (tmp_path / "scan.png").write_text("words")
    with pytest.raises(InputError, match=r"scan\.png: is not a picture"):
        hands.workspace.find(Backgrounds).add_picture(tmp_path / "scan.png")


def test_a_scan_is_scaled_again_and_what_was_traced_goes_with_it(open_window, tmp_path):
    hands = Hands(open_window(new_scenario()))
    scale_scan(hands, tmp_path, "2")
    west, south, east, north = hands.scenario.backdrops[0].bounds
    ends = (west + 1, south + 1), (west + 3, south + 1)
    hands.press("Depot")
    hands.click(*ends)
    menu = hands.workspace.menu("Scenario/Scale a picture again")
    menu.aboutToShow.emit()
    menu.actions()[0].trigger()
    hands.click(*ends)
    dialog = hands.visible(ScaleDialog, bool)
    QTest.keyClicks(dialog.fields[0], "20\r")
    [(west, south, east, north)] = [each.bounds for each in hands.scenario.backdrops]
    assert (east - west, north - south) == pytest.approx((40, 20), rel=0.02)
    assert [node.x - west for node in hands.scenario.nodes] == pytest.approx([10, 30], rel=0.02)


def test_the_ticks_of_the_menus_are_independent(hands):
    hands.click((20, 0))
    for command in ("One-way", "Closed", "Closed", "Closed", "One-way"):
        hands.command(command)
    assert (hands.scenario.arcs[0].one_way, hands.scenario.arcs[0].closed) == (False, True)
    ticked = {action.iconText() for action in hands.window.actions() if action.isChecked()}
    assert {"Closed", "Names", "Legend"} <= ticked


def test_the_edit_menu_acts_on_the_table_or_the_text_that_has_the_focus(hands):
    hands.click(VILLAGE)
    hands.cell("Needs", "Water", "Amount")
    hands.command("Copy")
    hands.command("Delete")
    hands.cell("Needs", "Food", "Amount")
    hands.command("Paste")
    assert {row.commodity: row.quantity for row in hands.scenario.demands} == {"water": 0, "food": 60}
    hands.field("Name").setFocus()
    hands.command("Select all")
    hands.command("Cut")
    assert (hands.shown("Name"), len(hands.scenario.nodes)) == ("", 3)
