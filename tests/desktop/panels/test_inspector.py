from datetime import datetime

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

from elp_desktop.panels.inspector.parts import Section
from elp_desktop.panels.problems import Problems
from elp_engine.scenario import Arc, RateChange, Restriction, Zone
from elp_engine.scenario.fleet import list_vehicles
from tests.desktop.hands import LEFT, PLAIN, SHIFT, Hands
from tests.desktop.valley import DEPOT, HOSPITAL, VILLAGE, valley


@pytest.fixture
def hands(open_window):
    return Hands(open_window(valley()))


def add_row(hands, section):
    QTest.mouseClick(hands.visible(Section, lambda each: each.heading.text() == section).add_button, LEFT)
    hands.settle()


def test_needs_by_period_with_a_range_that_a_confirmed_figure_replaces(hands, messages):
    hands.click(VILLAGE)
    hands.enter("Needs", "Water", "High", "90")
    hands.enter("Needs", "Water", "Low", "70")
    assert "the low figure 70 is above the likely figure 60" in messages.pop()
    assert (hands.scenario.demands[0].low, hands.scenario.demands[0].high) == (None, 90)
    hands.enter("Needs", "Water", "Amount", "120")
    add_row(hands, "Needs")
    hands.enter("Needs", 1, "Amount", "30")
    hands.enter("Needs", 1, "From", "Mon 12:00")
    assert [(row.quantity, row.period, row.high) for row in hands.scenario.demands] == [
        (120, 1, None),
        (30, 9, None),
    ]
    assert messages == []


def test_enter_goes_on_to_the_next_row(hands):
    hands.click(DEPOT)
    hands.cell("Stock", "Food", "Amount")
    hands.keys("4", "Return", "Return", "6", "Return")
    assert [(row.commodity, row.quantity) for row in hands.scenario.supplies[1:]] == [
        ("food", 4),
        ("tents", 6),
    ]


def test_a_vehicle_gets_a_call_sign_a_driver_and_a_time_to_leave(hands):
    hands.click(DEPOT)
    for column, text in (
        ("Call sign", "Alpha"),
        ("Plate", "034 AB"),
        ("Driver", "Night shift"),
        ("Leaves at", "Mon 10:00"),
    ):
        hands.enter("Vehicles based here", "Truck", column, text)
    truck = list_vehicles(hands.scenario)[0]
    assert (truck.id, truck.plate, truck.driver, truck.row.last_period) == (
        "Alpha",
        "034 AB",
        "Night shift",
        5,
    )


def test_a_hospitals_rates_limits_and_changes(hands):
    hands.click(HOSPITAL)
    assert hands.cells("Treatment")[0] == [
        "Immediate",
        "2",
        "",
        "",
    ]  # the limits only matter once capacity moves
    hands.keys("Esc")
    hands.press("Plan field hospitals", tick=True)
    hands.click(HOSPITAL)
    for column, text in (("Per period", "6"), ("Low", "4"), ("Keeps", "3"), ("At most", "9")):
        hands.enter("Treatment", "Immediate", column, text)
    add_row(hands, "Treatment")
    hands.enter("Changes of treatment", 0, "Immediate", "1")
    hands.fill("Out of service from", "Mon 18:00")
    node = hands.scenario.nodes[2]
    assert [
        rates["immediate"]
        for rates in (node.service_rates, node.low_rates, node.least_rates, node.most_rates)
    ] == [6, 4, 3, 9]
    assert (node.rate_changes, node.out_of_service_from) == (
        (RateChange(period=2, service_rates={"immediate": 1}),),
        21,
    )


def test_several_places_are_edited_at_once(hands):
    hands.click(DEPOT)
    hands.fill("Priority factor", "3")
    hands.click(VILLAGE, modifier=SHIFT)
    assert hands.shown("Priority factor") == ""
    hands.fill("Priority factor", "1,5")
    hands.press("Aircraft may land", tick=True)
    hands.press("Depot", tick=True)
    nodes = hands.scenario.nodes
    assert [(node.priority_factor, node.may_land, node.roles) for node in nodes] == [
        (1.5, False, ("depot",))
    ] * 2 + [(1, True, ())]


def test_a_refused_value_is_explained_and_the_old_one_comes_back(hands, messages):
    hands.click(DEPOT)
    hands.fill("Priority factor", "0.5")
    assert messages == ["Priority factor: should be greater than or equal to 1 (it is 0.5)"]
    assert hands.shown("Priority factor") == "1"


