from contextlib import nullcontext

import pytest

from elp_engine.errors import InputError
from elp_engine.exchange import Question
from elp_engine.network import Network
from tests.import_cases import GRAPHML, bring, geojson, layer, mbtiles, notes, png, write

MAIN = "LINESTRING (0 0, 4 0, 10 0)"


@pytest.fixture
def lines(tmp_path):
    """Imports shapes on a flat map in kilometres."""

    def bring_shapes(*features, into=None, purpose="roads", **settings):
        return bring(geojson(tmp_path / "layer.geojson", *features), into, purpose, crs="km", **settings)

    return bring_shapes


def drawn(scenario, test=lambda arc: True):
    at = {node.id: node.point for node in scenario.nodes}
    return {frozenset((at[arc.source], at[arc.target])) for arc in scenario.arcs if test(arc)}


def pairs(*ends):
    return {frozenset(pair) for pair in ends}


def place(name, x, y):
    return f"POINT ({x} {y})", {"name": name}


def test_lines_join_where_they_cross_or_nearly_touch(lines):
    scenario = lines(
        MAIN, "LINESTRING (2 -1, 2 1)", "LINESTRING (7 3, 7 0.004)", "LINESTRING (10.003 0, 12 0)"
    ).scenario
    assert drawn(scenario) == pairs(
        ((0, 0), (2, 0)),
        ((2, -1), (2, 0)),
        ((2, 0), (2, 1)),
        ((2, 0), (7, 0)),
        ((7, 0), (7, 3)),
        ((7, 0), (12, 0)),
    )


def test_a_bridge_and_a_wide_gap_stay_apart_and_are_reported(lines):
    imported = lines(MAIN, ("LINESTRING (2 -1, 2 1)", {"bridge": "yes"}), "LINESTRING (7 3, 7 0.1)")
    assert len(imported.scenario.arcs) == 3
    assert "2 fragments with 2 roads (4.9 km) cannot be reached" in notes(imported)


def test_simplified_openstreetmap_lines_are_joined_but_whole_ones_keep_their_flyovers(lines):
    road = {"highway": "primary"}
    ladder = [(f"LINESTRING ({x} 0, {x} 1)", road) for x in range(1, 12)]
    whole = ("LINESTRING (" + ", ".join(f"{x} 0" for x in range(13)) + ")", road)
    flyover = ("LINESTRING (0.5 -1, 0.5 1)", road)
    assert "1 fragment" in notes(lines(whole, *ladder, flyover))
    assert "fragment" not in notes(lines(("LINESTRING (0 0, 12 0)", road), *ladder, flyover))


def test_stated_minutes_are_shared_among_the_pieces(lines):
    scenario = lines((MAIN, {"minutes": 20}), "LINESTRING (4 0, 4 1)").scenario
    assert [arc.minutes for arc in scenario.arcs] == [8, 12, None]


def test_any_declared_coordinate_system(tmp_path):
    line = "LINESTRING (500000 0, 500000 110530)"
    utm = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32635"}}
    package = layer(tmp_path / "a.gpkg", [line], ["Yol"], "EPSG:32635").rename(tmp_path / "yol ağı.gpkg")
    for path in (geojson(tmp_path / "a.json", line, crs=utm), package):
        assert [node.point for node in bring(path).scenario.nodes] == [
            (27, 0),
            pytest.approx((27, 1), abs=1e-4),
        ]
        path.unlink()


def test_importing_again_adds_only_what_is_new_and_joins_it(lines):
    first = lines(place("A", 1, 0.05), into=lines(MAIN).scenario, purpose="places").scenario
    assert lines(MAIN, into=first).scenario == first
    second = lines(MAIN, "LINESTRING (7 0, 7 3)", into=first).scenario
    assert drawn(second) - drawn(first) == pairs(((1, 0), (7, 0)), ((7, 0), (10, 0)), ((7, 0), (7, 3)))


def test_places_attach_to_the_nearest_point_and_a_far_one_is_an_estimate(lines):
    imported = lines(place("A", 7, 0.05), place("B", 2, 3), into=lines(MAIN).scenario, purpose="places")
    assert Network(imported.scenario).leg("truck", "A", "B", 1).km == pytest.approx(0.05 + 5 + 3)
    assert drawn(imported.scenario, lambda arc: arc.estimated) == pairs(((2, 0), (2, 3)))
    assert notes(imported) == "B: is 3.0 km from the nearest road, and is tied to it by an estimate"


