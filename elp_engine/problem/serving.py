"""Hand-outs and treatment, as early as they can be (rules 6 and 7)."""

import numpy as np

from elp_engine.arrays import Ints

_CELLS_AT_ONCE = 250_000


def serve(inflow: Ints, demand: Ints, rates: Ints, goods: int) -> Ints:
    """What is handed out or treated, by item, stop and period.

    `inflow` is what appears or is unloaded, less what is loaded. Whatever is to travel on is held back.
    """
    served, stops = np.empty(inflow.shape, np.int64), max(1, _CELLS_AT_ONCE // max(1, inflow[:, :1].size))
    for first in range(0, inflow.shape[1], stops):  # a few at a time, since the working takes many arrays
        part = np.s_[:, first : first + stops]
        served[part] = _serve(inflow[part], demand[part], rates[part], goods)
    return served


def _serve(inflow: Ints, demand: Ints, rates: Ints, goods: int) -> Ints:
    level = inflow.cumsum(axis=2)
    staying = np.maximum(np.minimum.accumulate(level[:, :, ::-1], axis=2)[:, :, ::-1], 0)
    handed_out = np.minimum(staying[:goods], demand[:goods].cumsum(axis=2))
    # Treatment falls short of the summed rates by the most that the patients have ever lacked.
    possible = rates[goods:].cumsum(axis=2)
    treated = possible + np.minimum(np.minimum.accumulate(staying[goods:] - possible, axis=2), 0)
    return np.diff(np.concatenate([handed_out, treated]), axis=2, prepend=0)
