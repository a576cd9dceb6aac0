"""The roads to take, and the closures to know of."""

from dataclasses import replace

from elp_engine.plan.orders import Orders, Wording
from elp_engine.scenario import Restriction, Zone
from tests.builders import TRUCK, node, road, scenario, vehicles
from tests.order_cases import driven, stop

PLACES = [
    node("A", 0, 0),
    node("j", 3, 0, junction=True),
    node("k", 3, 0.1, junction=True),
    node("Mill", 3, 4),
    node("B", 6, 7),
    node("Far", 20, 20),
    node("Farther", 30, 20),
]


def way(*arcs, **fields):
    given = scenario(nodes=PLACES, arcs=arcs, fleet=[vehicles("truck", "A")], **fields)
    orders = Orders(driven(given, {"truck-1": [stop("A", 1), stop("B", 2)]})).of_vehicle("truck-1")
    words = Wording(given)
    return [words.road(each) for each in orders.calls[1].roads], [words.closure(c) for c in orders.closures]


def chain(*names, **fields):
    ends = [("A", "j"), ("j", "k"), ("k", "Mill"), ("Mill", "B")]
    return [road(*pair, 5, name=name, **fields) for pair, name in zip(ends, names, strict=True)]


def test_a_named_road_is_one_step_through_roundabouts_and_places():
    assert way(*chain("N1", "", "N1", "N1"))[0] == ["N1, 11 km north-east, to B"]


def test_each_change_of_road_is_a_step():
    assert way(*chain("N1", "N2", "N2", "N2"))[0] == ["N1, 3.0 km east", "N2, 8.2 km north-east, to B"]


def test_nameless_roads_go_from_place_to_place_by_their_main_turns():
    assert way(*chain("", "", "", ""))[0] == [
        "3.0 km east",
        "4.0 km north, to Mill",
        "4.2 km north-east, to B",
    ]


def test_an_estimated_link_says_so():
    assert way(road("A", "B", 5, estimated=True))[0] == ["9.2 km north-east, to B (ESTIMATE: no known road)"]


def test_a_closure_far_along_the_usual_way_is_told_and_one_elsewhere_is_not():
    usual = chain("N1", "N1", "N1", "N1")
    usual[2] = replace(usual[2], restrictions=[Restriction(last_period=2, reason="landslide")])
    assert way(*usual, road("A", "B", 50), road("Far", "Farther", closed=True))[1] == [
        "CLOSED until +2:00: N1, between x 3, y 0.1 and Mill (landslide)"
    ]


def test_a_closed_side_road_is_told_with_its_direction_and_a_slow_one_is_not():
    closed = road("Far", "B", restrictions=[Restriction(direction="backward")])
    slow = road("A", "Farther", restrictions=[Restriction(slowdown=2)])
    assert way(road("A", "B"), closed, slow)[1] == ["CLOSED: going from B to Far"]


def test_a_closure_that_a_late_driver_would_meet_is_told_and_a_later_one_is_not():
    soon, later = (road("A", "B", restrictions=[Restriction(first_period=p)]) for p in (2, 3))
    assert way(soon)[1] == ["CLOSED from +1:00: between A and B"]
    assert way(later)[1] == []


def test_a_zone_is_told_once_and_to_those_it_hinders():
    zone = Zone(id="Smoke", outline=[(2, -1), (4, -1), (4, 5), (2, 5)], slowdown=1.5)
    assert way(*chain("", "", "", ""), zones=[zone])[1] == ["SLOW: hazard zone Smoke"]
    flies = [replace(TRUCK, mode="air")]
    assert way(zones=[zone], vehicle_types=flies) == (["Fly, 9.2 km north-east, to B"], [])
    assert way(zones=[replace(zone, modes=("air",))], vehicle_types=flies)[1] == ["SLOW: hazard zone Smoke"]
