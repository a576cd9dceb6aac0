"""Beside each place: its stock, need, casualties and queue, and what is loaded and unloaded there."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from elp_desktop.look import colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Layer, LegendEntry, Viewport
from elp_desktop.map.symbols import draw_symbol
from elp_desktop.playback.badges import blank
from elp_desktop.playback.cards import Box, Room, draw_card, draw_glyph, in_brief, in_full
from elp_desktop.playback.current import Showing
from elp_desktop.playback.figures import LOADED, QUEUE, UNLOADED, UNMET, WAITING
from elp_desktop.playback.stage import Stage
from elp_desktop.playback.vehicle_layer import LIFT, badge_size, gather
from elp_engine.arrays import Floats, Ints

_MOST_CARDS = 24
_FEW_PLACES = 8
_GLANCES = 6
"""How often in a period the cards look where the vehicles will be."""


class _PeriodLayer(Layer):
    """Its picture is kept for as long as the period and the view stay the same."""

    live = True

    def __init__(self, stage: Stage) -> None:
        self._stage = stage
        self._kept: tuple[object, QImage] = None, QImage()
        stage.changed.connect(self._forget)
        stage.selection.changed.connect(self._forget)

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        if not (showing := self._stage.on_map("places") or self._stage.on_map("loads")):
            return
        ratio = painter.device().devicePixelRatioF()
        key = viewport, self._stage.clock.period, colours(), ratio, self._lettering()
        if self._kept[0] != key:
            self._kept = key, blank(viewport.width, viewport.height, ratio)
            pixels = viewport.flat_to_screen(showing.tracks.places)
            seen = np.flatnonzero(((pixels > 0) & (pixels < (viewport.width, viewport.height))).all(axis=1))
            with QPainter(self._kept[1]) as own:
                own.setRenderHint(QPainter.RenderHint.Antialiasing)
                self._draw(own, showing, pixels, seen)
        painter.setOpacity(self._stage.opacity * (0.45 if self._stage.selection.vehicle else 1))
        painter.drawImage(0, 0, self._kept[1])

    def _draw(self, painter: QPainter, showing: Showing, pixels: Floats, seen: Ints) -> None:
        raise NotImplementedError

    def _forget(self) -> None:
        self._kept = None, QImage()

    def _lettering(self) -> list[Box]:
        return [box for layer in self._stage.map.layers if layer.visible for box in layer.placed]

    def _picked(self, showing: Showing) -> Ints:
        return np.array([self._stage.item in (None, item.id) for item in showing.replay.scenario.items], int)

    def _need(self, showing: Showing) -> Floats:
        weights, levels = showing.replay.ledgers.weights, showing.figures.levels(self._stage.clock.period)
        lacking = np.maximum(levels[WAITING] + levels[UNMET], 0)
        return np.asarray((weights.priority * self._picked(showing)) @ lacking * weights.urgency)


class PlaceStateLayer(_PeriodLayer):
    """Under the vehicles: a halo that grows with a place's need, and the field hospitals that are open."""

    z = 70

    def legend(self) -> Sequence[LegendEntry]:
        """The timeline holds the key to the cards, since the map has no room for it."""
        showing = self._stage.on_map("places")
        if showing and any(order.is_new for order in showing.outcome.site_orders):
            return [LegendEntry("Field hospital, open", partial(_draw_field_hospital, size=11))]
        return ()

    def tooltip(self, pixel: QPointF, viewport: Viewport) -> str:
        showing, place = self._stage.on_map("places"), self._stage.map.shapes.place_at(pixel, viewport)
        if not showing or not place or (stop := showing.replay.ledgers.stop_index.get(place.id)) is None:
            return ""
        lines = showing.figures.lines(stop, self._stage.clock.period)
        return "\n".join([place.label, *lines]) if lines else ""

    def _draw(self, painter: QPainter, showing: Showing, pixels: Floats, seen: Ints) -> None:
        if not self._stage.wanted["places"]:
            return
        need = self._need(showing)
        most = badge_size(showing, self._stage.map.viewport) * 1.1
        least = most / 3
        radii = least + (most - least) * np.sqrt(need / max(showing.figures.greatest_need, 1e-9))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(faded(colours().danger, 38))
        for stop in seen:
            if need[stop] > 0:
                painter.drawEllipse(QPointF(*pixels[stop]), radii[stop], radii[stop])
        for stop in showing.figures.field_hospitals(self._stage.clock.period):
            _draw_field_hospital(painter, QPointF(*pixels[stop]), 18)


class CardLayer(_PeriodLayer):
    """Over the vehicles, since half a figure reads as another figure. The neediest places come first."""

    z = 85

    def _draw(self, painter: QPainter, showing: Showing, pixels: Floats, seen: Ints) -> None:
        stage, replay, need = self._stage, showing.replay, self._need(showing)
        levels = showing.figures.levels(stage.clock.period) if stage.wanted["places"] else {}
        transfers = showing.figures.transfers(stage.clock.period) if stage.wanted["loads"] else {}
        tables = {
            kind: table * self._picked(showing)[:, None] for kind, table in (levels | transfers).items()
        }
        busy = np.stack(list(tables.values())).max(axis=(0, 1), initial=0) > 0
        chosen = [replay.ledgers.stop_index.get(name) for name in stage.selection.places]
        order = sorted(seen[busy[seen]].tolist(), key=lambda stop: (stop not in chosen, -need[stop]))
        room, without_card = self._room(showing, pixels[seen]), order[_MOST_CARDS:]
        for stop in order[:_MOST_CARDS]:
            amounts = {kind: table[:, stop].tolist() for kind, table in tables.items()}
            people = {kind: amounts[kind] for kind in (WAITING, QUEUE) if kind in amounts}
            cards = [in_brief(replay.scenario, amounts), in_brief(replay.scenario, people)]
            if len(seen) <= _FEW_PLACES or chosen == [stop]:
                cards.insert(0, in_full(replay.scenario, amounts))
            if not draw_card(painter, cards, pixels[stop], room, insist=stop in chosen):
                without_card.append(stop)
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_DestinationOver)
        for stop in without_card:
            for side, kind in ((-13, UNLOADED), (1, LOADED)):
                if kind in tables and tables[kind][:, stop].any():
                    draw_glyph(painter, kind, QPointF(pixels[stop, 0] + side, pixels[stop, 1] + 2))

    def _room(self, showing: Showing, places: Floats) -> Room:
        viewport, length = self._stage.map.viewport, showing.replay.scenario.horizon.period_minutes
        taken: list[Box] = [(x - 11, y - 11, 22, 22) for x, y in places.tolist()]
        traffic = np.empty((0, 2))
        if len(places) <= 3 * _MOST_CARDS:  # there is room to keep clear of wide symbols and of vehicles
            size = badge_size(showing, viewport)
            taken = [(x - 18, y - 11, 36, 22) for x, y in places.tolist()]
            taken += [(x - 1.4 * size, y - (LIFT + 0.7) * size, 2.8 * size, size) for x, y in places.tolist()]
            minutes = (self._stage.clock.period - 1 + np.arange(_GLANCES) / _GLANCES) * length
            traffic = np.concatenate(
                [gather(showing, minute, viewport).pixels for minute in minutes.tolist()]
            )
        return Room(viewport, places, [*taken, *self._lettering()], traffic)


def _draw_field_hospital(painter: QPainter, pixel: QPointF, size: int) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colours().site))
    painter.drawEllipse(pixel, size * 0.72, size * 0.72)
    draw_symbol(painter, pixel, ("hospital",), size)
