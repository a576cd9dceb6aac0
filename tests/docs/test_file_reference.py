"""docs/files.md against the models that it describes."""

import dataclasses
import json
import re
import typing

import pytest

from elp_engine import limits
from elp_engine.plan import Plan
from elp_engine.plan.files import load_scenario
from elp_engine.resources import MANUAL
from elp_engine.scenario import Scenario

TEXT = (MANUAL / "files.md").read_text(encoding="utf-8")
SECTIONS = {
    re.sub(r"\W", "", heading).lower(): body
    for heading, body in re.findall(r"^##+ (.+?)\n(.*?)(?=^##|\Z)", TEXT, re.MULTILINE | re.DOTALL)
}
HEADER = {"format": "", "version": ""}
BEYOND_THE_MODEL = {Scenario: HEADER | {"plans": [], "pinned": None}, Plan: HEADER}


def records_in(annotation):
    if dataclasses.is_dataclass(annotation):
        yield annotation
        for inner in typing.get_type_hints(annotation).values():
            yield from records_in(inner)
    for inner in typing.get_args(annotation):
        yield from records_in(inner)


@pytest.mark.parametrize("record", dict.fromkeys([*records_in(Scenario), *records_in(Plan)]))
def test_every_field_is_described_with_its_default(record):
    rows = re.findall(r"^\| `(\w+)` \| ?`?(.*?)`? \| \S", SECTIONS[record.__name__.lower()], re.MULTILINE)
    described = {name: json.loads(default) if default else "" for name, default in rows}
    fields = {
        field.alias or name: "" if field.is_required() else field.get_default(call_default_factory=True)
        for name, field in record.__pydantic_fields__.items()
    }
    assert described == json.loads(json.dumps(fields)) | BEYOND_THE_MODEL.get(record, {})


def test_every_limit_is_stated():
    stated = [int(figure.replace(",", "")) for figure in re.findall(r"\| ([\d,]+) \|", SECTIONS["limits"])]
    actual = [
        value // 2**20 if name.endswith("_BYTES") else value
        for name, value in vars(limits).items()
        if name.isupper()
    ]
    assert sorted(stated) == sorted(actual)


def test_the_sample_opens(tmp_path):
    (tmp_path / "island.elp").write_text(re.search(r"```json\n(.*?)```", TEXT, re.DOTALL)[1])
    assert [node.id for node in load_scenario(tmp_path / "island.elp").nodes] == ["Depot", "Port", "Island"]
