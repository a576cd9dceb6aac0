"""The curve of a search: the best plan so far comes down, and what no plan can beat goes up."""

from collections.abc import Sequence

from PySide6.QtCore import Qt

from elp_desktop.look import colours
from elp_desktop.look.chart import Chart
from elp_engine.solvers import Progress

_HEIGHT = 170


class SearchCurve(Chart):
    def __init__(self) -> None:
        super().__init__("Waiting, weighted by priority")
        self.setFixedHeight(_HEIGHT)
        self.best = self.add_steps("Best plan so far", colours().accent)
        self.bound = self.add_steps("No plan can beat this", colours().good, Qt.PenStyle.DashLine)
        self.plot.getAxis("bottom").tickStrings = lambda values, *_: [f"{value:g} s" for value in values]

    def show_search(self, history: Sequence[Progress], now: float, allowed: float) -> None:
        if not history:
            return
        now = max(now, history[-1].seconds)
        bounds = [(each.seconds, each.lower_bound) for each in history if each.lower_bound is not None]
        self.best.setData([*(each.seconds for each in history), now], [each.objective for each in history])
        if bounds:
            self.bound.setData([*(seconds for seconds, _ in bounds), now], [bound for _, bound in bounds])
        else:
            self.bound.clear()
        # The first plans are far worse than the rest, and would squash the part that is worth watching.
        best = history[-1].objective
        low = bounds[-1][1] if bounds else best
        span = max(best - low, 0.02 * best, 1e-9)
        high = min(history[0].objective, best + 3 * span)
        self.plot.setRange(
            xRange=(0, max(now, allowed, 0.1)), yRange=(max(low - span / 4, 0), high), padding=0.04
        )
