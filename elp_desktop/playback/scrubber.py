"""The slider of the timeline, with clock times below it and the plan's happenings above."""

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from elp_desktop.look import colours, tooltip
from elp_desktop.look.theme import faded
from elp_desktop.map.strokes import pen
from elp_desktop.playback.badges import glyph
from elp_desktop.playback.ruler import time_marks
from elp_desktop.playback.stage import Stage
from elp_engine.scenario.clock import time_text

_INSET, _TRACK = 22, 20
_MOST_TOLD = 6
_FINE_STEPS = 10


class Scrubber(QWidget):
    def __init__(self, stage: Stage) -> None:
        super().__init__()
        self._current, self._clock = stage.current, stage.clock
        self.setAccessibleName("Time")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setMinimumSize(120, _TRACK + 9 + self.fontMetrics().height())
        self._clock.moved.connect(self.update)

    def x_of(self, minute: float) -> float:
        return _INSET + (self.width() - 2 * _INSET) * minute / (self._clock.end or 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not (showing := self._current.showing):
            return
        horizon, theme = showing.outcome.horizon, colours()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            font = painter.font()
            font.setPointSizeF(max(font.pointSizeF() - 1, 7.5))
            painter.setFont(font)
            for minute, text in time_marks(horizon, self.width() - 2 * _INSET):
                x, half = self.x_of(minute), painter.fontMetrics().horizontalAdvance(text) / 2
                painter.fillRect(QRectF(x - 0.5, _TRACK + 3, 1, 4), QColor(theme.border))
                painter.setPen(QColor(theme.muted))
                painter.drawText(
                    QPointF(min(max(x - half, 0), self.width() - 2 * half), self.height() - 4), text
                )
            past = horizon.minute_of(showing.replay.plan.replanned_at)
            for end, colour in ((self._clock.end, theme.border), (self._clock.minute, theme.accent)):
                painter.setPen(pen(colour, 5))
                painter.drawLine(QPointF(_INSET, _TRACK), QPointF(self.x_of(end), _TRACK))
            if past:
                painter.setPen(pen(theme.muted, 5))
                painter.drawLine(QPointF(_INSET, _TRACK), QPointF(self.x_of(past), _TRACK))
            for each in {each.period: each for each in reversed(showing.happenings)}.values():
                picture = glyph(each.icon, getattr(theme, each.colour), 13, self.devicePixelRatioF())
                painter.drawPixmap(QPointF(self.x_of(horizon.minute_of(each.period)) - 6.5, 0), picture)
            painter.setPen(pen(faded(theme.accent, 90), 6) if self.hasFocus() else pen(theme.panel, 2))
            painter.setBrush(QColor(theme.accent))
            painter.drawEllipse(QPointF(self.x_of(self._clock.minute), _TRACK), 7, 7)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._clock.pause()
            self._clock.go_to(self._minute_at(event.position().x()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        way = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(Qt.Key(event.key()))
        if not way or not self._clock.horizon:
            super().keyPressEvent(event)
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self._clock.pause()
            self._clock.go_to(self._clock.minute + way * self._clock.horizon.period_minutes / _FINE_STEPS)
        else:
            (self._clock.step_forward if way > 0 else self._clock.step_back)()

    def event(self, event: QEvent) -> bool:
        showing = self._current.showing
        if not (showing and isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip):
            return super().event(event)
        horizon, x = showing.outcome.horizon, event.pos().x()
        near = [
            each.text for each in showing.happenings if abs(self.x_of(horizon.minute_of(each.period)) - x) < 9
        ]
        lines = [time_text(horizon, self._minute_at(x)), *near[:_MOST_TOLD]] + ["…"] * (
            len(near) > _MOST_TOLD
        )
        QToolTip.showText(event.globalPos(), tooltip("\n".join(lines)), self)
        return True

    def _minute_at(self, x: float) -> float:
        return min(max((x - _INSET) / (self.width() - 2 * _INSET), 0), 1) * self._clock.end
