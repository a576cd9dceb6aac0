"""A place's card: what it says, how it is drawn, and where there is room for it."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter

from elp_desktop.look import Colours, colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Viewport
from elp_desktop.map.strokes import pen
from elp_desktop.playback.badges import blank, glyph
from elp_desktop.playback.figures import LOADED, UNLOADED, Kind
from elp_engine.arrays import Floats
from elp_engine.scenario import Scenario

Box = Sequence[float]
"""Left, top, width and height."""
Amounts = dict[Kind, list[int]]
"""By item, the goods before the casualty classes."""

_PEOPLE_ICONS = {UNLOADED: "account-arrow-down", LOADED: "account-arrow-up"}
_ROW, _ICON, _CLEARANCE = 14, 12, 12
# Where a card may go, the best first: a direction from its place, and how far.
_DIRECTIONS = ((1, 0), (-1, 0), (0, 1), (1, 1), (-1, 1), (1, -1), (-1, -1), (0, -1))
_SPOTS = np.array([(*way, reach) for reach in (13, 19, 30, 44) for way in _DIRECTIONS], dtype=float)


class _Entry(NamedTuple):
    kind: Kind
    text: str


_Card = tuple[tuple[_Entry, ...], ...]


def in_brief(scenario: Scenario, amounts: Amounts) -> _Card:
    """People are added up. Goods differ in unit, so it names the one that counts most: `40 Water +2`."""
    people, rows = [], []
    for kind, column in amounts.items():
        if count := sum(column[len(scenario.commodities) :]):
            people.append(_Entry(kind._replace(icon=_PEOPLE_ICONS.get(kind, kind.icon)), _short(count)))
        if goods := [pair for pair in zip(scenario.commodities, column, strict=False) if pair[1] > 0]:
            item, amount = max(goods, key=lambda pair: pair[0].priority * pair[1])
            others = f" +{len(goods) - 1}" if len(goods) > 1 else ""
            rows.append((_Entry(kind, f"{_short(amount)} {_name(item.label, 12)}{others}"),))
    return (tuple(people), *rows) if people else tuple(rows)


def in_full(scenario: Scenario, amounts: Amounts) -> _Card:
    rows = [
        (_Entry(kind, f"{amount:,} {_name(item.label, 22)}"),)
        for kind, column in amounts.items()
        for item, amount in zip(scenario.items, column, strict=True)
        if amount > 0
    ]
    return tuple(rows[:12])


class Room:
    """A card keeps off what is `taken`, and nearer to its own place than to any other, which would be
    taken for its owner. Of such spots it gets the one that the least `traffic` passes."""

    def __init__(self, viewport: Viewport, places: Floats, taken: Sequence[Box], traffic: Floats) -> None:
        self._size = np.array([viewport.width, viewport.height])
        self._places, self._traffic = places, traffic
        self._taken = np.array(taken, dtype=float).reshape(-1, 4)

    def claim(self, pixel: Floats, image: QImage, *, insist: bool) -> QRectF | None:
        size = np.array(image.deviceIndependentSize().toTuple())
        corners = np.rint(pixel + _SPOTS[:, :2] * (_SPOTS[:, 2:] + size / 2) - size / 2)

        def distances(points: Floats) -> Floats:
            nearest = np.clip(points, corners[:, None], corners[:, None] + size)
            return np.asarray(np.linalg.norm(points - nearest, axis=2))

        low, high = self._taken[:, :2], self._taken[:, :2] + self._taken[:, 2:]
        clashes = ((corners[:, None] < high) & (corners[:, None] + size > low)).all(axis=2).sum(axis=1)
        clashes += (distances(self._places) < distances(pixel[None])).any(axis=1)
        clashes += 100 * ((corners < 0) | (corners + size > self._size)).any(axis=1)
        if clashes.min() and not insist:
            return None
        best = np.lexsort(((distances(self._traffic) < _CLEARANCE).sum(axis=1), clashes))[0]
        box = (*corners[best].tolist(), *size.tolist())
        self._taken = np.vstack([self._taken, box])
        return QRectF(*box)


def draw_card(painter: QPainter, cards: Sequence[_Card], pixel: Floats, room: Room, *, insist: bool) -> bool:
    """Draw the first of the cards that fits, and return whether any did."""
    for card in filter(None, cards):
        image = _card_image(card, colours(), painter.device().devicePixelRatioF())
        if box := room.claim(pixel, image, insist=insist):
            _draw_leader(painter, QPointF(*pixel), box)
            painter.drawImage(box.topLeft(), image)
            return True
    return False


def _name(text: str, most: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else f"{text[: most - 1]}…"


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
                draw_glyph(painter, entry.kind, QPointF(left, top))
                painter.setPen(QColor(theme.text))
                painter.drawText(left + _ICON + 1, top + 10, entry.text)
                left += _ICON + 5 + advance(entry.text)
    return image


def draw_glyph(painter: QPainter, kind: Kind, corner: QPointF) -> None:
    colour = getattr(colours(), kind.colour)
    painter.drawPixmap(corner, glyph(kind.icon, colour, _ICON, painter.device().devicePixelRatioF()))


def _draw_leader(painter: QPainter, place: QPointF, box: QRectF) -> None:
    end = QPointF(min(max(place.x(), box.left()), box.right()), min(max(place.y(), box.top()), box.bottom()))
    length = max(np.hypot(end.x() - place.x(), end.y() - place.y()), 9)
    painter.setPen(pen(colours().text, 1, (1.5, 2)))
    painter.drawLine(place + (end - place) * (9 / length), end)
