"""Small black-and-white maps: one vehicle's route, or the whole plan. North is up in every language."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen, QPolygonF

from elp_desktop.map import Viewport
from elp_desktop.map.layers.world import outlines_for, round_length
from elp_desktop.map.shapes import Shapes
from elp_desktop.map.strokes import distances_along, draw_segments, pen, polygon
from elp_desktop.map.viewport import Floats
from elp_desktop.printing.languages import Language
from elp_desktop.printing.page.blocks import Drawing
from elp_desktop.printing.page.typesetter import Typesetter
from elp_desktop.printing.signposts import Signpost, Signwriter
from elp_engine.network import Leg, Stretch
from elp_engine.plan.orders import Closure, Orders, VehicleOrders
from elp_engine.records import Point
from elp_engine.scenario import Scenario

_MOST_BACKGROUND_SEGMENTS = 2_500
_KM_AROUND_A_SPOT = 3
_CALLS_ON_A_SIGN = 4

_Stroke = Literal["flight", "estimate", "way"]
_Line = tuple[tuple[Point, ...], _Stroke]


@dataclass(frozen=True, slots=True)
class _Sketch:
    lines: Sequence[_Line]
    signposts: Sequence[Signpost]
    closures: Sequence[Closure]
    arrows: Sequence[Leg]


class Atlas:
    """Draws the maps of one scenario."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario = scenario
        self._shapes = Shapes(scenario)

    def route(self, orders: VehicleOrders, words: Language) -> Drawing:
        """What is still ahead, with the stops numbered as in the table."""
        numbers: dict[str, list[str]] = defaultdict(list)
        for call in orders.ahead:
            numbers[call.place.id].append(str(call.number))
        signposts = []
        for name, calls in numbers.items():
            shown = ", ".join(calls[:_CALLS_ON_A_SIGN]) + (" …" if len(calls) > _CALLS_ON_A_SIGN else "")
            place = self._shapes.node(name)
            signposts.append(Signpost(place.point, words.place(place), shown))
        legs = [call.leg for call in orders.ahead if call.leg and not call.has_unloaded]
        if legs and legs[0].source not in numbers:
            start = self._shapes.node(legs[0].source)
            signposts.append(Signpost(start.point, words.place(start)))
        return partial(self._paint, _Sketch(self._lines(legs), signposts, orders.closures, legs), words)

    def overview(self, orders: Orders, words: Language) -> Drawing:
        """Every way that is still to be driven, and every stop. Hospitals have a cross."""
        replay = orders.replay
        vehicles = [orders.of_vehicle(name) for name in orders.vehicles]
        legs = [call.leg for each in vehicles for call in each.calls if call.leg and not call.has_unloaded]
        closures = {(c.line, c.restriction): c for each in vehicles for c in each.closures}
        rates = replay.hospitals.rates.sum(axis=(0, 2))
        signposts = [
            Signpost(stop.point, words.place(stop), is_hospital=bool(rate))
            for stop, rate in zip(replay.ledgers.stops, rates, strict=True)
        ]
        signposts.sort(key=lambda post: not post.is_hospital)
        return partial(self._paint, _Sketch(self._lines(legs), signposts, list(closures.values()), ()), words)

    def _lines(self, legs: Sequence[Leg]) -> list[_Line]:
        """Each once, however often it is driven."""
        parts = (part for leg in legs for part in leg.stretches)
        return list(dict.fromkeys((min(part.line, part.line[::-1]), self._stroke(part)) for part in parts))

    def _stroke(self, part: Stretch) -> _Stroke:
        if part.arc is None:
            return "flight"
        return "estimate" if self._scenario.arcs[part.arc].estimated else "way"

    def _paint(
        self, sketch: _Sketch, words: Language, painter: QPainter, setter: Typesetter, box: QRectF
    ) -> None:
        points = [post.point for post in sketch.signposts] + [p for line, _ in sketch.lines for p in line]
        points += [point for closure in sketch.closures if closure.ends for point in closure.line]
        if not points:
            return
        view = Viewport(self._scenario.coordinates, int(box.width()), int(box.height()))
        view = _fitted(view, points)
        painter.translate(box.topLeft())
        painter.setClipRect(view.rect, Qt.ClipOperation.IntersectClip)
        self._paint_ground(painter, view)
        weight = 1.3 if sketch.arrows else 0.9
        for stroke, ink in (
            ("flight", pen("black", 1) if sketch.arrows else pen("#707070", 0.3)),
            ("estimate", pen("black", weight, (3, 2))),
            ("way", pen("black", weight)),
        ):
            painter.setPen(ink)
            _paint_lines(painter, view, [line for line, kind in sketch.lines if kind == stroke])
        courses = [view.to_screen(leg.line) for leg in sketch.arrows]
        for course in courses:
            _paint_arrow(painter, course)
        for closure in sketch.closures:
            _paint_closure(painter, view, closure)
        signs = Signwriter(painter, setter, view)
        km = round_length(view.km_per_pixel * 60)
        signs.paint_scale(km / view.km_per_pixel, words.tr("{distance} km", distance=f"{km:g}"))
        signs.paint_north(words.tr("N"))
        dotted = [_along(course, np.linspace(0, 1, 40)) for course in courses]
        signs.paint(sketch.signposts, np.concatenate([np.empty((0, 2)), *dotted]))
        painter.setClipping(False)
        painter.setPen(pen("black", 0.6))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(view.rect)

    def _paint_ground(self, painter: QPainter, view: Viewport) -> None:
        if outlines := outlines_for(view):
            painter.fillRect(view.rect, QColor("#ececec"))
            outlines[0].paint(painter, view, QPen(Qt.PenStyle.NoPen), QBrush(QColor("white")))
        seen = view.flat_to_screen(self._shapes.segments[self._shapes.segments_in(view.rect, view)])
        painter.setPen(pen("#a8a8a8", 0.35))
        draw_segments(painter, _thinned(seen))


