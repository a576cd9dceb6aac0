"""The status bar: a hint or a passing message, the running task, and the position under the pointer."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar, QToolButton

from elp_desktop.look import icon, label
from elp_desktop.shell.tasks import Task, Tasks

_MESSAGE_MS = 7_000
_PROGRESS_MS = 150


class StatusBar(QStatusBar):
    def __init__(self, tasks: Tasks) -> None:
        super().__init__()
        self.setSizeGripEnabled(False)
        self.setContentsMargins(8, 0, 8, 0)
        self.hint = label(role="muted")
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.position = label(role="muted")
        self._tasks = tasks
        self._task_label = label()
        self._progress = QProgressBar(textVisible=False)
        self._progress.setFixedSize(120, 8)
        self.cancel_button = QToolButton()
        self.cancel_button.setIcon(icon("close"))
        self.cancel_button.setToolTip("Cancel")
        self.cancel_button.setAccessibleName("Cancel")
        self.cancel_button.setStyleSheet("padding: 0")
        self.cancel_button.clicked.connect(self._cancel)
        self.addWidget(self.hint, 1)
        for widget in (self._task_label, self._progress, self.cancel_button, self.position):
            self.addPermanentWidget(widget)
        self._ticker = QTimer(self, interval=_PROGRESS_MS)
        self._ticker.timeout.connect(self._show_task)
        tasks.changed.connect(self._show_task)
        self._show_task()

    def say(self, text: str) -> None:
        self.showMessage(text, _MESSAGE_MS)

    def _task(self) -> Task | None:
        return next(
            (task for task in reversed(self._tasks.running) if task.label and not task.cancelled), None
        )

    def _cancel(self) -> None:
        if task := self._task():
            task.cancel()
        self._show_task()

    def _show_task(self) -> None:
        task = self._task()
        for widget in (self._task_label, self._progress):
            widget.setVisible(task is not None)
        self.cancel_button.setVisible(task is not None and task.can_cancel)
        if task is None:
            self._ticker.stop()
            return
        self._ticker.start()
        self._task_label.setText(f"{task.label}: {task.detail}" if task.detail else task.label)
        self._progress.setRange(0, 0 if task.fraction is None else 1000)
        self._progress.setValue(round(1000 * (task.fraction or 0)))
