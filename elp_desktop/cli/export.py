"""`elp export`: the ending of the file to write says what goes into it."""

import argparse
from pathlib import Path

from elp_desktop.cli.destinations import check_destination
from elp_engine import exchange
from elp_engine.errors import InputError
from elp_engine.exchange.plans.tables import PLAN_TABLES
from elp_engine.plan import Plan, Project, load_plan, load_project


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scenario", type=Path, metavar="SCENARIO", nargs="?")
    parser.add_argument("plan", type=Path, metavar="PLAN", nargs="?")
    parser.add_argument(
        "--out",
        type=Path,
        metavar="FILE",
        required=True,
        help=".xlsx: the scenario and the plan's tables; .csv: one table of the plan; "
        ".geojson: places and routes; .gpx: one vehicle's route",
    )
    parser.add_argument("--table", choices=PLAN_TABLES, default="loads", help="for .csv (default: loads)")
    parser.add_argument("--vehicle", metavar="ID", default="", help="for .gpx")
    parser.add_argument("--template", action="store_true", help="write a blank workbook, with no SCENARIO")


def run(arguments: argparse.Namespace) -> int:
    out, suffix = arguments.out, arguments.out.suffix.lower()
    if suffix not in ((".xlsx",) if arguments.template else (".xlsx", ".csv", ".geojson", ".gpx")):
        raise InputError(
            "should end in .xlsx" + ("" if arguments.template else ", .csv, .geojson or .gpx"), out
        )
    if arguments.template == bool(arguments.scenario):
        raise InputError("give either a SCENARIO or --template")
    check_destination(out, [arguments.scenario, arguments.plan], "it would replace the file to export")
    if arguments.template:
        exchange.export_template(out)
    else:
        project = load_project(arguments.scenario)
        try:
            _export(project, load_plan(arguments.plan) if arguments.plan else None, arguments)
        except InputError as error:
            raise InputError(error.faults, error.source or arguments.plan or arguments.scenario) from None
    print(f"Wrote {out}")
    return 0


def _export(project: Project, plan: Plan | None, arguments: argparse.Namespace) -> None:
    scenario, out, suffix = project.scenario, arguments.out, arguments.out.suffix.lower()
    if suffix == ".xlsx":
        exchange.export_workbook(scenario, plan, out)
    elif suffix == ".geojson":
        exchange.export_geojson(scenario, plan, out)
    elif not (plan := plan or next(reversed(project.plans), None)):
        raise InputError(f"holds no plan; a {suffix} file needs a PLAN")
    elif suffix == ".csv":
        exchange.export_csv(scenario, plan, arguments.table, out)
    else:
        exchange.export_gpx(scenario, plan, arguments.vehicle, out)
