"""What happens during a plan besides driving: roads close and reopen, sites open, vehicles break down."""

from collections.abc import Iterator
from typing import NamedTuple

from elp_engine.plan import Replay
from elp_engine.plan.outcome import Outcome
from elp_engine.scenario import Restriction


class Happening(NamedTuple):
    period: int
    text: str
    icon: str
    colour: str
    """The name of one of the theme's colours."""


def list_happenings(replay: Replay, outcome: Outcome) -> tuple[Happening, ...]:
    """In time order. The arcs of one street, which close together, are told once."""
    scenario, horizon = replay.scenario, outcome.horizon
    found = [Happening(each.period, each.text(horizon), "car-wrench", "danger") for each in outcome.stranded]
    found += [
        Happening(each.period, each.text(horizon), "account-alert", "danger") for each in outcome.set_down
    ]
    for order in outcome.site_orders:
        news = "A field hospital opens at {}." if order.is_new else "{} is reinforced."
        found.append(Happening(order.opens, news.format(order.site.label), "hospital-box", "site"))
    for place in replay.ledgers.stops:
        if period := place.out_of_service_from:
            found.append(Happening(period, f"{place.label} goes out of service.", "close-circle", "danger"))
    for zone in scenario.zones:
        found += _changes(zone.label, zone.restriction)
    if hindered := [arc for arc in scenario.arcs if arc.restrictions and not arc.closed]:
        names = {node.id: node.label for node in scenario.nodes}
        for arc in hindered:
            for rule in arc.restrictions:
                found += _changes(arc.name or f"{names[arc.source]} – {names[arc.target]}", rule)
    within = dict.fromkeys(each for each in found if each.period <= horizon.periods)
    return tuple(sorted(within, key=lambda each: each.period))


def _changes(name: str, rule: Restriction) -> Iterator[Happening]:
    state = "slow" if rule.slowdown else "closed"
    way = "" if rule.direction == "both" else " in one direction"
    why = f" ({rule.reason})" if rule.reason not in ("", name) else ""
    colour = "warning" if rule.slowdown else "danger"
    yield Happening(rule.first_period, f"{name} is {state}{way}{why}.", "boom-gate", colour)
    if rule.last_period is not None:
        yield Happening(rule.last_period + 1, f"{name} is no longer {state}{way}.", "boom-gate-up", "good")
