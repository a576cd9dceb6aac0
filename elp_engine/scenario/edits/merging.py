"""Makes one place of several."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Any

from elp_engine.errors import InputError
from elp_engine.scenario.edits.roles import PLACE_TABLES
from elp_engine.scenario.model import Scenario
from elp_engine.scenario.places import Arc, Node, RateChange, Rates


def merge_places(scenario: Scenario, places: Collection[str], into: str) -> Scenario:
    """The place `into` takes over the others' arcs, rows, roles and treatment. Arcs between them go."""
    others = set(places) - {into}
    everyone = others | {into}
    group = sorted((node for node in scenario.nodes if node.id in everyone), key=lambda node: node.id != into)
    merged = _merged(group)

    def rejoined(arc: Arc) -> Arc:
        if arc.source in others:
            return replace(arc, source=into)
        return replace(arc, target=into) if arc.target in others else arc

    tables: dict[str, Any] = {
        table: tuple(
            replace(row, node=into) if row.node in others else row for row in getattr(scenario, table)
        )
        for table in PLACE_TABLES
    }
    return replace(
        scenario,
        nodes=tuple(merged if node.id == into else node for node in scenario.nodes if node.id not in others),
        arcs=tuple(
            rejoined(arc) for arc in scenario.arcs if not (arc.source in everyone and arc.target in everyone)
        ),
        **tables,
    )


def _merged(group: Sequence[Node]) -> Node:
    kept = group[0]
    stops = [node for node in group if not node.junction]
    if not stops:
        return kept
    if len({node.out_of_service_from for node in stops}) > 1:
        raise InputError("These places cannot be merged, because they go out of service at different times.")
    treating = [node for node in stops if node.service_rates or node.candidate_site]
    limited = {item for node in treating for item in node.most_rates}
    changes = sorted({change.period for node in stops for change in node.rate_changes})
    return replace(
        stops[0],
        id=kept.id,
        name=stops[0].label if kept.junction else kept.name,
        x=kept.x,
        y=kept.y,
        roles=tuple(dict.fromkeys(role for node in stops for role in node.roles)),
        contact="; ".join(dict.fromkeys(node.contact for node in stops if node.contact)),
        notes="\n".join(dict.fromkeys(node.notes for node in stops if node.notes)),
        may_land=any(node.may_land for node in stops),
        priority_factor=max(node.priority_factor for node in stops),
        candidate_site=any(node.candidate_site for node in stops),
        opening_periods=max(node.opening_periods for node in stops),
        service_rates=_total(node.service_rates for node in stops),
        low_rates=_range_total(stops, "low_rates"),
        high_rates=_range_total(stops, "high_rates"),
        least_rates=_total(node.least_rates for node in stops),
        most_rates={
            item: sum(node.most_rates[item] for node in treating)
            for item in sorted(limited)
            if all(item in node.most_rates for node in treating)
        },
        rate_changes=tuple(
            RateChange(period=period, service_rates=_total(_rates_in(node, period) for node in stops))
            for period in changes
        ),
    )


def _total(rates: Iterable[Rates]) -> Rates:
    total: Counter[str] = Counter()
    for each in rates:
        total.update(each)
    return dict(total)


def _range_total(stops: Sequence[Node], end: str) -> Rates:
    """A place that gives no range for a class counts with its likely rate."""
    total = _total(node.service_rates | getattr(node, end) for node in stops)
    return {item: rate for item, rate in total.items() if any(item in getattr(node, end) for node in stops)}


def _rates_in(node: Node, period: int) -> Rates:
    past = [change for change in node.rate_changes if change.period <= period]
    return max(reversed(past), key=lambda change: change.period).service_rates if past else node.service_rates
