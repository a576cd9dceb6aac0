"""Reads each row of a table as a place: its name, code and position."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from elp_engine.cells.degrees import Angle, read_angle, read_pair
from elp_engine.cells.words import is_formula_error, is_total, name_key, says_nothing
from elp_engine.exchange.projection import project
from elp_engine.exchange.recipes.recipe import Recipe
from elp_engine.exchange.report import Progress, Report, counted, watched
from elp_engine.exchange.sources.table import WGS84, Shapes, Table
from elp_engine.exchange.vocabulary import Meaning, Role, header_words, stated_role
from elp_engine.records import Point
from elp_engine.scenario import Scenario
from elp_engine.scenario.geometry import distance_km

POSITION_MEANINGS: tuple[Meaning, ...] = ("latitude", "longitude", "position")

_LONGEST_TEXT = 10_000
_STRAY_KM = 1_000


@dataclass(frozen=True, slots=True)
class Entry:
    """A place as one row gives it, or as all the `rows` of a district do."""

    rows: tuple[int, ...]
    name: str
    code: str = ""
    district: str = ""
    kind: str = ""
    contact: str = ""
    notes: str = ""
    point: Point | None = None
    role: Role | None = None

    @property
    def label(self) -> str:
        return (self.name or self.code)[:80]


def is_located(table: Table, recipe: Recipe) -> bool:
    columns = recipe.columns
    return table.shapes is not None or "position" in columns or {"latitude", "longitude"} <= columns.keys()


def count_positions(table: Table, recipe: Recipe) -> int:
    """How many different positions the rows give, usable or not."""
    if table.shapes is not None:
        spots = table.shapes[np.isin(shapely.get_dimensions(table.shapes), (0, 2))]
        return len(np.unique(shapely.bounds(spots)[:, :2] @ (1, 1j)))
    headers = filter(None, map(recipe.columns.get, POSITION_MEANINGS))
    return len(set(zip(*(table.columns[header] for header in headers), strict=True)))


def read_entries(
    table: Table, recipe: Recipe, scenario: Scenario, report: Report, progress: Progress
) -> tuple[list[Entry], Scenario]:
    """The rows that are places, and the scenario in the kind of coordinates that they have."""
    points, scenario = _points(table, recipe, scenario, report)
    meanings: Any = ("name", "code", "district", "kind", "contact", "notes")
    texts = [table.texts(recipe.columns.get(meaning)) for meaning in meanings]
    first_cells = table.texts(next(iter(table.columns), None))
    entries, outside, other_kinds = [], 0, 0
    for row in watched(range(len(table)), "Reading the places", progress):
        cells = ["" if is_formula_error(column[row]) else column[row][:_LONGEST_TEXT] for column in texts]
        name, code, district, kind, contact, notes = cells
        point = points[row]
        nowhere = point is None or (row == len(table) - 1 and _last_is_the_sum(points))
        if nowhere and any(map(is_total, (name, code, district, first_cells[row]))):
            report.tell("skipped as a row of totals", table.where(row))
        elif recipe.kinds is not None and kind not in recipe.kinds:
            other_kinds += 1
        elif point and recipe.area and not shapely.intersects_xy(shapely.box(*recipe.area), *point):
            outside += 1
        else:
            role = stated_role(kind) or recipe.role
            code = "" if says_nothing(code) else re.sub(r"^(\d+)\.0$", r"\1", code)
            entries.append(Entry((row,), name, code, district, kind, contact, notes, point, role))
    for count, why in ((outside, "outside the area"), (other_kinds, "of kinds that were not chosen")):
        if count:
            report.tell(f"left out {counted(count, 'row')} {why}")
    return (_by_district(entries, table, recipe, report) if recipe.by_district else entries), scenario


def _last_is_the_sum(points: list[Point | None]) -> bool:
    """A row of totals may add up the coordinates too."""
    *others, last = filter(None, points)
    return bool(others) and bool(np.allclose(np.sum(others, axis=0), last, rtol=1e-4))


def _by_district(entries: list[Entry], table: Table, recipe: Recipe, report: Report) -> list[Entry]:
    districts: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.district:
            districts[name_key(entry.district)].append(entry)
        else:
            report.warn(
                "left out: it names no district", table.where(entry.rows[0], recipe.columns["district"])
            )
    summed = []
    for members in districts.values():
        whole = Entry(tuple(entry.rows[0] for entry in members), members[0].district, role=recipe.role)
        if points := [entry.point for entry in members if entry.point]:
            x, y = np.mean(points, axis=0).round(7).tolist()
            whole = replace(whole, point=(x, y))
        summed.append(whole)
    if len(summed) < len(entries):
        report.summary.append(
            f"{counted(len(entries), 'row')} summed into {counted(len(summed), 'district')}"
        )
    return summed


def _points(
    table: Table, recipe: Recipe, scenario: Scenario, report: Report
) -> tuple[list[Point | None], Scenario]:
    if not is_located(table, recipe):
        return [None] * len(table), scenario
    if table.shapes is not None:
        shapes, crs = table.shapes, recipe.crs or table.crs
    else:
        shapes, crs = _typed_points(table, recipe, scenario, report)
    projected, scenario = project(shapes, crs, scenario, report)
    projected[shapely.get_dimensions(projected) == 1] = None  # a road drawn among the places is not one
    spots = shapely.point_on_surface(shapely.make_valid(projected))
    points: list[Point | None] = [
        None if spot is None or spot.is_empty else (round(spot.x, 7), round(spot.y, 7)) for spot in spots
    ]
    if scenario.coordinates == "lonlat":
        points = [None if point == (0, 0) else point for point in points]
        _warn_of_strays(points, table, scenario, report)
    return points, scenario


def _typed_points(table: Table, recipe: Recipe, scenario: Scenario, report: Report) -> tuple[Shapes, str]:
    """The points in a table's cells, and their coordinate system as far as the headers tell."""
    columns, crs = recipe.columns, recipe.crs
    pairs: list[tuple[Angle | None, Angle | None]]
    if "latitude" in columns and "longitude" in columns:
        east, north = columns["longitude"], columns["latitude"]
        if not {"x", "xcoord", "easting"}.intersection(header_words(east).split()):
            crs = crs or WGS84
        elif scenario.coordinates == "plane" and scenario.nodes:
            crs = crs or "km"
        if crs in ("", WGS84):
            pairs = list(
                zip(map(read_angle, table.columns[east]), map(read_angle, table.columns[north]), strict=True)
            )
        else:
            xs, ys = (table.numbers(column, recipe.decimal, report) for column in (east, north))
            pairs = [
                (None, None) if x is None or y is None else (Angle(x), Angle(y))
                for x, y in zip(xs, ys, strict=True)
            ]
    else:
        written = [read_pair(cell) or (None, None) for cell in table.columns[columns["position"]]]
        east_first = header_words(columns["position"]).startswith(("lon", "lng", "x"))
        pairs = [pair if east_first else pair[::-1] for pair in written]
        if any(first and not first.axis for first, _ in written):
            report.tell(
                f"read with the {'longitude' if east_first else 'latitude'} first", columns["position"]
            )
    points = np.array([_east_and_north(*pair) for pair in pairs]).reshape(-1, 2)
    known = ~np.isnan(points).any(axis=1)
    sizes = np.abs(points[known])
    if (
        crs in ("", WGS84)
        and len(sizes)
        and ((sizes[:, 1] > 90) & (sizes <= (90, 180)).all(axis=1)).mean() > 0.5
    ):
        report.warn("its latitudes are beyond 90°, so the two coordinates were taken the other way round")
        points = points[:, ::-1]
    shapes = np.asarray(shapely.points(np.nan_to_num(points)))
    shapes[~known] = None
    return shapes, crs


