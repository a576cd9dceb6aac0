"""Small files of each kind that can be imported, and a way to import one in a line."""

import json
import sqlite3
import struct
import zipfile
import zlib
from contextlib import closing
from dataclasses import replace

import numpy as np
import openpyxl
import shapely

from elp_engine import exchange
from elp_engine.scenario.edits import new_scenario


def bring(path, into=None, purpose=None, sheet=None, **settings):
    scenario = into or new_scenario("lonlat")
    source = exchange.open_source(path)
    table = source.table(sheet) if sheet else exchange.table_for(source, purpose)
    recipe = replace(exchange.guess_recipe(source, table, scenario, purpose), **settings)
    return exchange.run_import(source, recipe, scenario)


def notes(imported):
    return "\n".join(map(str, imported.notes))


def amounts(rows):
    return {(row.node, row.item): row.amount for row in rows}


def write(path, content, encoding="utf-8"):
    path.write_bytes(content.encode(encoding) if isinstance(content, str) else content)
    return path


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def geojson(path, *features, **more):
    """Each feature is well-known text, or that and its properties."""
    pairs = [(feature, {}) if isinstance(feature, str) else feature for feature in features]
    listed = [
        {"type": "Feature", "properties": fields, "geometry": shapely.from_wkt(text).__geo_interface__}
        for text, fields in pairs
    ]
    return write(path, json.dumps({"type": "FeatureCollection", "features": listed, **more}))


def layer(path, texts, names, crs="EPSG:4326", **options):
    """A GeoPackage or a Shapefile, by its suffix."""
    import pyogrio.raw

    shapes = shapely.from_wkt(texts)
    columns = [np.array(names, dtype=object)]
    kind = shapes[0].geom_type
    pyogrio.raw.write(path, shapely.to_wkb(shapes), columns, ["name"], crs=crs, geometry_type=kind, **options)
    return path


def zipped(path, files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(path, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def osm(nodes, ways, more=""):
    """Nodes are id: (lon, lat[, tags]), and each way is its node ids and its tags."""

    def tagged(tags):
        return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items())

    points = "".join(
        f'<node id="{name}" lon="{x}" lat="{y}">{tagged(tags[0] if tags else {})}</node>\n'
        for name, (x, y, *tags) in nodes.items()
    )
    refs = '<nd ref="{}"/>'.format
    lines = "".join(
        f'<way id="{number}">{"".join(map(refs, ids))}{tagged(tags)}</way>\n'
        for number, (ids, tags) in enumerate(ways, 1)
    )
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n{points}{lines}{more}</osm>\n'


def pbf(path, xml, form="pbf"):
    import osmium

    plain = path.with_name("plain.osm.pbf")
    with osmium.SimpleWriter(osmium.io.File(str(plain), form)) as writer:
        for found in osmium.FileProcessor(osmium.io.FileBuffer(xml.encode(), "osm")):
            writer.add(found)
    return plain.rename(path)


def png(colour):
    def chunk(kind, content):
        return (
            struct.pack(">I", len(content)) + kind + content + struct.pack(">I", zlib.crc32(kind + content))
        )

    head = chunk(b"IHDR", struct.pack(">IIBBBBB", 8, 8, 8, 2, 0, 0, 0))
    pixels = chunk(b"IDAT", zlib.compress((b"\0" + bytes(colour) * 8) * 8))
    return b"\x89PNG\r\n\x1a\n" + head + pixels + chunk(b"IEND", b"")


def mbtiles(path, tiles):
    """Tiles by zoom, column and row, as the file counts them: from the south."""
    with closing(sqlite3.connect(path)) as file, file:
        file.execute("CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)")
        file.executemany("INSERT INTO tiles VALUES (?, ?, ?, ?)", [(*at, data) for at, data in tiles.items()])
    return path


VILLAGES = "name,lat,lon,water needed,injured\nÇamlık,41.5,29.25,120,3\nIşıklar,41.75,29.5,1500,0\n"

KML = """<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder>
<Placemark><name>School</name><ExtendedData><Data name="injured"><value>4</value></Data></ExtendedData>
<Point><coordinates> 29.5, 41.25, 80 </coordinates></Point></Placemark>
</Folder></Document></kml>"""

GRAPHML = """<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="x" attr.name="x"/><key id="y" attr.name="y"/><key id="n" attr.name="name"/>
<key id="s" attr.name="maxspeed"/><key id="l" attr.name="length"/><key id="g" attr.name="geometry"/>
<graph edgedefault="directed">
<node id="1"><data key="x">29</data><data key="y">41</data></node>
<node id="2"><data key="x">29.01</data><data key="y">41</data></node><node id="3"/>
<edge source="1" target="2"><data key="n">['Elm', "Earl's"]</data><data key="l">900</data>
<data key="s">['25 mph', '40 mph']</data></edge>
<edge source="2" target="1"><data key="n">["Earl's", 'Elm']</data><data key="l">900</data>
<data key="s">['40 mph', '25 mph']</data></edge>
<edge source="2" target="3"><data key="g">LINESTRING (29.01 41, 29.02 41.01, 29.03 41)</data></edge>
</graph></graphml>"""

TOWN = osm(
    {
        1: (29, 41),
        2: (29.01, 41),
        3: (29.02, 41),
        4: (29.01, 41.01),
        5: (29.005, 41.0005, {"amenity": "hospital", "name": "State Hospital"}),
        6: (29.02, 41.0005, {"place": "village", "name": "Çamlık"}),
    },
    [([1, 2, 3], {"highway": "primary", "name": "Coast Road"}), ([2, 4], {"highway": "track"})],
)
