"""Places, and their names where there is room."""

from collections.abc import Sequence
from functools import lru_cache, partial, reduce
from operator import or_

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter

from elp_desktop.look import Colours, colours
from elp_desktop.map import Layer, LegendEntry, MapView, Viewport
from elp_desktop.map.strokes import pen
from elp_desktop.map.symbols import SYMBOL_SIZE, draw_symbol, symbol_width
from elp_desktop.map.viewport import Floats
from elp_engine.scenario import Node, Scenario
from elp_engine.scenario.clock import period_text
from elp_engine.scenario.edits import ROLE_NAMES, Role, roles_of_stops

_CELL = 4
_CROWD = 400
_MOST_NAMES = 120
_MOST_TRIED = 400
_WIDEST_NAME = 170


class PlaceLayer(Layer):
    z = 50

    def __init__(self, view: MapView) -> None:
        self._view = view
        self._roles: tuple[Scenario | None, dict[str, tuple[Role, ...]]] = (None, {})

    @property
    def roles(self) -> dict[str, tuple[Role, ...]]:
        scenario = self._view.document.scenario
        if self._roles[0] is not scenario:
            self._roles = scenario, roles_of_stops(scenario)
        return self._roles[1]

    def stops_in_sight(self, viewport: Viewport) -> tuple[list[tuple[Node, float, float]], int]:
        """Each stop with its pixel, and the size of a symbol, which shrinks in a crowd."""
        shapes = self._view.shapes
        stops, _ = shapes.in_sight(viewport)
        pixels = viewport.flat_to_screen(shapes.places[stops])
        size = _symbol_size(pixels)
        return [
            (shapes.nodes[at], x, y) for at, (x, y) in zip(stops.tolist(), pixels.tolist(), strict=True)
        ], size

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        shapes, roles, period = self._view.shapes, self.roles, self._view.period
        _, junctions = shapes.in_sight(viewport)
        for x, y in viewport.flat_to_screen(shapes.places[junctions]).tolist():
            draw_symbol(painter, QPointF(x, y), ("junction",), 14)
        stops, size = self.stops_in_sight(viewport)
        painter.setPen(pen(colours().text, 2))
        for node, x, y in stops:
            draw_symbol(painter, QPointF(x, y), roles[node.id], size)
            if node.out_of_service_from and node.out_of_service_from <= (period or 1):
                painter.drawLine(
                    QPointF(x - size * 0.6, y + size * 0.6), QPointF(x + size * 0.6, y - size * 0.6)
                )

    def legend(self) -> Sequence[LegendEntry]:
        used = {role for roles in self.roles.values() for role in roles or (None,)}
        entries = [
            LegendEntry(name, partial(draw_symbol, roles=(role,), size=15))
            for role, name in ROLE_NAMES.items()
            if role in used
        ]
        return entries + [LegendEntry("Other stop", partial(draw_symbol, roles=(), size=15))] * (None in used)

    def tooltip(self, pixel: QPointF, viewport: Viewport) -> str:
        if (node := self._view.shapes.place_at(pixel, viewport)) is None:
            return ""
        lines = [
            node.label,
            ", ".join(ROLE_NAMES[role] for role in self.roles.get(node.id, ())),
            node.contact,
        ]
        if node.out_of_service_from:
            horizon = self._view.document.scenario.horizon
            lines.append(f"Out of service from {period_text(horizon, node.out_of_service_from)}")
        return "\n".join(filter(None, lines))


def _symbol_size(pixels: Floats) -> int:
    if len(pixels) > _CROWD:
        return 9
    if len(pixels) < 3:
        return SYMBOL_SIZE
    spots = pixels[:, 0] + 1j * pixels[:, 1]
    usual_gap = float(np.median(np.partition(abs(spots[:, None] - spots), 1)[:, 1]))
    return SYMBOL_SIZE if usual_gap > 34 else 15 if usual_gap > 20 else 12


