"""Something that is drawn on the map."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from elp_desktop.map.viewport import Viewport


class LegendEntry(NamedTuple):
    text: str
    paint: Callable[[QPainter, QPointF], object]
    """Draws the symbol, some 20 pixels wide and 14 high, around a point."""


class Layer:
    """Layers are painted in pixels, in rising order of `z`.

    The coastline is at 0, backdrops at 10, zones at 20, arcs at 30, places at 50 and their names at 60.
    """

    z: float = 70
    live = False
    """A live layer is painted for every frame, over all the others, whose picture is kept between frames."""
    visible = True
    placed: Sequence[Sequence[float]] = ()
    """Where it last put text that others should keep off: each box's left, top, width and height."""

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        raise NotImplementedError

    def paint_again(self, painter: QPainter, viewport: Viewport) -> None:
        """Repeat whatever has to stay readable, for a live layer that has just covered it."""

    def legend(self) -> Sequence[LegendEntry]:
        return ()

    def click(self, pixel: QPointF, viewport: Viewport) -> bool:
        """Take a click of the select tool, ahead of the network, by returning True."""
        return False

    def tooltip(self, pixel: QPointF, viewport: Viewport) -> str:
        """Plain text about what is under the pointer."""
        return ""
