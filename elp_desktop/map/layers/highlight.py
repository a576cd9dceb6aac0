"""Marks what is selected."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from elp_desktop.look import colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Layer, MapView, Viewport
from elp_desktop.map.layers.places import PlaceLayer
from elp_desktop.map.shapes import Indices, Shapes
from elp_desktop.map.strokes import MOST_WIDE_SEGMENTS, clipped, draw_segments, pen, polygon
from elp_desktop.map.symbols import SYMBOL_SIZE, symbol_width
from elp_engine.scenario.edits import Parts

_MOST_RINGS = 400


class HighlightLayer(Layer):
    z = 65
    live = True

    def __init__(self, view: MapView, places: PlaceLayer) -> None:
        self._view, self._places = view, places
        self._found: tuple[Shapes, Parts, Indices, Indices] | None = None

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        parts, shapes, accent = self._view.selection.parts, self._view.shapes, colours().accent
        if not parts:
            return
        places, segments = self._positions(shapes, parts)
        pixels = clipped(viewport.flat_to_screen(shapes.segments[segments]), viewport)
        glow = pen(faded(accent, 95), 9)  # the arc's own colour, which says if it is closed, shows through
        glow.setCapStyle(Qt.PenCapStyle.FlatCap)
        painter.setPen(pen(accent, 0) if len(pixels) > MOST_WIDE_SEGMENTS else glow)
        draw_segments(painter, pixels)
        painter.setPen(pen(accent, 2.5))
        painter.setBrush(faded(accent, 30))
        for zone in self._view.document.scenario.zones:
            if zone.id in parts.zones:
                painter.drawPolygon(polygon(viewport.to_screen(zone.outline)))
        painter.setPen(pen(accent, 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        shown = np.concatenate(shapes.in_sight(viewport))
        for at in shown[np.isin(shown, places)][:_MOST_RINGS].tolist():
            node = shapes.nodes[at]
            size = 6 if node.junction else SYMBOL_SIZE
            ring = QRectF(0, 0, symbol_width(self._places.roles.get(node.id, ()), size) + 9, size + 9)
            ring.moveCenter(QPointF(*viewport.flat_to_screen(shapes.places[at])))
            painter.drawRoundedRect(ring, 8, 8)

    def _positions(self, shapes: Shapes, parts: Parts) -> tuple[Indices, Indices]:
        if self._found is None or self._found[0] is not shapes or self._found[1] is not parts:
            places = np.array([shapes.position_of[name] for name in parts.places], np.intp)
            self._found = shapes, parts, places, np.flatnonzero(np.isin(shapes.owners, list(parts.arcs)))
        return self._found[2:]
