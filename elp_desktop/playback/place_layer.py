"""Beside each place: its stock, need, casualties and queue, and what is loaded and unloaded there."""

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter

from elp_desktop.look import Colours, colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Layer, LegendEntry, Viewport
from elp_desktop.map.layers.places import NameLayer
from elp_desktop.map.strokes import pen
from elp_desktop.map.symbols import draw_symbol
from elp_desktop.playback.badges import blank, glyph
from elp_desktop.playback.current import Showing
from elp_desktop.playback.figures import LOADED, QUEUE, STOCK, UNLOADED, UNMET, WAITING, Kind
from elp_desktop.playback.stage import Stage
from elp_desktop.playback.vehicle_layer import LIFT, badge_size
from elp_engine.arrays import Floats

_MOST_CARDS = 24
_FEW_PLACES = 8
_ROW, _ICON = 14, 12
# Where a card may go, the best first: a direction from its place, and how far.
_DIRECTIONS = ((1, 0), (-1, 0), (0, 1), (1, 1), (-1, 1), (1, -1), (-1, -1), (0, -1))
_SPOTS = np.array([(*way, reach) for reach in (13, 19, 30, 44) for way in _DIRECTIONS], dtype=float)


class _Entry(NamedTuple):
    kind: Kind
    text: str


_Card = tuple[tuple[_Entry, ...], ...]


class PlaceStateLayer(Layer):
    """A halo grows with a place's need. Cards go where there is room, the neediest places' first."""

    z = 70
    live = True

    def __init__(self, stage: Stage) -> None:
        self._stage = stage
        self._kept: tuple[object, QImage] = None, QImage()
        stage.changed.connect(self._forget)
        stage.selection.changed.connect(self._forget)

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        if not (showing := self._stage.on_map("places") or self._stage.on_map("loads")):
            return
        ratio = painter.device().devicePixelRatioF()
        layers = self._stage.map.layers
        names = [
            box for each in layers if isinstance(each, NameLayer) and each.visible for box in each.placed
        ]
        key = viewport, self._stage.clock.period, colours(), ratio, names
        if self._kept[0] != key:
            self._kept = key, blank(viewport.width, viewport.height, ratio)
            with QPainter(self._kept[1]) as own:
                own.setRenderHint(QPainter.RenderHint.Antialiasing)
                self._draw(own, showing, viewport, names)
        painter.setOpacity(self._stage.opacity * (0.45 if self._stage.selection.vehicle else 1))
        painter.drawImage(0, 0, self._kept[1])

    def legend(self) -> Sequence[LegendEntry]:
        """The timeline holds the key to the cards, since the map has no room for it."""
        showing = self._stage.on_map("places")
        if showing and any(order.is_new for order in showing.outcome.site_orders):
            return [LegendEntry("Field hospital, open", partial(_draw_field_hospital, size=11))]
        return ()

    def tooltip(self, pixel: QPointF, viewport: Viewport) -> str:
        showing, place = self._stage.on_map("places"), self._stage.map.shapes.place_at(pixel, viewport)
        if not showing or not place or (stop := showing.replay.ledgers.stop_index.get(place.id)) is None:
            return ""
        lines = showing.figures.lines(stop, self._stage.clock.period)
        return "\n".join([place.label, *lines]) if lines else ""

    def _forget(self) -> None:
        self._kept = None, QImage()

    def _draw(
        self, painter: QPainter, showing: Showing, viewport: Viewport, names: Sequence[Sequence[float]]
    ) -> None:
        replay, period = showing.replay, self._stage.clock.period
        pixels = viewport.flat_to_screen(showing.tracks.places)
        seen = np.flatnonzero(((pixels > 0) & (pixels < (viewport.width, viewport.height))).all(axis=1))
        picked = np.array([self._stage.item in (None, item.id) for item in replay.scenario.items], dtype=bool)
        weights, levels = replay.ledgers.weights, showing.figures.levels(period)
        need = (weights.priority * picked) @ np.maximum(levels[WAITING] + levels[UNMET], 0) * weights.urgency
        transfers = showing.figures.transfers(period) if self._stage.wanted["loads"] else {}
        if self._stage.wanted["places"]:
            self._draw_marks(painter, showing, pixels, seen.tolist(), need)
        else:
            levels = {}
        tables = {kind: table * picked[:, None] for kind, table in (levels | transfers).items()}
        busy = np.stack(list(tables.values())).max(axis=(0, 1), initial=0) > 0
        chosen = [replay.ledgers.stop_index.get(name) for name in self._stage.selection.places]
        order = sorted(seen[busy[seen]].tolist(), key=lambda stop: (stop not in chosen, -need[stop]))

        taken: list[Sequence[float]] = [(x - 11, y - 11, 22, 22) for x, y in pixels[seen].tolist()]
        if len(seen) <= 3 * _MOST_CARDS:  # there is room to keep clear of wide symbols and parked vehicles
            taken = [(x - 18, y - 11, 36, 22) for x, y in pixels[seen].tolist()]
            size = badge_size(showing, viewport)
            taken += [
                (x - 1.4 * size, y - (LIFT + 0.7) * size, 2.8 * size, size) for x, y in pixels[seen].tolist()
            ]
        room = _Room(viewport, [*taken, *names])
        for stop in order[:_MOST_CARDS]:
            amounts = {kind: table[:, stop].tolist() for kind, table in tables.items()}
            in_full = len(seen) <= _FEW_PLACES or (stop in chosen and len(chosen) == 1)
            card = _itemised(showing, amounts) if in_full else _summed(showing, amounts)
            image = _card_image(card, colours(), painter.device().devicePixelRatioF())
            if box := room.claim(pixels[stop], image, insist=stop in chosen):
                _draw_leader(painter, QPointF(*pixels[stop]), box)
                painter.drawImage(box.topLeft(), image)
                order[order.index(stop)] = -1
        for stop in (stop for stop in order if stop >= 0):
            for side, kind in ((-13, UNLOADED), (1, LOADED)):
                if kind in tables and tables[kind][:, stop].any():
                    _draw_glyph(painter, kind, QPointF(pixels[stop, 0] + side, pixels[stop, 1] + 2))

    def _draw_marks(
        self, painter: QPainter, showing: Showing, pixels: Floats, seen: list[int], need: Floats
    ) -> None:
        most = badge_size(showing, self._stage.map.viewport) * 1.1
        least = most / 3
        radii = least + (most - least) * np.sqrt(need / max(showing.figures.greatest_need, 1e-9))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(faded(colours().danger, 38))
        for stop in seen:
            if need[stop] > 0:
                painter.drawEllipse(QPointF(*pixels[stop]), radii[stop], radii[stop])
        for stop in showing.figures.field_hospitals(self._stage.clock.period):
            _draw_field_hospital(painter, QPointF(*pixels[stop]), 18)


