"""The strong bound: rounds of trading, with ever smaller steps."""

import math
import time
from typing import NamedTuple

from elp_engine.solvers.bounds.market import PRICE, Market, Round
from elp_engine.solvers.bounds.quick import scarcity
from elp_engine.solvers.bounds.relaxation import Relaxation, by_outlet, relax
from elp_engine.solvers.bounds.trading import trade
from elp_engine.solvers.bounds.ways import Seeker
from elp_engine.solvers.pacing import Pacer
from elp_engine.solvers.rehearsal import rehearsal
from elp_engine.solvers.run import Run


class _Stage(NamedTuple):
    first_step: float
    last_step: float
    """Both as parts of the horizon."""
    rounds: int


_ONLY_STAGE = _Stage(0.03, 0.0002, 3000)
_OPENING = _Stage(0.04, 0.004, 200)
_BY_OUTLET = _Stage(0.015, 0.0001, 2000)
_OPENING_SHARE = 0.1  # of the time
_LEVELS = 50
_MOST_TURNS = 50_000

_MOST_CHARTED = 25_000_000
"""Channels × (legs + nodes), beyond which a round by outlet takes too long and too much memory."""
_CHARTED_PER_SECOND = 400_000_000
_FEWEST_ROUNDS = 150


def improve_bound(run: Run, seconds: float) -> None:
    """Prove ever better bounds on this one thread, until little more is to be had or `seconds` have passed.

    The steps shrink to fit the time, so one long call does better than two short ones. Under a work limit
    alone `seconds` is ignored.
    """
    seconds = math.inf if run.clock.limits.seconds is None else min(seconds, run.clock.seconds_left)
    deadline = time.monotonic() + seconds
    relaxation = relax(run.problem, lambda: run.is_over() or time.monotonic() > deadline)
    if relaxation is None:
        return
    market, (web, _, outlets, _) = Market.free(relaxation), relaxation
    market.outlet[:, :, PRICE] = scarcity(run.problem).repeat(web.stops, axis=1)
    charted = int(outlets.exists.sum()) * (len(web.group) + len(outlets.active))
    if charted > min(_MOST_CHARTED, seconds * _CHARTED_PER_SECOND / _FEWEST_ROUNDS):
        _cool(run, relaxation, market, _ONLY_STAGE, deadline - time.monotonic())
        return
    _cool(run, relaxation, market, _OPENING, _OPENING_SHARE * (deadline - time.monotonic()))
    relaxation = by_outlet(relaxation)
    market = market._replace(channel_fares=Market.free(relaxation).channel_fares)
    _cool(run, relaxation, market, _BY_OUTLET, deadline - time.monotonic())


def warm_up() -> None:
    relaxation = relax(rehearsal().problem, lambda: False)
    assert relaxation
    trade(relaxation, Market.free(relaxation), Round.first(relaxation), Seeker.of(relaxation), 0.0, 1, 1)


def _cool(run: Run, relaxation: Relaxation, market: Market, stage: _Stage, seconds: float) -> None:
    """The step falls with the rounds or with the time, whichever is running out sooner."""
    now, seeker, started = Round.first(relaxation), Seeker.of(relaxation), time.monotonic()
    per_level, rounds = stage.rounds // _LEVELS, 0

    def advance(turns: int) -> bool:
        nonlocal rounds
        progress = max(rounds // per_level / _LEVELS, (time.monotonic() - started) / seconds)
        if progress >= 1:
            return True
        step = run.problem.periods * stage.first_step * (stage.last_step / stage.first_step) ** progress
        ended, bound = trade(relaxation, market, now, seeker, step, turns, per_level - rounds % per_level)
        rounds += ended
        run.prove(bound)
        return False

    if seconds > 0:
        Pacer(run, _MOST_TURNS).finish(advance)
