"""Picks the closures that one driver should know of."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from elp_engine.network import Leg, Network
from elp_engine.plan.orders.model import Closure
from elp_engine.scenario import Arc, Node, Restriction, VehicleType
from elp_engine.scenario.geometry import arc_line


class Closures:
    """Those on a route, those that branch off it, and those that explain why it is not the usual way."""

    def __init__(self, network: Network, nodes: Mapping[str, Node]) -> None:
        self._scenario = scenario = network.scenario
        self._nodes = nodes
        self._zones = {zone.restriction: zone for zone in scenario.zones}
        closed = {index: [Restriction()] for index, arc in enumerate(scenario.arcs) if arc.closed}
        self._hindered = network.restrictions | closed
        self._touching: dict[str, list[int]] = defaultdict(list)
        for index in self._hindered:
            self._touching[scenario.arcs[index].source].append(index)
            self._touching[scenario.arcs[index].target].append(index)

    def along(self, kind: VehicleType, legs: Sequence[Leg]) -> tuple[Closure, ...]:
        arcs: dict[tuple[int, Restriction], None] = {}
        zones: dict[Restriction, None] = {}
        for leg in legs:
            for index, rule in self._met(kind, leg):
                if rule in self._zones:
                    zones[rule] = None
                else:
                    arcs[index, rule] = None
            if kind.mode == "air":
                zones |= {
                    r: None for r, zone in self._zones.items() if "air" in zone.modes and _holds(r, leg)
                }
        return (
            *(Closure(self._zones[rule].label, None, rule, self._zones[rule].outline) for rule in zones),
            *(self._road(self._scenario.arcs[index], rule) for index, rule in arcs),
        )

    def _met(self, kind: VehicleType, leg: Leg) -> Iterator[tuple[int, Restriction]]:
        if not self._hindered:
            return
        usual = self._unhindered.leg(kind.id, leg.source, leg.target, 1)
        ways = dict.fromkeys(part.arc for part in (*leg.stretches, *(usual.stretches if usual else ())))
        passed = (leg.source, *(part.target for part in leg.stretches))
        beside = dict.fromkeys(index for node in passed for index in self._touching.get(node, ()))
        for index in ways | beside:
            if index in self._hindered and index is not None and self._scenario.arcs[index].serves(kind):
                for rule in self._hindered[index]:
                    if _holds(rule, leg) and (index in ways or rule.slowdown is None):
                        yield index, rule

    @cached_property
    def _unhindered(self) -> Network:
        arcs = list(self._scenario.arcs)
        for index in self._hindered:
            arcs[index] = replace(arcs[index], closed=False, restrictions=())
        return Network(replace(self._scenario, arcs=tuple(arcs), zones=()))

    def _road(self, arc: Arc, rule: Restriction) -> Closure:
        source, target = self._nodes[arc.source], self._nodes[arc.target]
        ends = (target, source) if rule.direction == "backward" else (source, target)
        return Closure(arc.name, ends, rule, arc_line(arc, self._nodes))


def _holds(rule: Restriction, leg: Leg) -> bool:
    """During the leg or in the period after it, when a driver who is late would meet it."""
    return any(map(rule.holds_in, range(leg.depart, leg.depart + leg.periods + 1)))