class NameLayer(Layer):
    """A name goes below, above or beside its symbol, and is left out if it would cover another."""

    z = 60

    def __init__(self, places: PlaceLayer) -> None:
        self._places = places
        self.placed: list[tuple[float, float, float, float]] = []
        """The left, top, width and height of each name that was last drawn."""
        self._drawn: list[tuple[int, int, QImage]] = []
        self._drawn_for: Viewport | None = None

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        stops, size = self._places.stops_in_sight(viewport)
        roles, metrics = self._places.roles, QFontMetrics(painter.font())
        room = _Room(viewport)
        for node, x, y in stops:
            width = symbol_width(roles[node.id], size)
            room.take(x - width / 2 + 1, y - size / 2 + 1, width - 2, size - 2)
        stops.sort(key=lambda stop: ("hospital" not in roles[stop[0].id], -len(roles[stop[0].id])))
        self.placed, self._drawn, self._drawn_for = [], [], viewport
        font, theme, ratio = painter.font().toString(), colours(), painter.device().devicePixelRatioF()
        for node, x, y in stops[:_MOST_TRIED]:
            text = metrics.elidedText(
                " ".join(node.label[:200].split()), Qt.TextElideMode.ElideRight, _WIDEST_NAME
            )
            width, height = metrics.horizontalAdvance(text) + 4, metrics.ascent() + 2
            across, down = symbol_width(roles[node.id], size) / 2 + _CELL, size / 2 + _CELL
            corners = (
                (x - width / 2, y + down),
                (x + across, y - height / 2),
                (x - width / 2, y - down - height),
                (x - across - width, y - height / 2),
            )
            if corner := next((each for each in corners if room.is_free(*each, width, height)), None):
                room.take(*corner, width, height)
                self.placed.append((*corner, width, height))
                image = _lettering(text, font, theme, ratio)
                self._drawn.append((round(corner[0]), round(corner[1]) - 3, image))
                if len(self.placed) == _MOST_NAMES:
                    break
        self.paint_again(painter, viewport)

    def paint_again(self, painter: QPainter, viewport: Viewport) -> None:
        if self.visible and viewport == self._drawn_for:
            for x, y, image in self._drawn:
                painter.drawImage(x, y, image)


class _Room:
    """Which cells of the view are taken: a row of bits for each row of cells."""

    def __init__(self, viewport: Viewport) -> None:
        self._width, self._height = viewport.width, viewport.height
        self._rows = [0] * (viewport.height // _CELL + 1)

    def take(self, left: float, top: float, width: float, height: float) -> None:
        rows, bits = _cells(left, top, width, height)
        self._rows[rows] = [row | bits for row in self._rows[rows]]

    def is_free(self, left: float, top: float, width: float, height: float) -> bool:
        if not (0 <= left <= self._width - width and 0 <= top <= self._height - height):
            return False
        rows, bits = _cells(left, top, width, height)
        return not reduce(or_, self._rows[rows], 0) & bits


def _cells(left: float, top: float, width: float, height: float) -> tuple[slice, int]:
    first, last = max(int(left // _CELL), 0), max(int((left + width) // _CELL) + 1, 0)
    rows = slice(max(int(top // _CELL), 0), max(int((top + height) // _CELL) + 1, 0))
    return rows, (1 << last) - (1 << first)


@lru_cache(maxsize=1024)
def _lettering(text: str, font_name: str, theme: Colours, ratio: float) -> QImage:
    """The text within a halo of the ground's colour."""
    font = QFont()
    font.fromString(font_name)
    metrics = QFontMetrics(font)
    width, height = metrics.horizontalAdvance(text) + 5, metrics.height() + 4
    image = QImage(round(width * ratio), round(height * ratio), QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setFont(font)
        painter.setPen(QColor(theme.land))
        for dx, dy in ((-1, -1), (1, -1), (-1, 1), (1, 1), (-2, 0), (2, 0), (0, -2), (0, 2)):
            painter.drawText(2 + dx, metrics.ascent() + 2 + dy, text)
        painter.setPen(QColor(theme.text))
        painter.drawText(2, metrics.ascent() + 2, text)
    return image
