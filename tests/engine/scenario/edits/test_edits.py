from dataclasses import replace

import pytest

from elp_engine.errors import InputError
from elp_engine.scenario import Correction, RateChange, Restriction, VehicleReport, edits, validate
from elp_engine.scenario.edits import Parts, Spot
from tests.builders import hospital, injured, node, road, scenario, vehicles, water


def test_a_split_shares_stated_times_and_lengths_by_the_drawn_line():
    closure = (Restriction(first_period=2),)
    arc = road(
        "A", "B", {"truck": 80}, length_km=16, bends=[(0, 2), (4, 2)], one_way=True, restrictions=closure
    )
    start = scenario(nodes=[node("A"), node("B", 4, 0)], arcs=[arc])
    first, second = edits.add_place(start, "junction", Spot((1, 2), arc=0)).arcs
    assert first == replace(arc, target="Junction 1", bends=[(0, 2)], minutes={"truck": 30}, length_km=6)
    assert second == replace(arc, source="Junction 1", bends=[(4, 2)], minutes={"truck": 50}, length_km=10)


def test_reversing_keeps_a_closure_where_it_is_on_the_ground():
    arc = road("A", "B", bends=[(1, 1), (2, 2)], restrictions=[Restriction(direction="forward")])
    [turned] = edits.reverse_arcs(scenario(arcs=[arc]), [0]).arcs
    assert turned == road("B", "A", bends=[(2, 2), (1, 1)], restrictions=[Restriction(direction="backward")])


def test_bends_move_only_with_both_ends():
    start = scenario(arcs=[road("A", "B", bends=[(1, 1)]), road("B", "C", bends=[(2, 2)])])
    moved = edits.move_parts(start, Parts(frozenset("AB")), lambda point: (point[0] + 5, point[1]))
    assert [arc.bends for arc in moved.arcs] == [((6, 1),), ((2, 2),)]


def test_merged_hospitals_add_their_rates_at_every_time():
    one = hospital("A", 2, low_rates={"heavy": 1}, most_rates={"heavy": 4}, contact="Desk")
    other = hospital("B", 3, rate_changes=[RateChange(period=3, service_rates={"heavy": 0})], contact="Gate")
    start = scenario(
        nodes=[one, other],
        arcs=[road("A", "B"), road("C", "B")],
        casualties=[injured("B", 1)],
        corrections=[Correction(node="B", item="water", period=1, change=2)],
        vehicle_reports=[VehicleReport(vehicle="x", node="B", period=2)],
    )
    merged = edits.merge_places(start, "AB", into="A")
    assert merged.nodes[0] == hospital(
        "A",
        5,
        low_rates={"heavy": 4},
        rate_changes=[RateChange(period=3, service_rates={"heavy": 2})],
        contact="Desk; Gate",
    )
    assert merged.arcs == (road("C", "A"),)
    assert {row.node for row in merged.casualties + merged.corrections + merged.vehicle_reports} == {"A"}


def test_a_stop_merged_into_a_junction_is_still_a_stop():
    start = scenario(nodes=[node("J", 3, 4, junction=True), hospital("Clinic", 2)])
    assert edits.merge_places(start, ["Clinic"], into="J").nodes == (
        replace(hospital("J", 2), name="Clinic", x=3, y=4),
    )


def test_reports_go_with_their_vehicles():
    reports = [VehicleReport(vehicle=name, node="B", period=2) for name in ("truck-1", "ambulance-1")]
    start = scenario(
        arcs=[road("A", "B")],
        fleet=[vehicles("truck", "A"), vehicles("ambulance", "B")],
        vehicle_reports=reports,
    )
    assert edits.delete_parts(start, Parts(frozenset("A"))).vehicle_reports == (reports[1],)
    assert edits.delete_rows(start, "vehicle_types", [1]).vehicle_reports == (reports[0],)


def test_a_deleted_class_leaves_no_trace():
    start = scenario(
        nodes=[hospital("H", 2, least_rates={"heavy": 1})],
        casualties=[injured("H", 1)],
        supplies=[water("H", 1)],
    )
    left = edits.delete_rows(start, "casualty_classes", [0])
    assert (left.nodes, left.casualties, left.vehicle_types[1].carries, left.supplies) == (
        (node("H"),),
        (),
        (),
        start.supplies,
    )


