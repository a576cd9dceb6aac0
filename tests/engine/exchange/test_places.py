from dataclasses import replace

import pytest

from elp_engine.errors import InputError
from elp_engine.exchange import Figure, Question, guess_recipe, open_source
from elp_engine.exchange.recipes.figures import reason_for_factor
from elp_engine.exchange.recipes.memory import RecipeBook
from elp_engine.network import Network
from elp_engine.scenario.edits import new_scenario
from tests.import_cases import KML, VILLAGES, amounts, bring, geojson, layer, notes, write, zipped


@pytest.fixture
def table(tmp_path):
    return lambda text, name="report.csv": write(tmp_path / name, text)


@pytest.fixture
def valley(table):
    return bring(table(VILLAGES)).scenario


def test_people_become_water_by_a_factor(table):
    imported = bring(table("Lat,Long,People affected\n-12,49,1001\n"))
    assert amounts(imported.scenario.demands) == {
        ("Affected area 1", "water"): 751
    }  # 15 L each, in cans of 20 L


def test_one_column_can_become_several_figures(table):
    figures = [
        Figure(kind="demand", column="HOUSEHOLDS", item="tents", factor=0.25),
        Figure(kind="supply", column="households", item="Soap", factor=0.25),
        Figure(kind="fleet", item="truck", factor=2),
    ]
    scenario = bring(table("name,lat,lon,households\nA,41,29,10\n"), figures=figures, period=3).scenario
    assert (scenario.demands[0].quantity, scenario.supplies[0].quantity, scenario.fleet[0].count) == (3, 2, 2)
    assert scenario.demands[0].period == 3
    assert [kind.id for kind in scenario.vehicle_types if "Soap" in kind.carries][:2] == ["pickup", "truck"]


def test_litres_are_counted_in_the_scenarios_cans(table):
    scenario = bring(table("name,lat,lon,Water (litres)\nA,41,29,1000\n", "warehouses.csv")).scenario
    assert amounts(scenario.supplies) == {("A", "water"): 50}


def test_a_row_for_each_item_and_period(table, valley):
    text = "place,item,period,quantity needed\nÇamlık,Tents,2,5\nÇamlık,food,3,6\nÇamlık,Tents,2,1\n"
    rows = bring(table(text), valley).scenario.demands[2:]
    assert [(row.item, row.period, row.amount) for row in rows] == [("tents", 2, 6), ("food", 3, 6)]


def test_a_newer_report_updates_and_does_not_double(table, valley):
    assert bring(table(VILLAGES), valley).scenario == valley
    newer = "name,lat,lon,water needed,injured\nÇAMLIK,41.5,29.251,0,\nDere,41.6,29.3,9,1\n"
    imported = bring(table(newer), valley)
    assert amounts(imported.scenario.demands) == {("Işıklar", "water"): 1500, ("Dere", "water"): 9}
    assert amounts(imported.scenario.casualties) == {("Çamlık", "delayed"): 3, ("Dere", "delayed"): 1}
    assert '"Çamlık" is moved by 0.08 km' in notes(imported)


def test_namesakes_far_apart_and_shared_row_numbers_stay_apart(table):
    first = bring(table("id,name,lat,lon\n1,Yeniköy,41,29\n2,Yeniköy,41.5,29\n")).scenario
    assert len(bring(table("id,name,lat,lon\n2,Yeniköy,41.5,29\n"), first).scenario.stops) == 2
    second = bring(table("id,name,lat,lon\n1,State Hospital,41.001,29\n7,Yeniköy,40,29\n"), first)
    assert [stop.label for stop in second.scenario.stops] == [
        "Yeniköy",
        "Yeniköy",
        "State Hospital",
        "Yeniköy",
    ]
    assert 'the other "Yeniköy" is 111.2 km away' in notes(second)


def test_rows_without_names_are_known_by_their_spot(table):
    once = bring(table("lat,lon,stock of tents\n41,29,5\n42,29,6\n")).scenario
    again = bring(table("lat,lon,stock of tents\n42,29,60\n"), once).scenario
    assert amounts(again.supplies) == {("Depot 1", "tents"): 5, ("Depot 2", "tents"): 60}


def test_a_table_without_coordinates_joins_by_name_and_lists_the_rest(table, valley):
    path = table("Köy;Ağır yaralı\nIŞIKLAR;4\nCamlik Köyü;2\nÇamlıkk;9\n")
    imported = bring(path, valley)
    assert amounts(imported.scenario.casualties[1:]) == {
        ("Işıklar", "immediate"): 4,
        ("Çamlık", "immediate"): 2,
    }
    assert 'row 4: left out: no place is called "Çamlıkk" (is it "Çamlık"?)' in notes(imported)
    matched = bring(path, valley, aliases={"Çamlıkk": "Çamlık"}).scenario
    assert amounts(matched.casualties)["Çamlık", "immediate"] == 11


