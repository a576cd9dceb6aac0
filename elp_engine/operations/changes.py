"""Whose orders differ between two plans, so that only those sheets need printing again."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest
from typing import Literal, NamedTuple

from elp_engine.plan import Plan, Stop


class Step(NamedTuple):
    """A vehicle arrives at `node` and unloads `cargo`, or loads `cargo` there and leaves."""

    period: int
    action: Literal["arrive", "leave"]
    node: str
    cargo: Mapping[str, int]


@dataclass(frozen=True, slots=True)
class Change:
    """One vehicle's steps in each plan, from the first that differs."""

    vehicle: str
    kind: Literal["new", "changed", "withdrawn"]
    """`new` if it had nothing left to do, and `withdrawn` if it now has nothing left to do."""
    before: tuple[Step, ...]
    after: tuple[Step, ...]

    @property
    def period(self) -> int:
        """When the orders first differ."""
        return min(step.period for step in self.before[:1] + self.after[:1])


def steps_from(stops: Sequence[Stop], period: int = 1) -> tuple[Step, ...]:
    """What a driver with these stops has still to do at the start of `period`."""
    steps = []
    for stop, onward in pairwise(stops):
        steps.append(Step(stop.depart, "leave", stop.node, _without_zeros(stop.load)))
        steps.append(Step(onward.arrive, "arrive", onward.node, _without_zeros(onward.unload)))
    return tuple(step for step in steps if step.period >= period)


def changed_orders(old: Plan, new: Plan, period: int | None = None) -> tuple[Change, ...]:
    """The vehicles whose orders differ from `period` on: by default, from when `new` was re-planned."""
    start = new.replanned_at if period is None else period
    held, given = ({v.id: steps_from(v.stops, start) for v in plan.vehicles} for plan in (old, new))
    changes = []
    for vehicle in given | held:
        before, after = held.get(vehicle, ()), given.get(vehicle, ())
        if before != after:
            same = next(n for n, (one, other) in enumerate(zip_longest(before, after)) if one != other)
            kind: Literal["new", "changed", "withdrawn"] = (
                "changed" if before and after else "new" if after else "withdrawn"
            )
            changes.append(Change(vehicle, kind, before[same:], after[same:]))
    return tuple(changes)


def _without_zeros(cargo: Mapping[str, int]) -> dict[str, int]:
    return {item: amount for item, amount in cargo.items() if amount}
