"""Cuts lines where they share a point, and makes one stretch of each chain between two junctions."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely

from elp_engine.exchange.projection import Ruler
from elp_engine.exchange.report import Progress, watched
from elp_engine.exchange.roads.lines import Road, Traits
from elp_engine.records import Point

_STEP = "Finding the junctions"


@dataclass(slots=True)
class Stretch:
    points: list[Point]
    traits: Traits
    minutes: float | None
    km: float | None

    @property
    def kind(self) -> tuple[Traits, bool, bool]:
        return self.traits, self.minutes is None, self.km is None


def least_stretches(roads: Sequence[Road]) -> int:
    """A quick count that is never too high: half the ways out of the points where three or more meet."""
    points, owners = shapely.get_coordinates([road.line for road in roads], return_index=True)
    _, numbers = np.unique(points[:, 0] + 1j * points[:, 1], return_inverse=True)
    steps = np.sort(np.column_stack([numbers[:-1], numbers[1:]])[np.diff(owners) == 0])
    steps = np.unique(steps[steps[:, 0] != steps[:, 1]] @ (len(points), 1))
    ways_out = np.bincount(np.concatenate(np.divmod(steps, len(points))))
    return int(ways_out[ways_out > 2].sum()) // 2


def cut(roads: Sequence[Road], ruler: Ruler, fixed: Collection[Point], progress: Progress) -> list[Stretch]:
    """The roads in pieces, cut at each point that is `fixed` or that occurs twice."""
    points, owners = shapely.get_coordinates([road.line for road in roads], return_index=True)
    fresh = np.r_[True, (np.diff(points, axis=0) != 0).any(axis=1) | (np.diff(owners) != 0)]
    points, owners = points[fresh], owners[fresh]
    keys = points[:, 0] + 1j * points[:, 1]
    _, same, uses = np.unique(keys, return_inverse=True, return_counts=True)
    is_cut = (uses[same] > 1) | np.isin(keys, [complex(*point) for point in fixed])
    starts = np.searchsorted(owners, np.arange(len(roads) + 1))
    is_cut[starts[:-1]] = is_cut[starts[1:] - 1] = True
    along = np.r_[0, np.hypot(*np.diff(points * ruler.km_per_unit, axis=0).T).cumsum()]
    stretches = []
    for first, last in watched(list(pairwise(np.flatnonzero(is_cut).tolist())), _STEP, progress):
        if (owner := owners[first]) == owners[last]:
            road = roads[owner]
            whole = along[starts[owner + 1] - 1] - along[starts[owner]]
            share = float((along[last] - along[first]) / whole) if whole else 1
            minutes, km = (None if cost is None else cost * share for cost in (road.minutes, road.km))
            line = [(x, y) for x, y in points[first : last + 1].tolist()]
            stretches.append(Stretch(line, road.traits, minutes, km))
    return stretches


def without_twins(stretches: Sequence[Stretch], progress: Progress) -> list[Stretch]:
    """A stretch that is drawn twice is kept once, and one drawn once each way becomes two-way."""
    first_seen: dict[object, tuple[Stretch, bool]] = {}
    for stretch in watched(stretches, _STEP, progress):
        backwards = stretch.points[::-1] < stretch.points
        line = tuple(stretch.points[::-1] if backwards else stretch.points)
        costs = (None if cost is None else round(cost, 4) for cost in (stretch.minutes, stretch.km))
        key = (line, stretch.traits.name, stretch.traits.speed_kmh, *costs)
        twin, twin_backwards = first_seen.setdefault(key, (stretch, backwards))
        if twin.traits.one_way and (backwards != twin_backwards or not stretch.traits.one_way):
            twin.traits = twin.traits._replace(one_way=False)
    return [stretch for stretch, _ in first_seen.values()]


def chained(stretches: Sequence[Stretch], fixed: Collection[Point], progress: Progress) -> list[Stretch]:
    """Join stretches end to end wherever just two of a kind meet."""
    meeting: dict[Point, list[int]] = defaultdict(list)
    for number, stretch in enumerate(stretches):
        meeting[stretch.points[0]].append(number)
        meeting[stretch.points[-1]].append(number)
    taken = [False] * len(stretches)

    def grow(chain: Stretch, upstream: bool) -> None:
        """Lengthen the chain at its last point. While `upstream`, it is held against its direction."""
        while len(both := meeting[end := chain.points[-1]]) == 2 and end not in fixed:
            number = both[taken[both[0]]]
            more = stretches[number]
            leaves = more.points[0] == end
            if taken[number] or more.kind != chain.kind or (chain.traits.one_way and leaves == upstream):
                return
            taken[number] = True
            chain.points += more.points[1:] if leaves else more.points[-2::-1]
            chain.minutes = None if chain.minutes is None else chain.minutes + (more.minutes or 0)
            chain.km = None if chain.km is None else chain.km + (more.km or 0)

    chains = []
    for number, stretch in enumerate(watched(stretches, _STEP, progress)):
        if not taken[number]:
            taken[number] = True
            chain = replace(stretch, points=stretch.points[::-1])
            grow(chain, upstream=True)
            chain.points.reverse()
            grow(chain, upstream=False)
            chains.append(chain)
    return chains