def test_neighbourhoods_are_summed_by_district(table, valley):
    text = "ilce_adi;mahalle_adi;hafif_yarali\nÇAMLIK;MERKEZ;4\nÇAMLIK;YALI;5\nIŞIKLAR;MERKEZ;1\nToplam;;10\n"
    scenario = bring(table(text), valley).scenario
    assert amounts(scenario.casualties[1:]) == {("Çamlık", "minor"): 9, ("Işıklar", "minor"): 1}


def test_namesakes_of_other_districts_are_not_added_to_a_place(table):
    report = "district,name,injured\nNorth,Merkez,4\nSouth,Merkez,50\nNorth,Yalı,1\n"
    plain = bring(table("name,lat,lon\nMerkez,41,29\nYalı,42,29\n")).scenario
    assert amounts(bring(table(report), plain).scenario.casualties) == {("Yalı", "delayed"): 1}
    placed = bring(table("name,district,lat,lon\nMerkez,NORTH,41,29\n")).scenario
    assert amounts(bring(table(report), placed).scenario.casualties) == {("Merkez", "delayed"): 4}


def test_vehicles_join_their_hospitals_by_code_and_can_move(table):
    hospitals = bring(table("id;name;beds;lat;lon\n001;North;48;41;29\n002;South;5;40;29\n", "hospitals.csv"))
    assert [stop.service_rates["minor"] for stop in hospitals.scenario.stops] == [
        2,
        1,
    ]  # beds over 24 periods
    first = bring(table("id;initial_hospital\n401;1\n402;1\n", "ambulances.csv"), hospitals.scenario).scenario
    second = bring(table("id;initial_hospital\n402;2\n", "ambulances.csv"), first).scenario
    assert [(row.call_sign, row.node, row.vehicle_type) for row in second.fleet] == [
        ("401", "North", "ambulance"),
        ("402", "South", "ambulance"),
    ]


def test_a_later_rate_is_a_change_from_then_on(table):
    start = bring(table("name,lat,lon,service rate\nH,41,29,4\n")).scenario
    figure = Figure(kind="service_rate", column="n", item="minor")
    place = bring(table("name,n\nH,9\n"), start, figures=[figure], period=5).scenario.stops[0]
    assert place.service_rates["minor"] == 4
    assert [(c.period, c.service_rates) for c in place.rate_changes] == [
        (5, {"immediate": 4, "delayed": 4, "minor": 9})
    ]


def test_with_no_roads_links_are_estimates(table):
    scenario = bring(table("name,lat,lon\nA,0,10\nB,0,11\n"), detour=1.5).scenario
    assert [(arc.estimated, arc.length_km) for arc in scenario.arcs] == [(True, pytest.approx(1.5 * 111.195))]
    assert not bring(table("name,lat,lon\nA,0,10\nB,0,11\n"), detour=None).scenario.arcs


