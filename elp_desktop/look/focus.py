"""Getting about by keyboard."""

from collections.abc import Iterator
from functools import cmp_to_key

from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QWidget


def step_focus(window: QWidget, forwards: bool) -> bool:
    """For `focusNextPrevChild`: go in reading order. False if the focus is on nothing that Tab stops at.

    Qt's own order is that in which the widgets were made, which means little where panels rebuild themselves.
    """
    stops, current = list(_stops(window)), window.focusWidget()
    if current not in stops:
        return False
    window.setAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)
    reason = Qt.FocusReason.TabFocusReason if forwards else Qt.FocusReason.BacktabFocusReason
    stops[(stops.index(current) + (1 if forwards else -1)) % len(stops)].setFocus(reason)
    return True


def open_context_menu() -> None:
    """Do what the Menu key does. Many laptops lack it, and only Windows has a stand-in of its own."""
    if (widget := QApplication.focusWidget()) is not None:
        middle = widget.rect().center()
        event = QContextMenuEvent(QContextMenuEvent.Reason.Keyboard, middle, widget.mapToGlobal(middle))
        QApplication.sendEvent(widget, event)


def _stops(parent: QWidget) -> Iterator[QWidget]:
    children = [
        child
        for child in parent.children()
        if isinstance(child, QWidget) and child.isVisible() and child.isEnabled() and not child.isWindow()
    ]
    for child in sorted(children, key=cmp_to_key(_reading_order)):
        if child.focusPolicy() & Qt.FocusPolicy.TabFocus and child.focusProxy() is None:
            yield child
        yield from _stops(child)


def _reading_order(first: QWidget, second: QWidget) -> int:
    one, other = first.geometry(), second.geometry()
    side_by_side = (
        one.top() < other.center().y() < one.bottom() or other.top() < one.center().y() < other.bottom()
    )
    return one.left() - other.left() if side_by_side else one.top() - other.top()
