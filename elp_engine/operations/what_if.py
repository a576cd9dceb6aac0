"""What would help most? Each extra is planned with, and its gain is held against the search's noise.

A short search often betters a plan with no help at all. So the unchanged scenario is searched in the same
way several times, and a gain counts from the best of those plans. It is reported only if the plan needs the
help, and the gain is either proven or well beyond what those searches gained by themselves.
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
from elp_engine.plan.outcome import Outcome, amount_text, outcome_of
from elp_engine.plan.replaying import OBJECTIVE_TOLERANCE
from elp_engine.scenario import Scenario
from elp_engine.solvers import Limits, solve

__all__ = ["Extra", "Planner", "Trial", "planner_for", "ranked", "try_extras"]

Planner = Callable[[Scenario, Plan, int], Plan]
"""Searches a scenario from a plan, with a seed."""

CONTROL_RUNS = 3
NOISE_FACTOR = 2
LEAST_GAIN = 0.001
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


def ranked(trials: list[Trial]) -> list[Trial]:
    return sorted(trials, key=lambda trial: -trial.gain)


def planner_for(seconds: float, now: int = 1, stop: threading.Event | None = None) -> Planner:
    """Plans the whole horizon, or re-plans from `now` with no reluctance to change orders."""

    def search(scenario: Scenario, start: Plan, seed: int) -> Plan:
        # A search has to work out the travel times first, and that must not use up its time.
        began, network = time.monotonic(), Network(scenario)
        with suppress(CutShortError):
            for kind in scenario.vehicle_types:
                network.table(kind.id, now, stop.is_set if stop else lambda: False)
        limits = Limits(seconds=seconds + 2 * (time.monotonic() - began))
        if now == 1 and not (scenario.vehicle_reports or scenario.corrections):
            return solve(scenario, "auto", limits, seed, stop=stop, warm_start=start)
        situation = Situation(scenario, start, now, frozenset(start.pinned))
        return replan(situation, "auto", limits, seed, stop=stop, reluctance=0)

    return search


def try_extras(
    current: Replay,
    planner: Planner,
    now: int = 1,
    stop: threading.Event | None = None,
    on_step: Callable[[float, str], object] = lambda fraction, text: None,
) -> Iterator[Trial]:
    """Yield the trials of a valid plan, with help from period `now`. One cut short by `stop` is dropped."""
    scenario, stop, extras = current.scenario, stop or threading.Event(), list_extras(current, now)
    if not extras:
        return
    steps = 1 + CONTROL_RUNS + len(extras)
    plans = [current.plan]
    for seed in range(1 + CONTROL_RUNS):
        on_step(seed / steps, "Searching with no extra help, to compare with")
        # The first search settles the plan. The controls and the trials all start from its result.
        plans.append(planner(scenario, min(plans[:2], key=_objective), seed + 1))
        if stop.is_set():
            return
    start, baseline = min(plans[:2], key=_objective), min(plans, key=_objective)
    noise = max(NOISE_FACTOR * (start.objective - baseline.objective), LEAST_GAIN * baseline.objective)
    bound = max(plan.lower_bound or 0 for plan in plans[1:])
    before = outcome_of(replay(scenario, baseline, current.network))
    for number, extra in enumerate(extras, 1 + CONTROL_RUNS):
        on_step(number / steps, extra.text)
        plan = planner(extra.scenario, extra.adapt(start), number + 1)
        if stop.is_set():
            return
        saved = baseline.objective - plan.objective
        is_proven = plan.objective < bound - OBJECTIVE_TOLERANCE * max(1.0, bound)
        if is_proven or (saved > noise and _needs_help(current, plan, extra, start)):
            gain, after = saved / baseline.objective, outcome_of(replay(extra.scenario, plan))
            verdict: Literal["proven", "clear"] = "proven" if is_proven else "clear"
            yield Trial(extra, plan, baseline, verdict, gain, _effect(gain, before, after))
        else:
            yield Trial(extra, plan, baseline, "none", 0, "No clear gain.")


def _objective(plan: Plan) -> float:
    return plan.objective


def _needs_help(current: Replay, plan: Plan, extra: Extra, start: Plan) -> bool:
    """A plan that could be driven without the help owes its gain to the search alone."""
    if extra.kind == "treatment":
        plan = replace(plan, service_rates=start.service_rates)
    return any(
        fault.rule != "objective" for fault in replay(current.scenario, plan, current.network).violations
    )


def _effect(gain: float, before: Outcome, after: Outcome) -> str:
    changes = []
    if more := after.treated - before.treated:
        changes.append(f"{abs(more):,} {'more' if more > 0 else 'fewer'} treated")
    for old, new in zip(before.relief, after.relief, strict=True):
        if more := new.met - old.met:
            changes.append(f"{amount_text(new.item, abs(more))} {'more' if more > 0 else 'less'} handed out")
    return f"{100 * gain:.1f}% less waiting: {', '.join(changes) or 'the same help comes sooner'}."
