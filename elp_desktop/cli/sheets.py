"""`elp sheets`: writes a plan's sheets as a PDF. It needs no screen."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QLoggingCategory
from PySide6.QtWidgets import QApplication

from elp_desktop.cli.check import BROKEN_PLAN
from elp_desktop.printing.job import KINDS, Entry, Job, Press, all_entries, changed_entries
from elp_desktop.printing.languages import LANGUAGES
from elp_desktop.printing.output import write_pdf
from elp_desktop.printing.page.pagination import PAPER_SIZES
from elp_desktop.printing.page.typesetter import load_fonts
from elp_engine.errors import InputError
from elp_engine.operations.reprints import Reprints, find_reprints
from elp_engine.plan import load_plan, load_project, replay
from elp_engine.plan.orders import Orders
from elp_engine.scenario.file import fingerprint
from elp_engine.scenario.fleet import list_vehicles


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scenario", type=Path, metavar="SCENARIO")
    parser.add_argument("plan", type=Path, metavar="PLAN")
    parser.add_argument("--out", type=Path, metavar="FILE.pdf", help="default: PLAN's name, with .pdf")
    parser.add_argument("--language", choices=LANGUAGES, default="en")
    parser.add_argument("--paper", type=str.capitalize, choices=PAPER_SIZES, default="A4")
    parser.add_argument("--only", choices=KINDS, action="append", help="this kind of sheet; may be repeated")
    parser.add_argument(
        "--vehicle", metavar="ID", action="append", default=[], help="just this driver's sheet"
    )
    parser.add_argument("--site", metavar="ID", action="append", default=[], help="just this site's sheet")
    parser.add_argument("--since", type=Path, metavar="PLAN0", help="only what has changed since this plan")


def run(arguments: argparse.Namespace) -> int:
    target = arguments.out or arguments.plan.parent / f"{arguments.plan.stem}.pdf"
    if target.suffix.lower() != ".pdf":
        raise InputError("--out must name a .pdf file", target)
    project, plan = load_project(arguments.scenario), load_plan(arguments.plan)
    result = replay(project.scenario, plan)
    if result.violations:
        print(InputError(map(str, result.violations), arguments.plan), file=sys.stderr)
        print(f"No sheets were written: the plan does not fit {arguments.scenario}.", file=sys.stderr)
        return BROKEN_PLAN
    is_stale = plan.fingerprint not in ("", fingerprint(project.scenario))
    if is_stale:
        news = f"{arguments.scenario} has changed since the plan was made, and every page says so."
        print(f"{arguments.plan}: {news}", file=sys.stderr)

    orders = Orders(result)
    replaced = next((each for each in reversed(project.plans) if each.revision == plan.replaces), None)
    earlier = load_plan(arguments.since) if arguments.since else replaced
    reprints = find_reprints(orders, earlier) if earlier else None
    entries = _chosen(arguments, orders, reprints)
    if not entries:
        print("There are no such sheets, so nothing was written.")
        return 0
    changed = reprints.vehicles if reprints else ()
    job = Job(
        orders,
        tuple(entries),
        arguments.language,
        arguments.paper,
        "out-of-date" if is_stale else "",
        changed,
    )
    _start_qt()
    with Press(job) as press:
        printed = write_pdf(job, press.sheets(_show_progress), press.setter, target)
    _show_progress(1)
    if printed.warning:
        print(printed.warning, file=sys.stderr)
    print(f"Wrote {target} (sheets: {len(entries):,}, pages: {printed.pages:,})")
    return 0


def _chosen(arguments: argparse.Namespace, orders: Orders, reprints: Reprints | None) -> Sequence[Entry]:
    entries = changed_entries(reprints) if reprints and arguments.since else all_entries(orders, reprints)
    if arguments.vehicle or arguments.site:
        scenario = orders.replay.scenario
        vehicles = {*orders.vehicles, *(vehicle.id for vehicle in list_vehicles(scenario))}
        sites = {name for stop in scenario.stops for name in (stop.id, stop.label)}
        faults = [f'--vehicle: there is no vehicle "{v}"' for v in arguments.vehicle if v not in vehicles]
        faults += [f'--site: there is no stop "{s}"' for s in arguments.site if s not in sites]
        if faults:
            raise InputError(faults, arguments.scenario)
        named = [Entry("drivers", name) for name in arguments.vehicle]
        named += [
            Entry("sites", stop.id)
            for s in arguments.site
            for stop in scenario.stops
            if s in (stop.id, stop.label)
        ]
        entries = [entry for entry in dict.fromkeys(named) if entry in entries or not arguments.since]
    return [entry for entry in entries if entry.kind in (arguments.only or KINDS)]


def _start_qt() -> None:
    if QApplication.instance() is None:
        os.environ.pop("QT_QPA_PLATFORMTHEME", None)  # a desktop's theme may insist on a screen
        if sys.platform == "win32":  # off the screen, Qt does not look for Windows' own fonts
            os.environ.setdefault(
                "QT_QPA_FONTDIR", str(Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts"))
            )
        QLoggingCategory.setFilterRules("qt.text.font.db=false")  # it remarks on each font that it skips
        QApplication(["elp", "-platform", "offscreen"])
    load_fonts()


def _show_progress(fraction: float) -> None:
    if sys.stderr.isatty():
        print(f"\r{f'{fraction:.0%}' if fraction < 1 else '':4}\r", end="", file=sys.stderr, flush=True)
