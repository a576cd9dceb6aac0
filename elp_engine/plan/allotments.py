"""A plan's service rates: read from its rows and checked (rule 8), or written as rows."""

from collections.abc import Iterator, Sequence

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.plan.model import ServiceRate
from elp_engine.plan.violations import Violation
from elp_engine.problem.hospitals import Hospitals, Siting, share_out
from elp_engine.problem.ledgers import Ledgers


def allotment_rows(ledgers: Ledgers, allotment: Ints, period: int = 1) -> tuple[ServiceRate, ...]:
    items = ledgers.scenario.items
    return tuple(
        ServiceRate(
            node=ledgers.stops[stop].id,
            casualty_class=items[item].id,
            rate=int(allotment[item, stop]),
            period=period,
        )
        for stop, item in np.argwhere(allotment.T)
    )


def follow_allotments(ledgers: Ledgers, rows: Sequence[ServiceRate]) -> tuple[Hospitals, list[Violation]]:
    """The hospitals as the rows have them, and the terms that the rows break."""
    hospitals = Hospitals.of(ledgers)
    allotments, violations = _read(ledgers, rows)
    for period, allotment in sorted(allotments.items()):
        if ledgers.scenario.reallocate_service:
            violations += _broken_terms(ledgers, hospitals.siting(period), allotment, period)
            hospitals = hospitals.with_allotment(allotment, period)
        else:
            own = ledgers.own_rates(period)
            stated = np.where(allotment > 0, allotment, own)
            violations += _outside(ledgers, stated, own, own, period)
    return hospitals, violations


def fitted_rows(ledgers: Ledgers, rows: Sequence[ServiceRate]) -> tuple[ServiceRate, ...]:
    """The rows, changed as little as it takes to suit service rates that have been edited since."""
    if not ledgers.scenario.reallocate_service:
        return allotment_rows(ledgers, ledgers.own_rates())
    hospitals, fitted = Hospitals.of(ledgers), list[ServiceRate]()
    for period, allotment in sorted(_read(ledgers, rows)[0].items()):
        siting = hospitals.siting(period)
        allotment = allotment.clip(siting.least, siting.most)
        for item, gaps in enumerate(siting.current - allotment):
            sign = np.sign(gaps.sum())
            allotment[item] += sign * share_out(sign * gaps.sum(), (sign * gaps).clip(0))
        hospitals = hospitals.with_allotment(allotment, period)
        fitted += allotment_rows(ledgers, allotment, period)
    return tuple(fitted)


def _read(ledgers: Ledgers, rows: Sequence[ServiceRate]) -> tuple[dict[int, Ints], list[Violation]]:
    """The allotments by period, and the rows that name something unknown."""
    violations = []
    allotments: dict[int, Ints] = {1: np.zeros(ledgers.shape[:2], dtype=np.int64)}
    for row in rows:
        item, stop = ledgers.item_index.get(row.casualty_class, -1), ledgers.stop_index.get(row.node)
        if stop is None or item < ledgers.weights.goods or row.period > ledgers.shape[2]:
            fault = (
                f'service_rates: the scenario has no "{row.casualty_class}" at "{row.node}" in that period'
            )
            violations.append(Violation("unknown", fault, node=row.node, period=row.period))
        else:
            allotments.setdefault(row.period, np.zeros_like(allotments[1]))[item, stop] += row.rate
    return allotments, violations


def _broken_terms(ledgers: Ledgers, siting: Siting, allotment: Ints, period: int) -> Iterator[Violation]:
    yield from _outside(ledgers, allotment, siting.least, siting.most, period)
    totals = zip(ledgers.scenario.items, allotment.sum(axis=1), siting.current.sum(axis=1), strict=True)
    for item, total, due in totals:
        if total != due:
            fault = f"the service rates for {item.label} add up to {total}, not {due}"
            yield Violation("siting", fault, item=item.id, period=period)
    opened = int((allotment.any(axis=0) & siting.is_new).sum())
    if opened > siting.most_new:
        yield Violation(
            "siting", f"{opened} new sites open, and at most {siting.most_new} may", period=period
        )


def _outside(ledgers: Ledgers, allotment: Ints, least: Ints, most: Ints, period: int) -> Iterator[Violation]:
    for item, stop in np.argwhere((allotment < least) | (allotment > most)):
        place, people = ledgers.stops[stop], ledgers.scenario.items[item]
        low, high = least[item, stop], most[item, stop]
        allowed = f"{low}" if low == high else f"from {low} to {high}"
        fault = f"{place.label}: its rate for {people.label} must be {allowed}, not {allotment[item, stop]}"
        yield Violation("siting", fault, node=place.id, item=people.id, period=period)
