"""Which sheets must be printed again after a re-plan."""

from collections.abc import Iterator
from dataclasses import dataclass

from elp_engine.operations.changes import changed_orders
from elp_engine.plan import Plan, replay
from elp_engine.plan.orders import Cargo, Orders
from elp_engine.scenario import Scenario
from elp_engine.scenario.file import fingerprint


@dataclass(frozen=True, slots=True)
class Reprints:
    vehicles: tuple[str, ...]
    """Those that have lost their orders are among them."""
    withdrawn: tuple[str, ...]
    sites: tuple[str, ...]


def find_reprints(orders: Orders, earlier: Plan, made_for: Scenario | None = None) -> Reprints:
    """The sheets that tell their holders something other than those of `earlier` did.

    The same stops may have another road, another closure or another partner in a handover. Without the
    scenario that `earlier` was `made_for`, every closure might be news, and counts as a change.
    """
    scenario, plan = orders.replay.scenario, orders.replay.plan
    if made_for is None and earlier.fingerprint == fingerprint(scenario):
        made_for = scenario
    same_ways = made_for is None or made_for is scenario
    held = Orders(replay(made_for or scenario, earlier, orders.replay.network if same_ways else None))
    changes = changed_orders(earlier, plan)
    now = plan.replanned_at

    def has_news(vehicle: str) -> bool:
        if vehicle not in held.vehicles:
            return bool(orders.of_vehicle(vehicle).ahead)
        known = held.of_vehicle(vehicle).closures if made_for else ()
        return list(_driving(held, vehicle, now)) != list(_driving(orders, vehicle, now)) or any(
            closure not in known for closure in orders.of_vehicle(vehicle).closures
        )

    changed = {change.vehicle for change in changes}
    vehicles = [name for name in orders.vehicles if name in changed or has_news(name)]
    vehicles += [change.vehicle for change in changes if change.vehicle not in orders.vehicles]
    busy = {*held.sites, *orders.sites}
    return Reprints(
        tuple(vehicles),
        tuple(change.vehicle for change in changes if change.kind == "withdrawn"),
        tuple(
            stop.id
            for stop in scenario.stops
            if stop.id in busy and _expecting(held, stop.id, now) != _expecting(orders, stop.id, now)
        ),
    )


def _driving(orders: Orders, vehicle: str, now: int) -> Iterator[object]:
    """What a driver's sheet says from `now` on, beyond the stops and the amounts."""
    minute = orders.replay.scenario.horizon.minute_of(now)
    for call in orders.calls(vehicle):
        if call.due >= minute:
            yield call.place.point, call.is_breakdown, [part.handovers for part in call.unload]
            yield [stretch.line for stretch in call.leg.stretches] if call.leg else []
        if call.loads_at >= minute:
            yield call.leaves, [part.handovers for part in call.load]
            yield [_bound_for(part) for part in call.load if part.is_people]


def _bound_for(part: Cargo) -> tuple[tuple[str, str, int], ...]:
    return tuple((each.place.id, each.final.id, each.amount) for each in part.destinations)


def _expecting(orders: Orders, place: str, now: int) -> set[object]:
    """What a site's sheet says from `now` on."""
    result = orders.replay
    if (stop := result.ledgers.stop_index.get(place)) is None:
        return set()
    site, minute = orders.of_site(place), result.scenario.horizon.minute_of(now)
    events = [("unload", v.journey.id, v.call.due, v.call.unload) for v in site.arrivals]
    events += [("load", v.journey.id, v.call.loads_at, v.call.load) for v in site.departures]
    facts: set[object] = {
        (action, vehicle, when, part.item.id, part.amount, part.handovers, _bound_for(part))
        for action, vehicle, when, cargo in events
        for part in cargo
        if when >= minute
    }
    for name, item in result.ledgers.item_index.items():
        rates, queue = result.hospitals.rates[item, stop, now - 1 :], result.stock[item, stop, now - 1 :]
        facts.add((name, int(result.served[item, stop, now - 1 :].sum())))
        if rates.any():
            facts.add((name, tuple(rates.tolist()), tuple(queue.tolist())))
    return facts
