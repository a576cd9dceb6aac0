"""Plans: their model, their files and their replay."""

from elp_engine.plan.files import (
    Project,
    load_plan,
    load_project,
    load_scenario,
    save_plan,
    save_project,
    save_scenario,
)
from elp_engine.plan.journeys import Journey
from elp_engine.plan.model import (
    EarlierCaution,
    HandOut,
    Itinerary,
    Plan,
    ServiceRate,
    Stop,
    Stranding,
    Treatment,
)
from elp_engine.plan.replaying import Replay, replay
from elp_engine.plan.violations import Violation

__all__ = [
    "EarlierCaution",
    "HandOut",
    "Itinerary",
    "Journey",
    "Plan",
    "Project",
    "Replay",
    "ServiceRate",
    "Stop",
    "Stranding",
    "Treatment",
    "Violation",
    "load_plan",
    "load_project",
    "load_scenario",
    "replay",
    "save_plan",
    "save_project",
    "save_scenario",
]
