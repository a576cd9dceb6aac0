"""Opens and solves files at and past the stated limits, each in a process held to 2 GB. Linux only.

    python -m benchmarks.limits [WORD ...]

With words, only the cases whose names hold one of them are run. A solve is named as in "50 vehicle types
by aco.", and takes minutes.
"""

import json
import os
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np

from elp_engine import limits
from elp_engine.plan import save_scenario
from elp_engine.scenario import Arc, Node, Scenario
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers import prepare

MEMORY_CAP = 2 * 2**30
OPEN = """
import re, sys, time
from elp_engine.errors import InputError
from elp_engine.plan.files import load_project
try:
    load_project(sys.argv[1])
    result = "opens"
except InputError as error:
    result = error.faults[0]
peak = int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) // 1024
print(f"{time.process_time():.1f} | {peak} | {result}")
"""


def scenario(
    stops: int = 2, junctions: int = 0, arcs: int = 1, vehicles: int = 1, periods: int = 8, arc: str = ""
) -> str:
    """A valid file of the given size. `arc` is added to the fields of every arc."""
    nodes = stops + junctions
    head = {
        "format": "elp-scenario",
        "version": 1,
        "horizon": {"periods": periods, "period_minutes": 60},
        "commodities": [{"id": f"goods {n}", "priority": 1, "weight": 1} for n in range(6)],
        "vehicle_types": [{"id": "truck", "capacity": 100, "carries": ["goods 0"]}],
        "fleet": [{"node": "0", "vehicle_type": "truck", "period": 1, "count": vehicles}],
    }
    node_rows = (
        f'{{"id":"{n}","x":{n % 997}.5,"y":{n // 997}.5,"junction":{json.dumps(n >= stops)}}}'
        for n in range(nodes)
    )
    arc_rows = (f'{{"from":"{n % nodes}","to":"{(n + 1) % nodes}"{arc}}}' for n in range(arcs))
    return f'{json.dumps(head)[:-1]},"nodes":[{",".join(node_rows)}],"arcs":[{",".join(arc_rows)}]}}'


def with_notes(value: str) -> str:
    return f'{scenario()[:-1]},"description":{value}}}'


