"""Proven lower bounds that need no mixed-integer model."""

from elp_engine.solvers.bounds.quick import quick_bound

__all__ = ["quick_bound"]
