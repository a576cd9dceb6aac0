"""Damaged, oversized and prying files. Each gets a message, or imports to a scenario that can be saved."""

import bz2
import gzip
import os
import pickle
import random
import socket
import sqlite3
import struct
import tempfile
from contextlib import closing, suppress
from pathlib import Path

import pytest

from elp_engine import exchange, limits
from elp_engine.errors import InputError, SaveError
from elp_engine.exchange.recipes.guessing import purposes_for
from elp_engine.plan import Project
from elp_engine.plan.files import project_text
from elp_engine.scenario.edits import new_scenario
from elp_engine.scenario.examples import load_example
from tests import import_cases as cases
from tests.engine.exchange.damage import damage
from tests.import_cases import bring, write, zipped
from tests.strategies import random_scenario

ROUNDS = int(os.environ.get("ELP_FUZZ_ROUNDS", "20"))
LINES = ["LINESTRING (29 41, 29.01 41, 29.02 41)", "LINESTRING (29.01 40.99, 29.01 41.01)"]
AREA = "POLYGON ((29 40.9, 29.1 40.9, 29.1 41.1, 29 40.9))"


def shapefile(folder):
    cases.layer(folder / "a.shp", LINES, ["Yol", "Çay"])
    return zipped(folder / "a.zip", {part.name: part.read_bytes() for part in folder.glob("a.*")})


def scenario_workbook(folder):
    exchange.export_workbook(random_scenario(1), None, folder / "a.xlsx")
    return folder / "a.xlsx"


def tntp(folder):
    write(folder / "a_node.tntp", "node X Y ;\n1 29 41 ;\n2 29.1 41 ;\n")
    return write(folder / "a_net.tntp", "<NUMBER OF LINKS> 2\n<END OF METADATA>\n1 2 9 1 3 ;\n2 1 9 1 4 ;\n")


SAMPLES = {
    "csv": lambda folder: write(folder / "a.csv", cases.VILLAGES),
    "long": lambda folder: write(
        folder / "a.csv", "place,item,period,quantity\nÇamlık,food,2,5\nÇamlık,Soap,1,2\n"
    ),
    "times": lambda folder: write(
        folder / "a.csv", "from,to,minutes,km\nÇamlık,State Hospital,5,2\nA,B,1,1\n"
    ),
    "matrix": lambda folder: write(folder / "a.csv", "km,A,Çamlık\nA,0,3\nÇamlık,4,0\n"),
    "xlsx": lambda folder: cases.workbook(
        folder / "a.xlsx", S=[["name", "lat", "lon", "beds"], ["A", 41, 29, 9]]
    ),
    "xls": lambda folder: write(folder / "a.xls", Path(__file__).with_name("clinics.xls").read_bytes()),
    "workbook": scenario_workbook,
    "lines": lambda folder: cases.geojson(
        folder / "a.json", (LINES[0], {"highway": "primary", "km": 2}), LINES[1]
    ),
    "areas": lambda folder: cases.geojson(folder / "a.json", (AREA, {"name": "A", "injured": 3})),
    "kml": lambda folder: write(folder / "a.kml", cases.KML),
    "graphml": lambda folder: write(folder / "a.graphml", cases.GRAPHML),
    "tntp": tntp,
    "osm": lambda folder: write(folder / "a.osm", cases.TOWN),
    "gz": lambda folder: write(folder / "a.gz", gzip.compress(cases.TOWN.encode(), mtime=0)),
    "pbf": lambda folder: cases.pbf(folder / "a.pbf", cases.TOWN),
    "bz2": lambda folder: write(folder / "a.bz2", bz2.compress(cases.TOWN.encode())),
    "kmz": lambda folder: zipped(folder / "a.kmz", {"doc.kml": cases.KML, "b.csv": cases.VILLAGES}),
    "shp": lambda folder: cases.layer(folder / "a.shp", [AREA], ["Göl"]),
    "gpkg": lambda folder: cases.layer(folder / "a.gpkg", LINES, ["Yol", "Çay"]),
    "shapefile": shapefile,
    "mbtiles": lambda folder: cases.mbtiles(folder / "a.mbtiles", {(0, 0, 0): cases.png((0, 0, 0))}),
}