def test_a_place_prefers_the_main_network_to_a_scrap_and_a_road_to_a_ferry(lines):
    ferry = ("LINESTRING (10 0, 10 9)", {"name": "Ferry to the isle"})
    roads = lines(MAIN, ferry, "LINESTRING (1 0.1, 2 0.1)", "LINESTRING (1 5, 2 5)").scenario
    imported = lines(
        place("A", 1.5, 0.12), place("B", 1.5, 5), place("C", 9.9, 1), into=roads, purpose="places"
    )
    assert pairs(((1.5, 0), (1.5, 0.12)), ((9.9, 0), (9.9, 1))) <= drawn(imported.scenario)
    assert "B: is on a road that is cut off" in notes(imported)


def test_a_place_that_moves_is_attached_anew(lines):
    first = lines(place("A", 1, 0.05), into=lines(MAIN).scenario, purpose="places").scenario
    second = lines(place("A", 2, 0.05), into=first, purpose="places").scenario
    assert drawn(second, lambda arc: "A" in (arc.source, arc.target)) == pairs(((2, 0), (2, 0.05)))


def test_real_roads_replace_estimates(lines):
    places = lines(place("A", 1, 0.05), place("B", 9, 0.05), purpose="places").scenario
    scenario = lines(MAIN, into=places).scenario
    assert not any(arc.estimated for arc in scenario.arcs)
    assert Network(scenario).leg("truck", "A", "B", 1).km == pytest.approx(8.1)


def test_graphml(tmp_path):
    scenario = bring(write(tmp_path / "a.graphml", GRAPHML)).scenario
    both, single = scenario.arcs
    assert (both.name, both.speed_kmh, both.length_km, both.one_way) == ("Earl's / Elm", 40.2, 0.9, False)
    assert (single.source, single.target, single.one_way, single.bends) == ("2", "3", True, ((29.02, 41.01),))
    assert scenario.nodes[2].point == (29.03, 41)


def test_tntp_needs_its_nodes_and_their_unit(tmp_path):
    links = "<NUMBER OF LINKS> 3\n<END OF METADATA>\n~ a b\n1 2 9 1 0 ;\n2 1 9 1 0 ;\n2 3 9 1 4.5 ;\n"
    path = write(tmp_path / "Town_net.tntp", links)
    with pytest.raises(InputError, match=r"Town_node\.tntp has to be in the same folder"):
        bring(path)
    write(tmp_path / "Town_node.tntp", "node X Y ;\n1 5000 0 ;\n2 6000 0 ;\n3 6000 900 ;\n")
    with pytest.raises(Question, match="not longitudes"):
        bring(path)
    assert [(arc.minutes, arc.one_way) for arc in bring(path, crs="m").scenario.arcs] == [
        (0, False),
        (4.5, True),
    ]


def links(scenario):
    return {(arc.source, arc.target, arc.minutes or arc.length_km, arc.one_way) for arc in scenario.arcs}


def test_a_list_of_times_and_a_matrix_say_the_same(tmp_path, lines):
    places = lines(place("A", 0, 0), place("B", 1, 0), place("C", 0, 1), purpose="places").scenario
    long = write(tmp_path / "l.csv", "From;To;Minutes\na;B;10\nB;A;10\nB;C;7,5\nC;B;9\nA;C;0:30\nA;Z;1\n")
    matrix = write(tmp_path / "m.csv", ",A,B,C\nA,0,10,30\nB,10,0,7.5\nC,,9,0\n")
    expected = {("A", "B", 10, False), ("B", "C", 7.5, True), ("C", "B", 9, True), ("A", "C", 30, False)}
    imported = bring(long, places)
    assert links(imported.scenario) == expected
    assert 'row 7: no place is called "Z"' in notes(imported)
    with pytest.raises(Question, match="minutes or km"):
        bring(matrix, places)
    assert links(bring(matrix, imported.scenario, matrix="minutes").scenario) == expected


def test_a_matrix_of_depots_by_villages(tmp_path, lines):
    places = lines(place("A", 0, 0), place("B", 1, 0), place("C", 0, 1), purpose="places").scenario
    scenario = bring(write(tmp_path / "m.csv", "km,B,C\nA,3,4\n"), places, "roads").scenario
    assert links(scenario) == {("A", "B", 3, False), ("A", "C", 4, False)}


