"""What the program remembers between runs."""

import json
import math
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from elp_engine.atomic import write_atomically
from elp_engine.errors import SaveError

T = TypeVar("T")

_MOST_BYTES = 4 * 2**20


class Settings:
    """JSON values by name. A file that is damaged or cannot be written costs only the preferences."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._values = self._read()
        self._unwritten: dict[str, object] = {}

    def get(self, name: str, default: T) -> T:
        """The stored value if it is of the default's type, and else the default."""
        value = self._values.get(name)
        if type(default) is float and type(value) is int and abs(value) < 2**53:
            value = float(value)
        if isinstance(value, float) and not math.isfinite(value):
            return default
        return value if type(value) is type(default) else default

    def set(self, name: str, value: object) -> None:
        self._values[name] = self._unwritten[name] = value
        with suppress(OSError, SaveError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            # Reading again keeps what another window has stored meanwhile.
            write_atomically(self._path, json.dumps(self._read() | self._unwritten, indent=1))
            self._unwritten.clear()

    def _read(self) -> dict[str, Any]:
        try:
            with self._path.open("rb") as file:
                values = json.loads(file.read(_MOST_BYTES))
        except (OSError, ValueError, RecursionError):
            return {}
        return values if isinstance(values, dict) else {}
