"""`elp check`."""

import argparse
import sys
from pathlib import Path

from elp_desktop.cli.summary import summary
from elp_engine.plan import load_plan, load_scenario, replay

BROKEN_PLAN = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scenario", type=Path, metavar="SCENARIO")
    parser.add_argument("plan", type=Path, metavar="PLAN", nargs="?")


def run(arguments: argparse.Namespace) -> int:
    scenario = load_scenario(arguments.scenario)
    plan = load_plan(arguments.plan) if arguments.plan else None
    sizes = {
        "stops": len(scenario.stops),
        "arcs": len(scenario.arcs),
        "vehicles": sum(row.count for row in scenario.fleet),
        "periods": scenario.horizon.periods,
    }
    print(f"{arguments.scenario}: a valid scenario ({', '.join(f'{k}: {n:,}' for k, n in sizes.items())})")
    if plan is None:
        return 0
    result = replay(scenario, plan)
    for violation in result.violations:
        print(f"{arguments.plan}: {violation}", file=sys.stderr)
    if result.violations:
        return BROKEN_PLAN
    print(f"{arguments.plan}: the plan keeps every rule\n{summary(result)}")
    return 0
