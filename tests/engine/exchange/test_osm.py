import bz2
import gzip

import pytest

from elp_engine import limits
from elp_engine.exchange import Figure, Question, open_source
from elp_engine.network import Network
from tests.import_cases import TOWN, bring, notes, osm, pbf, write

ROW = {n: (29 + n / 100, 41) for n in range(1, 7)}


@pytest.fixture
def extract(tmp_path):
    return lambda *parts, **settings: bring(write(tmp_path / "a.osm", osm(*parts)), **settings)


def ends(scenario):
    """Each arc's ends, as hundredths of a degree east of 29°."""
    at = {node.id: round((node.x - 29) * 100) for node in scenario.nodes}
    return [(at[arc.source], at[arc.target]) for arc in scenario.arcs]


def test_every_packing_reads_the_same_under_any_name(tmp_path):
    files = [
        write(tmp_path / "şehir.osm", TOWN),
        write(tmp_path / "şehir.osm.bz2", bz2.compress(TOWN.encode())),
        write(tmp_path / "şehir.gz", gzip.compress(TOWN.encode())),
        pbf(tmp_path / "şehir.pbf", TOWN),
    ]
    scenarios = [bring(path, with_places=True).scenario for path in files]
    assert [(stop.id, stop.roles) for stop in scenarios[0].stops] == [
        ("State Hospital", ("hospital",)),
        ("Çamlık", ()),
    ]
    assert scenarios == [scenarios[0]] * 4
    # 1.5 hundredths of a degree along the road at 41° north, and 56 m from it at each end
    assert Network(scenarios[0]).leg("truck", "State Hospital", "Çamlık", 1).km == pytest.approx(
        1.37, abs=0.005
    )


@pytest.mark.parametrize(
    ("tags", "expected", "one_way"),
    [
        ({}, (1, 2), False),
        ({"oneway": "true"}, (1, 2), True),
        ({"oneway": "1"}, (1, 2), True),
        ({"oneway": "-1"}, (2, 1), True),
        ({"junction": "roundabout"}, (1, 2), True),
        ({"junction": "roundabout", "oneway": "no"}, (1, 2), False),
        ({"highway": "motorway"}, (1, 2), True),
    ],
)
def test_one_way_rules(extract, tags, expected, one_way):
    scenario = extract(ROW, [([1, 2], {"highway": "primary", **tags})]).scenario
    assert (ends(scenario), scenario.arcs[0].one_way) == ([expected], one_way)


@pytest.mark.parametrize(
    ("maxspeed", "kmh"),
    [("70", 70), ("25 mph", 40.2), ("30;50", 30), ("TR:urban", 50), ("signals", 60), ("0", 60)],
)
def test_speeds(extract, maxspeed, kmh):
    assert (
        extract(ROW, [([1, 2], {"highway": "primary", "maxspeed": maxspeed})]).scenario.arcs[0].speed_kmh
        == kmh
    )


@pytest.mark.parametrize(
    ("tags", "taken"),
    [
        ({"access": "private"}, False),
        ({"motor_vehicle": "no"}, False),
        ({"access": "no", "motorcar": "yes"}, True),
        ({"access": "no", "emergency": "yes"}, True),
        ({"access": "destination"}, True),
        ({"highway": "footway"}, False),
        ({"area": "yes"}, False),
    ],
)
def test_access(extract, tags, taken):
    imported = extract(ROW, [([1, 2], {"highway": "primary"}), ([2, 3], {"highway": "service", **tags})])
    assert len(imported.scenario.arcs) == 1 + taken
    assert ("left out 1 line" in notes(imported)) != taken


def test_a_ferry_carries_road_vehicles_in_its_own_time(extract):
    ferries = [
        ([1, 2, 3], {"route": "ferry", "name": "Bay", "duration": "1:15"}),
        ([4, 5], {"route": "ferry", "foot": "yes"}),
    ]
    [arc] = extract(ROW, ferries).scenario.arcs
    assert (arc.name, arc.mode, arc.minutes) == ("Ferry Bay", "road", 75)


def test_chains_become_one_arc_but_not_against_a_one_way_rule(extract):
    road, one_way = {"highway": "primary"}, {"highway": "primary", "oneway": "yes"}
    scenario = extract(
        ROW, [([2, 3], road), ([2, 1], road), ([4, 3], road), ([4, 5], one_way), ([6, 5], one_way)]
    ).scenario
    assert ends(scenario) == [(1, 4), (4, 5), (6, 5)]
    assert scenario.arcs[0].bends == (ROW[2], ROW[3])


