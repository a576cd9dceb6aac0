"""`elp solve`."""

import argparse

from elp_desktop.cli.planning import add_arguments as add_arguments
from elp_desktop.cli.planning import make_plan
from elp_engine.plan import load_scenario
from elp_engine.solvers import solve


def run(arguments: argparse.Namespace) -> int:
    scenario = load_scenario(arguments.scenario)
    return make_plan(
        arguments,
        scenario,
        lambda limits, on_progress, stop: solve(
            scenario, arguments.method, limits, arguments.seed, on_progress, stop, solver=arguments.solver
        ),
    )
