"""Copies a piece of one scenario into the same or another."""

from dataclasses import replace
from typing import Any

from elp_engine.errors import InputError
from elp_engine.scenario.edits.drawing import Shift, move_parts
from elp_engine.scenario.edits.naming import fresh_id
from elp_engine.scenario.edits.parts import Parts
from elp_engine.scenario.edits.removing import delete_parts
from elp_engine.scenario.edits.roles import PLACE_TABLES, give_role, without_rows
from elp_engine.scenario.model import Scenario


def copy_parts(scenario: Scenario, parts: Parts) -> Scenario:
    """A scenario of the places with their rows and the arcs between them, the arcs, and the zones.

    An arc's end that is not itself copied becomes a junction.
    """
    ends = {end for at in parts.arcs for end in (scenario.arcs[at].source, scenario.arcs[at].target)}
    rest = Parts(
        places=frozenset(node.id for node in scenario.nodes) - parts.places - ends,
        arcs=frozenset(
            position
            for position, arc in enumerate(scenario.arcs)
            if position not in parts.arcs and not (arc.source in parts.places and arc.target in parts.places)
        ),
        zones=frozenset(zone.id for zone in scenario.zones) - parts.zones,
    )
    piece = give_role(delete_parts(scenario, rest), ends - parts.places, "junction")
    reported = without_rows(piece, parts.places, ("vehicle_reports", "corrections"))
    return replace(reported, backdrops=(), description="")


def paste_piece(scenario: Scenario, piece: Scenario, shift: Shift) -> tuple[Scenario, Parts]:
    """Add the piece under new ids, with any missing catalogue entries. Also return what was added."""
    _check_fit(scenario, piece)
    everything = Parts(
        frozenset(node.id for node in piece.nodes), zones=frozenset(zone.id for zone in piece.zones)
    )
    piece = move_parts(piece, everything, shift)
    ids = _renaming([node.id for node in piece.nodes], {node.id for node in scenario.nodes})
    names = _renaming(
        [node.name for node in piece.nodes if node.name], {node.label for node in scenario.nodes}
    )
    zone_ids = _renaming([zone.id for zone in piece.zones], {zone.id for zone in scenario.zones})
    call_signs, plates = {row.call_sign for row in scenario.fleet}, {row.plate for row in scenario.fleet}
    fleet = tuple(
        replace(row, call_sign="", plate="", driver="", contact="")
        if (row.call_sign and row.call_sign in call_signs) or (row.plate and row.plate in plates)
        else row
        for row in piece.fleet
    )
    piece = replace(piece, fleet=fleet)
    added: dict[str, list[Any]] = {
        "nodes": [replace(node, id=ids[node.id], name=names.get(node.name, "")) for node in piece.nodes],
        "arcs": [replace(arc, source=ids[arc.source], target=ids[arc.target]) for arc in piece.arcs],
        "zones": [replace(zone, id=zone_ids[zone.id]) for zone in piece.zones],
    }
    for table in PLACE_TABLES:
        added[table] = [replace(row, node=ids[row.node]) for row in getattr(piece, table)]
    for table in ("commodities", "casualty_classes", "vehicle_types"):
        known = {row.id for row in getattr(scenario, table)}
        added[table] = [row for row in getattr(piece, table) if row.id not in known]
    tables: dict[str, Any] = {table: (*getattr(scenario, table), *rows) for table, rows in added.items()}
    pasted = replace(scenario, **tables)
    arcs = frozenset(range(len(scenario.arcs), len(pasted.arcs)))
    return pasted, Parts(frozenset(ids.values()), arcs, frozenset(zone_ids.values()))


def _check_fit(scenario: Scenario, piece: Scenario) -> None:
    if piece.coordinates != scenario.coordinates:
        raise InputError("What is drawn on a blank sheet cannot be pasted on the world map, nor the reverse.")
    theirs, ours = piece.horizon.period_minutes, scenario.horizon.period_minutes
    if theirs != ours:
        raise InputError(
            f"What you copied counts in periods of {theirs:g} minutes, and this scenario in periods of "
            f"{ours:g}. Make them the same under Scenario, Settings, and copy again."
        )


def _renaming(wanted: list[str], taken: set[str]) -> dict[str, str]:
    renamed = {}
    for name in dict.fromkeys(wanted):
        renamed[name] = fresh_id(name, taken)
        taken.add(renamed[name])
    return renamed