def _east_and_north(x: Angle | None, y: Angle | None) -> Point:
    """A hemisphere's letter counts for more than the column that it stands in."""
    if x is None or y is None or (x.axis and x.axis == y.axis):
        return np.nan, np.nan
    return (y.degrees, x.degrees) if x.axis == "latitude" or y.axis == "longitude" else (x.degrees, y.degrees)


def _warn_of_strays(points: list[Point | None], table: Table, scenario: Scenario, report: Report) -> None:
    """A swapped pair or a lost minus sign puts a place in another country."""
    rows = [row for row, point in enumerate(points) if point]
    if not rows:
        return
    spots = np.array([points[row] for row in rows])
    others = np.array([node.point for node in scenario.nodes[:: 1 + len(scenario.nodes) // 1_000]] or spots)
    middle = np.median(others, axis=0)
    reach = min(_STRAY_KM, max(100, 10 * float(np.median(distance_km("lonlat", others, middle)))))
    away, swapped = distance_km("lonlat", spots, middle), distance_km("lonlat", spots[:, ::-1], middle)
    for row, km, swapped_km in zip(rows, away, swapped, strict=True):
        if km > reach and (swapped_km < reach or km > 2 * _STRAY_KM):
            hint = (
                "its latitude and longitude look swapped" if swapped_km < reach else "check its coordinates"
            )
            report.warn(f"lies {km:,.0f} km from the other places: {hint}", table.where(row))
