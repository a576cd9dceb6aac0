"""Carries out an import. The scenario that goes in is never changed."""

from dataclasses import replace

from pydantic import ValidationError
from shapely.errors import ShapelyError

from elp_engine.errors import InputError
from elp_engine.exchange.backgrounds import add_outlines, add_tiles
from elp_engine.exchange.places.importing import add_places
from elp_engine.exchange.recipes.guessing import guess_recipe, purposes_for
from elp_engine.exchange.recipes.recipe import Recipe
from elp_engine.exchange.report import Imported, Progress, Report, counted, unwatched
from elp_engine.exchange.roads.damage import add_damage
from elp_engine.exchange.roads.distances import add_distances
from elp_engine.exchange.roads.network import add_lines
from elp_engine.exchange.sources.opening import naming
from elp_engine.exchange.sources.osm import PLACES
from elp_engine.exchange.sources.table import Source, Table
from elp_engine.exchange.sources.unpacking import read_bytes
from elp_engine.exchange.workbook.reading import read_workbook
from elp_engine.jsonfile import faults_of
from elp_engine.scenario import Scenario, validate

_SHAPES = ("points", "lines", "areas")


def run_import(
    source: Source, recipe: Recipe, scenario: Scenario, progress: Progress = unwatched
) -> Imported:
    """The scenario with the file brought in, and an account of it. Raises InputError, or a Question."""
    report = Report()
    with naming(source.path):
        if recipe.area and not (recipe.area[0] < recipe.area[2] and recipe.area[1] < recipe.area[3]):
            raise InputError(
                "the area should be given as its west, south, east and north edges, in that order"
            )
        try:
            result = _imported(source, recipe, scenario, report, progress)
        except ValidationError as error:
            raise InputError(faults_of(error)) from None
        except ShapelyError as error:
            raise InputError(f"has a shape that cannot be used ({error})") from None
        progress("Checking", 0)
        validate(result)
    notes = sorted(dict.fromkeys(report.notes), key=lambda note: not note.warning)
    return Imported(result, tuple(report.summary), tuple(notes))


def _imported(
    source: Source, recipe: Recipe, scenario: Scenario, report: Report, progress: Progress
) -> Scenario:
    table = source.table(recipe.sheet) if source.tables else None
    purposes = purposes_for(source, table)
    if recipe.purpose not in purposes:
        holds = _contents(source, table)
        raise InputError(
            f"holds {holds}, so it can be imported as {' or '.join(purposes)}, not as {recipe.purpose}"
        )
    if recipe.purpose == "roads" and purposes[0] == "damage" and not scenario.arcs:
        report.warn("by its name this file lists damage: if so, import the roads first, and then this file")
    if table is not None:
        report.notes += table.notes
        return _from_table(source, table, recipe.spelled_as_in(table), scenario, report, progress)
    if source.kind == "tiles":
        return add_tiles(scenario, source.path, report)
    whole = read_workbook(read_bytes(source.path), report, progress)
    report.summary.append(
        f"A whole scenario, in place of any that is open: "
        f"{counted(len(whole.stops), 'place')} and {counted(len(whole.arcs), 'road')}"
    )
    return whole


def _contents(source: Source, table: Table | None) -> str:
    if table is None:
        return "map tiles" if source.kind == "tiles" else "a whole scenario"
    return " and ".join(_SHAPES[dimension] for dimension in table.dimensions) or "a table with no shapes"


def _from_table(
    source: Source, table: Table, recipe: Recipe, scenario: Scenario, report: Report, progress: Progress
) -> Scenario:
    title = table.name if len(source.tables) > 1 else source.path.stem.encode(errors="replace").decode()
    if recipe.purpose == "places":
        return add_places(scenario, table, recipe, report, progress)
    if table.shapes is None or not table.dimensions:
        return add_distances(scenario, table, recipe, report, progress)
    if recipe.purpose == "damage":
        return add_damage(scenario, table, table.shapes, title, recipe, report, progress)
    if recipe.purpose != "roads":
        return add_outlines(scenario, table, table.shapes, title, recipe, report)
    scenario = add_lines(scenario, table, table.shapes, recipe, report, progress)
    if recipe.with_places and (places := offered_places(source)):
        own = replace(guess_recipe(source, places, scenario, "places"), area=recipe.area)
        report.notes += places.notes
        try:
            return add_places(scenario, places, own, report, progress)
        except InputError as error:
            report.warn(f"its hospitals and settlements are left out: the layer {error.faults[0]}")
    return scenario


def offered_places(source: Source) -> Table | None:
    """The hospitals and settlements that come with an OpenStreetMap file's roads."""
    return next((table for table in source.tables if source.kind == "osm" and table.name == PLACES), None)