def test_a_bridge_does_not_join_the_road_under_it(extract):
    nodes = {**ROW, 8: (29.015, 40.99), 9: (29.015, 41.01)}
    imported = extract(
        nodes, [([1, 2], {"highway": "primary"}), ([8, 9], {"highway": "primary", "name": "High"})]
    )
    assert len(imported.scenario.nodes) == 4
    assert 'cut off: 1 road, 2.22 km, "High"' in notes(imported)


def test_a_gap_in_an_extract_is_not_bridged(extract):
    assert ends(extract(ROW, [([1, 2, 99, 4, 5], {"highway": "primary"})]).scenario) == [(1, 2), (4, 5)]


def test_clipping_and_choosing_classes(extract):
    ways = [([6, 5, 4, 3], {"highway": "primary", "oneway": "yes"}), ([1, 2, 3], {"highway": "track"})]
    assert ends(extract(ROW, ways, area=(29, 40, 29.05, 42)).scenario) == [(5, 3)]
    assert ends(extract(ROW, ways, kinds=["track"]).scenario) == [(1, 3)]


def test_an_editors_file_has_new_and_deleted_ways_in_any_order(tmp_path):
    text = """<osm version='0.6'>
    <way id='-5' action='modify'><nd ref='-1'/><nd ref='7'/><tag k='highway' v='primary'/></way>
    <way id='6' action='delete'><nd ref='7'/><nd ref='3'/><tag k='highway' v='service'/></way>
    <node id='7' lat='41' lon='29.02'/><node id='-1' lat='41' lon='29.01'/><node id='3' lat='41' lon='29.03'/>
    </osm>"""
    assert ends(bring(write(tmp_path / "a.osm", text)).scenario) == [(1, 2)]


def test_hospitals_as_outlines_and_relations_are_counted_once(extract):
    def square(first, x):
        return {
            first + n: (x + dx, 41 + dy)
            for n, (dx, dy) in enumerate([(0, 0), (0.002, 0), (0.002, 0.002), (0, 0.002)])
        }

    hospital = {"amenity": "hospital"}
    nodes = {
        **square(10, 29),
        **square(20, 30),
        **square(30, 31),
        40: (29.001, 41.001, {**hospital, "name": "A"}),
    }
    ways = [
        ([10, 11, 12, 13, 10], {**hospital, "beds": "48"}),
        ([20, 21, 22, 23, 20], {**hospital, "name": "B"}),
        ([30, 31, 32, 33, 30], {}),
    ]
    relation = (
        '<relation id="1"><member type="way" ref="3" role="outer"/><tag k="amenity" v="hospital"/></relation>'
    )
    stops = extract(nodes, ways, relation).scenario.stops
    assert [(stop.id, stop.point) for stop in stops] == [
        ("A", (29.001, 41.001)),
        ("B", (30.001, 41.001)),
        ("Unnamed hospital", (31.001, 41.001)),
    ]
    assert stops[0].service_rates["minor"] == 2


def test_a_file_with_too_many_roads_can_be_read_for_an_area(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_ROWS", 1)
    path = write(
        tmp_path / "a.osm", osm(ROW, [([1, 2], {"highway": "primary"}), ([5, 6], {"highway": "primary"})])
    )
    with pytest.raises(Question, match="choose a smaller area"):
        open_source(path)
    assert len(open_source(path, area=(29, 40, 29.03, 42)).tables[0]) == 1


def test_nameless_places_are_called_after_the_nearest_settlement(extract):
    hospital = {"amenity": "hospital"}
    nodes = {
        1: (29, 41, {"place": "town", "name": "Dere"}),
        2: (29.1, 41, {"place": "village", "name": "Tepe"}),
        3: (29.01, 41, hospital),
        4: (29.02, 41, hospital),
        5: (29.09, 41, {"place": "hamlet"}),
        6: (30, 41, hospital),
    }
    imported = extract(nodes, [])
    assert [stop.id for stop in imported.scenario.stops[2:]] == [
        "Hospital near Dere",
        "Hospital near Dere (2)",
        "Hamlet near Tepe",
        "Unnamed hospital",
    ]
    assert "no name for 4 places" in notes(imported)
    del nodes[3]
    again = extract(nodes, [], into=imported.scenario).scenario
    assert [stop.point for stop in again.stops] == [stop.point for stop in imported.scenario.stops]


def test_a_need_for_each_row_goes_to_the_settlements(tmp_path):
    need = Figure(kind="demand", item="tents")
    town = bring(write(tmp_path / "a.osm", TOWN), purpose="places", figures=[need]).scenario
    assert [row.node for row in town.demands] == ["Çamlık"]


def test_a_code_page_that_osmium_does_not_know(tmp_path):
    path = write(tmp_path / "a.osm", TOWN.replace("UTF-8", "windows-1254"), "cp1254")
    assert bring(path, with_places=True).scenario.stops[1].id == "Çamlık"
