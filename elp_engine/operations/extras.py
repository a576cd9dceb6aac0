"""The extra help that is worth trying: one more vehicle, more stock or treatment, or a reopened road."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from elp_engine.plan import Plan, Replay, ServiceRate
from elp_engine.plan.outcome import amount_text
from elp_engine.records import Point
from elp_engine.scenario import Arc, FleetRow, Goods, Node, RateChange, Restriction, Scenario, Zone
from elp_engine.scenario.geometry import distance_km

EXTRA_SHARE = 0.1
"""More stock is this share of the whole need, and more treatment this share of the whole rate."""
MOST_ROADS = 6


@dataclass(frozen=True)
class Extra:
    kind: Literal["vehicle", "stock", "treatment", "road"]
    text: str
    scenario: Scenario
    """With the help in it."""
    more_rate: ServiceRate | None = None
    """What it adds to a hospital's own service rate."""

    def adapt(self, plan: Plan) -> Plan:
        """The plan, with service rates that add up in the new scenario."""
        if self.more_rate is None:
            return plan
        if not self.scenario.reallocate_service:
            return replace(plan, service_rates=())
        more, rows = self.more_rate, plan.service_rates
        rates = Counter({(more.node, more.casualty_class): more.rate})
        for row in rows:
            rates[row.node, row.casualty_class] += row.rate
        listed = (ServiceRate(node=node, casualty_class=item, rate=n) for (node, item), n in rates.items())
        return replace(plan, service_rates=tuple(listed))


def list_extras(replay: Replay, now: int = 1) -> list[Extra]:
    """Each holds from period `now`. Help for items that nobody ever waits for is left out."""
    if now > replay.scenario.horizon.periods or not replay.cost[:, now - 1 :].any():
        return []
    return [*_vehicles(replay, now), *_stock(replay, now), *_treatment(replay, now), *_roads(replay, now)]


def _wanted(replay: Replay, now: int) -> list[int]:
    return np.flatnonzero(replay.cost[:, now - 1 :].any(axis=1)).tolist()


def _vehicles(replay: Replay, now: int) -> Iterator[Extra]:
    """It joins where most of its type do, or failing that, where there is most to carry."""
    scenario, ledgers = replay.scenario, replay.ledgers
    for kind in scenario.vehicle_types:
        loads = [item for item in _wanted(replay, now) if scenario.items[item].id in kind.carries]
        if not loads:
            continue
        bases = Counter({ledgers.stops[ledgers.supply[loads].sum(axis=(0, 2)).argmax()].id: 0})
        for row in scenario.fleet:
            bases[row.node] += row.count * (row.vehicle_type == kind.id)
        base = ledgers.stops[ledgers.stop_index[bases.most_common(1)[0][0]]]
        more = FleetRow(node=base.id, vehicle_type=kind.id, period=now, count=1)
        text = f"One more {kind.label} at {base.label}"
        yield Extra("vehicle", text, replace(scenario, fleet=(*scenario.fleet, more)))


def _stock(replay: Replay, now: int) -> Iterator[Extra]:
    """It comes to the working depot that has most of it, or failing that, most of anything."""
    scenario, ledgers = replay.scenario, replay.ledgers
    supply = ledgers.supply[: ledgers.weights.goods].sum(axis=2)
    for index in (index for index in _wanted(replay, now) if index < ledgers.weights.goods):
        item = scenario.commodities[index]
        depot = ledgers.stops[
            np.lexsort((supply.sum(axis=0), supply[index], ledgers.in_service[:, now - 1]))[-1]
        ]
        amount = _share_of(int(ledgers.demand[index].sum()))
        more = Goods(node=depot.id, commodity=item.id, period=now, quantity=amount)
        text = f"Another {amount_text(item, amount)} at {depot.label}"
        yield Extra("stock", text, replace(scenario, supplies=(*scenario.supplies, more)))