def test_what_is_being_typed_goes_to_the_place_it_was_typed_for(hands):
    hands.double_click(DEPOT)
    hands.type("<b>A & B</b>")
    hands.click((20, 0))
    assert [node.name for node in hands.scenario.nodes] == ["<b>A & B</b>", "Village", "Hospital"]
    assert (
        hands.visible(QLabel, lambda each: each.text() == "<b>A & B</b> – Village").textFormat().name
        == "PlainText"
    )
    hands.click(VILLAGE)
    hands.cell("Needs", "Food", "Amount")
    hands.type("7")
    hands.click(HOSPITAL)
    assert [(row.node, row.quantity) for row in hands.scenario.demands] == [("V", 60), ("V", 7)]


def test_a_road_shows_its_minutes_and_what_they_round_to(hands):
    hands.click((20, 0))
    assert ["Truck", "60", "20", "3 × 30 min"] in hands.cells("Travel time")  # 40 km at 40 km/h
    hands.fill("Length (km)", "5")
    assert ["Truck", "7.5", "20", "1 × 30 min"] in hands.cells("Travel time")
    hands.cell("Travel time", "Bus", "Minutes")
    hands.keys("Del")
    assert hands.scenario.arcs[0].minutes == {"ambulance": 5, "pickup": 6, "truck": 7.5}
    hands.fill("Time (min)", "")
    assert hands.scenario.arcs[0].minutes is None


def test_a_timed_closure_in_one_direction_and_a_slowdown_on_two_roads(hands):
    hands.click((20, 0))
    add_row(hands, "Closed or slow at times")
    for column, text in (("Until", "Mon 12:00"), ("From", "Mon 10:00"), ("Direction", "Towards Depot")):
        hands.enter("Closures", 0, column, text)
    closure = Restriction(first_period=5, last_period=8, direction="backward")
    hands.click((40, 15), modifier=SHIFT)
    add_row(hands, "Closed or slow at times")
    hands.enter("Closures", 0, "Slowdown", "2")
    slow = Restriction(slowdown=2)
    assert [arc.restrictions for arc in hands.scenario.arcs] == [(closure, slow), (slow,)]


def test_a_zone(open_window):
    hands = Hands(open_window(valley(zones=[Zone(id="z", outline=[(5, 5), (25, 5), (25, 25)])])))
    hands.click((20, 10))
    hands.fill("Slowdown", "3")
    hands.press("Affects flights", tick=True)
    assert (hands.scenario.zones[0].slowdown, hands.scenario.zones[0].modes) == (3, ("road", "rail", "air"))


def test_a_new_period_length_converts_and_asks_before_it_rounds(hands, messages):
    hands.fill("Starts", "2031-01-02 06:30")
    hands.fill("Period (minutes)", "60")
    horizon = hands.scenario.horizon
    assert (horizon.start, horizon.periods) == (datetime(2031, 1, 2, 6, 30), 12)
    assert (hands.scenario.nodes[2].service_rates, messages) == ({"immediate": 4}, [])
    messages.answers += ["Cancel", "Round them"]
    hands.fill("Period (minutes)", "20")
    assert "Hospital, Immediate: 1.333 treated per period becomes 1" in messages[0]
    assert hands.shown("Period (minutes)") == "60"
    hands.fill("Period (minutes)", "20")
    assert (hands.scenario.horizon.periods, hands.scenario.nodes[2].service_rates) == (36, {"immediate": 1})


def test_a_problem_is_a_click_from_its_cause_and_goes_when_mended(open_window, qtbot):
    hands = Hands(open_window(valley(arcs=[Arc(source="V", target="H")])))
    problems = hands.workspace.find(Problems)
    qtbot.waitUntil(lambda: problems.reviewed is hands.scenario, timeout=20_000)
    assert [finding.text for finding in problems.findings] == [
        "No vehicle that carries Water can reach Village."
    ]
    problems.panel.reveal()
    hands.settle()
    first = problems.list.visualRect(problems.list.model().index(0))
    QTest.mouseClick(problems.list.viewport(), LEFT, PLAIN, first.center())
    assert hands.shown("Name") == "Village"
    hands.press("Road")
    hands.click(DEPOT, VILLAGE)
    qtbot.waitUntil(lambda: problems.findings == [])


def test_a_refused_figure_is_typed_again_in_the_same_cell(hands, messages):
    hands.click(DEPOT)
    hands.cell("Stock", "Food", "Amount")
    hands.keys("X", "Return", "4", "Return")
    assert len(messages) == 1
    assert [(row.commodity, row.quantity) for row in hands.scenario.supplies[1:]] == [("food", 4)]
