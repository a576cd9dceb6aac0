import os
import select
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

from elp_engine.mip.processes import SolverProcesses
from elp_engine.mip.program import ProgramBuilder, Request
from elp_engine.problem.build import problem_of
from elp_engine.solvers.exact.solver_calls import FAILURE_NOTE, solver_reports
from elp_engine.solvers.run import Clock, Limits, Run
from tests.builders import node, scenario, water


def knapsack():
    """Weights of 4, 3 and 3 in a room of 6: the two light ones are best, for a cost of -6."""
    builder = ProgramBuilder()
    taken = builder.columns("taken", [np.arange(3)], cost=[-5, -3, -3], upper=1, whole=True)
    builder.put(builder.rows(1, 6), taken, [4, 3, 3])
    return builder.program()


def endless():
    """A market-split program, which takes branch and bound years."""
    builder, shares = ProgramBuilder(), np.random.default_rng(0).integers(100, size=(8, 70))
    rows = builder.rows(8, shares.sum(axis=1) // 2, equal=True)
    builder.put(rows[:, None], builder.columns("chosen", [np.arange(70)], upper=1, whole=True), shares)
    builder.put(rows, builder.columns("short", [np.arange(8)], cost=1))
    return builder.program()


@pytest.fixture
def children(monkeypatch):
    started, start = [], subprocess.Popen

    def spy(command, **options):
        process = start(command, **options)
        if command[0] == sys.executable:
            started.append(process)
        return process

    monkeypatch.setattr(subprocess, "Popen", spy)
    return started


def test_one_child_serves_request_after_request_until_it_is_closed(children):
    with closing(SolverProcesses()) as processes:
        for request in Request(knapsack()), Request(knapsack(), start=(np.array([0]), np.array([1.0]))):
            *_, last = processes.solve(request, bool)
            assert (last.solution.round().tolist(), last.bound, last.ending) == ([0, 1, 1], -6, "optimal")
        assert [child.poll() for child in children] == [None]
    assert children[0].poll() is not None


def test_giving_up_ends_the_child_and_keeps_what_it_sent(children):
    reports = []
    for report in SolverProcesses().solve(
        Request(endless()), lambda: any(r.solution is not None for r in reports)
    ):
        reports.append(report)
    assert reports[-1].ending == "limit"
    assert children[0].poll() is not None


def test_a_crash_leaves_a_note(children):
    run = Run(problem_of(scenario(nodes=[node("A")], demands=[water("A", 1)])), Clock(Limits(seconds=60)))
    for report in solver_reports(run, endless(), 60, None):
        children[0].kill()
        ending = report.ending
    assert (ending, run.notes) == ("failed", [FAILURE_NOTE])


@pytest.mark.skipif(sys.platform == "win32", reason="hands a pipe down by its descriptor")
def test_the_child_dies_with_a_parent_that_is_killed():
    """The child inherits one end of a pipe, so the other end reads as closed only when it has gone."""
    watch, held = os.pipe()
    script = (
        "import functools, subprocess\n"
        "from tests.engine.mip.test_processes import *\n"
        f"subprocess.Popen = functools.partial(subprocess.Popen, pass_fds=[{held}])\n"
        "for _ in SolverProcesses().solve(Request(endless(), seconds=60), bool): print(flush=True)\n"
    )
    command, root = [sys.executable, "-c", script], Path(__file__).parents[3]
    with subprocess.Popen(command, cwd=root, stdout=subprocess.PIPE, pass_fds=[held]) as parent:
        os.close(held)
        assert parent.stdout.readline()
        parent.kill()
    assert select.select([watch], [], [], 30)[0]
    os.close(watch)


def test_pulp_solves_the_same_program_in_a_scratch_folder_that_goes_with_the_child(monkeypatch, tmp_path):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    with closing(SolverProcesses()) as processes:
        for solver, folders in ("highs", 0), ("HiGHS", 1):
            *_, last = processes.solve(Request(knapsack(), solver), bool)
            assert (last.solution.round().tolist(), last.bound, last.ending) == ([0, 1, 1], -6, "optimal")
            assert len(list(tmp_path.iterdir())) == folders
    assert not list(tmp_path.iterdir())
