"""Writes every sheet of a plan with `elp sheets`, and times the whole command.

python -m benchmarks.sheets
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from elp_engine.plan import save_plan, save_scenario
from elp_engine.scenario import Scenario
from elp_engine.scenario.examples import load_example
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers import Limits, solve

TARGET_SECONDS_FOR_100_VEHICLES = 5


def _childrens_cpu() -> float:
    """Always 0 on Windows."""
    return os.times().children_user + os.times().children_system


def measure(name: str, scenario: Scenario, language: str, folder: Path) -> None:
    plan = solve(scenario, "greedy", Limits(work=1))
    given, planned, pdf = (folder / each for each in ("scenario.elp", "plan.json", "plan.pdf"))
    save_scenario(scenario, given)
    save_plan(plan, planned)
    command = [sys.executable, "-m", "elp_desktop.cli", "sheets", given, planned, "--language", language]
    start, used = time.perf_counter(), _childrens_cpu()
    said = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    seconds, cpu = time.perf_counter() - start, _childrens_cpu() - used
    pages = said.rpartition("pages: ")[2].strip(")\n")
    calls = sum(len(vehicle.stops) for vehicle in plan.vehicles)
    megabytes = pdf.stat().st_size / 1e6
    figures = len(plan.vehicles), calls, pages, f"{megabytes:.1f}", f"{seconds:.1f}", f"{cpu:.1f}"
    print("|", " | ".join(map(str, (name, language, *figures))), "|")


def main() -> None:
    print("| Scenario | Language | Vehicles | Stops made | Pages | MB | Seconds | CPU seconds |")
    print("| --- " * 8 + "|")
    hundred = generate(Recipe(stops=60, vehicles=106, periods=12, seed=1))
    with tempfile.TemporaryDirectory() as folder:
        measure("Istanbul", load_example("istanbul"), "en", Path(folder))
        measure("60 stops", hundred, "en", Path(folder))
        measure("60 stops", hundred, "ar", Path(folder))
        measure(
            "200 stops", generate(Recipe(stops=200, vehicles=400, periods=12, seed=1)), "en", Path(folder)
        )
    print(f"Target: under {TARGET_SECONDS_FOR_100_VEHICLES} s for 100 vehicles.")


if __name__ == "__main__":
    main()
