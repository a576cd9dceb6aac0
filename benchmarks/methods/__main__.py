"""Measures every method on generated scenarios, and writes the results into docs/benchmarks.md.

python -m benchmarks.methods [--size smoke|usual|thesis] [--page FILE]
"""

import argparse
import os
import platform
import re
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from benchmarks.methods import chart, tables
from benchmarks.methods.trials import PLAIN
from elp_engine.scenario.generator import Recipe
from elp_engine.solvers import prepare

HEURISTICS = "auto", "aco", "aco-classic", "greedy"
METHODS = *HEURISTICS, "exact", PLAIN
GROWTH = [
    Recipe(stops=80, vehicles=65),
    Recipe(stops=200, vehicles=160, periods=24),
    Recipe(stops=400, vehicles=325, periods=24),
    Recipe(stops=800, vehicles=650, periods=24),
]


class Size(NamedTuple):
    stops: tuple[int, ...]
    """A tight and a loose scenario of each size, and one with siting."""
    seconds: float
    fleets: tuple[int, ...]
    """For the two formulations."""
    proof_seconds: float
    growth: list[Recipe]
    growth_seconds: float


SIZES = {
    "smoke": Size((10,), 1, (2,), 2, GROWTH[:1], 1),
    "usual": Size((20, 50, 80), 5, (3, 6, 9, 15), 10, GROWTH, 10),
    "thesis": Size((20, 30, 40, 50, 60, 70, 80), 30, (3, 6, 9, 12, 15), 120, GROWTH, 60),
}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--size", choices=SIZES, default="usual", help="usual takes 8 minutes; thesis, 90")
    parser.add_argument("--page", type=Path, default=Path(__file__).parents[2] / "docs/benchmarks.md")
    arguments = parser.parse_args()
    size, page = SIZES[arguments.size], arguments.page
    for method in HEURISTICS:
        prepare(method)
    write(page, "setting", setting(arguments.size, size))

    recipes = [
        Recipe(
            stops=stops, vehicles=10 + 2 * stops // 3, tightness=tightness, sites=sites, seed=3 * stops + n
        )
        for stops in size.stops
        for n, (tightness, sites) in enumerate([(2.0, 0), (0.8, 0), (1.2, stops // 5)])
    ]
    contests = [tables.Contest.hold(recipe, METHODS, size.seconds) for recipe in recipes]
    write(page, "summary", tables.summary(contests))
    write(page, "grids", tables.by_scenario([c for c in contests if not c.recipe.sites], METHODS))
    write(page, "siting", tables.by_scenario([c for c in contests if c.recipe.sites], METHODS))
    chart.draw(contests, page.parent / "images/quality-against-time.png")
    write(page, "chart", "![Each method's plans against time](images/quality-against-time.png)")

    goods = [Recipe(stops=13, vehicles=n, periods=8, tightness=1.0, goods_only=True) for n in size.fleets]
    write(page, "formulations", tables.formulations(goods, size.proof_seconds))
    write(page, "growth", tables.growth(size.growth, HEURISTICS, size.growth_seconds))


def setting(name: str, size: Size) -> str:
    return (
        f"Measured with `--size {name}` on {os.cpu_count()} cores "
        f"({platform.system()}, {platform.machine()}), "
        f"Python {platform.python_version()} and HiGHS {version('highspy')}.\n"
        f"Each run had {size.seconds:g} s, each formulation {size.proof_seconds:g} s, "
        f"and each run in the growth table {size.growth_seconds:g} s."
    )


def write(page: Path, section: str, text: str) -> None:
    """Print a result, and put it between the page's marks, which are link definitions that nothing shows."""
    print(text, end="\n\n", flush=True)
    begin, end = f"[{section}-begins]: #", f"[{section}-ends]: #"
    marked = re.compile(f"{re.escape(begin)}.*{re.escape(end)}", re.DOTALL)
    updated, count = marked.subn(lambda _: f"{begin}\n\n{text}\n\n{end}", page.read_text(encoding="utf-8"))
    if not count:
        raise SystemExit(f"{page} lacks the lines {begin} and {end}")
    page.write_text(updated, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
