"""Validates an edit at a cost that follows the size of the edit rather than of the network."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from elp_engine import limits
from elp_engine.errors import InputError
from elp_engine.scenario.model import Scenario
from elp_engine.scenario.validation import validate

T = TypeVar("T")


def validate_change(before: Scenario, after: Scenario) -> None:
    """Raise what `validate(after)` would, given that `before` is valid."""
    if not _keeps_definitions(before, after):
        validate(after)
        return
    arcs = _new_records(before.arcs, after.arcs)
    wanted = {node.id for node in _new_records(before.nodes, after.nodes)}
    wanted.update(end for arc in arcs for end in (arc.source, arc.target))
    nodes = tuple(node for node in after.nodes if not node.junction or node.id in wanted)
    try:
        validate(replace(after, nodes=nodes, arcs=tuple(arcs)))
    except InputError:
        validate(after)  # says the same with the true row numbers


def _new_records(before: Sequence[T], after: Sequence[T]) -> list[T]:
    """The records of `after` that are not the very objects found in `before`."""
    if before == after:
        return []
    old = set(map(id, before))
    return [] if old.issuperset(map(id, after)) else [record for record in after if id(record) not in old]


def _keeps_definitions(before: Scenario, after: Scenario) -> bool:
    """Whether the junctions and arcs that the edit left alone are sure to be valid still."""
    if len(after.nodes) > limits.NODES or len(after.arcs) > limits.ARCS:
        return False
    for table in ("vehicle_types", "casualty_classes"):
        if not {row.id for row in getattr(before, table)} <= {row.id for row in getattr(after, table)}:
            return False
    if before.nodes != after.nodes:
        ids = {node.id for node in after.nodes}
        gone = {node.id for node in before.nodes} - ids
        dangling = gone and [arc for arc in after.arcs if arc.source in gone or arc.target in gone]
        if dangling or len(ids) < len(after.nodes):
            return False
    return before.coordinates == after.coordinates
