"""Draws areas and lines that may be far larger than the view."""

from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QBrush, QPainter, QPainterPath, QPen

from elp_desktop.map.strokes import draw_segments, polygon
from elp_desktop.map.viewport import Viewport

Geometries = NDArray[Any]

_MARGIN = QPointF(10, 10)


class Outlines:
    """Valid polygons and lines on the flat map, with an index."""

    def __init__(self, geometries: Geometries) -> None:
        self._geometries = geometries
        self._index = shapely.STRtree(geometries)

    def paint(self, painter: QPainter, viewport: Viewport, edge: QPen, fill: QBrush | None = None) -> None:
        (west, north), (east, south) = map(
            viewport.flat_at, (-_MARGIN, viewport.rect.bottomRight() + _MARGIN)
        )
        near = self._geometries[self._index.query(shapely.box(west, south, east, north))]
        near = near[shapely.length(near) * viewport.scale > 2]
        parts = shapely.get_parts(shapely.clip_by_rect(near, west, south, east, north))
        rings = shapely.get_rings(parts)
        lines = np.concatenate([rings, parts[shapely.get_dimensions(parts) == 1]])
        flat, owners = shapely.get_coordinates(lines, return_index=True)
        if not len(flat):
            return
        pixels = viewport.flat_to_screen(flat)
        # Of the points that fall in one pixel, the first is enough.
        cells = np.floor(pixels)
        kept = np.append(True, (cells[1:] != cells[:-1]).any(axis=1) | (owners[1:] != owners[:-1]))
        pixels, owners = pixels[kept], owners[kept]
        if fill is not None:
            path = QPainterPath()
            for ring in np.split(pixels, np.flatnonzero(np.diff(owners)) + 1)[: len(rings)]:
                path.addPolygon(polygon(ring))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
            painter.fillPath(path, fill)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(edge)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        draw_segments(painter, np.stack([pixels[:-1], pixels[1:]], axis=1)[owners[:-1] == owners[1:]])
