"""Turns the mouse and the keys into pans, zooms and calls of the tool."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import (
    QContextMenuEvent,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QPainter,
    QWheelEvent,
)
from PySide6.QtWidgets import QMenu

from elp_desktop.look import colours
from elp_desktop.map.strokes import pen
from elp_desktop.map.tool import is_drag
from elp_desktop.map.wording import position_text

if TYPE_CHECKING:
    from elp_desktop.map.view import MapView

_ARROWS = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
_CURSOR_STEP = 12
_PAN_STEP = 80
_ZOOM_PER_NOTCH = 1.35
_PLAIN = Qt.KeyboardModifier.NoModifier
_KEYS_HINT = "The arrows move the cursor and Enter clicks. To drag, press G, move, and press Enter."
_DRAG_HINT = "Drag with the arrows. Enter drops, and Esc cancels."


class Gestures(QObject):
    """The left button is the tool's, and the others pan. The arrow keys move a cursor, and Enter clicks."""

    def __init__(self, view: "MapView") -> None:
        super().__init__(view)
        self.pointer: QPointF | None = None
        self._view = view
        self._by_keyboard = False
        self._held_by_key = False
        self._grabbed: QPointF | None = None
        self._panned = False

    @property
    def cursor(self) -> QPointF:
        """Where a key acts: at the pointer, or if that has not been in sight, in the middle."""
        area = self._view.viewport.rect
        return self.pointer if self.pointer is not None and area.contains(self.pointer) else area.center()

    def show_cursor(self) -> None:
        """The keyboard has come to the map."""
        self._by_keyboard = True
        self._view.setFocus()
        self._view.hint_changed.emit(_KEYS_HINT)
        self._view.update()

    def grab(self) -> None:
        """Hold the button down at the cursor, so that the arrows drag, or let it go again."""
        view, held = self._view, self._held_by_key
        self.show_cursor()
        if held:
            self.let_go()
            view.tool.release(self.cursor, _PLAIN)
        else:
            view.tool.press(self.cursor, _PLAIN)
            self._held_by_key = True
            view.hint_changed.emit(_DRAG_HINT)

    def let_go(self) -> None:
        """Forget that a key is holding the button down."""
        if self._held_by_key:
            self._held_by_key = False
            self._view.hint_changed.emit(self._view.tool.hint)

    def handle(self, event: QEvent) -> bool:
        """Return whether the event has been dealt with."""
        view = self._view
        if isinstance(event, QMouseEvent):
            self._mouse(event)
        elif isinstance(event, QWheelEvent):
            view.look_at(
                view.viewport.zoomed(_ZOOM_PER_NOTCH ** (event.angleDelta().y() / 120), event.position())
            )
        elif isinstance(event, QNativeGestureEvent):
            if event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
                view.look_at(view.viewport.zoomed(1 + event.value(), event.position()))
        elif isinstance(event, QContextMenuEvent):
            if event.reason() == QContextMenuEvent.Reason.Keyboard:
                self._open_menu(self.cursor)
        else:
            return isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and self._key(event)
        return True

    def paint(self, painter: QPainter) -> None:
        if self._by_keyboard and self._view.hasFocus():
            painter.setPen(pen(colours().accent, 2))
            for step in _ARROWS.values():
                painter.drawLine(self.cursor + QPointF(*step) * 5, self.cursor + QPointF(*step) * 14)

    def _mouse(self, event: QMouseEvent) -> None:
        view, pixel, kind = self._view, event.position(), event.type()
        if self._held_by_key:
            if kind != QEvent.Type.MouseButtonPress:
                return  # a brushed touchpad must not carry the grip away
            self.let_go()
            view.tool.cancel()
        if self._by_keyboard:
            self._by_keyboard = False
            view.hint_changed.emit(view.tool.hint)
            view.update()
        if kind == QEvent.Type.MouseMove:
            if self._grabbed is not None and (self._panned or is_drag(self._grabbed, pixel)):
                view.look_at(view.viewport.panned(pixel - self._grabbed))
                self._grabbed, self._panned = pixel, True
            self._point_at(pixel, event.modifiers())
        elif event.button() == Qt.MouseButton.LeftButton:
            self.pointer = pixel
            calls = {
                QEvent.Type.MouseButtonPress: view.tool.press,
                QEvent.Type.MouseButtonRelease: view.tool.release,
            }
            calls.get(kind, view.tool.double_click)(pixel, event.modifiers())
            view.update()
        elif kind != QEvent.Type.MouseButtonRelease:
            self._grabbed, self._panned = pixel, False
        else:
            self._grabbed = None
            if event.button() == Qt.MouseButton.RightButton and not self._panned and not view.tool.cancel():
                self._open_menu(pixel)
            view.update()

    def _key(self, event: QKeyEvent) -> bool:
        view, key = self._view, Qt.Key(event.key())
        if key in _ARROWS:
            self._arrow(QPointF(*_ARROWS[key]), event.modifiers())
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if not self._held_by_key:
                view.tool.press(self.cursor, event.modifiers())
            self.let_go()
            view.tool.release(self.cursor, event.modifiers())
        elif key == Qt.Key.Key_Backspace:
            view.tool.take_back()
        elif key != Qt.Key.Key_Escape:
            return False
        elif self._held_by_key:
            self.let_go()
            view.tool.cancel()
        elif not view.tool.cancel():
            if view.tool is view.default_tool:
                view.selection.clear()
            view.set_tool(None)
        view.update()
        return True

    def _arrow(self, direction: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        view = self._view
        if modifiers & Qt.KeyboardModifier.ShiftModifier:
            view.tool.nudge(direction * _CURSOR_STEP)
            return
        pixel = self.cursor
        if modifiers & Qt.KeyboardModifier.ControlModifier:
            view.look_at(view.viewport.panned(direction * -_PAN_STEP))
        elif view.viewport.rect.contains(pixel + direction * 2 * _CURSOR_STEP):
            pixel = pixel + direction * _CURSOR_STEP
        else:
            view.look_at(view.viewport.panned(direction * -_CURSOR_STEP))
        self._by_keyboard = True
        self._point_at(pixel, _PLAIN)
        view.update()

    def _point_at(self, pixel: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        view = self._view
        self.pointer = pixel
        view.tool.move(pixel, modifiers)
        view.pointer_moved.emit(position_text(view.viewport.coordinates, view.viewport.point_at(pixel)))

    def _open_menu(self, pixel: QPointF) -> None:
        view = self._view
        menu = QMenu(view)
        menu.aboutToHide.connect(menu.deleteLater)
        view.menu_opening.emit(menu, view.viewport.point_at(pixel))
        menu.popup(view.mapToGlobal(pixel.toPoint()))
