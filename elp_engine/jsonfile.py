"""Reads and writes the program's JSON files, with messages that name the row and the field."""

import gc
import json
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from elp_engine import limits
from elp_engine.atomic import StrPath
from elp_engine.errors import InputError, SaveError

T = TypeVar("T")
Json = dict[str, Any]

_FIRST_ROWS = 1_000
_TOO_DEEP = f"is nested more than {limits.NESTING} deep"

_PLAIN_WORDS = {
    "missing": "is missing",
    "unexpected_keyword_argument": "is not a field that this version knows",
    "tuple_type": "should be a list",
    "dict_type": "should be an object in { }",
    "dataclass_type": "should be an object in { }",
    "int_from_float": "should be a whole number",
    "int_type": "should be a whole number",
    "float_type": "should be a number, without quotes",
    "string_type": "should be text in quotes",
    "string_too_short": "should not be empty",
}


def read_json(path: StrPath, file_format: str, version: int) -> Json:
    """Return the fields of a file of the given format, without its `format` and `version`."""
    try:
        with _collector_paused():
            fields = _parse(_read_text(path), path)
    except MemoryError:
        raise InputError("is too large for the memory that is free", path) from None
    found = fields.pop("format", None) if isinstance(fields, dict) else None
    if found != file_format:
        instead = f", not {_shown(found)}" if isinstance(found, str) else ""
        raise InputError(f'format: should be "{file_format}"{instead}', path)
    saved = fields.pop("version", None)
    if type(saved) not in (int, float) or not saved >= 1:
        advice = ", without quotes" if isinstance(saved, str) else ""
        raise InputError(f"version: should be a whole number from 1 up{advice}", path)
    if saved > version:
        raise InputError(
            f"version: the file is of version {saved}, from a newer ELP; this one reads up to {version}", path
        )
    return dict(fields)


def to_text(fields: Json, file_format: str, version: int) -> str:
    """Lay a file out with one table row to a line, so that people can read and compare it."""
    encode = json.JSONEncoder(ensure_ascii=False).encode
    lines = []
    for name, value in {"format": file_format, "version": version, **fields}.items():
        if isinstance(value, list) and value:
            lines.append(f'  "{name}": [\n    ' + ",\n    ".join(map(encode, value)) + "\n  ]")
        else:
            lines.append(f'  "{name}": {encode(value)}')
    text = "{\n" + ",\n".join(lines) + "\n}\n"
    if fault := _too_large(text.encode()):
        raise SaveError(f"cannot be saved, since it could not be opened again: the file {fault}")
    return text


def from_fields(model: type[T], fields: Any, source: StrPath = "", within: str = "") -> T:
    """Build a record from a file's fields, or raise InputError with every fault at once."""
    # A fault that is repeated in every row of a long table would fill the memory, so the top is tried first.
    top = _top_of(fields, source)
    if top != fields:
        _build(model, top, source, within)
    with _collector_paused():
        return _build(model, fields, source, within)


def to_fields(value: object) -> Json:
    """Return a record as a file holds it, without the fields that are at their defaults."""
    fields: Json = _adapter(type(value)).dump_python(value, mode="json", by_alias=True, exclude_defaults=True)
    return fields


def faults_of(error: ValidationError) -> list[str]:
    """Say in plain words what a record refused."""
    return [_describe(detail) for detail in error.errors(include_url=False)]


_adapter: Callable[[type], TypeAdapter[Any]] = cache(TypeAdapter)


def _build(model: type[T], fields: Any, source: StrPath, within: str) -> T:
    try:
        built: T = _adapter(model).validate_python(fields, by_alias=True, by_name=False)
    except ValidationError as error:
        raise InputError((within + fault for fault in faults_of(error)), source) from None
    return built


def _top_of(value: Any, source: StrPath, depth: int = 0) -> Any:
    """The value with only the first rows of each list."""
    if depth > limits.NESTING:
        raise InputError(_TOO_DEEP, source)
    if isinstance(value, dict):
        return {name: _top_of(each, source, depth + 1) for name, each in value.items()}
    if isinstance(value, list):
        return [_top_of(each, source, depth + 1) for each in value[:_FIRST_ROWS]]
    return value


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Rows hold no cycles, and searching millions of them for one takes longer than reading them."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _too_large(content: bytes) -> str:
    if len(content) > limits.FILE_BYTES:
        return f"is larger than the limit of {limits.FILE_BYTES // 2**20} MB"
    if sum(map(content.count, b",[{")) > limits.FILE_VALUES:
        return f"holds more than the limit of {limits.FILE_VALUES:,} values"
    return ""


def _read_text(path: StrPath) -> str:
    try:
        with Path(path).open("rb") as file:
            content = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror or error}", path) from None
    if fault := _too_large(content):
        raise InputError(fault, path)
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"line {line}: is not UTF-8 text; save the file as UTF-8", path) from None


def _parse(text: str, path: StrPath) -> Any:
    def without_repeats(pairs: list[tuple[str, Any]]) -> Json:
        fields = dict(pairs)
        if len(fields) < len(pairs):
            name = Counter(name for name, _ in pairs).most_common(1)[0][0]
            raise InputError(f"{name}: is given twice in {_shown(fields)}", path)
        return fields

    if not text or text.isspace():
        raise InputError("is empty", path)
    try:
        return json.loads(text, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            f"line {error.lineno}, column {error.colno}: is not JSON: {_slip(text, error)}", path
        ) from None
    except RecursionError:
        raise InputError(_TOO_DEEP, path) from None
    except ValueError:
        raise InputError("holds a number with too many digits", path) from None


def _slip(text: str, error: json.JSONDecodeError) -> str:
    """Name the usual slips of editing by hand, for which the parser says only what it expected."""
    # Python 3.13 points at a trailing comma, and earlier versions at the bracket after it.
    ahead = text[error.pos : error.pos + 1_000]
    if re.match(r",\s*[]}]", ahead) or (ahead[:1] in ("]", "}") and text[: error.pos].rstrip().endswith(",")):
        return "remove the comma before the closing bracket"
    if ahead.startswith(("//", "/*", "#")):
        return "remove the comment"
    if ahead.startswith(("'", "“", "”", "‘", "„")):
        return 'use straight double quotes (")'
    if ahead.startswith("```"):
        return "remove the lines of ``` around it"
    if error.pos >= len(text.rstrip()):
        return "the file ends too soon"
    return error.msg


def _describe(detail: ErrorDetails) -> str:
    where = ""
    for part in detail["loc"]:
        if isinstance(part, int):
            where += f" row {part + 1}"
        elif part:
            where += f", {part}" if where else part
    kind = detail["type"]
    what = _PLAIN_WORDS.get(kind) or detail["msg"].removeprefix("Value error, ").removeprefix("Input ")
    if kind not in ("missing", "unexpected_keyword_argument") and isinstance(
        detail["input"], str | int | float
    ):
        what += f" (it is {_shown(detail['input'])})"
    return f"{where}: {what}" if where else what


def _shown(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False).encode(errors="replace").decode()
    return text if len(text) <= 60 else text[:57] + "..."
