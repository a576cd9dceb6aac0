import json
from pathlib import Path

import pytest
from hypothesis import given, settings

from elp_engine import InputError, limits
from elp_engine.plan import Project, load_plan, load_project, load_scenario, save_plan, save_project
from elp_engine.solvers import Limits, solve
from tests.builders import node, scenario, water
from tests.strategies import scenarios

SAMPLE = Path(__file__).parents[2] / "scenarios" / "rule-handover.elp"


def faults(tmp_path, change):
    fields = json.loads(SAMPLE.read_text(encoding="utf-8"))
    change(fields)
    path = tmp_path / "bad.elp"
    path.write_text(json.dumps(fields), encoding="utf-8")
    with pytest.raises(InputError) as raised:
        load_scenario(path)
    assert str(raised.value).startswith(str(path))
    return list(raised.value.faults)


@given(scenarios())
@settings(max_examples=20, deadline=None, derandomize=True)
def test_what_is_saved_opens_equal(tmp_path_factory, drawn):
    folder, plan = tmp_path_factory.mktemp("files"), solve(drawn, "greedy", Limits(work=1))
    save_project(Project(drawn, (plan,)), folder / "a.elp")
    save_plan(plan, folder / "plan.json")
    assert load_project(folder / "a.elp") == Project(drawn, (plan,))
    assert load_plan(folder / "plan.json") == plan


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_by_notepad_reads_the_same(encoding, tmp_path):
    path = tmp_path / "notepad.elp"
    path.write_text(SAMPLE.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
    assert load_scenario(path) == load_scenario(SAMPLE)


def test_all_bad_values_are_listed_at_once(tmp_path):
    def spoil(fields):
        fields["arcs"][1]["one_wya"] = True
        fields["supplies"][0]["quantity"] = "1.000"
        del fields["demands"][0]["period"]

    assert faults(tmp_path, spoil) == [
        "arcs row 2, one_wya: is not a field that this version knows",
        'supplies row 1, quantity: should be a whole number, without quotes (it is "1.000")',
        "demands row 1, period: is missing",
    ]


def test_all_bad_references_are_listed_at_once(tmp_path):
    def spoil(fields):
        fields["casualty_classes"][0]["id"] = "water"
        fields["nodes"][0]["junction"] = True
        fields["arcs"][0]["to"] = "Prot"

    assert faults(tmp_path, spoil) == [
        'casualty_classes row 1, id: "water" is already used in commodities row 1',
        'arcs row 1, to: "Prot" is not a node',
        'fleet row 1, node: "D" is a junction, where nothing stops or waits',
        'supplies row 1, node: "D" is a junction, where nothing stops or waits',
    ]


def test_a_file_from_a_newer_version_says_so(tmp_path):
    assert "newer ELP" in faults(tmp_path, lambda fields: fields.update(version=2))[0]


def test_tables_longer_than_a_slice_are_saved_whole(tmp_path, monkeypatch):
    project = load_project(SAMPLE)
    save_project(project, tmp_path / "at once.elp")
    monkeypatch.setattr("elp_engine.scenario.file._ROWS_AT_ONCE", 1)
    save_project(project, tmp_path / "sliced.elp")
    assert (tmp_path / "sliced.elp").read_bytes() == (tmp_path / "at once.elp").read_bytes()


def test_a_plan_may_hand_out_more_than_any_one_row_holds(tmp_path):
    rows = [water("D", limits.AMOUNT)] * 3
    save_plan(solve(scenario(nodes=[node("D")], supplies=rows, demands=rows), "greedy"), tmp_path / "p.json")
    assert [row.quantity for row in load_plan(tmp_path / "p.json").handed_out] == [3 * limits.AMOUNT]
