"""Reports about vehicles, as edits of the scenario. Each holds from the start of the period `at`."""

from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise
from math import ceil, inf

import shapely

from elp_engine.errors import InputError
from elp_engine.network import Leg, Network, Stretch
from elp_engine.operations import news
from elp_engine.operations.routes import Route, routes_of
from elp_engine.operations.situation import Situation
from elp_engine.plan.roads import Roads
from elp_engine.scenario import Node, Restriction, Scenario, VehicleReport
from elp_engine.scenario.edits import fresh_id, split_arc

_CLEAR_OF_THE_ENDS = 0.01


def with_report(scenario: Scenario, report: VehicleReport) -> Scenario:
    """It replaces the reports that had the vehicle arrive later than the time from which this one holds."""
    since = report.since or report.period
    standing = (
        old for old in scenario.vehicle_reports if old.vehicle != report.vehicle or old.period < since
    )
    longer = news.extend_horizon(scenario, report.period)
    return replace(longer, vehicle_reports=(*standing, report))


def running_late(situation: Situation, vehicle: str, period: int) -> Scenario:
    """The vehicle reaches the stop that it last set out for in `period`."""
    route = _route(situation, vehicle)
    if not route.reached:
        return held_up(situation, vehicle, period)
    bound = route.stops[route.reached]
    return _reported(situation, route, bound.node, period, since=min(situation.at, bound.arrive), note="Late")


def held_up(situation: Situation, vehicle: str, period: int) -> Scenario:
    """The vehicle can do nothing at the stop where it is, or to which it is bound, until `period`."""
    route = _route(situation, vehicle)
    return _reported(situation, route, route.stops[route.reached].node, period, note="Held up")


def diverted(situation: Situation, vehicle: str, node: str, period: int) -> Scenario:
    """The vehicle has turned back or gone elsewhere with its load, and is at `node` in `period`."""
    return _reported(situation, _route(situation, vehicle), node, period, note="Diverted")


def broken_down(situation: Situation, vehicle: str, node: str | None = None) -> Scenario:
    """The vehicle goes no further. Without `node` it stands where its orders put it, even in mid-road."""
    route, scenario = _route(situation, vehicle), situation.scenario
    if node is None:
        node = route.stops[route.reached].node
        if spot := _whereabouts(situation, route, Roads(Network(scenario), situation.at)):
            leg, minute = spot
            stretch = next((stretch for stretch in leg.stretches if minute < stretch.leave), None)
            if minute <= leg.sets_out:
                node = leg.source
            elif stretch:
                scenario, node = _place_on(scenario, stretch, minute, f"Breakdown of {vehicle}")
    return _reported(replace(situation, scenario=scenario), route, node, situation.at, broken_down=True)


def close_roads(situation: Situation, arcs: Collection[int], restriction: Restriction) -> Scenario:
    """Restrict the arcs. A vehicle that is on one as it closes turns back to the stop that it came from."""
    scenario = news.restrict_arcs(situation.scenario, arcs, restriction)
    if restriction.slowdown or restriction.first_period > situation.at:
        return scenario
    then, horizon = replace(situation, at=restriction.first_period), scenario.horizon
    roads = Roads(Network(situation.scenario), situation.at)
    for route in routes_of(then):
        if route.broken_down or not (spot := _whereabouts(then, route, roads)):
            continue
        leg, minute = spot
        on = next((s for s in leg.stretches if s.arc in arcs and s.enter < minute < s.leave), None)
        if on is None or on.arc is None:
            continue
        heading = "forward" if scenario.arcs[on.arc].source == on.source else "backward"
        if restriction.direction in ("both", heading):
            back = then.at + ceil((minute - leg.sets_out) / horizon.period_minutes)
            report = VehicleReport(
                vehicle=route.id, node=leg.source, period=back, since=then.at, note="Turned back"
            )
            scenario = with_report(scenario, report)
    return scenario


def _route(situation: Situation, vehicle: str) -> Route:
    route = next((route for route in routes_of(situation) if route.id == vehicle), None)
    if route is None:
        raise InputError(f'there is no vehicle "{vehicle}"')
    reports = situation.scenario.vehicle_reports
    if any(r.vehicle == vehicle and r.broken_down and r.period < situation.at for r in reports):
        raise InputError(f"{vehicle} has broken down. If it has been mended, report it as a new vehicle.")
    return route


def _reported(
    situation: Situation,
    route: Route,
    node: str,
    period: int,
    since: int | None = None,
    broken_down: bool = False,
    note: str = "",
) -> Scenario:
    since = since or situation.at
    if period < since:
        raise InputError(f"{route.id}: the time of its arrival is earlier than the time of the report")
    report = VehicleReport(
        vehicle=route.id, node=node, period=period, since=since, broken_down=broken_down, note=note
    )
    return with_report(situation.scenario, report)


def _whereabouts(situation: Situation, route: Route, roads: Roads) -> tuple[Leg, float] | None:
    """The leg that a vehicle is on, and how far it has got by the leg's own clock, late or not."""
    places = {stop.id for stop in situation.scenario.stops}
    for left, bound in pairwise(route.stops):
        under_way = left.depart < situation.at <= bound.arrive and {left.node, bound.node} <= places
        if under_way and (leg := roads.leg(route.vehicle_type, left, bound)):
            pace = min(1, leg.periods / (bound.arrive - left.depart))
            return leg, situation.scenario.horizon.minute_of(
                left.depart + pace * (situation.at - left.depart)
            )
    return None


def _place_on(scenario: Scenario, stretch: Stretch, minute: float, name: str) -> tuple[Scenario, str]:
    """Make a place of the spot, so that others can be sent there."""
    share = (minute - stretch.enter) / ((stretch.leave - stretch.enter) or inf)
    share = min(max(share, _CLEAR_OF_THE_ENDS), 1 - _CLEAR_OF_THE_ENDS)
    line = shapely.LineString(stretch.line)
    x, y = line.interpolate(share, normalized=True).coords[0] if line.length else stretch.line[0]
    place = Node(id=fresh_id(name, {node.id for node in scenario.nodes}), x=x, y=y)
    if stretch.arc is None:
        return replace(scenario, nodes=(*scenario.nodes, place)), place.id
    return split_arc(scenario, stretch.arc, place), place.id
