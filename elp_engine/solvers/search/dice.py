"""Random choices. Each walk has a generator of its own, a xorshift, whose state is one number in an array."""

import numpy as np

from elp_engine.kernels import inline_kernel
from elp_engine.solvers.search.state import NONE, Atlas


@inline_kernel
def uniform(atlas: Atlas) -> float:
    """From 0 up to, but not including, 1."""
    state = atlas.dice[0]
    state ^= state << np.uint64(13)
    state ^= state >> np.uint64(7)
    state ^= state << np.uint64(17)
    atlas.dice[0] = state
    return np.int64(state >> np.uint64(11)) / 2.0**53


@inline_kernel
def below(atlas: Atlas, count: int) -> int:
    return int(uniform(atlas) * count)


@inline_kernel
def chance(atlas: Atlas, probability: float) -> bool:
    return uniform(atlas) < probability


@inline_kernel
def near(atlas: Atlas, kind: int, role: int, stop: int) -> int:
    """A stop of that role, or NONE. Each doubling of the rank by distance is as likely as the one before."""
    as_near = atlas.as_near[kind, role, stop]
    count = as_near[len(as_near) - 1]
    if not count:
        return NONE
    doublings = 1
    while count >> doublings:
        doublings += 1
    rank = min(count - 1, (1 << below(atlas, doublings + 1)) - 1)
    return atlas.nearest[kind, role, stop, below(atlas, as_near[rank])]
