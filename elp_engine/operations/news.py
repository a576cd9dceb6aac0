"""Reports about places and roads, as edits of the scenario. Each holds from the period that it names."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, Literal, TypeVar

from elp_engine import limits
from elp_engine.errors import InputError
from elp_engine.plan import Replay
from elp_engine.scenario import (
    Casualties,
    Correction,
    FleetRow,
    Goods,
    RateChange,
    Restriction,
    Scenario,
    VehicleReport,
)

Row = TypeVar("Row", Goods, Casualties)
Table = Literal["demands", "supplies", "casualties"]
Ledger = Literal["stock", "need"]


def add_row(scenario: Scenario, table: Table, row: Row) -> Scenario:
    """New needs, supplies or casualties. They take the place of a forecast for that period."""
    rows: list[Row] = [
        old
        for old in getattr(scenario, table)
        if not (old.forecast and (old.node, old.item, old.period) == (row.node, row.item, row.period))
    ]
    return _with_table(scenario, table, (*rows, row))


def confirm(scenario: Scenario, table: Table, position: int, amount: int) -> Scenario:
    """A confirmed figure replaces its range or its forecast."""
    rows = list(getattr(scenario, table))
    figure = {"count" if table == "casualties" else "quantity": amount}
    rows[position] = replace(rows[position], low=None, high=None, forecast=False, **figure)
    return _with_table(scenario, table, tuple(rows))


def add_vehicles(scenario: Scenario, row: FleetRow) -> Scenario:
    """They go to the end of the table, so that no other vehicle's number moves."""
    return replace(scenario, fleet=(*scenario.fleet, row))


def on_the_books(books: Replay, node: str, item: str, period: int, ledger: Ledger) -> int:
    """What should be there, or still be needed, at the start of `period`, before anything new comes in."""
    ledgers = books.ledgers
    cell = ledgers.item_index[item], ledgers.stop_index[node]
    levels, corrections = (
        (books.stock, ledgers.stock_correction)
        if ledger == "stock"
        else (books.unmet, ledgers.need_correction)
    )
    return int((levels[*cell, period - 2] if period > 1 else 0) + corrections[*cell, period - 1])


def count(
    books: Replay, node: str, item: str, period: int, counted: int, ledger: Ledger = "stock"
) -> Scenario:
    """The stock, the waiting casualties or the unmet need is `counted` at the start of `period`."""
    change = counted - on_the_books(books, node, item, period, ledger)
    note = f"Counted {counted:,}"
    row = Correction(node=node, item=item, period=period, change=change, ledger=ledger, note=note)
    return _corrected(books.scenario, row)


def delivery_differed(
    scenario: Scenario, vehicle: str, node: str, item: str, period: int, change: int
) -> Scenario:
    """A vehicle brought `change` more than its orders said: less, if that is negative."""
    note = f"Delivery by {vehicle}"
    return _corrected(scenario, Correction(node=node, item=item, period=period, change=change, note=note))


def revise_rates(scenario: Scenario, node: str, period: int, rates: Mapping[str, int]) -> Scenario:
    place = next(place for place in scenario.nodes if place.id == node)
    others = (change for change in place.rate_changes if change.period != period)
    return with_place(
        scenario, node, rate_changes=(*others, RateChange(period=period, service_rates=dict(rates)))
    )


def out_of_service(scenario: Scenario, node: str, period: int) -> Scenario:
    return with_place(scenario, node, out_of_service_from=period)


def restrict_arcs(scenario: Scenario, positions: Iterable[int], restriction: Restriction) -> Scenario:
    arcs = list(scenario.arcs)
    for position in positions:
        arcs[position] = replace(arcs[position], restrictions=(*arcs[position].restrictions, restriction))
    return replace(scenario, arcs=tuple(arcs))


def reopen_arcs(scenario: Scenario, positions: Iterable[int], period: int) -> Scenario:
    """End whatever closes or slows them in `period`. What held before then stays on record."""
    arcs = list(scenario.arcs)
    for position in positions:
        arc = arcs[position]
        rules = (*arc.restrictions, Restriction()) if arc.closed else arc.restrictions
        ended = tuple(
            replace(rule, last_period=period - 1) if rule.holds_in(period) else rule
            for rule in rules
            if not (rule.holds_in(period) and rule.first_period == period)
        )
        arcs[position] = replace(arc, closed=False, restrictions=ended)
    return replace(scenario, arcs=tuple(arcs))


def extend_horizon(scenario: Scenario, periods: int) -> Scenario:
    """Make the horizon at least `periods` long. Rows that lay past its end come into play."""
    if periods > limits.PERIODS:
        raise InputError(f"horizon: {periods:,} periods are past the limit of {limits.PERIODS:,}")
    return replace(
        scenario, horizon=replace(scenario.horizon, periods=max(periods, scenario.horizon.periods))
    )


def withdraw(scenario: Scenario, report: VehicleReport | Correction) -> Scenario:
    table: Any = "corrections" if isinstance(report, Correction) else "vehicle_reports"
    rows = list(getattr(scenario, table))
    if report in rows:
        rows.remove(report)
    return _with_table(scenario, table, tuple(rows))


def with_place(scenario: Scenario, node: str, **fields: Any) -> Scenario:
    nodes = tuple(replace(place, **fields) if place.id == node else place for place in scenario.nodes)
    return replace(scenario, nodes=nodes)


def _corrected(scenario: Scenario, row: Correction) -> Scenario:
    return replace(scenario, corrections=(*scenario.corrections, row)) if row.change else scenario


def _with_table(scenario: Scenario, table: str, rows: Any) -> Scenario:
    return replace(scenario, **{table: rows})
