"""Tells a click from a drag."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from elp_desktop.map import Tool, Viewport
from elp_desktop.map.tool import Modifiers, is_drag
from elp_desktop.map.tools.drags import Drag, Pan
from elp_desktop.shell import Workspace


class ClickOrDragTool(Tool):
    """A subclass says what a click does. A drag pans the map unless the subclass begins another."""

    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.view = workspace, workspace.map
        self.drag: Drag | None = None
        self._pressed: QPointF | None = None

    def click(self, pixel: QPointF, modifiers: Modifiers) -> None:
        raise NotImplementedError

    def hover(self, pixel: QPointF) -> None:
        pass

    def begin_drag(self, start: QPointF, modifiers: Modifiers) -> Drag:
        return Pan(self.workspace, start)

    def press(self, pixel: QPointF, modifiers: Modifiers) -> None:
        self._pressed = pixel

    def move(self, pixel: QPointF, modifiers: Modifiers) -> None:
        if self.drag is None and self._pressed is not None and is_drag(self._pressed, pixel):
            self.drag = self.begin_drag(self._pressed, modifiers)
        if self.drag is None:
            self.hover(pixel)
        else:
            self.drag.move(pixel)
            self.view.update()

    def release(self, pixel: QPointF, modifiers: Modifiers) -> None:
        self.move(pixel, modifiers)
        pressed, drag, self._pressed, self.drag = self._pressed, self.drag, None, None
        if drag is not None:
            drag.drop()
        elif pressed is not None:
            self.click(pressed, modifiers)

    def cancel(self) -> bool:
        busy = self.drag is not None
        self._pressed = self.drag = None
        return busy

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        if self.drag is not None:
            self.drag.paint(painter, viewport)
