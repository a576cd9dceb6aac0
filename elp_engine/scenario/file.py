"""A scenario as the fields of its file."""

import hashlib
import json
from dataclasses import replace
from typing import Any

from elp_engine.atomic import StrPath
from elp_engine.jsonfile import Json, from_fields, to_fields
from elp_engine.scenario.model import Scenario
from elp_engine.scenario.validation import validate

FORMAT = "elp-scenario"
VERSION = 1

_ROWS_AT_ONCE = 2_000

# Outside scripts expect these even when they are empty.
_CORE_TABLES = (
    *("commodities", "casualty_classes", "vehicle_types", "nodes", "arcs"),
    *("fleet", "supplies", "demands", "casualties"),
)


def scenario_from_fields(fields: Json, source: StrPath = "") -> Scenario:
    scenario = from_fields(Scenario, fields, source)
    validate(scenario, source)
    return scenario


def scenario_to_fields(scenario: Scenario) -> Json:
    fields = {"name": scenario.name, "coordinates": scenario.coordinates, **_fields(scenario)}
    return fields | {table: [] for table in _CORE_TABLES if table not in fields}


def fingerprint(scenario: Scenario) -> str:
    """A digest that changes with any edit that could show in a plan or on its sheets."""
    facts = _fields(replace(scenario, description="", backdrops=(), replan_every=None, now=1))
    return hashlib.sha256(json.dumps(facts, sort_keys=True).encode()).hexdigest()[:24]


def _fields(scenario: Scenario) -> Json:
    """The long tables go in slices, since no other thread runs while pydantic works."""
    nodes, arcs = scenario.nodes, scenario.arcs
    fields = to_fields(replace(scenario, nodes=nodes[:_ROWS_AT_ONCE], arcs=arcs[:_ROWS_AT_ONCE]))
    for table, rows in (("nodes", nodes), ("arcs", arcs)):
        for start in range(_ROWS_AT_ONCE, len(rows), _ROWS_AT_ONCE):
            part: dict[str, Any] = {table: rows[start : start + _ROWS_AT_ONCE]}
            fields[table] += to_fields(Scenario(horizon=scenario.horizon, **part))[table]
    return fields
