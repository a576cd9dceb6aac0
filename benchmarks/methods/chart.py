"""The plot of quality against time."""

import os
from collections.abc import Sequence
from pathlib import Path
from statistics import mean

import numpy as np

from benchmarks.methods.tables import Contest

_COLOURS = "#0072b2", "#009e73", "#e69f00", "#cc79a7", "#d55e00", "#555555"
_FIRST_SECONDS, _LEAST_EXCESS = 0.01, 0.1
_SECONDS_TICKS = 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100
_EXCESS_TICKS = 0.1, 0.3, 1, 3, 10, 30, 100, 300


def draw(contests: Sequence[Contest], path: Path) -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    import pyqtgraph  # after the platform is chosen

    application = pyqtgraph.mkQApp()
    pyqtgraph.setConfigOptions(background="w", foreground="k", antialias=True)
    view = pyqtgraph.PlotWidget(labels={"bottom": "Seconds", "left": "Mean % above the best plan"})
    view.showGrid(x=True, y=True, alpha=0.15)
    view.addLegend(offset=(20, -20), brush="w")
    for side, ticks in (("bottom", _SECONDS_TICKS), ("left", _EXCESS_TICKS)):
        view.getAxis(side).enableAutoSIPrefix(False)
        view.getAxis(side).setTicks([[(np.log10(tick), f"{tick:g}") for tick in ticks]])
    longest = max(trial.seconds for contest in contests for trial in contest.trials.values())
    times = np.geomspace(_FIRST_SECONDS, longest, 200)
    for method, colour in zip(contests[0].trials, _COLOURS, strict=False):
        excess = [max(_LEAST_EXCESS, mean(c.excess(method, when) for c in contests)) for when in times]
        view.plot(np.log10(times), np.log10(excess), name=method, pen=pyqtgraph.mkPen(colour, width=2))
    view.resize(800, 460)
    view.show()
    application.processEvents()
    path.parent.mkdir(parents=True, exist_ok=True)
    view.grab().save(str(path))
    view.close()
