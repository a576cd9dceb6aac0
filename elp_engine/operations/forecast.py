"""Projects the recent reports of needs and casualties over the periods ahead."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from elp_engine.operations.news import Row
from elp_engine.scenario import Casualties, Goods, Scenario


@dataclass(frozen=True, slots=True)
class Forecast:
    """Rows marked `forecast`, each with the least and the most of the recent periods as its range."""

    demands: tuple[Goods, ...]
    casualties: tuple[Casualties, ...]

    def added_to(self, scenario: Scenario, now: int) -> Scenario:
        """It replaces any earlier forecast for the periods from `now` on."""
        return replace(
            scenario,
            demands=_without_forecast(scenario.demands, now) + self.demands,
            casualties=_without_forecast(scenario.casualties, now) + self.casualties,
        )


def forecast(scenario: Scenario, now: int, look_back: int) -> Forecast:
    """Each place goes on as it has on average in the last `look_back` periods, up to and including `now`.

    Period 1 is left out, since its figures are a backlog and no rate. So are earlier forecasts. A place's
    forecast of an item starts after the last period for which the scenario has a figure.
    """
    recent, end = range(max(2, now - look_back + 1), now + 1), scenario.horizon.periods
    return Forecast(
        tuple(_projected(scenario.demands, "quantity", recent, end)),
        tuple(_projected(scenario.casualties, "count", recent, end)),
    )


def _projected(rows: Sequence[Row], field: str, recent: range, end: int) -> Iterator[Row]:
    reported: dict[tuple[str, str], Counter[int]] = defaultdict(Counter)
    pattern = {}
    for row in rows:
        if not row.forecast:
            reported[row.node, row.item][row.period] += row.amount
            pattern[row.node, row.item] = row
    for key, by_period in reported.items():
        amounts = [by_period[period] for period in recent]
        total, periods = sum(amounts), len(amounts)
        for step, period in enumerate(range(max(recent.stop, max(by_period) + 1), end + 1) if total else ()):
            # Rounding the running total keeps a trickle, such as one casualty in three periods.
            if likely := _rounded(total * (step + 1), periods) - _rounded(total * step, periods):
                figures = {field: likely, "low": min(amounts), "high": max(amounts)}
                yield replace(pattern[key], period=period, forecast=True, **figures)  # type: ignore[arg-type]


def _rounded(total: int, parts: int) -> int:
    return (2 * total + parts) // (2 * parts)


def _without_forecast(rows: tuple[Row, ...], now: int) -> tuple[Row, ...]:
    return tuple(row for row in rows if not (row.forecast and row.period >= now))
