"""The things that a drag can do. Each shows a preview, and makes one edit when it is dropped."""

from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from elp_desktop.look import ask, colours
from elp_desktop.look.theme import faded
from elp_desktop.map import Viewport
from elp_desktop.map.strokes import MOST_WIDE_SEGMENTS, clipped, draw_line, draw_segments, pen, polygon
from elp_desktop.map.symbols import draw_symbol
from elp_desktop.map.tools.snapping import draw_snap, ground_at, spot_at
from elp_desktop.map.viewport import shifted
from elp_desktop.shell import Workspace
from elp_engine.records import Point
from elp_engine.scenario import Scenario, edits
from elp_engine.scenario.edits import Parts, Spot

_MOST_GHOSTS = 300


class Drag:
    def __init__(self, workspace: Workspace, start: QPointF) -> None:
        self.workspace, self.view = workspace, workspace.map
        self.pixel = start
        self._anchor = self.view.viewport.flat_at(start)

    def move(self, pixel: QPointF) -> None:
        self.pixel = pixel

    def drop(self) -> None:
        pass

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        pass

    @property
    def start(self) -> QPointF:
        """Where the drag began, also if the user has zoomed since."""
        return QPointF(*self.view.viewport.flat_to_screen(np.array(self._anchor)))


class Pan(Drag):
    def move(self, pixel: QPointF) -> None:
        self.view.look_at(self.view.viewport.panned(pixel - self.pixel))
        self.pixel = pixel


class Band(Drag):
    """Adds all that lies within a box to `kept`."""

    kept = Parts()

    def drop(self) -> None:
        box, viewport = QRectF(self.start, self.pixel).normalized(), self.view.viewport
        zones = frozenset(
            zone.id
            for zone in self.view.document.scenario.zones
            if box.contains(polygon(viewport.to_screen(zone.outline)).boundingRect())
        )
        self.view.selection.select_parts(
            self.kept | self.view.shapes.parts_in(box, viewport) | Parts(zones=zones)
        )

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        painter.setPen(pen(colours().accent))
        painter.setBrush(faded(colours().accent, 35))
        painter.drawRect(QRectF(self.start, self.pixel).normalized())


class Move(Drag):
    """Moves the selection. One place dropped on another merges with it, and on an arc joins it."""

    def __init__(self, workspace: Workspace, start: QPointF) -> None:
        super().__init__(workspace, start)
        self._parts, shapes = workspace.selection.parts, self.view.shapes
        self._places = [shapes.position_of[name] for name in self._parts.places]
        self._alone = next(iter(self._parts.places)) if len(self._parts) == len(self._places) == 1 else None
        self._onto: Spot | None = None
        # Which ends of which segments go along.
        from_moved, to_moved = np.isin(shapes.sources, self._places), np.isin(shapes.targets, self._places)
        moves = np.repeat((from_moved & to_moved)[shapes.owners, None], 2, axis=1)
        moves[shapes.firsts[:-1][from_moved], 0] = moves[shapes.firsts[1:][to_moved] - 1, 1] = True
        self._segments, self._moves = shapes.segments[moves.any(axis=1)], moves[moves.any(axis=1), :, None]

    def move(self, pixel: QPointF) -> None:
        self.pixel = pixel
        self._onto = spot_at(self.view, pixel, moving=self._alone) if self._alone else None

    def drop(self) -> None:
        if self._alone and self._onto and self._onto.place is not None:
            self._merge(self._alone, self._onto.place)
        elif self._alone and self._onto and self._onto.arc is not None:
            self._join(self._alone, self._onto.arc, self._onto.point)
        else:
            viewport = self.view.viewport
            shift = partial(
                shifted, viewport.coordinates, np.subtract(viewport.flat_at(self.pixel), self._anchor)
            )
            self.workspace.edit("Move", lambda now: edits.move_parts(now, self._parts, shift))

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        offset = self.pixel - self.start
        step = np.array([offset.x(), offset.y()])
        painter.setPen(pen(colours().accent, 0 if len(self._segments) > MOST_WIDE_SEGMENTS else 2))
        draw_segments(
            painter, clipped(viewport.flat_to_screen(self._segments) + self._moves * step, viewport)
        )
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for zone in self.view.document.scenario.zones:
            if zone.id in self._parts.zones:
                painter.drawPolygon(polygon(viewport.to_screen(zone.outline) + step))
        for x, y in viewport.flat_to_screen(self.view.shapes.places[self._places[:_MOST_GHOSTS]]) + step:
            draw_symbol(painter, QPointF(x, y), ())
        draw_snap(painter, viewport, self._onto)

    def _merge(self, moved: str, into: str) -> None:
        one, other = self.view.shapes.node(moved), self.view.shapes.node(into)
        question = f"Merge {one.label} into {other.label}? Its roads, figures and vehicles go with it."
        if not (one.junction or other.junction or ask(self.view, "Merge places", question, "Merge")):
            return
        if self.workspace.edit("Merge places", lambda now: edits.merge_places(now, [moved], into)):
            self.view.selection.select(places=[into])

    def _join(self, moved: str, arc: int, point: Point) -> None:
        def joined(scenario: Scenario) -> Scenario:
            scenario = edits.move_parts(scenario, self._parts, lambda _: point)
            return edits.split_arc(scenario, arc, next(node for node in scenario.nodes if node.id == moved))

        self.workspace.edit("Join to a road", joined)


