import json
import shutil
from pathlib import Path

import pytest

from elp_desktop.cli import main

SAMPLE = Path(__file__).parents[2] / "scenarios" / "rule-handover.elp"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copy(SAMPLE, tmp_path / "isle.elp")
    monkeypatch.chdir(tmp_path)


def test_a_plan_is_summed_up_saved_and_passes_the_check(capsys):
    assert main(["solve", "isle.elp", "--out", "plan.json"]) == 0
    assert "50 of 100" in capsys.readouterr().out
    plan = json.loads(Path("plan.json").read_text(encoding="utf-8"))
    assert (plan["format"], plan["objective"], plan["lower_bound"]) == ("elp-plan", 300, 300)
    assert {"node", "arrive", "depart", "unload", "load"} == set(plan["vehicles"][0]["stops"][0])
    assert main(["check", "isle.elp", "plan.json"]) == 0


def test_a_broken_plan_exits_1_and_names_the_vehicle(capsys):
    main(["solve", "isle.elp", "--out", "plan.json"])
    plan = json.loads(Path("plan.json").read_text(encoding="utf-8"))
    plan["vehicles"][0]["stops"][0]["load"]["water"] = 101
    Path("plan.json").write_text(json.dumps(plan), encoding="utf-8")
    assert main(["check", "isle.elp", "plan.json"]) == 1
    assert "plan.json: truck-1 at D in period 1: its load of 1010 is over" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["missing.elp", "--out", "old.json"], "missing.elp: cannot be read"),
        (["old.json", "--out", "old.json"], "old.json: line 1, column 1"),
        (["isle.elp", "--time-limit", "-1", "--out", "old.json"], "time limit"),
        (["isle.elp", "--out", "isle.elp"], "would replace its own scenario"),
        (["isle.elp", "--out", "nowhere/plan.json"], "its folder does not exist"),
    ],
)
def test_bad_input_exits_2_and_loses_nothing(words, message, capsys):
    Path("old.json").write_text("earlier", encoding="utf-8")
    assert main(["solve", *words]) == 2
    assert message in capsys.readouterr().err
    assert Path("old.json").read_text(encoding="utf-8") == "earlier"
    assert Path("isle.elp").read_bytes() == SAMPLE.read_bytes()
