"""Roads, railways, sea links and air corridors, with their closures and one-way arrows."""

from collections.abc import Sequence
from functools import partial
from math import atan2, degrees
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from elp_desktop.look import colours
from elp_desktop.map import Layer, LegendEntry, MapView, Viewport
from elp_desktop.map.shapes import Indices, Shapes
from elp_desktop.map.strokes import MOST_WIDE_SEGMENTS, clipped, draw_segments, pen
from elp_desktop.map.viewport import Floats
from elp_desktop.map.wording import MODE_NAMES, distance_text, restriction_text
from elp_engine.scenario import Arc


class _Style(NamedTuple):
    name: str
    colour: str
    width: float
    dashes: tuple[float, ...] = ()
    badge: str = ""


_STYLES = {
    "estimated": _Style("Estimated link", "road", 1.6, (2, 4)),
    "air": _Style(MODE_NAMES["air"], "air", 1.5, (10, 3, 2, 3)),
    "water": _Style(MODE_NAMES["water"], "water", 2, (7, 4)),
    "road": _Style(MODE_NAMES["road"], "road", 2.2),
    "rail": _Style(MODE_NAMES["rail"], "rail", 3.2, (9, 2)),
    "slow": _Style("Slowed", "warning", 2.6, badge="slow"),
    "partly": _Style("Partly closed", "warning", 2.6, (8, 3), "bar"),
    "closed": _Style("Closed", "danger", 2.6, (4, 3), "bar"),
}
_CODES = {name: code for code, name in enumerate(_STYLES)}
_MOST_MARKS = 250
_LEAST_PIXELS_FOR_ARROW = 36


class ArcLayer(Layer):
    z = 30

    def __init__(self, view: MapView) -> None:
        self._view = view
        self._styled: tuple[tuple[Arc, ...], int | None] = ((), None)
        self._codes: Indices = np.zeros(0, np.intp)

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        shapes, codes = self._view.shapes, self._style_codes()
        seen = shapes.segments_in(viewport.rect.adjusted(-5, -5, 5, 5), viewport)
        pixels = viewport.flat_to_screen(shapes.segments[seen])
        crowded = len(seen) > MOST_WIDE_SEGMENTS
        if crowded:  # a segment within one pixel adds nothing to its neighbours
            cells = np.floor(pixels * painter.device().devicePixelRatioF())
            shows = (cells[:, 0, 0] != cells[:, 1, 0]) | (cells[:, 0, 1] != cells[:, 1, 1])
            seen, pixels = seen[shows], cells[shows] / painter.device().devicePixelRatioF() + 0.5
        owners = shapes.owners[seen]
        seen_codes = codes[owners]
        for code, style in enumerate(_STYLES.values()):
            segments = pixels[seen_codes == code]
            thin = len(segments) > MOST_WIDE_SEGMENTS or (crowded and not style.badge)
            painter.setPen(pen(getattr(colours(), style.colour), 0 if thin else style.width, style.dashes))
            draw_segments(painter, segments if thin else clipped(segments, viewport))
        self._paint_marks(painter, viewport, shapes, owners)

    def legend(self) -> Sequence[LegendEntry]:
        used = np.bincount(self._style_codes(), minlength=len(_STYLES))
        styles = (style for style, count in zip(_STYLES.values(), used, strict=True) if count)
        return [LegendEntry(style.name, partial(_draw_sample, style)) for style in styles]

    def tooltip(self, pixel: QPointF, viewport: Viewport) -> str:
        shapes = self._view.shapes
        if (hit := shapes.arc_at(pixel, viewport)) is None:
            return ""
        arc, horizon = shapes.arcs[hit[0]], self._view.document.scenario.horizon
        length = distance_text(shapes.drawn_km(hit[0]) if arc.length_km is None else arc.length_km)
        lines = [f"{arc.name or MODE_NAMES[arc.mode]}, {length}", shapes.ends_text(hit[0])]
        lines += ["An estimate, not a known road"] * arc.estimated + ["Closed"] * arc.closed
        lines += [f"{restriction_text(horizon, each)}. {each.reason}".strip() for each in arc.restrictions]
        return "\n".join(lines)

    def _style_codes(self) -> Indices:
        arcs, period = self._view.shapes.arcs, self._view.period
        if (arcs, period) != self._styled:
            names = [
                _condition(arc, period) if arc.restrictions or arc.closed or arc.estimated else arc.mode
                for arc in arcs
            ]
            self._styled, self._codes = (arcs, period), np.array([_CODES[name] for name in names], np.intp)
        return self._codes

    def _paint_marks(self, painter: QPainter, viewport: Viewport, shapes: Shapes, owners: Indices) -> None:
        in_sight = np.flatnonzero(np.bincount(owners))
        badged = in_sight[self._codes[in_sight] >= _CODES["slow"]]
        one_way = [at for at in in_sight.tolist() if shapes.arcs[at].one_way] if len(in_sight) < 2_000 else []
        if not one_way and not 0 < len(badged) <= _MOST_MARKS:
            return
        middles, steps, lengths = shapes.middles
        styles = list(_STYLES.values())
        long_enough = [at for at in one_way if lengths[at] * viewport.scale > _LEAST_PIXELS_FOR_ARROW]
        for at in long_enough[:_MOST_MARKS]:
            _draw_arrow(painter, styles[self._codes[at]], viewport.flat_to_screen(middles[at]), steps[at])
        for at in badged[:_MOST_MARKS]:
            _draw_badge(painter, styles[self._codes[at]], QPointF(*viewport.flat_to_screen(middles[at])))


def _condition(arc: Arc, period: int | None) -> str:
    holding = [each for each in arc.restrictions if period is None or each.holds_in(period)]
    closures = [each for each in holding if each.slowdown is None]
    if arc.closed or any(
        each.direction == "both"
        and (period is not None or (each.first_period, each.last_period) == (1, None))
        for each in closures
    ):
        return "closed"
    if holding:
        return "partly" if closures else "slow"
    return "estimated" if arc.estimated else arc.mode


def _draw_arrow(painter: QPainter, style: _Style, pixel: Floats, step: Floats) -> None:
    painter.save()
    painter.translate(*pixel)
    painter.rotate(-degrees(atan2(step[1], step[0])))
    painter.translate(14 if style.badge else 0, 0)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(getattr(colours(), style.colour)))
    painter.drawPolygon(QPolygonF([QPointF(6, 0), QPointF(-5, 5), QPointF(-2.5, 0), QPointF(-5, -5)]))
    painter.restore()


def _draw_badge(painter: QPainter, style: _Style, pixel: QPointF) -> None:
    painter.setPen(pen(colours().land))
    painter.setBrush(QColor(getattr(colours(), style.colour)))
    painter.drawEllipse(pixel, 6.5, 6.5)
    painter.setPen(pen(colours().panel, 1.8))
    hands = [(-3, 0), (3, 0)] if style.badge == "bar" else [(0, -3.2), (0, 0), (2.4, 1.6)]
    painter.drawPolyline(QPolygonF([pixel + QPointF(*offset) for offset in hands]))


def _draw_sample(style: _Style, painter: QPainter, pixel: QPointF) -> None:
    painter.setPen(pen(getattr(colours(), style.colour), style.width, style.dashes))
    painter.drawLine(pixel - QPointF(10, 0), pixel + QPointF(10, 0))
    if style.badge:
        _draw_badge(painter, style, pixel)
