"""A vehicle's orders, tied to its entry in the fleet and to what it has aboard."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from elp_engine.plan.model import Plan, Stop
from elp_engine.scenario import Scenario, VehicleReport, VehicleType
from elp_engine.scenario.fleet import Vehicle, list_vehicles


@dataclass(frozen=True, slots=True)
class Journey:
    """One vehicle's orders, with what follows from them."""

    id: str
    vehicle_type: VehicleType
    vehicle: Vehicle | None
    """Its entry in the fleet, with plate and driver. Only a broken plan has a vehicle without one."""
    stops: tuple[Stop, ...]
    aboard: tuple[Mapping[str, int], ...]
    """The load on leaving each stop."""
    reports: tuple[VehicleReport | None, ...]
    """For each stop, the report that put the vehicle there, if any did."""

    @property
    def breakdown(self) -> VehicleReport | None:
        return next((report for report in self.reports if report and report.broken_down), None)

    def follows(self, report: VehicleReport) -> bool:
        """Whether the report's stop is the next one from the time when the report holds."""
        if report not in self.reports:
            return False
        position = self.reports.index(report)
        return position == 1 or report.since is None or self.stops[position - 1].arrive < report.since


def match_fleet(scenario: Scenario, plan: Plan) -> dict[str, Vehicle]:
    """Pair the plan's vehicles with the fleet's: by id where that fits, else by type, place and period."""
    origins = {v.id: (v.vehicle_type, v.stops[0].node, v.stops[0].arrive) for v in plan.vehicles if v.stops}
    matched: dict[str, Vehicle] = {}
    spare: dict[tuple[str, str, int], list[Vehicle]] = defaultdict(list)
    for vehicle in list_vehicles(scenario):
        if origins.get(vehicle.id) == vehicle.origin:
            matched[vehicle.id] = vehicle
        else:
            spare[vehicle.origin].append(vehicle)
    # Those who work longest choose first, and take the vehicles that stay longest.
    ends = {v.id: v.stops[-1].arrive for v in plan.vehicles if v.stops}
    for name in sorted(origins.keys() - matched.keys(), key=lambda name: (-ends[name], name)):
        if choice := spare[origins[name]]:
            matched[name] = max(choice, key=lambda vehicle: vehicle.row.last_period or np.inf)
            choice.remove(matched[name])
    return matched


def loads_on_leaving(stops: Sequence[Stop]) -> tuple[Mapping[str, int], ...]:
    aboard: dict[str, int] = {}
    loads = []
    for stop in stops:
        aboard = {item: left for item, n in aboard.items() if (left := n - stop.unload.get(item, 0)) > 0}
        aboard |= {item: aboard.get(item, 0) + n for item, n in stop.load.items() if n}
        loads.append(aboard)
    return tuple(loads)