def test_a_layer_of_lines_and_points_gives_roads_or_places(lines):
    mixed = (MAIN, "LINESTRING (4 0, 4 1)", ("POINT (1 1)", {"name": "A", "service rate Minor": 3}))
    assert len(lines(*mixed).scenario.arcs) == 3
    imported = lines(*mixed, purpose="places")
    assert [(stop.id, stop.service_rates) for stop in imported.scenario.stops] == [("A", {"minor": 3})]
    assert "row 2: left out" in notes(imported)


def test_distances_alone_give_a_sketch(tmp_path):
    imported = bring(write(tmp_path / "l.csv", "from,to,km\nA,B,3\nB,C,4\nA,C,5\n"))
    a, _, c = imported.scenario.nodes
    assert ((a.x - c.x) ** 2 + (a.y - c.y) ** 2) ** 0.5 == pytest.approx(5, abs=0.01)
    assert "the map is a sketch" in notes(imported)


def test_a_damaged_line_closes_the_road_it_follows_and_not_those_it_meets(lines):
    roads = lines(MAIN, "LINESTRING (2 -1, 2 1)", "LINESTRING (4 0, 4 1)").scenario
    damage = (("LINESTRING (1.9 0.008, 4 0.008)", {"name": "Slide"}), "LINESTRING (0 5, 1 5)")
    imported = lines(*damage, into=roads, purpose="damage", period=3)
    assert drawn(imported.scenario, lambda arc: arc.restrictions) == pairs(((0, 0), (2, 0)), ((2, 0), (4, 0)))
    [rule] = imported.scenario.arcs[0].restrictions
    assert (rule.first_period, rule.slowdown, rule.reason) == (3, None, "Slide")
    assert "row 2: covers no road" in notes(imported)
    assert lines(*damage, into=imported.scenario, purpose="damage", period=3).scenario == imported.scenario


def test_a_flooded_area_slows_what_crosses_it_but_not_its_island(lines):
    roads = lines(place("A", 0, 0), place("B", 10, 0), into=lines(MAIN).scenario, purpose="places").scenario
    flood = "POLYGON ((4 -1, 5 -1, 5 1, 4 1, 4 -1))"
    slowed = lines(flood, into=roads, purpose="damage", slowdown=3).scenario
    assert Network(slowed).leg("truck", "A", "B", 1).arrives == pytest.approx(20 + 3 * 15)
    assert lines(flood, into=slowed, purpose="damage", slowdown=3).scenario == slowed
    moat = "POLYGON ((-9 -9, 19 -9, 19 9, -9 9, -9 -9), (-1 -1, 11 -1, 11 1, -1 1, -1 -1))"
    with pytest.raises(InputError, match="covers none"):
        lines(moat, into=roads, purpose="damage")


def test_backgrounds(lines, tmp_path):
    lake = "POLYGON ((0 0, 1 0, 1 1, 0 0))"
    once = lines(lake, purpose="water").scenario
    assert [(b.kind, b.lines) for b in once.backdrops] == [("water", (((0, 0), (1, 0), (1, 1), (0, 0)),))]
    assert lines(lake, into=once, purpose="water").scenario == once
    raster = mbtiles(tmp_path / "harita ı#1.mbtiles", {(0, 0, 0): png((0, 0, 0))})
    assert bring(raster).scenario.backdrops[0].path == str(raster.resolve())
    with pytest.raises(InputError, match="holds vector tiles"):
        bring(mbtiles(tmp_path / "v.mbtiles", {(0, 0, 0): b"\x1f\x8b\x08"}))


def test_a_file_named_for_damage_is_not_taken_as_the_network_unremarked(tmp_path):
    imported = bring(geojson(tmp_path / "flooded roads.json", "LINESTRING (29 41, 29.01 41)"))
    assert "lists damage" in notes(imported)


@pytest.mark.parametrize(("limit", "fits"), [(3, False), (4, True)])
def test_roads_that_are_drawn_twice_count_once_towards_the_limit(tmp_path, monkeypatch, limit, fits):
    cross = ["LINESTRING (29 41, 29.01 41, 29.02 41)", "LINESTRING (29.01 40.99, 29.01 41, 29.01 41.01)"]
    path = geojson(tmp_path / "a.json", *cross, *cross)
    monkeypatch.setattr("elp_engine.limits.ARCS", limit)
    with nullcontext() if fits else pytest.raises(InputError, match="at least 4 roads"):
        assert len(bring(path).scenario.arcs) == 4