@pytest.mark.parametrize("kind", SAMPLES)
def test_damaged_files(tmp_path, kind):
    town = bring(write(tmp_path / "town.osm", cases.TOWN), with_places=True).scenario
    path, draw = SAMPLES[kind](tmp_path), random.Random(kind)
    whole = path.read_bytes()
    assert exchange.open_source(path)
    for _ in range(ROUNDS):
        damage(path, whole, draw)
        try:
            source = pickle.loads(pickle.dumps(exchange.open_source(path)))  # as it comes from the child
            table, base = exchange.table_for(source, None), draw.choice([town, new_scenario()])
            recipe = exchange.guess_recipe(source, table, base, draw.choice(purposes_for(source, table)))
            assert project_text(Project(exchange.run_import(source, recipe, base).scenario)).encode()
        except InputError as error:
            assert str(error).startswith(f"{path}: ")


@pytest.mark.parametrize(
    ("limit", "make", "message"),
    [
        ("FILE_BYTES", lambda path: write(path, cases.VILLAGES), "larger than the limit"),
        ("UNPACKED_BYTES", lambda path: write(path, gzip.compress(b"0" * 99)), "unpacks to more"),
        ("UNPACKED_BYTES", lambda path: zipped(path, {"a.kml": cases.KML}), "unpacks to more"),
        ("ARCHIVE_MEMBERS", lambda path: zipped(path, {"a": "", "b": ""}), "limit of 1 files"),
        ("XML_NESTING", lambda path: write(path, cases.KML), "nested more deeply"),
        ("TABLE_ROWS", lambda path: write(path, cases.VILLAGES), "limit of 1 rows"),
        ("TABLE_CELLS", lambda path: cases.workbook(path, S=[[1, 2]]), "limit of 1 cells"),
        ("SHAPE_POINTS", lambda path: cases.geojson(path, *LINES), "limit of 1 points"),
        ("TABLE_CELLS", lambda path: write(path, cases.KML), "limit of 1 cells"),
        (
            "NODES",
            lambda path: cases.geojson(path, *LINES, "LINESTRING (29.005 40, 29.005 42)"),
            "1 crossings",
        ),
        ("STOPS", lambda path: write(path, cases.VILLAGES), "limit of 1 places"),
        ("ARCS", lambda path: cases.geojson(path, *LINES), "past the limit of 1"),
    ],
)
def test_limits(tmp_path, monkeypatch, limit, make, message):
    path = make(tmp_path / "file")
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InputError, match=message):
        bring(path)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"name,lat,lon\n", "has no rows"),
        (b"%PDF-1.7", "is a PDF"),
        (b'{"a":' * 100_000, "nested too deeply"),
        (b'<!DOCTYPE kml [<!ENTITY a "aa">]><kml>&a;</kml>', "declares XML entities"),
        (b'<!DOCTYPE osm [<!ENTITY a "aa">]><osm version="0.6"/>', "declares XML entities"),
        (b'{"format": "elp-scenario"}', "is a scenario already"),
        (cases.png((1, 2, 3)), "is not"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_cause_is_named(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        bring(write(tmp_path / "file.csv", content))


def test_a_layer_that_is_an_endless_query_is_not_run(tmp_path):
    path = cases.layer(tmp_path / "a.gpkg", LINES, ["A", "B"])
    with closing(sqlite3.connect(path)) as file:
        file.executescript(
            "DROP TABLE a; CREATE VIEW a AS "
            "WITH RECURSIVE n(fid) AS (SELECT 1 UNION ALL SELECT fid + 1 FROM n) "
            "SELECT fid, NULL AS geom FROM n"
        )
    with pytest.raises(InputError, match="no stored layer"):
        bring(path)


def test_no_address_in_a_file_is_fetched(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"http://127.0.0.1:{server.getsockname()[1]}/a.json"
        layer = f'<OGRVRTLayer name="a"><SrcDataSource>{address}</SrcDataSource></OGRVRTLayer>'
        virtual = f"<OGRVRTDataSource>{layer}</OGRVRTDataSource>"
        link = f"<NetworkLink><Link><href>{address}</href></Link></NetworkLink></Document>"
        files = [
            *(write(tmp_path / f"a.{suffix}", virtual) for suffix in ("vrt", "gpkg", "shp", "geojson")),
            zipped(tmp_path / "a.zip", {"a.shp": virtual, "a.shx": virtual}),
            zipped(tmp_path / "b.zip", {"a.gpkg": virtual}),
            cases.geojson(tmp_path / "a.json", *LINES, crs={"type": "link", "properties": {"href": address}}),
            cases.geojson(tmp_path / "b.json", *LINES, crs={"type": "name", "properties": {"name": address}}),
            write(tmp_path / "a.kml", cases.KML.replace("</Document>", link)),
            address,
            f"/vsicurl/{address}",
        ]
        for path in files:
            with suppress(InputError):
                bring(path)
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.mark.parametrize("kind", ["json", "shp", "gpkg"])
def test_a_coordinate_system_cannot_open_another_file(tmp_path, kind):
    other = write(tmp_path / "other", "<1> +proj=longlat +datum=WGS84 <>\n")
    crs = (
        'GEOGCS["x",DATUM["d",SPHEROID["s",6378137,298.2]],PRIMEM["G",0],UNIT["degree",0.0174532925199433],'
        f'EXTENSION["PROJ4","+init={other}:1"]]'
    )
    path = tmp_path / f"a.{kind}"
    if kind == "json":
        cases.geojson(path, *LINES, crs={"type": "name", "properties": {"name": crs}})
    else:
        cases.layer(path, LINES, ["A", "B"], "EPSG:4258")
        write(tmp_path / "a.prj", crs)
    if kind == "gpkg":
        with closing(sqlite3.connect(path)) as file, file:
            file.execute("UPDATE gpkg_spatial_ref_sys SET organization = 'NONE', definition = ?", [crs])
    with pytest.raises(InputError, match="coordinate system"):
        bring(path)


def test_an_old_workbook_whose_sectors_form_a_loop(tmp_path):
    def entry(name, kind, child, start):
        head = name.encode("utf-16-le").ljust(64, b"\0") + struct.pack(
            "<HBBiii", 2 * len(name) + 2, kind, 1, -1, -1, child
        )
        return head.ljust(116, b"\0") + struct.pack("<iii", start, 64, 0)

    header = Path(__file__).with_name("clinics.xls").read_bytes()[:44] + struct.pack(
        "<9i", 1, 1, 0, 4096, 2, 1, -2, 0, 0
    )
    sectors = [
        header,
        struct.pack("<4i", -3, -2, -2, -2),
        (entry("Root Entry", 5, 1, 3) + entry("Workbook", 2, -1, 0)).ljust(512, b"\0"),
        struct.pack("<i", 0),  # short sector 0 is followed by itself
        b"",
    ]
    with pytest.raises(InputError, match="form a loop"):
        bring(write(tmp_path / "a.xls", b"".join(sector.ljust(512, b"\xff") for sector in sectors)))


def test_a_geopackage_with_changes_still_in_its_journal_is_not_read_without_them(tmp_path):
    path = cases.layer(tmp_path / "a.gpkg", LINES, ["A", "B"])
    with closing(sqlite3.connect(path, isolation_level=None)) as other_program:
        other_program.executescript("PRAGMA journal_mode = WAL; DELETE FROM a WHERE name = 'B'")
        with pytest.raises(InputError, match="another program"):
            bring(path)
    assert [arc.name for arc in bring(path).scenario.arcs] == ["A"]


@pytest.mark.parametrize("suffix", [".xlsx", ".geojson"])
def test_a_full_disk_leaves_the_earlier_export_and_no_litter(tmp_path, monkeypatch, suffix):
    resource = pytest.importorskip("resource")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    earlier, istanbul = write(tmp_path / f"a{suffix}", "earlier"), load_example("istanbul")
    export = exchange.export_workbook if suffix == ".xlsx" else exchange.export_geojson
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (2_000, usual[1]))
    try:
        with pytest.raises(SaveError, match="cannot be saved"):
            export(istanbul, None, earlier)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)
    assert {file: file.read_text() for file in tmp_path.iterdir()} == {earlier: "earlier"}
