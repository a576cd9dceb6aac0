"""Proven lower bounds that need no mixed-integer model. Nothing here is public API."""

from elp_engine.solvers.bounds.quick import quick_bound
from elp_engine.solvers.bounds.strong import improve_bound, warm_up
