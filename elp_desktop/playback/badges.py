"""The badge of a vehicle: its type as a picture and a colour, and its load as a ring."""

from functools import lru_cache

import qtawesome
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter, QPixmap

from elp_desktop.look import Colours, colours
from elp_desktop.map.strokes import pen
from elp_engine.scenario import Scenario

FULL = 12
"""A ring shows the load in so many steps."""
MARGIN = 10
"""Around a badge, for its count."""

_BY_MODE = {"air": "helicopter", "water": "ferry", "rail": "train"}


def type_look(scenario: Scenario, index: int) -> tuple[str, str]:
    """The icon and the colour of one of the scenario's vehicle types."""
    kind, series = scenario.vehicle_types[index], colours().series
    people = {each.id for each in scenario.casualty_classes}
    carries_people = [item in people for item in kind.carries]
    by_load = "truck" if not any(carries_people) else "ambulance" if all(carries_people) else "van-utility"
    return _BY_MODE.get(kind.mode, by_load), series[index % len(series)]


@lru_cache(maxsize=512)
def glyph(name: str, colour: str, size: int, ratio: float) -> QPixmap:
    made: QPixmap = qtawesome.icon(f"mdi6.{name}", color=colour).pixmap(QSize(size, size), ratio)
    return made


def blank(width: float, height: float, ratio: float) -> QImage:
    image = QImage(round(width * ratio), round(height * ratio), QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(Qt.GlobalColor.transparent)
    return image


@lru_cache(maxsize=4096)
def badge(icon: str, colour: str, load: int, count: int, size: int, theme: Colours, ratio: float) -> QImage:
    """An empty vehicle is hollow and a loaded one solid. Several together show their `count`."""
    image = blank(size + 2 * MARGIN, size + 2 * MARGIN, ratio)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(MARGIN + size / 2, MARGIN + size / 2)
        radius, ring = size / 2, max(size / 10, 1.6)
        painter.setPen(pen(theme.border if load else colour, 1 if load else 1.4))
        painter.setBrush(QColor(theme.panel))
        painter.drawEllipse(QPointF(), radius - (0 if load else 1), radius - (0 if load else 1))
        if load:
            rim = radius - ring / 2
            gauge = pen(theme.text, ring)
            gauge.setCapStyle(Qt.PenCapStyle.FlatCap)
            painter.setPen(gauge)
            painter.drawArc(QRectF(-rim, -rim, 2 * rim, 2 * rim), 90 * 16, -360 * 16 * load // FULL)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour))
            painter.drawEllipse(QPointF(), radius - ring - 0.6, radius - ring - 0.6)
        inner = round(size * 0.6)
        picture = glyph(icon, theme.panel if load else colour, inner, ratio)
        painter.drawPixmap(QPointF(-inner / 2, -inner / 2), picture)
        if count > 1:
            _draw_count(painter, count, radius, theme)
    return image


def _draw_count(painter: QPainter, count: int, radius: float, theme: Colours) -> None:
    font = QFont(painter.font())
    font.setPixelSize(10 if radius > 9 else 8)
    font.setBold(True)
    painter.setFont(font)
    height = font.pixelSize() + 3
    box = QRectF(0, 0, max(painter.fontMetrics().horizontalAdvance(str(count)) + 5, height), height)
    box.moveCenter(QPointF(radius * 0.55, -radius * 0.95))
    painter.setPen(pen(theme.panel))
    painter.setBrush(QColor(theme.text))
    painter.drawRoundedRect(box, height / 2, height / 2)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(count))
