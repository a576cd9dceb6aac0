from elp_desktop.cli import main
from elp_engine.plan.files import load_scenario
from elp_engine.scenario.generator import Recipe, generate


def test_the_flags_are_the_recipe(tmp_path):
    out = tmp_path / "grid.elp"
    assert main(["generate", "--stops", "12", "--tightness", "0.8", "--sites", "2", "--out", str(out)]) == 0
    assert load_scenario(out) == generate(Recipe(stops=12, tightness=0.8, sites=2))


def test_a_bad_flag_is_named_and_nothing_is_written(tmp_path, capsys):
    assert main(["generate", "--vehicles", "0", "--out", str(tmp_path / "grid.elp")]) == 2
    assert "vehicles: should be from 1" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
