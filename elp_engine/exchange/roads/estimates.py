"""Stands in for roads that are not known, with straight lines and a detour factor."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np
from scipy.spatial import Delaunay, QhullError

from elp_engine.arrays import Floats
from elp_engine.exchange.projection import Ruler
from elp_engine.exchange.report import Report, counted
from elp_engine.scenario import Arc, Scenario
from elp_engine.scenario.geometry import distance_km

_ALL_PAIRS_UP_TO = 8


def is_estimate(arc: Arc) -> bool:
    """Whether it is one of the links that `link_by_estimates` makes."""
    plain = arc.minutes is None and arc.speed_kmh is None and not arc.bends
    return arc.estimated and arc.mode == "road" and arc.length_km is not None and plain


def without_estimates(scenario: Scenario, report: Report, among: Collection[str] | None = None) -> Scenario:
    """Drop the estimates that real figures replace: all of them, or those `among` some places."""
    arcs = tuple(
        arc
        for arc in scenario.arcs
        if not (is_estimate(arc) and (among is None or (arc.source in among and arc.target in among)))
    )
    if dropped := len(scenario.arcs) - len(arcs):
        report.summary.append(f"{counted(dropped, 'straight-line estimate')} removed")
    return replace(scenario, arcs=arcs)


def link_by_estimates(scenario: Scenario, detour: float, report: Report) -> Scenario:
    """Link each place to its neighbours, in place of the earlier estimates that are not damaged."""
    stops = scenario.stops
    kept = [arc for arc in scenario.arcs if not is_estimate(arc) or arc.closed or arc.restrictions]
    linked = {frozenset((arc.source, arc.target)) for arc in kept if arc.mode == "road"}
    points = np.array([stop.point for stop in stops]).reshape(-1, 2)
    arcs = [
        Arc(
            source=stops[a].id,
            target=stops[b].id,
            length_km=round(detour * float(distance_km(scenario.coordinates, points[a], points[b])), 4),
            estimated=True,
        )
        for a, b in _neighbours(points * Ruler.near(scenario.coordinates, points).km_per_unit)
        if frozenset((stops[a].id, stops[b].id)) not in linked
    ]
    if arcs:
        report.summary.append(
            f"{counted(len(arcs), 'link')} estimated as {detour:g} × the straight line, for want of roads"
        )
    return replace(scenario, arcs=(*kept, *arcs))


def _neighbours(points: Floats) -> list[tuple[int, int]]:
    """Every pair of a few points. Of many, the sides of their Delaunay triangles, which never cross."""
    if len(points) <= _ALL_PAIRS_UP_TO:
        return [(a, b) for a in range(len(points)) for b in range(a + 1, len(points))]
    try:
        mesh = Delaunay(points - points.mean(axis=0))
    except QhullError:  # they lie on one line
        order = np.lexsort(points.T[np.argsort(np.ptp(points, axis=0))])
        pairs = np.column_stack([order[:-1], order[1:]])
    else:
        sides = mesh.simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
        pairs = np.concatenate([sides, mesh.coplanar[:, [0, 2]]])  # the latter share a spot with a corner
    return [(a, b) for a, b in np.unique(np.sort(pairs), axis=0).tolist() if b < len(points)]
