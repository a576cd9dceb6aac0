"""A few periods of a problem as a problem of their own, in which every move is cheaper."""

from dataclasses import dataclass, replace

import numpy as np

from elp_engine.arrays import Flags, Ints
from elp_engine.problem.model import Problem
from elp_engine.solvers.schedule import Legs, Schedule


def shortened(problem: Problem, periods: int, counted_periods: int | None = None) -> Problem:
    """The same problem with no arrival after `periods`, and a horizon that ends then or as stated."""
    if periods >= problem.periods:
        return problem
    fleet = problem.fleet._replace(last=np.minimum(problem.fleet.last, periods - 1))
    return replace(_sliced(problem, slice(counted_periods or periods)), fleet=fleet)


@dataclass(frozen=True)
class Window:
    """What is left to plan once a schedule's legs that depart before `start` are taken as settled."""

    problem: Problem
    schedule: Schedule
    """The legs that are not settled, with periods counted from `start`."""
    arriving: Ints | None
    """By item, stop and period: what settled legs bring. The rules on setting down still apply to it."""
    start: int
    settled: Schedule

    @classmethod
    def of(cls, problem: Problem, schedule: Schedule, start: int) -> "Window":
        """`schedule` keeps nothing aboard. After period 0 its allotment is settled too."""
        is_settled = schedule.legs.depart < start
        settled, rest = _part(schedule, is_settled, 0), _part(schedule, ~is_settled, -start)
        if not start:
            return cls(problem, schedule, None, start, settled)
        ahead = _sliced(_with_allotment(problem, schedule.allotment), slice(start, None))
        served, set_down = schedule.served(problem)[:, :, :start].sum(axis=2), settled.set_down(problem)
        supply, demand, goods = ahead.supply.copy(), ahead.demand.copy(), slice(problem.goods)
        supply[:, :, 0] += (problem.supply + set_down)[:, :, :start].sum(axis=2) - served
        demand[goods, :, 0] += problem.demand[goods, :, :start].sum(axis=2) - served[goods]
        fleet = settled.fleet_after(problem.fleet)
        fleet = fleet._replace(ready=np.maximum(fleet.ready - start, 0), last=fleet.last - start)
        ahead = replace(ahead, supply=supply, demand=demand, fleet=fleet)
        return cls(ahead, replace(rest, allotment=0 * rest.allotment), set_down[:, :, start:], start, settled)

    def rejoined(self, schedule: Schedule) -> Schedule:
        """A schedule of the window, behind the settled legs."""
        if not self.start:
            return schedule
        moved = _part(schedule, np.ones(len(schedule.cargo), bool), self.start)
        legs = Legs(*map(np.concatenate, zip(self.settled.legs, moved.legs, strict=True)))
        return Schedule.of(legs, np.concatenate([self.settled.cargo, moved.cargo]), self.settled.allotment)


def _sliced(problem: Problem, periods: slice) -> Problem:
    by_period = ("supply", "demand", "rates", "may_pick_up", "may_set_down", "table")
    return replace(
        problem,
        **{name: getattr(problem, name)[..., periods] for name in by_period},
        siting=problem.siting and replace(problem.siting, active=problem.siting.active[:, periods]),
    )


def _with_allotment(problem: Problem, allotment: Ints) -> Problem:
    rates, may_set_down = problem.rates_under(allotment), problem.may_set_down_under(allotment)
    return replace(problem, rates=rates, may_set_down=may_set_down, siting=None)


def _part(schedule: Schedule, chosen: Flags, shift: int) -> Schedule:
    legs = schedule.legs.take(chosen)
    legs = legs._replace(depart=legs.depart + shift, arrive=legs.arrive + shift)
    return Schedule(legs, schedule.cargo[chosen], schedule.kept[chosen], schedule.allotment)
