"""The tabbed areas beside and below the map."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget, QTabWidget, QToolButton, QVBoxLayout, QWidget

from elp_desktop.look import icon, menu_text

_NO_LIMIT = 2**24 - 1


class Panel(QWidget):
    """One tab. Given a function in place of a widget, it calls it when the tab is first seen."""

    def __init__(self, dock: "Dock", title: str, content: QWidget | Callable[[], QWidget]) -> None:
        super().__init__()
        self.title = title
        self._dock, self._content = dock, content
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        if isinstance(content, QWidget):
            self._column.addWidget(content)

    @property
    def widget(self) -> QWidget:
        if not isinstance(self._content, QWidget):
            self._content = self._content()
            self._column.addWidget(self._content)
            self._content.show()
        return self._content

    def reveal(self) -> None:
        """Bring the tab to the front, and open its dock."""
        self._dock.setCurrentWidget(self)
        self._dock.unfold()

    def go_to(self) -> None:
        self.reveal()
        self.widget.setFocus(Qt.FocusReason.ShortcutFocusReason)

    def set_title(self, title: str) -> None:
        self._dock.setTabText(self._dock.indexOf(self), menu_text(title))

    def showEvent(self, event: QShowEvent) -> None:
        self.setFocusProxy(self.widget)


class Dock(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.panels: list[Panel] = []
        self.tabBar().setExpanding(False)

    def add(self, title: str, content: QWidget | Callable[[], QWidget]) -> Panel:
        panel = Panel(self, title, content)
        self.panels.append(panel)
        self.addTab(panel, menu_text(title))
        return panel

    def unfold(self) -> None:
        self.show()


class FoldingDock(Dock):
    """Shows only its row of tabs until one of them is wanted."""

    fold_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.folded = False
        self._button = QToolButton()
        self._button.setAccessibleName("Show or hide this panel")
        self._button.setToolTip("Show or hide this panel")
        self._button.clicked.connect(self.toggle)
        self.setCornerWidget(self._button)
        self.tabBarClicked.connect(self._tab_clicked)
        self._set_folded(True)

    def unfold(self) -> None:
        self._set_folded(False)

    def toggle(self) -> None:
        self._set_folded(not self.folded)

    def _tab_clicked(self, index: int) -> None:
        fold = not self.folded and index == self.currentIndex()
        self.setCurrentIndex(index)
        self._set_folded(fold)

    def _set_folded(self, folded: bool) -> None:
        if folded == self.folded:
            return
        self.folded = folded
        pages, bar = self.findChild(QStackedWidget), self.tabBar()
        assert pages is not None
        pages.setVisible(not folded)
        height = self.fontMetrics().height() + 13
        self.setMinimumHeight(height if folded else 150)
        self.setMaximumHeight(height if folded else _NO_LIMIT)
        self._button.setIcon(icon("chevron-up" if folded else "chevron-down"))
        bar.setProperty("folded", folded)
        bar.style().unpolish(bar)
        bar.style().polish(bar)
        self.fold_changed.emit()
