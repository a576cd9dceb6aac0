"""The flow model as a file for other tools."""

from pathlib import Path

from elp_engine.atomic import StrPath, replacing
from elp_engine.errors import InputError
from elp_engine.network import Network
from elp_engine.problem.build import build_problem
from elp_engine.scenario import Scenario
from elp_engine.solvers.direct_legs import Groups
from elp_engine.solvers.exact.full_model import full_model, most_columns, too_large
from elp_engine.solvers.solving import fresh_outset


def write_model(scenario: Scenario, path: StrPath, *, by_vehicle: bool = False) -> None:
    """Write the model that `exact` solves as an LP or MPS file, by the ending of `path`.

    Vehicles of one type are pooled, so its optimum is a lower bound. With `by_vehicle` it is the true one.
    """
    from elp_engine.mip.pulp_adapter import write_file  # PuLP is slow to import

    if Path(path).suffix.lower() not in (".lp", ".mps"):
        raise InputError("a model is written as LP or MPS, so its name should end in .lp or .mps", path)
    problem = build_problem(fresh_outset(scenario), Network(scenario))
    model = full_model(problem, (Groups.single if by_vehicle else Groups.pooled)(problem), lambda: False)
    if model is None:
        raise too_large("a model file", most_columns())
    with replacing(path) as draft:
        write_file(model.program, model.builder.names(), draft)
