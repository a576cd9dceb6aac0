"""A plan as tables. Every figure comes from its replay."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from elp_engine.cells.words import Cell
from elp_engine.errors import InputError
from elp_engine.exchange.spreadsheets import EXCEL_ROWS, Sheet
from elp_engine.exchange.workbook.layout import PLAN_PREFIX
from elp_engine.plan.orders import Orders
from elp_engine.scenario import Horizon

Rows = Iterator[tuple[Cell, ...]]


@dataclass(frozen=True, slots=True)
class _Layout:
    headers: tuple[str, ...]
    rows: Callable[[Orders], Rows]


def clock_text(horizon: Horizon, minute: float | None) -> str | None:
    """The date and time, or without a start the hours and minutes since the horizon began."""
    if minute is None:
        return None
    clock = horizon.clock_at(round(minute))
    return f"{clock:%Y-%m-%d %H:%M}" if clock else "{}:{:02}".format(*divmod(round(minute), 60))


def _vehicles(orders: Orders) -> Rows:
    for journey in orders.replay.journeys:
        calls = orders.calls(journey.id)
        crew = (journey.vehicle.plate, journey.vehicle.driver) if journey.vehicle else ("", "")
        km = round(sum(call.leg.km for call in calls if call.leg), 2)
        yield (
            journey.id,
            journey.vehicle_type.label,
            *crew,
            calls[0].place.label,
            calls[-1].place.label,
            len(calls),
            km,
        )


def _stops(orders: Orders) -> Rows:
    horizon = orders.replay.scenario.horizon
    for journey in orders.replay.journeys:
        for stop, call in zip(journey.stops, orders.calls(journey.id), strict=True):
            times = (
                stop.arrive,
                clock_text(horizon, call.due),
                stop.depart,
                clock_text(horizon, call.leaves),
            )
            km = round(call.leg.km, 2) if call.leg else None
            yield journey.id, call.number, call.place.label, call.place.id, *call.place.point, *times, km


def _loads(orders: Orders) -> Rows:
    horizon = orders.replay.scenario.horizon
    for journey in orders.replay.journeys:
        for stop, call in zip(journey.stops, orders.calls(journey.id), strict=True):
            for action, period, minute, cargo in (
                ("unload", stop.arrive, call.due, call.unload),
                ("load", stop.depart, call.loads_at, call.load),
            ):
                for part in cargo:
                    what = (
                        action,
                        part.item.label,
                        part.amount,
                        getattr(part.item, "unit", ""),
                        round(part.weight, 6),
                    )
                    yield (
                        journey.id,
                        call.number,
                        call.place.label,
                        period,
                        clock_text(horizon, minute),
                        *what,
                    )


def _places(orders: Orders) -> Rows:
    """A row for each period in which anything changes at a place."""
    replay = orders.replay
    levels = np.stack([replay.stock, replay.unmet])
    moves = np.stack([replay.unloaded, replay.loaded, replay.served])
    changes = moves.any(axis=0) | np.diff(levels, prepend=0).any(axis=0)
    stops, items, horizon = replay.ledgers.stops, replay.scenario.items, replay.scenario.horizon
    for stop, item, at in np.argwhere(np.swapaxes(changes, 0, 1)).tolist():
        figures = (*moves[:, item, stop, at].tolist(), *levels[:, item, stop, at].tolist())
        when = clock_text(horizon, horizon.minute_of(at + 1))
        yield stops[stop].label, stops[stop].id, items[item].label, at + 1, when, *figures


def _totals(orders: Orders) -> Rows:
    replay, horizon = orders.replay, orders.replay.scenario.horizon
    sums = [replay.served.sum(axis=1), replay.stock.sum(axis=1), replay.aboard, replay.unmet.sum(axis=1)]
    for number, item in enumerate(replay.scenario.items):
        if any(figures[number].any() for figures in sums):
            for at in range(horizon.periods):
                when = clock_text(horizon, horizon.minute_of(at + 1))
                yield item.label, at + 1, when, *(int(figures[number, at]) for figures in sums)


_SERVED, _WAITING = "Handed out or treated", "In stock or waiting"
PLAN_TABLES = {
    "loads": _Layout(
        ("Vehicle", "Stop", "Place", "Period", "Time", "Action", "Item", "Amount", "Unit", "Weight"), _loads
    ),
    "stops": _Layout(
        (
            "Vehicle",
            "Stop",
            "Place",
            "Place id",
            "x",
            "y",
            "Arrives in period",
            "Due",
            "Leaves in period",
            "Leaves",
            "Km driven",
        ),
        _stops,
    ),
    "vehicles": _Layout(
        ("Vehicle", "Type", "Plate", "Driver", "Starts at", "Ends at", "Stops", "Km"), _vehicles
    ),
    "places": _Layout(
        (
            "Place",
            "Place id",
            "Item",
            "Period",
            "Time",
            "Unloaded",
            "Loaded",
            _SERVED,
            _WAITING,
            "Unmet need",
        ),
        _places,
    ),
    "totals": _Layout(("Item", "Period", "Time", _SERVED, _WAITING, "On vehicles", "Unmet need"), _totals),
}


def plan_sheet(orders: Orders, table: str) -> Sheet:
    layout = PLAN_TABLES[table]
    rows = list(islice(layout.rows(orders), EXCEL_ROWS))
    if len(rows) == EXCEL_ROWS:
        raise InputError(f"the plan's table of {table} has more rows than a spreadsheet can hold")
    return Sheet(PLAN_PREFIX + table, layout.headers, rows)
