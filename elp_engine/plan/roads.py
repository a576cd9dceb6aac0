"""Judges each leg by the roads of its own time."""

from dataclasses import replace
from functools import cached_property

from elp_engine.network import Leg, Network
from elp_engine.plan.model import Stop


class Roads:
    """The network as a plan's legs met it. An arc that is simply `closed` was open until the re-plan."""

    def __init__(self, network: Network, replanned_at: int) -> None:
        self._today = network
        self._replanned_at = replanned_at

    def periods(self, vehicle_type: str, stop: Stop, onward: Stop) -> int:
        if stop.node == onward.node:
            return 1  # a second call at the same place is a pause, after which the vehicle may unload
        network = self._network(vehicle_type, stop, onward)
        return network.periods(vehicle_type, stop.node, onward.node, stop.depart)

    def leg(self, vehicle_type: str, stop: Stop, onward: Stop) -> Leg | None:
        return self._network(vehicle_type, stop, onward).leg(
            vehicle_type, stop.node, onward.node, stop.depart
        )

    def needs_closed_arc(self, vehicle_type: str, stop: Stop, onward: Stop) -> bool:
        """Whether a leg that was begun before the re-plan could not be driven in its time today."""
        if stop.depart >= self._replanned_at or self._reopened is self._today:
            return False
        today, then = (
            network.periods(vehicle_type, stop.node, onward.node, stop.depart)
            for network in (self._today, self._reopened)
        )
        return today > max(then, onward.arrive - stop.depart)

    def _network(self, vehicle_type: str, stop: Stop, onward: Stop) -> Network:
        return self._reopened if self.needs_closed_arc(vehicle_type, stop, onward) else self._today

    @cached_property
    def _reopened(self) -> Network:
        scenario = self._today.scenario
        if not any(arc.closed for arc in scenario.arcs):
            return self._today
        arcs = tuple(replace(arc, closed=False) if arc.closed else arc for arc in scenario.arcs)
        return Network(replace(scenario, arcs=arcs))
