"""Shares the service rates out by weights, within the terms of siting."""

import numpy as np

from elp_engine.arrays import Flags, Floats, Ints
from elp_engine.problem.hospitals import Siting
from elp_engine.problem.model import Problem

_TRACE = 1e-9
"""The weight of a site that gets a share only when the others are full."""


def allot_by_weight(siting: Siting, weights: Floats, rng: np.random.Generator | None = None) -> Ints:
    """An allotment in proportion to `weights`, by item and stop. With `rng`, each unit draws its site."""
    weights = weights / np.maximum(weights.sum(axis=1, keepdims=True), _TRACE) + _TRACE
    most = siting.most * _open_sites(siting, weights, rng)
    allotment, totals = siting.least.copy(), siting.current.sum(axis=1)
    for item, row in enumerate(allotment):
        while rest := int(totals[item] - row.sum()):
            sites = np.flatnonzero(row < most[item])
            shares = weights[item, sites] / weights[item, sites].sum()
            more = rng.multinomial(rest, shares) if rng else _apportion(rest, shares)
            row[sites] = np.minimum(row[sites] + more, most[item, sites])
    return allotment


def casualties_nearest(problem: Problem, siting: Siting) -> Floats:
    """By item and stop: the casualties who could be treated there sooner than at any other site."""
    weights = np.zeros((problem.items, problem.stops))
    sites = np.flatnonzero(siting.most.any(axis=0) & siting.active.any(axis=1))
    for item in range(problem.goods, problem.items) if len(sites) else ():
        tables = problem.table[problem.carries[:, item], 0]
        reach = np.min([problem.travel[table][:, sites] for table in {0, *tables}], axis=0)
        reach[sites, np.arange(len(sites))] = 0
        soonest = np.maximum(reach, siting.active[sites].argmax(axis=1))
        nearest = soonest == soonest.min(axis=1, keepdims=True)
        weights[item, sites] = problem.supply[item].sum(axis=1) / nearest.sum(axis=1) @ nearest
    return weights


def _open_sites(siting: Siting, weights: Floats, rng: np.random.Generator | None) -> Flags:
    """By stop: whether it may get a share. Under a limit on new sites, the weightiest do."""
    new = np.flatnonzero(siting.is_new)
    allowed = ~siting.is_new
    rank = weights[:, new].sum(axis=0)
    if rng and len(new) > siting.most_new:
        rank /= rng.exponential(size=len(new))  # a draw without replacement, in proportion to the weights
    rank[siting.least[:, new].any(axis=0)] = np.inf
    allowed[new[np.argsort(-rank, kind="stable")[: siting.most_new]]] = True
    if (siting.most @ allowed < siting.current.sum(axis=1)).any() or siting.least[:, ~allowed].any():
        return np.asarray(~siting.is_new | siting.current.any(axis=0))
    return allowed


def _apportion(total: int, shares: Floats) -> Ints:
    ends = np.minimum(np.rint(shares.cumsum() * total).astype(np.int64), total)
    ends[-1] = total
    return np.asarray(np.diff(ends, prepend=0))
