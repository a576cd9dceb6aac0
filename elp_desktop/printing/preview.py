"""Shows pages as they will print. Only those in sight are painted, so a thousand cost no more than two."""

from collections.abc import Sequence
from math import ceil

from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPixmap, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from elp_desktop import look
from elp_desktop.printing.page.blocks import Page
from elp_desktop.printing.page.typesetter import Typesetter

_GAP = 14
_ZOOMS = 0.3, 4.0
_FIRST_ZOOM = 1.3


class Preview(QAbstractScrollArea):
    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("Preview of the pages")
        self.pages: list[Page] = []
        self._setter = Typesetter(right_to_left=False)
        self._zoom = _FIRST_ZOOM
        self._pictures: dict[int, QPixmap] = {}
        for bar in (self.verticalScrollBar(), self.horizontalScrollBar()):
            bar.setSingleStep(40)
            bar.valueChanged.connect(self.moved)

    @property
    def current(self) -> int:
        """The index of the page in the middle of the view."""
        middle = self.verticalScrollBar().value() + min(self.viewport().height(), self._pitch) / 2
        return min(int(middle // self._pitch), len(self.pages) - 1)

    def start(self, right_to_left: bool) -> None:
        self.pages, self._setter = [], Typesetter(right_to_left)
        self._pictures.clear()
        self._fit_bars()

    def add(self, pages: Sequence[Page]) -> None:
        self.pages += pages
        self._fit_bars()

    def go_to(self, index: int) -> None:
        self.verticalScrollBar().setValue(index * self._pitch)

    def zoom(self, factor: float) -> None:
        where = self.verticalScrollBar().value() / self._pitch
        self._zoom = min(max(self._zoom * factor, _ZOOMS[0]), _ZOOMS[1])
        self._pictures.clear()
        self._fit_bars()
        self.verticalScrollBar().setValue(round(where * self._pitch))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_bars()

    def paintEvent(self, event: QPaintEvent) -> None:
        view, top = self.viewport(), self.verticalScrollBar().value()
        in_sight = range(top // self._pitch, min((top + view.height()) // self._pitch + 1, len(self.pages)))
        self._pictures = {index: self._pictures.get(index) or self._picture(index) for index in in_sight}
        with QPainter(view) as painter:
            painter.fillRect(view.rect(), QColor(look.colours().border))
            left = max((view.width() - self._width) // 2, _GAP) - self.horizontalScrollBar().value()
            for index, picture in self._pictures.items():
                painter.drawPixmap(left, index * self._pitch + _GAP - top, picture)

    @property
    def _width(self) -> int:
        return ceil(self.pages[0].width * self._zoom) if self.pages else 0

    @property
    def _pitch(self) -> int:
        return _GAP + (ceil(self.pages[0].height * self._zoom) if self.pages else 0)

    def _picture(self, index: int) -> QPixmap:
        page, ratio = self.pages[index], self.devicePixelRatioF()
        scale = self._zoom * ratio
        picture = QPixmap(QRectF(0, 0, page.width * scale, page.height * scale).toAlignedRect().size())
        picture.fill(QColor("white"))
        with QPainter(picture) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(scale, scale)
            page.paint(painter, self._setter)
        picture.setDevicePixelRatio(ratio)
        return picture

    def _fit_bars(self) -> None:
        view = self.viewport()
        for bar, whole, seen in (
            (self.verticalScrollBar(), len(self.pages) * self._pitch + _GAP, view.height()),
            (self.horizontalScrollBar(), self._width + 2 * _GAP, view.width()),
        ):
            bar.setRange(0, max(whole - seen, 0))
            bar.setPageStep(seen)
        view.update()
        self.moved.emit()
