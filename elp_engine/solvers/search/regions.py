"""Shares one plan among several walks. Each gets a region of stops, so that all their gains add up."""

from collections.abc import Sequence

import numpy as np

from elp_engine.arrays import Flags, Ints
from elp_engine.problem.model import Problem
from elp_engine.solvers.schedule import Legs, Schedule

_DRAWS = 3


def draw_regions(
    problem: Problem, schedule: Schedule, count: int, random: np.random.Generator
) -> list[Flags]:
    """Regions with about as many calls in each. Of a few random borders, the one that cuts fewest legs."""
    calls = np.bincount(schedule.legs.destination, minlength=problem.stops) + 0.01
    table = problem.travel[np.bincount(problem.table[problem.fleet.kind, 0]).argmax()]

    def split(stops: Ints, parts: int) -> list[Ints]:
        if parts == 1 or len(stops) < 2:
            return [stops]
        poles = random.choice(stops, 2, replace=False)
        away = table[poles][:, stops] * (stops != poles[:, None])
        ranked = stops[np.argsort(away[0] - away[1] + 1e-3 * random.random(len(stops)))]
        middle = np.searchsorted(calls[ranked].cumsum(), calls[ranked].sum() * (parts // 2) / parts)
        return split(ranked[:middle], parts // 2) + split(ranked[middle:], parts - parts // 2)

    everywhere = np.arange(problem.stops)
    draws = ([np.isin(everywhere, part) for part in split(everywhere, count)] for _ in range(_DRAWS))
    return min(draws, key=lambda regions: share_cut(schedule, regions))


def share_cut(schedule: Schedule, regions: Sequence[Flags]) -> float:
    """The share of the legs that cross a border, and that no walk may therefore change."""
    legs = schedule.legs
    inside = sum(int((region[legs.origin] & region[legs.destination]).sum()) for region in regions)
    return 1 - inside / max(1, len(legs.origin))


def join(schedules: Sequence[Schedule], regions: Sequence[Flags]) -> Schedule:
    """From each schedule, the legs that start in its region and the service rates there."""
    own = [region[schedule.legs.origin] for schedule, region in zip(schedules, regions, strict=True)]
    legs = np.concatenate([np.column_stack(s.legs)[rows] for s, rows in zip(schedules, own, strict=True)])
    cargo = np.concatenate([schedule.cargo[rows] for schedule, rows in zip(schedules, own, strict=True)])
    allotment = np.sum([s.allotment * region for s, region in zip(schedules, regions, strict=True)], axis=0)
    return Schedule.of(Legs.from_rows(legs), cargo, allotment)
