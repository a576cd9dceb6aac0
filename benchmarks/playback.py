"""Plays a plan of 650 vehicles in the real window, at 1366×768, and counts its frames.

    python -m benchmarks.playback

It needs no screen. Each frame moves the clock on by a thirtieth of a second, and is painted in full.
"""

import os
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtWidgets import QApplication

from elp_desktop.features import install_features
from elp_desktop.playback import Clock, CurrentPlan
from elp_desktop.playback.clock import SECONDS_PER_PERIOD
from elp_desktop.shell import Workspace
from elp_engine.plan import Project
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers import Limits, solve

FRAMES = 360
TARGET_PER_SECOND = 30


def wait_until(is_done: Callable[[], object]) -> float:
    began = time.perf_counter()
    while not is_done():
        QApplication.processEvents()
        time.sleep(0.005)
    return time.perf_counter() - began


def play(workspace: Workspace, tabs: tuple[str, ...]) -> None:
    for dock in (workspace.window.side, workspace.window.bottom):
        for index in range(dock.count()):
            if dock.tabText(index) in tabs:
                dock.widget(index).reveal()
    clock, times = workspace.find(Clock), []
    clock.go_to_period(3)
    QApplication.processEvents()
    step, cpu = clock.horizon.period_minutes / SECONDS_PER_PERIOD / TARGET_PER_SECOND, time.process_time()
    for _ in range(FRAMES):
        began = time.perf_counter()
        clock.go_to(clock.minute + step)
        QApplication.processEvents()
        times.append(1000 * (time.perf_counter() - began))
    per_second, cpu_ms = 1000 / statistics.mean(times), 1000 * (time.process_time() - cpu) / FRAMES
    print(f"| {' and '.join(tabs)} | {per_second:.0f} | {cpu_ms:.1f} | {max(times):.0f} |")


def main() -> None:
    scenario = generate(Recipe(stops=800, vehicles=650, periods=24, tightness=2))
    plan = solve(scenario, "greedy", Limits(work=1))
    application = QApplication([])
    with tempfile.TemporaryDirectory() as home:
        workspace = Workspace(Path(home))
        install_features(workspace)
        workspace.window.resize(1366, 768)
        workspace.window.show()
        workspace.document.open(Project(scenario, (plan,)))
        current = workspace.find(CurrentPlan)
        ready = wait_until(lambda: current.showing)
        explained = ready + wait_until(lambda: current.shortfalls is not None)
        print(f"{len(plan.vehicles)} vehicles with orders, {len(scenario.stops)} places.")
        print(f"Ready to play in {ready:.1f} s, with the reasons in {explained:.1f} s.\n")
        print("| Tabs in view | Frames a second | CPU per frame (ms) | Slowest frame (ms) |")
        print("| --- | --- | --- | --- |")
        for tabs in (("Plan",), ("Orders", "Timetable"), ("Orders", "Charts")):
            play(workspace, tabs)
        workspace.window.close()
    application.quit()


if __name__ == "__main__":
    main()
