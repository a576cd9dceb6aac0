"""The scenario: a frozen, typed model of what the coordinator knows."""

from elp_engine.scenario.backdrop import Backdrop
from elp_engine.scenario.catalogue import CasualtyClass, Commodity, Item, Mode, VehicleType
from elp_engine.scenario.fleet import Vehicle
from elp_engine.scenario.model import Horizon, Scenario
from elp_engine.scenario.places import Arc, Node, RateChange, Restriction, Zone
from elp_engine.scenario.rows import Casualties, Correction, FleetRow, Goods, VehicleReport
from elp_engine.scenario.starter import new_scenario
from elp_engine.scenario.validation import validate

__all__ = [
    "Arc",
    "Backdrop",
    "Casualties",
    "CasualtyClass",
    "Commodity",
    "Correction",
    "FleetRow",
    "Goods",
    "Horizon",
    "Item",
    "Mode",
    "Node",
    "RateChange",
    "Restriction",
    "Scenario",
    "Vehicle",
    "VehicleReport",
    "VehicleType",
    "Zone",
    "new_scenario",
    "validate",
]
