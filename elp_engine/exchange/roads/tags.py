"""What OpenStreetMap's tags, and the columns that GIS files copy from them, say about a road."""

import re
from collections.abc import Mapping

from elp_engine.cells.words import fold
from elp_engine.exchange.sources.table import Table

Tags = Mapping[str, str]

FERRY = "Ferry"
"""The name of a ferry's arc starts with this."""

USUAL_SPEED_KMH = {
    "motorway": 100, "motorway_link": 50, "trunk": 80, "trunk_link": 45, "primary": 60, "primary_link": 40,
    "secondary": 50, "secondary_link": 35, "tertiary": 40, "tertiary_link": 30, "unclassified": 30,
    "residential": 25, "living_street": 10, "service": 15, "road": 25, "busway": 30, "ferry": 15,
}  # fmt: skip
"""The classes that are imported unless others are chosen, and their speeds where none is tagged."""

ROUGH_SPEED_KMH = 10
"""On a track, or any other class that the user asks for."""

_MOST_PARTICULAR_FIRST = ("motorcar", "motor_vehicle", "vehicle", "access")
ROAD_TAGS = {
    *("highway", "name", "ref", "oneway", "junction", "maxspeed", "duration", "area", "emergency", "foot"),
    *_MOST_PARTICULAR_FIRST,
}
_LEVEL_TAGS = ("bridge", "tunnel", "layer")
READ_TAGS = {*ROAD_TAGS, *_LEVEL_TAGS, "fclass"}
"""Columns of these names are read as tags, whatever else they are used as."""

_BARRED = {"no", "private", "agricultural", "forestry", "military"}
_FORWARD = {"yes", "true", "1", "y", "t", "ft", "evet", "oui", "si"}
_BOTH_WAYS = {"no", "false", "0", "n", "f", "b", "both", "alternating", "hayir", "non"}
_KMH_IN = {"mph": 1.609344, "knots": 1.852}
_ZONE_KMH = {"walk": 6, "urban": 50, "living_street": 10}


def class_column(table: Table) -> str | None:
    """The column of OpenStreetMap road classes, if the table has one."""
    return next((header for header in table.columns if header.lower() in ("highway", "fclass")), None)


def why_barred(tags: Tags) -> str:
    """Why relief vehicles cannot use the road, or "" if they can."""
    rule = next((tags[key] for key in _MOST_PARTICULAR_FIRST if tags.get(key)), "")
    if set(rule.split(";")) <= _BARRED and tags.get("emergency") not in ("yes", "designated"):
        return "private or barred to motor vehicles"
    if tags.get("highway") == "ferry" and not rule and tags.get("foot") in ("yes", "designated"):
        return "a ferry for foot passengers"
    if tags.get("oneway") == "reversible":
        return "one-way in a direction that changes"
    return "an area, not a road" if tags.get("area") == "yes" else ""


def direction(value: str, tags: Tags) -> int | None:
    """1 for one-way as drawn, -1 for one-way against that, 0 for two-way, and None if it cannot be told."""
    if not value:
        return int(tags.get("junction") in ("roundabout", "circular") or tags.get("highway") == "motorway")
    if "fclass" in tags and value in ("F", "T"):  # Geofabrik's Shapefiles: from, and to
        return 1 if value == "F" else -1
    if value.lower() in ("-1", "reverse", "tf"):
        return -1
    return 1 if fold(value) in _FORWARD else 0 if fold(value) in _BOTH_WAYS else None


def speed_kmh(value: str, column: str = "") -> float | None:
    """The lowest speed in a text such as "50", "25 mph", "30;50" or "TR:urban"."""
    speeds = []
    for part in value.lower()[:200].split(";"):
        if found := re.fullmatch(r"\s*(\d{1,3}(?:[.,]\d+)?)\s*(mph|knots|km/?h|kph)?\s*", part):
            unit = found[2] or ("mph" if "mph" in column.lower() else "")
            speeds.append(round(float(found[1].replace(",", ".")) * _KMH_IN.get(unit, 1), 1))
        elif zone := _ZONE_KMH.get(part.rpartition(":")[2]):
            speeds.append(zone)
    return min(filter(None, speeds), default=None)


def duration_minutes(value: str) -> float | None:
    """A ferry's crossing, written as minutes, h:mm, h:mm:ss or in ISO 8601."""
    if re.fullmatch(r"\d{1,4}", value):
        return float(value)
    found = re.fullmatch(r"(\d{1,3}):(\d\d?)(?::(\d\d))?", value) or re.fullmatch(
        r"PT(?=\d)(?:(\d{1,3})H)?(?:(\d{1,4})M)?(?:(\d{1,5})S)?", value
    )
    return None if found is None else 60 * int(found[1] or 0) + int(found[2] or 0) + int(found[3] or 0) / 60


def is_off_the_ground(tags: Tags) -> bool:
    return any(fold(tags.get(key, "")) not in ("", "0", "no", "f", "false") for key in _LEVEL_TAGS)
