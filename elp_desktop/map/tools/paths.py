"""The tools that trace a line click by click: arcs, hazard zones and the ruler."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from elp_desktop.look import colours
from elp_desktop.map import Viewport
from elp_desktop.map.strokes import draw_line, draw_note, pen
from elp_desktop.map.tool import Modifiers, is_drag
from elp_desktop.map.tools.dragging import ClickOrDragTool
from elp_desktop.map.tools.drags import Drag
from elp_desktop.map.tools.snapping import draw_snap, ground_at, spot_at
from elp_desktop.map.wording import MODE_NAMES, distance_text
from elp_desktop.shell import Workspace
from elp_engine.scenario import Mode
from elp_engine.scenario.edits import Spot, add_arc, add_zone
from elp_engine.scenario.geometry import line_lengths_km


class PathTool(ClickOrDragTool):
    """A second click on the last point ends the line, as does a double click or a second Enter."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.spots: list[Spot] = []
        self.under: Spot | None = None

    def spot(self, pixel: QPointF) -> Spot:
        return spot_at(self.view, pixel)

    def add(self, spot: Spot) -> None:
        self.spots.append(spot)

    def finish(self) -> None:
        raise NotImplementedError

    def note(self, km: float) -> str:
        return distance_text(km)

    def is_at(self, spot: Spot, other: Spot) -> bool:
        return not is_drag(*(self.view.viewport.pixel_of(each.point) for each in (spot, other)))

    def hover(self, pixel: QPointF) -> None:
        self.under = self.spot(pixel)
        self.view.update()

    def click(self, pixel: QPointF, modifiers: Modifiers) -> None:
        spot = self.spot(pixel)
        if self.spots and self.is_at(spot, self.spots[-1]):
            self.finish()
        else:
            self.add(spot)

    def double_click(self, pixel: QPointF, modifiers: Modifiers) -> None:
        self.press(pixel, modifiers)

    def take_back(self) -> None:
        del self.spots[-1:]

    def cancel(self) -> bool:
        busy, self.spots, self.under = bool(self.spots), [], None
        return super().cancel() or busy

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        draw_snap(painter, viewport, self.under)
        if not self.spots:
            return
        points = [spot.point for spot in (*self.spots, self.under) if spot is not None]
        painter.setPen(pen(colours().accent, 2))
        draw_line(painter, viewport.to_screen(points), viewport)
        painter.setBrush(QColor(colours().panel))
        for spot in self.spots:
            painter.drawEllipse(viewport.pixel_of(spot.point), 3, 3)
        if note := self.note(float(line_lengths_km(viewport.coordinates, [points])[0])):
            draw_note(painter, note, viewport.pixel_of(points[-1]), viewport)


class _Stroke(Drag):
    """Dragging from a place draws a straight arc in one go."""

    def __init__(self, tool: "ArcTool", start: QPointF) -> None:
        super().__init__(tool.workspace, start)
        self._tool = tool

    def move(self, pixel: QPointF) -> None:
        self._tool.hover(pixel)

    def drop(self) -> None:
        if (end := self._tool.under) and not self._tool.is_at(end, self._tool.spots[0]):
            self._tool.add(end)


class ArcTool(PathTool):
    def __init__(self, workspace: Workspace, mode: Mode) -> None:
        super().__init__(workspace)
        self._mode = mode
        self._name = MODE_NAMES[mode].lower()
        self.hint = (
            f"Click where the {self._name} starts, at each bend, and on the place or road where it ends. "
            "Double-click to end on open ground. Esc cancels."
        )

    def begin_drag(self, start: QPointF, modifiers: Modifiers) -> Drag:
        spot = self.spot(start)
        if self.spots or spot.place is None:
            return super().begin_drag(start, modifiers)
        self.add(spot)
        return _Stroke(self, start)

    def add(self, spot: Spot) -> None:
        super().add(spot)
        if spot.place is not None or spot.arc is not None:
            self.finish()

    def finish(self) -> None:
        if len(self.spots) < 2:
            return
        start, *middle, end = self.spots
        self.spots = []
        if start.place is not None and start.place == end.place:
            self.workspace.say(f"A {self._name} has to end somewhere else than where it starts.")
            return
        bends = [spot.point for spot in middle]
        if self.workspace.edit(f"Draw {self._name}", lambda now: add_arc(now, self._mode, start, bends, end)):
            self.view.selection.select(arcs=[len(self.view.document.scenario.arcs) - 1])
            self.view.picked.emit()


class ZoneTool(PathTool):
    hint = (
        "Click each corner of the hazard zone, and double-click the last. It closes or slows what crosses it."
    )

    def spot(self, pixel: QPointF) -> Spot:
        return ground_at(self.view, pixel)

    def note(self, km: float) -> str:
        return ""

    def add(self, spot: Spot) -> None:
        if len(self.spots) > 2 and self.is_at(spot, self.spots[0]):
            self.finish()
        else:
            super().add(spot)

    def finish(self) -> None:
        outline = [spot.point for spot in self.spots]
        if len(outline) < 3:
            self.workspace.say("A zone needs at least three corners.")
        elif self.workspace.edit("Draw hazard zone", lambda now: add_zone(now, outline)):
            self.view.selection.select(zones=[self.view.document.scenario.zones[-1].id])
            self.view.set_tool(None)
            self.view.picked.emit()


class MeasureTool(PathTool):
    hint = "Click along what you want to measure. Double-click or press Esc to start again."

    def finish(self) -> None:
        km = line_lengths_km(self.view.viewport.coordinates, [[spot.point for spot in self.spots]])[0]
        self.workspace.say(f"Measured {distance_text(float(km))}")
        self.spots = []
