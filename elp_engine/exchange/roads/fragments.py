"""Finds the parts of a network that are cut off from the rest."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from elp_engine.exchange.report import Report, counted
from elp_engine.scenario import Arc, Scenario
from elp_engine.scenario.geometry import arc_line, line_lengths_km

_MOST_LISTED = 200


def parts_of(arcs: Sequence[Arc], joined: Literal["weak", "strong"]) -> NDArray[np.intp]:
    """Each arc's part, with 0 for the one that has the most arcs.

    Within a `strong` part every arc can be driven to from every other. An arc that leads from one such
    part to another is in none, and gets -1.
    """
    numbers: dict[str, int] = {}
    ends = np.array(
        [[numbers.setdefault(end, len(numbers)) for end in (arc.source, arc.target)] for arc in arcs]
    )
    steps = np.concatenate([ends, ends[[not arc.one_way for arc in arcs], ::-1]])
    graph = coo_array((np.ones(len(steps)), tuple(steps.T)), shape=(len(numbers),) * 2)
    count, labels = connected_components(graph, connection=joined)
    start, end = labels[ends].T
    rank = np.argsort(np.argsort(-np.bincount(start[start == end], minlength=count), kind="stable"))
    return np.where(start == end, rank[start], -1)


def report_fragments(scenario: Scenario, report: Report) -> None:
    arcs = [arc for arc in scenario.arcs if arc.mode == "road"]
    parts = parts_of(arcs, "weak")
    nodes = {node.id: node for node in scenario.nodes}
    if count := int(parts.max()):
        cut_off = [arc for arc, part in zip(arcs, parts, strict=True) if part]
        lengths = line_lengths_km(scenario.coordinates, [arc_line(arc, nodes) for arc in cut_off])
        owners = parts[parts > 0]
        report.warn(
            f"{counted(count, 'fragment')} with {counted(len(cut_off), 'road')} ({lengths.sum():,.1f} km) "
            "cannot be reached from the main network"
        )
        for part in range(1, min(count, _MOST_LISTED) + 1):
            members = [cut_off[index] for index in np.flatnonzero(owners == part)]
            name = next((f', "{arc.name}"' for arc in members if arc.name), "")
            x, y = nodes[members[0].source].point
            where = f"{y:.5f}, {x:.5f}" if scenario.coordinates == "lonlat" else f"x {x:g}, y {y:g}"
            size = f"{counted(len(members), 'road')}, {lengths[owners == part].sum():,.2f} km"
            report.tell(f"cut off: {size}{name}", f"at {where}")
    if traps := int(((parts_of(arcs, "strong") != 0) & (parts == 0)).sum()):
        report.tell(f"one-way rules leave no way into, or no way out of, {counted(traps, 'road')}")
