"""Figures at the ends of what a valid scenario may hold. Any warning from NumPy is a failure."""

import random
from dataclasses import replace

import pytest

from elp_engine import UnsupportedError
from elp_engine.plan import replay
from elp_engine.scenario import Horizon, VehicleType
from elp_engine.solvers import Limits, solve
from elp_engine.solvers.methods import METHODS
from tests.builders import HEAVY, TRUCK, WATER, injured, node, road, scenario, vehicles, water
from tests.strategies import random_scenario

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

TINY, VAST = 1e-320, 10**12


def delivery(weight=10, capacity=1000, priority=1, amount=200, **fields):
    """One trip of an hour, and the horizon ends on arrival."""
    plain = {
        "commodities": [replace(WATER, weight=weight, priority=priority)],
        "vehicle_types": [replace(TRUCK, capacity=capacity)],
        "nodes": [node("D"), node("A", 10)],
        "arcs": [road("D", "A")],
        "fleet": [vehicles("truck", "D")],
        "supplies": [water("D", amount)],
        "demands": [water("A", amount)],
    }
    return scenario(2, **plain | fields)


CASES = {
    "next to no weight": (delivery(weight=TINY), 200),
    "next to no weight, and no room": (delivery(weight=TINY, capacity=0), 0),
    "next to no room": (delivery(capacity=TINY), 0),
    "a tiny unit of weight": (delivery(weight=1e-9, capacity=1e-8), 10),
    "a vast unit of weight": (delivery(weight=VAST / 10, capacity=VAST), 10),
    "next to no priority": (delivery(priority=TINY), 100),
    "a vast priority": (delivery(priority=VAST), 100),
    "a vast cost that nothing avoids": (
        delivery(casualty_classes=[replace(HEAVY, priority=VAST)], casualties=[injured("A", 5)]),
        100,
    ),
    "vast amounts": (delivery(weight=1, capacity=VAST, amount=VAST), VAST),
    "rows that add up": (
        delivery(weight=0, supplies=[water("D", VAST)] * 3, demands=[water("A", VAST)] * 3),
        3 * VAST,
    ),
    "next to no period": (delivery(horizon=Horizon(periods=2, period_minutes=TINY)), 0),
    "next to no speed": (
        delivery(
            vehicle_types=[
                VehicleType(id="truck", capacity=1000, carries=("water",), mode="air", speed_kmh=TINY)
            ]
        ),
        0,
    ),
}


def plans_of(given, methods=METHODS):
    """`solve` replays each, and raises if one breaks a rule."""
    for method in methods:
        try:
            yield solve(given, method, Limits(work=1))
        except UnsupportedError:
            assert method == "exact-vehicle"


@pytest.mark.parametrize("name", CASES)
def test_every_method_delivers_what_fits(name):
    given, delivered = CASES[name]
    for plan in plans_of(given):
        assert (plan.method, sum(row.quantity for row in plan.handed_out)) == (plan.method, delivered)


def test_the_replay_sees_an_overload_in_any_unit():
    plan = solve(delivery(weight=1e-9, capacity=1e-8), "greedy")
    assert [v.rule for v in replay(delivery(weight=1e-9, capacity=9e-9), plan).violations] == ["capacity"]


def with_extremes(seed):
    base, draw = random_scenario(seed), random.Random(seed)

    def odd(value):
        return draw.choice([TINY, 1e-30, 1e-9, 1e-4, 1e7, 1e12 / 3, 1e12]) if draw.random() < 0.3 else value

    def items(rows):
        return [
            replace(i, priority=odd(i.priority), weight=odd(i.weight), volume=odd(i.volume)) for i in rows
        ]

    def amounts(rows, field):
        return [replace(r, low=None, high=None, **{field: round(odd(r.amount))}) for r in rows]

    return replace(
        base,
        commodities=items(base.commodities),
        casualty_classes=items(base.casualty_classes),
        vehicle_types=[replace(kind, capacity=odd(kind.capacity)) for kind in base.vehicle_types],
        supplies=amounts(base.supplies, "quantity"),
        demands=amounts(base.demands, "quantity"),
        casualties=amounts(base.casualties, "count"),
    )


@pytest.mark.parametrize("seed", range(6))
def test_no_plan_beats_a_bound_whatever_the_figures(seed):
    plans = list(plans_of(with_extremes(seed)))
    assert max(plan.lower_bound or 0 for plan in plans) <= min(plan.objective for plan in plans) * (1 + 1e-9)
