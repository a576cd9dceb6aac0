"""A scenario as the fields of its file."""

import hashlib
import json
from dataclasses import replace

from elp_engine.atomic import StrPath
from elp_engine.jsonfile import Json, from_fields, to_fields
from elp_engine.scenario.model import Scenario
from elp_engine.scenario.validation import validate

FORMAT = "elp-scenario"
VERSION = 1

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
    fields = {"name": scenario.name, "coordinates": scenario.coordinates, **to_fields(scenario)}
    return fields | {table: [] for table in _CORE_TABLES if table not in fields}


def fingerprint(scenario: Scenario) -> str:
    """A digest that changes with any edit that could show in a plan or on its sheets."""
    facts = to_fields(replace(scenario, description="", backdrops=(), replan_every=None, now=1))
    return hashlib.sha256(json.dumps(facts, sort_keys=True).encode()).hexdigest()[:24]
