"""The Charts tab: the plan's curves side by side, for all places or the selected ones."""

from importlib import import_module
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPalette, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QWidget

from elp_desktop.look import colours, label
from elp_desktop.playback import Showing, Stage
from elp_desktop.results.series import list_series
from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task

if TYPE_CHECKING:
    from elp_desktop.results.time_chart import TimeChart

_CURSOR_MS = 100


class Charts(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._tasks, stage = workspace.tasks, workspace.find(Stage)
        self._stage = stage
        self._can_draw = False
        self._loading: Task | None = None
        self._drawn: tuple[object, ...] = ()
        self.charts: list[TimeChart] = []
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._empty = label(role="muted")
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(12, 6, 12, 6)
        self._row.setSpacing(12)
        self._row.addWidget(self._empty)
        # Repainting four charts for every frame would slow the map down.
        self._pace = QTimer(self, singleShot=True, interval=_CURSOR_MS)
        self._pace.timeout.connect(self._follow_clock)
        stage.clock.moved.connect(self._wake)
        stage.changed.connect(self._redraw_if_seen)
        stage.selection.changed.connect(self._redraw_if_seen)

    def showEvent(self, event: QShowEvent) -> None:
        self._redraw_if_seen()
        self._follow_clock()

    def get_ready(self) -> None:
        """Have the charts drawn before returning."""
        self._tasks.wait_for(_load_pyqtgraph)
        self._start_drawing()

    def _wake(self) -> None:
        if self.isVisible() and not self._pace.isActive():
            self._pace.start()

    def _redraw_if_seen(self) -> None:
        showing, places = self._stage.current.showing, self._stage.selection.places
        if not self.isVisible() or self._drawn == (showing, places, colours()):
            return
        if showing and not self._can_draw:
            self._empty.setText("Drawing the charts…")
            if self._loading is None or self._loading.cancelled:
                self._loading = self._tasks.run(
                    "", lambda _: _load_pyqtgraph(), lambda _: self._start_drawing()
                )
            return
        self._drawn = showing, places, colours()
        for chart in self.charts:
            chart.hide()
            chart.deleteLater()
        self.charts = self._charts_of(showing, places) if showing else []
        for chart in self.charts:
            self._row.addWidget(chart, 1)
        self._empty.setText("Press Solve, and the plan's course appears here.")
        self._empty.setVisible(not self.charts)
        self._follow_clock()

    def _start_drawing(self) -> None:
        self._can_draw = True
        self._redraw_if_seen()

    def _charts_of(self, showing: Showing, places: frozenset[str]) -> "list[TimeChart]":
        from elp_desktop.results.time_chart import TimeChart

        listed = list_series(showing, places)
        return [TimeChart(title, series, self._stage.clock) for title, series in listed.items() if series]

    def _follow_clock(self) -> None:
        for chart in self.charts if self.isVisible() else ():
            chart.follow_clock()


def _load_pyqtgraph() -> None:
    """It takes long enough to hold up the window."""
    import_module("elp_desktop.results.time_chart")
