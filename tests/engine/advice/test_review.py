from dataclasses import replace

import pytest

from elp_engine.advice import review
from elp_engine.scenario import Horizon, Restriction, VehicleType, Zone
from tests.builders import (
    AMBULANCE,
    HEAVY,
    TRUCK,
    WATER,
    hospital,
    injured,
    node,
    road,
    scenario,
    vehicles,
    water,
)
from tests.strategies import random_scenario

D, V, H = node("D"), node("V", 40), hospital("H", 2, x=40, y=40)
SOUND = scenario(
    nodes=[D, V, H],
    arcs=[road("D", "V", None), road("V", "H", None)],
    supplies=[water("D", 10)],
    demands=[water("V", 10)],
    casualties=[injured("V", 1)],
    fleet=[vehicles("truck", "D"), vehicles("ambulance", "H")],
)
HELICOPTER = VehicleType(id="helicopter", mode="air", capacity=600, carries=("water", "heavy"))


def texts(**changes):
    return [finding.text for finding in review(replace(SOUND, **changes))]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"arcs": []}, ["No vehicle can reach V."]),
        ({"arcs": [road("D", "V", 0), road("V", "H", 120)]}, []),
        (
            {"arcs": [road("V", "D", one_way=True), road("V", "H")]},
            ["No vehicle that carries water can reach V."],
        ),
        (
            {"arcs": [road("D", "V"), road("H", "V", one_way=True)]},
            ["No vehicle can take heavy casualties from V to a hospital."],
        ),
        ({"arcs": [road("D", "V", restrictions=[Restriction(last_period=2)]), road("V", "H")]}, []),
        ({"zones": [Zone(id="z", outline=[(30, -9), (50, -9), (40, 9)])]}, ["No vehicle can reach V."]),
        ({"arcs": [], "vehicle_types": [HELICOPTER], "fleet": [vehicles("helicopter", "D")]}, []),
        (
            {
                "nodes": [D, replace(V, may_land=False), H],
                "vehicle_types": [HELICOPTER],
                "fleet": [vehicles("helicopter", "D")],
            },
            ["No vehicle can reach V."],
        ),
        ({"fleet": []}, ["There are no vehicles."]),
        ({"fleet": [vehicles("truck", "D")]}, ["None of your vehicles carries heavy."]),
        ({"nodes": [D, V, node("H", 40, 40)]}, ["No hospital treats heavy casualties."]),
        (
            {"casualty_classes": [replace(HEAVY, weight=601)]},
            ["One unit of heavy is too heavy or too bulky for every vehicle that carries it."],
        ),
        (
            {
                "commodities": [replace(WATER, volume=2)],
                "vehicle_types": [replace(TRUCK, volume_capacity=1), AMBULANCE],
            },
            ["One unit of water is too heavy or too bulky for every vehicle that carries it."],
        ),
        ({"supplies": [water("D", 4), water("D", 9, period=99)]}, ["water: 10 needed, and only 4 in stock."]),
        (
            {"nodes": [D, V, replace(H, roles=["affected"])]},
            ["H is an affected area with no needs and no casualties."],
        ),
        (
            {"nodes": [D, replace(V, candidate_site=True), H]},
            ['No field hospital can open until "Plan field hospitals" is ticked.'],
        ),
    ],
)
def test_findings(changes, expected):
    assert texts(**changes) == expected


def test_many_places_without_figures_make_one_finding_that_selects_them_all():
    villages = [node(name, 50 + at, 9, roles=["affected"]) for at, name in enumerate("ABCEF")]
    arcs = [*SOUND.arcs, *(road("V", village.id) for village in villages)]
    [finding] = review(replace(SOUND, nodes=[D, V, H, *villages], arcs=arcs))
    assert finding.text == "5 affected areas have no needs and no casualties: A, B, C and 2 more."
    assert finding.places == tuple("ABCEF")


def test_long_periods_waste_the_fleets_time():
    [finding] = review(replace(SOUND, horizon=Horizon(periods=4, period_minutes=240)))
    assert "takes 1 h on average" in finding.text
    assert "75%" in finding.text
    assert finding.remedy == "Try periods of 60 minutes."


def test_a_road_that_stops_just_short_of_another():
    nodes = [D, V, H, node("J", 20, 0.3, junction=True)]
    [finding] = review(replace(SOUND, nodes=nodes, arcs=[*SOUND.arcs, road("H", "J", None)]))
    assert (finding.kind, finding.places, finding.point) == ("near-miss", ("J",), (20, 0.3))


@pytest.mark.parametrize(("is_junction", "kinds"), [(True, set()), (False, {"crossing", "unreachable"})])
def test_in_a_large_network_a_stray_road_matters_only_if_it_has_a_stop(is_junction, kinds, monkeypatch):
    monkeypatch.setattr("elp_engine.advice.joins._MOST_DRAWN_BY_HAND", 2)
    nodes = [D, V, H, node("J", 20, -20, junction=True), node("K", 20, 20, junction=is_junction)]
    found = review(replace(SOUND, nodes=nodes, arcs=[*SOUND.arcs, road("J", "K", None)]))
    assert {finding.kind for finding in found} == kinds


def test_roads_that_cross_without_a_junction_but_not_a_road_over_a_railway():
    nodes = [D, V, H, node("J", 10, -40, junction=True)]
    [finding] = review(replace(SOUND, nodes=nodes, arcs=[*SOUND.arcs, road("H", "J", None)]))
    assert (finding.kind, finding.arcs, finding.point) == ("crossing", (0, 2), (25, 0))
    assert texts(nodes=nodes, arcs=[*SOUND.arcs, road("H", "J", None, mode="rail")]) == []


def test_a_flood_of_one_kind_is_summed_up_with_all_its_places():
    islands = [node(f"I{number}", -50, 10 * number) for number in range(40)]
    findings = review(replace(SOUND, nodes=[D, V, H, *islands]))
    assert (len(findings), len(findings[-1].places)) == (16, 25)


def test_findings_point_at_things_that_exist():
    for seed in range(40):
        given = random_scenario(seed)
        for finding in review(given):
            assert set(finding.places) <= {each.id for each in given.nodes}
            assert all(row < len(getattr(given, finding.table)) for row in finding.rows)
