"""Running an operation: re-planning, the reasons for shortfalls, and uncertain reports."""

from elp_engine.operations.changes import Change, Step, changed_orders
from elp_engine.operations.compromise import Compromise, find_compromise
from elp_engine.operations.footing import corrected
from elp_engine.operations.replanning import replan
from elp_engine.operations.shortfalls import Shortfall, find_shortfalls
from elp_engine.operations.situation import Conflict, ConflictError, Remedy, Situation
from elp_engine.operations.stress import Break, Spread, Stress, stress_test

__all__ = [
    "Break",
    "Change",
    "Compromise",
    "Conflict",
    "ConflictError",
    "Remedy",
    "Shortfall",
    "Situation",
    "Spread",
    "Step",
    "Stress",
    "changed_orders",
    "corrected",
    "find_compromise",
    "find_shortfalls",
    "replan",
    "stress_test",
]
