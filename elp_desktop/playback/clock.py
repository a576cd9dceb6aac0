"""The moment of the plan that every view shows."""

import math
import time

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from elp_engine.scenario import Horizon

SPEEDS = (0.25, 0.5, 1.0, 2.0, 4.0, 8.0)

SECONDS_PER_PERIOD = 4
_FRAME_MS = 16
_TOLERANCE = 1e-9


class Clock(QObject):
    """In minutes from the start of the horizon. Without a plan it has no horizon, and stands still."""

    moved = Signal()
    period_changed = Signal()
    state_changed = Signal()
    """Its horizon, its speed, or whether it is playing."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.horizon: Horizon | None = None
        self.minute = 0.0
        self.speed = 1.0
        self._last_frame = 0.0
        self._frames = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._frames.timeout.connect(self._advance)

    @property
    def end(self) -> float:
        return self.horizon.minute_of(self.horizon.periods + 1) if self.horizon else 0

    @property
    def period(self) -> int:
        if self.horizon is None:
            return 1
        return min(math.floor(self._periods_gone + _TOLERANCE) + 1, self.horizon.periods)

    @property
    def is_playing(self) -> bool:
        return self._frames.isActive()

    def set_horizon(self, horizon: Horizon | None) -> None:
        self._frames.stop()
        self.horizon = horizon
        self.minute = min(self.minute, self.end)
        for signal in (self.state_changed, self.period_changed, self.moved):
            signal.emit()

    def go_to(self, minute: float) -> None:
        period, self.minute = self.period, min(max(minute, 0), self.end)
        if self.period != period:
            self.period_changed.emit()
        self.moved.emit()

    def go_to_period(self, period: int) -> None:
        """Pause at the start of a period."""
        self.pause()
        if self.horizon:
            self.go_to(self.horizon.minute_of(period))

    def step_forward(self) -> None:
        self.go_to_period(self.period + 1)

    def step_back(self) -> None:
        """To the start of this period, or from there to the one before."""
        self.go_to_period(math.ceil(self._periods_gone - _TOLERANCE))

    def play(self) -> None:
        if self.horizon:
            if self.minute >= self.end:
                self.go_to(0)
            self._last_frame = time.perf_counter()  # on Windows, monotonic() ticks only once a frame
            self._frames.start()
            self.state_changed.emit()

    def pause(self) -> None:
        if self.is_playing:
            self._frames.stop()
            self.state_changed.emit()

    def toggle(self) -> None:
        (self.pause if self.is_playing else self.play)()

    def set_speed(self, speed: float) -> None:
        self.speed = min(max(speed, SPEEDS[0]), SPEEDS[-1])
        self.state_changed.emit()

    @property
    def _periods_gone(self) -> float:
        return self.minute / self.horizon.period_minutes if self.horizon else 0

    def _advance(self) -> None:
        assert self.horizon
        before, self._last_frame = self._last_frame, time.perf_counter()
        periods = (self._last_frame - before) * self.speed / SECONDS_PER_PERIOD
        self.go_to(self.minute + periods * self.horizon.period_minutes)
        if self.minute >= self.end:
            self.pause()
