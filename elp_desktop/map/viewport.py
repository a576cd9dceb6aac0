"""Which part of the world is in sight, and where a point of it falls on the screen."""

from dataclasses import dataclass, replace
from math import cos, radians

import numpy as np
from numpy.typing import ArrayLike, NDArray
from PySide6.QtCore import QPointF, QRectF

from elp_engine.records import Point
from elp_engine.scenario.geometry import EARTH_RADIUS_KM
from elp_engine.scenario.model import Coordinates

Floats = NDArray[np.float64]

_KM_PER_DEGREE = radians(EARTH_RADIUS_KM)
_LAST_LATITUDE = 89.0
# The least and the most pixels to a unit of the flat map.
_SCALES: dict[Coordinates, tuple[float, float]] = {"plane": (1e-7, 2e4), "lonlat": (1.5, 2e6)}
_MARGIN = 76  # pixels for the legend, and for the vehicles that stand above a place
_LEAST_SPAN: dict[Coordinates, float] = {"plane": 0.5, "lonlat": 0.005}


def flatten(coordinates: Coordinates, points: ArrayLike) -> Floats:
    """Points as rows on the flat map: the plane itself, or Web Mercator in degrees of longitude."""
    flat = np.array(points, dtype=float).reshape(-1, 2)
    if coordinates == "lonlat":
        latitudes = np.radians(np.clip(flat[:, 1], -_LAST_LATITUDE, _LAST_LATITUDE))
        flat[:, 1] = np.degrees(np.arcsinh(np.tan(latitudes)))
    return flat


def unflatten(coordinates: Coordinates, flat: ArrayLike) -> Floats:
    """The reverse of `flatten`. What lies beyond the edge of the world comes to its edge."""
    points = np.array(flat, dtype=float).reshape(-1, 2)
    if coordinates == "plane":
        np.clip(points, -1e9, 1e9, out=points)
        return points
    points[:, 0] = np.clip(points[:, 0], -180, 180)
    points[:, 1] = np.degrees(np.arctan(np.sinh(np.radians(np.clip(points[:, 1], -360, 360)))))
    return points


def shifted(coordinates: Coordinates, step: ArrayLike, point: Point) -> Point:
    """The point, moved by a step on the flat map."""
    x, y = unflatten(coordinates, flatten(coordinates, point) + np.asarray(step))[0].tolist()
    return round(x, 6), round(y, 6)


@dataclass(frozen=True, slots=True)
class Viewport:
    """`centre` is on the flat map, and `scale` is in pixels to one of its units."""

    coordinates: Coordinates
    width: int
    height: int
    centre: Point = (0, 0)
    scale: float = 15

    @property
    def rect(self) -> QRectF:
        return QRectF(0, 0, self.width, self.height)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """The west, south, east and north edges, in the scenario's coordinates."""
        return *self.point_at(QPointF(0, self.height)), *self.point_at(QPointF(self.width, 0))

    @property
    def km_per_pixel(self) -> float:
        """At the centre."""
        if self.coordinates == "plane":
            return 1 / self.scale
        return _KM_PER_DEGREE * cos(radians(self.point_at(self.rect.center())[1])) / self.scale

    def to_screen(self, points: ArrayLike) -> Floats:
        """Many points of the scenario, as rows of pixels."""
        return self.flat_to_screen(flatten(self.coordinates, points))

    def flat_to_screen(self, flat: Floats) -> Floats:
        pixels = np.empty_like(flat)
        pixels[..., 0] = (flat[..., 0] - self.centre[0]) * self.scale + self.width / 2
        pixels[..., 1] = (self.centre[1] - flat[..., 1]) * self.scale + self.height / 2
        return pixels

    def pixel_of(self, point: Point) -> QPointF:
        return QPointF(*self.to_screen(point)[0])

    def flat_at(self, pixel: QPointF) -> Point:
        return (
            self.centre[0] + (pixel.x() - self.width / 2) / self.scale,
            self.centre[1] - (pixel.y() - self.height / 2) / self.scale,
        )

    def point_at(self, pixel: QPointF) -> Point:
        """The point of the scenario under a pixel."""
        x, y = unflatten(self.coordinates, self.flat_at(pixel))[0]
        return float(x), float(y)

    def panned(self, pixels: QPointF) -> "Viewport":
        x, y = self.flat_at(self.rect.center() - pixels)
        edge = 180 if self.coordinates == "lonlat" else 1e9
        return replace(self, centre=(min(max(x, -edge), edge), min(max(y, -edge), edge)))

    def zoomed(self, factor: float, about: QPointF) -> "Viewport":
        """Closer by `factor`, with the pixel `about` staying where it is."""
        least, most = _SCALES[self.coordinates]
        scale = min(max(self.scale * factor, least), most)
        return replace(self, centre=self.flat_at(about), scale=scale).panned(about - self.rect.center())

    def fitted(self, points: ArrayLike, margin: float = _MARGIN) -> "Viewport":
        """Showing all the points. For a single spot the scale stays as it is."""
        flat = flatten(self.coordinates, points)
        low, high = flat.min(axis=0), flat.max(axis=0)
        centred = replace(self, centre=(float(low[0] + high[0]) / 2, float(low[1] + high[1]) / 2))
        if (low == high).all():
            return centred
        room = np.maximum((self.width - 2 * margin, self.height - 2 * margin), 50)
        scale = float((room / np.maximum(high - low, _LEAST_SPAN[self.coordinates])).min())
        return centred.zoomed(scale / self.scale, self.rect.center())
