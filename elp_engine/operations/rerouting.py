"""Finds the drivers whose sheets name roads that are no longer the ones to take."""

from dataclasses import replace
from itertools import pairwise

from elp_engine.network import Leg, Network
from elp_engine.operations.past import Past
from elp_engine.plan import Stop
from elp_engine.scenario import Scenario


def rerouted(past: Past) -> list[str]:
    """The vehicles for which a leg that is not yet over now goes another way."""
    scenario, today = past.situation.scenario, past.books.network
    basis = past.situation.made_for or _without_late_closures(scenario, past.situation.plan.replanned_at)
    if (basis.arcs, basis.zones) == (scenario.arcs, scenario.zones):
        return []
    before, now = Network(basis), scenario.horizon.minute_of(past.at)
    nodes = {node.id for node in basis.nodes} & {node.id for node in scenario.nodes}
    stops = {stop.id for stop in basis.stops} & {stop.id for stop in scenario.stops}
    kinds = {kind.id for kind in basis.vehicle_types}

    def way(leg: Leg | None) -> list[str]:
        return [stretch.target for stretch in (leg.stretches if leg else ()) if stretch.target in nodes]

    def differs(kind: str, stop: Stop, onward: Stop) -> bool:
        if onward.arrive <= past.at or not {stop.node, onward.node} <= stops or kind not in kinds:
            return False
        old, new = (network.leg(kind, stop.node, onward.node, stop.depart) for network in (before, today))
        return (
            old is not None and old.arrives > now and (way(old) != way(new) or _length(old) != _length(new))
        )

    return [r.id for r in past.routes if any(differs(r.vehicle_type, *ends) for ends in pairwise(r.stops))]


def _length(leg: Leg | None) -> float | None:
    """It tells parallel arcs apart."""
    return leg and round(leg.km, 2)


def _without_late_closures(scenario: Scenario, known_until: int) -> Scenario:
    """Without the scenario of the old plan, any closure that may have been news to it is taken to be."""
    arcs = tuple(
        replace(
            arc, closed=False, restrictions=tuple(r for r in arc.restrictions if r.first_period < known_until)
        )
        if arc.closed or arc.restrictions
        else arc
        for arc in scenario.arcs
    )
    zones = tuple(zone for zone in scenario.zones if zone.first_period < known_until)
    return replace(scenario, arcs=arcs, zones=zones)
