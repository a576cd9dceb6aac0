import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from elp_desktop.panels.tables import Tables
from elp_desktop.panels.tables.sheets import SHEETS
from elp_engine.scenario import validate
from elp_engine.scenario.examples import load_example
from tests.desktop.hands import LEFT, PLAIN, Hands
from tests.desktop.valley import HOSPITAL, valley
from tests.strategies import random_scenario


@pytest.fixture
def hands(open_window):
    return Hands(open_window(valley()))


def turn_to(hands, table):
    page = hands.workspace.find(Tables).show(table)
    hands.settle()
    return page


def paste(hands, text):
    QGuiApplication.clipboard().setText(text)
    hands.keys("Ctrl+V")


def test_a_block_from_a_spreadsheet_overwrites_and_adds_rows_in_one_step(hands):
    turn_to(hands, "demands")
    hands.cell("Needs", 0, "Place")
    paste(hands, "Place\tItem\tAmount\r\nVILLAGE\tFood\t1 200\r\nhospital\tTents\t3,0\r\n")
    assert [(row.node, row.commodity, row.quantity) for row in hands.scenario.demands] == [
        ("V", "food", 1200),
        ("H", "tents", 3),
    ]
    hands.keys("Ctrl+Z")
    assert hands.scenario == valley()


def test_decimal_commas(hands):
    turn_to(hands, "commodities")
    hands.cell("Goods", "Water", "Priority")
    paste(hands, "2,5\t1.020\n0,75\t15,5\n")
    assert [(item.priority, item.weight) for item in hands.scenario.commodities[:2]] == [
        (2.5, 1020),
        (0.75, 15.5),
    ]


def test_a_bad_cell_refuses_the_whole_block_and_is_named(hands, messages):
    turn_to(hands, "demands")
    paste(hands, "Village\tFood\t5\nAtlantis\tFood\t5\nVillage\tFood\t-2\n")
    assert hands.scenario == valley()
    assert 'Line 2, Place: "Atlantis" is not a place' in messages[0]
    assert "Line 3, Amount: should be greater than or equal to 0" in messages[0]


def test_amounts_alone_never_make_up_rows(hands, messages):
    turn_to(hands, "demands")
    hands.cell("Needs", 0, "Amount")
    paste(hands, "1\n2\n")
    assert hands.scenario == valley()
    assert "also needs: Place, Item" in messages[0]


@pytest.mark.parametrize(
    "scenario", [load_example("istanbul-sites"), random_scenario(3)], ids=["istanbul", "random"]
)
def test_every_table_copies_and_pastes_back_unchanged_and_reads_all_that_it_shows(
    open_window, messages, scenario
):
    hands = Hands(open_window(scenario))
    for table in SHEETS:
        grid = turn_to(hands, table).model.grid
        if grid.rows:
            hands.keys("Ctrl+A", "Ctrl+C", "Ctrl+V")
            assert len(QGuiApplication.clipboard().text().splitlines()) >= len(grid.rows)
        for field in grid.columns:
            for row in grid.rows if field.put else ():
                assert field.text(field.put(row, field.kind.read(field.text(row)))) == field.text(row)
    assert (hands.scenario, messages) == (scenario, [])


@pytest.mark.parametrize("table", [table for table in SHEETS if table != "zones"])
def test_a_row_is_added_and_deleted(hands, table):
    page, before = turn_to(hands, table), getattr(valley(), table)
    QTest.mouseClick(page.add_button, LEFT)
    assert len(getattr(hands.scenario, table)) == len(before) + 1
    validate(hands.scenario)
    QTest.mouseClick(page.delete_button, LEFT)
    assert hands.scenario == valley()


def test_an_edit_lands_on_the_right_row_of_a_sorted_and_filtered_table(hands, qtbot):
    page = turn_to(hands, "vehicle_types")
    header = page.view.horizontalHeader()
    QTest.mouseClick(header.viewport(), LEFT, PLAIN, QPoint(header.sectionViewportPosition(3) + 20, 8))
    assert [line[3] for line in hands.cells("Vehicle types")] == [
        "400",
        "1000",
        "1200",
        "4000",
        "5000",
        "8000",
    ]
    QTest.keyClicks(page.search, "road")
    qtbot.waitUntil(lambda: page.model.rowCount() == 4)
    hands.enter("Vehicle types", 3, "Name", "Dump truck")  # D is also the key of a tool
    assert {kind.id: kind.name for kind in hands.scenario.vehicle_types}["truck"] == "Dump truck"
    assert hands.map.tool is hands.map.default_tool


def test_tables_and_the_map_select_together(hands):
    page = turn_to(hands, "fleet")
    hands.cell("Fleet", 0, "Count")
    assert hands.workspace.selection.places == {"D"}
    hands.click(HOSPITAL)
    assert page.view.selected_positions() == [1]
    hands.press("Only what is selected", tick=True)
    assert [line[:2] for line in hands.cells("Fleet")] == [["Hospital", "Ambulance"]]


def test_delete_in_a_table_clears_the_cell_and_spares_the_place(hands):
    turn_to(hands, "demands")
    hands.cell("Needs", 0, "Amount")
    hands.keys("Del")
    assert (len(hands.scenario.nodes), hands.scenario.demands[0].quantity) == (3, 0)


def test_a_list_cell_takes_typing_and_a_tick_takes_the_space_bar(hands):
    turn_to(hands, "arcs")
    hands.enter("Roads and links", 0, "To", "hosp")
    hands.cell("Roads and links", 0, "One-way")
    hands.keys("Space")
    assert (hands.scenario.arcs[0].target, hands.scenario.arcs[0].one_way) == ("H", True)
