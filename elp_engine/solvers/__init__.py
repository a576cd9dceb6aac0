"""The methods that make plans, behind one `solve`."""

from elp_engine.solvers.run import Limits, Progress
from elp_engine.solvers.solving import prepare, solve

__all__ = ["Limits", "Progress", "prepare", "solve"]
