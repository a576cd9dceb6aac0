"""Compares the lower bounds with the plain relaxation of the flow model, on generated scenarios.

    python -m benchmarks.bounds

Times are of one core. The priced bound is given at most ten seconds.
"""

import math
import time
import tracemalloc

from elp_engine.mip.highs import solve_with_highs
from elp_engine.mip.program import Request
from elp_engine.problem.build import problem_of
from elp_engine.problem.model import Problem
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers import Limits, bounds
from elp_engine.solvers.direct_legs import Groups
from elp_engine.solvers.exact.full_model import full_model
from elp_engine.solvers.run import Clock, Run

SECONDS = 10
MOST_STOPS_RELAXED = 50
RECIPES = (
    Recipe(stops=20, vehicles=16),
    Recipe(stops=30, vehicles=20, sites=4),
    Recipe(stops=50, vehicles=36),
    Recipe(stops=80, vehicles=65),
    Recipe(stops=800, vehicles=650, periods=24),
)


def plain_relaxation(problem: Problem) -> float:
    model = full_model(problem, Groups.pooled(problem), lambda: False)
    assert model
    relaxed = model.program._replace(whole=model.program.whole & False)
    return solve_with_highs(Request(relaxed), lambda _: None).bound


def main() -> None:
    bounds.warm_up()
    print("| Stops | Sites | Quick | Plain relaxation | Priced | Its memory |\n" + "| --- " * 6 + "|")
    for recipe in RECIPES:
        problem = problem_of(generate(recipe))
        started = time.process_time()
        quick = f"{bounds.quick_bound(problem):,.0f} in {1000 * (time.process_time() - started):.0f} ms"
        plain = f"{plain_relaxation(problem):,.0f}" if recipe.stops <= MOST_STOPS_RELAXED else "not run"
        run, started = Run(problem, Clock(Limits(seconds=SECONDS))), time.process_time()
        tracemalloc.start()
        bounds.improve_bound(run, math.inf)
        priced = f"{run.bound or 0:,.0f} in {time.process_time() - started:.1f} s"
        megabytes = tracemalloc.get_traced_memory()[1] / 2**20
        tracemalloc.stop()
        print(f"| {recipe.stops} | {recipe.sites} | {quick} | {plain} | {priced} | {megabytes:.0f} MB |")


if __name__ == "__main__":
    main()
