"""Reads a layer's rows as roads: which are taken, and each one's name, direction and speed."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely

from elp_engine.cells.words import says_nothing
from elp_engine.exchange.projection import simple_parts
from elp_engine.exchange.recipes.recipe import Recipe
from elp_engine.exchange.report import Progress, Report, counted, watched
from elp_engine.exchange.roads import tags as osm
from elp_engine.exchange.roads.distances import stated_costs
from elp_engine.exchange.sources.table import Shapes, Table

_LONGEST_NAME = 500


class Traits(NamedTuple):
    """What two stretches must share to become one arc."""

    name: str
    speed_kmh: float | None
    one_way: bool


@dataclass(slots=True)
class Road:
    """One line, drawn in its direction of travel. Stated minutes and km are for the whole of it."""

    line: Any
    row: int
    traits: Traits
    minutes: float | None
    km: float | None
    off_the_ground: bool


def usual_kinds(table: Table, column: str) -> set[str]:
    """The values of the `kind` column that are imported unless the user chooses others."""
    kinds = set(table.texts(column))
    if column != osm.class_column(table):
        return kinds
    return {kind for kind in kinds if not osm.USUAL_SPEED_KMH.keys().isdisjoint(kind.split(";"))}


def read_roads(
    table: Table, shapes: Shapes, recipe: Recipe, report: Report, progress: Progress
) -> list[Road]:
    reader = _RowReader(table, recipe, report)
    parts, rows = simple_parts(shapes)
    is_line = shapely.get_dimensions(parts) == 1
    parts, rows = parts[is_line], rows[is_line]
    whole_lengths = np.bincount(rows, shapely.length(parts), len(table))
    has_line = np.bincount(rows, minlength=len(table)) > 0
    if recipe.area:
        parts, rows = _clipped(parts, rows, recipe.area)
    for row in np.flatnonzero(~has_line).tolist():
        reader.left_out["with no usable shape"].append(row)
    if outside := int(has_line.sum()) - len(set(rows.tolist())):
        report.tell(f"left out {counted(outside, 'line')} outside the area")
    shares = np.where(whole_lengths[rows] > 0, shapely.length(parts) / whole_lengths[rows], 1)
    lines = list(zip(parts, rows.tolist(), shares.tolist(), strict=True))
    roads = [road for line in watched(lines, "Reading the roads", progress) if (road := reader.road(*line))]
    reader.finish()
    return roads


def _clipped(parts: Shapes, rows: Any, area: tuple[float, float, float, float]) -> tuple[Shapes, Any]:
    crossing = ~shapely.covered_by(parts, shapely.box(*area))
    parts[crossing] = shapely.clip_by_rect(parts[crossing], *area)
    parts, owners = simple_parts(parts)
    return shapely.transform(parts, lambda points: points.round(7)), rows[owners]


class _RowReader:
    def __init__(self, table: Table, recipe: Recipe, report: Report) -> None:
        self.table, self.columns, self.report = table, recipe.columns, report
        self.names, self.kinds, self.speeds, self.directions = (
            table.texts(recipe.columns.get(meaning)) for meaning in ("name", "kind", "speed", "one_way")
        )
        self.minutes, self.km = stated_costs(table, recipe, report)
        self.tags = {
            header.lower(): table.texts(header) for header in table.columns if header.lower() in osm.READ_TAGS
        }
        self.classed = recipe.columns.get("kind", "") == osm.class_column(table)
        self.wanted: set[str] | None = None
        if "kind" in recipe.columns:
            self.wanted = (
                usual_kinds(table, recipe.columns["kind"]) if recipe.kinds is None else set(recipe.kinds)
            )
        self.left_out: dict[str, list[int]] = defaultdict(list)
        self.unread_speeds: dict[str, list[int]] = defaultdict(list)

    def road(self, line: Any, row: int, share: float) -> Road | None:
        tags = {key: texts[row] for key, texts in self.tags.items() if texts[row]}
        kind = self.kinds[row]
        unwanted = self.wanted is not None and kind not in self.wanted
        if reason := f'of the class "{kind}"' if unwanted else osm.why_barred(tags):
            self.left_out[reason].append(row)
            return None
        direction = osm.direction(self.directions[row], tags)
        if direction is None:
            where = self.table.where(row, self.columns["one_way"])
            self.report.warn(
                f'"{self.directions[row]}" is not yes, no or -1; the road is taken as two-way', where
            )
        name = (self.names[row] or tags.get("ref", "")).replace(";", " / ")[:_LONGEST_NAME]
        minutes, km = self.minutes[row], self.km[row]
        if kind == "ferry":
            name = f"{osm.FERRY} {name}".strip()
            minutes = osm.duration_minutes(tags.get("duration", "")) if minutes is None else minutes
        return Road(
            line.reverse() if direction == -1 else line,
            row,
            Traits(name, self._speed(row), bool(direction)),
            None if minutes is None else minutes * share,
            None if km is None else km * share,
            osm.is_off_the_ground(tags),
        )

    def _speed(self, row: int) -> float | None:
        text = self.speeds[row]
        speed = osm.speed_kmh(text, self.columns["speed"]) if text else None
        if speed is None and text != "0" and not says_nothing(text):
            self.unread_speeds[text].append(row)
        if speed is None and self.classed:
            classes = self.kinds[row].split(";")
            return min(osm.USUAL_SPEED_KMH.get(kind, osm.ROUGH_SPEED_KMH) for kind in classes)
        return speed

    def finish(self) -> None:
        for reason, rows in self.left_out.items():
            say = self.report.warn if reason == "with no usable shape" else self.report.tell
            say(f"left out {counted(len(set(rows)), 'line')}, {reason}{self._rows(rows)}")
        for text, rows in self.unread_speeds.items():
            self.report.tell(f'"{text[:40]}" is not a speed, so the usual one is taken{self._rows(rows)}')

    def _rows(self, rows: list[int]) -> str:
        """The rows by number, unless they are an OpenStreetMap file's, which has none."""
        if self.table.joints == "vertices":
            return ""
        others = "".join(f", {self.table.row_numbers[row]}" for row in sorted(set(rows))[1:])
        return f" ({self.table.where(min(rows))}{others})"
