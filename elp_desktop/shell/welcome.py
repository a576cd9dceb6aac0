"""What the window shows before anything is open."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QScrollArea, QSizePolicy, QVBoxLayout, QWidget

from elp_desktop.look import icon, label, tooltip
from elp_desktop.shell.files import Files
from elp_desktop.shell.workspace import Workspace
from elp_engine.scenario.examples import EXAMPLES

_MOST_RECENT = 4


class Card(QPushButton):
    """A large button with a line of explanation."""

    def __init__(
        self, symbol: QIcon, title: str, detail: str, run: Callable[[], object], *, wrap: bool = True
    ) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.setAccessibleName(title)
        self.setToolTip("" if wrap else tooltip(f"{title}\n{detail}"))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.clicked.connect(lambda: run())
        picture = QLabel()
        picture.setPixmap(symbol.pixmap(QSize(28, 28), self.devicePixelRatioF()))
        words = QVBoxLayout()
        words.setSpacing(1)
        words.addStretch()
        for line in (label(title, "heading"), label(detail, "muted", wrap=wrap)):
            line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            words.addWidget(line)
        words.addStretch()
        row = QHBoxLayout(self)
        row.setContentsMargins(14, 4, 12, 4)
        row.setSpacing(12)
        row.addWidget(picture)
        row.addLayout(words, 1)
        self.setFixedHeight(3 * self.fontMetrics().height() + 24)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)


class Welcome(QScrollArea):
    """It is filled when it is shown, by which time every feature has added its ways to start."""

    def __init__(self, workspace: Workspace, files: Files) -> None:
        super().__init__(widgetResizable=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._workspace, self._files = workspace, files
        workspace.theme_changed.connect(self._fill)

    def showEvent(self, event: QShowEvent) -> None:
        self._fill()

    def _fill(self) -> None:
        if not self.isVisible():
            return
        files = self._files
        starts = [
            Card(action.icon(), action.iconText(), action.statusTip(), action.trigger)
            for action in self._workspace.start_actions
        ]
        examples = [
            Card(
                icon("map-marker-radius-outline"),
                each.title,
                each.blurb,
                partial(files.open_example, each.name),
            )
            for each in EXAMPLES
        ]
        recent: list[QWidget] = [
            Card(icon("file-outline"), path.name, str(path.parent), partial(files.open, path), wrap=False)
            for path in files.recent[:_MOST_RECENT]
        ]
        columns = QHBoxLayout()
        columns.setSpacing(24)
        columns.addLayout(_column("Start", *starts), 1)
        columns.addLayout(_column("Try an example", *examples), 1)
        nothing = label("The files that you open or save will be listed here.", "muted", wrap=True)
        columns.addLayout(_column("Recent", *(recent or [nothing])), 1)

        content = QWidget(maximumWidth=1100)
        rows = QVBoxLayout(content)
        rows.addStretch(2)
        rows.addLayout(self._masthead())
        rows.addSpacing(28)
        rows.addLayout(columns)
        rows.addStretch(3)
        page = QWidget()
        QHBoxLayout(page).addWidget(content)
        self.setWidget(page)
        starts[0].setFocus()

    def _masthead(self) -> QHBoxLayout:
        logo = QLabel()
        logo.setPixmap(self._workspace.window.windowIcon().pixmap(QSize(60, 60), self.devicePixelRatioF()))
        words = QVBoxLayout()
        words.setSpacing(0)
        words.addWidget(label("Emergency logistics planner", "title"))
        words.addWidget(
            label("Draw the network, press Solve, and give each driver a sheet. No internet needed.", "muted")
        )
        row = QHBoxLayout()
        row.setSpacing(16)
        row.addWidget(logo)
        row.addLayout(words, 1)
        return row


def _column(title: str, *cards: QWidget) -> QVBoxLayout:
    column = QVBoxLayout()
    column.setSpacing(8)
    for widget in (label(title, "heading"), *cards):
        column.addWidget(widget)
    column.addStretch()
    return column
