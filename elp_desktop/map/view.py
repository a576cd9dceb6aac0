"""The map widget."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFocusEvent, QHelpEvent, QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QToolTip, QWidget

from elp_desktop.document import Document, Selection
from elp_desktop.look import colours, tooltip
from elp_desktop.map.gestures import Gestures
from elp_desktop.map.layer import Layer
from elp_desktop.map.shapes import Shapes
from elp_desktop.map.tool import Tool
from elp_desktop.map.viewport import Viewport, unflatten
from elp_engine.scenario import Scenario
from elp_engine.scenario.edits import Parts

_SETTLE_MS = 90
_WORLD = ((-170, -55), (180, 72))


class MapView(QWidget):
    """Keeps a picture of the still layers. While the user pans or zooms, it moves and scales that picture."""

    viewport_changed = Signal()
    tool_changed = Signal()
    hint_changed = Signal(str)
    pointer_moved = Signal(str)
    picked = Signal()
    """The user has drawn or clicked something, and will want to see its details."""
    naming_wanted = Signal()
    menu_opening = Signal(object, object)
    """The context menu that is about to open, to add entries to, and the scenario's point under it."""

    def __init__(self, document: Document, selection: Selection) -> None:
        super().__init__()
        self.document, self.selection = document, selection
        self.viewport = Viewport("plane", self.width(), self.height())
        self.layers: list[Layer] = []
        self.tool = self.default_tool = Tool()
        self.period: int | None = None
        """Closures and zones are drawn as they are in this period. With None, all of them are marked."""
        self.gestures = Gestures(self)
        self._shapes = Shapes(document.scenario)
        self._shaped: Scenario | None = document.scenario
        self._picture: tuple[QImage, Viewport] | None = None
        self._fitted: tuple[Scenario, ArrayLike] | None = None
        """Until the user moves the map or edits this network, each resize keeps these points in view."""
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settling.timeout.connect(self.refresh)
        self.setAccessibleName("Map")
        self.setMinimumSize(320, 160)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        document.opened.connect(self._start_afresh)
        document.scenario_changed.connect(self._follow_edit)
        selection.changed.connect(self.update)

    @property
    def shapes(self) -> Shapes:
        scenario = self.document.scenario
        if scenario is not self._shaped and not self._shapes.shows(scenario):
            self._shapes = Shapes(scenario, self._shapes)
        self._shaped = scenario
        return self._shapes

    def adopt(self, shapes: Shapes) -> None:
        """Take shapes built in the background, just before their scenario becomes the document's."""
        self._shapes, self._shaped = shapes, None

    def add_layer(self, layer: Layer) -> None:
        self.layers = sorted([*self.layers, layer], key=lambda each: each.z)
        self.refresh()

    def refresh(self) -> None:
        """Paint the still layers anew. For live layers `update` is enough."""
        self._picture = None
        self.update()

    def set_tool(self, tool: Tool | None) -> None:
        """Take up a tool, or with None the default one."""
        self._drop_gesture()
        self.tool = tool or self.default_tool
        self.setCursor(self.tool.cursor)
        self.hint_changed.emit(self.tool.hint)
        self.tool_changed.emit()
        self.update()

    def look_at(self, viewport: Viewport) -> None:
        self.viewport, self._fitted = viewport, None
        self._settling.start()
        self.viewport_changed.emit()
        self.update()

    def zoom(self, factor: float) -> None:
        self.look_at(self.viewport.zoomed(factor, self.viewport.rect.center()))

    def show_points(self, points: ArrayLike) -> None:
        """Pan and zoom so that these points of the scenario fill the view."""
        self.look_at(self.viewport.fitted(points))
        self._fitted = self.document.scenario, points
        self.refresh()

    def show_parts(self, parts: Parts) -> None:
        points = [self.shapes.node(name).point for name in parts.places]
        points += [point for position in parts.arcs for point in self.shapes.line(position)]
        points += [
            point for zone in self.document.scenario.zones if zone.id in parts.zones for point in zone.outline
        ]
        if points:
            self.show_points(points)

    def zoom_to_fit(self) -> None:
        scenario = self.document.scenario
        flat = np.concatenate([self.shapes.places, self.shapes.segments[:, 0]])
        points = unflatten(scenario.coordinates, [flat.min(0), flat.max(0)]).tolist() if len(flat) else []
        points += [point for zone in scenario.zones for point in zone.outline]
        if not points:
            corners = [each.bounds for each in scenario.backdrops if each.bounds]
            points = [point for box in corners for point in (box[:2], box[2:])]
        on_globe = scenario.coordinates == "lonlat"
        self.viewport = Viewport(
            scenario.coordinates, self.width(), self.height(), scale=1500 if on_globe else 15
        )
        self.show_points(np.array(points or (_WORLD if on_globe else [(0, 0)])))

    def picture(self, pixel_ratio: float = 2) -> QImage:
        """The map as it is now, with its live layers, for saving as a file."""
        image = self._paint_still_layers(pixel_ratio)
        with QPainter(image) as painter:
            self._paint_layers(painter, live=True)
        return image

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._picture is None or self._picture[0].devicePixelRatio() != self.devicePixelRatioF():
            self._picture = self._paint_still_layers(self.devicePixelRatioF()), self.viewport
            self._settling.stop()
        image, seen = self._picture
        with QPainter(self) as painter:
            if seen == self.viewport:
                painter.drawImage(0, 0, image)
            else:
                corners = np.array([seen.flat_at(seen.rect.topLeft()), seen.flat_at(seen.rect.bottomRight())])
                top_left, bottom_right = self.viewport.flat_to_screen(corners)
                painter.fillRect(self.rect(), QColor(colours().land))
                painter.drawImage(QRectF(QPointF(*top_left), QPointF(*bottom_right)), image)
            self._paint_layers(painter, live=True)
            self.tool.paint(painter, self.viewport)
            self.gestures.paint(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        fitted = self._fitted
        self.look_at(replace(self.viewport, width=self.width(), height=self.height()))
        scenario = self.document.scenario
        if fitted and (fitted[0].nodes, fitted[0].arcs) == (scenario.nodes, scenario.arcs):
            self.show_points(fitted[1])

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self.gestures.show_cursor()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            layers = (layer for layer in reversed(self.layers) if layer.visible)
            texts = (layer.tooltip(QPointF(event.pos()), self.viewport) for layer in layers)
            QToolTip.showText(event.globalPos(), tooltip(next(filter(None, texts), "")), self)
            return True
        return (event.isInputEvent() and self.gestures.handle(event)) or super().event(event)

    def _paint_still_layers(self, pixel_ratio: float) -> QImage:
        image = QImage(self.size() * pixel_ratio, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(pixel_ratio)
        image.fill(QColor(colours().land))
        with QPainter(image) as painter:
            self._paint_layers(painter, live=False)
        return image

    def _paint_layers(self, painter: QPainter, *, live: bool) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self.font())
        for layer in self.layers:
            if layer.visible and layer.live == live:
                painter.save()
                try:
                    layer.paint(painter, self.viewport)
                finally:
                    painter.restore()

    def _start_afresh(self) -> None:
        self.set_tool(None)
        self.zoom_to_fit()

    def _drop_gesture(self) -> None:
        self.gestures.let_go()
        self.tool.cancel()

    def _follow_edit(self) -> None:
        self._drop_gesture()
        if self.document.scenario.coordinates != self.viewport.coordinates:
            self.zoom_to_fit()
        self.refresh()
