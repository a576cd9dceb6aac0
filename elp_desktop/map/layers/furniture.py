"""The legend, the scale bar, and the first hint on an empty map."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from elp_desktop.look import colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Layer, MapView, Viewport
from elp_desktop.map.layers.world import round_length
from elp_desktop.map.strokes import pen
from elp_desktop.map.wording import distance_text

_MARGIN = 10


def _draw_card(painter: QPainter, box: QRectF) -> None:
    painter.setPen(pen(colours().border))
    painter.setBrush(faded(colours().panel, 225))
    painter.drawRoundedRect(box.translated(0.5, 0.5), 6, 6)


class LegendLayer(Layer):
    """Explains what the other layers have on show."""

    z = 100
    live = True

    def __init__(self, view: MapView) -> None:
        self._view = view
        self._corner = 0

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        entries = [
            entry for layer in reversed(self._view.layers) if layer.visible for entry in layer.legend()
        ]
        if not entries:
            return
        font = painter.font()
        font.setPointSizeF(max(font.pointSizeF() - 0.5, 8))
        painter.setFont(font)
        metrics = painter.fontMetrics()
        step = metrics.height() + 2
        width = max(metrics.horizontalAdvance(entry.text) for entry in entries) + 44
        box = QRectF(0, 0, width, step * len(entries) + 10)
        if box.height() > viewport.height * 0.6:
            return
        box = self._in_emptiest_corner(box, viewport)
        _draw_card(painter, box)
        for number, entry in enumerate(entries):
            row = QRectF(box.left() + 35, box.top() + 5 + number * step, width, step)
            painter.save()
            entry.paint(painter, QPointF(box.left() + 18, row.center().y()))
            painter.restore()
            painter.setPen(QColor(colours().text))
            painter.drawText(row, Qt.AlignmentFlag.AlignVCenter, entry.text)

    def _in_emptiest_corner(self, box: QRectF, viewport: Viewport) -> QRectF:
        """It changes corner only while the map is at rest, and only to uncover places."""
        left, top = viewport.width - box.width() - _MARGIN, viewport.height - box.height() - _MARGIN
        boxes = [box.translated(*corner) for corner in ((_MARGIN, top), (_MARGIN, _MARGIN), (left, _MARGIN))]
        if not self._view.is_moving:
            shapes = self._view.shapes
            around = (shapes.places_in(each.adjusted(-50, -25, 50, 25), viewport) for each in boxes)
            covered = [int((~shapes.is_junction[places]).sum()) for places in around]
            self._corner = min(
                range(len(boxes)), key=lambda corner: (covered[corner], corner != self._corner)
            )
        return boxes[self._corner]


class ScaleBarLayer(Layer):
    z = 100
    live = True

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        km = round_length(130 * viewport.km_per_pixel)
        right, bottom = viewport.width - _MARGIN - 8, viewport.height - _MARGIN - 5
        left = right - km / viewport.km_per_pixel
        box = QRectF(QPointF(left - 8, bottom - 20), QPointF(right + 8, bottom + 5))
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
