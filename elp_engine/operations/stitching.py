"""Joins a solver's schedule to the orders that came before it."""

from collections import Counter
from dataclasses import replace

from elp_engine.arrays import Ints
from elp_engine.operations.release import Release
from elp_engine.operations.routes import Cargo, Route
from elp_engine.plan import Itinerary, Stop
from elp_engine.problem.build import Outset
from elp_engine.problem.model import Problem
from elp_engine.solvers.orders import BrokenPlanError, itineraries
from elp_engine.solvers.schedule import Schedule


def stitched(
    release: Release, outset: Outset, problem: Problem, schedule: Schedule, standing: Schedule
) -> list[Itinerary]:
    """Every vehicle's whole itinerary. A load that is to leave with the vehicle that has it stays aboard."""
    if faults := schedule.faults(problem):
        raise BrokenPlanError("; ".join(faults))
    changed = schedule.changed_from(standing)
    orders = {itinerary.id: itinerary.stops for itinerary in itineraries(outset, schedule)}
    whole = {
        route.id: route.ended_at(at) for route, at in zip(release.routes, release.positions, strict=True)
    }
    lying = (problem.supply + schedule.set_down(problem)).cumsum(axis=2)
    served = schedule.served(problem).cumsum(axis=2)
    for vehicle, (route, position) in sorted(enumerate(release.free), key=lambda free: free[0] in changed):
        if route.id not in orders:
            continue
        (first, *rest), cargo = orders[route.id], Counter(route.cargo_in_hand(position))
        # Orders that stand are not changed just to lend a load out while its vehicle waits.
        wished, spoken_for = (cargo, served) if vehicle in changed else (route.through_cargo(position), None)
        kept = _kept(outset, problem, first, Counter(first.load) & Counter(wished), lying, spoken_for)
        whole[route.id] = _joined(route, position, cargo - kept, first, kept, rest)
    return list(whole.values())


def _kept(
    outset: Outset, problem: Problem, stop: Stop, wished: Cargo, lying: Ints, served: Ints | None
) -> Counter[str]:
    """As much of `wished` as nobody else counts on while the vehicle waits. It is taken out of `lying`."""
    place, kept = outset.ledgers.stop_index[stop.node], Counter(wished)
    start, end = stop.arrive - outset.period, stop.depart - outset.period
    for name in wished if start < end else ():
        item = outset.ledgers.item_index[name]
        spare = lying[item, place, start:end] - (0 if served is None else served[item, place, start:end])
        separable = problem.may_pick_up[item, place, start] and problem.may_set_down[item, place, end]
        kept[name] = max(0, min(kept[name], int(spare.min()))) if separable else 0
        lying[item, place, start:end] -= kept[name]
    return +kept


def _joined(
    route: Route, position: int, unload: Cargo, first: Stop, kept: Cargo, rest: list[Stop]
) -> Itinerary:
    *before, junction = route.unloading(position, unload)
    junction = replace(junction, depart=first.depart, load=dict(Counter(first.load) - Counter(kept)))
    return Itinerary(id=route.id, vehicle_type=route.vehicle_type, stops=(*before, junction, *rest))
