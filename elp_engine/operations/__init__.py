"""Running an operation: re-planning, the reasons for shortfalls, and uncertain reports."""

from elp_engine.operations.changes import Change, changed_orders
from elp_engine.operations.compromise import Compromise, find_compromise
from elp_engine.operations.footing import corrected
from elp_engine.operations.replanning import replan
from elp_engine.operations.situation import Conflict, ConflictError, Remedy, Situation
from elp_engine.operations.stress import Stress, stress_test

__all__ = [
    "Change",
    "Compromise",
    "Conflict",
    "ConflictError",
    "Remedy",
    "Situation",
    "Stress",
    "changed_orders",
    "corrected",
    "find_compromise",
    "replan",
    "stress_test",
]
