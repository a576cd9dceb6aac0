"""`elp import`: guesses how to read a file, lets flags correct the guess, and says what it did."""

import argparse
import re
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

from pydantic import ValidationError

from elp_desktop.app import home_folder
from elp_desktop.cli.destinations import check_destination
from elp_engine import exchange
from elp_engine.errors import InputError
from elp_engine.exchange import Figure, Question, Recipe, Source, Table
from elp_engine.exchange.recipes.memory import RecipeBook
from elp_engine.exchange.recipes.recipe import MEANINGS, FigureKind, Purpose
from elp_engine.exchange.roads.distances import COSTS
from elp_engine.exchange.sources.isolation import open_isolated
from elp_engine.exchange.sources.table import listed
from elp_engine.exchange.vocabulary import Meaning, Role
from elp_engine.jsonfile import faults_of
from elp_engine.plan import Project, load_project, save_project
from elp_engine.scenario import Scenario
from elp_engine.scenario.edits import new_scenario

_ANSWERS = {
    "decimal": "say which with --decimal point (1.234 is a little over 1) or --decimal comma (1.234 is 1234)",
    "crs": "give it with --crs",
    "area": "an area is given as --clip WEST SOUTH EAST NORTH",
    "matrix": "say which with --matrix minutes or --matrix km",
}
_FIGURE = re.compile(r"(?P<column>[^=]*)(?:=(?P<item>.*?))?(?:\*(?P<factor>\d*\.?\d+))?", re.DOTALL)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", type=Path, metavar="FILE")
    add("--as", dest="purpose", choices=get_args(Purpose), help="what the file holds (default: guessed)")
    add("--into", type=Path, metavar="SCENARIO", help="the scenario to add to (default: a new one)")
    add("--out", type=Path, metavar="SCENARIO2", required=True)

    add = parser.add_argument_group("reading the file").add_argument
    add("--sheet", metavar="NAME", help="the sheet or layer")
    add("--header-row", type=int, metavar="N", help="the row of the header; 0 if there is none")
    add("--encoding", default="", help="such as cp1254")
    add("--decimal", choices=("point", "comma"), help="decides numbers such as 296.709")
    add("--crs", help="the coordinate system, such as EPSG:32635, or the unit of a flat map: km, m, ft or mi")
    meanings = ", ".join(get_args(Meaning))
    add("--column", action="append", default=[], metavar="MEANING=HEADER", help=f"one of {meanings}")
    add("--clip", dest="area", type=float, nargs=4, metavar=("WEST", "SOUTH", "EAST", "NORTH"))
    add(
        "--kinds",
        "--classes",
        type=lambda text: text.split(","),
        metavar="A,B",
        help="road classes or kinds of place",
    )
    add("--period", type=int, metavar="N", help="from when the figures or the damage hold (default: now)")
    add("--match", action="append", default=[], metavar="NAME=ID", help="the place that a name stands for")
    add("--remember", action="store_true", help="use these settings for later files with the same columns")
    add("--guess", action="store_true", help="ignore remembered settings")

    about = (
        "Each figure is COLUMN=ITEM*FACTOR. Without COLUMN each row counts as 1. They replace the guesses."
    )
    add = parser.add_argument_group("places", about).add_argument
    for kind in get_args(FigureKind):
        add(f"--{kind.replace('_', '-')}", action="append", default=[], metavar="FIGURE")
    add("--no-figures", action="store_true", help="take the places alone")
    add("--role", choices=get_args(Role))
    add("--sum-by", metavar="HEADER", help="add up the rows of each district")
    add("--detour", type=float, metavar="FACTOR", help="for straight-line links (default: 1.3)")
    add("--no-links", action="store_true", help="make no straight-line links where there are no roads")

    add = parser.add_argument_group("roads and damage").add_argument
    add(
        "--with-places",
        action="store_true",
        default=None,
        help="OpenStreetMap's hospitals and settlements too",
    )
    add("--matrix", choices=COSTS, help="what the cells of a matrix hold")
    add("--snap", dest="snap_metres", type=float, metavar="METRES", help="join line ends this near to a line")
    add("--join-crossings", action=argparse.BooleanOptionalAction, help="join lines where they cross")
    add("--slowdown", type=float, metavar="FACTOR", help="slow the damaged roads instead of closing them")
    add("--last-period", type=int, metavar="N", help="until when the damage holds")


def run(arguments: argparse.Namespace) -> int:
    check_destination(arguments.out, [arguments.file], "the scenario would replace the file to import")
    try:
        _import(arguments)
    except Question as question:
        raise InputError(f"{question.faults[0]}; {_ANSWERS[question.topic]}", arguments.file) from None
    except InputError as error:
        raise InputError(error.faults, error.source or arguments.file) from None
    except ValidationError as error:
        raise InputError(faults_of(error), "elp import") from None
    return 0


