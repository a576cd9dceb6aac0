"""Remembers how a table was imported, for the next one with the same columns."""

import hashlib
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from elp_engine.atomic import write_atomically
from elp_engine.cells.words import fold
from elp_engine.errors import InputError
from elp_engine.exchange.recipes.recipe import Purpose, Recipe
from elp_engine.exchange.sources.table import Table
from elp_engine.jsonfile import from_fields, read_json, to_fields, to_text

_FORMAT = "elp-import"
_VERSION = 1


class RecipeBook:
    """A folder with a file for each set of columns. One that is damaged is as good as forgotten."""

    def __init__(self, home: Path) -> None:
        self._folder = home / "imports"

    def recall(self, table: Table, guess: Recipe, purpose: Purpose | None = None) -> Recipe | None:
        """What was last used for these columns, unless `purpose` or the file's name says otherwise."""
        with suppress(InputError):
            recipe = from_fields(Recipe, read_json(self._file(table), _FORMAT, _VERSION))
            pairs = zip(_subject(recipe), _subject(guess), strict=True)
            if purpose in (None, recipe.purpose) and not any(
                old and new and old != new for old, new in pairs
            ):
                return recipe.spelled_as_in(table)
        return None

    def remember(self, table: Table, recipe: Recipe) -> None:
        """Keep what describes the columns, and not the area, kinds and periods, which are this report's."""
        if recipe.columns or recipe.figures:
            lasting = replace(recipe, area=None, kinds=None, period=1, last_period=None)
            with suppress(OSError, InputError):
                self._folder.mkdir(parents=True, exist_ok=True)
                write_atomically(self._file(table), to_text(to_fields(lasting), _FORMAT, _VERSION))

    def _file(self, table: Table) -> Path:
        shape = repr((sorted(map(fold, table.columns)), table.dimensions, table.crs))
        return self._folder / f"{hashlib.sha256(shape.encode()).hexdigest()[:20]}.json"


def _subject(recipe: Recipe) -> tuple[str | None, str | None]:
    """The role of its places, and the vehicle that each of its rows stands for."""
    vehicles = (figure.item for figure in recipe.figures if figure.kind == "fleet" and figure.column is None)
    return recipe.role, next(vehicles, None)
