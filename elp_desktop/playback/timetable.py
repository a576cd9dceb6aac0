"""The Timetable tab: a Gantt chart of the fleet, one row to a vehicle."""

from itertools import pairwise

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip

from elp_desktop.look import colours, tooltip
from elp_desktop.look.theme import faded
from elp_desktop.map.strokes import pen
from elp_desktop.playback.badges import blank, glyph, type_look
from elp_desktop.playback.current import Showing
from elp_desktop.playback.figures import LOADED, UNLOADED
from elp_desktop.playback.notes import doing_now
from elp_desktop.playback.ruler import time_marks
from elp_desktop.playback.stage import Stage

ROW, HEADER = 22, 24

_NAMES, _RIGHT = 150, 24
_TALLEST_PICTURE = 32_000
_MIDDLE = Qt.AlignmentFlag.AlignVCenter


class Timetable(QAbstractScrollArea):
    """A solid bar is a drive with a load, and a pale one a drive without. Arrows mark the handling."""

    def __init__(self, stage: Stage) -> None:
        super().__init__()
        self._stage, self._clock = stage, stage.clock
        self._kept: tuple[object, QImage] = None, QImage()
        self._rows: list[int] = []
        self.setAccessibleName("Timetable")
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.verticalScrollBar().setSingleStep(ROW)
        stage.changed.connect(self._start_afresh)
        stage.selection.changed.connect(self._reveal_selected)
        self._clock.moved.connect(self.viewport().update)
        self._start_afresh()

    def x_of(self, minute: float, width: int | None = None) -> float:
        return _NAMES + ((width or self.viewport().width()) - _NAMES - _RIGHT) * minute / (
            self._clock.end or 1
        )

    def picture(self) -> QImage:
        """Every row, in sight or not."""
        height = HEADER + ROW * len(self._rows)
        return self._draw(1400, height, 0, min(2, _TALLEST_PICTURE / height))

    def paintEvent(self, event: QPaintEvent) -> None:
        view, ratio = self.viewport(), self.devicePixelRatioF()
        key = view.width(), view.height(), self.verticalScrollBar().value(), ratio
        if self._kept[0] != (key, colours()):
            self._kept = (key, colours()), self._draw(*key)
        with QPainter(view) as painter:
            painter.drawImage(0, 0, self._kept[1])
            if self._rows:
                x = self.x_of(self._clock.minute)
                painter.fillRect(QRectF(x - 1, HEADER - 5, 2, view.height()), QColor(colours().accent))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_scroll_bar()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if vehicle := self._vehicle_at(event.position().y()):
            self._stage.selection.select(vehicle=vehicle)
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton and event.position().x() >= _NAMES:
            self._clock.pause()
            self._clock.go_to(self._minute_at(event.position().x()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        showing, key = self._stage.current.showing, Qt.Key(event.key())
        if showing and self._rows and (way := {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}.get(key)):
            now = self._selected_row()
            row = 0 if now is None else min(max(now + way, 0), len(self._rows) - 1)
            self._stage.selection.select(vehicle=showing.tracks.tracks[self._rows[row]].journey.id)
        elif key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            (self._clock.step_back if key == Qt.Key.Key_Left else self._clock.step_forward)()
        else:
            super().keyPressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if not (isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip):
            return super().viewportEvent(event)
        showing, vehicle = self._stage.current.showing, self._vehicle_at(event.pos().y())
        minute = self._minute_at(event.pos().x())
        text = f"{vehicle}: {doing_now(showing, vehicle, minute)}" if showing and vehicle else ""
        QToolTip.showText(event.globalPos(), tooltip(text), self)
        return True

    def _start_afresh(self) -> None:
        showing = self._stage.current.showing
        self._rows = showing.tracks.kinds.argsort(kind="stable").tolist() if showing else []
        self._fit_scroll_bar()
        self._reveal_selected()

    def _fit_scroll_bar(self) -> None:
        height = self.viewport().height() - HEADER
        self.verticalScrollBar().setRange(0, max(ROW * len(self._rows) - height, 0))
        self.verticalScrollBar().setPageStep(height)

    def _selected_row(self) -> int | None:
        showing = self._stage.current.showing
        number = showing.tracks.number.get(self._stage.selection.vehicle or "") if showing else None
        return None if number is None else self._rows.index(number)

    def _reveal_selected(self) -> None:
        if (row := self._selected_row()) is not None:
            bar = self.verticalScrollBar()
            bar.setValue(min(max(bar.value(), ROW * (row + 1) - bar.pageStep()), ROW * row))
        self._kept = None, QImage()
        self.viewport().update()

    def _minute_at(self, x: float) -> float:
        return min(max((x - _NAMES) / (self.x_of(1) - _NAMES), 0), self._clock.end)

    def _vehicle_at(self, y: float) -> str | None:
        showing, row = self._stage.current.showing, int(y - HEADER + self.verticalScrollBar().value()) // ROW
        if showing and y >= HEADER and row < len(self._rows):
            return showing.tracks.tracks[self._rows[row]].journey.id
        return None

    def _draw(self, width: int, height: int, scroll: int, ratio: float) -> QImage:
        image, showing, theme = blank(width, height, ratio), self._stage.current.showing, colours()
        image.fill(QColor(theme.panel))
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            font = self.font()
            font.setPointSizeF(max(font.pointSizeF() - 0.5, 8))
            painter.setFont(font)
            painter.setPen(QColor(theme.muted))
            if not showing or not self._rows:
                text = (
                    "No vehicle has orders."
                    if showing
                    else "Press Solve, and each vehicle's day appears here."
                )
                painter.drawText(QRectF(0, 0, width, height), Qt.AlignmentFlag.AlignCenter, text)
                return image
            marks = time_marks(showing.outcome.horizon, width - _NAMES - _RIGHT)
            if (row := self._selected_row()) is not None:
                painter.fillRect(0, HEADER + ROW * row - scroll, width, ROW, QColor(theme.accent_soft))
            for minute, _ in marks:
                painter.fillRect(round(self.x_of(minute, width)), 0, 1, height, QColor(theme.hover))
            for row in range(scroll // ROW, min((scroll + height) // ROW + 1, len(self._rows))):
                self._draw_row(painter, showing, self._rows[row], HEADER + ROW * row - scroll, width)
            painter.fillRect(0, 0, width, HEADER, QColor(theme.window))
            painter.setPen(QColor(theme.danger if self._stage.is_doubtful else theme.muted))
            corner = "No longer holds" if self._stage.is_doubtful else "Solid: with a load"
            painter.drawText(QRectF(10, 0, _NAMES, HEADER), _MIDDLE, corner)
            painter.setPen(QColor(theme.muted))
            for minute, text in marks:
                box = QRectF(self.x_of(minute, width) - 50, 0, 100, HEADER)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
        return image

    def _draw_row(self, painter: QPainter, showing: Showing, number: int, top: float, width: int) -> None:
        track, theme, ratio = showing.tracks.tracks[number], colours(), painter.device().devicePixelRatioF()
        icon, colour = type_look(showing.replay.scenario, showing.tracks.kinds[number])
        calls, metrics = showing.orders.calls(track.journey.id), painter.fontMetrics()
        painter.drawPixmap(QPointF(10, top + 3), glyph(icon, colour, 16, ratio))
        painter.setPen(QColor(theme.danger if track.journey.breakdown else theme.text))
        name = metrics.elidedText(track.journey.id, Qt.TextElideMode.ElideMiddle, _NAMES - 40)
        painter.drawText(QRectF(31, top, _NAMES, ROW), _MIDDLE | Qt.TextFlag.TextSingleLine, name)
        for before, call in pairwise(calls):
            if call.is_pause:
                continue
            left, right = self.x_of(before.loads_at, width), self.x_of(call.due, width)
            bar = QRectF(left + 1, top + 3, max(right - left - 2, 1), ROW - 6)
            painter.setPen(Qt.PenStyle.NoPen if before.aboard else pen(faded(colour, 130)))
            painter.setBrush(QColor(colour) if before.aboard else faded(colour, 35))
            painter.drawRoundedRect(bar, 3, 3)
            ink = theme.panel if before.aboard else theme.text
            if bar.width() > 26:
                for kind, cargo, x in ((LOADED, before.load, left + 2), (UNLOADED, call.unload, right - 14)):
                    if cargo:
                        painter.drawPixmap(QPointF(x, top + 5), glyph(kind.icon, ink, 12, ratio))
            if (room := int(bar.width()) - 26) > 24:
                painter.setPen(QColor(ink))
                place = metrics.elidedText(call.place.label, Qt.TextElideMode.ElideRight, room)
                painter.drawText(bar, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextSingleLine, place)
        if calls[-1].is_breakdown:
            corner = QPointF(self.x_of(calls[-1].due, width) + 2, top + 2)
            painter.drawPixmap(corner, glyph("car-wrench", theme.danger, 18, ratio))
