"""A pyqtgraph chart in the theme's colours. pyqtgraph is slow to load, so import this only when needed."""

import html

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QLabel, QSizePolicy, QVBoxLayout, QWidget

from elp_desktop.look.text import label
from elp_desktop.look.theme import colours, faded


class Chart(QWidget):
    """A title, a plot that cannot be dragged away, and a key below it."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.view = pg.PlotWidget(enableMenu=False)
        self.plot = self.view.getPlotItem()
        self.plot.setMouseEnabled(x=False, y=False)
        self.plot.hideButtons()
        self.plot.showGrid(y=True, alpha=0.15)
        self.plot.getAxis("left").tickStrings = lambda values, *_: [_short(value) for value in values]
        for side in ("left", "bottom"):
            self.plot.getAxis(side).setStyle(maxTickLevel=0, tickLength=0, tickTextOffset=4)
        self.title = label(title, "heading")
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.key = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self._entries: list[tuple[str, str]] = []
        self.setAccessibleName(title)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(self.title)
        column.addWidget(self.view, 1)
        column.addWidget(self.key)
        self._dress()

    def add_steps(
        self, name: str, colour: str, style: Qt.PenStyle = Qt.PenStyle.SolidLine, *, filled: bool = False
    ) -> "pg.PlotCurveItem":
        """A curve of level steps. Its data is the edges of the steps, and one level less than those."""
        curve = pg.PlotCurveItem(pen=pg.mkPen(colour, width=2, style=style), antialias=True)
        curve.opts["stepMode"] = "center"
        if filled:
            curve.setFillLevel(0)
            curve.setBrush(faded(colour, 28))
        self.plot.addItem(curve)
        if name:
            self._entries.append((name, colour))
            self.show_key()
        return curve

    def show_key(self, figures: list[str] | None = None) -> None:
        """Name the curves, each with a figure after it if they are given."""
        self.key.setText(
            " &nbsp; ".join(
                f'<span style="color: {colour}">●</span>&nbsp;{html.escape(name).replace(" ", "&nbsp;")}'
                + (f"&nbsp;<b>{figures[index]}</b>" if figures else "")
                for index, (name, colour) in enumerate(self._entries)
            )
        )

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._dress()

    def _dress(self) -> None:
        self.view.setBackground(colours().panel)
        for side in ("left", "bottom"):
            self.plot.getAxis(side).setPen(colours().border)
            self.plot.getAxis(side).setTickPen(colours().muted)
            self.plot.getAxis(side).setTextPen(colours().muted)


def _short(value: float) -> str:
    for size, suffix in ((1e9, "bn"), (1e6, "M"), (1e3, "k")):
        if abs(value) >= max(size, 1e4):
            return f"{value / size:.5g}{suffix}"
    return f"{value:,.6g}"
