"""What a click or a drop lands on."""

import numpy as np
import shapely
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from elp_desktop.look import colours
from elp_desktop.map import MapView, Viewport
from elp_desktop.map.layers.zones import zone_at
from elp_desktop.map.shapes import ARC_REACH
from elp_desktop.map.strokes import pen
from elp_desktop.map.viewport import flatten, unflatten
from elp_engine.scenario.edits import Parts, Spot

_DECIMALS = {"plane": 4, "lonlat": 6}


def ground_at(view: MapView, pixel: QPointF) -> Spot:
    """The point under a pixel, without digits that no hand could have meant."""
    x, y = view.viewport.point_at(pixel)
    decimals = _DECIMALS[view.viewport.coordinates]
    return Spot((round(x, decimals), round(y, decimals)))


def spot_at(view: MapView, pixel: QPointF, moving: str | None = None) -> Spot:
    """Snaps to a place or else to an arc, other than the `moving` place and its own arcs."""
    shapes, viewport = view.shapes, view.viewport
    if node := shapes.place_at(pixel, viewport, but=moving):
        return Spot(node.point, place=node.id)
    if hit := shapes.arc_at(pixel, viewport, but=shapes.arcs_of(frozenset([moving])) if moving else None):
        return (None if moving else _crossing(view, pixel, hit[0])) or Spot(hit[1], arc=hit[0])
    return ground_at(view, pixel)


def _crossing(view: MapView, pixel: QPointF, arc: int) -> Spot | None:
    """Where another arc of the same mode crosses this one, if that is within reach."""
    shapes, viewport = view.shapes, view.viewport
    other = shapes.arc_at(pixel, viewport, but=np.array([arc]))
    if other is None or shapes.arcs[other[0]].mode != shapes.arcs[arc].mode:
        return None
    one, two = (shapely.LineString(flatten(viewport.coordinates, shapes.line(at))) for at in (arc, other[0]))
    if not one.crosses(two):
        return None
    for x, y in unflatten(viewport.coordinates, shapely.get_coordinates(one & two)).tolist():
        if (viewport.pixel_of((x, y)) - pixel).manhattanLength() <= 2 * ARC_REACH:
            return Spot((x, y), arc=arc, crossed=(other[0],))
    return None


def parts_at(view: MapView, pixel: QPointF) -> Parts:
    """The one thing that a click here selects, or nothing."""
    spot = spot_at(view, pixel)
    if spot.place is not None:
        return Parts(places=frozenset([spot.place]))
    if spot.arc is not None:
        return Parts(arcs=frozenset([spot.arc]))
    zone = zone_at(view, pixel)
    return Parts(zones=frozenset([zone.id])) if zone else Parts()


def draw_snap(painter: QPainter, viewport: Viewport, spot: Spot | None) -> None:
    """Ring the place or the point of an arc that a click would take."""
    if spot is not None and (spot.place is not None or spot.arc is not None):
        radius = 6 if spot.place is None else 15
        painter.setPen(pen(colours().good, 2.5))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(viewport.pixel_of(spot.point), radius, radius)
