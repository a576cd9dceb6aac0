from dataclasses import replace

import pytest

from elp_desktop.cli import main
from elp_engine.plan import Project, load_plan, load_scenario, save_plan, save_project, save_scenario
from tests.builders import vehicles, water
from tests.field import convoy_case

QUICK = ["--method", "greedy", "--work-limit", "1"]
REPLAN = ["replan", "today.elp", "old.json", "--out", "new.json", *QUICK]


@pytest.fixture
def today(tmp_path, monkeypatch):
    """Writes the plan being driven, and the scenario with the given edits."""
    monkeypatch.chdir(tmp_path)
    given, plan = convoy_case()
    save_plan(plan, "old.json")
    return lambda **edits: save_scenario(replace(given, **edits), "today.elp")


def test_added_needs_and_vehicles_get_orders_and_the_joined_plan_passes_check(today, capsys):
    today(
        fleet=(vehicles("truck", "D"), vehicles("truck", "A", period=2)),
        supplies=(water("D", 100), water("A", 10, 4)),
        demands=(water("A", 100), water("B", 10, 2)),
    )
    assert main([*REPLAN, "--at", "2", "--pin", "truck-1"]) == 0
    assert "New orders: truck-2" in capsys.readouterr().out
    assert load_plan("new.json").pinned == ("truck-1",)
    assert main(["check", "today.elp", "new.json"]) == 0


def test_a_pin_that_the_window_saved_holds(today):
    today()
    save_project(Project(load_scenario("today.elp"), (load_plan(REPLAN[2]),), {"truck-1"}), "today.elp")
    assert main([*REPLAN, "--at", "2"]) == 0
    assert load_plan("new.json").pinned == ("truck-1",)


def test_a_conflict_is_named_and_leaves_the_output_alone(today, capsys, tmp_path):
    today(supplies=(water("D", 60),))
    (tmp_path / "new.json").write_text("earlier")
    assert main([*REPLAN, "--at", "4"]) == 2
    error = capsys.readouterr().err
    assert "today.elp: D, from period 1: more went out than was there, by 40 water. Correction: " in error
    assert "--correct" in error
    assert (tmp_path / "new.json").read_text() == "earlier"


def test_the_corrections_can_be_accepted(today):
    today(supplies=(water("D", 60),))
    assert main([*REPLAN, "--at", "4", "--correct", "mended.elp"]) == 0
    assert [row.change for row in load_scenario("mended.elp").corrections] == [40]
    assert main(["check", "mended.elp", "new.json"]) == 0


@pytest.mark.parametrize(
    ("flags", "fault"),
    [
        (["--at", "9"], "today.elp: at: should be a period from 1 to 6"),
        (["--at", "2", "--pin", "bus"], 'no vehicle "bus"'),
        (["--at", "2", "--unpin", "truck-1"], "is not pinned"),
        (["--at", "2", "--correct", "old.json"], "would replace a plan"),
    ],
)
def test_bad_flags_are_refused(today, capsys, flags, fault):
    today()
    assert main([*REPLAN, *flags]) == 2
    assert fault in capsys.readouterr().err


def test_the_stress_test_prints_the_spread_and_the_first_break(today, capsys):
    today(supplies=(water("D", 100, low=50),))
    assert main(["stress", "today.elp", "old.json", "--draws", "20", "--delay", "0"]) == 0
    assert "truck-1 finds too little water to load at D (period 1)" in capsys.readouterr().out
    today(supplies=())
    assert main(["stress", "today.elp", "old.json"]) == 2


def test_the_compromise_is_saved_with_its_caution(today):
    today(demands=(water("A", 0, high=100),))
    assert main(["compromise", "today.elp", "--out", "new.json", *QUICK]) == 0
    assert load_plan("new.json").caution == 0.5
    assert main(["check", "today.elp", "new.json"]) == 0
