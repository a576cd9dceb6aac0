"""The vehicles on the map, and the route of the selected one."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from elp_desktop.look import colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Layer, LegendEntry, Viewport
from elp_desktop.map.strokes import draw_line, draw_note, pen
from elp_desktop.playback.badges import FULL, MARGIN, badge, type_look
from elp_desktop.playback.current import Showing
from elp_desktop.playback.notes import doing_now
from elp_desktop.playback.stage import Stage
from elp_engine.arrays import Floats, Ints

LIFT = 0.95
"""A vehicle at a stop is drawn this much of its size above it, so that the place stays in view."""

_RUN_UP = 30
_MOST_NAMED = 8


class Crowd(NamedTuple):
    """The badges of one frame. Vehicles of one type that are on the very same spot share a badge."""

    pixels: Floats
    kinds: Ints
    """The vehicle type's index, or one past the last for those that have broken down."""
    counts: Ints
    loads: Ints
    size: int
    badge_of: Ints
    """By journey: its badge, or -1 if it is out of sight."""


def badge_size(showing: Showing, viewport: Viewport) -> int:
    """Smaller where the places lie close together. It does not change while the plan plays."""
    room = showing.tracks.spacing * viewport.scale
    return 26 if room >= 60 else 22 if room >= 36 else 18 if room >= 22 else 15


def gather(showing: Showing, minute: float, viewport: Viewport) -> Crowd:
    frame, types = showing.tracks.frame(minute), len(showing.replay.scenario.vehicle_types)
    pixels = viewport.flat_to_screen(frame.position)
    inside = ((pixels > -40) & (pixels < (viewport.width + 40, viewport.height + 40))).all(axis=1)
    seen = np.flatnonzero(frame.present & inside)
    x, y = np.rint((pixels[seen] + 40) * 4).astype(np.int64).T
    kinds = np.where(frame.broken, types, showing.tracks.kinds)[seen]
    keys, first, member, counts = np.unique(
        (y << 20 | x) << 10 | kinds, return_index=True, return_inverse=True, return_counts=True
    )
    size = badge_size(showing, viewport)
    # The types on one spot stand side by side.
    _, start, spot, abreast = np.unique(
        keys >> 10, return_index=True, return_inverse=True, return_counts=True
    )
    spots = pixels[seen[first]]
    spots[:, 0] += (np.arange(len(keys)) - start[spot] - (abreast[spot] - 1) / 2) * (size + 1)
    nearness = np.clip(1 - frame.clearance[seen[first]] * viewport.scale / _RUN_UP, 0, 1)
    spots[:, 1] -= nearness * LIFT * size
    fullness = np.bincount(member, frame.fullness[seen], len(keys)) / counts
    loads = np.where(fullness > 0, np.clip(np.floor(fullness * FULL + 1e-6), 1, FULL), 0).astype(np.int64)
    badge_of = np.full(len(pixels), -1)
    badge_of[seen] = member
    return Crowd(spots, kinds[first], counts, loads, size, badge_of)


