"""The scenario's own backgrounds: pictures, boundaries and water. Map tiles have a layer of their own."""

import numpy as np
import shapely
from PySide6.QtCore import QByteArray, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter

from elp_desktop.document import Document
from elp_desktop.look import colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Layer, Viewport
from elp_desktop.map.layers.outlines import Outlines
from elp_desktop.map.strokes import draw_note, pen
from elp_desktop.map.viewport import flatten
from elp_engine.scenario import Backdrop

_PICTURE_OPACITY = 0.8


class BackdropLayer(Layer):
    z = 12

    def __init__(self, document: Document) -> None:
        self._document = document
        self._ready: list[tuple[Backdrop, list[QImage] | Outlines]] = []

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        known = {id(backdrop): drawing for backdrop, drawing in self._ready}
        self._ready = [
            (backdrop, known.get(id(backdrop)) or _prepare(backdrop, viewport))
            for backdrop in self._document.scenario.backdrops
            if backdrop.kind != "tiles"
        ]
        theme = colours()
        for backdrop, drawing in self._ready:
            if not isinstance(drawing, Outlines):
                paint_picture(painter, viewport, backdrop, drawing)
            elif backdrop.kind == "water":
                drawing.paint(painter, viewport, pen(faded(theme.water, 150), 0), QBrush(QColor(theme.sea)))
            else:
                drawing.paint(painter, viewport, pen(faded(theme.air, 170), 0))


def decoded(picture: Backdrop) -> QImage:
    return QImage.fromData(QByteArray.fromBase64(picture.image.encode(errors="replace")))


def _prepare(backdrop: Backdrop, viewport: Viewport) -> list[QImage] | Outlines:
    if backdrop.kind == "image":
        return [decoded(backdrop)]
    shapes = []
    for line in backdrop.lines:
        flat = flatten(viewport.coordinates, line)
        if backdrop.kind == "water" and len(line) > 3 and line[0] == line[-1]:
            shapes.append(shapely.make_valid(shapely.Polygon(flat), method="structure"))
        elif len(line) > 1:
            shapes.append(shapely.LineString(flat))
    return Outlines(np.array(shapes, dtype=object))


def paint_picture(painter: QPainter, viewport: Viewport, backdrop: Backdrop, sizes: list[QImage]) -> None:
    """`sizes` holds the picture and its halvings, which keep a large scan quick and smooth when far away."""
    if backdrop.bounds is None:
        return
    west, south, east, north = backdrop.bounds
    whole = QRectF(viewport.pixel_of((west, north)), viewport.pixel_of((east, south)))
    seen = whole.intersected(viewport.rect)
    if seen.isEmpty() or whole.isEmpty():
        return
    if sizes[0].isNull():
        draw_note(painter, f"The picture {backdrop.name} is damaged", seen.center(), viewport)
        return
    needed = max(whole.width() * painter.device().devicePixelRatioF(), 16)
    while sizes[-1].width() >= 2 * needed and sizes[-1].height() > 1:
        sizes.append(
            sizes[-1].scaledToWidth(sizes[-1].width() // 2, Qt.TransformationMode.SmoothTransformation)
        )
    image = next((each for each in reversed(sizes) if each.width() >= needed), sizes[0])
    across, down = image.width() / whole.width(), image.height() / whole.height()
    corner = seen.topLeft() - whole.topLeft()
    source = QRectF(corner.x() * across, corner.y() * down, seen.width() * across, seen.height() * down)
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.setOpacity(_PICTURE_OPACITY)
    painter.drawImage(seen, image, source)
    painter.setOpacity(1)
