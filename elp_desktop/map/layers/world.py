"""The ground: the bundled coastlines and borders, or for a blank sheet a grid of kilometres."""

from functools import cache
from math import ceil, floor, log10

import numpy as np
import shapely
from PySide6.QtCore import QLineF
from PySide6.QtGui import QBrush, QColor, QPainter

from elp_desktop.look import colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Layer, Viewport
from elp_desktop.map.layers.outlines import Outlines
from elp_desktop.map.strokes import pen
from elp_desktop.map.viewport import flatten
from elp_engine.resources import RESOURCES

# The coastline is true to a kilometre or so. Closer than this it would put streets in the sea.
_LEAST_KM_PER_PIXEL = 0.012


class WorldLayer(Layer):
    z = 0

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        if viewport.coordinates == "plane":
            _paint_grid(painter, viewport)
            return
        if (outlines := outlines_for(viewport)) is None:
            return
        theme = colours()
        land, borders = outlines
        painter.fillRect(viewport.rect, QColor(theme.sea))
        land.paint(painter, viewport, pen(faded(theme.water, 90), 0), QBrush(QColor(theme.land)))
        borders.paint(painter, viewport, pen(theme.frontier, 0))


def outlines_for(viewport: Viewport) -> tuple[Outlines, Outlines] | None:
    """The land and the borders in fitting detail, or None on a plane and from too close."""
    if viewport.coordinates == "plane" or viewport.km_per_pixel < _LEAST_KM_PER_PIXEL:
        return None
    return _load("110m" if viewport.scale < 10 else "50m" if viewport.scale < 50 else "10m")


def round_length(most: float) -> float:
    """The largest of 1, 2, 5, 10, 20 and so on, or of their tenths, that is within `most`."""
    power = 10.0 ** floor(log10(most))
    return next((step * power for step in (5, 2) if step * power <= most), power)


def _paint_grid(painter: QPainter, viewport: Viewport) -> None:
    step = round_length(120 * viewport.km_per_pixel)
    west, south, east, north = viewport.bounds
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(pen(faded(colours().frontier, 55), 0))
    for line in range(ceil(west / step), floor(east / step) + 1):
        x = viewport.pixel_of((line * step, 0)).x()
        painter.drawLine(QLineF(x, 0, x, viewport.height))
    for line in range(ceil(south / step), floor(north / step) + 1):
        y = viewport.pixel_of((0, line * step)).y()
        painter.drawLine(QLineF(0, y, viewport.width, y))


@cache
def _load(detail: str) -> tuple[Outlines, Outlines]:
    with np.load(RESOURCES / "maps" / f"world-{detail}.npz") as file:
        land, borders = (
            flatten("lonlat", np.cumsum(file[f"{name}_steps"], axis=1).T / 1000).copy(order="C")
            for name in ("land", "borders")
        )
        kinds = shapely.GeometryType
        return (
            Outlines(shapely.from_ragged_array(kinds.POLYGON, land, (file["land_0"], file["land_1"]))),
            Outlines(shapely.from_ragged_array(kinds.LINESTRING, borders, (file["borders_0"],))),
        )
