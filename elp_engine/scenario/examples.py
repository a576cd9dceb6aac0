"""The scenarios that come with the program. Each one's description says where its figures are from."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from elp_engine.errors import InputError
from elp_engine.jsonfile import read_json
from elp_engine.resources import RESOURCES
from elp_engine.scenario import file
from elp_engine.scenario.model import Scenario
from elp_engine.scenario.rows import Casualties, Goods

Row = TypeVar("Row", Goods, Casualties)

REPORT_PERIOD = 5
"""The period for which Istanbul has both a forecast and the figures that were then reported."""


@dataclass(frozen=True, slots=True)
class Example:
    name: str
    title: str
    blurb: str

    @property
    def path(self) -> Path:
        return RESOURCES / "examples" / f"{self.name}.elp"


EXAMPLES = (
    Example(
        "istanbul",
        "Istanbul earthquake",
        "Six stricken districts, eight hospitals and 101 vehicles, over the first eight hours.",
    ),
    Example(
        "istanbul-sites",
        "Istanbul with field hospitals",
        "The same earthquake, where the plan also decides which field hospitals to open.",
    ),
    Example(
        "istanbul-actual",
        "Istanbul as reported at 10:00",
        "The same earthquake, with the fifth hour's reports in place of its forecast.",
    ),
)


def load_example(name: str) -> Scenario:
    for example in EXAMPLES:
        if example.name == name:
            fields = read_json(example.path, file.FORMAT, file.VERSION)
            return file.scenario_from_fields(fields, example.path)
    known = ", ".join(example.name for example in EXAMPLES)
    raise InputError(f'"{name}" is not an example; choose from {known}')


def has_actual_figures(scenario: Scenario) -> bool:
    """Whether the scenario still holds Istanbul's forecast, so that `with_actual_figures` applies to it."""
    forecast = load_example("istanbul")
    expected = {row for row in forecast.demands + forecast.casualties if row.period == REPORT_PERIOD}
    return expected <= {*scenario.demands, *scenario.casualties}


def with_actual_figures(scenario: Scenario) -> Scenario:
    """Put the reported needs and casualties in the place of Istanbul's forecast; keep every other edit."""
    if not has_actual_figures(scenario):
        raise InputError(
            f"the scenario does not hold the Istanbul example's forecast for period {REPORT_PERIOD}"
        )
    forecast, actual = load_example("istanbul"), load_example("istanbul-actual")
    return replace(
        scenario,
        demands=_updated(scenario.demands, forecast.demands, actual.demands),
        casualties=_updated(scenario.casualties, forecast.casualties, actual.casualties),
    )


def _updated(rows: tuple[Row, ...], forecast: tuple[Row, ...], actual: tuple[Row, ...]) -> tuple[Row, ...]:
    reported = dict(zip(forecast, actual, strict=True))  # the two files list the same rows in the same order
    return tuple(reported.pop(row, row) for row in rows)
