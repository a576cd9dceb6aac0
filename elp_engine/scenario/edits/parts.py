"""A choice among the things on a map."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Parts:
    """Places and zones by id, and arcs by their position in the scenario."""

    places: frozenset[str] = frozenset()
    arcs: frozenset[int] = frozenset()
    zones: frozenset[str] = frozenset()

    def __len__(self) -> int:
        return len(self.places) + len(self.arcs) + len(self.zones)

    def __or__(self, other: "Parts") -> "Parts":
        return Parts(self.places | other.places, self.arcs | other.arcs, self.zones | other.zones)

    def __xor__(self, other: "Parts") -> "Parts":
        return Parts(self.places ^ other.places, self.arcs ^ other.arcs, self.zones ^ other.zones)

    def __le__(self, other: "Parts") -> bool:
        return self.places <= other.places and self.arcs <= other.arcs and self.zones <= other.zones