STREET = ',"name":"Bağdat Caddesi","speed_kmh":30,"bends":[[1.5,2.5],[3.5,4.5],[5.5,6.5]]'
FILES: dict[str, Callable[[], str]] = {
    "2,000 stops, 500,000 bent arcs, 5,000 vehicles, 336 periods": lambda: scenario(
        2_000, 350_000, 500_000, 5_000, 336, STREET
    ),
    "too many stops": lambda: scenario(stops=limits.STOPS + 1),
    "too many arcs": lambda: scenario(arcs=limits.ARCS + 1),
    "a billion vehicles": lambda: scenario(vehicles=10**9),
    "a million periods": lambda: scenario(periods=10**6),
    "stops times periods": lambda: scenario(stops=limits.STOPS, periods=limits.PERIODS),
    "too many bytes": lambda: with_notes('"' + "x" * limits.FILE_BYTES + '"'),
    "too many values": lambda: with_notes("[" + "[]," * (limits.FILE_BYTES // 4) + "[]]"),
    "nested a million deep": lambda: with_notes("[" * 10**6 + "]" * 10**6),
    "five faults in each of 500,000 arcs": lambda: scenario(
        arcs=500_000, arc=',"a":1,"b":1,"c":1,"d":1,"e":1'
    ),
}


def long_horizon() -> Scenario:
    """At the limits of items × stops × periods and of items × vehicles × periods."""
    short = generate(Recipe(stops=2_000, vehicles=5_000, periods=48))
    return replace(short, horizon=replace(short.horizon, periods=limits.PERIODS))


def many_types() -> Scenario:
    """At the limit of stops × stops × travel tables: each type has times of its own."""
    plain = generate(Recipe(stops=1_700, vehicles=500, periods=24))
    types = [
        replace(plain.vehicle_types[0], id=f"type {n}", speed_kmh=20 + n) for n in range(limits.VEHICLE_TYPES)
    ]
    return replace(
        plain,
        vehicle_types=tuple(types),
        arcs=tuple(replace(arc, minutes=None) for arc in plain.arcs),
        fleet=tuple(replace(row, vehicle_type=types[n % len(types)].id) for n, row in enumerate(plain.fleet)),
    )


def street_map() -> Scenario:
    """Each road is a chain of short bent streets, and all vehicles are of one type."""
    plain = generate(Recipe(stops=2_000, vehicles=5_000, periods=336))
    pieces, stops = 1 + 500_000 // len(plain.arcs), {stop.id: stop.point for stop in plain.nodes}
    nodes, arcs = list(plain.nodes), list[Arc]()
    for number, road in enumerate(plain.arcs):
        points = np.linspace(stops[road.source], stops[road.target], 2 * pieces + 1).tolist()
        names = [road.source, *(f"{number}-{n}" for n in range(1, pieces)), road.target]
        corners = zip(names[1:-1], points[2:-1:2], strict=True)
        nodes += (Node(id=name, x=x, y=y, junction=True) for name, (x, y) in corners)
        streets = zip(pairwise(names), points[1::2], strict=True)
        arcs += (Arc(source=a, target=b, bends=((x, y),)) for (a, b), (x, y) in streets)
    carrier = plain.vehicle_types[0]
    fleet = tuple(replace(row, vehicle_type=carrier.id) for row in plain.fleet)
    return replace(plain, nodes=tuple(nodes), arcs=tuple(arcs), vehicle_types=(carrier,), fleet=fleet)


SECONDS = 120
SECONDS_ON_STREETS = 300  # the travel times alone take minutes
METHODS = "auto", "aco", "aco-classic", "greedy", "exact"
SCENARIOS: dict[str, Callable[[], Scenario]] = {
    "2,000 stops, 5,000 vehicles, 336 periods": lambda: generate(
        Recipe(stops=2_000, vehicles=5_000, periods=336)
    ),
    "2,000 stops on 500,000 arcs": street_map,
    "2,000 stops, 5,000 vehicles, 1,000 periods": long_horizon,
    "1,700 stops, 50 vehicle types": many_types,
}


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


def open_files(path: Path, is_wanted: Callable[[str], bool]) -> None:
    print("| File | MB | CPU s | Peak MB | Result |\n| --- | ---: | ---: | ---: | --- |")
    for name in filter(is_wanted, FILES):
        path.write_text(FILES[name](), encoding="utf-8")
        command = [sys.executable, "-c", OPEN, path]
        child = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap_memory)
        row = child.stdout.strip() or f"| | CRASHES: {child.stderr.strip()[-80:]}"
        print(f"| {name} | {path.stat().st_size / 2**20:.0f} | {row} |", flush=True)


def solve_scenarios(path: Path, is_wanted: Callable[[str], bool]) -> None:
    print("\n| Scenario | Method | Solved in s | Peak MB | Result |\n| --- | --- | ---: | ---: | --- |")
    for name, make in SCENARIOS.items():
        if methods := [method for method in METHODS if is_wanted(f"{name} by {method}.")]:
            save_scenario(make(), path)
        seconds = SECONDS_ON_STREETS if make is street_map else SECONDS
        for method in methods:
            prepare(method)
            print(f"| {name} | `{method}` | {solve_capped(path, method, seconds)} |", flush=True)


def solve_capped(path: Path, method: str, seconds: int) -> str:
    """By the `elp` command, so that loading and saving count towards the peak."""
    out = path.with_suffix(".json")
    flags = ["--method", method, "--time-limit", str(seconds), "--out", str(out), "--quiet"]
    command = [sys.executable, "-m", "elp_desktop.cli", "solve", str(path), *flags]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=cap_memory) as child:
        assert child.stderr
        complaint = " ".join(child.stderr.read().split()).removeprefix(f"{path}: ")
        _, status, usage = os.wait4(child.pid, 0)
    if status:
        return f"| {usage.ru_maxrss // 1024} | {complaint or 'CRASHES'}"
    plan = json.loads(out.read_bytes())
    result = " ".join([f"Objective {plan['objective']:,.0f}.", *plan.get("notes", ())])
    return f"{plan['solve_seconds']:.0f} | {usage.ru_maxrss // 1024} | {result}"


def main(words: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for table in open_files, solve_scenarios:
            table(Path(folder, "large.elp"), lambda name: not words or any(word in name for word in words))


if __name__ == "__main__":
    main(sys.argv[1:])
