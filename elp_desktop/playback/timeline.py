"""The strip under the map: play, step, scrub, speed, and what the map shows of the plan."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QFrame, QHBoxLayout, QMenu, QToolButton, QVBoxLayout

from elp_desktop.look import icon, label, menu_text
from elp_desktop.playback.clock import SPEEDS
from elp_desktop.playback.figures import LOADED, QUEUE, STOCK, UNLOADED, UNMET, WAITING
from elp_desktop.playback.scrubber import Scrubber
from elp_desktop.playback.stage import Stage
from elp_engine.scenario.clock import time_text

_PARTS = {"vehicles": "&Vehicles", "places": "&Stock, need and casualties", "loads": "&Loading and unloading"}


class Timeline(QFrame):
    def __init__(self, stage: Stage, transport: Sequence[QAction]) -> None:
        super().__init__()
        self._stage, self._clock = stage, stage.clock
        self.setObjectName("timeline")
        self.time, self.period = label(role="heading"), label(role="muted")
        self.scrubber = Scrubber(stage)
        self.speed = self._menu_button("Speed", self._fill_speeds)
        self.layers = self._menu_button("What the map shows of the plan", self._fill_layers)
        self.layers.setIcon(icon("layers-outline"))
        self.zoom = _button(20)
        self.zoom.setIcon(icon("crosshairs-gps"))
        self.zoom.setText("Zoom to the work")
        self.zoom.setToolTip("Zoom to the selected vehicle's route, or to where most of the work is")
        self.zoom.clicked.connect(stage.zoom_to_work)

        row = QHBoxLayout()
        row.setSpacing(2)
        for action in transport:
            button = _button(24)
            button.setDefaultAction(action)
            button.clicked.connect(lambda: self.scrubber.setFocus())
            row.addWidget(button)
        reading = QVBoxLayout()
        reading.setContentsMargins(8, 4, 0, 4)
        reading.setSpacing(0)
        reading.addWidget(self.time)
        reading.addWidget(self.period)
        row.addLayout(reading)
        for widget in (self.scrubber, self.speed, self.zoom, self.layers):
            row.addWidget(widget)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 3, 8, 3)
        column.setSpacing(0)
        column.addLayout(row)
        column.addLayout(self._key())
        self._clock.moved.connect(self._show_time)
        self._clock.state_changed.connect(self._show_state)
        self._show_state()

    def _key(self) -> QHBoxLayout:
        """Explains the pictures on the places' cards."""
        row = QHBoxLayout()
        row.setSpacing(0)
        row.addStretch()
        for kind in (WAITING, QUEUE, UNMET, STOCK, UNLOADED, LOADED):
            entry = _button(13)
            entry.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            entry.setText(kind.name)
            entry.setIcon(icon(kind.icon, kind.colour))
            entry.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            entry.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
            entry.setObjectName("key")
            entry.setMinimumWidth(20)
            row.addWidget(entry)
        row.addStretch()
        return row

    def _menu_button(self, name: str, fill: Callable[[QMenu], None]) -> QToolButton:
        button = _button(20)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setToolTip(name)
        button.setAccessibleName(name)
        menu = QMenu(button)
        menu.aboutToShow.connect(menu.clear)
        menu.aboutToShow.connect(lambda: fill(menu))
        button.setMenu(menu)
        return button

    def _fill_speeds(self, menu: QMenu) -> None:
        group = QActionGroup(menu)
        for speed in SPEEDS:
            action = menu.addAction(f"{speed:g}×", partial(self._clock.set_speed, speed))
            _tick(group.addAction(action), speed == self._clock.speed)

    def _fill_layers(self, menu: QMenu) -> None:
        stage, group = self._stage, QActionGroup(menu)
        for part, text in _PARTS.items():
            _tick(menu.addAction(text, partial(stage.want, part, not stage.wanted[part])), stage.wanted[part])
        menu.addSeparator()
        items = stage.current.replay.scenario.items if stage.current.replay else ()
        choices = {None: "All items together"} | {item.id: f"Only {item.label}" for item in items}
        for item, text in choices.items():
            action = menu.addAction(menu_text(text), partial(stage.pick_item, item))
            _tick(group.addAction(action), item == stage.item)

    def _show_state(self) -> None:
        self.setVisible(self._clock.horizon is not None)
        self.speed.setText(f"{self._clock.speed:g}×")
        if horizon := self._clock.horizon:
            widest = f"Period {horizon.periods} of {horizon.periods}", "30 May 00:00"
            self.time.setFixedWidth(max(map(self.time.fontMetrics().horizontalAdvance, widest)) + 6)
        self._show_time()

    def _show_time(self) -> None:
        if horizon := self._clock.horizon:
            self.time.setText(time_text(horizon, self._clock.minute))
            self.period.setText(f"Period {self._clock.period} of {horizon.periods}")


def _button(icon_size: int) -> QToolButton:
    button = QToolButton()
    button.setIconSize(QSize(icon_size, icon_size))
    return button


def _tick(action: QAction, checked: bool) -> None:
    action.setCheckable(True)
    action.setChecked(checked)
