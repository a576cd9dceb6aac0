"""Closes or slows the roads that reported lines, areas and points cover."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from elp_engine import limits
from elp_engine.errors import InputError
from elp_engine.exchange.projection import Ruler, project, simple_parts
from elp_engine.exchange.recipes.recipe import Recipe
from elp_engine.exchange.report import Progress, Report, counted
from elp_engine.exchange.sources.table import Shapes, Table
from elp_engine.scenario import Restriction, Scenario, Zone
from elp_engine.scenario.edits import fresh_id

REACH_KM = 0.02
"""How far a reported line or point may lie from the road that it means."""

_STEP_KM = 0.005
_ALONG = 0.75
"""The least cosine of the angle between a reported line and a road that it runs along."""

_MOST_ZONES = 100


def add_damage(
    scenario: Scenario,
    table: Table,
    shapes: Shapes,
    title: str,
    recipe: Recipe,
    report: Report,
    progress: Progress,
) -> Scenario:
    if recipe.last_period is not None and recipe.last_period < recipe.period:
        raise InputError(f"the last period, {recipe.last_period}, is before the first, {recipe.period}")
    shapes, scenario = project(shapes, recipe.crs or table.crs, scenario, report)
    if recipe.area:
        shapes[~shapely.intersects(shapes, shapely.box(*recipe.area))] = None
    roads = [position for position, arc in enumerate(scenario.arcs) if arc.mode in ("road", "rail")]
    if not roads:
        raise InputError("can close no roads, since the scenario has none yet; import the roads first")
    ruler = Ruler.near(scenario.coordinates, shapely.get_coordinates(shapes))
    finder = _Finder(ruler.arcs(scenario, roads))
    parts, rows = simple_parts(shapes)
    names = table.texts(recipe.columns.get("name"))
    few_areas = (shapely.get_dimensions(parts) == 2).sum() <= _MOST_ZONES
    rule = Restriction(first_period=recipe.period, last_period=recipe.last_period, slowdown=recipe.slowdown)
    zones, reasons = list(scenario.zones), {}
    covered: dict[int, set[int]] = defaultdict(set)
    for done, (part, measured, row) in enumerate(zip(parts, ruler.shapes(parts), rows.tolist(), strict=True)):
        progress("Finding the damaged roads", done / len(parts))
        found = {roads[index] for index in finder.covered_by(measured)}
        covered[row] |= found
        if few_areas and isinstance(part, shapely.Polygon) and not part.interiors and part.is_valid:
            _add_zone(zones, part, names[row] or title, rule)
        else:
            reasons.update(dict.fromkeys(found, names[row] or title))
    for row in range(len(table)):
        if not covered[row]:
            report.warn("covers no road of the scenario", table.where(row))
    if not (damaged := set().union(*covered.values())) and len(zones) == len(scenario.zones):
        raise InputError("covers none of the scenario's roads")
    effect = f"slowed {recipe.slowdown:g} times" if recipe.slowdown else "closed"
    report.summary.append(f"{counted(len(damaged), 'road')} {effect}")
    if len(zones) > len(scenario.zones):
        report.summary.append(f"{counted(len(zones) - len(scenario.zones), 'hazard zone')} added")
    arcs = list(scenario.arcs)
    for position, reason in reasons.items():
        others = (old for old in arcs[position].restrictions if replace(old, reason="") != rule)
        arcs[position] = replace(arcs[position], restrictions=(*others, replace(rule, reason=reason[:500])))
    return replace(scenario, arcs=tuple(arcs), zones=tuple(zones))


def _add_zone(zones: list[Zone], area: shapely.Polygon, name: str, rule: Restriction) -> None:
    """An area that is reported again takes the place of its earlier self."""
    outline = tuple((x, y) for x, y in shapely.get_coordinates(area).tolist()[:-1])
    zones[:] = [zone for zone in zones if zone.outline != outline]
    zones.append(
        Zone(
            id=fresh_id(name, {zone.id for zone in zones}),
            outline=outline,
            first_period=rule.first_period,
            last_period=rule.last_period,
            slowdown=rule.slowdown,
        )
    )


class _Finder:
    def __init__(self, lines: Shapes) -> None:
        self.lines, self.tree = lines, shapely.STRtree(lines)

    def covered_by(self, shape: Any) -> list[int]:
        if isinstance(shape, shapely.Polygon):
            found = self.tree.query(shapely.make_valid(shape), "intersects")
        elif shape.length == 0:
            found = self.tree.query_nearest(shape, REACH_KM)
        else:
            found = self._run_along(shape)
        return list(map(int, found))

    def _run_along(self, line: shapely.LineString) -> Any:
        """The roads that the line follows for part of its way. One that it only crosses or touches is not."""
        step = max(_STEP_KM, 100 * line.length / limits.SHAPE_POINTS)
        marks = np.linspace(0, line.length, int(np.ceil(line.length / step)) + 1)
        middles = (marks[:-1] + marks[1:]) / 2
        spots = shapely.line_interpolate_point(line, middles)
        spot, road = self.tree.query(spots, "dwithin", REACH_KM)
        roads = self.lines[road]
        along = shapely.line_locate_point(roads, spots[spot])
        cosines = np.abs((_headings(line, middles[spot]) * _headings(roads, along)).sum(axis=1))
        follows = (cosines >= _ALONG) & (along > 0) & (along < shapely.length(roads))
        spot, road, gaps = spot[follows], road[follows], shapely.distance(roads, spots[spot])[follows]
        least = np.full(len(spots), np.inf)
        np.minimum.at(least, spot, gaps)
        # A line down the middle of a dual carriageway is about equally near to both halves.
        return np.unique(road[gaps <= 1.5 * least[spot] + 0.0005])


def _headings(lines: Any, along: Any) -> Any:
    behind, ahead = (
        shapely.get_coordinates(shapely.line_interpolate_point(lines, np.maximum(along + offset, 0)))
        for offset in (-0.002, 0.002)
    )
    return (ahead - behind) / np.maximum(np.hypot(*(ahead - behind).T), 1e-12)[:, None]
