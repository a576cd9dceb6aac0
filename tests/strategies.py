"""Random small scenarios with awkward weights, for property tests."""

import random
from dataclasses import replace

from hypothesis import strategies as st

import elp_engine.scenario as model
from tests.builders import node, road, vehicles


def scenarios(conditions=True, goods_only=False):
    return st.integers(0, 2**32).map(lambda seed: random_scenario(seed, conditions, goods_only))


def random_scenario(seed, conditions=True, goods_only=False):
    """Three to five stops. With `conditions`, each field condition joins in now and then."""
    draw = random.Random(seed)
    periods, stops = draw.randint(3, 6), list("ABCDE"[: draw.randint(3, 5)])

    def catalogue(kind, names, priorities):
        return [
            kind(id=name, priority=draw.choice(priorities), weight=draw.choice([0.7, 1, 2.5, 3, 7]))
            for name in names[: draw.randint(1, 2)]
        ]

    def rows(kind, key, amount, items, most):
        return [
            kind(
                node=draw.choice(stops),
                period=draw.choice([1, 1, draw.randint(1, periods + 1)]),
                **{key: item.id, amount: draw.randint(1, most)},
            )
            for item in items
            for _ in range(draw.randint(1, 3))
        ]

    goods = catalogue(model.Commodity, ["water", "food"], [1, 2, 0.5])
    people = [] if goods_only else catalogue(model.CasualtyClass, ["heavy", "light"], [5, 20])
    kinds = [
        model.VehicleType(
            id=name,
            capacity=draw.choice([5, 7.5, 10, 16]),
            carries=[item.id for item in goods + people if draw.random() < 0.8],
            casualty_capacity=draw.choice([None, None, 8]),
            handling_minutes=draw.choice([0, 0, 15]),
        )
        for name in ["van", "lorry"][: draw.randint(1, 2)]
    ]
    rates = {
        name: {c.id: draw.randint(1, 3) for c in people} for name in draw.sample(stops, draw.randint(1, 2))
    }
    nodes = [
        node(name, 10 * i, 7 * (i % 2), service_rates=rates.get(name, {})) for i, name in enumerate(stops)
    ]
    names = [*stops, "J"]
    pairs = [(name, draw.choice(names[:i])) for i, name in enumerate(names) if i]
    pairs += [draw.sample(names, 2) for _ in range(draw.randint(0, 3))]
    arcs = [road(*pair, draw.choice([0, 20, 45, 60, 100]), one_way=draw.random() < 0.1) for pair in pairs]
    base = model.Scenario(
        horizon=model.Horizon(periods=periods, period_minutes=60),
        commodities=goods,
        casualty_classes=people,
        vehicle_types=kinds,
        nodes=[*nodes, node("J", 15, 15, junction=True)],
        arcs=arcs,
        fleet=[
            vehicles(draw.choice(kinds).id, draw.choice(stops), draw.randint(1, 2), draw.choice([1, 1, 2]))
            for _ in range(draw.randint(1, 2))
        ],
        supplies=rows(model.Goods, "commodity", "quantity", goods, 15),
        demands=rows(model.Goods, "commodity", "quantity", goods, 15),
        casualties=rows(model.Casualties, "casualty_class", "count", people, 5),
    )
    if people and draw.random() < 0.3:
        sites = [replace(n, candidate_site=not n.junction and draw.random() < 0.5) for n in base.nodes]
        base = replace(base, nodes=sites, reallocate_service=True)
    return _with_conditions(base, draw) if conditions else base


def _with_conditions(base, draw):
    def period():
        return draw.randint(1, base.horizon.periods)

    def sometimes(value, otherwise=None, chance=0.2):
        return value if draw.random() < chance else otherwise

    def restriction():
        first = period()
        return model.Restriction(
            first_period=first,
            last_period=sometimes(first + draw.randint(0, 2), chance=0.7),
            slowdown=sometimes(2, chance=0.4),
            direction=draw.choice(["both", "forward", "backward"]),
        )

    def place(stop):
        classes = [c.id for c in base.casualty_classes]
        change = model.RateChange(period=period(), service_rates={c: draw.randint(0, 3) for c in classes})
        return replace(
            stop,
            priority_factor=sometimes(draw.choice([1.5, 3]), 1),
            out_of_service_from=sometimes(period(), chance=0.15),
            rate_changes=sometimes([change], [], 0.1),
            low_rates=sometimes({c: rate - 1 for c, rate in stop.service_rates.items()}, {}),
            least_rates=sometimes(dict.fromkeys(stop.service_rates, 1), {}),
            most_rates=sometimes({c: stop.service_rates.get(c, 1) for c in classes}, {}),
            opening_periods=sometimes(draw.randint(1, 2), 0, 0.4),
        )

    def ranged(rows):
        return [replace(r, low=sometimes(r.amount // 2), high=sometimes(r.amount + 3)) for r in rows]

    x = draw.uniform(0, 30)
    zone = model.Zone(
        id="slide", outline=[(x, -5), (x + 3, -5), (x, 4)], first_period=period(), slowdown=sometimes(3)
    )
    return replace(
        base,
        no_wait=draw.random() < 0.5,
        caution=sometimes(draw.choice([0.5, 1]), 0),
        most_new_sites=sometimes(draw.randint(0, 1), chance=0.4),
        commodities=[replace(item, volume=draw.choice([0, 0.3, 2])) for item in base.commodities],
        vehicle_types=[
            replace(kind, volume_capacity=sometimes(4.5, chance=0.4)) for kind in base.vehicle_types
        ],
        nodes=[n if n.junction else place(n) for n in base.nodes],
        arcs=[replace(arc, restrictions=sometimes([restriction()], [])) for arc in base.arcs],
        zones=sometimes([zone], []),
        fleet=[replace(row, last_period=sometimes(row.period + period() - 1)) for row in base.fleet],
        supplies=ranged(base.supplies),
        demands=ranged(base.demands),
        casualties=ranged(base.casualties),
    )
