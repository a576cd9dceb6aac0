"""The flags, progress line and summary of the commands that make a plan."""

import argparse
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from elp_desktop.cli.destinations import check_destination
from elp_desktop.cli.summary import summary
from elp_engine.errors import InputError, UnsupportedError
from elp_engine.mip.program import HIGHS
from elp_engine.plan import Plan, replay, save_plan
from elp_engine.scenario import Scenario
from elp_engine.solvers import Limits, Progress, prepare
from elp_engine.solvers.methods import METHODS
from elp_engine.solvers.solving import DEFAULT_LIMITS

Job = Callable[[Limits, Callable[[Progress], None], threading.Event], Plan]

_SECONDS_BETWEEN_LINES = 0.1
_SECONDS_BETWEEN_LOGGED_LINES = 2.0


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("scenario", type=Path, metavar="SCENARIO")
    add("--method", choices=METHODS, default="auto", help="default: auto")
    add("--time-limit", type=float, metavar="SECONDS", help=f"default: {DEFAULT_LIMITS.seconds:g}")
    add(
        "--work-limit",
        type=int,
        metavar="ROUNDS",
        help="in place of a time limit: a seed then repeats its plan",
    )
    add("--seed", type=int, default=0, metavar="N", help="default: 0")
    add("--threads", type=int, metavar="N", help="default: all cores")
    add("--solver", default=HIGHS, help=f"for the exact methods: {HIGHS}, or any that PuLP finds installed")
    add("--out", type=Path, metavar="PLAN", help="where to save the plan")
    add("--quiet", action="store_true", help="print no progress and no summary")


def make_plan(arguments: argparse.Namespace, scenario: Scenario, job: Job) -> int:
    """Run `job` under the flags, save its plan and say what it achieves. Ctrl+C keeps the best plan."""
    seconds = arguments.time_limit
    if seconds is None and arguments.work_limit is None:
        seconds = DEFAULT_LIMITS.seconds
    limits = Limits(seconds=seconds, work=arguments.work_limit, threads=arguments.threads)
    if arguments.out:
        check_destination(arguments.out, [arguments.scenario], "the plan would replace its own scenario")
    if not arguments.quiet and not METHODS[arguments.method].is_compiled():
        print("Preparing the solver. This is done once, and takes about a minute.", file=sys.stderr)
    prepare(arguments.method)
    try:
        with _progress_line(arguments.quiet) as on_progress, _stop_on_interrupt() as stop:
            plan = job(limits, on_progress, stop)
    except UnsupportedError as error:
        raise InputError(error.faults, arguments.scenario) from error
    if arguments.out:
        save_plan(plan, arguments.out)
    if not arguments.quiet:
        print(summary(replay(scenario, plan)))
        print(f"Saved as {arguments.out}" if arguments.out else "Not saved: name a file with --out.")
    return 0


@contextmanager
def _progress_line(quiet: bool) -> Iterator[Callable[[Progress], None]]:
    """One line that is rewritten on a terminal, and a line now and then in a log."""
    on_terminal = sys.stderr.isatty()
    due = 0.0

    def show(progress: Progress) -> None:
        nonlocal due
        if quiet or progress.seconds < due:
            return
        due = progress.seconds + (_SECONDS_BETWEEN_LINES if on_terminal else _SECONDS_BETWEEN_LOGGED_LINES)
        bound = "" if progress.lower_bound is None else f", none can be below {progress.lower_bound:,.0f}"
        line = f"{progress.seconds:6.1f} s  best plan {progress.objective:,.0f}{bound}"
        print(f"\r{line:<78}" if on_terminal else line + "\n", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if on_terminal and due:
            print("\r" + " " * 78 + "\r", end="", file=sys.stderr)


@contextmanager
def _stop_on_interrupt() -> Iterator[threading.Event]:
    stop = threading.Event()
    usual = signal.signal(signal.SIGINT, lambda *_: stop.set())
    try:
        yield stop
    finally:
        signal.signal(signal.SIGINT, usual)
