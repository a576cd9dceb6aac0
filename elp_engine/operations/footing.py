"""All that can be said of a situation without a search: its conflicts, and what carrying on would come to."""

from dataclasses import dataclass

from elp_engine.errors import InputError
from elp_engine.network import Network
from elp_engine.operations.carrying_on import carry_on
from elp_engine.operations.conflicts import broken_pin, conflicts_of, misplaced_reports
from elp_engine.operations.past import Past
from elp_engine.operations.routes import Route
from elp_engine.operations.situation import Conflict, ConflictError, Situation
from elp_engine.plan import Replay

_MOST_CORRECTIONS = 500


@dataclass(frozen=True, eq=False)
class Footing:
    past: Past
    conflicts: tuple[Conflict, ...]
    routes: tuple[Route, ...] = ()
    """The old orders, as far as they can still be driven."""
    carried_on: Replay | None = None
    """What those come to. Without a sound past there is none."""


def footing_of(situation: Situation, network: Network | None = None) -> Footing:
    """Raises InputError if `at` is no period to re-plan in, or a pinned vehicle is unknown."""
    at, last, driven_to = situation.at, situation.scenario.horizon.periods, situation.plan.replanned_at
    if not 1 <= at <= last:
        longer = " Extend the horizon to go on." if at > last else ""
        raise InputError(f"at: should be a period from 1 to {last} (it is {at}).{longer}")
    if at < driven_to:
        raise InputError(f"at: the plan was re-planned in period {driven_to}, and what came before is frozen")
    past = Past.of(situation, network or Network(situation.scenario))
    if unknown := situation.pins - {route.id for route in past.routes} - set(situation.plan.pinned):
        raise InputError(f'pin: there is no vehicle "{name}"' for name in sorted(unknown))
    if conflicts := [*misplaced_reports(past)] or conflicts_of(past, past.books, past.violations):
        return Footing(past, tuple(conflicts))
    routes, unpinned = carry_on(past)
    if unpinned:
        return Footing(past, tuple(map(broken_pin, unpinned)))
    result = past.joined(route.ended_at(len(route.stops) - 1) for route in routes)
    return Footing(past, tuple(conflicts_of(past, result, result.violations)), routes, result)


def corrected(situation: Situation) -> tuple[Situation, list[Conflict]]:
    """Apply the first remedy of one conflict after another. Returns the result, and the conflicts settled."""
    settled: list[Conflict] = []
    while conflicts := footing_of(situation).conflicts:
        if not conflicts[0].remedies or len(settled) == _MOST_CORRECTIONS:
            raise ConflictError(conflicts)
        situation = conflicts[0].remedies[0].apply(situation)
        settled.append(conflicts[0])
    return situation, settled
