"""OpenStreetMap extracts, as two layers: roads with their tags, and hospitals and settlements."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import osmium
import shapely
from osmium.filter import KeyFilter, TagFilter

from elp_engine import limits
from elp_engine.cells.words import Cell
from elp_engine.exchange.projection import Ruler
from elp_engine.exchange.report import Note, Progress, Question, counted
from elp_engine.exchange.roads.tags import ROAD_TAGS
from elp_engine.exchange.sources.table import WGS84, Table, distinct, feature_table
from elp_engine.exchange.sources.unpacking import declared_code_page, reading, refuse_entities, xml_text

ROADS, PLACES = "Roads", "Places"
Area = tuple[float, float, float, float]
"""West, south, east and north."""

_SETTLEMENTS = ("city", "town", "village", "hamlet", "suburb")
_HOSPITAL = (("amenity", "hospital"), ("healthcare", "hospital"))
_DAMAGE = (RuntimeError, ValueError, IndexError, OverflowError, osmium.InvalidLocationError)
_NEW_ID = re.compile(rb"""(=["'])(?:(?<= id=.)|(?<= ref=.))-(\d+)""")
_DELETED_WAY = re.compile(rb"""<way id=["'](\d{1,18})["'][^<>]{0,500} action=["']delete""")
_UNITS_PER_DEGREE = 10_000_000
_SAME_HOSPITAL_DEGREES = 0.002
_NEAR_KM = 10


@dataclass
class _Layer:
    fields: list[dict[str, Cell]] = field(default_factory=list)
    shapes: list[Any] = field(default_factory=list)

    def add(self, fields: dict[str, Cell], shape: Any) -> None:
        self.fields.append(fields)
        self.shapes.append(shape)


def read_osm(content: bytes, *, pbf: bool, area: Area | None, progress: Progress) -> list[Table]:
    """With an `area`, roads that lie wholly outside it are not kept, so that a larger file fits."""
    deleted: set[int] = set()
    if not pbf:
        content, deleted = _edited_xml(content)
    with reading("an OpenStreetMap file", *_DAMAGE):
        return _Extract(content, "pbf" if pbf else "osm", deleted, progress).read(area)


def _edited_xml(content: bytes) -> tuple[bytes, set[int]]:
    """An editor saves new objects under negative ids, which osmium cannot locate, and keeps deleted ways."""
    if content.startswith(b"<") and b"\0" not in content[:4] and not declared_code_page(content):
        refuse_entities(content)
    else:
        content = xml_text(content).encode()
    content = _NEW_ID.sub(lambda new: b"%s%d" % (new[1], 10**15 + int(new[2][:15])), content)
    return content, set(map(int, _DELETED_WAY.findall(content)))


class _Extract:
    """Reads the file once for each kind of object, so that their order in it does not matter.

    Osmium is handed the bytes, since it would fetch a name that looks like an address. Its objects are
    valid only until the next one is read, so everything is copied out of them.
    """

    def __init__(self, content: bytes, file_format: str, deleted: set[int], progress: Progress) -> None:
        self.content, self.format, self.deleted, self.progress = content, file_format, deleted, progress
        self.index = osmium.index.create_map("sparse_mem_array")
        self.locations = osmium.NodeLocationsForWays(self.index)
        self.locations.ignore_errors()
        self.roads, self.places = _Layer(), _Layer()
        self.hospitals: list[tuple[dict[str, Cell], shapely.Point]] = []
        self.points = self.cut_short = 0

    def read(self, area: Area | None) -> list[Table]:
        if area is None:  # counting is twenty times as quick as reading
            for count, _ in enumerate(self._each(osmium.osm.WAY, KeyFilter("highway")), 1):
                _check_size(count, 0)
        # Osmium keeps Python's lock until an object passes, so the many crossings are let through as well.
        passing = KeyFilter("place", "amenity", "healthcare", "highway")
        for node in self._each(osmium.osm.NODE, self.locations, passing):
            if (_is_hospital(node.tags) or node.tags.get("place") in _SETTLEMENTS) and node.location.valid():
                self._add_place(_place(node, "node"), shapely.Point(node.lon, node.lat))
        outlines = [
            (_place(relation, "relation"), [member.ref for member in relation.members if member.type == "w"])
            for relation in self._each(osmium.osm.RELATION, TagFilter(*_HOSPITAL))
        ]
        members = self._read_ways({way for _, ways in outlines for way in ways}, area)
        for fields, ways in outlines:
            if parts := [part for way in ways for part in members.get(way, ())]:
                self._add_outline(fields, parts)
        nameless = [at for at, place in enumerate(self.places.fields) if not place["name"]]
        renamed = (_name_after_neighbours(self.places, nameless),) if nameless else ()
        cut = Note(f"{counted(self.cut_short, 'road')} run past the edge of the extract, and end there")
        return [
            feature_table(
                ROADS,
                self.roads.fields,
                self.roads.shapes,
                crs=WGS84,
                joints="vertices",
                notes=(cut,) if self.cut_short else (),
            ),
            feature_table(PLACES, self.places.fields, self.places.shapes, crs=WGS84, notes=renamed),
        ]

    def _each(self, kind: Any, *filters: Any) -> Iterator[Any]:
        objects: Any = osmium.FileProcessor(osmium.io.FileBuffer(self.content, self.format), kind)
        for test in filters:
            objects.with_filter(test)
        self.progress("Reading the map", 0)
        for count, found in enumerate(objects, 1):
            if count % 1_000 == 0:
                self.progress(f"Reading the map: {counted(len(self.roads.shapes), 'road')}", 0)
            if found.visible:
                yield found

    def _read_ways(self, wanted: set[int], area: Area | None) -> dict[int, list[Any]]:
        """Add the roads and the hospitals' outlines, and return the lines of the `wanted` ways."""
        members = {}
        tagged = () if wanted else (KeyFilter("highway", "route", "amenity", "healthcare"),)
        for way in self._each(osmium.osm.WAY, *tagged, self.locations):
            tags = way.tags
            if way.id in wanted:
                members[way.id] = self._lines(way)
            if way.id in self.deleted:
                continue
            if "highway" in tags or tags.get("route") == "ferry":
                self._add_road(way, area)
            elif _is_hospital(tags) and (parts := self._lines(way)):
                self._add_outline(_place(way, "way"), parts)
        return members

    def _add_road(self, way: Any, area: Area | None) -> None:
        parts = self._lines(way)
        self.cut_short += sum(map(len, parts)) < len(way.nodes)
        if area:
            parts = [p for p in parts if (p.max(0) >= area[:2]).all() and (p.min(0) <= area[2:]).all()]
        fields: dict[str, Cell] = {key: value for key, value in way.tags if key in ROAD_TAGS}
        for part in parts:
            self.roads.add({"highway": "ferry", **fields}, shapely.linestrings(part))
            self.points += len(part)
        _check_size(len(self.roads.shapes), self.points)

    @staticmethod
    def _lines(way: Any) -> list[Any]:
        """The runs of the way whose nodes are in the file. A gap is never bridged."""
        points = np.array([(node.x, node.y) for node in way.nodes]).reshape(-1, 2) / _UNITS_PER_DEGREE
        missing = (np.abs(points) > (180, 90)).any(axis=1)
        if not missing.any():
            return [points] if len(points) > 1 else []
        runs = np.split(points, np.flatnonzero(missing))
        return [run for run in (runs[0], *(run[1:] for run in runs[1:])) if len(run) > 1]

    def _add_outline(self, fields: dict[str, Cell], parts: list[Any]) -> None:
        """Add a hospital at the middle of its outline, unless it is mapped there already."""
        outline = shapely.MultiPoint(np.concatenate(parts)).convex_hull
        for known, point in self.hospitals:
            same_name = not fields["name"] or known["name"] in (None, fields["name"])
            if same_name and outline.distance(point) < _SAME_HOSPITAL_DEGREES:
                known.update({name: value for name, value in fields.items() if known[name] is None})
                return
        self._add_place(fields, outline.centroid)

    def _add_place(self, fields: dict[str, Cell], point: shapely.Point) -> None:
        self.places.add(fields, point)
        if fields["type"] == "hospital":
            self.hospitals.append((fields, point))


def _check_size(roads: int, points: int) -> None:
    if roads > limits.TABLE_ROWS or points > limits.SHAPE_POINTS:
        raise Question(
            "area",
            f"has more than the limit of {limits.TABLE_ROWS:,} roads or {limits.SHAPE_POINTS:,} points "
            "on them; choose a smaller area",
        )


def _name_after_neighbours(places: _Layer, nameless: list[int]) -> Note:
    """The nearest settlement tells a driver more than a number would."""
    named = [at for at, place in enumerate(places.fields) if place["name"] and place["type"] != "hospital"]
    points = shapely.get_coordinates(places.shapes)
    spots = Ruler.near("lonlat", points).points(points)
    nearest = shapely.STRtree(spots[named]).query_nearest(spots[nameless], _NEAR_KM, all_matches=False)
    beside = {nameless[one]: places.fields[named[other]]["name"] for one, other in nearest.T.tolist()}
    names = (
        f"{str(places.fields[at]['type']).capitalize()} near {beside[at]}"
        if at in beside
        else f"Unnamed {places.fields[at]['type']}"
        for at in nameless
    )
    for at, name in zip(nameless, distinct(names), strict=True):
        places.fields[at]["name"] = name
    return Note(
        f'the map has no name for {counted(len(nameless), "place")}, such as "{name}"; '
        "a nameless hospital may be only a first-aid post",
        warning=True,
    )


def _is_hospital(tags: Any) -> bool:
    return any(tags.get(key) == value for key, value in _HOSPITAL)


def _place(found: Any, kind: str) -> dict[str, Cell]:
    tags = found.tags
    return {
        "name": tags.get("name") or tags.get("name:en"),
        "type": "hospital" if _is_hospital(tags) else tags.get("place"),
        "code": f"OSM {kind} {found.id}",
        "population": tags.get("population"),
        "beds": tags.get("beds") or tags.get("capacity:beds"),
        "phone": tags.get("phone") or tags.get("contact:phone"),
    }
