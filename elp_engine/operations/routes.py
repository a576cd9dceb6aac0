"""Every vehicle's stops as the plan and the field's reports have them, and how far it has got."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from math import ceil

from elp_engine.network.graph import PERIOD_TOLERANCE
from elp_engine.operations.situation import Situation
from elp_engine.plan import Itinerary, Stop
from elp_engine.plan.journeys import loads_on_leaving, match_fleet
from elp_engine.scenario import VehicleReport
from elp_engine.scenario.edits import fresh_id
from elp_engine.scenario.fleet import list_vehicles

Cargo = Mapping[str, int]


@dataclass(frozen=True)
class Route:
    """One vehicle at the start of period `at`. A parked one has a single stop."""

    id: str
    vehicle_type: str
    stops: tuple[Stop, ...]
    at: int
    reached: int
    """The stop where it stands, or to which it is bound. The way there can no longer change."""
    last_period: int
    """The last in which it may arrive anywhere."""
    pause: int
    """How many periods lie between two calls at one place."""
    pinned: bool
    broken_down: bool

    @cached_property
    def aboard(self) -> tuple[Cargo, ...]:
        """The load on leaving each stop."""
        return loads_on_leaving(self.stops)

    @property
    def is_fixed(self) -> bool:
        return self.pinned or self.broken_down

    def through_cargo(self, position: int) -> Cargo:
        """What stays aboard during a stop."""
        return Counter(self.aboard[position]) - Counter(self.stops[position].load)

    def cargo_in_hand(self, position: int) -> Cargo:
        """What it could still unload at a stop from `reached` on."""
        if position and self.stops[position].arrive >= self.at:
            return self.aboard[position - 1]
        return self.through_cargo(position)

    def ready(self, position: int) -> int:
        """The first period in which it could stand empty at a stop from `reached` on."""
        arrive = self.stops[position].arrive
        if arrive < self.at and self.through_cargo(position):
            return max(self.at, min(arrive + self.pause, self.last_period))
        return max(self.at, arrive)

    def unloading(self, position: int, cargo: Cargo) -> tuple[Stop, ...]:
        """Its stops up to one where it now unloads `cargo`. If it came earlier, that takes a second call."""
        stop, before = self.stops[position], self.stops[:position]
        if stop.arrive >= self.at:
            return *before, replace(stop, depart=stop.arrive, unload=dict(cargo), load={})
        if not cargo:
            return *before, replace(stop, depart=stop.arrive, load={})
        ready = self.ready(position)
        waited = replace(stop, depart=max(stop.arrive, ready - self.pause), load={})
        return *before, waited, Stop(node=stop.node, arrive=ready, depart=ready, unload=dict(cargo))

    def ended_at(self, position: int) -> Itinerary:
        """Its orders if it goes no further than this stop, and unloads all that it has there."""
        stops = self.unloading(position, self.cargo_in_hand(position))
        return Itinerary(id=self.id, vehicle_type=self.vehicle_type, stops=stops)


def routes_of(situation: Situation) -> tuple[Route, ...]:
    """A route for each vehicle of the fleet, and for any other that has already driven."""
    scenario, at, horizon = situation.scenario, situation.at, situation.scenario.horizon
    handling = {kind.id: kind.handling_minutes for kind in scenario.vehicle_types}
    reports = defaultdict(list)
    for report in scenario.vehicle_reports:
        reports[report.vehicle].append(report)
    routes = []
    for itinerary, last_period in _roster(situation):
        own = sorted(reports[itinerary.id], key=lambda report: _since(report, at))
        stops = _as_reported(itinerary.stops, own, at)
        pause = handling.get(itinerary.vehicle_type, 0) / horizon.period_minutes
        routes.append(
            Route(
                id=itinerary.id,
                vehicle_type=itinerary.vehicle_type,
                stops=stops,
                at=at,
                reached=_reached(stops, own, at),
                last_period=min(last_period or horizon.periods, horizon.periods),
                pause=max(1, ceil(pause - PERIOD_TOLERANCE)),
                pinned=itinerary.id in situation.pins,
                broken_down=any(report.broken_down for report in own),
            )
        )
    return tuple(routes)


def _roster(situation: Situation) -> list[tuple[Itinerary, int | None]]:
    """Itineraries with their vehicles' last periods. The plan's vehicles keep their ids, come what may."""
    scenario, plan, fleet = situation.scenario, situation.plan, list_vehicles(situation.scenario)

    def has_driven(itinerary: Itinerary) -> bool:
        return len(itinerary.stops) > 1 and itinerary.stops[0].depart < situation.at

    # If the fleet has shrunk, it is those that have not yet set out that go.
    places, kept = Counter(vehicle.origin for vehicle in fleet), set()
    for itinerary in sorted((v for v in plan.vehicles if v.stops), key=has_driven, reverse=True):
        origin = itinerary.vehicle_type, itinerary.stops[0].node, itinerary.stops[0].arrive
        places[origin] -= 1
        if has_driven(itinerary) or (places[origin] >= 0 and origin[2] <= scenario.horizon.periods):
            kept.add(itinerary.id)
    serving = tuple(itinerary for itinerary in plan.vehicles if itinerary.id in kept and itinerary.stops)
    matched = match_fleet(scenario, replace(plan, vehicles=serving))
    roster = [(v, matched[v.id].row.last_period if v.id in matched else None) for v in serving]

    in_use, taken = {vehicle.id for vehicle in matched.values()}, kept | {vehicle.id for vehicle in fleet}
    for vehicle in fleet:
        kind, node, period = vehicle.origin
        if vehicle.id not in in_use and period <= scenario.horizon.periods:
            name = fresh_id(vehicle.id, taken) if vehicle.id in kept else vehicle.id
            taken.add(name)
            parked = Stop(node=node, arrive=period, depart=period)
            roster.append((Itinerary(id=name, vehicle_type=kind, stops=(parked,)), vehicle.row.last_period))
    return roster


def _since(report: VehicleReport, at: int) -> int:
    return min(report.since or at, report.period, at)


def _tells_of(report: VehicleReport, stop: Stop) -> bool:
    return (report.node, report.period) == (stop.node, stop.arrive)


def _reached(stops: Sequence[Stop], reports: Sequence[VehicleReport], at: int) -> int:
    """A leg is settled once it has begun, or if a report is what puts the vehicle at its end."""
    position = sum(stop.depart < at for stop in stops[:-1])
    if position + 1 < len(stops) and any(_tells_of(report, stops[position + 1]) for report in reports):
        stop = stops[position]
        if not stop.load and stop.depart <= max(at, stop.arrive) and (stop.arrive < at or not position):
            return position + 1
    return position


def _as_reported(stops: tuple[Stop, ...], reports: Sequence[VehicleReport], at: int) -> tuple[Stop, ...]:
    """Follow the reports that came after the last one that the stops already show."""
    settled = stops[1 : _reached(stops, reports, at) + 1]
    shown = [n for n, report in enumerate(reports, 1) if any(_tells_of(report, stop) for stop in settled)]
    breakdown = next((report for report in reports if report.broken_down), None)
    for report in reports[max(shown, default=0) :]:
        if not report.broken_down:
            stops = _diverted(stops, report, at)
    if breakdown is None:
        return stops
    if breakdown.period <= stops[0].arrive:
        return (replace(stops[0], depart=stops[0].arrive, load={}),)
    if not any(_tells_of(breakdown, stop) for stop in stops[1 : _reached(stops, reports, at) + 1]):
        stops = _diverted(stops, breakdown, at)
    end = next(n for n, stop in enumerate(stops) if n and _tells_of(breakdown, stop))
    load = dict(loads_on_leaving(stops)[end - 1])
    return *stops[:end], Stop(
        node=breakdown.node, arrive=breakdown.period, depart=breakdown.period, unload=load
    )


def _diverted(stops: tuple[Stop, ...], report: VehicleReport, at: int) -> tuple[Stop, ...]:
    """The stops with the reported one among them. Those after it are put off as far as they must be."""
    if report.period <= stops[0].arrive:
        return stops
    since = _since(report, at)
    position = sum(stop.depart < since for stop in stops[:-1])
    stop, done, ahead = stops[position], stops[:position], stops[position:]
    if stop.arrive < since or not position:  # it was standing there
        done += (replace(stop, depart=max(since, stop.arrive), load={}),)
        moves_on = stop.node != report.node or (len(ahead) > 1 and ahead[1].node == stop.node)
        ahead = ahead[1:] if moves_on else (replace(stop, unload={}), *ahead[1:])
    if not ahead or ahead[0].node != report.node:  # off its orders, it waits to be told
        ahead = (Stop(node=report.node, arrive=report.period, depart=max(at, report.period)), *ahead)
    later = [replace(ahead[0], arrive=report.period, depart=max(report.period, ahead[0].depart))]
    for before, stop in pairwise(ahead):
        arrive = later[-1].depart + max(1, stop.arrive - before.depart)
        later.append(replace(stop, arrive=arrive, depart=max(arrive, stop.depart)))
    return *done, *later
