"""Spreadsheets and GIS files, in and out.

An import has three steps. `open_source` reads a file of any kind into tables. `guess_recipe` proposes what
one of them means, for the user to correct. `run_import` follows the recipe, and returns the new scenario
with an account of everything that was left out, changed or assumed.
"""

from elp_engine.exchange.exporting import (
    export_csv,
    export_geojson,
    export_gpx,
    export_plan_tables,
    export_template,
    export_workbook,
)
from elp_engine.exchange.importing import run_import
from elp_engine.exchange.recipes.guessing import guess_recipe, table_for
from elp_engine.exchange.recipes.recipe import Figure, Recipe
from elp_engine.exchange.report import Imported, Note, Question
from elp_engine.exchange.sources.opening import open_source
from elp_engine.exchange.sources.table import Source, Table

__all__ = [
    "Figure",
    "Imported",
    "Note",
    "Question",
    "Recipe",
    "Source",
    "Table",
    "export_csv",
    "export_geojson",
    "export_gpx",
    "export_plan_tables",
    "export_template",
    "export_workbook",
    "guess_recipe",
    "open_source",
    "run_import",
    "table_for",
]
