"""A running operation, in the real window."""

from dataclasses import replace
from datetime import datetime, timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QPushButton

from elp_desktop.look import Banner
from elp_desktop.operations import Operation
from elp_desktop.operations.commands import Commands
from elp_desktop.operations.inputs import Amount, Choice
from elp_desktop.operations.panel import OperationPanel
from elp_desktop.operations.reports import places, roads, vehicles
from elp_desktop.operations.reports.dialog import FORMS
from elp_desktop.operations.revisions import RevisionsPanel
from elp_desktop.operations.text_table import TextTable
from elp_desktop.solving import Solver
from elp_engine.operations import changed_orders, news
from elp_engine.plan import Project, load_project, replay, save_project
from elp_engine.scenario import Restriction
from elp_engine.scenario.examples import load_example
from elp_engine.scenario.file import fingerprint
from tests.builders import injured, road, water
from tests.field import ambulance_case, convoy_case, past_of

LEFT = Qt.MouseButton.LeftButton


class Desk:
    """The coordinator's hands."""

    def __init__(self, workspace, qtbot):
        self.workspace, self.document, self.qtbot = workspace, workspace.document, qtbot
        self.operation, self.commands = workspace.find(Operation), workspace.find(Commands)
        workspace.find(Solver).choose("greedy", 1)
        self.operation.attention_needed.emit()
        self.panel = workspace.window.findChild(OperationPanel)

    def click(self, text, within=None):
        buttons = (within or self.workspace.window).findChildren(QPushButton)
        self.qtbot.mouseClick(
            next(b for b in buttons if b.text().replace("&", "").startswith(text) and b.isVisible()), LEFT
        )

    def dialog(self, text):
        self.operation.attention_needed.emit()
        self.click(text)
        return next(each for each in self.workspace.window.findChildren(QDialog) if each.isVisible())

    def report(self, kind):
        dialog = self.dialog("Enter a report")
        spot = dialog.kinds.visualItemRect(dialog.kinds.item(FORMS.index(kind))).center()
        self.qtbot.mouseClick(dialog.kinds.viewport(), LEFT, pos=spot)
        return dialog

    def type(self, field, text):
        field.selectAll()
        self.qtbot.keyClicks(field, text)

    def wait_for_plan(self, press):
        count = len(self.document.plans)
        press()
        self.qtbot.waitUntil(lambda: len(self.document.plans) > count, timeout=120_000)
        assert not self.document.out_of_date
        assert replay(self.document.scenario, self.document.plan).is_valid
        return self.document.plan

    @property
    def solve_button(self):
        bar = self.workspace.window.toolbar
        return bar.widgetForAction(next(action for action in bar.actions() if action.property("primary")))

    def solve(self):
        return self.wait_for_plan(lambda: self.qtbot.mouseClick(self.solve_button, LEFT))

    def banners(self):
        return " ".join(b.label.text() for b in self.workspace.window.findChildren(Banner) if b.isVisible())


@pytest.fixture
def desk(open_window, qtbot):
    def open_(scenario, plan=None, now=1):
        return Desk(open_window(replace(scenario, now=now), [plan] if plan else []), qtbot)

    return open_


def test_istanbul_is_planned_updated_and_replanned_at_period_five(desk, tmp_path):
    at = desk(load_example("istanbul"))
    first = at.solve()
    at.operation.attention_needed.emit()
    at.click("Enter the example's reports")
    assert (at.operation.now, at.solve_button.text()) == (5, "Re-plan")
    assert at.document.scenario.casualties == load_example("istanbul-actual").casualties
    assert "A re-plan is due" in at.banners()
    at.workspace.selection.select(vehicle=first.vehicles[0].id)
    at.click("Record", at.report(vehicles.Breakdown))

    second = at.solve()
    assert (second.revision, second.replaces, second.replanned_at) == (2, 1, 5)
    assert past_of(second, 5) == past_of(first, 5)
    table = at.workspace.window.findChild(RevisionsPanel).table
    at.qtbot.waitUntil(lambda: table.rowCount() > 0, timeout=60_000)
    rows = [(table.item(row, 0).text(), table.item(row, 1).text()) for row in range(table.rowCount())]
    listed = [vehicle for vehicle, kind in rows if kind != "Same stops"]
    assert listed == [change.vehicle for change in changed_orders(first, second)]
    assert first.vehicles[0].id in listed
    assert "due" not in at.banners()
    save_project(at.document.project, tmp_path / "saved.elp")
    assert load_project(tmp_path / "saved.elp") == at.document.project


