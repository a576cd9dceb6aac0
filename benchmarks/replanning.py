"""Times re-plans as the past grows and the periods ahead stay the same, and then the stress test.

python -m benchmarks.replanning
"""

import time
from dataclasses import replace

from elp_engine.operations import Situation, replan, stress_test
from elp_engine.plan import replay
from elp_engine.scenario import Scenario
from elp_engine.scenario.examples import load_example
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers import Limits, solve

AHEAD = 12
DAYS = 20
ONE_ROUND = Limits(work=1, threads=1)


def repeated(day: Scenario, times: int) -> Scenario:
    """The same needs, casualties and supplies again and again."""
    tables = {
        table: tuple(
            replace(row, period=row.period + AHEAD * n) for n in range(times) for row in getattr(day, table)
        )
        for table in ("supplies", "demands", "casualties")
    }
    return replace(day, horizon=replace(day.horizon, periods=AHEAD * times), **tables)


def main() -> None:
    day = generate(Recipe(stops=60, vehicles=50, periods=AHEAD, seed=1))
    plan = solve(day, "greedy", ONE_ROUND)
    print("| Periods past | Stops made so far | Re-plan, seconds of CPU | One replay, seconds of CPU |")
    print("| ---: " * 4 + "|")
    for past in range(1, DAYS + 1):
        situation = Situation(repeated(day, past + 1), plan, AHEAD * past + 1)
        made, start = sum(len(vehicle.stops) for vehicle in plan.vehicles), time.process_time()
        plan = replan(situation, "greedy", ONE_ROUND)
        seconds = time.process_time() - start
        if past in (1, 6, DAYS):
            start = time.process_time()
            replay(situation.scenario, plan)
            print(f"| {AHEAD * past} | {made:,} | {seconds:.2f} | {time.process_time() - start:.2f} |")

    istanbul = load_example("istanbul")
    books, start = replay(istanbul, solve(istanbul, "greedy", ONE_ROUND)), time.process_time()
    draws = stress_test(books).draws
    print(f"\nStress test of Istanbul, {draws} draws: {time.process_time() - start:.1f} s of CPU")


if __name__ == "__main__":
    main()
