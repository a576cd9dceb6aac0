"""The flow model's choice of where the service rates go (Appendix II, 9)."""

from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.mip.program import ABSENT, ProgramBuilder
from elp_engine.problem.model import Problem


class Sites(NamedTuple):
    """Columns, or ABSENT where there is no choice."""

    allotted: Ints
    """By item and stop."""
    opened: Ints
    """By stop: 1 if a new site is allotted anything, and otherwise 0."""


def add_siting(builder: ProgramBuilder, problem: Problem) -> Sites:
    sites = Sites(np.full((problem.items, problem.stops), ABSENT), np.full(problem.stops, ABSENT))
    if (siting := problem.siting) is None:
        return sites
    shared = np.nonzero(siting.most)
    sites.allotted[shared] = builder.columns(
        "rate", shared[::-1], lower=siting.least[shared], upper=siting.most[shared], whole=True
    )
    builder.put(builder.rows(problem.items, siting.current.sum(axis=1), equal=True)[:, None], sites.allotted)

    new = np.flatnonzero(siting.is_new)
    if problem.no_wait or siting.most_new < len(new):
        opened = sites.opened[new] = builder.columns("open", [new], upper=1, whole=True)
        builder.put(builder.rows(1, siting.most_new), opened)
        only_if_open = builder.rows_where(siting.most[:, new] > 0)
        builder.put(only_if_open, sites.allotted[:, new])
        builder.put(only_if_open, opened, -siting.most[:, new])
        only_if_allotted = builder.rows(len(new))
        builder.put(only_if_allotted, opened)
        builder.put(only_if_allotted, sites.allotted[:, new], -1)
    return sites
