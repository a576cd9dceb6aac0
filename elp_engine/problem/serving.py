"""Hand-outs and treatment, as early as they can be (rules 6 and 7)."""

import numpy as np

from elp_engine.arrays import Ints


def serve(inflow: Ints, demand: Ints, rates: Ints, goods: int) -> Ints:
    """What is handed out or treated, by item, stop and period.

    `inflow` is what appears or is unloaded, less what is loaded. Whatever is to travel on is held back.
    """
    level = inflow.cumsum(axis=2)
    staying = np.maximum(np.minimum.accumulate(level[:, :, ::-1], axis=2)[:, :, ::-1], 0)
    handed_out = np.minimum(staying[:goods], demand[:goods].cumsum(axis=2))
    # Treatment falls short of the summed rates by the most that the patients have ever lacked.
    possible = rates[goods:].cumsum(axis=2)
    treated = possible + np.minimum(np.minimum.accumulate(staying[goods:] - possible, axis=2), 0)
    return np.diff(np.concatenate([handed_out, treated]), axis=2, prepend=0)
