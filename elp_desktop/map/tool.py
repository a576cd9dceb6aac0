"""What the left mouse button does on the map."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter

from elp_desktop.map.viewport import Viewport

Modifiers = Qt.KeyboardModifier

_DRAG_PIXELS = 5


def is_drag(start: QPointF, end: QPointF) -> bool:
    """Whether the pointer has gone further than a hand shakes in a click."""
    return (end - start).manhattanLength() > _DRAG_PIXELS


class Tool:
    """The view itself pans and zooms, and turns Enter into a click at its keyboard cursor."""

    hint = ""
    cursor = Qt.CursorShape.CrossCursor

    def press(self, pixel: QPointF, modifiers: Modifiers) -> None:
        pass

    def move(self, pixel: QPointF, modifiers: Modifiers) -> None:
        """The pointer has moved, whether or not the button is down."""

    def release(self, pixel: QPointF, modifiers: Modifiers) -> None:
        pass

    def double_click(self, pixel: QPointF, modifiers: Modifiers) -> None:
        """Comes in place of the second press."""

    def nudge(self, pixels: QPointF) -> None:
        """Shift and an arrow key."""

    def take_back(self) -> None:
        """Backspace."""

    def cancel(self) -> bool:
        """Drop the gesture under way. False if there is none."""
        return False

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        pass
