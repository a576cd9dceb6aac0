"""The symbols of places. Each role has a shape of its own, so that colour is never the only sign."""

from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QImage, QPainter, QPixmap, QPolygonF

from elp_desktop.look import Colours, colours
from elp_desktop.map.strokes import pen
from elp_engine.scenario.edits import Role

SYMBOL_SIZE = 18
_OVERLAP = 0.85


def symbol_width(roles: tuple[Role, ...], size: float) -> float:
    return size * (1 + _OVERLAP * max(len(roles) - 1, 0))


def draw_symbol(painter: QPainter, pixel: QPointF, roles: tuple[Role, ...], size: int = SYMBOL_SIZE) -> None:
    """The roles' shapes side by side, or a plain dot for a stop that has none."""
    image = _sprite(roles, size, colours(), painter.device().devicePixelRatioF())
    half = image.deviceIndependentSize() / 2
    painter.drawImage(QPointF(pixel.x() - half.width(), pixel.y() - half.height()), image)


def role_icon(role: Role) -> QIcon:
    return QIcon(QPixmap.fromImage(_sprite((role,), SYMBOL_SIZE, colours(), 3)))


@lru_cache(maxsize=256)
def _sprite(roles: tuple[Role, ...], size: int, theme: Colours, ratio: float) -> QImage:
    width, height = round((symbol_width(roles, size) + 4) * ratio), round((size + 4) * ratio)
    image = QImage(width, height, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(2 + size / 2, 2 + size / 2)
        painter.scale(size / 20, size / 20)
        for role in roles or (None,):
            _draw_shape(painter, role, theme)
            painter.translate(20 * _OVERLAP, 0)
    return image


def _draw_shape(painter: QPainter, role: Role | None, theme: Colours) -> None:
    """Within a square of 20 around the origin."""
    white = "#ffffff"
    painter.setPen(pen(theme.land, 1.5))
    if role == "depot":
        painter.setBrush(QColor(theme.depot))
        painter.drawRoundedRect(QRectF(-9, -9, 18, 18), 3, 3)
        for x, y in ((-5, 0.5), (0.5, 0.5), (-2.25, -5)):
            painter.fillRect(QRectF(x, y, 4.5, 4.5), QColor(white))
    elif role == "affected":
        painter.setBrush(QColor(theme.affected))
        painter.drawPolygon(QPolygonF([QPointF(0, -10.5), QPointF(11, 9), QPointF(-11, 9)]))
        painter.setPen(pen(white, 2.2))
        painter.drawLine(QPointF(0, -3), QPointF(0, 2))
        painter.drawPoint(QPointF(0, 5.6))
    elif role == "hospital":
        painter.setBrush(QColor(theme.hospital))
        painter.drawEllipse(QPointF(), 10, 10)
        _draw_h(painter, white, 3.4, 4.6)
    elif role == "site":
        painter.setBrush(QColor(theme.panel))
        painter.setPen(pen(theme.site, 2))
        painter.drawPolygon(QPolygonF([QPointF(0, -10), QPointF(10, 0), QPointF(0, 10), QPointF(-10, 0)]))
        _draw_h(painter, theme.site, 2.3, 3)
    elif role == "junction":
        painter.setBrush(QColor(theme.panel))
        painter.setPen(pen(theme.road, 2))
        painter.drawEllipse(QPointF(), 4, 4)
    else:
        painter.setBrush(QColor(theme.muted))
        painter.drawEllipse(QPointF(), 6.5, 6.5)


def _draw_h(painter: QPainter, colour: str, half_width: float, half_height: float) -> None:
    painter.setPen(pen(colour, half_height / 2))
    for x in (-half_width, half_width):
        painter.drawLine(QPointF(x, -half_height), QPointF(x, half_height))
    painter.drawLine(QPointF(-half_width, 0), QPointF(half_width, 0))
