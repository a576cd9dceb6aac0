"""Brings a file's coordinates into a scenario's, and measures in kilometres on either."""

import re
import warnings
from dataclasses import dataclass, replace
from math import cos, radians

import numpy as np
import pyproj
import shapely
from numpy.typing import ArrayLike, NDArray
from pyproj.exceptions import ProjError

from elp_engine.arrays import Floats
from elp_engine.errors import InputError
from elp_engine.exchange.report import Question, Report
from elp_engine.exchange.sources.table import WGS84, Shapes, check_points
from elp_engine.records import Point
from elp_engine.scenario import Scenario
from elp_engine.scenario.geometry import EARTH_RADIUS_KM, arc_line
from elp_engine.scenario.model import Coordinates

FLAT_UNITS_KM = {"km": 1, "m": 0.001, "ft": 0.0003048, "mi": 1.609344}

_DECIMALS = 7
_TAKES_A_FILE = re.compile(r"grids|file\W|init\W|model\W|\{", re.IGNORECASE)
_SEPARATOR = re.compile(r"\\|(?<! )/|/(?! )")
"""Any but the one in a name such as "WGS 84 / UTM zone 35N"."""
_EDGES: dict[Coordinates, Point] = {"lonlat": (180, 90), "plane": (1e9, 1e9)}


def project(shapes: Shapes, crs: str, scenario: Scenario, report: Report) -> tuple[Shapes, Scenario]:
    """The shapes in the scenario's coordinates, and None for any that is off the map.

    A scenario with nothing on its map takes the file's kind of coordinates, and is returned with them.
    """
    points, owners = shapely.get_coordinates(shapes, return_index=True)
    check_points(len(points))
    crs = crs or _undeclared(points, scenario, report)
    coordinates: Coordinates = "plane" if crs in FLAT_UNITS_KM else "lonlat"
    if coordinates != scenario.coordinates and has_map(scenario):
        kinds = {"plane": "a flat map in kilometres", "lonlat": "the globe, by longitude and latitude"}
        raise InputError(
            f"lies on {kinds[coordinates]}, but the scenario is drawn on {kinds[scenario.coordinates]}; "
            "import it into a new scenario"
        )
    points = points * FLAT_UNITS_KM[crs] if coordinates == "plane" else _to_degrees(points, crs)
    off = np.asarray(~(np.abs(points) <= _EDGES[coordinates]).all(axis=1))
    if len(points) and off.all():
        raise Question(
            "crs", f"has coordinates that do not fit the system {crs[:60]}; say which one they are in"
        )
    # Shapefiles and conversions differ in the last digits, and lines must still share their points.
    moved = shapely.set_coordinates(
        shapely.force_2d(shapes), np.where(off[:, None], 0, points.round(_DECIMALS))
    )
    moved[owners[off]] = None
    moved[shapely.is_empty(moved)] = None
    return moved, replace(scenario, coordinates=coordinates)


def names_a_file(crs: str) -> bool:
    """PROJ opens any path in a system's definition, and on Windows a path can lead to another computer."""
    return bool(_TAKES_A_FILE.search(crs) and _SEPARATOR.search(crs))


def has_map(scenario: Scenario) -> bool:
    return bool(scenario.nodes or scenario.zones or scenario.backdrops)


def _undeclared(points: Floats, scenario: Scenario, report: Report) -> str:
    inside = np.asarray((np.abs(points) <= _EDGES["lonlat"]).all(axis=1))
    if len(points) and inside.mean() < 0.5:
        x, y = points[~inside][0]
        raise Question(
            "crs",
            f"has coordinates such as ({x:.10g}, {y:.10g}), which are not longitudes and latitudes, and does "
            "not say what they are: give their system, such as EPSG:32635, or their unit (km, m, ft or mi)",
        )
    report.tell("the file declares no coordinate system, and is read as longitudes and latitudes")
    return WGS84


def _to_degrees(points: Floats, crs: str) -> Floats:
    if crs == WGS84:
        return points
    pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]
    try:
        if names_a_file(crs):
            raise ProjError(crs)
        with warnings.catch_warnings(action="ignore"):  # of "+init=epsg:…", which older programs write
            system = pyproj.CRS.from_user_input(crs)
        if not (system.is_geographic or system.is_projected):
            raise ProjError(system.type_name)
        transformer = pyproj.Transformer.from_crs(system, WGS84, always_xy=True)
        return np.column_stack(transformer.transform(*points.T.tolist()))
    except (ProjError, ValueError):
        raise Question(
            "crs", f'"{crs[:60]}" is not a known coordinate system; give one such as EPSG:32635'
        ) from None


@dataclass(frozen=True, slots=True)
class Ruler:
    """Stretches coordinates so that distances near one latitude are in km. Straight lines stay straight."""

    km_per_unit: Point

    @classmethod
    def near(cls, coordinates: Coordinates, points: ArrayLike) -> "Ruler":
        if coordinates == "plane":
            return cls((1, 1))
        latitudes = np.reshape(points, (-1, 2))[:, 1]
        middle = float(np.median(latitudes)) if len(latitudes) else 0
        degree = radians(EARTH_RADIUS_KM)
        return cls((degree * max(cos(radians(middle)), 0.01), degree))

    def shapes(self, shapes: Shapes) -> Shapes:
        return shapely.transform(shapes, lambda points: points * self.km_per_unit)

    def points(self, points: ArrayLike) -> Shapes:
        return np.asarray(shapely.points(np.reshape(points, (-1, 2)) * self.km_per_unit))

    def back(self, spots: Shapes) -> list[Point]:
        """Measured points in the scenario's coordinates again."""
        points = (shapely.get_coordinates(spots) / self.km_per_unit).round(_DECIMALS)
        return [(x, y) for x, y in points.tolist()]

    def arcs(self, scenario: Scenario, positions: list[int]) -> Shapes:
        """The measured lines of some of the scenario's arcs."""
        nodes = {node.id: node for node in scenario.nodes}
        lines = [arc_line(scenario.arcs[position], nodes) for position in positions]
        points = np.array([point for line in lines for point in line]).reshape(-1, 2) * self.km_per_unit
        owners = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
        return np.asarray(shapely.linestrings(points, indices=owners)) if lines else np.empty(0, object)


def simple_parts(shapes: Shapes) -> tuple[Shapes, NDArray[np.intp]]:
    """The single points, lines and polygons that the shapes are made of, and the shape that each is from."""
    parts, owners = shapely.get_parts(shapes, return_index=True)
    while (shapely.get_type_id(parts) > shapely.GeometryType.POLYGON).any():
        parts, inner = shapely.get_parts(parts, return_index=True)
        owners = owners[inner]
    filled = ~shapely.is_empty(parts)
    return parts[filled], owners[filled]
