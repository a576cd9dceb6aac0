"""One run of a method: its limits, and the best plan and bound that it has so far."""

import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from elp_engine import machine
from elp_engine.errors import InputError
from elp_engine.mip.processes import SolverProcesses
from elp_engine.mip.program import HIGHS
from elp_engine.plan.model import StopReason
from elp_engine.problem.model import Problem
from elp_engine.solvers.schedule import Schedule

MEMORY_NOTE = (
    "The computer ran short of memory, so a part of the search was left out. "
    "This is the best plan found without it."
)

_TRIMMING_AFTER_STOP_SECONDS = 2.0
_BOUND_TOLERANCE = 1e-7
_MOST_DOUBT = 0.4  # of a grain, so that a cost of many millions can still be proven


@dataclass(frozen=True, slots=True, kw_only=True)
class Limits:
    """When to stop. With `work` and no `seconds`, the same seed gives the same plan every time."""

    seconds: float | None = None
    work: int | None = None
    """Rounds of the method's main loop."""
    threads: int | None = None
    """All cores, if not given."""

    def __post_init__(self) -> None:
        if self.seconds is None and self.work is None:
            raise InputError("limits: give a time limit or a work limit")
        if self.seconds is not None and not 0 <= self.seconds < math.inf:
            raise InputError(f"time limit: should be a number of seconds from 0 up (it is {self.seconds})")
        for name, count in (("work limit", self.work), ("threads", self.threads)):
            if count is not None and count < 1:
                raise InputError(f"{name}: should be 1 or more (it is {count})")


@dataclass(frozen=True, slots=True)
class Progress:
    """Sent, from any thread, whenever the best plan or the bound gets better."""

    seconds: float
    objective: float
    lower_bound: float | None


class Clock:
    """Knows when the time is up, or the user has asked to stop."""

    def __init__(self, limits: Limits, stop: threading.Event | None = None) -> None:
        self.limits = limits
        self.stop = stop or threading.Event()
        self._started = time.monotonic()
        self.reserve = 0.0
        """Seconds that are kept back for what every plan needs: straight routes, orders and the replay."""
        self.trimming = 0.0
        """Seconds that are kept back for trimming the loads, which can be cut short."""

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._started

    @property
    def seconds_left(self) -> float:
        """Infinite under a work limit alone."""
        if self.limits.seconds is None:
            return math.inf
        return max(0.0, self.limits.seconds - self.reserve - self.trimming - self.elapsed)

    def trimming_deadline(self) -> float:
        """By `time.monotonic`. Infinite under a work limit alone."""
        limit = math.inf if self.limits.seconds is None else self.limits.seconds
        after_stop = time.monotonic() + _TRIMMING_AFTER_STOP_SECONDS if self.stop.is_set() else math.inf
        return min(self._started + limit - self.reserve, after_stop)

    def is_up(self) -> bool:
        return self.stop.is_set() or self.seconds_left <= 0


@dataclass(frozen=True)
class StandingOrders:
    """The orders that drivers already hold. Changing a vehicle's must gain more than `change_cost`."""

    schedule: Schedule
    change_cost: float
    holders: frozenset[int] | None = None
    """If given, only these vehicles' orders cost anything to change."""

    def cost_of_changes(self, schedule: Schedule) -> float:
        if not self.change_cost:
            return 0.0
        changed = schedule.changed_from(self.schedule)
        return self.change_cost * len(changed if self.holders is None else changed & self.holders)


class Run:
    """What a method works with. It offers schedules and proves bounds, from any thread, until `is_over`."""

    def __init__(
        self,
        problem: Problem,
        clock: Clock,
        seed: int = 0,
        on_progress: Callable[[Progress], None] | None = None,
        standing: StandingOrders | None = None,
    ) -> None:
        self.problem = problem
        self.clock = clock
        self.seed = seed % 2**63
        self.standing = standing
        self.notes: list[str] = []
        """What the user should know, in plain words."""
        self.work_done = 0
        """The method counts its rounds here."""
        self.solver = HIGHS
        """What the exact methods hand their models to."""
        self.processes = SolverProcesses()
        self.bound: float | None = None
        self._on_progress = on_progress
        self._lock = threading.Lock()
        self.best = standing.schedule if standing else Schedule.idle(problem)
        self.cost = self._score = self.best.cost(problem)

    @property
    def threads(self) -> int:
        return self.clock.limits.threads or machine.threads()

    @property
    def is_proven(self) -> bool:
        return self.bound is not None and not self.problem.is_below(self.bound, self.cost)

    @property
    def is_out_of_work(self) -> bool:
        return self.work_done >= (self.clock.limits.work or math.inf)

    def is_over(self) -> bool:
        return self.is_proven or self.is_out_of_work or self.clock.is_up()

    @property
    def stop_reason(self) -> StopReason:
        if self.is_proven:
            return "optimal"
        if self.clock.stop.is_set():
            return "stopped"
        if self.is_out_of_work:
            return "work-limit"
        return "time-limit" if self.clock.is_up() else "finished"

    def score(self, schedule: Schedule, cost: float | None = None) -> float:
        """What schedules are compared by: the cost, with that of changing any standing orders."""
        cost = schedule.cost(self.problem) if cost is None else cost
        return cost + (self.standing.cost_of_changes(schedule) if self.standing else 0)

    def offer(self, schedule: Schedule) -> float:
        """Keep a feasible schedule if it is the best so far, and return its cost."""
        cost = schedule.cost(self.problem)
        score = self.score(schedule, cost)
        with self._lock:
            if self.problem.is_below(score, self._score):
                self.best, self.cost, self._score = schedule, cost, score
                self._report()
        return cost

    def prove(self, bound: float) -> None:
        """Record that no schedule costs less than `bound`."""
        if not math.isfinite(bound):
            return
        if grain := self.problem.grain:
            doubt = min(_BOUND_TOLERANCE * max(1.0, abs(bound) / grain), _MOST_DOUBT)
            bound = grain * math.ceil(bound / grain - doubt)
        with self._lock:
            if self.bound is None or bound > self.bound:
                self.bound = max(0.0, bound)
                self._report()

    def note(self, text: str) -> None:
        """Tell the user, once."""
        with self._lock:
            if text not in self.notes:
                self.notes.append(text)

    @contextmanager
    def while_memory_lasts(self) -> Iterator[None]:
        """Should memory run out, the block ends with a note, and the run goes on with what it has."""
        try:
            yield
        except (MemoryError, RuntimeError) as error:
            if not is_lack_of_memory(error):
                raise
            self.note(MEMORY_NOTE)

    def _report(self) -> None:
        if self._on_progress:
            self._on_progress(Progress(self.clock.elapsed, self.cost, self.bound))


def is_lack_of_memory(error: Exception) -> bool:
    """Python has no error of its own for a thread whose stack does not fit."""
    return isinstance(error, MemoryError) or str(error) == "can't start new thread"
