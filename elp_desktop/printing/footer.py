"""The foot of the print dialog: the page in sight, the work under way, and the buttons."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QSizePolicy, QToolButton, QWidget

from elp_desktop import look
from elp_desktop.printing.preview import Preview
from elp_desktop.shell.tasks import Task, Tasks

_ZOOM_STEP = 1.25


class Footer(QWidget):
    def __init__(self, preview: Preview, tasks: Tasks) -> None:
        super().__init__()
        self._preview, self._tasks = preview, tasks
        self._followed: list[tuple[Task, str]] = []
        self._has_sheets = False
        self.position, self.news = look.label(role="muted"), look.label()
        self.news.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.progress = QProgressBar()
        self.progress.setMaximumWidth(140)
        self.cancel_button, self.close_button = QPushButton("Cancel"), QPushButton("Close")
        self.pdf_button, self.print_button = QPushButton("&Save PDF…"), QPushButton("&Print…")
        self.print_button.setProperty("role", "primary")

        row = QHBoxLayout(self)
        for name, picture, keys, factor in (
            ("Zoom out", "magnify-minus-outline", QKeySequence.StandardKey.ZoomOut, 1 / _ZOOM_STEP),
            ("Zoom in", "magnify-plus-outline", QKeySequence.StandardKey.ZoomIn, _ZOOM_STEP),
        ):
            button = QToolButton()
            button.setIcon(look.icon(picture))
            button.setAccessibleName(name)
            button.setToolTip(name)
            button.setShortcut(keys)
            button.clicked.connect(partial(self._zoom, factor))
            row.addWidget(button)
        row.addWidget(self.position)
        row.addSpacing(16)
        row.addWidget(self.news, 1)
        row.addWidget(self.progress)
        for each in (self.cancel_button, self.close_button, self.pdf_button, self.print_button):
            each.setAutoDefault(False)
            row.addWidget(each)

        self._ticker = QTimer(self, interval=100)
        self._ticker.timeout.connect(self._refresh)
        self.cancel_button.clicked.connect(self._cancel)
        preview.moved.connect(self._show_position)
        tasks.changed.connect(self._refresh)
        self._refresh()

    def allow(self, has_sheets: bool) -> None:
        self._has_sheets = has_sheets
        self._refresh()

    def follow(self, task: Task, label: str) -> None:
        """Show a task's progress until it ends. One that prints or saves comes before the preview's."""
        self._followed = sorted([*self._followed, (task, label)], key=lambda pair: bool(pair[0].label))
        self._ticker.start()
        self._refresh()

    def _refresh(self) -> None:
        running, was_busy = self._tasks.running, bool(self._followed)
        self._followed = [pair for pair in self._followed if pair[0] in running and not pair[0].cancelled]
        is_sending = any(task.label for task, _ in self._followed)
        for button in (self.pdf_button, self.print_button):
            button.setEnabled(self._has_sheets and not is_sending)
        for widget in (self.progress, self.cancel_button):
            widget.setVisible(bool(self._followed))
        if self._followed:
            task, label = self._followed[-1]
            self.news.setText(f"{label}…")
            self.progress.setValue(round(100 * (task.fraction or 0)))
        elif was_busy:
            self.news.clear()
            self._ticker.stop()

    def _cancel(self) -> None:
        task, label = self._followed[-1]
        task.cancel()
        self._refresh()
        self.news.setText(f"{label}: cancelled.")

    def _zoom(self, factor: float) -> None:
        self._preview.zoom(factor)

    def _show_position(self) -> None:
        count = len(self._preview.pages)
        self.position.setText(f"Page {self._preview.current + 1:,} of {count:,}" if count else "No pages")
