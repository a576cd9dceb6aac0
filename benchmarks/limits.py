"""Opens files at and past the stated limits, each in a process held to 2 GB. Linux only.

    python -m benchmarks.limits [WORD ...]

With words, only the cases whose names hold one of them are run.
"""

import json
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from elp_engine import limits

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
CASES: dict[str, Callable[[], str]] = {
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


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


def main(words: list[str]) -> None:
    print("| File | MB | CPU s | Peak MB | Result |\n| --- | ---: | ---: | ---: | --- |")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "large.elp")
        for name, text in CASES.items():
            if words and not any(word in name for word in words):
                continue
            path.write_text(text(), encoding="utf-8")
            command = [sys.executable, "-c", OPEN, path]
            child = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap_memory)
            row = child.stdout.strip() or f"| | CRASHES: {child.stderr.strip()[-80:]}"
            print(f"| {name} | {path.stat().st_size / 2**20:.0f} | {row} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
