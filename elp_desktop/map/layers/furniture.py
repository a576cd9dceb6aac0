"""The legend, the scale bar, and the first hint on an empty map."""

from functools import reduce

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from elp_desktop.look import colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Layer, MapView, Viewport
from elp_desktop.map.layers.world import round_length
from elp_desktop.map.strokes import pen
from elp_desktop.map.wording import distance_text

_MARGIN = 10
_SYMBOL_ROOM = 28


def _draw_card(painter: QPainter, box: QRectF) -> None:
    painter.setPen(pen(colours().border))
    painter.setBrush(faded(colours().panel, 225))
    painter.drawRoundedRect(box.translated(0.5, 0.5), 6, 6)


def _edges(box: QRectF) -> tuple[float, ...]:
    return box.left(), box.top(), box.width(), box.height()


class LegendLayer(Layer):
    """Explains what the other layers have on show. It runs along the top, where a fitted map has a margin."""

    z = 100
    live = True

    def __init__(self, view: MapView) -> None:
        self._view = view

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        entries = [entry for layer in self._view.layers[::-1] if layer.visible for entry in layer.legend()]
        self.placed = ()
        if not entries:
            return
        font = painter.font()
        font.setPointSizeF(max(font.pointSizeF() - 0.5, 8))
        painter.setFont(font)
        metrics, cells = painter.fontMetrics(), []
        x, y, step = _MARGIN, 9, metrics.height() + 2
        for entry in entries:
            width = _SYMBOL_ROOM + metrics.horizontalAdvance(entry.text) + 8
            if x > _MARGIN and x + width > viewport.width - _MARGIN:
                x, y = _MARGIN, y + step
            cells.append(QRectF(x, y, width, step))
            x += width
        box = reduce(QRectF.united, cells).adjusted(-2, -3, 0, 3)
        self.placed = [_edges(box)]
        _draw_card(painter, box)
        for entry, cell in zip(entries, cells, strict=True):
            painter.save()
            entry.paint(painter, QPointF(cell.left() + _SYMBOL_ROOM / 2, cell.center().y()))
            painter.restore()
            painter.setPen(QColor(colours().text))
            painter.drawText(cell.adjusted(_SYMBOL_ROOM, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, entry.text)


class ScaleBarLayer(Layer):
    z = 100
    live = True

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        km = round_length(130 * viewport.km_per_pixel)
        right, bottom = viewport.width - _MARGIN - 8, viewport.height - _MARGIN - 5
        left = right - km / viewport.km_per_pixel
        box = QRectF(QPointF(left - 8, bottom - 20), QPointF(right + 8, bottom + 5))
        self.placed = [_edges(box)]
        _draw_card(painter, box)
        painter.setPen(pen(colours().text, 1.3))
        corners = ((left, bottom - 5), (left, bottom), (right, bottom), (right, bottom - 5))
        painter.drawPolyline(QPolygonF([QPointF(*corner) for corner in corners]))
        painter.drawText(box.adjusted(0, 0, 0, -5), Qt.AlignmentFlag.AlignCenter, distance_text(km))


class FirstStepsLayer(Layer):
    z = 100
    live = True

    def __init__(self, view: MapView) -> None:
        self._view = view

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        if self._view.document.scenario.nodes or self._view.tool is not self._view.default_tool:
            return
        text = "Choose Depot, Affected area or Hospital on the left, then click the map to place it."
        if viewport.coordinates == "lonlat":
            text = f"Zoom in on your area, or type its country or coordinates into Find.\n{text}"
        box = QRectF(painter.fontMetrics().boundingRect(self._view.rect(), 0, text)).adjusted(-14, -9, 14, 9)
        box.moveCenter(QPointF(viewport.width / 2, 24 + box.height() / 2))
        _draw_card(painter, box)
        painter.setPen(QColor(colours().text))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