class VehicleLayer(Layer):
    z = 80
    live = True

    def __init__(self, stage: Stage) -> None:
        self._stage = stage

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        if not (showing := self._stage.on_map("vehicles")):
            return
        crowd = gather(showing, self._stage.clock.minute, viewport)
        looks, theme, ratio = _looks(showing), colours(), painter.device().devicePixelRatioF()
        corners = (crowd.pixels - (crowd.size / 2 + MARGIN)).tolist()
        badges = list(zip(crowd.kinds.tolist(), crowd.loads.tolist(), crowd.counts.tolist(), strict=True))
        images = {key: badge(*looks[key[0]], *key[1:], crowd.size, theme, ratio) for key in set(badges)}
        chosen = showing.tracks.number.get(self._stage.selection.vehicle or "")
        painter.setOpacity(self._stage.opacity * (1 if chosen is None else 0.45))
        for (x, y), key in zip(corners, badges, strict=True):
            painter.drawImage(QPointF(x, y), images[key])
        painter.setOpacity(1)
        for layer in self._stage.map.layers:
            layer.paint_again(painter, viewport)
        for index in np.flatnonzero(crowd.kinds == len(looks) - 1).tolist():
            self._single_out(painter, QPointF(*crowd.pixels[index]), looks[-1], 1)
            draw_note(painter, "Broken down", QPointF(*crowd.pixels[index] + (6, -25)), viewport)
        if chosen is not None and (index := crowd.badge_of[chosen]) >= 0:
            fullness = showing.tracks.frame(self._stage.clock.minute).fullness[chosen]
            pixel, name = QPointF(*crowd.pixels[index]), showing.tracks.tracks[chosen].journey.id
            if crowd.kinds[index] < len(looks) - 1:
                self._single_out(painter, pixel, looks[crowd.kinds[index]], fullness)
                draw_note(painter, name[:40], pixel + QPointF(6, -25), viewport)

    def legend(self) -> Sequence[LegendEntry]:
        if not (showing := self._stage.on_map("vehicles")):
            return ()
        looks, types = _looks(showing), showing.replay.scenario.vehicle_types
        return [
            LegendEntry(types[kind].label[:24], partial(_draw_badge, look=looks[kind], load=8, size=17))
            for kind in np.unique(showing.tracks.kinds).tolist()[:6]
        ]

    def click(self, pixel: QPointF, viewport: Viewport) -> bool:
        """Each click on a shared badge selects the next of its vehicles."""
        if not (names := self._under(pixel, viewport)):
            return False
        chosen = self._stage.selection.vehicle
        after = names.index(chosen) + 1 if chosen and chosen in names else 0
        self._stage.selection.select(vehicle=names[after % len(names)])
        return True

    def tooltip(self, pixel: QPointF, viewport: Viewport) -> str:
        names, showing = self._under(pixel, viewport), self._stage.current.showing
        if not showing:
            return ""
        lines = [
            f"{name}: {doing_now(showing, name, self._stage.clock.minute)}" for name in names[:_MOST_NAMED]
        ]
        if len(names) > _MOST_NAMED:
            lines.append(f"and {len(names) - _MOST_NAMED:,} more")
        return "\n".join(lines)

    def _single_out(self, painter: QPainter, pixel: QPointF, look: tuple[str, str], fullness: float) -> None:
        painter.setPen(pen(look[1], 1.5))
        painter.setBrush(faded(look[1], 60))
        painter.drawEllipse(pixel, 20, 20)
        _draw_badge(painter, pixel, look, max(int(fullness * FULL + 1e-6), int(fullness > 0)), 30)

    def _under(self, pixel: QPointF, viewport: Viewport) -> list[str]:
        if not (showing := self._stage.on_map("vehicles")):
            return []
        crowd = gather(showing, self._stage.clock.minute, viewport)
        away = np.hypot(*(crowd.pixels - (pixel.x(), pixel.y())).T)
        if not away.size or away.min() > crowd.size / 2 + 1:
            return []
        return [showing.tracks.tracks[n].journey.id for n in np.flatnonzero(crowd.badge_of == away.argmin())]


class RouteLayer(Layer):
    """The selected vehicle's route, with the leg that it is on drawn boldly."""

    z = 72
    live = True

    def __init__(self, stage: Stage) -> None:
        self._stage = stage

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        showing, minute = self._stage.on_map("vehicles"), self._stage.clock.minute
        if not showing or (number := showing.tracks.number.get(self._stage.selection.vehicle or "")) is None:
            return
        colour = _looks(showing)[showing.tracks.kinds[number]][1]
        drives = showing.tracks.tracks[number].drives
        under_way = next((drive for drive in drives if minute < drive.end), None)
        pale = QColor(colour).lighter(125)
        for ink, width, part in ((colours().panel, 7, drives), (pale, 3, drives), (colour, 5, [under_way])):
            painter.setPen(pen(ink, width))
            for drive in filter(None, part):
                draw_line(painter, viewport.flat_to_screen(drive.line), viewport)
        painter.setPen(pen(colour, 2))
        radius = badge_size(showing, viewport) / 2
        for drive in drives:
            for end in viewport.flat_to_screen(drive.line[[0, -1]]).tolist():
                painter.drawEllipse(QPointF(*end), radius, radius)


def _looks(showing: Showing) -> list[tuple[str, str]]:
    scenario = showing.replay.scenario
    looks = [type_look(scenario, index) for index in range(len(scenario.vehicle_types))]
    return [*looks, ("car-wrench", colours().danger)]


def _draw_badge(painter: QPainter, pixel: QPointF, look: tuple[str, str], load: int, size: int) -> None:
    image = badge(*look, load, 1, size, colours(), painter.device().devicePixelRatioF())
    painter.drawImage(pixel - QPointF(size / 2 + MARGIN, size / 2 + MARGIN), image)
