"""The methods that make plans, behind one `solve`."""

from elp_engine.solvers.exact.files import write_model
from elp_engine.solvers.methods import installed_solvers
from elp_engine.solvers.run import Limits, Progress
from elp_engine.solvers.solving import prepare, solve

__all__ = ["Limits", "Progress", "installed_solvers", "prepare", "solve", "write_model"]
