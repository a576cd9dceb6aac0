from types import SimpleNamespace

import pytest

from elp_engine.solvers.search.stages import Stage
from elp_engine.solvers.search.timetable import Timetable

STAGES = [Stage(0, end, end, share, 1, 0.1) for end, share in ((2, 0.5), (4, 0.25), (6, 0.125), (8, 0.125))]


@pytest.mark.parametrize(
    ("seconds", "setting_up", "deadlines"),
    [
        (8, 0, {2: 4, 4: 6, 6: 7, 8: 8}),
        (12, 1, {2: 5, 4: 8, 6: 10, 8: 12}),
        (3, 1, {2: 1, 8: 3}),
        (-1, 1, {8: 1}),
    ],
)
def test_the_last_stage_is_reached_in_time(seconds, setting_up, deadlines, monkeypatch):
    clock = SimpleNamespace(now=0, monotonic=lambda: clock.now)
    monkeypatch.setattr("elp_engine.solvers.search.timetable.time", clock)
    timetable, given = Timetable(STAGES, seconds), {}
    for stage in timetable:
        clock.now += setting_up
        clock.now = given[stage.periods] = timetable.deadline_for(stage)
    assert given == pytest.approx(deadlines)
