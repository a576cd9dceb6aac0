"""The marks along a time axis, for the timeline, the timetable and the charts alike."""

from elp_engine.scenario import Horizon
from elp_engine.scenario.clock import time_text

_STRIDES = (1, 2, 3, 4, 6, 8, 12, 24, 48, 96, 192, 384, 1000)
_LABEL_PIXELS = 50


def time_marks(horizon: Horizon, pixels: float) -> list[tuple[float, str]]:
    """Minutes at which periods start, and their times: as many as can be read along so many pixels."""
    within_a_day = horizon.periods * horizon.period_minutes <= 24 * 60
    room = _LABEL_PIXELS * (1 if within_a_day else 1.8)
    stride = next((each for each in _STRIDES if each * pixels / horizon.periods >= room), _STRIDES[-1])
    minutes = [horizon.minute_of(period) for period in range(1, horizon.periods + 2, stride)]
    texts = [time_text(horizon, minute) for minute in minutes]
    return list(zip(minutes, [text.split()[-1] for text in texts] if within_a_day else texts, strict=True))