def _treatment(replay: Replay, now: int) -> Iterator[Extra]:
    """It goes to the hospital with the longest queues, or the one that is most often full."""
    scenario, ledgers, hospitals = replay.scenario, replay.ledgers, replay.hospitals
    for index in (index for index in _wanted(replay, now) if index >= ledgers.weights.goods):
        item, rates = scenario.items[index], hospitals.rates[index, :, now - 1 :]
        full = (rates > 0) & (replay.served[index, :, now - 1 :] >= rates)
        queues = (replay.stock[index, :, now - 1 :] * full).sum(axis=1)
        working = hospitals.is_hospital[:, now - 1] & (hospitals.established | (now > 1))
        stop = int(np.lexsort((rates.sum(axis=1), full.sum(axis=1), queues, working))[-1])
        if not working[stop]:
            continue
        place, rate = ledgers.stops[stop], _share_of(int(rates[:, 0].sum()))
        changes = [
            replace(
                change, service_rates=_raised(change.service_rates, item.id, rate * (change.period >= now))
            )
            for change in place.rate_changes
        ]
        if is_own_rate := now == 1 and hospitals.follows_allotment[stop, 0]:
            larger = _with_own_rate(replace(place, rate_changes=tuple(changes)), item.id, rate)
        else:
            in_force = zip(scenario.items, hospitals.rates[:, stop, now - 1].tolist(), strict=True)
            more = _raised({each.id: amount for each, amount in in_force if amount}, item.id, rate)
            larger = replace(place, rate_changes=(*changes, RateChange(period=now, service_rates=more)))
        yield Extra(
            "treatment",
            f"Treat {rate:,} more {item.label} in each period at {place.label}",
            replace(scenario, nodes=tuple(larger if node is place else node for node in scenario.nodes)),
            ServiceRate(node=place.id, casualty_class=item.id, rate=rate) if is_own_rate else None,
        )


def _with_own_rate(place: Node, item: str, more: int) -> Node:
    def if_given(rates: dict[str, int]) -> dict[str, int]:
        return _raised(rates, item, more) if item in rates else rates

    return replace(
        place,
        service_rates=_raised(place.service_rates, item, more),
        low_rates=if_given(place.low_rates),
        high_rates=if_given(place.high_rates),
        most_rates=if_given(place.most_rates),
    )


def _raised(rates: dict[str, int], item: str, more: int) -> dict[str, int]:
    return rates | {item: rates.get(item, 0) + more}


def _share_of(whole: int) -> int:
    """Rounded to two figures, as one would ask for it."""
    return max(round(float(f"{whole * EXTRA_SHARE:.2g}")), 1)


def _roads(replay: Replay, now: int) -> Iterator[Extra]:
    """The few roads and zones that lie nearest to the waiting. A named road reopens as a whole."""
    scenario, stops = replay.scenario, replay.ledgers.stops
    nodes = {node.id: node for node in scenario.nodes}
    roads: dict[tuple[str, int], list[int]] = {}
    for index, arc in enumerate(scenario.arcs):
        if arc.closed or any(_is_ahead(rule, now, scenario) for rule in arc.restrictions):
            name = arc.name or f"{nodes[arc.source].label} – {nodes[arc.target].label}"
            roads.setdefault((name, -1 if arc.name else index), []).append(index)
    waiting = replay.unmet.copy()
    waiting[replay.ledgers.weights.goods :] = replay.stock[replay.ledgers.weights.goods :]
    need, points = replay.ledgers.weights.priority @ waiting.sum(axis=2), [stop.point for stop in stops]

    def nearness(*ends: Point) -> float:
        km = distance_km(scenario.coordinates, np.array(ends)[:, None], points).min(axis=0)
        return float((need / (1 + km)).sum())

    ranked: list[tuple[float, str, list[int] | Zone]] = []
    for (name, _), arcs in roads.items():
        ends = nodes[scenario.arcs[arcs[0]].source].point, nodes[scenario.arcs[arcs[-1]].target].point
        ranked.append((nearness(*ends), f"Reopen {name}", arcs))
    for zone in scenario.zones:
        if _is_ahead(zone.restriction, now, scenario):
            ranked.append((nearness(*zone.outline), f"Clear {zone.label}", zone))
    for _, text, part in sorted(ranked, key=lambda entry: -entry[0])[:MOST_ROADS]:
        yield Extra("road", text, _cleared(scenario, part, now))


def _is_ahead(rule: Restriction, now: int, scenario: Scenario) -> bool:
    return rule.first_period <= scenario.horizon.periods and (rule.last_period or now) >= now


def _cleared(scenario: Scenario, part: list[int] | Zone, now: int) -> Scenario:
    """The past stays as it was."""
    if isinstance(part, Zone):
        over = (replace(part, last_period=now - 1),) if part.first_period < now else ()
        return replace(scenario, zones=(*(zone for zone in scenario.zones if zone is not part), *over))
    arcs = list(scenario.arcs)
    for index in part:
        arcs[index] = _reopened(arcs[index], now)
    return replace(scenario, arcs=tuple(arcs))


def _reopened(arc: Arc, now: int) -> Arc:
    rules = (rule for rule in (*arc.restrictions, *[Restriction()] * arc.closed) if rule.first_period < now)
    past = tuple(replace(rule, last_period=min(rule.last_period or now, now - 1)) for rule in rules)
    return replace(arc, closed=False, restrictions=past)
