"""A chart against the playback clock. It loads pyqtgraph, which is slow."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent

from elp_desktop.look import colours
from elp_desktop.look.chart import Chart
from elp_desktop.playback import Clock
from elp_desktop.playback.ruler import time_marks
from elp_desktop.results.series import Series


class TimeChart(Chart):
    def __init__(self, title: str, series: list[Series], clock: Clock) -> None:
        super().__init__(title)
        self.series, self._clock = series, clock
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