def test_now_is_set_from_the_keyboard_and_undone(desk, qtbot):
    at = desk(*convoy_case())
    qtbot.keyClick(at.panel.now, Qt.Key.Key_Down)
    assert at.document.scenario.now == 2
    assert not at.document.out_of_date
    at.document.history.undo()
    assert (at.panel.now.value, at.solve_button.text()) == (1, "Solve")


def test_a_report_with_a_range_is_entered_and_then_confirmed(desk, messages):
    at = desk(*convoy_case(), now=2)
    at.workspace.selection.select(places=["B"])
    dialog = at.report(places.NewCasualties)
    at.type(dialog.form.likely, "12")
    at.type(dialog.form.high, "9")
    at.click("Record", dialog)
    assert "should lie between" in messages[-1]
    at.type(dialog.form.high, "20")
    at.click("Record", dialog)
    assert at.document.scenario.casualties == (injured("B", 12, period=2, high=20),)
    dialog = at.report(places.Confirmation)
    at.type(dialog.form.figure, "15")
    at.click("Record", dialog)
    assert at.document.scenario.casualties == (injured("B", 15, period=2),)


@pytest.mark.parametrize("now", [1, 4])
def test_every_form_records_or_says_why_not(desk, messages, now):
    at = desk(*ambulance_case(), now=now)
    before = at.document.scenario
    for kind in FORMS:
        dialog, refusals = at.report(kind), len(messages)
        for choice in dialog.form.findChildren(Choice):
            if not choice.is_made:
                at.qtbot.keyClick(choice, Qt.Key.Key_Down)
        for amount in dialog.form.findChildren(Amount):
            if not (amount.text() or amount.placeholderText()):
                at.type(amount, "1")
        at.click("Record", dialog)
        assert dialog.isVisible() == (len(messages) > refusals)
        dialog.reject()
        is_as_booked = kind in (places.Count, places.RevisedNeed, vehicles.Delivery)
        assert (at.document.scenario == before) == (is_as_booked or len(messages) > refusals), kind
        at.document.history.setIndex(0)
    assert all("nothing to choose from" in message for message in messages)


def test_a_report_guesses_neither_the_place_nor_the_figure(desk, qtbot, messages):
    at = desk(*convoy_case(), now=2)
    dialog = at.report(places.NewNeed)
    at.click("Record", dialog)
    qtbot.keyClicks(dialog.form.node, "B")
    for typed in ("", "2.5", "0", "1 200"):
        at.type(dialog.form.likely, typed)
        at.click("Record", dialog)
    assert [message.split(" to ")[0] for message in messages] == [
        "Where: choose one from the list.",
        "How many: enter a number.",
        'How many: "2.5" should be a whole number',
        "How many: should be from 1",
    ]
    assert at.document.scenario.demands[-1] == water("B", 1200, 2)


def test_enter_records_a_report_however_far_tab_has_gone(desk, qtbot):
    at = desk(*convoy_case(), now=5)
    dialog = at.report(vehicles.Delivery)
    dialog.activateWindow()
    qtbot.waitUntil(dialog.isActiveWindow)
    at.type(dialog.form.received, "110")
    dialog.form.received.setFocus()
    for _ in range(5):
        qtbot.keyClick(dialog.focusWidget(), Qt.Key.Key_Tab)
    assert dialog.form.received.hasFocus()
    qtbot.keyClick(dialog.form.received, Qt.Key.Key_Return)
    assert [row.change for row in at.document.scenario.corrections] == [10]


