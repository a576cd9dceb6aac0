"""Two plans' figures, row by row, with what the second gains or loses against the first."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from elp_desktop.results.coverage import overall_shares, served_and_needed, share_cell
from elp_desktop.results.table import Cell, Row
from elp_engine.operations.changes import changed_orders
from elp_engine.plan import Replay
from elp_engine.plan.outcome import gap_text, outcome_of
from elp_engine.scenario.clock import duration_text, period_text

_NONE = Cell("–", colour="muted")


class _Figure(NamedTuple):
    value: float | None
    cell: Cell
    better: int = 0
    """1 if more is better, -1 if less is, and 0 if neither."""
    word: Callable[[float], str] | None = None
    """Words a difference."""


def _count(value: float) -> str:
    return f"{value:,.0f}"


def _figures(replay: Replay) -> Iterator[tuple[str, str, _Figure]]:
    """Each with a key that is the same for both plans, and a name."""
    outcome = outcome_of(replay)

    def plain(value: float | None, better: int, word: Callable[[float], str]) -> _Figure:
        return _Figure(value, _NONE if value is None else Cell(word(value)), better, word)

    def share(part: int, whole: int) -> _Figure:
        return _Figure(part, share_cell(part / whole, f"({part:,} of {whole:,})"), 1, _count)

    if faults := len(replay.violations):
        yield "faults", "Rules broken", _Figure(faults, Cell(f"{faults:,}: do not drive it", colour="danger"))
    for care in outcome.care:
        key = f"item {care.item.id}"
        yield key, f"{care.item.label} treated", share(care.treated, care.found)
        yield f"mean {key}", "    Average wait", plain(care.mean_wait, -1, duration_text)
        yield f"most {key}", "    Longest wait", plain(care.longest_wait, -1, duration_text)
    for need in outcome.relief:
        key = f"item {need.item.id}"
        yield key, f"{need.item.label} handed out", share(need.met, need.needed)
        half = Cell(period_text(outcome.horizon, need.half_by)) if need.half_by else _NONE
        minute = need.half_by and outcome.horizon.minute_of(need.half_by)
        yield f"half {key}", "    Half the need met by", _Figure(minute, half, -1, duration_text)
    yield "objective", "Waiting, weighted by priority", plain(replay.objective, -1, _count)
    yield "gap", "At most this far from the best", plain(outcome.gap, 0, gap_text)._replace(word=None)
    yield "vehicles", "Vehicles with orders", plain(outcome.vehicles_used, 0, _count)
    km = sum(leg.km for journey in replay.journeys for leg in replay.legs(journey) if leg)
    yield "km", "Distance travelled", plain(round(km), 0, lambda value: f"{value:,.0f} km")
    sites = ", ".join(order.site.label for order in outcome.site_orders if order.is_new)
    if sites:
        yield "sites", "Field hospitals", _Figure(None, Cell(sites))
    served, needed = served_and_needed(replay, outcome)
    shares = overall_shares(served, needed)
    for stop in np.flatnonzero(needed.any(axis=0)).tolist():
        place, part = replay.ledgers.stops[stop], float(shares[stop])
        figure = _Figure(round(100 * part), share_cell(part), 1, lambda value: f"{value:.0f}%")
        yield f"place {place.id}", f"Helped at {place.label}", figure


def differences(first: Replay, second: Replay) -> list[Row]:
    """The places come last, those that differ most first."""
    names: dict[str, str] = {}
    sides: tuple[dict[str, _Figure], ...] = {}, {}
    for side, replay in zip(sides, (first, second), strict=True):
        for key, name, figure in _figures(replay):
            names[key], side[key] = name, figure
    rows: list[tuple[tuple[int, float], Row]] = []
    for key, name in names.items():
        one, other = (side.get(key, _Figure(None, _NONE)) for side in sides)
        change = 0 if one.value is None or other.value is None else other.value - one.value
        order = (2, -abs(change)) if key.startswith("place ") else (-(key == "faults"), 0.0)
        rows.append((order, (key, [Cell(name), one.cell, other.cell, _change(change, other)])))
    changed = Cell(f"{len(changed_orders(first.plan, second.plan, 1)):,}")
    rows.append(((1, 0), ("changed", [Cell("Vehicles whose orders differ"), Cell(), Cell(), changed])))
    return [row for _, row in sorted(rows, key=lambda entry: entry[0])]


def _change(change: float, figure: _Figure) -> Cell:
    if abs(change) < 1e-9 or figure.word is None:
        return Cell()
    text = f"{'+' if change > 0 else '−'}{figure.word(abs(change))}"
    if not figure.better:
        return Cell(text)
    return (
        Cell(f"{text}, better", colour="good")
        if change * figure.better > 0
        else Cell(f"{text}, worse", colour="danger")
    )
