"""Hands whole arrays to the painter, since one call for each line would be far too slow."""

import numpy as np
import shiboken6
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from elp_desktop.look import colours
from elp_desktop.look.theme import faded
from elp_desktop.map.viewport import Floats, Viewport

MOST_WIDE_SEGMENTS = 1_500
"""Past this many, lines are drawn one pixel wide, which Qt does some twenty times faster."""


def pen(colour: str | QColor, width: float = 1, dashes: tuple[float, ...] = ()) -> QPen:
    """A round pen, or with a width of 0 a hairline. `dashes` are in pixels."""
    made = QPen(
        QColor(colour), width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin
    )
    if dashes:
        made.setCapStyle(Qt.PenCapStyle.FlatCap)
        made.setDashPattern([length / max(width, 1) for length in dashes])
    return made


def polygon(pixels: Floats) -> QPolygonF:
    made = QPolygonF()
    made.resize(len(pixels))
    if len(pixels):
        memory = shiboken6.VoidPtr(made.data(), 16 * len(pixels), True)  # type: ignore[call-arg, arg-type]
        np.frombuffer(memory, float).reshape(-1, 2)[:] = pixels  # type: ignore[call-overload]
    return made


def distances_along(line: Floats) -> Floats:
    """How far along a line each of its points is."""
    return np.append(0, np.hypot(*np.diff(line, axis=0).T).cumsum())


def draw_segments(painter: QPainter, segments: Floats) -> None:
    """`segments` holds a start and an end for each line, in pixels."""
    if len(segments):
        block = np.ascontiguousarray(segments, dtype=float)
        first = shiboken6.wrapInstance(block.ctypes.data, QLineF)
        painter.drawLines(first, len(block))  # type: ignore[call-overload]


def clipped(segments: Floats, viewport: Viewport) -> Floats:
    """The parts of the segments that are in sight. Dashing a line that runs far off the screen takes ages."""
    starts, steps = segments[:, 0], segments[:, 1] - segments[:, 0]
    steps = np.where(steps == 0, 1e-9, steps)
    one, other = (-20 - starts) / steps, ((viewport.width + 20, viewport.height + 20) - starts) / steps
    enters = np.maximum(np.minimum(one, other).max(axis=1), 0)
    leaves = np.minimum(np.maximum(one, other).min(axis=1), 1)
    parts: Floats = starts[:, None] + np.stack([enters, leaves], axis=1)[:, :, None] * steps[:, None]
    return parts.compress(enters <= leaves, axis=0)


def draw_line(painter: QPainter, pixels: Floats, viewport: Viewport) -> None:
    draw_segments(painter, clipped(np.stack([pixels[:-1], pixels[1:]], axis=1), viewport))


def draw_note(painter: QPainter, text: str, pixel: QPointF, viewport: Viewport) -> None:
    """A small card of text beside a pixel, kept within the view."""
    box = QFontMetricsF(painter.font()).boundingRect(viewport.rect, 0, text).adjusted(-6, -3, 6, 3)
    box.moveTo(
        max(min(pixel.x() + 14, viewport.width - box.width() - 2), 2),
        max(min(pixel.y() + 14, viewport.height - box.height() - 2), 2),
    )
    painter.setPen(pen(colours().border))
    painter.setBrush(faded(colours().panel, 240))
    painter.drawRoundedRect(box, 4, 4)
    painter.setPen(QColor(colours().text))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
