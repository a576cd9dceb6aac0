"""`elp generate`: writes a random scenario."""

import argparse
from dataclasses import fields
from pathlib import Path

from elp_engine.plan.files import save_scenario
from elp_engine.scenario.generator import Recipe, generate

_NUMBERS = {
    "stops": "depots, hospitals and affected areas",
    "vehicles": "carriers, ambulances and trucks",
    "periods": "hours in the horizon",
    "tightness": "the weight to carry in ten periods, over the fleet's capacity",
    "sites": "candidate sites for field hospitals",
    "seed": "another number gives another scenario",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, metavar="FILE", required=True, help="where to write it")
    for name, meaning in _NUMBERS.items():
        usual = getattr(Recipe(), name)
        parser.add_argument(
            f"--{name}", type=type(usual), default=usual, metavar="N", help=f"{meaning} (default: {usual})"
        )
    parser.add_argument("--goods-only", action="store_true", help="no casualties, ambulances or hospitals")


def run(arguments: argparse.Namespace) -> int:
    recipe = Recipe(**{field.name: getattr(arguments, field.name) for field in fields(Recipe)})
    save_scenario(generate(recipe), arguments.out)
    print(f"Wrote {arguments.out}")
    return 0
