"""Adds a layer of lines to a scenario as junctions and arcs."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from elp_engine import limits
from elp_engine.exchange.projection import Ruler, project
from elp_engine.exchange.recipes.recipe import Recipe
from elp_engine.exchange.report import Progress, Question, Report, counted, watched
from elp_engine.exchange.roads.attaching import attach_places, known_roads, tie_junctions
from elp_engine.exchange.roads.estimates import without_estimates
from elp_engine.exchange.roads.fragments import report_fragments
from elp_engine.exchange.roads.joints import add_joints
from elp_engine.exchange.roads.lines import Road, read_roads
from elp_engine.exchange.roads.stretches import Stretch, chained, cut, least_stretches, without_twins
from elp_engine.exchange.sources.table import Shapes, Table
from elp_engine.records import Point
from elp_engine.scenario import Arc, Node, Scenario
from elp_engine.scenario.edits import fresh_id, fresh_ids
from elp_engine.scenario.geometry import line_lengths_km

_SAME_ROAD_KM = 0.0003


def add_lines(
    scenario: Scenario, table: Table, shapes: Shapes, recipe: Recipe, report: Report, progress: Progress
) -> Scenario:
    shapes, scenario = project(shapes, recipe.crs or table.crs, scenario, report)
    roads = read_roads(table, shapes, recipe, report, progress)
    if not roads:
        raise report.refusal("has no roads of the chosen classes" + (" in the area" if recipe.area else ""))
    _check_count(least_stretches(roads))
    ruler = Ruler.near(scenario.coordinates, shapely.get_coordinates(shapes))
    old = known_roads(scenario)
    stretches = _stretches(scenario, old, roads, table, ruler, recipe, report, progress)
    _check_count(len(stretches))
    junctions, arcs = _records(scenario, stretches, _own_ids(table, recipe, roads), progress)
    km = line_lengths_km(scenario.coordinates, [stretch.points for stretch in stretches]).sum()
    one_way = sum(arc.one_way for arc in arcs)
    report.summary.append(
        f"{counted(len(arcs), 'road')} ({km:,.1f} km, {one_way:,} one-way) "
        f"and {counted(len(junctions), 'junction')} added"
    )
    if not arcs:
        return scenario
    grown = replace(scenario, nodes=(*scenario.nodes, *junctions), arcs=(*scenario.arcs, *arcs))
    if old:
        reach, added = recipe.snap_metres / 1000, list(range(len(scenario.arcs), len(grown.arcs)))
        ends = Counter(end for arc in scenario.arcs for end in (arc.source, arc.target))
        met = {end for arc in arcs for end in (arc.source, arc.target)}
        dead_ends = [n for n in scenario.nodes if n.junction and ends[n.id] == 1 and n.id not in met]
        grown = tie_junctions(tie_junctions(grown, junctions, old, reach), dead_ends, added, reach)
    progress("Looking for cut-off parts", 0)
    grown = without_estimates(grown, report)
    report_fragments(grown, report)
    linked = {end for arc in grown.arcs for end in (arc.source, arc.target)}
    return attach_places(grown, [stop for stop in grown.stops if stop.id not in linked], report, progress)


def _check_count(roads: int) -> None:
    if roads > limits.ARCS:
        raise Question(
            "area",
            f"makes at least {roads:,} roads from junction to junction, past the limit of {limits.ARCS:,}; "
            "choose a smaller area or fewer road classes",
        )


def _stretches(
    scenario: Scenario,
    old: list[int],
    roads: Sequence[Road],
    table: Table,
    ruler: Ruler,
    recipe: Recipe,
    report: Report,
    progress: Progress,
) -> list[Stretch]:
    if table.joints == "anywhere":
        add_joints(roads, ruler, recipe, report, progress)
    fixed = {node.point for node in scenario.nodes}.union(*(scenario.arcs[at].bends for at in old))
    if table.joints == "ends":
        stretches = [
            Stretch([(x, y) for x, y in shapely.get_coordinates(r.line).tolist()], r.traits, r.minutes, r.km)
            for r in roads
        ]
    else:
        stretches = cut(roads, ruler, fixed, progress)
    if old:
        stretches = _new_only(stretches, ruler.arcs(scenario, old), ruler, report)
    stretches = without_twins(stretches, progress)
    return stretches if table.joints == "ends" else chained(stretches, fixed, progress)


def _new_only(stretches: list[Stretch], old_lines: Shapes, ruler: Ruler, report: Report) -> list[Stretch]:
    """Leave out the stretches that run along roads which the scenario has."""
    tree = shapely.STRtree(old_lines)
    known = np.ones(len(stretches), dtype=bool)
    lines = ruler.shapes(
        np.array([shapely.linestrings(stretch.points) for stretch in stretches], dtype=object)
    )
    for share in (0.2, 0.5, 0.8):
        spots = shapely.line_interpolate_point(lines, share, normalized=True)
        known &= np.isin(np.arange(len(known)), tree.query(spots, "dwithin", _SAME_ROAD_KM)[0])
    if known.any():
        report.tell(
            f"{shapely.length(lines[known]).sum():,.1f} km of its roads "
            "are in the scenario already, and stay as they are"
        )
    return [stretch for stretch, is_known in zip(stretches, known, strict=True) if not is_known]


def _own_ids(table: Table, recipe: Recipe, roads: Sequence[Road]) -> dict[Point, str]:
    """The ids that a graph gives its nodes."""
    ids: dict[Point, str] = {}
    if table.joints == "ends" and not recipe.area:
        starts, ends = (table.texts(recipe.columns.get(end)) for end in ("from", "to"))
        for road in roads:
            (x, y), *_, (last_x, last_y) = shapely.get_coordinates(road.line).tolist()
            ids[x, y], ids[last_x, last_y] = starts[road.row], ends[road.row]
    return ids


def _records(
    scenario: Scenario, stretches: Sequence[Stretch], own_ids: dict[Point, str], progress: Progress
) -> tuple[list[Node], list[Arc]]:
    at = {node.point: node.id for node in scenario.nodes if node.junction}
    taken = {node.id for node in scenario.nodes}
    names = fresh_ids("Junction", taken)
    junctions: list[Node] = []

    def junction_at(point: Point) -> str:
        if point not in at:
            at[point] = fresh_id(own_ids[point], taken) if own_ids.get(point) else next(names)
            taken.add(at[point])
            junctions.append(Node(id=at[point], x=point[0], y=point[1], junction=True))
        return at[point]

    arcs = [
        Arc(
            source=junction_at(stretch.points[0]),
            target=junction_at(stretch.points[-1]),
            bends=tuple(stretch.points[1:-1]),
            name=stretch.traits.name,
            speed_kmh=stretch.traits.speed_kmh,
            one_way=stretch.traits.one_way,
            minutes=None if stretch.minutes is None else round(stretch.minutes, 6),
            length_km=None if stretch.km is None else round(stretch.km, 6),
        )
        for stretch in watched(stretches, "Making the roads", progress)
    ]
    return junctions, arcs
