"""What is carried, and what carries it."""

from typing import Literal

from elp_engine.records import Id, Measure, Positive, Text, record

Mode = Literal["road", "rail", "water", "air"]

USUAL_SPEED_KMH: dict[Mode, float] = {"road": 40, "rail": 60, "water": 25, "air": 180}


@record
class Named:
    id: Id
    name: Text = ""

    @property
    def label(self) -> str:
        """What people call it."""
        return self.name or self.id


@record
class Item(Named):
    """Anything that rides in a vehicle. `priority` is the cost of one unit waiting for one period."""

    priority: Measure
    weight: Measure
    volume: Measure = 0


@record
class Commodity(Item):
    unit: Text = ""


@record
class CasualtyClass(Item):
    pass


@record
class VehicleType(Named):
    capacity: Measure
    carries: tuple[Id, ...]
    casualty_capacity: Measure | None = None
    """If given, casualties ride in a compartment of their own and take no other capacity."""
    volume_capacity: Measure | None = None
    handling_minutes: Measure = 0
    mode: Mode = "road"
    speed_kmh: Positive | None = None

    @property
    def speed(self) -> float:
        """In km/h: the stated speed, or the usual one of its mode."""
        return self.speed_kmh or USUAL_SPEED_KMH[self.mode]

    @property
    def room(self) -> tuple[float, float, float]:
        """Its three capacities: weight, volume and the casualty compartment."""
        return self.capacity, self.volume_capacity or 0, self.casualty_capacity or 0

    def room_taken(self, item: Item) -> tuple[float, float, float]:
        """What one unit of `item` takes of each of the three capacities."""
        if isinstance(item, CasualtyClass) and self.casualty_capacity is not None:
            return 0, 0, item.weight
        return item.weight, 0 if self.volume_capacity is None else item.volume, 0
