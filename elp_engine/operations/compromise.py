"""The max-min compromise between caution and service, after thesis 4.5."""

import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from elp_engine.errors import UnsupportedError
from elp_engine.plan import Plan
from elp_engine.problem.ledgers import Ledgers
from elp_engine.scenario import Scenario
from elp_engine.solvers import Limits

_STEPS = 100
MOST_TRIALS = 2 + (_STEPS - 1).bit_length()


@dataclass(frozen=True)
class Compromise:
    plan: Plan
    """Its `caution` is the compromise."""
    trials: Mapping[float, float]
    """The objective found at each caution that was tried."""


def has_ranges(scenario: Scenario) -> bool:
    """Whether the level of caution makes any difference."""
    likely, worst = Ledgers(scenario, 0), Ledgers(scenario, 1)
    pairs = (
        (likely.supply, worst.supply),
        (likely.demand, worst.demand),
        (likely.own_rates(), worst.own_rates()),
    )
    return not all(np.array_equal(*pair) for pair in pairs)


def limits_per_trial(limits: Limits) -> Limits:
    """The time is for all the trials together."""
    return limits if limits.seconds is None else replace(limits, seconds=limits.seconds / MOST_TRIALS)


def find_compromise(
    scenario: Scenario, plan_for: Callable[[Scenario], Plan], stop: threading.Event | None = None
) -> Compromise:
    """The largest caution λ, in hundredths, for which z(λ) ≤ z(1) − λ(z(1) − z(0)).

    z(λ) is the objective of what `plan_for` makes of the scenario at caution λ. It rises with λ while the
    right side falls, so halving finds λ within MOST_TRIALS plans. Once stopped, it keeps the largest so far.
    """
    if not has_ranges(scenario):
        raise UnsupportedError(
            "No figure is uncertain, so there is nothing to weigh. "
            "Give a need or a number of casualties a high figure, or a stock or a hospital's rate a low one."
        )
    plans: dict[int, Plan] = {}

    def objective(step: int) -> float:
        plans[step] = plan_for(replace(scenario, caution=step / _STEPS))
        return plans[step].objective

    best, worst = objective(0), objective(_STEPS)
    holds, fails = (_STEPS, _STEPS) if worst <= best else (0, _STEPS)
    while fails - holds > 1 and not (stop and stop.is_set()):
        step = (holds + fails) // 2
        if objective(step) * _STEPS <= worst * _STEPS - step * (worst - best):
            holds = step
        else:
            fails = step
    return Compromise(plans[holds], {step / _STEPS: plans[step].objective for step in sorted(plans)})
