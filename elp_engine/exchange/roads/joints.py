"""Gives lines a point in common where they cross, or where one ends on or near another."""

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np
import shapely

from elp_engine import limits
from elp_engine.arrays import Ints
from elp_engine.exchange.projection import Ruler, simple_parts
from elp_engine.exchange.recipes.recipe import Recipe
from elp_engine.exchange.report import Progress, Question, Report, counted, watched
from elp_engine.exchange.roads.lines import Road
from elp_engine.exchange.sources.table import Shapes
from elp_engine.records import Point

_LINES_AT_ONCE = 200
_MOST_PAIRS = 5_000
_STEP = "Joining the roads"


def share_their_points(shapes: Shapes) -> bool:
    """Whether nearly all lines that cross have a point in common there, judging by a sample."""
    lines, _ = simple_parts(shapes)
    lines = lines[(shapely.get_dimensions(lines) == 1) & shapely.is_valid(lines)]
    sample = lines[:: 1 + len(lines) // _LINES_AT_ONCE]
    first, second = shapely.STRtree(lines).query(sample, predicate="intersects")[:, :_MOST_PAIRS]
    others = sample[first] != lines[second]
    points, other_points = (
        shapely.extract_unique_points(side[others]) for side in (sample[first], lines[second])
    )
    return bool(shapely.intersects(points, other_points).sum() >= 0.9 * others.sum())


def add_joints(
    roads: Sequence[Road], ruler: Ruler, recipe: Recipe, report: Report, progress: Progress
) -> None:
    joiner = _Joiner(roads, ruler, progress)
    if recipe.join_crossings and (crossings := joiner.cross()):
        report.tell(f"joined lines at {counted(crossings, 'crossing')} where they had no point in common")
    if gaps := joiner.snap(recipe.snap_metres / 1000):
        report.tell(f"joined {counted(gaps, 'loose end')} to a line within {recipe.snap_metres:g} m")
    joiner.redraw()


def _check_crossings(count: int) -> None:
    if count > limits.NODES:
        raise Question(
            "area",
            f"has more than the limit of {limits.NODES:,} crossings; choose a smaller area",
        )


class _Joiner:
    def __init__(self, roads: Sequence[Road], ruler: Ruler, progress: Progress) -> None:
        self.roads, self.ruler, self.progress = roads, ruler, progress
        self.drawn = np.array([road.line for road in roads], dtype=object)
        self.lines = ruler.shapes(self.drawn)
        self.tree = shapely.STRtree(self.lines)
        self.level = np.array([not road.off_the_ground for road in roads])
        self.uses = Counter(map(tuple, shapely.get_coordinates(self.drawn).tolist()))
        self.inserted: dict[int, set[Point]] = defaultdict(set)
        self.extended: dict[int, dict[int, Point]] = defaultdict(dict)

    def cross(self) -> int:
        crossings: set[Point] = set()
        batches = self._crossing_pairs()
        for done, (first, second) in enumerate(batches):
            self.progress(_STEP, done / len(batches))
            parts, owners = simple_parts(shapely.intersection(self.lines[first], self.lines[second]))
            spots = shapely.get_dimensions(parts) == 0
            for pair, point in zip(owners[spots], self.ruler.back(parts[spots]), strict=True):
                self.inserted[first[pair]].add(point)
                self.inserted[second[pair]].add(point)
                if self.uses[point] < 2:
                    crossings.add(point)
            _check_crossings(len(crossings))
        return len(crossings)

    def _crossing_pairs(self) -> list[tuple[Ints, Ints]]:
        """In batches. Finding them is much quicker than finding where they cross."""
        batches, count = [], 0
        for start in range(0, len(self.lines), _LINES_AT_ONCE):
            self.progress("Finding the crossings", start / len(self.lines))
            first, second = self.tree.query(self.lines[start : start + _LINES_AT_ONCE], predicate="crosses")
            first += start
            pairs = (first < second) & self.level[first] & self.level[second]
            batches.append((first[pairs], second[pairs]))
            _check_crossings(count := count + int(pairs.sum()))
        return batches

    def snap(self, reach_km: float) -> int:
        gaps = 0
        for end in (0, -1):
            points = [(x, y) for x, y in shapely.get_coordinates(shapely.get_point(self.drawn, end)).tolist()]
            loose = [line for line, point in enumerate(points) if self.uses[point] == 1]
            for line in watched(loose, _STEP, self.progress):
                if self.uses[points[line]] == 1 and (target := self._target(line, points[line], reach_km)):
                    self.extended[line][end] = target
                    self.uses.update((target, points[line]))
                    gaps += 1
        return gaps

    def _target(self, line: int, end: Point, reach_km: float) -> Point | None:
        """The point of another line that a loose end is led to: its end if that is in reach."""
        spot = self.ruler.points(end)[0]
        others = [other for other in self.tree.query(spot, "dwithin", reach_km + 2e-5) if other != line]
        if not others:
            return None
        other = min(others, key=lambda other: spot.distance(self.lines[other]))
        met = shapely.intersection(self.lines[line], self.lines[other])
        joints = [p for p in self.ruler.back(np.array([met])) if self.uses[p] > 1 or p in self.inserted[line]]
        if joints and shapely.distance(spot, self.ruler.points(joints)).min() <= 2 * reach_km:
            return None  # it only overshoots a joint that is there
        nearest = min(shapely.get_point(self.lines[other], [0, -1]), key=spot.distance)
        if spot.distance(nearest) > reach_km:
            if not self.level[other]:
                return None
            nearest = self.lines[other].interpolate(self.lines[other].project(spot))
        target = self.ruler.back(np.array([nearest]))[0]
        self.inserted[other].add(target)
        return target

    def redraw(self) -> None:
        for line in watched([*{*self.inserted, *self.extended}], _STEP, self.progress):
            points = shapely.get_coordinates(self.drawn[line])
            if extra := sorted(self.inserted[line] - set(map(tuple, points.tolist()))):
                steps = np.hypot(*np.diff(points * self.ruler.km_per_unit, axis=0).T)
                along = shapely.line_locate_point(self.lines[line], self.ruler.points(extra))
                order = np.argsort(np.concatenate([[0], steps.cumsum(), along]), kind="stable")
                points = np.concatenate([points, extra])[order]
            before, after = (
                [self.extended[line][end]] if end in self.extended[line] else [] for end in (0, -1)
            )
            self.roads[line].line = shapely.linestrings([*before, *points.tolist(), *after])
