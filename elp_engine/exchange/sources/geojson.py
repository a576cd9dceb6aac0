"""GeoJSON. It is not left to GDAL, which would fetch a coordinate system that the file links to."""

import json
from typing import Any

import shapely
from shapely.errors import ShapelyError
from shapely.geometry import shape

from elp_engine.cells.words import Cell
from elp_engine.errors import InputError
from elp_engine.exchange.report import Progress
from elp_engine.exchange.sources.decoding import decode
from elp_engine.exchange.sources.table import WGS84, Table, check_points, check_size, feature_table

_SIMPLE_SHAPES = ("Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon")
_LISTS_A_FEATURE, _COMMAS_A_POINT = 4, 3


def read_geojson(content: bytes, encoding: str, progress: Progress) -> Table:
    text, notes = decode(content, encoding)
    _check_counts(text)
    top = _parse(text, progress)
    kind = top.get("type") if isinstance(top, dict) else None
    if isinstance(top, shapely.Geometry) or kind == "GeometryCollection":
        top, kind = {"geometry": top}, "Feature"
    features = [top] if kind == "Feature" else top.get("features") if kind == "FeatureCollection" else None
    if not isinstance(features, list):
        raise InputError("is JSON, but not GeoJSON: it has no FeatureCollection")
    features = [feature if isinstance(feature, dict) else {} for feature in features]
    return feature_table(
        "",
        [_fields(feature) for feature in features],
        [_shape(feature.get("geometry")) for feature in features],
        crs=_declared_crs(top.get("crs")),
        notes=notes,
    )


def _check_counts(text: str) -> None:
    """Counting marks takes a moment, where parsing would take minutes and gigabytes."""
    features = text.count('"Feature"')
    check_size(features)
    check_points(text.count("[") - _LISTS_A_FEATURE * max(features, 1))
    check_size(0, text.count(",") - _COMMAS_A_POINT * text.count("["))


def _parse(text: str, progress: Progress) -> Any:
    shapes = 0

    def compact(fields: dict[str, Any]) -> Any:
        """Make each shape as soon as it is parsed, since lists of lists take ten times the memory."""
        nonlocal shapes
        if "coordinates" not in fields or fields.get("type") not in _SIMPLE_SHAPES:
            return {name: value for name, value in fields.items() if value is not None}
        check_size(shapes := shapes + 1)
        if shapes % 1_000 == 0:
            progress("Reading the shapes", 0)
        try:
            return shape(fields)
        except (ShapelyError, ValueError, TypeError, LookupError, OverflowError):
            return None

    try:
        return json.loads(text, object_hook=compact)
    except json.JSONDecodeError as error:
        raise InputError(f"line {error.lineno}, column {error.colno}: is not JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        raise InputError("is nested too deeply, or holds a number with too many digits") from None


def _shape(geometry: Any) -> Any:
    if isinstance(geometry, dict) and isinstance(parts := geometry.get("geometries"), list):
        return shapely.GeometryCollection([part for part in parts if isinstance(part, shapely.Geometry)])
    return geometry if isinstance(geometry, shapely.Geometry) else None


def _fields(feature: dict[str, Any]) -> dict[str, Cell]:
    """The properties, with those of a nested object named like `address.town`."""
    properties = feature.get("properties")
    fields: dict[str, Any] = {}
    for name, value in properties.items() if isinstance(properties, dict) else ():
        if isinstance(value, dict):
            fields.update({f"{name}.{inner}": part for inner, part in value.items()})
        else:
            fields[name] = value
    if isinstance(fields.get("display_name"), str):  # Nominatim's whole address, which starts with the name
        fields.setdefault("name", fields["display_name"].partition(",")[0])
    if "id" in feature:
        fields.setdefault("id", feature["id"])
    return {_spellable(name): _cell(value) for name, value in fields.items()}


def _cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        value = ";".join(str(part) for part in value if isinstance(part, str | int | float))
    if isinstance(value, str):
        return _spellable(value)
    return value if isinstance(value, int | float) else None


def _spellable(text: str) -> str:
    """JSON can hold half of a surrogate pair, which no file can be saved with."""
    return text if text.isascii() else text.encode(errors="replace").decode()


def _declared_crs(crs: Any) -> str:
    if crs is None:
        return WGS84
    properties = crs.get("properties") if isinstance(crs, dict) else None
    if isinstance(properties, dict) and isinstance(properties.get("name"), str):
        return WGS84 if properties["name"].endswith("CRS84") else _spellable(properties["name"])
    return f"EPSG:{properties['code']}" if isinstance(properties, dict) and "code" in properties else ""
