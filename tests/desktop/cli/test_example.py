from elp_desktop.cli import main
from elp_engine.plan.files import load_scenario
from elp_engine.scenario.examples import load_example


def test_it_writes_the_example(tmp_path):
    assert main(["example", "istanbul-sites", "--out", str(tmp_path / "İ.elp")]) == 0
    assert load_scenario(tmp_path / "İ.elp") == load_example("istanbul-sites")


def test_it_lists_the_examples(capsys):
    assert main(["example"]) == 0
    names = [line.split()[0] for line in capsys.readouterr().out.splitlines()]
    assert names == ["istanbul", "istanbul-sites", "istanbul-actual"]


def test_an_unknown_name_gets_the_known_ones(tmp_path, capsys):
    assert main(["example", "ankara", "--out", str(tmp_path / "a.elp")]) == 2
    assert "choose from istanbul," in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_it_replaces_no_file_that_was_not_named(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["example", "istanbul"]) == 0
    (tmp_path / "istanbul.elp").write_bytes(b"my edits")
    assert main(["example", "istanbul"]) == 2
    assert (tmp_path / "istanbul.elp").read_bytes() == b"my edits"
