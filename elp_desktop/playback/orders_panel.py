"""The Orders tab: this period's instructions, or those of the selected vehicle or place."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QVBoxLayout, QWidget

from elp_desktop.look import label
from elp_desktop.look.notes import NoteList
from elp_desktop.playback.current import Showing
from elp_desktop.playback.notes import (
    Target,
    current_call,
    doing_now,
    period_notes,
    place_notes,
    vehicle_notes,
)
from elp_desktop.playback.stage import Stage
from elp_desktop.shell import Workspace
from elp_engine.scenario.clock import period_text


def install(workspace: Workspace) -> None:
    stage = workspace.find(Stage)
    panel = workspace.add_side_panel("Orders", workspace.provide(OrdersPanel(stage)))
    panel.addActions(stage.keys)
    stage.orders_wanted.connect(panel.reveal)


class OrdersPanel(QWidget):
    def __init__(self, stage: Stage) -> None:
        super().__init__()
        self._stage = stage
        self._listed: tuple[Showing | None, object] = None, None
        self.picker = QComboBox(maxVisibleItems=20)
        self.picker.setAccessibleName("Whose orders")
        self.picker.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.picker.activated.connect(lambda: stage.selection.select(vehicle=self.picker.currentData()))
        self.doubt = label("This plan no longer holds. Do not pass these orders on.", "danger", wrap=True)
        self.heading, self.detail = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self.list = NoteList("Orders")
        self.list.chosen.connect(self._go)
        self.setFocusProxy(self.list)
        top = QVBoxLayout()
        top.setContentsMargins(12, 10, 12, 4)
        for widget in (self.picker, self.doubt, self.heading, self.detail):
            top.addWidget(widget)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(top)
        column.addWidget(self.list, 1)
        stage.changed.connect(self._start_afresh)
        stage.selection.changed.connect(self._refresh)
        stage.clock.moved.connect(self._refresh)
        self._start_afresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _start_afresh(self) -> None:
        showing = self._stage.current.showing
        self.picker.clear()
        self.picker.addItem("All vehicles, in this period")
        for vehicle in showing.orders.vehicles if showing else ():
            self.picker.addItem(vehicle, vehicle)
        self.picker.setVisible(showing is not None)
        self.doubt.setVisible(self._stage.is_doubtful)
        self._listed = None, "nothing yet"
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        showing, selection = self._stage.current.showing, self._stage.selection
        if showing is None:
            self.heading.setText("No orders yet")
            self.detail.setText("Press Solve, and each vehicle's orders appear here.")
            self.list.show_notes([])
        elif selection.vehicle:
            self._show_vehicle(showing, selection.vehicle)
        elif len(selection.places) == 1 and min(selection.places) in showing.replay.ledgers.stop_index:
            self._show_place(showing, min(selection.places))
        else:
            self._show_period(showing)

    def _is_new(self, showing: Showing, subject: object) -> bool:
        if self._listed[0] is showing and self._listed[1] == subject:
            return False
        self._listed = showing, subject
        vehicle, places = self._stage.selection.vehicle, self._stage.selection.places
        self.picker.setPlaceholderText("Choose a vehicle, or all of them")
        self.picker.setCurrentIndex(self.picker.findData(vehicle) if vehicle else -(len(places) == 1))
        return True

    def _show_period(self, showing: Showing) -> None:
        period = self._stage.clock.period
        if self._is_new(showing, period):
            self.list.show_notes(period_notes(showing, period))
            self.heading.setText(f"Instructions for {period_text(showing.outcome.horizon, period)}")
            hint = "Click one to follow its vehicle." if self.list.notes else "Nothing new in this period."
            self.detail.setText(hint)

    def _show_vehicle(self, showing: Showing, vehicle: str) -> None:
        has_orders, minute = vehicle in showing.tracks.number, self._stage.clock.minute
        if self._is_new(showing, ("vehicle", vehicle)):
            self.heading.setText(vehicle)
            self.detail.setText("It has no orders in this plan.")
            self.list.show_notes(vehicle_notes(showing, vehicle) if has_orders else [])
        if has_orders:
            self.detail.setText(f"Now {doing_now(showing, vehicle, minute)}.")
            self.list.mark([current_call(showing.orders.calls(vehicle), minute).number - 1])

    def _show_place(self, showing: Showing, place: str) -> None:
        ledgers, period = showing.replay.ledgers, self._stage.clock.period
        stop, start = ledgers.stop_index[place], showing.outcome.horizon.minute_of(period)
        if self._is_new(showing, ("place", place)):
            self.heading.setText(ledgers.stops[stop].label)
            self.list.show_notes(place_notes(showing, place))
        visits = [] if self.list.notes else ["No vehicle loads or unloads here."]
        self.detail.setText("\n".join(showing.figures.lines(stop, period) + visits))
        self.list.mark([row for row, note in enumerate(self.list.notes) if note.target[1] == start])

    def _go(self, target: Target) -> None:
        vehicle, minute = target
        if minute is not None:
            self._stage.clock.pause()
            self._stage.clock.go_to(minute)
        self._stage.selection.select(vehicle=vehicle)