def _import(arguments: argparse.Namespace) -> None:
    project = load_project(arguments.into) if arguments.into else Project(new_scenario("lonlat"))
    source = open_isolated(
        arguments.file,
        encoding=arguments.encoding,
        header_row=arguments.header_row,
        area=arguments.area and tuple(arguments.area),
    )
    if source.kind == "scenario" and arguments.into:
        raise InputError("holds a whole scenario, which cannot go into another; leave out --into")
    if arguments.purpose == "scenario" and source.kind != "scenario":
        raise InputError("is not a workbook of a whole scenario; `elp export --template` writes a blank one")
    table = (
        source.table(arguments.sheet) if arguments.sheet else exchange.table_for(source, arguments.purpose)
    )
    book = RecipeBook(home_folder())
    recipe = exchange.guess_recipe(source, table, project.scenario, arguments.purpose)
    recalled = book.recall(table, recipe, arguments.purpose) if table and not arguments.guess else None
    recipe = replace(recalled or recipe, period=project.scenario.now, with_places=False)
    recipe = _corrected(recipe, table, arguments)
    recipe = replace(recipe, aliases=recipe.aliases | _aliases(arguments.match, project.scenario))
    if table:
        _describe(source, table, recipe, remembered=recalled is not None)
    imported = exchange.run_import(source, recipe, project.scenario)
    save_project(replace(project, scenario=imported.scenario), arguments.out)
    if table and arguments.remember:
        book.remember(table, recipe)
    for note in imported.notes:
        print(
            f"{'Warning' if note.warning else 'Note'}: {note}",
            file=sys.stderr if note.warning else sys.stdout,
        )
    print(*imported.summary, f"Wrote {arguments.out}", sep="\n")


def _corrected(recipe: Recipe, table: Table | None, arguments: argparse.Namespace) -> Recipe:
    plain = ("crs", "area", "kinds", "period", "role", "detour", "with_places", "matrix", "snap_metres")
    changes: dict[str, Any] = {
        name: value
        for name in (*plain, "join_crossings", "slowdown", "last_period")
        if (value := getattr(arguments, name)) is not None
    }
    if arguments.decimal:
        changes["decimal"] = "." if arguments.decimal == "point" else ","
    if arguments.no_links:
        changes["detour"] = None
    figures = [_figure(kind, text) for kind in get_args(FigureKind) for text in getattr(arguments, kind)]
    if figures or arguments.no_figures:
        changes["figures"] = figures
    columns: dict[Any, str] = dict(recipe.columns)
    for text in [*arguments.column, *([f"district={arguments.sum_by}"] if arguments.sum_by else [])]:
        meaning, _, header = text.partition("=")
        if table is None or meaning not in MEANINGS.get(recipe.purpose, ()):
            known = ", ".join(MEANINGS.get(recipe.purpose, ())) or "nothing"
            raise InputError(f"--column {text}: a column of {recipe.purpose} can mean {known}")
        header = header and table.header(header)
        columns = {other: old for other, old in columns.items() if other != meaning and old != header}
        columns |= {meaning: header} if header else {}
    changes["by_district"] = bool(arguments.sum_by) or (recipe.by_district and "district" in columns)
    recipe = replace(recipe, columns=columns, **changes)
    return recipe.spelled_as_in(table) if table else recipe


def _aliases(pairs: list[str], scenario: Scenario) -> dict[str, str]:
    aliases = {name: place for name, _, place in (pair.partition("=") for pair in pairs)}
    if unknown := set(aliases.values()) - {stop.id for stop in scenario.stops}:
        raise InputError(f"--match: the scenario has no place with the id {listed(sorted(unknown))}")
    return aliases


def _figure(kind: FigureKind, text: str) -> Figure:
    parts = _FIGURE.fullmatch(text)
    if parts is None or "*" in (parts["item"] or ""):
        raise InputError(f'"{text}" should be COLUMN=ITEM or COLUMN=ITEM*FACTOR, such as "People=water*0.75"')
    return Figure(
        kind=kind,
        column=parts["column"] or None,
        item=parts["item"] or "",
        factor=float(parts["factor"] or 1),
    )


def _describe(source: Source, table: Table, recipe: Recipe, *, remembered: bool) -> None:
    """Show the settings as the flags that would give them, so that any can be corrected."""
    others = [other.name for other in source.tables if other is not table]
    part = f' "{table.name}"' if others else ""
    print(
        f"Reading{part} as {recipe.purpose}"
        + (", as remembered (--guess ignores that)" if remembered else "")
    )
    if source.kind == "osm":
        if others and recipe.purpose == "roads" and not recipe.with_places:
            print("  It also has hospitals or settlements: add --with-places, or import it again --as places")
        return
    for meaning, header in recipe.columns.items():
        print(f'  --column "{meaning}={header}"')
    for figure in recipe.figures:
        factor = "" if figure.factor == 1 else f"*{figure.factor:.6g}"
        print(f'  --{figure.kind.replace("_", "-")} "{figure.column or ""}={figure.item}{factor}"')
    used = {*recipe.columns.values(), *(figure.column for figure in recipe.figures)}
    if recipe.purpose == "places" and (unused := [header for header in table.columns if header not in used]):
        print(f"  Columns not used: {listed(unused)}")
    if others:
        print(f"  Not read (see --sheet): {listed(others)}")
