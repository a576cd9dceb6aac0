import json

import pytest

from elp_desktop.cli import main
from elp_engine.plan import Plan, Project, load_project, load_scenario, save_project
from tests.import_cases import TOWN, VILLAGES, amounts, pbf, write


@pytest.fixture
def elp(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("ELP_HOME", str(tmp_path / "home"))

    def run(line, status=0):
        assert main(line.split()) == status
        return capsys.readouterr()

    return run


def test_obvious_files_need_no_flags(elp, tmp_path):
    write(tmp_path / "town.osm", TOWN)
    write(tmp_path / "needs.csv", "village,tents needed\nÇAMLIK,12\nDere,3\n")
    elp("import town.osm --as roads --out a.elp")
    elp("import town.osm --as places --into a.elp --out a.elp")
    said = elp("import needs.csv --as places --into a.elp --out b.elp")
    assert amounts(load_scenario("b.elp").demands) == {("Çamlık", "tents"): 12}
    assert '--demand "tents needed=tents"' in said.out
    assert 'row 3: left out: no place is called "Dere"' in said.err
    elp("import needs.csv --into a.elp --match Dere=Çamlık --out b.elp")
    assert amounts(load_scenario("b.elp").demands) == {("Çamlık", "tents"): 15}


def test_flags_correct_the_guess_and_can_be_remembered(elp, tmp_path):
    write(tmp_path / "a.csv", "site;n;e;hh\nA;41;29;1.200\n")
    write(tmp_path / "b.csv", "site;n;e;hh\nB;42;29;2.000\n")
    flags = "--column latitude=N --column longitude=e --demand hh=tents*0.5 --fleet =truck*2"
    assert "--decimal comma" in elp(f"import a.csv --as places {flags} --out a.elp", 2).err
    elp(f"import a.csv --as places {flags} --decimal comma --remember --out a.elp")
    assert "as remembered" in elp("import b.csv --into a.elp --out a.elp").out
    scenario = load_scenario("a.elp")
    assert amounts(scenario.demands) == {("A", "tents"): 600, ("B", "tents"): 1000}
    assert [row.count for row in scenario.fleet] == [2, 2]
    elp("import b.csv --guess --out c.elp", 2)


def test_importing_keeps_the_plans_of_the_file(elp, tmp_path):
    write(tmp_path / "v.csv", VILLAGES)
    elp("import v.csv --out a.elp")
    save_project(Project(load_scenario("a.elp"), (Plan(objective=7),)), "a.elp")
    elp("import v.csv --into a.elp --out a.elp")
    assert load_project("a.elp").plans == (Plan(objective=7),)


def test_out_and_back(elp, tmp_path):
    elp("example istanbul --out a.elp")
    elp("export a.elp --out a.xlsx")
    elp("import a.xlsx --as scenario --out b.elp")
    assert load_scenario("b.elp") == load_scenario("a.elp")
    elp("export a.elp --out a.geojson")
    assert len(json.loads((tmp_path / "a.geojson").read_bytes())["features"]) == 17


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("import none.csv", "none.csv: does not exist"),
        ("import v.csv --as scenario", "v.csv: is not a workbook of a whole scenario"),
        ("import v.csv --as damage", "v.csv: holds a table with no shapes"),
        ("import v.csv --as roads", "v.csv: needs columns for from, to"),
        ("import v.csv --demand Tents=tents", 'v.csv: has no column "Tents"'),
        ("import v.csv --demand injured=water*x", "should be COLUMN=ITEM"),
        ("import v.csv --fleet injured=tank", '"tank" is not a vehicle type'),
        ("import v.csv --column height=lat", "can mean name, code"),
        ("import v.csv --sheet Two", 'has no sheet or layer "Two"'),
        ("import v.csv --encoding klingon", "is not an encoding"),
        ("import v.csv --crs EPSG:1", "is not a known coordinate system"),
        ("import v.csv --detour 0.5", "detour: should be greater than or equal to 1"),
        ("import v.csv --clip 3 2 1 0", "west, south, east and north"),
        ("export", "either a SCENARIO or --template"),
    ],
)
def test_bad_input_is_named_and_the_earlier_file_stays(elp, tmp_path, line, message):
    write(tmp_path / "v.csv", VILLAGES)
    earlier = write(tmp_path / "out.xlsx", "earlier")
    assert message in elp(f"{line} --out out.xlsx", 2).err
    assert earlier.read_text() == "earlier"


def test_the_imported_file_is_never_written_over(elp, tmp_path):
    write(tmp_path / "town.osm", TOWN)
    before = (tmp_path / "town.osm").read_bytes()
    assert "would replace the file to import" in elp("import town.osm --out ./town.osm", status=2).err
    assert (tmp_path / "town.osm").read_bytes() == before


def test_a_file_that_crashes_osmium(elp, tmp_path):
    """A zero byte within a tag makes it read past the end of the tags."""
    whole = pbf(tmp_path / "a.pbf", TOWN, "pbf,pbf_compression=none").read_bytes()
    write(tmp_path / "a.pbf", whole.replace(b"State Hospital", b"State\0Hospital"))
    assert "a.pbf: " in elp("import a.pbf --out a.elp", 2).err
