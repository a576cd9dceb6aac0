"""Reads a scanned map or a photo, and works out where it lies from two of its points."""

import cmath
from collections.abc import Sequence
from dataclasses import replace
from math import degrees
from pathlib import Path

import numpy as np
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
    half = complex(image.width(), image.height()) * fit
    centre = complex(*viewport.centre)
    bounds = _bounds(viewport.coordinates, [centre - half, centre + half])
    return Backdrop(kind="image", name=path.name, image=_encoded(image), bounds=bounds)


def place_picture(
    picture: Backdrop, coordinates: Coordinates, marks: Sequence[Point], truths: Sequence[Point]
) -> Backdrop:
    """Move, scale and turn the picture so that the two marked points come to lie at the true ones."""
    assert picture.bounds is not None
    west, south, east, north = picture.bounds
    points = [*marks, *truths, (west, south), (west, north), (east, north), (east, south)]
    mark, other_mark, truth, other_truth, *corners = (complex(*each) for each in flatten(coordinates, points))
    if truth == other_truth:
        raise InputError("The two points have to be different places.")
    factor = (other_truth - truth) / (other_mark - mark)
    turn = degrees(cmath.phase(factor))
    if abs(turn) < _LEAST_TURN_DEGREES:
        factor = abs(factor)
    else:
        turned = decoded(picture).convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
        turned = turned.transformed(QTransform().rotate(-turn), Qt.TransformationMode.SmoothTransformation)
        picture = replace(picture, image=_encoded(turned))
    return replace(
        picture, bounds=_bounds(coordinates, [truth + (corner - mark) * factor for corner in corners])
    )


def _encoded(image: QImage) -> str:
    paper = QImage(image.size(), QImage.Format.Format_RGB32)
    paper.fill(Qt.GlobalColor.white)
    with QPainter(paper) as painter:
        painter.drawImage(paper.rect(), image)
    buffer = QBuffer()
    paper.save(buffer, "JPEG", _JPEG_QUALITY)  # type: ignore[call-overload]
    return bytes(buffer.data().toBase64().data()).decode()


def _bounds(coordinates: Coordinates, flat: Sequence[complex]) -> tuple[float, float, float, float]:
    points = unflatten(coordinates, [(each.real, each.imag) for each in flat])
    west, south, east, north = np.concatenate([points.min(axis=0), points.max(axis=0)]).tolist()
    return west, south, east, north
