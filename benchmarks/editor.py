"""Times the map, edits and the start of the window: python -m benchmarks.editor

The network is a jittered grid of 20,000 streets with two bends each, with 200 stops, over Istanbul's coast.
Every figure includes painting the window. It needs no screen.
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from itertools import count
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication

from elp_desktop.features import install_features
from elp_desktop.panels.problems import Problems
from elp_desktop.panels.tables import Tables
from elp_desktop.shell import Workspace
from elp_engine.plan.files import Project
from elp_engine.scenario import Arc, FleetRow, Goods, Node, edits

ARCS, SIDE, STEP = 20_000, 101, 0.004

# The real command, up to the moment at which the welcome view has been painted and takes input.
START = """
import os
from elp_desktop import app
from elp_desktop.shell.files import Files

def report(files, path):
    files.parent().window.repaint()
    print(sum(os.times()[:2]), flush=True)
    os._exit(0)

Files.begin = report
app.main([])
"""


def city():
    draw = random.Random(1)

    def spot(x, y):
        return 28.7 + STEP * (x + draw.uniform(-0.2, 0.2)), 40.9 + STEP * 0.6 * (y + draw.uniform(-0.2, 0.2))

    cells = [(x, y) for x in range(SIDE) for y in range(SIDE)]
    stops = [f"{x}-{y}" for x, y in draw.sample(cells, 200)]
    points = {f"{x}-{y}": spot(x, y) for x, y in cells}
    arcs = [
        Arc(
            source=f"{x}-{y}",
            target=f"{x + dx}-{y + dy}",
            bends=[spot(x + dx * share, y + dy * share) for share in (0.33, 0.67)],
        )
        for x, y in cells
        for dx, dy in ((1, 0), (0, 1))
        if max(x + dx, y + dy) < SIDE
    ]
    return replace(
        edits.new_scenario("lonlat"),
        nodes=[Node(id=name, x=x, y=y, junction=name not in stops) for name, (x, y) in points.items()],
        arcs=arcs[:ARCS],
        demands=[Goods(node=name, commodity="water", period=1, quantity=50) for name in stops[10:]],
        supplies=[Goods(node=name, commodity="water", period=1, quantity=950) for name in stops[:10]],
        fleet=[FleetRow(node=name, vehicle_type="truck", period=1, count=3) for name in stops[:10]],
    )


def measure(title, action, runs):
    walls, cpus = [], []
    for _ in range(runs):
        wall, cpu = time.perf_counter(), time.thread_time()
        action()
        QApplication.processEvents()
        walls.append(1000 * (time.perf_counter() - wall))
        cpus.append(1000 * (time.thread_time() - cpu))
    print(f"{title:44}{statistics.median(walls):9.1f}{max(walls):9.1f}{statistics.median(cpus):9.1f}")


def time_frames(view):
    middle = view.viewport.rect.center()
    turns = count()
    measure("Pan frame", lambda: view.look_at(view.viewport.panned(QPointF(next(turns) % 2 * 14 - 7, 0))), 60)
    measure(
        "Zoom frame", lambda: view.look_at(view.viewport.zoomed(1.1 ** (next(turns) % 2 * 2 - 1), middle)), 60
    )
    for factor in (1, 4, 8, 16):
        view.zoom(factor)
        measure(f"Sharp picture once at rest, zoomed in ×{factor}", view.refresh, 9)
        view.zoom_to_fit()


def time_edits(workspace):
    document, selection = workspace.document, workspace.selection
    stops = [node.id for node in document.scenario.stops]
    numbers = count(1)

    def edit(title, change):
        measure(title, lambda: document.edit(title, change(document.scenario, next(numbers))), 9)

    def place(number):
        return edits.Parts(frozenset([stops[number]]))

    selection.select(places=stops[:1])
    QApplication.processEvents()
    edit(
        "Change a quantity",
        lambda now, n: edits.with_rows(now, "demands", {0: replace(now.demands[0], quantity=n)}),
    )
    edit("Move a place", lambda now, n: edits.move_parts(now, place(0), lambda at: (at[0] + 0.001, at[1])))
    edit("Close a road", lambda now, n: edits.with_rows(now, "arcs", {n: replace(now.arcs[n], closed=True)}))
    edit(
        "Draw a road that splits another",
        lambda now, n: edits.add_arc(
            now, "road", edits.Spot((0, 0), stops[n]), [], edits.Spot(now.arcs[n].bends[0], arc=n)
        ),
    )
    edit("Delete a place", lambda now, n: edits.delete_parts(now, place(n)))
    measure("Undo", document.history.undo, 9)
    workspace.find(Tables).show("arcs")
    selection.select(arcs=[5])
    QApplication.processEvents()
    edit(
        "Close a road, with its table open",
        lambda now, n: edits.with_rows(now, "arcs", {n: replace(now.arcs[n], closed=True)}),
    )


def time_start(home):
    """The first run fills a cache of compiled Python, as installing does, and is not counted."""
    environment = os.environ | {"ELP_HOME": home, "PYTHONPYCACHEPREFIX": home, "PYTHONDONTWRITEBYTECODE": ""}
    figures = []
    for _ in range(4):
        began = time.perf_counter()
        run = subprocess.run(
            [sys.executable, "-c", START],
            env=environment,
            capture_output=True,
            check=True,
        )
        figures.append((1000 * (time.perf_counter() - began), 1000 * float(run.stdout)))
    walls, cpus = zip(*figures[1:], strict=True)
    print(f"{'Warm start':44}{statistics.median(walls):9.1f}{max(walls):9.1f}{statistics.median(cpus):9.1f}")


def main():
    application = QApplication([])
    with tempfile.TemporaryDirectory() as home:
        print(f"{'Milliseconds':44}{'median':>9}{'worst':>9}{'CPU':>9}")
        time_start(home)
        workspace = Workspace(Path(home))
        install_features(workspace)
        workspace.window.may_close = lambda: True
        workspace.window.resize(1366, 768)
        workspace.window.show()
        workspace.document.open(Project(city()))
        while workspace.find(Problems).reviewed is None:
            application.processEvents()
            time.sleep(0.02)
        time_frames(workspace.map)
        time_edits(workspace)
        workspace.window.close()


if __name__ == "__main__":
    main()
