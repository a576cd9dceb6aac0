import csv
import json
from dataclasses import replace
from datetime import datetime
from xml.etree import ElementTree

import openpyxl
import pytest

from elp_engine import exchange
from elp_engine.errors import InputError
from elp_engine.plan import HandOut, Itinerary, Plan, Stop
from elp_engine.scenario import Horizon
from tests import builders as b
from tests.import_cases import bring

VILLAGE = "=Köy <b> & Co"
SCENARIO = b.scenario(
    horizon=Horizon(periods=2, period_minutes=60, start=datetime(2030, 2, 6, 8)),
    coordinates="lonlat",
    nodes=[b.node("Depot", 29, 41), b.node(VILLAGE, 29.2, 41)],
    arcs=[b.road(VILLAGE, "Depot", 45, length_km=20, bends=[(29.15, 41.1), (29.05, 41.1)])],
    fleet=[b.vehicles("truck", "Depot")],
    supplies=[b.water("Depot", 50)],
    demands=[b.water(VILLAGE, 80)],
)
STOPS = [
    Stop(node="Depot", arrive=1, depart=1, load={"water": 50}),
    Stop(node=VILLAGE, arrive=2, depart=2, unload={"water": 50}),
]
PLAN = Plan(
    objective=110,
    vehicles=[Itinerary(id="truck-1", vehicle_type="truck", stops=STOPS)],
    handed_out=[HandOut(node=VILLAGE, commodity="water", period=2, quantity=50)],
)
ROUTE = [[29, 41], [29.05, 41.1], [29.15, 41.1], [29.2, 41]]


def test_the_workbook_has_the_plans_tables_and_still_imports(tmp_path):
    exchange.export_workbook(SCENARIO, PLAN, tmp_path / "p.xlsx")
    book = openpyxl.load_workbook(tmp_path / "p.xlsx")
    assert list(book["Plan stops"].values)[2] == (
        *("truck-1", 2, VILLAGE, VILLAGE, 29.2, 41, 2, "2030-02-06 09:00", 2, None, 20),
    )
    assert [row[3:] for row in book["Plan totals"].values][1:] == [(0, 0, 50, 80), (50, 0, 0, 30)]
    assert list(book["Plan places"].values)[-1][3:] == (2, "2030-02-06 09:00", 50, 0, 50, 0, 30)
    imported = bring(tmp_path / "p.xlsx")
    assert (imported.scenario, imported.notes) == (SCENARIO, ())


def test_csv_keeps_a_name_from_being_run(tmp_path):
    exchange.export_csv(SCENARIO, PLAN, "loads", tmp_path / "p.csv")
    assert list(csv.reader((tmp_path / "p.csv").read_text("utf-8-sig").splitlines()))[1:] == [
        ["truck-1", "1", "Depot", "1", "2030-02-06 08:00", "load", "water", "50", "", "500.0"],
        ["truck-1", "2", f"'{VILLAGE}", "2", "2030-02-06 09:00", "unload", "water", "50", "", "500.0"],
    ]


def test_geojson_has_the_places_and_follows_the_road(tmp_path):
    exchange.export_geojson(SCENARIO, PLAN, tmp_path / "p.geojson")
    _, village, leg = json.loads((tmp_path / "p.geojson").read_bytes())["features"]
    assert (village["properties"]["name"], village["properties"]["need water"]) == (VILLAGE, 80)
    assert (leg["geometry"]["coordinates"], leg["properties"]["load"]) == (ROUTE, "50 water")


def test_gpx_has_the_stops_and_the_track(tmp_path):
    exchange.export_gpx(SCENARIO, PLAN, "truck-1", tmp_path / "p.gpx")
    gpx = ElementTree.parse(tmp_path / "p.gpx")
    assert [name.text for name in gpx.findall("{*}wpt/{*}name")] == ["1. Depot", f"2. {VILLAGE}"]
    assert [[float(p.get("lon")), float(p.get("lat"))] for p in gpx.findall(".//{*}trkpt")] == ROUTE


@pytest.mark.parametrize(
    ("scenario", "vehicle", "message"),
    [
        (replace(SCENARIO, coordinates="plane"), "truck-1", "needs longitudes and latitudes"),
        (replace(SCENARIO, supplies=()), "truck-1", "does not fit the scenario"),
        (SCENARIO, "bus", 'not "bus": truck-1'),
    ],
)
def test_a_refusal_leaves_the_earlier_file(tmp_path, scenario, vehicle, message):
    (tmp_path / "p.gpx").write_text("earlier")
    with pytest.raises(InputError, match=message):
        exchange.export_gpx(scenario, PLAN, vehicle, tmp_path / "p.gpx")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


def test_a_cancelled_workbook_leaves_the_earlier_file(tmp_path):
    def cancel(step, share):
        if "Nodes" in step:
            raise KeyboardInterrupt

    (tmp_path / "p.xlsx").write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        exchange.export_workbook(SCENARIO, PLAN, tmp_path / "p.xlsx", cancel)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]