@pytest.mark.parametrize(
    "spots", [[(n, 0) for n in range(12)], [(n % 4, n // 8) for n in range(24)], [(1, 1)] * 9]
)
def test_estimates_reach_places_in_a_line_or_on_one_spot(table, spots):
    rows = "".join(f"P{at},{41 + y / 100},{29 + x / 100}\n" for at, (x, y) in enumerate(spots))
    scenario = bring(table("name,lat,lon\n" + rows)).scenario
    assert all(Network(scenario).leg("truck", "P0", stop.id, 1) for stop in scenario.stops[1:])


def test_swapped_coordinates_are_noticed(table, valley):
    assert "km from the other places: its latitude and longitude look swapped" in notes(
        bring(table("name,lat,lon\nDere,29.3,41.6\n"), valley)
    )
    turned = bring(table("name,lat,lon\nPalu,119.9,-0.9\n"))
    assert turned.scenario.stops[0].point == (119.9, -0.9)
    assert "the other way round" in notes(turned)


def test_projected_coordinates_need_their_system(table):
    path = table("name,x,y\nA,500000,0\n")
    with pytest.raises(Question, match="not longitudes and latitudes"):
        bring(path)
    assert bring(path, crs="EPSG:32635").scenario.stops[0].point == (27, 0)
    assert bring(path, crs="m").scenario.stops[0].point == (500, 0)


def test_the_globe_does_not_go_onto_a_flat_map(table):
    flat = bring(table("name,x,y\nA,5,0\n"), crs="km").scenario
    with pytest.raises(InputError, match="the scenario is drawn on a flat map"):
        bring(table(VILLAGES), flat)


def test_an_area_becomes_a_point_inside_it(tmp_path):
    ring = "POLYGON ((20 40, 23 40, 23 43, 20 43, 20 40), (21 41, 22 41, 22 42, 21 42, 21 41))"
    place = bring(geojson(tmp_path / "d.json", (ring, {"display_name": "Adalar, İstanbul"}))).scenario.stops[
        0
    ]
    assert place.id == "Adalar"
    assert place.point in ((20.5, 41.5), (22.5, 41.5))


def test_kml_and_kmz(tmp_path):
    for path in (write(tmp_path / "a.kml", KML, "utf-16"), zipped(tmp_path / "a.kmz", {"doc.kml": KML})):
        scenario = bring(path).scenario
        assert (scenario.stops[0].point, amounts(scenario.casualties)) == (
            (29.5, 41.25),
            {("School", "delayed"): 4},
        )


def test_shapefiles_zipped_or_not_in_any_system_and_encoding(tmp_path):
    shp = layer(tmp_path / "a.shp", ["POINT (500000 0)"], ["Işıklar"], "EPSG:32635", encoding="cp1254")
    parts = {
        f"köy/A{part.suffix.upper()}": part.read_bytes()
        for part in tmp_path.glob("a.*")
        if part.suffix != ".cpg"
    }
    for path in (shp, zipped(tmp_path / "köy! 1.zip", parts)):
        assert [(stop.id, stop.point) for stop in bring(path).scenario.stops] == [("Işıklar", (27, 0))]
        path.unlink()


def test_a_recipe_is_remembered_for_tables_of_its_shape(table, tmp_path):
    book, source = RecipeBook(tmp_path / "book"), open_source(table("Site,N,E,HH\nA,41,29,10\n"))
    guess = guess_recipe(source, source.tables[0], new_scenario())
    recipe = replace(
        guess,
        role="affected",
        columns={"latitude": "N", "longitude": "E"},
        figures=[Figure(kind="demand", column="HH", item="tents")],
        period=7,
    )
    book.remember(source.tables[0], recipe)
    recalled = book.recall(open_source(table("hh;SITE;e;n\n1;B;29;41\n")).tables[0], guess)
    assert (recalled.columns, recalled.figures[0].column, recalled.period) == (
        {"latitude": "n", "longitude": "e"},
        "hh",
        1,
    )
    assert book.recall(open_source(table(VILLAGES)).tables[0], guess) is None
    assert book.recall(source.tables[0], replace(guess, role="hospital")) is None
    next((tmp_path / "book").rglob("*.json")).write_text("{")
    assert book.recall(source.tables[0], guess) is None


@pytest.mark.parametrize(
    ("label", "guessed"),
    [
        ("1254", False),
        ("ANSI 1254\r\n", False),
        ("88599", False),
        ("System", True),
        ("UTF-8", True),
        ("hex", True),
    ],
)
def test_a_shapefiles_label_is_followed_or_the_guess_is_told(tmp_path, label, guessed):
    shp = layer(tmp_path / "a.shp", ["POINT (29 41)"], ["Işıklar"], encoding="cp1254")
    write(tmp_path / "a.cpg", label)
    imported = bring(shp)
    assert (imported.scenario.stops[0].id, "spelled right" in notes(imported)) == ("Işıklar", guessed)


def test_a_letter_that_a_shapefiles_field_cuts_in_half(tmp_path):
    shp, dbf = layer(tmp_path / "a.shp", ["POINT (29 41)"], ["Çamlı"]), tmp_path / "a.dbf"
    write(dbf, dbf.read_bytes().replace("ı".encode(), "ı".encode()[:1] + b" "))
    assert bring(shp).scenario.stops[0].id == "Çaml…"


@pytest.mark.parametrize("suffix", [".shp", ".gpkg"])
def test_east_comes_first_even_in_a_system_that_lists_north_first(tmp_path, suffix):
    """TUREF / TM30 puts its central meridian, 30° east, at 500 km."""
    [stop] = bring(layer(tmp_path / f"a{suffix}", ["POINT (500000 0)"], ["A"], "EPSG:5254")).scenario.stops
    assert stop.point == (30, 0)


def test_a_guessed_factor_is_explained_until_it_is_changed():
    scenario = new_scenario()
    beds = Figure(kind="service_rate", column="beds", factor=1 / scenario.horizon.periods)
    assert "beds fill" in reason_for_factor(beds, scenario)
    assert not reason_for_factor(replace(beds, factor=0.5), scenario)
