"""Hazard zones."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter, QPolygonF

from elp_desktop.look import colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Layer, LegendEntry, MapView, Viewport
from elp_desktop.map.strokes import pen, polygon
from elp_desktop.map.wording import restriction_text
from elp_engine.scenario import Zone


def zone_at(view: MapView, pixel: QPointF) -> Zone | None:
    for zone in reversed(view.document.scenario.zones):
        if polygon(view.viewport.to_screen(zone.outline)).containsPoint(pixel, Qt.FillRule.OddEvenFill):
            return zone
    return None


class ZoneLayer(Layer):
    z = 20

    def __init__(self, view: MapView) -> None:
        self._view = view

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        period = self._view.period
        for zone in self._view.document.scenario.zones:
            painter.setOpacity(1 if period is None or zone.restriction.holds_in(period) else 0.2)
            _draw_zone(painter, polygon(viewport.to_screen(zone.outline)), closes=zone.slowdown is None)

    def legend(self) -> Sequence[LegendEntry]:
        def entry(closes: bool) -> LegendEntry:
            return LegendEntry(
                "Closed zone" if closes else "Slow zone",
                lambda painter, at: _draw_zone(
                    painter, QPolygonF(QRectF(-9, -6, 18, 12).translated(at)), closes
                ),
            )

        kinds = {zone.slowdown is None for zone in self._view.document.scenario.zones}
        return [entry(closes) for closes in (True, False) if closes in kinds]

    def tooltip(self, pixel: QPointF, viewport: Viewport) -> str:
        zone = zone_at(self._view, pixel)
        horizon = self._view.document.scenario.horizon
        return f"{zone.label}\n{restriction_text(horizon, zone.restriction)}" if zone else ""


def _draw_zone(painter: QPainter, outline: QPolygonF, closes: bool) -> None:
    colour = colours().danger if closes else colours().warning
    hatch = Qt.BrushStyle.DiagCrossPattern if closes else Qt.BrushStyle.BDiagPattern
    painter.setPen(pen(colour, 1.2))
    painter.setBrush(QBrush(faded(colour, 70), hatch))
    painter.drawPolygon(outline)
