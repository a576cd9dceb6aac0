"""Words periods and minutes as people say them: clock times if the horizon has a start, else time elapsed."""

from elp_engine.scenario.model import Horizon

_DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_DAY_MINUTES = 24 * 60


def time_text(horizon: Horizon, minute: float) -> str:
    """`Mon 14:30`, with the date if the horizon is over a week long. Without a start, `+2:30`."""
    minute = round(minute)
    try:
        clock = horizon.clock_at(minute)
    except OverflowError:
        clock = None
    if clock is None:
        return f"+{minute // 60}:{minute % 60:02}"
    if max(minute, horizon.periods * horizon.period_minutes) >= 7 * _DAY_MINUTES:
        return f"{clock.day} {_MONTHS[clock.month - 1]} {clock:%H:%M}"
    return f"{_DAYS[clock.weekday()]} {clock:%H:%M}"


def period_text(horizon: Horizon, period: int) -> str:
    """When a period starts: `Mon 14:00`, or without a start, `period 3`."""
    return time_text(horizon, horizon.minute_of(period)) if horizon.start else f"period {period}"


def duration_text(minutes: float) -> str:
    """`45 min`, `2 h 5 min` or `3 days 4 h`."""
    if 0 < minutes < 10:
        return f"{round(minutes, 1):g} min"
    hours, rest = divmod(round(minutes), 60)
    if hours >= 48:
        days, hours = divmod(round(minutes / 60), 24)
        return f"{days} days {hours} h" if hours else f"{days} days"
    if not hours:
        return f"{rest} min"
    return f"{hours} h {rest} min" if rest else f"{hours} h"
