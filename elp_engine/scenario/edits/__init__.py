"""Edits as pure functions: each takes a valid scenario and returns another, or raises InputError."""

from elp_engine.scenario.edits.guard import validate_change
from elp_engine.scenario.edits.naming import fresh_id, fresh_ids
from elp_engine.scenario.edits.parts import Parts
from elp_engine.scenario.edits.splitting import cut_arc, split_arc
from elp_engine.scenario.edits.starter import new_scenario

__all__ = ["Parts", "cut_arc", "fresh_id", "fresh_ids", "new_scenario", "split_arc", "validate_change"]
