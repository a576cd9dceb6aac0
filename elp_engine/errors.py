"""The errors that a user can put right."""

from collections.abc import Iterable
from os import PathLike, fspath

MOST_SHOWN = 50


class InputError(Exception):
    """Bad input. Each of `faults` names a row or a field, and `source` names the file if there is one."""

    def __init__(self, faults: str | Iterable[str], source: str | PathLike[str] = "") -> None:
        self.faults = (faults,) if isinstance(faults, str) else tuple(faults)
        self.source = fspath(source)
        super().__init__(self.faults, self.source)

    def __str__(self) -> str:
        prefix = f"{self.source}: " if self.source else ""
        lines = [prefix + fault for fault in self.faults[:MOST_SHOWN]]
        if len(self.faults) > MOST_SHOWN:
            lines.append(f"{prefix}and {len(self.faults) - MOST_SHOWN:,} more")
        return "\n".join(lines)


class UnsupportedError(InputError):
    """The chosen method cannot honour a setting of this scenario, or cannot hold its size."""


class SaveError(InputError):
    """A file could not be written. What was there before is untouched."""