class _Room:
    def __init__(self, viewport: Viewport, taken: Sequence[Sequence[float]]) -> None:
        self._size = np.array([viewport.width, viewport.height])
        self._taken = np.array(taken, dtype=float).reshape(-1, 4)

    def claim(self, pixel: Floats, image: QImage, *, insist: bool) -> QRectF | None:
        size = np.array(image.deviceIndependentSize().toTuple())
        corners = np.rint(pixel + _SPOTS[:, :2] * (_SPOTS[:, 2:] + size / 2) - size / 2)
        low, high = self._taken[:, :2], self._taken[:, :2] + self._taken[:, 2:]
        clashes = ((corners[:, None] < high) & (corners[:, None] + size > low)).all(axis=2).sum(axis=1)
        clashes += 100 * ((corners < 0) | (corners + size > self._size)).any(axis=1)
        if clashes.min() and not insist:
            return None
        box = (*corners[clashes.argmin()].tolist(), *size.tolist())
        self._taken = np.vstack([self._taken, box])
        return QRectF(*box)


def _summed(showing: Showing, amounts: dict[Kind, list[int]]) -> _Card:
    """Goods and people are never added together."""
    goods = showing.replay.ledgers.weights.goods
    rows = []
    for kinds in ((WAITING, QUEUE, UNMET, STOCK), (UNLOADED, LOADED)):
        row = []
        for kind in filter(amounts.__contains__, kinds):
            units, people = sum(amounts[kind][:goods]), sum(amounts[kind][goods:])
            if units > 0:
                row.append(_Entry(kind, _short(units)))
            if people > 0:
                shown = kind._replace(icon=f"account-arrow-{'down' if kind is UNLOADED else 'up'}")
                row.append(_Entry(shown if kind in (UNLOADED, LOADED) else kind, _short(people)))
        rows += [tuple(row[start : start + 2]) for start in range(0, len(row), 2)]
    return tuple(rows)


def _itemised(showing: Showing, amounts: dict[Kind, list[int]]) -> _Card:
    items = showing.replay.scenario.items
    rows = [
        (_Entry(kind, f"{amount:,} {' '.join(item.label[:22].split())}"),)
        for kind, column in amounts.items()
        for item, amount in zip(items, column, strict=True)
        if amount > 0
    ]
    return tuple(rows[:12])


def _short(amount: int) -> str:
    for size, suffix in ((1e9, "bn"), (1e6, "M"), (1e3, "k")):
        if amount >= size:
            return f"{amount / size:.{int(amount < 10 * size)}f}{suffix}"
    return str(amount)


@lru_cache(maxsize=256)
def _card_image(card: _Card, theme: Colours, ratio: float) -> QImage:
    font = QFont()
    font.setPixelSize(11)
    advance = QFontMetrics(font).horizontalAdvance
    width = max((sum(_ICON + 5 + advance(entry.text) for entry in row) for row in card), default=0) + 4
    image = blank(width + 1, _ROW * len(card) + 4, ratio)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(font)
        painter.setPen(pen(theme.border))
        painter.setBrush(faded(theme.panel, 238))
        painter.drawRoundedRect(QRectF(0.5, 0.5, width, _ROW * len(card) + 3), 4, 4)
        for number, row in enumerate(card):
            left, top = 4, 3 + number * _ROW
            for entry in row:
                _draw_glyph(painter, entry.kind, QPointF(left, top))
                painter.setPen(QColor(theme.text))
                painter.drawText(left + _ICON + 1, top + 10, entry.text)
                left += _ICON + 5 + advance(entry.text)
    return image


def _draw_glyph(painter: QPainter, kind: Kind, corner: QPointF) -> None:
    colour = getattr(colours(), kind.colour)
    painter.drawPixmap(corner, glyph(kind.icon, colour, _ICON, painter.device().devicePixelRatioF()))


def _draw_leader(painter: QPainter, place: QPointF, box: QRectF) -> None:
    end = QPointF(min(max(place.x(), box.left()), box.right()), min(max(place.y(), box.top()), box.bottom()))
    length = max(np.hypot(end.x() - place.x(), end.y() - place.y()), 9)
    painter.setPen(pen(colours().text, 1, (1.5, 2)))
    painter.drawLine(place + (end - place) * (9 / length), end)


def _draw_field_hospital(painter: QPainter, pixel: QPointF, size: int) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colours().site))
    painter.drawEllipse(pixel, size * 0.72, size * 0.72)
    draw_symbol(painter, pixel, ("hospital",), size)
