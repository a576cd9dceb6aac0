"""The grips on a selected arc or zone."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from elp_desktop.look import colours
from elp_desktop.map import MapView
from elp_desktop.map.strokes import pen
from elp_engine.records import Point

_REACH = 9  # wherever a grip lies, the keyboard's cursor has a step within this
_END_INSET = 24
_LEAST_PIXELS_FOR_MIDDLE = 30
_MOST_SHOWN = 400


@dataclass(frozen=True, slots=True)
class Handle:
    """A `corner` is the point at `index`, a `middle` would add one there, and the rest are an arc's ends."""

    kind: Literal["corner", "middle", "source", "target"]
    index: int
    pixel: QPointF


def selected_line(view: MapView) -> list[Point]:
    """The line or the outline, if just one arc or one zone is selected."""
    selection = view.selection
    if len(selection.parts) != 1 or selection.places:
        return []
    if selection.arcs:
        return list(view.shapes.line(min(selection.arcs)))
    return next(list(zone.outline) for zone in view.document.scenario.zones if zone.id in selection.zones)


def handles(view: MapView) -> list[Handle]:
    if not (points := selected_line(view)):
        return []
    pixels, is_arc = view.viewport.to_screen(points), bool(view.selection.arcs)
    steps = np.diff(pixels if is_arc else np.vstack([pixels, pixels[:1]]), axis=0)
    lengths = np.hypot(*steps.T)
    corners = range(1, len(points) - 1) if is_arc else range(len(points))
    found = [Handle("corner", index, QPointF(*pixels[index])) for index in corners]
    if is_arc and lengths.sum() > 3 * _END_INSET:
        run = np.append(0, np.cumsum(lengths))
        source, target = (
            QPointF(*(float(np.interp(far, run, axis)) for axis in pixels.T))
            for far in (_END_INSET, run[-1] - _END_INSET)
        )
        found += [Handle("source", 0, source), Handle("target", len(points) - 1, target)]
    found += [
        Handle("middle", index + 1, QPointF(*(pixels[index] + steps[index] / 2)))
        for index in np.flatnonzero(lengths > _LEAST_PIXELS_FOR_MIDDLE).tolist()
    ]
    return [handle for handle in found if view.viewport.rect.contains(handle.pixel)][:_MOST_SHOWN]


def handle_at(view: MapView, pixel: QPointF) -> Handle | None:
    return next((each for each in handles(view) if QLineF(each.pixel, pixel).length() <= _REACH), None)


def draw_handles(painter: QPainter, view: MapView) -> None:
    painter.setPen(pen(colours().accent, 1.5))
    for handle in handles(view):
        painter.setBrush(QColor(colours().panel if handle.kind in ("corner", "middle") else colours().accent))
        if handle.kind == "corner":
            painter.drawRect(QRectF(-4, -4, 8, 8).translated(handle.pixel))
        else:
            radius = 3.5 if handle.kind == "middle" else 5
            painter.drawEllipse(handle.pixel, radius, radius)
