"""Times a large import, from an OpenStreetMap file and a table to a problem that is ready to solve.

    python -m benchmarks.importing [--arcs 200000] [--stops 200] [--format pbf|geojson] [--file EXTRACT]

The network is a made-up street grid with three bends in each street. With --file, a real extract is
imported instead, with its own hospitals and settlements. Each step runs the code of `elp import`.
"""

import argparse
import contextlib
import io
import json
import multiprocessing
import os
import random
import resource
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from elp_desktop.cli import main as elp

WEST, SOUTH, BLOCK_DEGREES, POINTS_A_BLOCK = 29.0, 40.0, 0.002, 4
BLOCKS_A_STREET = 5


def streets(side: int) -> Iterator[tuple[list[tuple[int, int]], dict[str, str]]]:
    """Each street's points on a fine grid, and its tags."""
    last, length = (side - 1) * POINTS_A_BLOCK, BLOCKS_A_STREET * POINTS_A_BLOCK
    for line in range(side):
        tags = {"highway": "primary" if line % 10 == 0 else "residential", "name": f"Street {line}"}
        tags |= {"oneway": "yes" if line % 2 else "-1"} if line % 10 in (3, 4) and line < side - 1 else {}
        for start in range(0, last, length):
            along = range(start, min(start + length, last) + 1)
            yield [(step, line * POINTS_A_BLOCK) for step in along], tags
            yield [(line * POINTS_A_BLOCK, step) for step in along], tags


def position(x: int, y: int) -> tuple[float, float]:
    step = BLOCK_DEGREES / POINTS_A_BLOCK
    return round(WEST + (x + 0.1 * (y % 2)) * step, 7), round(SOUTH + (y + 0.1 * (x % 2)) * step, 7)


def write_roads(path: Path, side: int) -> None:
    if path.suffix == ".geojson":
        features = [
            {
                "type": "Feature",
                "properties": tags,
                "geometry": {"type": "LineString", "coordinates": [position(*point) for point in points]},
            }
            for points, tags in streets(side)
        ]
        path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
        return
    import osmium

    ids: dict[tuple[int, int], int] = {}
    ways = [
        ([ids.setdefault(point, len(ids) + 1) for point in points], tags) for points, tags in streets(side)
    ]
    with osmium.SimpleWriter(path) as writer:
        for point, number in ids.items():
            writer.add_node(osmium.osm.mutable.Node(id=number, location=position(*point)))
        for number, (nodes, tags) in enumerate(ways, 1):
            writer.add_way(osmium.osm.mutable.Way(id=number, nodes=nodes, tags=tags))


def write_places(path: Path, side: int, stops: int) -> None:
    draw, span = random.Random(1), (side - 1) * BLOCK_DEGREES
    rows = ["name,lat,lon,water needed,water stock,injured,service rate,trucks,ambulances"]
    for stop in range(stops):
        figures = "0,5000,0,5,4,4" if stop % 20 == 0 else "200,0,5,0,0,0"
        rows.append(
            f"Place {stop},{SOUTH + draw.random() * span:.6f},{WEST + draw.random() * span:.6f},{figures}"
        )
    path.write_text("\n".join(rows), encoding="utf-8")


def processor_seconds() -> float:
    """With those of the child that reads the file."""
    return sum(os.times()[:4])


@contextlib.contextmanager
def timed(step: str) -> Iterator[None]:
    wall, processor = time.perf_counter(), processor_seconds()
    with contextlib.redirect_stdout(io.StringIO()):
        yield
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(
        f"{step:<44}{time.perf_counter() - wall:6.1f} s "
        f"({processor_seconds() - processor:.1f} s of processor), "
        f"peak so far {peak:,.0f} MB"
    )


def bring(file: Path, out: Path, *flags: str) -> None:
    if elp(["import", str(file), "--guess", "--out", str(out), *flags]):
        sys.exit(f"{file} was not imported")


def prepare(out: Path) -> None:
    from elp_engine.network import Network
    from elp_engine.plan import load_scenario
    from elp_engine.problem.build import Outset, build_problem
    from elp_engine.problem.ledgers import Ledgers

    with timed("Open the saved scenario"):
        scenario = load_scenario(out)
    with timed("Work out every travel time"):
        build_problem(Outset.fresh(Ledgers(scenario, scenario.caution)), Network(scenario))
    print(f"{len(scenario.arcs):,} arcs, {len(scenario.nodes):,} nodes, {len(scenario.stops):,} stops")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--arcs", type=int, default=200_000)
    parser.add_argument("--stops", type=int, default=200)
    parser.add_argument("--format", choices=("pbf", "geojson"), default="pbf")
    parser.add_argument("--file", type=Path)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        out, roads, places = (Path(folder, name) for name in ("out.elp", f"a.{arguments.format}", "b.csv"))
        if arguments.file:
            with timed(f"Import {arguments.file.name}, and save"):
                bring(arguments.file, out, "--with-places")
        else:
            side = round((arguments.arcs / 2) ** 0.5) + 1
            maker = multiprocessing.Process(
                target=write_roads, args=(roads, side)
            )  # its memory is not counted
            maker.start()
            maker.join()
            write_places(places, side, arguments.stops)
            with timed(f"Import the roads ({arguments.format}), and save"):
                bring(roads, out)
            with timed("Open, import the places, and save"):
                bring(places, out, "--into", str(out))
        prepare(out)


if __name__ == "__main__":
    main()
