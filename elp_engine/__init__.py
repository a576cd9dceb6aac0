"""The planning engine.

The public API is what `__all__` names here and in scenario, plan, network, solvers, operations, exchange
and analysis.
"""

from elp_engine.errors import InputError, SaveError, UnsupportedError

__all__ = ["InputError", "SaveError", "UnsupportedError"]
