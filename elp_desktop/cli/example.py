"""`elp example`: writes a bundled scenario, or lists them."""

import argparse
from pathlib import Path

from elp_engine.errors import InputError
from elp_engine.plan.files import save_scenario
from elp_engine.scenario.examples import EXAMPLES, load_example


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="the example; without it, they are listed")
    parser.add_argument("--out", type=Path, metavar="FILE", help="where to write it (default: NAME.elp)")


def run(arguments: argparse.Namespace) -> int:
    if arguments.name is None:
        if arguments.out:
            raise InputError("name the example to write; `elp example` lists them")
        for example in EXAMPLES:
            print(f"{example.name:<18}{example.blurb}")
        return 0
    scenario = load_example(arguments.name)
    target = arguments.out or Path(f"{arguments.name}.elp")
    if not arguments.out and target.exists():
        raise InputError("is already there; name it with --out to replace it", target)
    save_scenario(scenario, target)
    print(f"Wrote {target}")
    return 0
