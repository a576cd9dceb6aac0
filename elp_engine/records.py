"""The building blocks of the file models: frozen records whose fields are checked on construction."""

from typing import Annotated, Any, TypeVar, cast, dataclass_transform

from pydantic import BeforeValidator, ConfigDict, Field
from pydantic.dataclasses import dataclass

from elp_engine import limits

T = TypeVar("T")

_CONFIG = ConfigDict(extra="forbid", validate_by_name=True, allow_inf_nan=False, defer_build=True)


@dataclass_transform(frozen_default=True, kw_only_default=True)
def record(cls: type[T]) -> type[T]:
    """Make a frozen, keyword-only dataclass that refuses bad values. Edit one with `dataclasses.replace`."""
    return cast(type[T], dataclass(cls, frozen=True, kw_only=True, slots=True, config=_CONFIG))


def _numeric(value: Any) -> Any:
    """Let 3.0 stand for 3, but neither `true` nor "3.000", which could mean three thousand."""
    if isinstance(value, bool | str):
        raise ValueError("should be a whole number, without quotes")
    return value


Id = Annotated[str, Field(min_length=1, max_length=1_000)]
Text = Annotated[str, Field(max_length=100_000)]
Signed = Annotated[int, Field(ge=-limits.AMOUNT, le=limits.AMOUNT), BeforeValidator(_numeric)]
Whole = Annotated[int, Field(ge=0, le=limits.AMOUNT), BeforeValidator(_numeric)]
Total = Annotated[int, Field(ge=0, le=3 * limits.TOTAL_AMOUNT), BeforeValidator(_numeric)]
"""An amount in a plan, which may gather a table's rows and their corrections, or every hospital's rate."""
Period = Annotated[int, Field(ge=1, le=1_000_000), BeforeValidator(_numeric)]
Serial = Annotated[int, Field(ge=1), BeforeValidator(_numeric)]
"""It has no upper limit, so that there is always a next one."""
Real = Annotated[float, Field(strict=True)]
Coordinate = Annotated[float, Field(strict=True, ge=-1e9, le=1e9)]
Measure = Annotated[float, Field(strict=True, ge=0, le=limits.AMOUNT)]
Positive = Annotated[float, Field(strict=True, gt=0, le=limits.AMOUNT)]
Factor = Annotated[float, Field(strict=True, ge=1, le=1_000)]
Share = Annotated[float, Field(strict=True, ge=0, le=1)]
Point = tuple[Coordinate, Coordinate]
