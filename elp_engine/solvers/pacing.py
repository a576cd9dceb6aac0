"""Cuts a kernel's long job into slices, so that a run notices its time limit or Stop."""

import time
from collections.abc import Callable

from elp_engine.solvers.run import Run

_SLICE_SECONDS = 0.02


class Pacer:
    """Learns how many steps fit in a slice. The job's result must not depend on where it is cut."""

    def __init__(self, run: Run, most_steps: int) -> None:
        self._run, self._steps, self._most_steps = run, 1, most_steps

    def finish(self, advance: Callable[[int], bool]) -> bool:
        """Call `advance(steps)` until it says that the job is done. False if the run is over first."""
        while not self._run.is_over():
            started = time.monotonic()
            done = advance(self._steps)
            if time.monotonic() - started > _SLICE_SECONDS:
                self._steps = max(1, self._steps // 2)
            elif not done:
                self._steps = min(2 * self._steps, self._most_steps)
            if done:
                return True
        return False
