import os
import subprocess
import sys
from dataclasses import replace

import pytest
from pypdf import PdfReader

from elp_desktop.cli import main
from elp_engine.plan import save_plan, save_scenario
from tests.order_cases import breakdown_plan, driven, island, island_plan


@pytest.fixture
def sheets(qapp, tmp_path, monkeypatch):
    """Runs the command in a folder that holds the island and its plan."""
    monkeypatch.chdir(tmp_path)
    save_scenario(island(), "island.elp")
    save_plan(island_plan().plan, "plan.json")
    return lambda *flags: main(["sheets", "island.elp", "plan.json", *flags])


def pages(path="plan.pdf"):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def test_it_needs_no_screen_and_no_fonts_of_the_systems(sheets, tmp_path, request):
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    bare = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
    bare |= {"QT_QPA_PLATFORM": "xcb", "FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}
    command = [
        sys.executable,
        "-m",
        "elp_desktop.cli",
        "sheets",
        "island.elp",
        "plan.json",
        "--language",
        "ar",
    ]
    bare["PYTHONPATH"] = str(request.config.rootpath)
    result = subprocess.run(command, env=bare, capture_output=True, text=True, timeout=300, check=False)
    assert (result.returncode, result.stdout) == (0, "Wrote plan.pdf (sheets: 7, pages: 7)\n")
    assert "No font" not in result.stderr
    assert "34 AB 123" in pages()[1]


@pytest.mark.parametrize(
    ("flags", "names"),
    [
        (["--only", "drivers", "--only", "summary"], ["Summary", "truck-1", "boat-1"]),
        (["--site", "Port", "--vehicle", "boat-1", "--paper", "letter"], ["boat-1", "Port"]),
    ],
)
def test_flags_choose_the_sheets(sheets, flags, names):
    assert sheets(*flags, "--out", "some.pdf") == 0
    assert [page.split()[3] for page in pages("some.pdf")] == names


def test_since_prints_what_changed(sheets):
    save_plan(island_plan().plan, "old.json")
    save_scenario(breakdown_plan().scenario, "island.elp")
    save_plan(breakdown_plan().plan, "plan.json")
    assert sheets("--since", "old.json", "--only", "sites") == 0
    assert [page.split()[3] for page in pages()] == ["Port", "Isle", "Clinic"]


def test_a_vehicle_that_the_plan_has_dropped_is_told(sheets):
    save_plan(island_plan().plan, "old.json")
    save_plan(driven(island(), {}, revision=2, replaces=1).plan, "plan.json")
    assert sheets("--since", "old.json", "--vehicle", "truck-1") == 0
    (page,) = pages()
    assert "34 AB 123" in page and "No more orders." in page


def test_a_plan_that_fails_the_replay_is_refused_and_the_old_file_stays(sheets, tmp_path, capsys):
    save_scenario(island(supplies=()), "island.elp")
    (tmp_path / "plan.pdf").write_text("earlier")
    assert sheets() == 1
    assert "plan.json: Depot in period 1: more water is taken than is there" in capsys.readouterr().err
    assert (tmp_path / "plan.pdf").read_text() == "earlier"


def test_a_plan_made_for_another_scenario_is_stamped(sheets, capsys):
    save_plan(replace(island_plan().plan, fingerprint="another"), "plan.json")
    assert sheets("--only", "drivers") == 0
    assert "island.elp has changed" in capsys.readouterr().err
    assert all("OUT OF DATE" in page for page in pages())


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--vehicle", "bus-1"], 'island.elp: --vehicle: there is no vehicle "bus-1"'),
        (["--site", "j"], 'island.elp: --site: there is no stop "j"'),
        (["--out", "plan.json"], "plan.json: --out must name a .pdf file"),
        (["--out", "missing/plan.pdf"], "cannot be saved"),
        (["--since", "island.elp"], "island.elp"),
    ],
)
def test_bad_input_is_named(sheets, tmp_path, capsys, flags, message):
    assert sheets(*flags) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.glob("*.pdf"))
