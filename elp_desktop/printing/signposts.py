"""Puts numbers and names on a small map, each where it hides no other."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from elp_desktop.map import Viewport
from elp_desktop.map.strokes import pen
from elp_desktop.map.viewport import Floats
from elp_desktop.printing.page.typesetter import Style, Typesetter
from elp_engine.records import Point

_NAME = Style(6)
_NUMBERS = Style(7, bold=True, ink="white")
_WIDEST_NAME = 90
_MOST_NAMES = 120
_SIDES = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1))


class Signpost(NamedTuple):
    point: Point
    name: str
    numbers: str = ""
    is_hospital: bool = False


class Signwriter:
    def __init__(self, painter: QPainter, setter: Typesetter, view: Viewport) -> None:
        self._painter, self._setter, self._view = painter, setter, view
        self._taken: list[QRectF] = []

    def paint_scale(self, length: float, caption: str) -> None:
        left, y = 7, self._view.height - 6
        box = self._box(caption, _NAME).translated(left, y - 10)
        self._painter.setPen(pen("black", 0.8))
        self._painter.drawLines(
            [QLineF(left, y, left + length, y), *(QLineF(x, y, x, y - 2) for x in (left, left + length))]
        )
        self._write(caption, _NAME, box)
        self._taken.append(QRectF(left, y - 2, length, 4))

    def paint_north(self, letter: str) -> None:
        box = self._box(f"↑{letter}", _NAME)
        box.moveTopRight(QPointF(self._view.width - 3, 2))
        self._write(f"↑{letter}", _NAME, box)

    def paint(self, signposts: Sequence[Signpost], route: Floats) -> None:
        """Numbers always stand, if need be at the end of a leader. A name that finds no room is left out.

        Names keep off the `route`, which is a row of pixels for each of many points on it, where they can.
        """
        spots = [QPointF(*pixel) for pixel in self._view.to_screen([post.point for post in signposts])]
        boxes = [self._mark(post, spot) for post, spot in zip(signposts, spots, strict=True)]
        for post, box in zip(signposts, boxes, strict=True):
            if post.numbers:
                self._painter.setPen(pen("white", 0.6))
                self._painter.setBrush(QColor("black"))
                self._painter.drawRoundedRect(box, 3, 3)
                self._write(post.numbers, _NUMBERS, box)
        for post, box in zip(signposts[:_MOST_NAMES], boxes, strict=False):
            size = self._box(post.name, _NAME)
            sides = sorted(_around(box, size, 0.5), key=lambda side: _covered(side, route))
            if size.width() <= _WIDEST_NAME and (room := self._free(sides)):
                self._painter.fillRect(room.adjusted(0, 1, 0, -0.5), QColor("white"))
                self._write(post.name, _NAME, room)

    def _mark(self, post: Signpost, spot: QPointF) -> QRectF:
        painter = self._painter
        painter.setPen(pen("black", 0.6))
        painter.setBrush(QColor("white"))
        if post.numbers:
            box = self._box(post.numbers, _NUMBERS).adjusted(-2, 0, 2, 0)
            box.moveCenter(spot)
            aside = (each for gap in (3, 9, 16, 24) for each in _around(QRectF(spot, spot), box, gap))
            box = self._free([box]) or self._free(aside) or box
            painter.drawLine(spot, box.center())
            painter.drawEllipse(spot, 1.3, 1.3)
        elif post.is_hospital:
            box = QRectF(spot, spot).adjusted(-4, -4, 4, 4)
            painter.drawRect(box)
            painter.setPen(pen("black", 1.4))
            for arm in (QPointF(2, 0), QPointF(0, 2)):
                painter.drawLine(spot - arm, spot + arm)
        else:
            box = QRectF(spot, spot).adjusted(-2, -2, 2, 2)
            painter.drawEllipse(box)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        self._taken.append(box)
        return box

    def _free(self, choices: Iterable[QRectF]) -> QRectF | None:
        frame = self._view.rect.adjusted(1, 1, -1, -1)
        return next(
            (c for c in choices if frame.contains(c) and not any(map(c.intersects, self._taken))), None
        )

    def _box(self, text: str, style: Style) -> QRectF:
        return QRectF(0, 0, self._setter.width(text, style) + 1, self._setter.leading(style))

    def _write(self, text: str, style: Style, box: QRectF) -> None:
        self._painter.setPen(QColor(style.ink))
        self._setter.lines(text, style, box.width(), "centre").draw(self._painter, box.topLeft())
        self._taken.append(box)


def _covered(box: QRectF, pixels: Floats) -> int:
    return int(
        (abs(pixels - (box.center().x(), box.center().y())) < (box.width() / 2, box.height() / 2))
        .all(axis=1)
        .sum()
    )


def _around(anchor: QRectF, size: QRectF, gap: float) -> Iterator[QRectF]:
    reach_x, reach_y = (anchor.width() + size.width()) / 2 + gap, (anchor.height() + size.height()) / 2 + gap
    for across, down in _SIDES:
        box = QRectF(size)
        box.moveCenter(anchor.center() + QPointF(across * reach_x, down * reach_y))
        yield box
