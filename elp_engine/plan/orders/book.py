"""All the orders of one plan."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import cached_property
from itertools import pairwise

from elp_engine.network import Leg
from elp_engine.plan.journeys import Journey
from elp_engine.plan.orders.closures import Closures
from elp_engine.plan.orders.directions import directions
from elp_engine.plan.orders.model import Call, Cargo, Destination, Handover, SiteOrders, VehicleOrders, Visit
from elp_engine.plan.orders.tracing import trace
from elp_engine.plan.replaying import Replay
from elp_engine.scenario import Node

_Handling = tuple[str, int, str]
"""One unloading or loading: the vehicle, the index of its stop, and the item."""


class Orders:
    """Traces the plan's units when made. A vehicle's roads are traced when they are first asked for."""

    def __init__(self, replay: Replay) -> None:
        self.replay = replay
        self._nodes = {node.id: node for node in replay.scenario.nodes}
        self._journeys = {journey.id: journey for journey in replay.journeys}
        self._minute_of = replay.scenario.horizon.minute_of
        self._calls: dict[str, tuple[Call, ...]] = {}
        self._orders: dict[str, VehicleOrders] = {}
        self._passed_to: dict[_Handling, Counter[tuple[float, str]]] = defaultdict(Counter)
        self._taken_from: dict[_Handling, Counter[tuple[float, str]]] = defaultdict(Counter)
        self._bound_for: dict[_Handling, Counter[tuple[int, str]]] = defaultdict(Counter)
        self._follow_units()
        self._visits: dict[str, list[tuple[Journey, int]]] = defaultdict(list)
        for journey in self._journeys.values():
            for at, stop in enumerate(journey.stops):
                if any(stop.unload.values()) or any(stop.load.values()):
                    self._visits[stop.node].append((journey, at))

    @property
    def vehicles(self) -> tuple[str, ...]:
        """The ids of the vehicles that have orders, as the plan lists them."""
        return tuple(self._journeys)

    @property
    def sites(self) -> tuple[str, ...]:
        """The ids of the stops where anything is loaded, unloaded or treated, as the scenario lists them."""
        treated = self.replay.served[self.replay.ledgers.weights.goods :].sum(axis=(0, 2))
        stops = enumerate(self.replay.ledgers.stops)
        return tuple(stop.id for index, stop in stops if treated[index] or stop.id in self._visits)

    def calls(self, vehicle: str) -> tuple[Call, ...]:
        """One for each of the vehicle's stops."""
        if vehicle not in self._calls:
            journey = self._journeys[vehicle]
            self._calls[vehicle] = tuple(self._call(journey, at) for at in range(len(journey.stops)))
        return self._calls[vehicle]

    def of_vehicle(self, vehicle: str) -> VehicleOrders:
        if vehicle not in self._orders:
            journey, calls = self._journeys[vehicle], self.calls(vehicle)
            legs = [call.leg for call in calls if call.leg and not call.has_unloaded]
            closures = self._closures.along(journey.vehicle_type, legs)
            self._orders[vehicle] = VehicleOrders(journey, calls, closures)
        return self._orders[vehicle]

    def of_site(self, place: str) -> SiteOrders:
        """Any stop may be asked for. One that no vehicle serves has no arrivals and no departures."""
        visits = [self._visit(journey, at) for journey, at in self._visits.get(place, ())]
        return SiteOrders(
            self._nodes[place],
            tuple(sorted((v for v in visits if v.call.unload), key=lambda v: (v.call.due, v.call.expected))),
            tuple(sorted((v for v in visits if v.call.load), key=lambda v: v.call.loads_at)),
        )

    @cached_property
    def _closures(self) -> Closures:
        return Closures(self.replay.network, self._nodes)

    def _follow_units(self) -> None:
        journeys = self.replay.journeys
        for item, trails in trace(self.replay).items():
            for trail, amount in trails.items():
                final = journeys[trail[-1].journey].stops[trail[-1].alights].node
                for ride in trail:
                    self._bound_for[journeys[ride.journey].id, ride.boards, item][ride.alights, final] += (
                        amount
                    )
                for brought, taken in pairwise(trail):
                    giver, taker = journeys[brought.journey], journeys[taken.journey]
                    unloaded = self._minute_of(giver.stops[brought.alights].arrive)
                    loaded = self._minute_of(taker.stops[taken.boards].depart)
                    self._passed_to[giver.id, brought.alights, item][loaded, taker.id] += amount
                    self._taken_from[taker.id, taken.boards, item][unloaded, giver.id] += amount

    def _call(self, journey: Journey, at: int) -> Call:
        stops, now = journey.stops, self.replay.plan.replanned_at
        stop, leg = stops[at], self._leg(journey, at)
        moves_on = at + 1 < len(stops) and not _is_pause(journey, at + 1)
        loads_at = self._minute_of(stop.depart)
        return Call(
            number=at + 1,
            place=self._nodes[stop.node],
            leg=leg,
            roads=directions(self.replay.scenario, self._nodes, leg) if leg else (),
            is_pause=_is_pause(journey, at),
            report=journey.reports[at],
            due=self._minute_of(stop.arrive),
            loads_at=loads_at,
            leaves=loads_at + journey.vehicle_type.handling_minutes if moves_on else None,
            unload=tuple(
                Cargo(part.item, part.amount, _handovers(self._passed_to.get((journey.id, at, part.item.id))))
                for part in self._listed(stop.unload)
            ),
            load=tuple(self._loading(journey, at, part) for part in self._listed(stop.load)),
            aboard=self._listed(journey.aboard[at]),
            has_unloaded=stop.arrive < now,
            has_left=stop.depart < now,
        )

    def _leg(self, journey: Journey, at: int) -> Leg | None:
        if at == 0 or journey.reports[at] or _is_pause(journey, at):
            return None
        return self.replay.roads.leg(journey.vehicle_type.id, journey.stops[at - 1], journey.stops[at])

    def _listed(self, amounts: Mapping[str, int]) -> tuple[Cargo, ...]:
        items = self.replay.scenario.items
        return tuple(Cargo(item, amounts[item.id]) for item in items if amounts.get(item.id))

    def _loading(self, journey: Journey, at: int, part: Cargo) -> Cargo:
        key = journey.id, at, part.item.id
        destinations = tuple(
            Destination(alights + 1, self._nodes[journey.stops[alights].node], self._nodes[final], amount)
            for (alights, final), amount in sorted(self._bound_for.get(key, {}).items())
        )
        return Cargo(part.item, part.amount, _handovers(self._taken_from.get(key)), destinations)

    def _visit(self, journey: Journey, at: int) -> Visit:
        calls = self.calls(journey.id)

        def first_elsewhere(others: tuple[Call, ...]) -> Node | None:
            return next((other.place for other in others if other.place is not calls[at].place), None)

        return Visit(journey, calls[at], first_elsewhere(calls[:at][::-1]), first_elsewhere(calls[at + 1 :]))


def _is_pause(journey: Journey, at: int) -> bool:
    """A vehicle that is reported back where it was has not paused: it set out, and turned back."""
    return at > 0 and journey.stops[at - 1].node == journey.stops[at].node and not journey.reports[at]


def _handovers(amounts: Counter[tuple[float, str]] | None) -> tuple[Handover, ...]:
    return tuple(
        Handover(vehicle, amount, minute) for (minute, vehicle), amount in sorted((amounts or {}).items())
    )
