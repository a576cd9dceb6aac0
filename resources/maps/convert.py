"""Makes the bundled maps from the npm package world-atlas: python convert.py FOLDER_OF_THE_PACKAGE"""

import json
import sys
from collections import Counter
from pathlib import Path

import numpy as np
import shapely
from shapely.affinity import translate

HERE = Path(__file__).parent
WORLD = shapely.box(-180, -89, 180, 89)


def read_arcs(topology):
    scale, offset = topology["transform"]["scale"], topology["transform"]["translate"]
    return [np.cumsum(arc, axis=0) * scale + offset for arc in topology["arcs"]]


def polygons_of(geometry):
    return {"Polygon": [geometry.get("arcs")], "MultiPolygon": geometry.get("arcs")}.get(geometry["type"], [])


def cut_at_date_line(shape):
    return shapely.union_all([translate(shape, turn) & WORLD for turn in (-360, 0, 360)])


def area_of(ring, arcs):
    points = np.concatenate([arcs[index] if index >= 0 else arcs[~index][::-1] for index in ring])
    if len(points) < 4:
        return shapely.Polygon()
    points[:, 0] = np.unwrap(points[:, 0], period=360)
    if abs(points[0, 0] - points[-1, 0]) > 180:  # it goes round the south pole
        points = np.vstack([points, (points[-1, 0], -90), (points[0, 0], -90)])
    area = shapely.make_valid(shapely.Polygon(points), method="structure", keep_collapsed=False)
    return area if abs(points[:, 0]).max() <= 180 else cut_at_date_line(area)


def land_of(geometry, arcs):
    """Its polygons. On a sphere any ring may come first, so the largest is taken as the outer one."""
    pieces = []
    for rings in polygons_of(geometry):
        outer, *holes = sorted((area_of(ring, arcs) for ring in rings), key=lambda area: -area.area)
        pieces.extend(shapely.get_parts(outer - shapely.union_all(holes) if holes else outer))
    return [piece for piece in pieces if piece.geom_type == "Polygon" and not piece.is_empty]


def packed(name, shapes):
    """Steps between points, in thousandths of a degree, compress far better than the points do."""
    _, points, offsets = shapely.to_ragged_array(shapes)
    steps = np.diff(np.round(points * 1000).astype(np.int32), axis=0, prepend=np.int32(0))
    return {f"{name}_steps": steps.T.copy()} | {f"{name}_{n}": each for n, each in enumerate(offsets)}


def convert(package, detail):
    topology = json.loads((package / f"countries-{detail}.json").read_text(encoding="utf-8"))
    arcs, countries = read_arcs(topology), topology["objects"]["countries"]["geometries"]
    uses = Counter(
        max(index, ~index)
        for country in countries
        for rings in polygons_of(country)
        for ring in rings
        for index in ring
    )
    borders = [shapely.LineString(arcs[index]) for index, count in uses.items() if count > 1]
    borders = [line for line in borders if line.bounds[2] - line.bounds[0] < 180]
    land = land_of(topology["objects"]["land"]["geometries"][0], arcs)
    np.savez_compressed(HERE / f"world-{detail}.npz", **packed("land", land), **packed("borders", borders))
    return {
        country["properties"]["name"]: [round(edge, 2) for edge in max(land, key=shapely.area).bounds]
        for country in countries
        if (land := land_of(country, arcs))
    }


if __name__ == "__main__":
    for detail in ("110m", "50m", "10m"):
        bounds = convert(Path(sys.argv[1]), detail)
    (HERE / "countries.json").write_text(json.dumps(bounds, sort_keys=True) + "\n", encoding="utf-8")
