"""`elp model`: writes the mixed-integer model of a scenario, for other tools."""

import argparse
from pathlib import Path

from elp_engine.errors import InputError, UnsupportedError
from elp_engine.plan import load_scenario
from elp_engine.solvers import write_model


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scenario", type=Path, metavar="SCENARIO")
    parser.add_argument("--out", type=Path, metavar="FILE", required=True, help="ends in .lp or .mps")
    parser.add_argument("--by-vehicle", action="store_true", help="do not pool the vehicles of one type")


def run(arguments: argparse.Namespace) -> int:
    try:
        write_model(load_scenario(arguments.scenario), arguments.out, by_vehicle=arguments.by_vehicle)
    except UnsupportedError as error:
        raise InputError(error.faults, arguments.scenario) from error
    print(f"Wrote {arguments.out}")
    return 0