class Reshape(Drag):
    """Moves the point at `index` of an arc's line, or with no arc, of the selected zone's outline."""

    def __init__(self, workspace: Workspace, start: QPointF, points: list[Point], index: int) -> None:
        super().__init__(workspace, start)
        self._points, self._index = points, index

    def move(self, pixel: QPointF) -> None:
        self._points[self._index] = ground_at(self.view, pixel).point

    def drop(self) -> None:
        reshape(self.workspace, self._points)

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        closed = self._points[:1] if self.view.selection.zones else []
        painter.setPen(pen(colours().accent, 2, (5, 3)))
        draw_line(painter, viewport.to_screen(self._points + closed), viewport)


class Reattach(Drag):
    """Takes one end of an arc to another place."""

    def __init__(
        self, workspace: Workspace, start: QPointF, arc: int, end: Literal["source", "target"]
    ) -> None:
        super().__init__(workspace, start)
        self._arc, self._end = arc, end
        self._onto = ground_at(self.view, start)

    def move(self, pixel: QPointF) -> None:
        spot, arc = spot_at(self.view, pixel), self.view.shapes.arcs[self._arc]
        on_itself = spot.arc == self._arc or spot.place == (
            arc.target if self._end == "source" else arc.source
        )
        self._onto = ground_at(self.view, pixel) if on_itself else spot

    def drop(self) -> None:
        self.workspace.edit(
            "Move an end", lambda now: edits.reattach_arc(now, self._arc, self._end, self._onto)
        )
        self.view.selection.select(arcs=[self._arc])

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        points = list(self.view.shapes.line(self._arc))
        points[0 if self._end == "source" else -1] = self._onto.point
        painter.setPen(pen(colours().accent, 2, (5, 3)))
        draw_line(painter, viewport.to_screen(points), viewport)
        draw_snap(painter, viewport, self._onto)


def reshape(workspace: Workspace, points: list[Point]) -> None:
    """Give the one selected arc this line, or the one selected zone this outline."""
    selection = workspace.selection

    def reshaped(scenario: Scenario) -> Scenario:
        arcs = {at: replace(scenario.arcs[at], bends=tuple(points[1:-1])) for at in selection.arcs}
        zones = tuple(
            replace(zone, outline=tuple(points)) if zone.id in selection.zones else zone
            for zone in scenario.zones
        )
        return replace(edits.with_rows(scenario, "arcs", arcs), zones=zones)

    workspace.edit("Reshape", reshaped)
