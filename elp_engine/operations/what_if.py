"""What would help most? Each extra is planned with, and its gain is held against the search's noise.

A short search often betters a plan with no help at all. So the unchanged scenario is searched in the same
way several times, and a gain counts from the best of those plans. A trial whose plan needs no help counts
among them. A gain is reported only if it is proven, or well beyond what those searches gained by themselves.
"""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal

from elp_engine.network import Network
from elp_engine.network.travel import CutShortError
from elp_engine.operations.extras import Extra, list_extras
from elp_engine.operations.replanning import replan
from elp_engine.operations.situation import Situation
from elp_engine.plan import Plan, Replay, replay
from elp_engine.plan.outcome import Outcome, outcome_of
from elp_engine.plan.replaying import OBJECTIVE_TOLERANCE
from elp_engine.scenario import Scenario
from elp_engine.solvers import Limits, solve

Planner = Callable[[Scenario, Plan, int], Plan]
"""Searches a scenario from a plan, with a seed."""

CONTROL_RUNS = 3
NOISE_FACTOR = 2
_SHARE_FOR_SPARES = 0.5
LEAST_GAIN = 0.0002
"""As a share of the objective. A smaller gain is believed only if it is proven."""


@dataclass(frozen=True)
class Trial:
    extra: Extra
    plan: Plan
    baseline: Plan
    """The best plan found without any help."""
    verdict: Literal["proven", "clear", "none"]
    gain: float
    """The share of the baseline's objective that is saved. It is 0 unless it is proven or clear."""
    effect: str
    """The gain in people's terms."""


def planner_for(
    seconds: float, now: int = 1, stop: threading.Event | None = None, method: str = "auto"
) -> Planner:
    """Plans the whole horizon, or re-plans from `now` with no reluctance to change orders."""

    def search(scenario: Scenario, start: Plan, seed: int) -> Plan:
        # A search has to work out the travel times first, and that must not use up its time.
        began, network = time.monotonic(), Network(scenario)
        with suppress(CutShortError):
            for kind in scenario.vehicle_types:
                network.table(kind.id, now, stop.is_set if stop else lambda: False)
        setting_up = 2 * (time.monotonic() - began)
        # A short search of the whole fleet seldom finds work for one more vehicle. So those without orders
        # are first planned alone, around the others.
        at_work = frozenset(vehicle.id for vehicle in start.vehicles if len(vehicle.stops) > 1)
        pinned, limits = frozenset(start.pinned), Limits(seconds=seconds * _SHARE_FOR_SPARES + setting_up)
        if len(at_work) < sum(row.count for row in scenario.fleet):
            situation = Situation(scenario, start, now, at_work | pinned)
            start = replan(situation, method, limits, seed, stop=stop, reluctance=0)
        limits = Limits(seconds=seconds + setting_up)
        if now == 1 and not (pinned or scenario.vehicle_reports or scenario.corrections):
            return solve(scenario, method, limits, seed, stop=stop, warm_start=start)
        return replan(Situation(scenario, start, now, pinned), method, limits, seed, stop=stop, reluctance=0)

    return search


def try_extras(
    current: Replay,
    planner: Planner,
    now: int = 1,
    stop: threading.Event | None = None,
    on_step: Callable[[float, str], object] = lambda fraction, text: None,
) -> Iterator[list[Trial]]:
    """After each trial, yield all so far with the greatest gain first. A later one can cast doubt on a gain.

    `current` is valid, and the help comes from period `now`. A trial that `stop` cuts short is dropped.
    """
    scenario, stop, extras = current.scenario, stop or threading.Event(), list_extras(current, now)
    if not extras:
        return
    steps = 1 + CONTROL_RUNS + len(extras)
    unaided = [current.plan]
    for seed in range(1 + CONTROL_RUNS):
        on_step(seed / steps, "Searching with no extra help, to compare with")
        # The first search settles the plan. The controls and the trials all start from its result.
        unaided.append(planner(scenario, min(unaided[:2], key=_objective), seed + 1))
        if stop.is_set():
            return
    start, bound = min(unaided[:2], key=_objective), max(plan.lower_bound or 0 for plan in unaided[1:])
    tried: list[tuple[Extra, Plan, Outcome]] = []
    for number, extra in enumerate(extras, 1 + CONTROL_RUNS):
        on_step(number / steps, extra.text)
        plan = planner(extra.scenario, extra.adapt(start), number + 1)
        if stop.is_set():
            return
        tried.append((extra, plan, outcome_of(replay(extra.scenario, plan))))
        if lucky := _without_help(current, plan, extra, start):
            unaided.append(lucky)
        baseline = replay(scenario, min(unaided, key=_objective), current.network)
        yield sorted(_judged(tried, baseline, start, bound), key=lambda trial: -trial.gain)


def _judged(
    tried: list[tuple[Extra, Plan, Outcome]], unaided: Replay, start: Plan, bound: float
) -> Iterator[Trial]:
    baseline, before = unaided.plan, outcome_of(unaided)
    noise = max(NOISE_FACTOR * (start.objective - baseline.objective), LEAST_GAIN * baseline.objective)
    for extra, plan, after in tried:
        saved = baseline.objective - plan.objective
        is_proven = plan.objective < bound - OBJECTIVE_TOLERANCE * max(1.0, bound)
        if is_proven or saved > noise:
            gain = saved / baseline.objective
            yield Trial(
                extra, plan, baseline, "proven" if is_proven else "clear", gain, _effect(gain, before, after)
            )
        else:
            yield Trial(extra, plan, baseline, "none", 0, "No clear gain.")


def _objective(plan: Plan) -> float:
    return plan.objective


def _without_help(current: Replay, plan: Plan, extra: Extra, start: Plan) -> Plan | None:
    """The plan for the unchanged scenario, if it can be driven there. Its gain is then the search's own."""
    rates = start.service_rates if extra.kind == "treatment" else plan.service_rates
    plain = replace(plan, service_rates=rates, lower_bound=None, fingerprint=start.fingerprint)
    return plain if replay(current.scenario, plain, current.network).is_valid else None


def _effect(gain: float, before: Outcome, after: Outcome) -> str:
    changes = []
    if more := after.treated - before.treated:
        changes.append(f"Treated: {abs(more):,} {'more' if more > 0 else 'fewer'}.")
    for old, new in zip(before.relief, after.relief, strict=True):
        if more := new.met - old.met:
            amount = f"{abs(more):,} {new.item.unit}".strip()
            changes.append(f"{new.item.label}: {amount} {'more' if more > 0 else 'less'}.")
    percent = f"{100 * gain:.1f}" if gain >= 0.01 else f"{100 * gain:.2g}"
    return f"{percent}% less waiting, by priority. {' '.join(changes) or 'The same help comes sooner.'}"
