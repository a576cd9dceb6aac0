"""The Charts tab: treated, queues, unmet need and vehicles in use, against the playback clock."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QWidget

from elp_desktop.look import colours, label
from elp_desktop.look.chart import Chart
from elp_desktop.playback import Showing, Stage
from elp_desktop.playback.ruler import time_marks
from elp_engine.arrays import Ints

_MOST_CURVES = 8
_CURSOR_MS = 100


class Series(NamedTuple):
    name: str
    colour: int
    """Its place among the theme's colours for charts."""
    levels: Ints
    """By period."""


def list_series(showing: Showing, places: frozenset[str]) -> dict[str, list[Series]]:
    """By chart title. If some of `places` are stops, the first three charts are of those alone."""
    replay, ledgers = showing.replay, showing.replay.ledgers
    goods, items, periods = ledgers.weights.goods, replay.scenario.items, ledgers.shape[2]
    chosen = [ledgers.stop_index[name] for name in places if name in ledgers.stop_index]
    where = (
        "" if not chosen else f": {ledgers.stops[chosen[0]].label if len(chosen) == 1 else 'selected places'}"
    )

    def by_item(table: Ints, indices: range) -> list[Series]:
        totals = table[:, chosen or slice(None)].sum(axis=1)
        gravest = sorted(indices, key=lambda index: -replay.cost[index].sum())[:_MOST_CURVES]
        return [Series(items[index].label, index, totals[index]) for index in sorted(gravest)]

    in_use = np.zeros((len(replay.scenario.vehicle_types), periods), dtype=np.int64)
    for track, kind in zip(showing.tracks.tracks, showing.tracks.kinds.tolist(), strict=True):
        for call, onward in pairwise(track.journey.stops):
            in_use[kind, call.depart - 1 : onward.arrive - 1] += call.node != onward.node
    people, types = range(goods, len(items)), replay.scenario.vehicle_types
    return {
        f"Treated so far{where}": by_item(replay.served.cumsum(axis=2), people),
        f"Hospital queues{where}": by_item(showing.figures.queues, people),
        f"Unmet need{where}": by_item(replay.unmet, range(goods)),
        "Vehicles in use": [Series(kind.label, n, in_use[n]) for n, kind in enumerate(types[:_MOST_CURVES])],
    }


class _TimeChart(Chart):
    def __init__(self, title: str, series: list[Series], stage: Stage) -> None:
        super().__init__(title)
        self.series, self._clock = series, stage.clock
        edges = np.linspace(0, self._clock.end, len(series[0].levels) + 1)
        for each in series:
            colour = colours().series[each.colour % len(colours().series)]
            self.add_steps(each.name[:24], colour, filled=len(series) == 1).setData(
                edges, each.levels.astype(float)
            )
        top = max(int(each.levels.max()) for each in series)
        self.plot.setRange(xRange=(0, self._clock.end), yRange=(0, max(top * 1.08, 4)), padding=0.02)
        self.cursor_line = pg.InfiniteLine(pen=pg.mkPen(colours().text, width=1))
        self.plot.addItem(self.cursor_line, ignoreBounds=True)
        self.view.setCursor(Qt.CursorShape.PointingHandCursor)
        self.view.scene().sigMouseClicked.connect(self._go_there)

    def follow_clock(self) -> None:
        self.cursor_line.setValue(self._clock.minute)
        self.show_key([f"{each.levels[self._clock.period - 1]:,}" for each in self.series])

    def resizeEvent(self, event: QResizeEvent) -> None:
        if horizon := self._clock.horizon:
            self.plot.getAxis("bottom").setTicks([time_marks(horizon, self.width() - 50)])

    def _go_there(self, click: Any) -> None:
        self._clock.pause()
        self._clock.go_to(self.plot.getViewBox().mapSceneToView(click.scenePos()).x())


class Charts(QWidget):
    def __init__(self, stage: Stage) -> None:
        super().__init__()
        self._stage = stage
        self._drawn: tuple[object, ...] = ()
        self.charts: list[_TimeChart] = []
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._empty = label("Press Solve, and the plan's course appears here.", "muted")
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(12, 6, 12, 6)
        self._row.setSpacing(12)
        self._row.addWidget(self._empty)
        # Repainting four charts for every frame would slow the map down.
        self._pace = QTimer(self, singleShot=True, interval=_CURSOR_MS)
        self._pace.timeout.connect(self._follow_clock)
        stage.clock.moved.connect(self._wake)
        stage.changed.connect(self._redraw_if_seen)
        stage.selection.changed.connect(self._redraw_if_seen)

    def showEvent(self, event: QShowEvent) -> None:
        self._redraw_if_seen()
        self._follow_clock()

    def _wake(self) -> None:
        if self.isVisible() and not self._pace.isActive():
            self._pace.start()

    def _redraw_if_seen(self) -> None:
        showing, places = self._stage.current.showing, self._stage.selection.places
        if not self.isVisible() or self._drawn == (showing, places, colours()):
            return
        self._drawn = showing, places, colours()
        for chart in self.charts:
            chart.hide()
            chart.deleteLater()
        listed = list_series(showing, places) if showing else {}
        self.charts = [_TimeChart(title, series, self._stage) for title, series in listed.items() if series]
        for chart in self.charts:
            self._row.addWidget(chart, 1)
        self._empty.setVisible(not self.charts)
        self._follow_clock()

    def _follow_clock(self) -> None:
        for chart in self.charts if self.isVisible() else ():
            chart.follow_clock()
