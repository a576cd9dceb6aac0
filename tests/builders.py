"""Small scenarios in a few lines, with optima that can be worked out on paper."""

import elp_engine.scenario as model

WATER = model.Commodity(id="water", priority=1, weight=10)
HEAVY = model.CasualtyClass(id="heavy", priority=20, weight=300)
TRUCK = model.VehicleType(id="truck", capacity=1000, carries=("water",))
AMBULANCE = model.VehicleType(id="ambulance", capacity=600, carries=("heavy",))


def node(name, x=0, y=0, **fields):
    return model.Node(id=name, x=x, y=y, **fields)


def hospital(name, rate, **fields):
    return node(name, service_rates={"heavy": rate}, **fields)


def road(source, target, minutes=60, **fields):
    return model.Arc(source=source, target=target, minutes=minutes, **fields)


def vehicles(kind, place, count=1, period=1, **fields):
    return model.FleetRow(node=place, vehicle_type=kind, period=period, count=count, **fields)


def water(place, quantity, period=1, **fields):
    return model.Goods(node=place, commodity="water", period=period, quantity=quantity, **fields)


def injured(place, count, period=1, **fields):
    return model.Casualties(node=place, casualty_class="heavy", period=period, count=count, **fields)


def scenario(periods=4, nodes=(), arcs=(), **fields):
    """Hour-long periods, water, heavy casualties, trucks and ambulances. Arcs bring their own plain nodes."""
    named = {place.id for place in nodes}
    ends = dict.fromkeys(end for arc in arcs for end in (arc.source, arc.target) if end not in named)
    defaults = {
        "horizon": model.Horizon(periods=periods, period_minutes=60),
        "commodities": [WATER],
        "casualty_classes": [HEAVY],
        "vehicle_types": [TRUCK, AMBULANCE],
        "nodes": [*nodes, *(node(end, x=10 * index, y=5) for index, end in enumerate(ends))],
        "arcs": arcs,
    }
    return model.Scenario(**defaults | fields)
