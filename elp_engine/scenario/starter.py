"""What a new scenario starts with. The figures are round, ordinary ones for the user to adjust."""

from datetime import datetime

from elp_engine.scenario.catalogue import CasualtyClass, Commodity, Mode, VehicleType
from elp_engine.scenario.model import Coordinates, Horizon, Scenario

# Name, unit, priority, kg, m³
_COMMODITIES = (
    ("Water", "cans of 20 L", 2, 20, 0.025),
    ("Food", "family boxes", 1.5, 15, 0.04),
    ("Medical kits", "kits", 10, 10, 0.05),
    ("Tents", "tents", 3, 50, 0.2),
    ("Blankets", "bales of 20", 2, 30, 0.15),
)
# Name, priority, and the kg of capacity that one takes, with stretcher and attendant
_CASUALTY_CLASSES = (("Immediate", 200, 200), ("Delayed", 50, 200), ("Minor", 10, 100))

_GOODS = ("water", "food", "medical-kits", "tents", "blankets")
_PEOPLE = ("immediate", "delayed", "minor")
# Name, mode, km/h, kg, m³, minutes of handling, and what it carries
_VEHICLE_TYPES: tuple[tuple[str, Mode, float, float, float | None, float, tuple[str, ...]], ...] = (
    ("Ambulance", "road", 60, 400, None, 5, _PEOPLE),
    ("Pickup", "road", 50, 1_000, 3, 10, (*_GOODS, "minor")),
    ("Truck", "road", 40, 8_000, 30, 20, _GOODS),
    ("Bus", "road", 40, 4_000, None, 10, ("minor",)),
    ("Helicopter", "air", 200, 1_200, 6, 10, _GOODS + _PEOPLE),
    ("Boat", "water", 25, 5_000, 20, 20, _GOODS + _PEOPLE),
)


def new_scenario(coordinates: Coordinates = "plane", start: datetime | None = None) -> Scenario:
    """An empty map, twelve hours in half-hour periods, and a catalogue in kilograms and cubic metres."""
    return Scenario(
        horizon=Horizon(periods=24, period_minutes=30, start=start),
        coordinates=coordinates,
        weight_unit="kg",
        volume_unit="m³",
        no_wait=True,
        commodities=tuple(
            Commodity(id=_id_of(name), name=name, unit=unit, priority=priority, weight=weight, volume=volume)
            for name, unit, priority, weight, volume in _COMMODITIES
        ),
        casualty_classes=tuple(
            CasualtyClass(id=_id_of(name), name=name, priority=priority, weight=weight)
            for name, priority, weight in _CASUALTY_CLASSES
        ),
        vehicle_types=tuple(
            VehicleType(
                id=_id_of(name),
                name=name,
                mode=mode,
                speed_kmh=speed,
                capacity=capacity,
                volume_capacity=volume,
                handling_minutes=handling,
                carries=carries,
            )
            for name, mode, speed, capacity, volume, handling, carries in _VEHICLE_TYPES
        ),
    )


def _id_of(name: str) -> str:
    return name.lower().replace(" ", "-")
