"""Tells which of the scenario's places a row is about."""

from collections import defaultdict
from collections.abc import Container
from difflib import get_close_matches

from elp_engine.cells.words import name_key
from elp_engine.exchange.places.entries import Entry
from elp_engine.records import Point
from elp_engine.scenario import Node, Scenario
from elp_engine.scenario.geometry import distance_km

SAME_NAME_KM = 2
"""Two places of one name that are further apart than this are two places."""

SAME_SPOT_KM = 0.015
_MOST_SUGGESTIONS = 100


def district_note(district: str) -> str:
    return f"District: {district}"


class Gazetteer:
    """The scenario's places by name and by code."""

    def __init__(self, scenario: Scenario) -> None:
        self._coordinates = scenario.coordinates
        self.places: dict[str, Node] = {}
        self._suggestions = 0
        self._names: dict[str, list[str]] = defaultdict(list)
        self._codes: dict[str, list[str]] = defaultdict(list)
        for stop in scenario.stops:
            self.put(stop)

    def put(self, place: Node) -> None:
        """Add a place, or its newer self."""
        self.places[place.id] = place
        for index, key in (
            (self._names, name_key(place.label)),
            (self._codes, place.code.casefold()),
            (self._codes, place.id.casefold()),
        ):
            if key and place.id not in index[key]:
                index[key].append(place.id)

    def named(self, name: str) -> list[Node]:
        found = [self.places[each] for each in self._names.get(name_key(name), ())]
        return [place for place in found if place.label == name] or found

    def coded(self, code: str) -> list[Node]:
        """A spreadsheet drops leading zeros, so 7 finds 007 if no place has the code 7 itself."""
        keys = [code.casefold()]
        if keys[0] not in self._codes and code.isdigit():
            keys = [code.lstrip("0").zfill(width) for width in range(1, 13)]
        return [self.places[each] for key in keys for each in self._codes.get(key, ())]

    def called(self, text: str) -> list[Node]:
        return self.named(text) or self.coded(text)

    def most_like(self, name: str) -> Node | None:
        """A suggestion for a name that fits no place. It is never acted on unasked."""
        self._suggestions += 1
        if self._suggestions > _MOST_SUGGESTIONS or len(key := name_key(name)[:80]) < 3:
            return None
        keys = get_close_matches(key, self._names, 1, 0.8) or [k for k in self._names if k.startswith(key)]
        return self.places[self._names[keys[0]][0]] if len(keys) == 1 else None

    def km_between(self, place: Node, point: Point) -> float:
        return float(distance_km(self._coordinates, place.point, point))

    def at(self, entry: Entry, point: Point, claimed: Container[str]) -> Node | None:
        """The place that a row with a position brings up to date, if any.

        Files of different agencies number their rows alike, so a code alone is not enough. A place that an
        earlier row has `claimed` is another place, unless this row is on the very same spot.
        """
        named = self.named(entry.name) if entry.name else []
        coded = self.coded(entry.code) if entry.code else []
        if both := [place for place in coded if place in named]:
            near, reach = both, float("inf")
        elif entry.name or entry.code:
            uncoded = [place for place in named if not (entry.code and place.code and place.id in claimed)]
            renamed = [place for place in coded if self.km_between(place, point) <= SAME_SPOT_KM]
            near, reach = (renamed or uncoded if entry.name else coded), SAME_NAME_KM
        else:
            near, reach = (
                [p for p in self.places.values() if abs(p.y - point[1]) < SAME_SPOT_KM],
                SAME_SPOT_KM,
            )
        for km, _, place in sorted((self.km_between(place, point), place.id, place) for place in near):
            if km <= reach and (place.point == point or place.id not in claimed):
                return place
        return None

    def joined(self, entry: Entry) -> Node | str:
        """The place of a row that has no position, or why there is none."""
        named = self.called(entry.name) if entry.name else []
        coded = self.coded(entry.code) if entry.code else []
        found = [place for place in coded if place in named] or (named if entry.name else coded)
        if entry.district:
            wanted = name_key(district_note(entry.district))
            placed = [p for p in found if p.notes.startswith(district_note(""))]
            found = [p for p in placed if name_key(p.notes.partition("\n")[0]) == wanted] or [
                place for place in found if place not in placed
            ]
        if len(found) == 1:
            return found[0]
        if found:
            return f'{len(found)} places are called "{entry.label}"; a code would tell them apart'
        if named:
            return f'the "{entry.label}" of the scenario is not in {entry.district}'
        if coded:
            return (
                f'no place is called "{entry.label}", and the code {entry.code} is that of "{coded[0].label}"'
            )
        if not entry.label:
            return "it has no name or code"
        alike = self.most_like(entry.name)
        return f'no place is called "{entry.label}"' + (f' (is it "{alike.label}"?)' if alike else "")
