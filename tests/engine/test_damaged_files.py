"""Whatever a scenario or plan file holds, it is either read, and can be saved, or refused in plain words."""

import copy
import json
import math
import random

import pytest

from elp_engine import limits
from elp_engine.errors import InputError, SaveError
from elp_engine.plan.files import Project, load_plan, load_project, save_plan, save_project
from elp_engine.scenario.examples import load_example

PLAN = {
    "method": "greedy",
    "objective": 7,
    "lower_bound": 1,
    "made_at": "2030-05-06T06:00:00",
    "notes": ["A note"],
    "service_rates": [{"node": "B", "class": "hurt", "rate": 2}],
    "vehicles": [
        {
            "id": "van-1",
            "vehicle_type": "van",
            "stops": [
                {"node": "A", "arrive": 1, "depart": 1, "load": {"rice": 3}},
                {"node": "B", "arrive": 2, "depart": 2, "unload": {"rice": 3}},
            ],
        }
    ],
    "handed_out": [{"node": "B", "commodity": "rice", "period": 2, "quantity": 3}],
    "treated": [{"node": "B", "class": "hurt", "period": 1, "count": 1}],
}
SCENARIO = {
    "format": "elp-scenario",
    "version": 1,
    "name": "Vadi",
    "coordinates": "lonlat",
    "horizon": {"periods": 3, "period_minutes": 60, "start": "2030-05-06T06:00"},
    "commodities": [{"id": "rice", "priority": 1, "weight": 2.5, "volume": 1}],
    "casualty_classes": [{"id": "hurt", "priority": 9, "weight": 80}],
    "vehicle_types": [{"id": "van", "capacity": 90, "carries": ["rice", "hurt"], "speed_kmh": 40}],
    "nodes": [
        {"id": "A", "x": 29, "y": 41, "roles": ["depot"]},
        {"id": "B", "x": 29.1, "y": 41, "service_rates": {"hurt": 2}, "low_rates": {"hurt": 1}},
    ],
    "arcs": [
        {"from": "A", "to": "B", "minutes": {"van": 30}, "restrictions": [{"first_period": 3}]},
        {"from": "A", "to": "B", "bends": [[29.05, 41.1]]},
    ],
    "zones": [{"id": "fire", "outline": [[28, 40], [28.1, 40], [28, 40.1]], "slowdown": 2}],
    "fleet": [{"node": "A", "vehicle_type": "van", "period": 1, "count": 1, "last_period": 3}],
    "supplies": [{"node": "A", "commodity": "rice", "period": 1, "quantity": 5, "low": 3}],
    "demands": [{"node": "B", "commodity": "rice", "period": 1, "quantity": 5}],
    "casualties": [{"node": "B", "class": "hurt", "period": 1, "count": 1}],
    "corrections": [{"node": "A", "item": "rice", "period": 2, "change": -1}],
    "backdrops": [{"kind": "image", "image": "AAAA", "bounds": [28, 40, 30, 42]}],
    "plans": [PLAN],
    "pinned": ["van-1"],
}
FILES = [
    (SCENARIO, load_project, save_project),
    ({"format": "elp-plan", "version": 1, **PLAN}, load_plan, save_plan),
]
ODD_VALUES = [
    *(None, True, 0, -1, 1.5, 1e-320, 1e308, 10**12, 10**400, math.nan, math.inf),
    *("", "7", "A", "\0", "\ud83d", "9999-12-31T23:59+14:00", [], [[]], {}, {"\ud83d": 1}, {"hurt": -1}),
]


def places_in(value, path=()):
    children = value.items() if isinstance(value, dict) else enumerate(value) if type(value) is list else ()
    for key, child in children:
        yield (*path, key)
        yield from places_in(child, (*path, key))


def changed(fields, path, value):
    result = parent = copy.deepcopy(fields)
    for key in path[:-1]:
        parent = parent[key]
    parent[path[-1]] = value
    return result


def is_read(content, load, save, folder):
    """False if it is refused properly, and True if it survives a save. Anything else fails the test."""
    path = folder / "damaged.json"
    path.write_bytes(content)
    try:
        loaded = load(path)
    except InputError as error:
        assert str(error).encode().startswith(f"{path}: ".encode()), content
        return False
    save(loaded, path)
    assert load(path) == loaded, content
    return True


@pytest.fixture(autouse=True)
def no_waiting_for_the_disk(monkeypatch):
    monkeypatch.setattr("os.fsync", lambda descriptor: None)


@pytest.mark.parametrize(("fields", "load", "save"), FILES)
def test_every_odd_value_in_every_place(fields, load, save, tmp_path):
    assert is_read(json.dumps(fields).encode(), load, save, tmp_path)
    outcomes = {
        is_read(json.dumps(changed(fields, path, value)).encode(), load, save, tmp_path)
        for path in places_in(fields)
        for value in ODD_VALUES
    }
    assert outcomes == {True, False}


@pytest.mark.parametrize(("fields", "load", "save"), FILES)
def test_cut_and_scrambled_bytes(fields, load, save, tmp_path):
    whole, chance = json.dumps(fields).encode(), random.Random(1)
    assert not any(is_read(whole[:end], load, save, tmp_path) for end in range(0, len(whole), 7))
    for _ in range(300):
        start = chance.randrange(len(whole))
        scrambled = (
            whole[:start] + chance.randbytes(chance.randrange(3)) + whole[start + chance.randrange(9) :]
        )
        is_read(scrambled, load, save, tmp_path)


def refusal(content, tmp_path):
    (tmp_path / "a.elp").write_text(content if isinstance(content, str) else json.dumps(content))
    with pytest.raises(InputError) as raised:
        load_project(tmp_path / "a.elp")
    return raised.value.faults


@pytest.mark.parametrize("depth", [limits.NESTING + 1, 900, 100_000])
def test_deep_nesting_is_refused(depth, tmp_path):
    text = json.dumps(SCENARIO).replace('"Vadi"', "[" * depth + "]" * depth)
    assert refusal(text, tmp_path) == ("is nested more than 32 deep",)


def test_a_fault_in_every_row_is_reported_from_the_top_of_the_table(tmp_path):
    faults = refusal(SCENARIO | {"arcs": [{"from": "A"}] * 5_000}, tmp_path)
    assert (len(faults), faults[0]) == (1_000, "arcs row 1, to: is missing")


def test_amounts_that_add_up_past_the_limit_are_refused(tmp_path):
    row = {"node": "B", "commodity": "rice", "period": 1, "quantity": 1, "high": limits.AMOUNT}
    assert refusal(SCENARIO | {"demands": [row] * 1_001}, tmp_path) == (
        'demands: the rows of "rice" add up past the limit of 1,000,000,000,000,000',
    )


def test_a_fault_far_down_a_table_is_found(tmp_path):
    arcs = [{"from": "A", "to": "B"}] * 4_999 + [{"from": "A"}]
    assert refusal(SCENARIO | {"arcs": arcs}, tmp_path) == ("arcs row 5000, to: is missing",)


@pytest.mark.parametrize("limit", ["FILE_BYTES", "FILE_VALUES"])
def test_what_is_too_large_to_open_is_not_saved(limit, tmp_path, monkeypatch):
    project = Project(load_example("istanbul"))
    monkeypatch.setattr(limits, limit, 50)
    assert "the limit of" in refusal(SCENARIO, tmp_path)[0]
    with pytest.raises(SaveError, match="could not be opened again"):
        save_project(project, tmp_path / "b.elp")
    assert not (tmp_path / "b.elp").exists()
