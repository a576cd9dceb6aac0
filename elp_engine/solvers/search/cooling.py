"""One walk's way from a high temperature to a low one, within an allowance of time or of moves."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass

from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Schedule
from elp_engine.solvers.search.walk import Walk

_SLICE_SECONDS = 0.005
_FIRST_SLICE_MOVES = 10
_REPEATABLE_SLICE_MOVES = 100
_COOL_ENOUGH_TO_KEEP = 0.7
_SECONDS_BETWEEN_REPORTS = 0.25


@dataclass(frozen=True)
class Cooling:
    """Its progress runs from 0 to 1: by `moves` if that is given, and else by the clock."""

    run: Run
    hot: float
    cold: float
    started: float
    deadline: float
    moves: float | None

    def follow(
        self, walk: Walk, progress: float, most_moves: float, report: Callable[[Schedule], object] | None
    ) -> tuple[Schedule, float]:
        """Go on from `progress` for at most so many moves. Returns the best schedule and the progress."""
        count = _REPEATABLE_SLICE_MOVES if self.moves else _FIRST_SLICE_MOVES
        best, best_score, reported, done = None, -math.inf, time.monotonic(), 0
        while progress < 1 and done < most_moves and not self.run.is_over():
            before = time.monotonic()
            walk.anneal(count, self.hot ** (1 - progress) * self.cold**progress)
            done, now = done + count, time.monotonic()
            if self.moves:
                progress += count / self.moves
            else:
                progress = (now - self.started) / max(self.deadline - self.started, _SLICE_SECONDS)
                count = max(1, min(2 * count, int(count * _SLICE_SECONDS / max(now - before, 1e-6))))
            if progress >= 1:
                walk.top_up()
            if most_moves == math.inf and progress > _COOL_ENOUGH_TO_KEEP and walk.score > best_score:
                best, best_score = walk.schedule(), walk.score
            if report and now > reported + _SECONDS_BETWEEN_REPORTS:
                report(best or walk.schedule())
                reported = now
        return best or walk.schedule(), progress
