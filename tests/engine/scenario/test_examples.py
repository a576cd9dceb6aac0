"""The examples against section 4.4 and Appendix I of the thesis."""

from collections import Counter
from dataclasses import replace

import pytest

from elp_engine.errors import InputError
from elp_engine.resources import RESOURCES
from elp_engine.scenario import Goods
from elp_engine.scenario.examples import EXAMPLES, has_actual_figures, load_example, with_actual_figures

ISTANBUL = load_example("istanbul")
ACTUAL = load_example("istanbul-actual")
SITES = load_example("istanbul-sites")


def amounts(rows, item, period, nodes):
    return [
        sum(r.amount for r in rows if (r.item, r.period, r.node) == (item, period, str(n))) for n in nodes
    ]


def assert_scaled(found, percentages, total):
    assert sum(found) == total
    assert found == pytest.approx([total * share / sum(percentages) for share in percentages], abs=0.999)


def test_every_bundled_file_is_listed():
    assert {example.path for example in EXAMPLES} == set((RESOURCES / "examples").iterdir())


@pytest.mark.parametrize("goods", ["medicine", "food"])
def test_needs_and_supplies_are_the_published_ones(goods):
    districts, depots = range(1, 7), range(7, 18)
    assert amounts(ISTANBUL.demands, goods, 1, districts) == [8000, 700, 9000, 5000, 2000, 15000]
    assert_scaled(amounts(ISTANBUL.demands, goods, 5, districts), [22, 3, 11, 22, 11, 32], 9300)
    assert_scaled(amounts(ACTUAL.demands, goods, 5, districts), [25, 2, 11, 18, 12, 32], 10000)
    for period, shares, total in [
        (1, [9, 4, 9, 10, 9, 9, 11, 9, 10, 9, 10], 17950),
        (2, [10, 1, 9, 11, 12, 10, 12, 10, 7, 10, 9], 13500),
        (3, [10, 0, 10, 11, 12, 10, 12, 10, 8, 10, 9], 10200),
    ]:
        assert_scaled(amounts(ISTANBUL.supplies, goods, period, depots), shares, total)


@pytest.mark.parametrize(
    ("scenario", "period", "injury", "shares", "total"),
    [
        (ISTANBUL, 1, "heavy", [25, 6, 15, 20, 20, 15], 2020),
        (ISTANBUL, 1, "light", [21, 13, 17, 17, 17, 17], 2400),
        (ISTANBUL, 5, "heavy", [17, 21, 13, 14, 14, 21], 710),
        (ISTANBUL, 5, "light", [17, 19, 14, 16, 16, 19], 580),
        (ACTUAL, 5, "heavy", [22, 19, 13, 15, 16, 15], 680),
        (ACTUAL, 5, "light", [17, 20, 10, 19, 14, 20], 590),
    ],
)
def test_casualties_are_the_published_ones(scenario, period, injury, shares, total):
    assert_scaled(amounts(scenario.casualties, injury, period, range(1, 7)), shares, total)


def test_places_rates_and_priorities_are_the_published_ones():
    assert (len(ISTANBUL.nodes), ISTANBUL.horizon.periods, ISTANBUL.horizon.period_minutes) == (17, 8, 60)
    hospitals = {node.id: node.service_rates for node in ISTANBUL.nodes if node.service_rates}
    assert list(hospitals) == [str(number) for number in range(7, 15)]
    assert [rates["heavy"] for rates in hospitals.values()] == [15, 10, 10, 15, 15, 20, 20, 20]
    assert [rates["light"] for rates in hospitals.values()] == [25, 30, 35, 30, 35, 35, 30, 30]
    assert {i.id: i.priority for i in ISTANBUL.items} == {"heavy": 20, "light": 5, "medicine": 2, "food": 1}


def test_the_fleet_is_the_published_one():
    fleet = Counter(row.vehicle_type for row in ISTANBUL.fleet for _ in range(row.count))
    assert fleet == {"helicopter": 25, "truck": 24, "ambulance": 52}
    assert sum(row.count for row in ISTANBUL.fleet if row.period == 2) == 20
    seats = {
        kind.id: [kind.capacity / c.weight for c in ISTANBUL.casualty_classes if c.id in kind.carries]
        for kind in ISTANBUL.vehicle_types
    }
    assert seats == {"helicopter": [5, 15], "truck": [], "ambulance": [2, 6]}


def test_the_second_version_adds_only_the_sites():
    assert SITES.reallocate_service
    assert [node.id for node in SITES.nodes if node.candidate_site] == ["1", "2", "3", "4", "5", "6"]
    nodes = tuple(replace(n, candidate_site=False, least_rates={}, most_rates={}) for n in SITES.nodes)
    words = {"name": ISTANBUL.name, "description": ISTANBUL.description}
    assert replace(SITES, nodes=nodes, reallocate_service=False, **words) == ISTANBUL


def test_the_reports_replace_the_forecast_and_nothing_else():
    assert with_actual_figures(ISTANBUL) == replace(ACTUAL, description=ISTANBUL.description)
    added = Goods(node="2", commodity="food", period=5, quantity=77)
    updated = with_actual_figures(replace(SITES, demands=(*SITES.demands, added)))
    assert updated.demands == (*ACTUAL.demands, added)
    assert updated.nodes == SITES.nodes


def test_the_reports_apply_only_once():
    assert not has_actual_figures(ACTUAL)
    with pytest.raises(InputError, match="forecast for period 5"):
        with_actual_figures(ACTUAL)
