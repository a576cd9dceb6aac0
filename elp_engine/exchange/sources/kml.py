"""KML placemarks. Links to other files and to the network are never followed."""

import re
from typing import Any
from xml.etree.ElementTree import Element

import shapely
from shapely.errors import ShapelyError

from elp_engine.cells.words import Cell
from elp_engine.exchange.report import Note, Progress
from elp_engine.exchange.sources.table import WGS84, Table, check_points, check_size, feature_table
from elp_engine.exchange.sources.unpacking import xml_elements


def read_kml(content: bytes, progress: Progress) -> Table:
    check_size(content.count(b"</Placemark>"))
    check_points(content.count(b",") // 2)  # a point may have a height
    fields, shapes, notes = [], [], set()
    for event, element in xml_elements(content, "Reading the placemarks", progress):
        if event == "end" and element.tag == "Placemark":
            fields.append(_fields(element))
            shapes.append(_shape(element))
            check_size(len(shapes))
            element.clear()
        elif element.tag == "NetworkLink":
            notes.add(Note("the file links to other files, which are not followed", warning=True))
    return feature_table("", fields, shapes, crs=WGS84, notes=tuple(notes))


def _fields(placemark: Element) -> dict[str, Cell]:
    fields: dict[str, Cell] = {tag: placemark.findtext(tag) for tag in ("name", "description")}
    fields.update({data.get("name", ""): data.findtext("value") for data in placemark.iter("Data")})
    fields.update({data.get("name", ""): data.text for data in placemark.iter("SimpleData")})
    return {name: value for name, value in fields.items() if name and value}


def _shape(placemark: Element) -> Any:
    try:
        parts: list[Any] = [
            *(shapely.Point(_points(point)[0]) for point in placemark.iter("Point")),
            *(shapely.LineString(_points(line)) for line in placemark.iter("LineString")),
            *(_polygon(polygon) for polygon in placemark.iter("Polygon")),
        ]
    except (ShapelyError, ValueError, IndexError):
        return None
    return parts[0] if len(parts) == 1 else shapely.GeometryCollection(parts)


def _polygon(polygon: Element) -> shapely.Polygon:
    outer, holes = (polygon.findall(f"{side}BoundaryIs/LinearRing") for side in ("outer", "inner"))
    return shapely.Polygon(_points(outer[0]), [_points(hole) for hole in holes])


def _points(element: Element) -> list[tuple[float, float]]:
    tuples = re.sub(r" ?, ?", ",", " ".join((element.findtext("coordinates") or "").split())).split()
    return [(float(x), float(y)) for x, y, *_ in (point.split(",") for point in tuples)]
