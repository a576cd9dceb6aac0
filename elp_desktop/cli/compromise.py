"""`elp compromise`."""

import argparse
import threading
from collections.abc import Callable

from elp_desktop.cli.planning import add_arguments as add_arguments
from elp_desktop.cli.planning import make_plan
from elp_engine.operations.compromise import find_compromise, limits_per_trial
from elp_engine.plan import Plan, load_scenario
from elp_engine.solvers import Limits, Progress, solve


def run(arguments: argparse.Namespace) -> int:
    scenario = load_scenario(arguments.scenario)

    def job(limits: Limits, _: Callable[[Progress], None], stop: threading.Event) -> Plan:
        each, method = limits_per_trial(limits), arguments.method
        found = find_compromise(
            scenario,
            lambda cautious: solve(
                cautious, method, each, arguments.seed, stop=stop, solver=arguments.solver
            ),
            stop,
        )
        for caution, objective in () if arguments.quiet else found.trials.items():
            mark = "  <- the compromise" if caution == found.plan.caution else ""
            print(f"Caution {caution:.2f}: weighted delay {objective:,.10g}{mark}")
        return found.plan

    return make_plan(arguments, scenario, job)