def _fitted(view: Viewport, points: Sequence[Point]) -> Viewport:
    view = view.fitted(points, margin=20)
    if len(set(points)) > 1:
        return view
    return view.zoomed(view.km_per_pixel * view.width / _KM_AROUND_A_SPOT, view.rect.center())


def _thinned(segments: Floats) -> Floats:
    """Snap to an ever coarser grid until few are left, so that a city's streets do not swell the file."""
    grid = 0.25
    while len(segments) > _MOST_BACKGROUND_SEGMENTS:
        grid *= 2
        snapped = np.round(segments / grid) * grid
        snapped = snapped[(snapped[:, 0] != snapped[:, 1]).any(axis=1)]
        _, firsts = np.unique(snapped.sum(axis=1) @ (1, 1j), return_index=True)  # one for each midpoint
        segments = snapped[firsts]
    return segments


def _paint_lines(painter: QPainter, view: Viewport, lines: Sequence[Sequence[Point]]) -> None:
    pixels = view.to_screen([point for line in lines for point in line])
    for line in np.split(pixels, np.cumsum([len(line) for line in lines]))[:-1]:
        painter.drawPolyline(polygon(line))


def _along(pixels: Floats, shares: Floats) -> Floats:
    run = distances_along(pixels)
    return np.stack([np.interp(shares * run[-1], run, pixels[:, axis]) for axis in (0, 1)], axis=1)


def _paint_arrow(painter: QPainter, pixels: Floats) -> None:
    """Past the middle, so that the arrows of the way there and the way back stand apart."""
    if (length := distances_along(pixels)[-1]) < 24:
        return
    tip, tail = (QPointF(*pixel) for pixel in _along(pixels, np.array([0.68, 0.68 - 6 / length])))
    shaft = QLineF(tip, tail)
    wings = [QLineF.fromPolar(6.5, shaft.angle() + turn).translated(tip).p2() for turn in (-24, 24)]
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor("black"))
    painter.drawPolygon(QPolygonF([tip, *wings]))


def _paint_closure(painter: QPainter, view: Viewport, closure: Closure) -> None:
    pixels = view.to_screen(closure.line)
    if closure.ends is None:
        painter.setPen(pen("#505050", 0.7, (1, 2)))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawPolygon(polygon(pixels))
    if closure.restriction.slowdown is None:
        middle = QPointF(*(_along(pixels, np.array([0.5]))[0] if closure.ends else pixels.mean(axis=0)))
        for ink, width in (("white", 3), ("black", 1.2)):
            painter.setPen(pen(ink, width))
            for corner in (QPointF(3, 3), QPointF(3, -3)):
                painter.drawLine(middle - corner, middle + corner)
