from datetime import datetime

from elp_engine.scenario import Horizon
from elp_engine.scenario.clock import duration_text, period_text, time_text

MONDAY = datetime(2030, 5, 6, 22, 0)


def test_periods_are_clock_times_if_there_is_a_start():
    assert period_text(Horizon(periods=8, period_minutes=45, start=MONDAY), 4) == "Tue 00:15"
    assert period_text(Horizon(periods=8, period_minutes=45), 4) == "period 4"
    assert time_text(Horizon(periods=8, period_minutes=45), 149.6) == "+2:30"


def test_a_weekday_that_comes_twice_gives_way_to_the_date():
    assert period_text(Horizon(periods=10, period_minutes=1440, start=MONDAY), 1) == "6 May 22:00"
    assert period_text(Horizon(periods=2, period_minutes=1440, start=MONDAY), 8) == "13 May 22:00"


def test_durations():
    texts = [duration_text(minutes) for minutes in (0, 2.54, 45, 59.7, 125, 2880, 3120)]
    assert texts == ["0 min", "2.5 min", "45 min", "1 h", "2 h 5 min", "2 days", "2 days 4 h"]
