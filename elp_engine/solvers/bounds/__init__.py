"""Proven lower bounds that need no mixed-integer model."""

from elp_engine.solvers.bounds.quick import quick_bound
from elp_engine.solvers.bounds.strong import improve_bound, warm_up

__all__ = ["improve_bound", "quick_bound", "warm_up"]
