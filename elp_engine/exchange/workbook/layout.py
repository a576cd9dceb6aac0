"""Where each field of a scenario stands in the workbook. All of it follows from the records.

Each table of the scenario is a sheet, and the rest is the sheet of settings. Columns are named as the
fields of the scenario file. A mapping takes a column per key (`service_rates: minor`), a list of words
is joined with commas, and anything deeper is JSON.
"""

import html
import re
from dataclasses import MISSING, dataclass, fields, is_dataclass
from datetime import datetime
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from elp_engine.cells.words import fold
from elp_engine.exchange.sources.unpacking import open_archive
from elp_engine.scenario import Scenario

SETTINGS, NOTES, PLAN_PREFIX = "Scenario", "Notes", "Plan "
KEY_MARK = ": "
MORE = re.compile(r"(.*) \(continued \d+\)", re.DOTALL)
"""The header of a column that carries on a text too long for one cell."""

Form = Literal["text", "number", "flag", "time", "words", "mapping", "json"]


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    form: Form
    required: bool


def sheet_title(table: str) -> str:
    return table.replace("_", " ").capitalize()


@cache
def tables() -> dict[str, tuple[Column, ...]]:
    """The columns of each of the scenario's tables."""
    rows = {
        name: get_args(hint)[0]
        for name, hint in get_type_hints(Scenario).items()
        if get_origin(hint) is tuple
    }
    return {name: _columns(row) for name, row in rows.items() if is_dataclass(row)}


@cache
def settings() -> tuple[Column, ...]:
    """The scenario's other fields. Those of a record within it are named like `horizon.periods`."""
    hints, found = get_type_hints(Scenario), []
    for column in _columns(Scenario):
        if is_dataclass(inner := hints[column.name]):
            found += [
                Column(f"{column.name}.{part.name}", part.form, part.required) for part in _columns(inner)
            ]
        elif column.name not in tables():
            found.append(column)
    return tuple(found)


def is_scenario_workbook(content: bytes) -> bool:
    with open_archive(content) as archive:
        listing = archive.read("xl/workbook.xml").decode(errors="replace")
    titles = {fold(html.unescape(title)) for title in re.findall(r' name="([^"]{1,200})"', listing)}
    return {fold(SETTINGS), "nodes"} <= titles


def _columns(record: Any) -> tuple[Column, ...]:
    hints = get_type_hints(record)
    return tuple(
        Column(
            record.__pydantic_fields__[field.name].alias or field.name,
            _form(hints[field.name]),
            field.default is MISSING and field.default_factory is MISSING,
        )
        for field in fields(record)
    )


def _form(hint: Any) -> Form:
    origin, parts = get_origin(hint), get_args(hint)
    if origin is Annotated:
        return _form(parts[0])
    if origin in (Union, UnionType):
        forms = {_form(part) for part in parts if part is not NoneType}
        return forms.pop() if len(forms) == 1 else "number" if forms == {"number", "mapping"} else "json"
    if origin is tuple and parts[-1] is ... and _form(parts[0]) == "text":
        return "words"
    simple: dict[Any, Form] = {str: "text", Literal: "text", bool: "flag", int: "number", float: "number"}
    return (simple | {datetime: "time", dict: "mapping"}).get(origin or hint, "json")  # type: ignore[return-value]
