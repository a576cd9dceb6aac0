"""All that a feature needs in order to take its place in the window."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal, TypeVar

from pydantic import ValidationError
from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit, QMenu, QPlainTextEdit, QToolButton, QWidget

from elp_desktop import look
from elp_desktop.document import Document, Selection
from elp_desktop.look.icons import recolour_icons
from elp_desktop.look.theme import apply_theme
from elp_desktop.map import MapView
from elp_desktop.shell.collector import Collector
from elp_desktop.shell.docks import Panel
from elp_desktop.shell.settings import Settings
from elp_desktop.shell.status import StatusBar
from elp_desktop.shell.tasks import Tasks
from elp_desktop.shell.window import Window
from elp_engine.errors import InputError
from elp_engine.jsonfile import faults_of
from elp_engine.scenario import Scenario

T = TypeVar("T")

_MENUS = ("&File", "&Edit", "&View", "&Draw", "&Scenario", "&Plan", "&Help")


class Workspace(QObject):
    """One window and its document. `home` is the folder for settings and recovery files."""

    theme_changed = Signal()
    closing = Signal()

    def __init__(self, home: Path) -> None:
        super().__init__()
        self._collector = Collector(self)
        self.home = home
        self.settings = Settings(home / "settings.json")
        self.restore_theme()
        self.document = Document(self)
        self.selection = Selection(self.document)
        self.tasks = Tasks(self)
        self.map = MapView(self.document, self.selection)
        self.window = Window(self.map, self.settings)
        self.status = StatusBar(self.tasks)
        self.window.setStatusBar(self.status)
        self.start_actions: list[QAction] = []
        """Further ways to begin, which the welcome view offers beside New and Open."""
        self.import_files: Callable[[list[Path]], object] | None = None
        """Takes the files, other than scenarios, that are dropped on the window."""

        self._services: dict[type, Any] = {}
        self._menus = {title.replace("&", ""): self.window.menuBar().addMenu(title) for title in _MENUS}
        self._need_document = QActionGroup(self)
        self._need_document.setExclusive(False)
        self._need_document.setEnabled(False)
        self.document.opened.connect(self._start_editing)
        self.tasks.refused.connect(lambda title, text: look.tell(self.window, title, text))
        self.theme_changed.connect(self.map.refresh)
        self.map.hint_changed.connect(self.status.hint.setText)
        self.map.pointer_moved.connect(self.status.position.setText)
        self.window.closing.connect(self._close)

    def menu(self, path: str) -> QMenu:
        """A menu such as `Plan`, or a submenu such as `File/&Export`, which is made on first use."""
        key = path.replace("&", "")
        if key not in self._menus:
            parent, _, title = path.rpartition("/")
            self._menus[key] = (
                self.menu(parent).addMenu(title) if parent else self.window.menuBar().addMenu(title)
            )
        return self._menus[key]

    def add_action(
        self,
        text: str,
        run: Callable[[], object],
        *,
        menu: str = "",
        icon: str = "",
        shortcut: str | QKeySequence.StandardKey = "",
        tip: str = "",
        toolbar: Literal["", "icon", "left", "right", "primary"] = "",
        needs_document: bool = True,
        ends_typing: bool = True,
    ) -> QAction:
        """Add a command. An InputError that `run` raises is shown to the user."""
        action = QAction(text, self.window)
        action.setMenuRole(QAction.MenuRole.NoRole)  # or macOS moves Settings out of its menu
        if ends_typing:
            action.triggered.connect(self.commit_typing)
        action.triggered.connect(lambda: self.attempt(action.iconText(), run))
        if isinstance(shortcut, str):
            action.setShortcuts(QKeySequence.listFromString(shortcut) if shortcut else [])
        else:
            action.setShortcuts(shortcut)
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(look.tooltip(f"{action.iconText()}{f' ({keys})' if keys else ''}\n{tip}".strip()))
        action.setStatusTip(tip)
        if icon:
            action.setIcon(look.icon(icon, "on_accent" if toolbar == "primary" else "text"))
        if needs_document:
            self._need_document.addAction(action)
        self.window.addAction(action)
        if menu:
            self.menu(menu).addAction(action)
        if toolbar:
            self._put_on_toolbar(action, toolbar)
        return action

    def add_side_panel(self, title: str, content: QWidget | Callable[[], QWidget]) -> Panel:
        """Add a tab to the right of the map. A function is called when its tab is first seen."""
        return self.window.side.add(title, content)

    def add_bottom_panel(self, title: str, content: QWidget | Callable[[], QWidget]) -> Panel:
        """Add a tab below the map. A function is called when its tab is first seen."""
        return self.window.bottom.add(title, content)

    def add_banner(self, banner: QWidget) -> None:
        self.window.banners.addWidget(banner)

    def add_strip(self, strip: QWidget) -> None:
        """Put a widget, such as the timeline, right under the map."""
        self.window.strips.addWidget(strip)

    def provide(self, service: T) -> T:
        """Keep an object alive, and let other features `find` it by its class."""
        self._services[type(service)] = service
        return service

    def find(self, kind: type[T]) -> T:
        service: T = self._services[kind]
        return service

    def edit(self, label: str, change: Callable[[Scenario], Scenario]) -> bool:
        """Apply `change` as one step to undo. If it is refused, tell the user why and return False."""
        return self.attempt(label, lambda: self.document.edit(label, change(self.document.scenario)))

    def enter(self, label: str, change: Callable[[Scenario], Scenario]) -> bool:
        """Like `edit`, for a field that is losing the focus: a message box has to wait until that is over."""
        refusal = _refusal(lambda: self.document.edit(label, change(self.document.scenario)))
        if refusal is not None:
            QTimer.singleShot(0, self.window, lambda: look.tell(self.window, label, refusal))
        return refusal is None

    def attempt(self, title: str, run: Callable[[], object]) -> bool:
        """Call `run`. If it refuses its input, tell the user why and return False."""
        if (refusal := _refusal(run)) is not None:
            look.tell(self.window, title, refusal)
        return refusal is None

    def say(self, text: str) -> None:
        """Show a passing message in the status bar."""
        self.status.say(text)

    def commit_typing(self) -> None:
        """Enter what is being typed. Neither a shortcut nor a toolbar button takes the focus, which would."""
        typing = self.window.focusWidget()
        if isinstance(typing, QLineEdit | QPlainTextEdit | QComboBox) and typing.hasFocus():
            typing.clearFocus()
            if typing.isVisible():
                typing.setFocus()

    def restore_theme(self) -> None:
        self.set_theme(self.settings.get("theme", "system"))

    def set_theme(self, theme: str) -> None:
        apply_theme(theme)
        recolour_icons()
        self.theme_changed.emit()

    def _put_on_toolbar(self, action: QAction, where: str) -> None:
        bar = self.window.toolbar
        if where in ("icon", "left"):
            bar.insertAction(self.window.toolbar_gap, action)
            if where == "icon" and isinstance(button := bar.widgetForAction(action), QToolButton):
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
            return
        primary = next((each for each in bar.actions() if each.property("primary")), None)
        if primary is None or where == "primary":
            bar.addAction(action)
        else:
            bar.insertAction(primary, action)
        if where == "primary":
            action.setProperty("primary", True)
            action.setIconVisibleInMenu(False)
            button = bar.widgetForAction(action)
            button.setProperty("role", "primary")
            QApplication.style().polish(button)

    def _start_editing(self) -> None:
        self.tasks.cancel_all()
        self.say("")
        self.status.position.clear()
        self._need_document.setEnabled(True)
        self.window.show_page(self.window.editor)
        self.map.setFocus()

    def _close(self) -> None:
        self.closing.emit()
        self.tasks.wind_up()


def _refusal(run: Callable[[], object]) -> str | None:
    try:
        run()
    except InputError as error:
        return str(error)
    except ValidationError as error:
        return "\n".join(faults_of(error))
    return None
