"""Shares the time among the stages, so that the last one is reached: only it gives a whole plan."""

import time
from collections import deque
from collections.abc import Iterator, Sequence

from elp_engine.solvers.search.stages import Stage


class Timetable:
    """Setting a stage up takes as long however short the stage is. That time is measured, and kept back."""

    def __init__(self, stages: Sequence[Stage], seconds: float) -> None:
        self._ahead = deque(stages)
        self._end = time.monotonic() + seconds
        self._began = self._setting_up = 0.0

    def __iter__(self) -> Iterator[Stage]:
        """The stages in turn. Once there is no time to set them all up, just the last."""
        while self._ahead:
            if self._spare_seconds() < 0:
                self._ahead = deque([self._ahead[-1]])
            self._began = time.monotonic()
            yield self._ahead.popleft()

    def deadline_for(self, stage: Stage) -> float:
        """Ask once the stage has been set up."""
        self._setting_up = time.monotonic() - self._began
        share = stage.share / (stage.share + sum(later.share for later in self._ahead))
        return time.monotonic() + share * max(0.0, self._spare_seconds())

    def _spare_seconds(self) -> float:
        return self._end - time.monotonic() - self._setting_up * len(self._ahead)
