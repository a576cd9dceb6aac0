"""The settings of one import."""

from dataclasses import field, replace
from typing import Annotated, Literal

from pydantic import Field

from elp_engine.cells.numbers import Mark
from elp_engine.exchange.sources.table import Table
from elp_engine.exchange.vocabulary import Meaning, Role
from elp_engine.records import Coordinate, Factor, Period, Positive, record

Purpose = Literal["roads", "places", "damage", "boundaries", "water", "tiles", "scenario"]
FigureKind = Literal["demand", "supply", "casualties", "service_rate", "fleet"]
Unit = Literal["minutes", "hours", "km", "metres", "miles"]

USUAL_DETOUR = 1.3

_ROAD_MEANINGS: tuple[Meaning, ...] = (
    *("from", "to", "minutes", "hours", "km", "metres", "miles", "speed", "one_way", "name", "kind"),
)
_PLACE_MEANINGS: tuple[Meaning, ...] = (
    *("name", "code", "latitude", "longitude", "position", "district", "kind", "contact", "notes"),
    *("item", "period", "call_sign", "plate", "driver"),
)
MEANINGS: dict[Purpose, tuple[Meaning, ...]] = {
    "roads": _ROAD_MEANINGS,
    "places": _PLACE_MEANINGS,
    "damage": ("name",),
}
"""What a column can mean, by purpose."""

FIGURE_TITLES: dict[FigureKind, str] = {
    "demand": "Need",
    "supply": "Stock",
    "casualties": "Casualties",
    "service_rate": "Treated per period",
    "fleet": "Vehicles",
}
ROLE_OF_FIGURE: dict[FigureKind, Role | None] = {
    "demand": "affected",
    "casualties": "affected",
    "supply": "depot",
    "service_rate": "hospital",
    "fleet": None,
}


@record
class Figure:
    """Turns a column into rows of the scenario: `column` × `factor` of `item`."""

    kind: FigureKind
    column: str | None = None
    """With none, each row counts as 1."""
    item: str = ""
    """A commodity, casualty class or vehicle type, by id or name. With none it is taken from the `item`
    column, and a service rate is for every class."""
    factor: Positive = 1


@record
class Recipe:
    purpose: Purpose
    sheet: str = ""
    columns: dict[Meaning, str] = field(default_factory=dict)
    decimal: Mark | None = None
    """Decides numbers that can be read in two ways."""
    crs: str = ""
    """Overrides the file's coordinate system. For a flat map it is `km`, `m`, `ft` or `mi`."""
    area: tuple[Coordinate, Coordinate, Coordinate, Coordinate] | None = None
    """Only what lies within these west, south, east and north edges."""
    kinds: tuple[str, ...] | None = None
    """Only rows with these values in the `kind` column. With None, all but roads that cannot be driven."""
    period: Period = 1
    aliases: dict[str, str] = field(default_factory=dict)
    """The id of the place that a name in the file stands for, where the names do not match."""

    figures: tuple[Figure, ...] = ()
    role: Role | None = None
    by_district: bool = False
    detour: Factor | None = USUAL_DETOUR
    """Where there are no roads, places are linked by straight lines times this. With None they are not."""

    matrix: Unit | None = None
    """What the cells hold, if the table has a row and a column for each place."""
    join_crossings: bool = True
    snap_metres: Annotated[float, Field(ge=0, le=1_000)] = 12
    with_places: bool = False
    """Bring an OpenStreetMap file's hospitals and settlements along with its roads."""

    slowdown: Factor | None = None
    """For damage: multiplies the time of a road, which is otherwise closed."""
    last_period: Period | None = None

    def spelled_as_in(self, table: Table) -> "Recipe":
        """With its columns named exactly as the table has them. Raises InputError if one is missing."""
        return replace(
            self,
            sheet=table.name,
            columns={meaning: table.header(column) for meaning, column in self.columns.items()},
            figures=tuple(
                figure if figure.column is None else replace(figure, column=table.header(figure.column))
                for figure in self.figures
            ),
        )
