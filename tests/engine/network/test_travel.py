from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given, settings

from elp_engine.arrays import NEVER
from elp_engine.network import Network
from elp_engine.scenario import Restriction, VehicleType, Zone
from tests.builders import TRUCK, node, road, scenario
from tests.strategies import scenarios

HELICOPTER = VehicleType(id="helicopter", capacity=1, carries=(), mode="air", speed_kmh=100)


def periods(*arcs, depart=1, kind=TRUCK, way=("A", "B"), **fields):
    return Network(scenario(8, arcs=arcs, vehicle_types=[kind], **fields)).periods(kind.id, *way, depart)


def street(minutes, count):
    names = ["A", *(f"J{n}" for n in range(1, count)), "B"]
    return [road(names[n], names[n + 1], minutes) for n in range(count)]


@pytest.mark.parametrize(
    ("minutes", "count", "expected"), [(5, 10, 1), (0.1, 600, 1), (6.01, 10, 2), (0, 1, 1), (61, 1, 2)]
)
def test_a_leg_is_rounded_once(minutes, count, expected):
    assert periods(*street(minutes, count)) == expected


def test_handling_is_added_once_and_comes_first():
    kind = replace(TRUCK, handling_minutes=20)
    leg = Network(scenario(arcs=street(20, 2), vehicle_types=[kind])).leg("truck", "A", "B", 2)
    assert (leg.periods, leg.sets_out, leg.arrives) == (1, 80, 120)


def test_one_way_closed_and_parallel_arcs():
    arcs = road("A", "B", 200), road("A", "B", 100, one_way=True), road("A", "B", 1, closed=True)
    assert (periods(*arcs), periods(*arcs, way=("B", "A"))) == (2, 4)


def test_an_arc_serves_its_mode_or_the_types_that_it_names():
    assert periods(road("A", "B", mode="water")) == NEVER
    assert periods(road("A", "B", {"truck": 90}, mode="water")) == 2


@pytest.mark.parametrize(
    ("fields", "minutes"),
    [
        ({}, 45),
        ({"bends": [(15, 20)]}, 75),
        ({"length_km": 10}, 15),
        ({"speed_kmh": 20}, 90),
        ({"speed_kmh": 90}, 45),
    ],
)
def test_time_comes_from_the_drawn_length_and_the_lower_speed(fields, minutes):
    given_scenario = scenario(nodes=[node("A"), node("B", 30)], arcs=[road("A", "B", None, **fields)])
    assert Network(given_scenario).leg("truck", "A", "B", 1).arrives == pytest.approx(minutes)


def test_a_degree_of_latitude_is_111_km():
    globe = scenario(
        nodes=[node("A", 29, 40), node("B", 29, 41)], arcs=[road("A", "B", None)], coordinates="lonlat"
    )
    assert Network(globe).leg("truck", "A", "B", 1).km == pytest.approx(111.2, abs=0.05)


def test_a_leg_keeps_its_arcs_in_the_direction_of_travel():
    nodes = [node("A"), node("J", 1, junction=True), node("B", 4)]
    arcs = [road("B", "J", 30, bends=[(3, 1), (2, 1)]), road("A", "J", 10)]
    leg = Network(scenario(nodes=nodes, arcs=arcs)).leg("truck", "A", "B", 1)
    assert [(stretch.arc, stretch.enter, stretch.leave) for stretch in leg.stretches] == [
        (1, 0, 10),
        (0, 10, 40),
    ]
    assert leg.line == ((0, 0), (1, 0), (2, 1), (3, 1), (4, 0))


def test_aircraft_fly_straight_to_where_they_may_land():
    nodes = [node("A", may_land=False), node("B", 90, 120)]
    assert periods(nodes=nodes, kind=HELICOPTER) == 2
    assert periods(nodes=nodes, kind=HELICOPTER, way=("B", "A")) == NEVER


def test_aircraft_fly_round_a_zone_by_way_of_another_stop():
    nodes = [node("A"), node("B", 80), node("C", 40, 60)]
    ash = Zone(id="ash", outline=[(35, -5), (45, -5), (40, 5)], modes=["air"])
    assert periods(nodes=nodes, kind=HELICOPTER, zones=[ash]) == 2
    assert periods(nodes=nodes, kind=HELICOPTER, zones=[replace(ash, modes=["road"])]) == 1


def test_a_closure_holds_only_while_the_vehicle_would_be_on_the_arc():
    arcs = road("A", "J"), road("J", "B", restrictions=[Restriction(first_period=3, last_period=4)])
    assert [periods(*arcs, depart=depart) for depart in (1, 2, 3, 4)] == [2, NEVER, NEVER, 2]


def test_a_slowdown_applies_to_the_part_driven_while_it_holds():
    arc = road("A", "B", 90, restrictions=[Restriction(first_period=2, last_period=2, slowdown=4)])
    # 60 minutes' worth in period 1, 15 in period 2, and the last 15 in period 3.
    assert Network(scenario(arcs=[arc])).leg("truck", "A", "B", 1).arrives == pytest.approx(135)


@given(scenarios(conditions=False))
@settings(max_examples=25, deadline=None, derandomize=True)
def test_times_agree_with_networkx(drawn):
    graph = nx.MultiDiGraph()
    for arc in drawn.arcs:
        graph.add_edge(arc.source, arc.target, weight=arc.minutes)
        if not arc.one_way:
            graph.add_edge(arc.target, arc.source, weight=arc.minutes)
    kind, start = drawn.vehicle_types[0], drawn.stops[0].id
    minutes = nx.single_source_dijkstra_path_length(graph, start)
    expected = [
        max(1, -(-(minutes[stop.id] + kind.handling_minutes) // 60)) if stop.id in minutes else NEVER
        for stop in drawn.stops
    ]
    assert Network(drawn).table(kind.id, 1)[0].tolist() == expected


@given(scenarios())
@settings(max_examples=60, deadline=None, derandomize=True)
def test_shared_tables_agree_with_single_legs_and_no_leg_meets_a_closure(drawn):
    tables, legs, kind = Network(drawn), Network(drawn), drawn.vehicle_types[0].id
    for depart in range(1, drawn.horizon.periods):
        for target, stop in enumerate(drawn.stops[1:], 1):
            leg = legs.leg(kind, drawn.stops[0].id, stop.id, depart)
            assert tables.table(kind, depart)[0, target] == (leg.periods if leg else NEVER)
            for stretch in leg.stretches if leg and depart + leg.periods <= drawn.horizon.periods else ():
                against = "backward" if drawn.arcs[stretch.arc].source == stretch.source else "forward"
                for rule in legs.restrictions.get(stretch.arc, ()):
                    if rule.slowdown is None and rule.direction != against:
                        opens = 60 * (rule.last_period or NEVER)
                        assert stretch.leave <= 60 * (rule.first_period - 1) + 1e-6 or stretch.enter >= opens
