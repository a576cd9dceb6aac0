"""What has been laid out, and how it is painted.

Blocks hold no Qt object, so one thread may lay them out and another paint them. They are measured from
the side where reading starts, and are mirrored only as they are painted.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from elp_desktop.printing.page.typesetter import Align, Style, Typesetter

MARGIN = 34


class Lines(NamedTuple):
    text: str
    style: Style
    align: Align


class Panel(NamedTuple):
    """A rectangle the size of its block. A rule is a thin one that is filled."""

    fill: str = ""
    border: float = 0
    radius: float = 0


Drawing = Callable[[QPainter, Typesetter, QRectF], None]


class Block(NamedTuple):
    width: float
    height: float
    mark: Lines | Panel | Drawing | None = None
    children: tuple[tuple[float, float, "Block"], ...] = ()
    """Each with its offset. They are painted over the mark."""


@dataclass(frozen=True, slots=True)
class Slice:
    """A block so far down a page. Of one that is taller than a page, the part from `top` to `bottom`."""

    block: Block
    y: float
    top: float = -inf
    bottom: float = inf


@dataclass(frozen=True, slots=True)
class Page:
    width: float
    height: float
    scale: float
    """Of what stands within the margins."""
    slices: tuple[Slice, ...]

    def paint(self, painter: QPainter, setter: Typesetter) -> None:
        painter.save()
        painter.translate(self.width - MARGIN if setter.right_to_left else MARGIN, MARGIN)
        painter.scale(self.scale, self.scale)
        for part in self.slices:
            _paint(painter, setter, part.block, 0, part.y, (part.y + part.top, part.y + part.bottom))
        painter.restore()


def _paint(
    painter: QPainter, setter: Typesetter, block: Block, x: float, y: float, span: tuple[float, float]
) -> None:
    if (mark := block.mark) is not None:
        left = -x - block.width if setter.right_to_left else x
        if isinstance(mark, Lines):
            _paint_lines(painter, setter, mark, QRectF(left, y, block.width, block.height), span)
        elif isinstance(mark, Panel):
            top, bottom = max(y, span[0]), min(y + block.height, span[1])
            if top < bottom:
                _paint_panel(painter, mark, QRectF(left, top, block.width, bottom - top))
        elif span[0] <= y < span[1]:
            painter.save()
            mark(painter, setter, QRectF(left, y, block.width, block.height))
            painter.restore()
    for dx, dy, child in block.children:
        _paint(painter, setter, child, x + dx, y + dy, span)


def _paint_lines(
    painter: QPainter, setter: Typesetter, mark: Lines, box: QRectF, span: tuple[float, float]
) -> None:
    layout, leading = setter.lines(mark.text, mark.style, box.width(), mark.align), setter.leading(mark.style)
    painter.setPen(QColor(mark.style.ink))
    corner = box.topLeft()
    for number in range(layout.lineCount()):
        if span[0] <= corner.y() + number * leading < span[1]:
            layout.lineAt(number).draw(painter, corner)


def _paint_panel(painter: QPainter, mark: Panel, box: QRectF) -> None:
    if not mark.border and not mark.radius:
        painter.fillRect(box, QColor(mark.fill))
        return
    painter.setPen(QPen(QColor("black"), mark.border) if mark.border else QPen(Qt.PenStyle.NoPen))
    painter.setBrush(QColor(mark.fill) if mark.fill else Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(box, mark.radius, mark.radius)
    painter.setBrush(Qt.BrushStyle.NoBrush)
