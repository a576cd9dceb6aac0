"""Edits as pure functions: each takes a valid scenario and returns another, or raises InputError.

Nothing here is public API.
"""

from elp_engine.scenario.edits.copying import copy_parts, paste_piece
from elp_engine.scenario.edits.drawing import (
    Spot,
    add_arc,
    add_place,
    add_zone,
    move_parts,
    reattach_arc,
    reverse_arcs,
    with_rows,
)
from elp_engine.scenario.edits.guard import validate_change
from elp_engine.scenario.edits.merging import merge_places
from elp_engine.scenario.edits.naming import fresh_id, fresh_ids
from elp_engine.scenario.edits.parts import Parts
from elp_engine.scenario.edits.periods import change_period_length
from elp_engine.scenario.edits.removing import delete_parts, delete_rows
from elp_engine.scenario.edits.roles import (
    ROLE_NAMES,
    Role,
    give_role,
    new_place,
    roles_of_stops,
    take_role,
)
from elp_engine.scenario.edits.splitting import cut_arc, split_arc
from elp_engine.scenario.starter import new_scenario