def test_a_class_is_named_as_typed_in_a_report(desk):
    given, plan = ambulance_case()
    odd = replace(given.casualty_classes[0], name="<b>Red</b>")
    form = desk(replace(given, casualty_classes=(odd,)), plan).report(places.NewRates).form
    caption = form.rows.labelForField(form.rates[odd.id])
    assert (caption.text(), caption.textFormat()) == ("<b>Red</b>", Qt.TextFormat.PlainText)


def test_an_open_report_does_not_undo_what_a_search_has_changed(desk, messages):
    at = desk(*convoy_case(), now=5)
    dialog = at.report(vehicles.Delivery)
    at.document.edit("Compromise", replace(at.document.scenario, caution=0.5))
    for _ in range(2):
        at.type(dialog.form.received, "110")
        at.click("Record", dialog)
    assert len(messages) == 1 and "Enter the report again" in messages[0]
    assert (at.document.scenario.caution, len(at.document.scenario.corrections)) == (0.5, 1)


def test_a_plan_that_ends_before_now_can_be_extended(desk, qtbot):
    given, plan = convoy_case()
    at = desk(given, replace(plan, replanned_at=8))
    qtbot.waitUntil(lambda: "The plan ends before now." in at.banners())
    qtbot.wait(1)
    at.click("Accept")
    assert at.document.scenario.horizon.periods == 8


def test_long_lines_of_a_revision_wrap(qtbot):
    table = TextTable("Changes", ("Was to",), stretch=(0,))
    qtbot.addWidget(table)
    table.resize(200, 400)
    table.show()
    table.show_rows([("Short",), ("Many words " * 12,), ("\n".join("abcdef"),)])
    qtbot.waitUntil(lambda: table.rowHeight(1) > 2 * table.rowHeight(0))
    assert table.item(2, 0).text() == "a\nb\nc\nand 3 more"


def test_a_conflict_holds_the_replan_up_until_a_correction_is_accepted(desk, qtbot):
    at = desk(*convoy_case(), now=5)
    dialog = at.report(vehicles.Delivery)
    at.type(dialog.form.received, "75")
    at.click("Record", dialog)
    qtbot.waitUntil(lambda: "more went out than was there, by 25 water" in at.banners())
    qtbot.mouseClick(at.solve_button, LEFT)
    assert not at.workspace.find(Solver).is_running
    at.click("Accept")
    assert at.solve().objective == 300
    assert "Conflict" not in at.banners()


def test_closing_the_selected_road_turns_its_vehicle_back(desk):
    at = desk(*convoy_case(), now=2)
    at.workspace.selection.select(arcs=[0])
    at.click("Record", at.report(roads.Closure))
    assert [stop.node for stop in at.solve().vehicles[0].stops] == ["D", "D"]


def test_a_driver_whose_road_changes_is_listed_though_the_stops_stand(desk, qtbot):
    given, plan = convoy_case()
    given = replace(given, arcs=(road("D", "A", 100), road("A", "B"), road("D", "B")))
    at = desk(given, replace(plan, fingerprint=fingerprint(given)))
    at.workspace.selection.select(arcs=[0])
    at.click("Record", at.report(roads.Closure))
    assert at.wait_for_plan(at.commands.replan.trigger).vehicles == plan.vehicles
    panel = at.workspace.window.findChild(RevisionsPanel)
    qtbot.waitUntil(lambda: "(same stops: 1)" in panel.summary.text(), timeout=60_000)
    assert panel.reprint.isEnabled()


def test_casualties_who_are_cut_off_get_a_banner(desk, qtbot):
    given, plan = ambulance_case()
    at = desk(news.restrict_arcs(given, [1, 2], Restriction(first_period=2)), plan, now=2)
    at.solve()
    qtbot.waitUntil(lambda: "1 heavy" in at.banners() and " B " in at.banners())


def test_a_pin_is_kept_in_the_revision(desk, qtbot):
    at = desk(*convoy_case(), now=2)
    dialog = at.dialog("Pin orders")
    dialog.vehicles.setCurrentRow(0)
    qtbot.keyClick(dialog.vehicles, Qt.Key.Key_Space)
    at.click("Pin these", dialog)
    assert at.solve().pinned == ("truck-1",)


