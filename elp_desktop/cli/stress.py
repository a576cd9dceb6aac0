"""`elp stress`."""

import argparse
from pathlib import Path

from elp_engine.errors import InputError
from elp_engine.operations.stress import DEFAULT_DELAY, DEFAULT_DRAWS, PERCENTILES, stress_test
from elp_engine.plan import load_plan, load_scenario, replay
from elp_engine.plan.outcome import share_text

_MOST_BREAKS = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("scenario", type=Path, metavar="SCENARIO")
    add("plan", type=Path, metavar="PLAN")
    add("--draws", type=int, default=DEFAULT_DRAWS, metavar="N", help=f"default: {DEFAULT_DRAWS}")
    add(
        "--delay",
        type=float,
        default=DEFAULT_DELAY,
        metavar="SHARE",
        help=f"the most by which a leg takes longer than its driving time (default: {DEFAULT_DELAY})",
    )
    add("--seed", type=int, default=0, metavar="N", help="default: 0")


def run(arguments: argparse.Namespace) -> int:
    scenario = load_scenario(arguments.scenario)
    books = replay(scenario, load_plan(arguments.plan))
    try:
        result = stress_test(books, arguments.draws, arguments.delay, arguments.seed)
    except InputError as error:
        raise InputError(error.faults, arguments.plan) from error
    title = "Untreated or unmet at the end"
    width = max([len(title), *(len(spread.item.label) for spread in result.spreads)])
    print(f"{title:<{width}}" + "".join(f"{heading:>12}" for heading in ("Planned", *PERCENTILES)))
    for spread in result.spreads:
        figures = spread.planned, *map(spread.percentile, PERCENTILES.values())
        print(f"{spread.item.label:<{width}}" + "".join(f"{figure:>12,}" for figure in figures))
    print(f"\nEvery order is kept in {result.unbroken:,} of {result.draws:,} draws.")
    if result.first_breaks:
        print("Where the plan breaks first:")
    for fault, draws in result.first_breaks[:_MOST_BREAKS]:
        print(f"{share_text(draws, result.draws):>6}  {fault.text(scenario)}")
    return 0
