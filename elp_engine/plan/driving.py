"""Drives each vehicle through its orders, and notes the rules that they break (rules 1 to 4)."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import pairwise

import numpy as np

from elp_engine.arrays import NEVER
from elp_engine.plan.journeys import Journey, loads_on_leaving, match_fleet
from elp_engine.plan.model import Itinerary, Plan, Stop, Stranding
from elp_engine.plan.roads import Roads
from elp_engine.plan.violations import Rule, Violation
from elp_engine.problem.ledgers import Ledgers
from elp_engine.problem.room import overload_slack
from elp_engine.scenario import VehicleType


class Driver:
    """Follows itineraries, and keeps the totals of what they load and unload by item, stop and period."""

    def __init__(self, ledgers: Ledgers, roads: Roads, plan: Plan) -> None:
        scenario = ledgers.scenario
        self._ledgers = ledgers
        self._roads = roads
        self._replanned_at = plan.replanned_at
        self._types = {kind.id: kind for kind in scenario.vehicle_types}
        self._items = {item.id: item for item in scenario.items}
        self._fleet = match_fleet(scenario, plan)
        self._reports = {(r.vehicle, r.node, r.period): r for r in scenario.vehicle_reports}
        self._breakdowns = {r.vehicle: r for r in scenario.vehicle_reports if r.broken_down}
        self._latest = {r.vehicle: r for r in sorted(scenario.vehicle_reports, key=lambda r: r.since or 0)}
        self.loaded = np.zeros(ledgers.shape, dtype=np.int64)
        self.unloaded = np.zeros(ledgers.shape, dtype=np.int64)
        self.stranded = np.zeros(ledgers.shape, dtype=np.int64)
        self.violations: list[Violation] = []
        self.journeys: list[Journey] = []
        for name, count in Counter(itinerary.id for itinerary in plan.vehicles).items():
            if count > 1:
                self.violations.append(
                    Violation("fleet", f"{name}: is in the plan {count} times", vehicle=name)
                )
        for itinerary in plan.vehicles:
            if itinerary.stops:
                self._follow(itinerary)
        for row in plan.stranded:
            self._strand(row)

    def _follow(self, itinerary: Itinerary) -> None:
        name, stops = itinerary.id, itinerary.stops
        if unknown := list(self._unknown(itinerary)):
            self.violations += unknown
            return
        journey = Journey(
            name,
            self._types[itinerary.vehicle_type],
            self._fleet.get(name),
            stops,
            loads_on_leaving(stops),
            tuple(self._reports.get((name, stop.node, stop.arrive)) for stop in stops),
        )
        self.journeys.append(journey)
        for check in (self._fleet_faults, self._travel_faults, self._load_faults):
            for rule, stop, period, fault in check(journey):
                place = self._ledgers.stops[self._ledgers.stop_index[stop.node]].label
                message = f"{name} at {place} in period {period}: {fault}"
                self.violations.append(Violation(rule, message, name, stop.node, period=period))
        self._book(journey)

    def _unknown(self, itinerary: Itinerary) -> Iterator[Violation]:
        """What keeps an itinerary from being followed at all."""
        name, horizon = itinerary.id, self._ledgers.shape[2]
        if itinerary.vehicle_type not in self._types:
            yield Violation("unknown", f'{name}: "{itinerary.vehicle_type}" is not a vehicle type', name)
        for stop in itinerary.stops:
            faults = [
                f'"{i}" is not in the scenario' for i in stop.unload | stop.load if i not in self._items
            ]
            if stop.node not in self._ledgers.stop_index:
                faults.append("that is not a place to stop")
            if stop.depart < stop.arrive:
                faults.append("it leaves before it arrives")
            if stop.depart > horizon:
                faults.append(f"the horizon ends with period {horizon}")
            for fault in faults:
                message = f"{name} at {stop.node} in period {stop.arrive}: {fault}"
                yield Violation("unknown", message, name, stop.node, period=stop.arrive)

    def _fleet_faults(self, journey: Journey) -> Iterator[tuple[Rule, Stop, int, str]]:
        first, last = journey.stops[0], journey.stops[-1]
        if journey.vehicle is None:
            yield "fleet", first, first.arrive, f"the fleet has no such {journey.vehicle_type.label} to start"
        elif last.arrive > (until := journey.vehicle.row.last_period or last.arrive):
            set_out = journey.stops[-2].depart
            under_way = set_out <= until and set_out < self._replanned_at  # it finishes its leg
            if not under_way and not journey.reports[-1]:
                yield "fleet", last, last.arrive, f"it leaves the fleet after period {until}"
        breakdown = self._breakdowns.get(journey.id)
        if breakdown and len(journey.stops) > 1 and journey.reports[-1] != breakdown:
            yield "fleet", last, breakdown.period, "it has broken down, and its orders must end there"
        latest = None if breakdown else self._latest.get(journey.id)
        if latest and latest.period > first.arrive and not journey.follows(latest):
            fault = f'its orders ignore the report that it reaches "{latest.node}" in period {latest.period}'
            yield "fleet", last, last.arrive, fault

    def _travel_faults(self, journey: Journey) -> Iterator[tuple[Rule, Stop, int, str]]:
        for (before, stop), report in zip(pairwise(journey.stops), journey.reports[1:], strict=True):
            if report and stop.arrive >= before.depart:
                continue
            needs = self._roads.periods(journey.vehicle_type.id, before, stop)
            if needs == NEVER:
                yield (
                    "travel",
                    stop,
                    stop.arrive,
                    f"no way there is open on leaving in period {before.depart}",
                )
            elif stop.arrive - before.depart < needs:
                yield "travel", stop, stop.arrive, f"it cannot be there before period {before.depart + needs}"

    def _load_faults(self, journey: Journey) -> Iterator[tuple[Rule, Stop, int, str]]:
        kind = journey.vehicle_type
        arriving: Mapping[str, int] = {}
        for stop, leaving in zip(journey.stops, journey.aboard, strict=True):
            for item, amount in stop.unload.items():
                if amount > (has := arriving.get(item, 0)):
                    fault = f"it has {has} {self._items[item].label} aboard, and cannot unload {amount}"
                    yield "load", stop, stop.arrive, fault
            for item, amount in stop.load.items():
                if amount and item not in kind.carries:
                    yield "load", stop, stop.depart, f"it may not carry {self._items[item].label}"
            if stop.load:
                for fault in self._overloads(kind, leaving):
                    yield "capacity", stop, stop.depart, fault
            arriving = leaving
        if arriving:
            yield "load", journey.stops[-1], journey.stops[-1].depart, "it ends with a load aboard"

    def _overloads(self, kind: VehicleType, load: Mapping[str, int]) -> Iterator[str]:
        sizes = [(kind.room_taken(self._items[item]), amount) for item, amount in load.items()]
        for index, what in enumerate(("capacity", "volume capacity", "casualty capacity")):
            taken, room = sum(size[index] * amount for size, amount in sizes), kind.room[index]
            if taken > room + overload_slack(room):
                yield f"its load of {taken:g} is over its {what} of {room:g}"

    def _book(self, journey: Journey) -> None:
        items = self._ledgers.item_index
        for stop, report in zip(journey.stops, journey.reports, strict=True):
            place = self._ledgers.stop_index[stop.node]
            for item, amount in stop.unload.items():
                self.unloaded[items[item], place, stop.arrive - 1] += amount
                if report and report.broken_down:
                    self.stranded[items[item], place, stop.arrive - 1] += amount
            for item, amount in stop.load.items():
                self.loaded[items[item], place, stop.depart - 1] += amount

    def _strand(self, row: Stranding) -> None:
        item, stop = self._ledgers.item_index.get(row.casualty_class), self._ledgers.stop_index.get(row.node)
        if item is not None and stop is not None and self._replanned_at > 1:
            cell = item, stop, slice(row.period - 1, row.period)
            if self.stranded[cell].sum() + row.count <= self.unloaded[cell].sum():
                self.stranded[cell] += row.count
                return
        fault = (
            f'stranded: no re-plan has left {row.count} "{row.casualty_class}" at "{row.node}" in that period'
        )
        self.violations.append(Violation("unknown", fault, node=row.node, period=row.period))