def test_a_pin_can_be_undone_and_is_saved_before_any_re_plan(desk, tmp_path):
    at = desk(*convoy_case(), now=2)
    at.operation.pin(["truck-1"])
    at.operation.set_now(3)
    save_project(at.document.project, tmp_path / "pinned.elp")
    at.document.history.undo()
    at.document.history.undo()
    assert at.operation.pins == set()
    at.document.open(load_project(tmp_path / "pinned.elp"))
    assert at.solve().pinned == ("truck-1",)
    assert (at.document.project.pinned, at.operation.pins) == (None, {"truck-1"})


def test_starting_over_asks_first_and_is_one_step_to_undo(desk, messages):
    given, plan = convoy_case()
    at = desk(news.delivery_differed(given, "truck-1", "A", "water", 3, 5), plan, now=4)
    before = at.document.project
    messages.answers.append("Start over")
    assert at.wait_for_plan(at.operation.start_afresh).replanned_at == 1
    assert (at.operation.now, at.document.scenario.corrections) == (1, ())
    at.document.history.undo()
    assert at.document.project == before


def test_looking_ahead_extends_the_plan_with_a_forecast(desk):
    given, plan = convoy_case()
    at = desk(replace(given, demands=(*given.demands, water("B", 8, 4)), replan_every=2), plan, now=4)
    dialog = at.dialog("Look further ahead")
    assert "The forecast adds 16 water" in dialog.preview.text()
    at.click("Apply", dialog)
    assert at.document.scenario.horizon.periods == 8
    assert sum(row.quantity for row in at.document.scenario.demands if row.forecast) == 16


def test_the_computers_clock_brings_the_reminder(desk):
    given, plan = convoy_case()
    horizon = replace(given.horizon, start=datetime.now() - timedelta(minutes=150))
    at = desk(replace(given, horizon=horizon, replan_every=3), plan)
    assert at.wait_for_plan(lambda: at.click("Re-plan now")).replanned_at == 4


def test_caution_is_set_by_hand_or_by_the_compromise(desk, qtbot):
    at = desk(replace(convoy_case()[0], demands=(water("A", 0, high=100),)))
    qtbot.keyClick(at.panel.caution, Qt.Key.Key_PageUp)
    assert at.document.scenario.caution == 0.1
    assert at.wait_for_plan(lambda: at.click("Find the compromise")).caution == 0.5
    assert at.document.scenario.caution == 0.5


def test_the_stress_test_shows_where_the_plan_breaks_first(desk, qtbot):
    dialog = desk(*convoy_case()).dialog("Stress test")
    qtbot.waitUntil(lambda: dialog.breaks.rowCount() > 0, timeout=60_000)
    assert dialog.breaks.item(0, 1).text() == "truck-1 reaches A late (period 3)"
    dialog.delay.setValue(0)
    qtbot.keyClick(dialog.delay, Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: "is kept: 200 of 200" in dialog.verdict.text(), timeout=60_000)


@pytest.mark.parametrize("knock", ["close it", "close the window", "open another file", "undo"])
def test_a_stress_test_can_be_walked_away_from(desk, qtbot, knock):
    at = desk(*convoy_case())
    at.operation.set_now(2)
    dialog = at.dialog("Stress test")
    dialog.draws.setValue(dialog.draws.maximum())
    at.click("Run again", dialog)
    qtbot.waitUntil(lambda: dialog.verdict.text().startswith("Run "), timeout=60_000)
    at.workspace.window.may_close = lambda: True
    {
        "close it": lambda: at.click("Close", dialog),
        "close the window": at.workspace.window.close,
        "open another file": lambda: at.document.open(Project(ambulance_case()[0])),
        "undo": lambda: (at.document.history.undo(), dialog.reject()),
    }[knock]()
    assert all(task.stop.is_set() for task in at.workspace.tasks.running)
    qtbot.waitUntil(lambda: not at.workspace.tasks.running)
    assert not any(each.isVisible() for each in at.workspace.window.findChildren(QDialog))
