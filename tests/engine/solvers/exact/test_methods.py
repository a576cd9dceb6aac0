import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import highspy
import pytest

from elp_desktop.cli import main
from elp_engine import InputError, UnsupportedError, limits
from elp_engine.mip.program import Report
from elp_engine.plan import load_scenario
from elp_engine.solvers import Limits, installed_solvers, solve, write_model
from elp_engine.solvers.exact import by_vehicle
from tests.builders import scenario
from tests.optima import run_of, solved_at_random

ROOT = Path(__file__).parents[4]
SCENARIOS = ROOT / "tests" / "scenarios"
HANDOVER = SCENARIOS / "rule-handover.elp"
MINUTE = Limits(seconds=60)


@pytest.mark.parametrize(
    ("rule", "optimum"),
    [("compartments", 240), ("handover", 300), ("packing", 300), ("queue", 220), ("siting", 160)],
)
def test_exact_proves_the_optimum_worked_out_on_paper(rule, optimum):
    plan = solve(load_scenario(SCENARIOS / f"rule-{rule}.elp"), "exact", MINUTE)
    assert (plan.objective, plan.lower_bound, plan.stop_reason) == (optimum, optimum, "optimal")


def test_a_work_limit_repeats_the_plan():
    small = load_scenario(SCENARIOS / "small-01.elp")
    short = replace(small, horizon=replace(small.horizon, periods=5))
    first, second = (solve(short, "exact", Limits(work=1), seed=3) for _ in range(2))
    assert first.vehicles
    assert first.vehicles == second.vehicles


def test_a_search_that_runs_out_of_nodes_says_so(monkeypatch):
    monkeypatch.setattr(by_vehicle, "solver_reports", lambda *_, **__: [Report(ending="limit")])
    assert solve(load_scenario(HANDOVER), "exact-vehicle", Limits(work=1)).stop_reason == "work-limit"


@pytest.mark.parametrize("seed", range(25))
def test_the_two_formulations_agree(seed):
    flows = solved_at_random(seed, goods_only=True)
    run = run_of(flows.problem)
    by_vehicle.search(run)
    assert (run.cost, run.bound) == pytest.approx((flows.cost, flows.cost))


@pytest.mark.parametrize("method", ["exact", "exact-vehicle"])
def test_an_empty_scenario_is_solved(method):
    assert solve(scenario(), method, MINUTE).stop_reason == "optimal"


def test_exact_vehicle_declines_casualties():
    with pytest.raises(UnsupportedError, match=r"casualties: .* goods only"):
        solve(load_scenario(SCENARIOS / "rule-queue.elp"), "exact-vehicle", MINUTE)


@pytest.mark.parametrize("method", ["exact", "exact-vehicle"])
def test_a_model_that_is_too_large_is_declined(method, monkeypatch):
    monkeypatch.setattr(limits, "MODEL_COLUMNS", 10)
    monkeypatch.setattr(limits, "VEHICLE_MODEL_COLUMNS", 10)
    with pytest.raises(UnsupportedError, match=r"too large .* Use the method auto"):
        solve(load_scenario(HANDOVER), method, MINUTE)


@pytest.mark.parametrize("solver", installed_solvers())
def test_every_installed_solver_proves_the_same(solver):
    plan = solve(load_scenario(HANDOVER), "exact-vehicle", MINUTE, solver=solver.lower())
    assert (plan.objective, plan.lower_bound, plan.notes) == (300, 300, ())


@pytest.mark.parametrize(
    ("method", "message"), [("exact", "installed: highs"), ("greedy", "only the methods")]
)
def test_a_solver_that_cannot_be_used_is_refused(method, message):
    with pytest.raises(InputError, match=message):
        solve(load_scenario(HANDOVER), method, MINUTE, solver="abacus")


@pytest.mark.parametrize(("name", "flags"), [("a.lp", []), ("ğ b.MPS", ["--by-vehicle"])])
def test_a_model_file_has_the_scenarios_optimum(name, flags, tmp_path):
    assert main(["model", str(SCENARIOS / "rule-siting.elp"), "--out", str(tmp_path / name), *flags]) == 0
    highs = highspy.Highs()
    highs.silent()
    highs.readModel(str((tmp_path / name).rename(tmp_path / f"read{Path(name).suffix.lower()}")))
    highs.run()
    assert highs.getInfo().objective_function_value == pytest.approx(160)


def test_a_model_file_of_another_kind_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.lp or \.mps"):
        write_model(load_scenario(HANDOVER), tmp_path / "model.txt")
    assert not list(tmp_path.iterdir())


def test_a_script_without_a_main_guard_runs_once(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        f"import sys; sys.path.insert(0, {str(ROOT)!r})\n"
        "from elp_engine.plan import load_scenario\n"
        "from elp_engine.solvers import solve\n"
        "open('runs', 'a').write('run')\n"
        f"print(solve(load_scenario({str(HANDOVER)!r}), 'exact-vehicle').lower_bound)\n",
        encoding="utf-8",
    )
    done = subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert float(done.stdout) == 300
    assert (tmp_path / "runs").read_text() == "run"
