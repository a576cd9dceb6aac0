"""`elp replan`."""

import argparse
import threading
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from elp_desktop.cli import planning
from elp_desktop.cli.destinations import check_destination
from elp_engine.errors import InputError
from elp_engine.operations import ConflictError, Situation, changed_orders, corrected, replan
from elp_engine.operations.replanning import DEFAULT_RELUCTANCE
from elp_engine.plan import Plan, load_plan, load_project, save_project
from elp_engine.solvers import Limits, Progress
from elp_engine.wording import first_few


def add_arguments(parser: argparse.ArgumentParser) -> None:
    planning.add_arguments(parser)
    add = parser.add_argument
    add("plan", type=Path, metavar="PLAN", help="the plan being driven")
    add("--at", type=int, required=True, metavar="PERIOD", help="what was done before this period is kept")
    add(
        "--reluctance",
        type=float,
        default=DEFAULT_RELUCTANCE,
        metavar="SHARE",
        help=f"the gain for which a driver's orders change; 0 takes any (default: {DEFAULT_RELUCTANCE})",
    )
    add("--pin", action="append", default=[], metavar="VEHICLE", help="keep its orders as they are")
    add("--unpin", action="append", default=[], metavar="VEHICLE", help="lift a pin that PLAN has")
    add("--free-sites", action="store_true", help="let field hospitals close, open and share capacity anew")
    add(
        "--correct",
        type=Path,
        metavar="SCENARIO2",
        help="accept the correction offered for each conflict, and save the corrected scenario here",
    )


def run(arguments: argparse.Namespace) -> int:
    project, old = load_project(arguments.scenario), load_plan(arguments.plan)
    pinned_since = project.pinned if old in project.plans[-1:] else None
    situation = Situation(project.scenario, old, arguments.at, pinned_since)
    if unknown := sorted({*arguments.unpin} - situation.pins):
        raise InputError((f'--unpin: "{name}" is not pinned' for name in unknown), arguments.plan)
    situation = replace(situation, pinned=situation.pins.union(arguments.pin).difference(arguments.unpin))
    made: list[Plan] = []

    def job(limits: Limits, on_progress: Callable[[Progress], None], stop: threading.Event) -> Plan:
        search = arguments.method, limits, arguments.seed, on_progress, stop
        terms = {name: getattr(arguments, name) for name in ("reluctance", "free_sites", "solver")}
        made.append(replan(situation, *search, **terms))
        if arguments.correct:
            save_project(replace(project, scenario=situation.scenario), arguments.correct)
        return made[0]

    try:
        if arguments.correct:
            plans = arguments.plan, arguments.out
            check_destination(arguments.correct, plans, "the scenario would replace a plan")
            situation, settled = corrected(situation)
            for conflict in () if arguments.quiet else settled:
                print(conflict)
        planning.make_plan(arguments, situation.scenario, job)
    except ConflictError as error:
        can_be_corrected = not arguments.correct and all(conflict.remedies for conflict in error.conflicts)
        advice = " To accept the corrections, add --correct SCENARIO2." if can_be_corrected else ""
        heading = f"the facts conflict with {arguments.plan} as driven until period {arguments.at}.{advice}"
        raise InputError([heading, *error.faults], arguments.scenario) from error
    except InputError as error:
        raise InputError(error.faults, error.source or arguments.scenario) from error
    if not arguments.quiet:
        print(_changes(old, made[0]))
    return 0


def _changes(old: Plan, new: Plan) -> str:
    lines = [f"Revision {new.revision} replaces revision {old.revision} from period {new.replanned_at}."]
    changes = changed_orders(old, new)
    for kind in ("new", "changed", "withdrawn"):
        if names := [change.vehicle for change in changes if change.kind == kind]:
            lines.append(f"{kind.capitalize()} orders: {first_few(names)}")
    if not changes:
        lines.append("No driver's stops or loads have changed.")
    return "\n".join([*lines, "`elp sheets --since` prints the sheets that differ, in their roads as well."])