def test_roles_come_from_the_drawing_and_from_the_figures():
    start = scenario(nodes=[hospital("A", 1, roles=["affected"]), node("B")], supplies=[water("A", 1)])
    assert edits.roles_of_stops(start) == {"A": ("depot", "affected", "hospital"), "B": ()}
    assert edits.roles_of_stops(edits.take_role(start, "A", "depot"))["A"] == ("affected", "hospital")


def test_a_pasted_vehicle_does_not_take_anothers_call_sign_and_a_lone_arc_gets_junctions():
    start = scenario(arcs=[road("A", "B")], fleet=[vehicles("truck", "A", call_sign="Alpha", plate="34")])
    piece = edits.copy_parts(start, Parts(frozenset("A"), frozenset([0])))
    pasted, parts = edits.paste_piece(start, piece, lambda point: point)
    assert pasted.fleet[1] == vehicles("truck", "A 2")
    assert [each.junction for each in pasted.nodes[2:]] == [False, True]
    assert parts == Parts(frozenset(["A 2", "B 2"]), frozenset([1]))
    with pytest.raises(InputError, match="periods of 60 minutes"):
        edits.paste_piece(edits.new_scenario(), piece, lambda point: point)


def timed():
    return scenario(
        periods=6,
        nodes=[hospital("H", 4, out_of_service_from=6), node("S", candidate_site=True, opening_periods=1)],
        arcs=[road("H", "S", restrictions=[Restriction(first_period=2, last_period=3)])],
        supplies=[water("H", 5, period=2)],
        fleet=[vehicles("truck", "H", period=2, last_period=5)],
        vehicle_reports=[VehicleReport(vehicle="truck-1", node="S", period=4, since=3)],
    )


def times(given):
    closure, report = given.arcs[0].restrictions[0], given.vehicle_reports[0]
    return {
        "periods": given.horizon.periods,
        "rate": given.nodes[0].service_rates["heavy"],
        "out": given.nodes[0].out_of_service_from,
        "opening": given.nodes[1].opening_periods,
        "closed": (closure.first_period, closure.last_period),
        "supply": given.supplies[0].period,
        "fleet": (given.fleet[0].period, given.fleet[0].last_period),
        "report": (report.since, report.period),
    }


def test_halving_the_period_is_exact_and_can_be_taken_back():
    halved, rounded = edits.change_period_length(timed(), 30)
    assert list(times(halved).values()) == [12, 2, 11, 2, (3, 6), 3, (3, 10), (5, 7)]
    assert rounded == []
    assert edits.change_period_length(halved, 60) == (timed(), [])


def test_doubling_it_rounds_to_the_safe_side_and_says_so():
    doubled, rounded = edits.change_period_length(timed(), 120)
    assert list(times(doubled).values()) == [3, 8, 3, 1, (1, 2), 2, (2, 2), (2, 3)]
    assert "H, stock: +1:00 becomes +2:00" in rounded


def test_a_period_cannot_change_past_the_limit_or_during_an_operation():
    with pytest.raises(InputError, match="3,600 periods"):
        edits.change_period_length(timed(), 0.1)
    with pytest.raises(InputError, match="during an operation"):
        edits.change_period_length(replace(timed(), now=2), 30)


JOINED = scenario(
    nodes=[node("A"), node("J", 200, junction=True)],
    arcs=[road("A", "J", {"truck": 5})],
    supplies=[water("A", 1)],
)


@pytest.mark.parametrize(
    "changes",
    [
        {"nodes": JOINED.nodes[:1]},
        {"nodes": (*JOINED.nodes, JOINED.nodes[1])},
        {"nodes": (node("A", junction=True), JOINED.nodes[1])},
        {"nodes": (JOINED.nodes[0], hospital("J", 1, junction=True))},
        {"arcs": (*JOINED.arcs, road("A", "nowhere"))},
        {"vehicle_types": JOINED.vehicle_types[1:]},
        {"supplies": [water("J", 1)]},
        {"coordinates": "lonlat"},
    ],
)
def test_the_quick_guard_says_what_full_validation_says(changes):
    after = replace(JOINED, **changes)
    with pytest.raises(InputError) as full:
        validate(after)
    with pytest.raises(InputError) as quick:
        edits.validate_change(JOINED, after)
    assert quick.value.faults == full.value.faults
