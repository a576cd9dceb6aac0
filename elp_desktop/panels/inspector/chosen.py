"""Grids of just the selected records."""

from collections.abc import Sequence

from elp_desktop.panels.fields import Field
from elp_desktop.panels.tables.grid import Grid
from elp_engine.scenario import Scenario
from elp_engine.scenario.edits import with_rows


def chosen_rows(scenario: Scenario, table: str, positions: Sequence[int], columns: Sequence[Field]) -> Grid:
    rows = getattr(scenario, table)
    return Grid(
        columns,
        [rows[position] for position in positions],
        lambda changed: with_rows(scenario, table, {positions[at]: row for at, row in changed.items()}),
    )


def whole_scenario(scenario: Scenario, columns: Sequence[Field]) -> Grid:
    return Grid(columns, [scenario], lambda changed: changed[0])
