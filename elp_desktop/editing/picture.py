"""Reads a scanned map or a photo, and works out where it lies from two of its points."""

import cmath
from collections.abc import Sequence
from dataclasses import replace
from math import degrees
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QBuffer, QSize, Qt
from PySide6.QtGui import QImage, QImageReader, QPainter, QTransform

from elp_desktop.map.layers.backdrops import decoded
from elp_desktop.map.viewport import Viewport, flatten, unflatten
from elp_engine import limits
from elp_engine.errors import InputError
from elp_engine.records import Point
from elp_engine.scenario import Backdrop
from elp_engine.scenario.model import Coordinates

_JPEG_QUALITY = 88
_LEAST_TURN_DEGREES = 0.3
_LONGEST_TURNED_SIDE = 7_200  # each turn adds white corners, and Qt decodes no picture of over 256 MB


def read_picture(path: Path, viewport: Viewport) -> Backdrop:
    """The picture, laid over the middle of the view for the time being."""
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)  # a phone saves a photo sideways, with a note to turn it
    size, most = reader.size(), QSize(limits.PICTURE_SIDE, limits.PICTURE_SIDE)
    if max(size.width(), size.height()) > limits.PICTURE_SIDE:
        reader.setScaledSize(size.scaled(most, Qt.AspectRatioMode.KeepAspectRatio))
    image = reader.read()
    if image.isNull():
        raise InputError(f"is not a picture that can be read, or is too large: {reader.errorString()}", path)
    fit = 0.45 * min(viewport.width / image.width(), viewport.height / image.height()) / viewport.scale
    half = np.array([image.width(), image.height()]) * fit
    bounds = _bounds(unflatten(viewport.coordinates, np.add(viewport.centre, [-half, half])))
    return Backdrop(kind="image", name=path.name, image=_encoded(image), bounds=bounds)


class Fit(NamedTuple):
    """A move, a scaling and a turn of the flat map, whose points are taken as complex numbers."""

    coordinates: Coordinates
    origin: complex
    destination: complex
    factor: complex

    def moved(self, point: Point) -> Point:
        flat = self.destination + (complex(*flatten(self.coordinates, point)[0]) - self.origin) * self.factor
        x, y = unflatten(self.coordinates, (flat.real, flat.imag))[0].tolist()
        return round(x, 6), round(y, 6)


def fit_between(coordinates: Coordinates, marks: Sequence[Point], truths: Sequence[Point]) -> Fit:
    """What brings the two marked points to the true ones."""
    mark, other_mark, truth, other_truth = (
        complex(*each) for each in flatten(coordinates, [*marks, *truths])
    )
    if truth == other_truth or mark == other_mark:
        raise InputError("The two points have to be different places.")
    factor = (other_truth - truth) / (other_mark - mark)
    upright = abs(degrees(cmath.phase(factor))) < _LEAST_TURN_DEGREES
    return Fit(coordinates, mark, truth, abs(factor) if upright else factor)


def place_picture(picture: Backdrop, fit: Fit) -> Backdrop:
    assert picture.bounds is not None
    west, south, east, north = picture.bounds
    if turn := degrees(cmath.phase(fit.factor)):
        turned = decoded(picture).convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
        transform = QTransform().rotate(-turn)
        size = transform.mapRect(turned.rect()).size()
        shrink = min(1, _LONGEST_TURNED_SIDE / max(size.width(), size.height(), 1))
        turned = turned.transformed(
            transform.scale(shrink, shrink), Qt.TransformationMode.SmoothTransformation
        )
        picture = replace(picture, image=_encoded(turned))
    return replace(picture, bounds=_bounds([fit.moved((x, y)) for x in (west, east) for y in (south, north)]))


def _encoded(image: QImage) -> str:
    paper = QImage(image.size(), QImage.Format.Format_RGB32)
    paper.fill(Qt.GlobalColor.white)
    with QPainter(paper) as painter:
        painter.drawImage(paper.rect(), image)
    buffer = QBuffer()
    paper.save(buffer, "JPEG", _JPEG_QUALITY)  # type: ignore[call-overload]
    return bytes(buffer.data().toBase64().data()).decode()


def _bounds(points: ArrayLike) -> tuple[float, float, float, float]:
    west, south, east, north = np.concatenate([np.min(points, axis=0), np.max(points, axis=0)]).tolist()
    return west, south, east, north
