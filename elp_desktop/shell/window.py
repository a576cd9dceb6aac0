"""The main window: where everything sits, and how that is remembered."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QByteArray, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QBoxLayout,
    QHBoxLayout,
    QMainWindow,
    QSizePolicy,
    QSplitter,
    QStackedWidget,
    QToolBar,
    QVBoxLayout,
    QWidget,
)

from elp_desktop.look.focus import open_context_menu, step_focus
from elp_desktop.shell.docks import Dock, FoldingDock
from elp_desktop.shell.settings import Settings

_SIDE_WIDTH = 380
_BOTTOM_HEIGHT = 250


class Window(QMainWindow):
    """The map with banners above it and strips below, tools to its left, and a dock beside and below."""

    closing = Signal()
    dropped = Signal(list)

    def __init__(self, map_view: QWidget, settings: Settings) -> None:
        super().__init__()
        self.may_close: Callable[[], bool] = lambda: True
        self._settings = settings
        self.side, self.bottom = Dock(), FoldingDock()
        self.banners, self.strips = QVBoxLayout(), QVBoxLayout()
        self.tools = QToolBar("Tools", orientation=Qt.Orientation.Vertical, iconSize=QSize(20, 20))
        self.tools.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.tools.setObjectName("tools")
        self.toolbar = self._make_toolbar()
        self._rows = _splitter(
            Qt.Orientation.Vertical, _packed(QVBoxLayout(), self.banners, map_view, self.strips), self.bottom
        )
        self.editor = _splitter(
            Qt.Orientation.Horizontal, _packed(QHBoxLayout(), self.tools, self._rows), self.side
        )
        self.pages = QStackedWidget()
        self.pages.addWidget(self.editor)
        self.setCentralWidget(self.pages)
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.bottom.fold_changed.connect(self._make_room_below)
        QShortcut(QKeySequence("Shift+F10"), self).activated.connect(open_context_menu)
        self._restore_layout()

    def show_page(self, page: QWidget) -> None:
        """Show the editor, or another of `pages` without the toolbar."""
        self.pages.setCurrentWidget(page)
        self.toolbar.setVisible(page is self.editor)
        if self.bottom.folded:
            self._make_room_below()

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return step_focus(self, forwards) or super().focusNextPrevChild(forwards)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.may_close():
            event.ignore()
            return
        self._settings.set("geometry", bytes(self.saveGeometry().toHex().data()).decode())
        if self.side.isVisible():
            self._settings.set("side_width", self.side.width())
            self._settings.set("bottom_open", not self.bottom.folded)
            if not self.bottom.folded:
                self._settings.set("bottom_height", self.bottom.height())
        self.closing.emit()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        event.acceptProposedAction()
        self.dropped.emit([Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()])

    def _make_toolbar(self) -> QToolBar:
        toolbar = QToolBar("Main", movable=False, iconSize=QSize(20, 20))
        toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.toolbar_gap = toolbar.addWidget(gap)
        self.addToolBar(toolbar)
        return toolbar

    def _restore_layout(self) -> None:
        geometry = QByteArray.fromHex(self._settings.get("geometry", "").encode(errors="replace"))
        if not self.restoreGeometry(geometry):
            self.resize(QSize(1366, 768).boundedTo(self.screen().availableSize()))
        width = min(max(self._settings.get("side_width", _SIDE_WIDTH), 280), 900)
        self.side.setMinimumWidth(280)
        self.editor.setSizes([self.width() - width, width])
        if self._settings.get("bottom_open", False):
            self.bottom.unfold()

    def _make_room_below(self) -> None:
        height = min(max(self._settings.get("bottom_height", _BOTTOM_HEIGHT), 150), self.height() // 2)
        if self.bottom.folded:
            height = self.bottom.maximumHeight()
        self._rows.setSizes([max(self._rows.height() - height, height), height])


def _splitter(orientation: Qt.Orientation, main: QWidget, dock: QWidget) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False, handleWidth=1)
    splitter.addWidget(main)
    splitter.addWidget(dock)
    splitter.setStretchFactor(0, 1)
    return splitter


def _packed(layout: QBoxLayout, *parts: QWidget | QBoxLayout) -> QWidget:
    """The parts side by side with no gaps. The second one takes all spare room."""
    packed = QWidget()
    packed.setLayout(layout)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    for part in parts:
        if isinstance(part, QWidget):
            layout.addWidget(part)
        else:
            layout.addLayout(part)
    layout.setStretch(1, 1)
    return packed
