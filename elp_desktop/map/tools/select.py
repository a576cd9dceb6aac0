"""Selects, moves and reshapes."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from elp_desktop.map import Viewport
from elp_desktop.map.tool import Modifiers
from elp_desktop.map.tools.dragging import ClickOrDragTool
from elp_desktop.map.tools.drags import Band, Drag, Move, Pan, Reattach, Reshape, reshape
from elp_desktop.map.tools.handles import draw_handles, handle_at, selected_line
from elp_desktop.map.tools.snapping import parts_at
from elp_engine.scenario.edits import Parts, delete_parts

_ADDING = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier


class SelectTool(ClickOrDragTool):
    hint = "Click to select, or Shift-drag a box. Drag a place to move it, or the ground to pan."
    cursor = Qt.CursorShape.ArrowCursor

    def click(self, pixel: QPointF, modifiers: Modifiers) -> None:
        view = self.view
        if modifiers & _ADDING:
            view.selection.select_parts(view.selection.parts ^ parts_at(view, pixel))
        elif not any(layer.visible and layer.click(pixel, view.viewport) for layer in reversed(view.layers)):
            if handle_at(view, pixel) is None:
                view.selection.select_parts(parts_at(view, pixel))
            if view.selection.parts:
                view.picked.emit()

    def double_click(self, pixel: QPointF, modifiers: Modifiers) -> None:
        if self._remove_corner(pixel):
            return
        if self.view.selection.parts:
            self.view.naming_wanted.emit()
        elif self.view.selection.vehicle is None:
            self.view.look_at(self.view.viewport.zoomed(2, pixel))

    def begin_drag(self, start: QPointF, modifiers: Modifiers) -> Drag:
        view, workspace = self.view, self.workspace
        if modifiers & _ADDING:
            band = Band(workspace, start)
            band.kept = view.selection.parts
            return band
        if handle := handle_at(view, start):
            if handle.kind == "source" or handle.kind == "target":
                return Reattach(workspace, start, min(view.selection.arcs), handle.kind)
            points = selected_line(view)
            if handle.kind == "middle":
                points.insert(handle.index, view.viewport.point_at(start))
            return Reshape(workspace, start, points, handle.index)
        under = parts_at(view, start)
        selected = under <= view.selection.parts
        if under.places and not selected:
            view.selection.select_parts(under)
        if under.places or (under and selected and (view.selection.places or view.selection.zones)):
            return Move(workspace, start)
        return Pan(workspace, start)

    def nudge(self, pixels: QPointF) -> None:
        if self.view.selection.parts:
            move = Move(self.workspace, self.view.viewport.rect.center())
            move.pixel = move.pixel + pixels
            move.drop()

    def take_back(self) -> None:
        if not self._remove_corner(self.view.gestures.cursor) and (parts := self.view.selection.parts):
            self.workspace.edit("Delete", lambda now: delete_parts(now, parts))

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        if self.drag is None:
            draw_handles(painter, self.view)
        super().paint(painter, viewport)

    def _remove_corner(self, pixel: QPointF) -> bool:
        """False if there is no bend or corner here."""
        handle, points = handle_at(self.view, pixel), selected_line(self.view)
        if handle is None or handle.kind != "corner":
            return False
        if len(points) > 3 or self.view.selection.arcs:
            reshape(self.workspace, points[: handle.index] + points[handle.index + 1 :])
        else:
            self.workspace.say("A zone needs at least three corners.")
        return True


class BoxSelectTool(SelectTool):
    hint = "Drag a box around what you want to select. Hold Shift to add to the selection."
    cursor = Qt.CursorShape.CrossCursor

    def begin_drag(self, start: QPointF, modifiers: Modifiers) -> Drag:
        band = Band(self.workspace, start)
        band.kept = self.view.selection.parts if modifiers & _ADDING else Parts()
        return band

    def release(self, pixel: QPointF, modifiers: Modifiers) -> None:
        super().release(pixel, modifiers)
        self.view.set_tool(None)
        self.view.picked.emit()
