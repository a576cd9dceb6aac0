"""Adds map tiles, boundaries and water under the network."""

from dataclasses import replace
from pathlib import Path
from typing import Literal

import numpy as np
import shapely

from elp_engine.errors import InputError
from elp_engine.exchange.projection import project, simple_parts
from elp_engine.exchange.recipes.recipe import Recipe
from elp_engine.exchange.report import Report, counted
from elp_engine.exchange.sources.mbtiles import open_tiles
from elp_engine.exchange.sources.table import WGS84, Shapes, Table
from elp_engine.scenario import Backdrop, Scenario

_MOST_POINTS = 100_000


def add_tiles(scenario: Scenario, path: Path, report: Report) -> Scenario:
    tiles = open_tiles(path)
    _, scenario = project(np.empty(0, object), WGS84, scenario, report)
    report.summary.append(f"Map tiles added, at zoom {tiles.zooms[0]} to {tiles.zooms[-1]}")
    report.tell("the tiles stay in this file, so keep it where it is")
    return _with_backdrop(scenario, Backdrop(kind="tiles", name=tiles.name, path=str(path.resolve())))


def add_outlines(
    scenario: Scenario, table: Table, shapes: Shapes, title: str, recipe: Recipe, report: Report
) -> Scenario:
    kind: Literal["water", "boundaries"] = "water" if recipe.purpose == "water" else "boundaries"
    shapes, scenario = project(shapes, recipe.crs or table.crs, scenario, report)
    for row in np.flatnonzero(shapely.get_dimensions(shapes) < 1).tolist():
        report.warn("left out: not a line or an area", table.where(row))
    parts, _ = simple_parts(shapes)
    if recipe.area:
        parts = parts[shapely.intersects(parts, shapely.box(*recipe.area))]
    lines = np.concatenate([parts[shapely.get_dimensions(parts) == 1], shapely.get_rings(parts)])
    if not len(lines):
        raise InputError("has no lines or areas to draw")
    west, south, east, north = shapely.total_bounds(lines)
    tolerance = max(east - west, north - south) / 200_000
    before = shapely.get_num_coordinates(lines).sum()
    for _ in range(10):
        if shapely.get_num_coordinates(lines).sum() > _MOST_POINTS:
            lines = shapely.simplify(lines, tolerance := 2 * tolerance, preserve_topology=False)
    if (after := shapely.get_num_coordinates(lines).sum()) < before:
        report.tell(f"simplified from {before:,} points to {after:,}, to keep the map quick")
    drawn = tuple(
        tuple(map(tuple, shapely.get_coordinates(line).tolist())) for line in lines if not line.is_empty
    )
    report.summary.append(f"{counted(len(drawn), 'outline')} added to the background")
    return _with_backdrop(scenario, Backdrop(kind=kind, name=title, lines=drawn))


def _with_backdrop(scenario: Scenario, new: Backdrop) -> Scenario:
    """A layer that is imported again takes the place of its earlier self."""
    others = (
        old for old in scenario.backdrops if (old.kind, old.name, old.path) != (new.kind, new.name, new.path)
    )
    return replace(scenario, backdrops=(*others, new))
