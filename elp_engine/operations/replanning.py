"""The one way from a plan that is being driven to its next revision (thesis 4.3)."""

import math
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import datetime

from elp_engine.errors import InputError
from elp_engine.mip.program import HIGHS
from elp_engine.network import Network
from elp_engine.network.travel import CutShortError
from elp_engine.operations.footing import Footing, footing_of
from elp_engine.operations.improving import Improvement
from elp_engine.operations.situation import ConflictError, Situation
from elp_engine.plan import Itinerary, Plan
from elp_engine.scenario import validate
from elp_engine.scenario.file import fingerprint
from elp_engine.solvers import Limits, Progress, prepare
from elp_engine.solvers.methods import solver_named
from elp_engine.solvers.run import Clock
from elp_engine.solvers.solving import DEFAULT_LIMITS
from elp_engine.wording import first_few

DEFAULT_RELUCTANCE = 0.05

_TOLERANCE = 1e-9
_MOST_NAMED = 50
_NO_NEWS = "Nothing new has come in, so every order stands. To search anyway, allow changes for any gain."


def replan(
    situation: Situation,
    method: str = "auto",
    limits: Limits = DEFAULT_LIMITS,
    seed: int = 0,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
    *,
    reluctance: float = DEFAULT_RELUCTANCE,
    free_sites: bool = False,
    solver: str = HIGHS,
) -> Plan:
    """Return a plan for the whole horizon that repeats the past, and is no worse than the old orders.

    To change a driver's orders must gain `reluctance` times what an average vehicle at work has still to
    achieve. Above 0, nothing changes without news. `free_sites` lets the service rates be shared out anew.
    Raises ConflictError where the facts contradict the past or a pin.
    """
    solver = solver_named(solver, method)
    prepare(method)
    clock = Clock(limits, stop)
    scenario, old = situation.scenario, situation.plan
    if not 0 <= reluctance < math.inf:
        raise InputError(f"reluctance: should be a number from 0 up (it is {reluctance})")
    validate(scenario)
    digest, network = fingerprint(scenario), Network(scenario)
    with suppress(CutShortError):  # the tables are needed anyway, and make the replays quick
        for kind in {row.vehicle_type for row in scenario.fleet}:
            network.table(kind, min(max(situation.at, 1), scenario.horizon.periods), clock.is_up)
    footing = footing_of(situation, network)
    if footing.conflicts:
        raise ConflictError(footing.conflicts)

    assert footing.carried_on is not None
    carried_on = footing.carried_on.plan
    as_ordered = _as_ordered(footing, carried_on)
    no_news = digest == old.fingerprint and situation.pins >= set(old.pinned)
    if as_ordered and no_news and reluctance and not free_sites:
        plan = replace(as_ordered, method=old.method, lower_bound=old.lower_bound, notes=(_NO_NEWS,))
    else:
        reallocate = scenario.reallocate_service and (free_sites or situation.at == 1)
        search = Improvement(
            footing.past, footing.routes, carried_on, method, solver, seed, reluctance, reallocate
        )
        plan = search.best(clock, on_progress)
        if as_ordered and as_ordered.objective < plan.objective * (1 - _TOLERANCE):
            plan = replace(as_ordered, lower_bound=plan.lower_bound)
        plan = replace(plan, method=method)

    bound = None if plan.lower_bound is None else min(plan.lower_bound, plan.objective)
    is_proven = bound is not None and bound >= plan.objective * (1 - _TOLERANCE)
    otherwise = "finished" if plan.stop_reason == "optimal" else plan.stop_reason
    return replace(
        plan,
        lower_bound=bound,
        stop_reason="optimal" if is_proven else otherwise,
        notes=(*_assumptions(footing), *plan.notes),
        revision=old.revision + 1,
        replaces=old.revision,
        pinned=tuple(route.id for route in footing.routes if route.pinned),
        made_at=datetime.now().replace(microsecond=0),
        fingerprint=digest,
        solve_seconds=round(clock.elapsed, 3),
    )


def next_replan(situation: Situation) -> int | None:
    """The period in which the next re-plan is due, if the scenario sets an interval."""
    interval = situation.scenario.replan_every
    return None if interval is None else situation.plan.replanned_at + interval


def _as_ordered(footing: Footing, carried_on: Plan) -> Plan | None:
    """Carrying on with the old orders to the letter, if that keeps the rules and strands no more people."""
    past = footing.past
    if footing.routes == past.routes:
        return carried_on
    result = past.joined(Itinerary(id=r.id, vehicle_type=r.vehicle_type, stops=r.stops) for r in past.routes)
    return result.plan if result.is_valid and set(result.plan.stranded) <= set(carried_on.stranded) else None


def _assumptions(footing: Footing) -> Iterator[str]:
    past = footing.past
    if past.is_amended:
        yield "The record of what was done so far has been corrected to fit the reports."
    under_way = [
        route.id
        for route in past.routes
        if route.reached
        and route.stops[route.reached].arrive >= past.at
        and past.books.roads.needs_closed_arc(route.vehicle_type, *route.stops[route.reached - 1 :][:2])
    ]
    if under_way:
        yield (
            "Under way by a road that is now marked closed, and taken to get through: "
            f"{first_few(under_way, _MOST_NAMED)}. Report any that cannot."
        )
    if past.situation.scenario.reallocate_service and set(past.books.plan.service_rates) != {
        row for row in past.situation.plan.service_rates if row.rate
    }:
        yield "The hospitals' shares have been adjusted to the service rates as they now stand."
