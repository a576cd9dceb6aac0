"""A saved operation, and seeded damage to its reports and revisions that mostly still parses."""

import copy
import json
import random
from dataclasses import replace
from functools import cache

from elp_engine.operations import Situation, corrected, news, replan, vehicle_news
from elp_engine.plan import Project
from elp_engine.plan.files import project_text
from elp_engine.solvers import Limits, solve
from tests.builders import hospital, injured, road, scenario, vehicles, water

_NUMBERS = (*range(10), *range(1, 9), 50, 999, -1, 10**6, 10**9, 10**18, 0.5)
_NAMES = (
    "A",
    "B",
    "D",
    "H",
    "truck",
    "ambulance",
    "truck-1",
    "truck-2",
    "ambulance-1",
    "water",
    "heavy",
    "?",
)
_ODDITIES = (None, True, "", [], {})


@cache
def _saved_operation():
    given = scenario(
        periods=8,
        nodes=[hospital("H", 2)],
        arcs=[road("D", "A", 120), road("A", "B"), road("B", "H")],
        fleet=[vehicles("truck", "D", 2), vehicles("ambulance", "H")],
        supplies=[water("D", 300)],
        demands=[water("A", 100), water("B", 150)],
        casualties=[injured("A", 3), injured("B", 2)],
        no_wait=True,
    )
    first = solve(given, "greedy")
    given = vehicle_news.broken_down(Situation(given, first, 2), "truck-1")
    given = vehicle_news.running_late(Situation(given, first, 2), "truck-2", 4)
    given = news.delivery_differed(given, "truck-2", "D", "water", 2, -5)
    situation, _ = corrected(Situation(given, first, 2))
    second = replan(situation, "greedy", Limits(work=1))
    second = replace(second, pinned=("ambulance-1",))
    return project_text(Project(replace(situation.scenario, now=3), (first, second)))


def damaged_operation(seed):
    """The fields of an .elp file, with one to three values changed, dropped, doubled or renamed."""
    draw, fields = random.Random(seed), json.loads(_saved_operation())
    for _ in range(draw.choice([1, 1, 2, 3])):
        table = draw.choice(["plans", "plans", "plans", "vehicle_reports", "corrections", "now"])
        holder, key = draw.choice([(fields, table), *_spots(fields[table])])
        value, deed = holder[key], draw.random()
        if deed < 0.15 and holder is not fields:
            del holder[key]
        elif deed < 0.3 and isinstance(holder, list):
            holder.insert(draw.randrange(len(holder)), copy.deepcopy(value))
        elif deed < 0.35 and isinstance(holder, dict) and holder is not fields:
            holder[draw.choice(_NAMES)] = holder.pop(key)
        elif isinstance(value, bool | list | dict) or deed > 0.97:
            holder[key] = type(value)() if deed < 0.9 else draw.choice(_ODDITIES)
        else:
            holder[key] = draw.choice(_NAMES if isinstance(value, str) else _NUMBERS)
    return fields


def _spots(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from _spots(value[key])
