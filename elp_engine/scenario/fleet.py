"""The fleet, vehicle by vehicle."""

from collections import Counter
from dataclasses import dataclass

from elp_engine.scenario.model import Scenario
from elp_engine.scenario.rows import FleetRow


@dataclass(frozen=True, slots=True)
class Vehicle:
    """One vehicle of a fleet row. Its id is its call sign if it has one, and else its type and a number."""

    id: str
    row: FleetRow
    plate: str
    driver: str

    @property
    def origin(self) -> tuple[str, str, int]:
        """Its type, and where and when it joins."""
        return self.row.vehicle_type, self.row.node, self.row.period


def list_vehicles(scenario: Scenario) -> tuple[Vehicle, ...]:
    """Every vehicle under an id of its own, in the order of the fleet table."""
    reserved = {row.call_sign for row in scenario.fleet if row.count == 1}
    type_names = {kind.id: kind.label for kind in scenario.vehicle_types}
    numbers: Counter[str] = Counter()
    taken: set[str] = set()

    def name_for(row: FleetRow) -> str:
        if row.call_sign and row.count == 1 and row.call_sign not in taken:
            return row.call_sign
        stem = row.call_sign or type_names[row.vehicle_type]
        while True:
            numbers[stem] += 1
            if (name := f"{stem}-{numbers[stem]}") not in reserved:
                return name

    vehicles = []
    for row in scenario.fleet:
        for position in range(row.count):
            name = name_for(row)
            taken.add(name)
            vehicles.append(Vehicle(name, row, *(("", "") if position else (row.plate, row.driver))))
    return tuple(vehicles)
