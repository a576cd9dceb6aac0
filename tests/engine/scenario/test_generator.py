from dataclasses import replace

import networkx as nx
import pytest

from elp_engine.errors import InputError
from elp_engine.scenario.generator import Recipe, generate


@pytest.mark.parametrize("stops", [2, 3, 20, 80, 200])
def test_the_network_is_connected_sparse_and_in_whole_periods(stops):
    made = generate(Recipe(stops=stops, seed=stops))
    graph = nx.Graph([(arc.source, arc.target) for arc in made.arcs])
    assert len(graph) == len({(node.x, node.y) for node in made.nodes}) == stops
    assert nx.is_connected(graph)
    assert len(made.arcs) <= 1.6 * stops + 1
    assert all(minutes % 60 == 0 < minutes for arc in made.arcs for minutes in arc.minutes.values())


def test_the_amounts_follow_the_recipe():
    made = generate(Recipe(stops=40, vehicles=20, tightness=2))
    depots = {row.node for row in made.supplies}
    assert len(depots) == 12
    assert {node.id for node in made.nodes if node.service_rates} <= depots
    assert sum(row.count for row in made.fleet) == 20
    # Five trucks of 100, five carriers of 30 and ten ambulances of 12.
    assert sum(row.quantity for row in made.demands) == 2 * (500 + 150)
    assert sum(row.count * {"heavy": 6, "light": 2}[row.item] for row in made.casualties) == 2 * (150 + 120)
    for item in made.commodities:
        supply, demand = (
            sum(r.amount for r in rows if r.item == item.id) for rows in (made.supplies, made.demands)
        )
        assert supply >= demand


def test_a_seed_repeats_a_scenario():
    assert generate(Recipe(seed=3)) == generate(Recipe(seed=3))
    assert generate(Recipe(seed=3)).arcs != generate(Recipe(seed=4)).arcs


def test_sites_change_nothing_else():
    plain, sited = generate(Recipe()), generate(Recipe(sites=4))
    assert sum(node.candidate_site for node in sited.nodes) == 4
    assert sited.reallocate_service
    assert replace(sited, nodes=plain.nodes, reallocate_service=False) == plain


def test_goods_only_has_nothing_to_do_with_casualties():
    made = generate(Recipe(goods_only=True))
    assert made.demands
    assert not (made.casualty_classes or made.casualties or any(node.service_rates for node in made.nodes))
    assert [kind.id for kind in made.vehicle_types] == ["carrier", "truck"]


@pytest.mark.parametrize(
    "fields",
    [
        {"stops": 1},
        {"stops": 10**9},
        {"vehicles": 0},
        {"tightness": float("nan")},
        {"sites": 15},
        {"sites": 1, "goods_only": True},
        {"periods": 1000, "stops": 2500},
    ],
)
def test_a_bad_recipe_is_refused_by_name(fields):
    with pytest.raises(InputError, match=next(iter(fields))):
        Recipe(**fields)
