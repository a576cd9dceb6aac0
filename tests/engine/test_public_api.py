"""A public name can never be taken back, so none becomes public by accident."""

import re
from importlib import import_module
from pathlib import Path
from typing import get_args, get_type_hints

import pytest

import elp_engine
from elp_engine.resources import MANUAL

PUBLIC = {
    "elp_engine": "InputError SaveError UnsupportedError",
    "elp_engine.scenario": """
        Arc Backdrop Casualties CasualtyClass Commodity Correction FleetRow Goods Horizon Item Mode Node
        RateChange Restriction Scenario Vehicle VehicleReport VehicleType Zone new_scenario validate
    """,
    "elp_engine.plan": """
        EarlierCaution HandOut Itinerary Journey Plan Project Replay ServiceRate Stop Stranding Treatment
        Violation load_plan load_project load_scenario replay save_plan save_project save_scenario
    """,
    "elp_engine.network": "Leg Network Stretch",
    "elp_engine.solvers": "Limits Progress installed_solvers prepare solve write_model",
    "elp_engine.operations": """
        Break Change Compromise Conflict ConflictError Remedy Shortfall Situation Spread Step Stress
        changed_orders corrected find_compromise find_shortfalls replan stress_test
    """,
    "elp_engine.exchange": """
        Figure Imported Note Question Recipe Source Table export_csv export_geojson export_gpx
        export_plan_tables export_template export_workbook guess_recipe open_source run_import table_for
    """,
    "elp_engine.analysis": "network_graph plan_frames",
}
WORKINGS = {"Replay.roads", "Replay.ledgers", "Replay.hospitals"}


def own_types(hint):
    if isinstance(hint, type) and hint.__module__.startswith("elp_engine"):
        yield hint
    for part in hint if isinstance(hint, list) else get_args(hint):
        yield from own_types(part)


@pytest.mark.parametrize("package", PUBLIC)
def test_the_public_names(package):
    assert sorted(import_module(package).__all__) == sorted(PUBLIC[package].split())


def test_public_fields_and_signatures_use_only_public_types():
    public = [getattr(import_module(package), name) for package in PUBLIC for name in PUBLIC[package].split()]
    leaks = {
        f"{owner.__name__}.{field}"
        for owner in public
        if owner.__module__.startswith("elp_engine")
        for field, hint in get_type_hints(owner).items()
        if any(used not in public for used in own_types(hint))
    }
    assert leaks == WORKINGS


def test_no_other_module_looks_public():
    root = Path(elp_engine.__file__).parents[1]
    looks_public = {
        ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
        for path in root.glob("elp_*/**/*.py")
        if "\n__all__" in path.read_text(encoding="utf-8")
    }
    assert looks_public == set(PUBLIC)


def test_the_manual_imports_only_public_names():
    pages = "\n".join(page.read_text(encoding="utf-8") for page in MANUAL.glob("*.md"))
    imported = {
        f"{package}.{name}"
        for package, names in re.findall(r"^from (elp_\S+) import (.+)", pages, re.MULTILINE)
        for name in names.split(", ")
    }
    assert "elp_engine.solvers.solve" in imported
    assert imported <= {*PUBLIC, *(f"{each}.{name}" for each in PUBLIC for name in PUBLIC[each].split())}
