"""What is left of the old orders under today's facts. It can be driven, and the search starts from it."""

from dataclasses import replace
from functools import partial

import numpy as np

from elp_engine.arrays import Flags
from elp_engine.operations.changes import steps_from
from elp_engine.operations.convoy import Convoy, Trip
from elp_engine.operations.havens import Havens
from elp_engine.operations.past import Past, lowest_ahead
from elp_engine.operations.routes import Route
from elp_engine.plan import Stop


def carry_on(past: Past) -> tuple[tuple[Route, ...], list[Route]]:
    """The mended routes, and the pinned ones that cannot be driven as they stand.

    Loads shrink to what is there and times follow the roads. Orders that still fail are cut back to where
    the vehicle is last empty. Each cut may fail another vehicle's handover, so this repeats until none does.
    """
    routes = past.routes
    while True:
        convoy = _driven(past, routes)
        unwelcome = _unwelcome(past, convoy)
        mended = tuple(_mended(past, trip, unwelcome) for trip in convoy.trips)
        if all(list(route.stops) == trip.stops for route, trip in zip(mended, convoy.trips, strict=True)):
            break
        routes = mended
    unpinned = [
        route
        for route, trip in zip(past.routes, convoy.trips, strict=True)
        if route.pinned
        and not route.broken_down
        and (steps_from(trip.stops) != steps_from(route.stops) or _trouble(past, trip, unwelcome) is not None)
    ]
    havens = Havens(past, convoy.set_down)
    return tuple(route if route.is_fixed else havens.relieve(route) for route in mended), unpinned


def _driven(past: Past, routes: tuple[Route, ...]) -> Convoy:
    firm = past.arising + past.set_down_by((route for route in routes if not route.pinned), unloads_only=True)
    level = (firm + past.set_down_by(route for route in routes if route.pinned)).cumsum(axis=2)
    nothing = np.zeros(past.ledgers.shape[:2], dtype=np.int64)
    reserved = level - lowest_ahead(level)
    convoy = Convoy(past.ledgers, routes, nothing, past.arising, partial(_arrival, past), reserved)
    for period in range(past.at, past.ledgers.shape[2] + 1):
        convoy.advance(period)
    return convoy


def _arrival(past: Past, route: Route, stop: Stop, onward: Stop) -> int | None:
    if onward.node not in past.ledgers.stop_index:
        return None
    arrive = stop.depart + past.books.roads.periods(route.vehicle_type, stop, onward)
    if route.pinned or onward.node == stop.node:
        arrive = max(arrive, onward.arrive)
    return arrive if arrive <= route.last_period else None


def _unwelcome(past: Past, convoy: Convoy) -> Flags:
    """Where casualties are left away from a hospital, or spare goods where they could not be fetched."""
    surplus = (past.arising + convoy.set_down - past.demand).sum(axis=2, keepdims=True) > 0
    lost = surplus & ~past.ledgers.may_pick_up()
    return np.asarray((convoy.set_down > past.books.stranded) & (~past.may_set_down | lost))


def _trouble(past: Past, trip: Trip, unwelcome: Flags) -> int | None:
    """The first stop whose orders fail."""
    items, places = past.ledgers.item_index, past.ledgers.stop_index
    for position in range(trip.route.reached, trip.position + 1):
        stop = trip.stops[position]
        if stop.arrive >= past.at and any(
            unwelcome[items[item], places[stop.node], stop.arrive - 1] for item in stop.unload
        ):
            return position
    return None if trip.is_finished else trip.position + 1


def _mended(past: Past, trip: Trip, unwelcome: Flags) -> Route:
    """A route that is cut back to `reached` may end with a load aboard."""
    route, reached = replace(trip.route, stops=tuple(trip.stops)), trip.route.reached
    if route.is_fixed:
        return route
    end, trouble = len(trip.stops) - 1, _trouble(past, trip, unwelcome)
    if trouble is not None:
        end = next((n for n in range(trouble - 1, reached, -1) if not route.through_cargo(n)), reached)
    stops = trip.stops[: reached + 1]
    for position in range(reached + 1, end + 1):
        stop, ordered = trip.stops[position], trip.route.stops[position]
        fell_idle = (ordered.load or ordered.unload) and not (stop.load or stop.unload)
        if not fell_idle or position == end or stops[-1].node == trip.stops[position + 1].node:
            stops.append(stop)
    while len(stops) > reached + 1 and not stops[-1].unload:
        stops.pop()
    stops[-1] = replace(stops[-1], depart=stops[-1].arrive, load={})
    if trouble == reached:
        stops[-1] = replace(stops[-1], unload={})
    return replace(route, stops=tuple(stops))
