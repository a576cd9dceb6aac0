"""Plans written out stop by stop, whose orders can be worked out on paper."""

from dataclasses import replace
from datetime import datetime
from itertools import pairwise
from math import cos, sin

from elp_engine.plan import HandOut, Itinerary, Plan, Stop, Treatment, replay
from elp_engine.scenario import Horizon, Node, VehicleReport, VehicleType
from tests.builders import TRUCK, hospital, injured, node, road, scenario, vehicles, water


def stop(place, arrive, depart=None, unload=None, load=None):
    return Stop(node=place, arrive=arrive, depart=depart or arrive, unload=unload or {}, load=load or {})


def driven(given, routes, **fields):
    """The replay of routes by vehicle id, with the objective filled in. An id starts with its type."""
    itineraries = [
        Itinerary(id=name, vehicle_type=name.split("-")[0], stops=stops) for name, stops in routes.items()
    ]
    plan = Plan(objective=0, vehicles=itineraries, **fields)
    result = replay(given, replace(plan, objective=replay(given, plan).objective))
    assert result.violations == ()
    return result


def island(**fields):
    """From 08:00 a truck brings water to the port. A boat takes most of it on, and fetches two casualties."""
    boat = VehicleType(id="boat", capacity=600, carries=("water", "heavy"), mode="water")
    defaults = {
        "name": "Island relief",
        "horizon": Horizon(periods=6, period_minutes=60, start=datetime(2027, 3, 1, 8)),
        "vehicle_types": [replace(TRUCK, handling_minutes=15, carries=("water", "heavy")), boat],
        "nodes": [
            node("Depot", 0, 0, contact="Ch. 16"),
            node("j", 10, 0, junction=True),
            node("Port", 20, 0),
            node("Isle", 20, 12),
            hospital("Clinic", 1, x=20, y=-5),
        ],
        "arcs": [
            road("Depot", "j", 10, name="Coast Road"),
            road("j", "Port", 10, name="Coast Road"),
            road("Port", "Isle", 50, mode="water"),
            road("Port", "Clinic", 5),
        ],
        "fleet": [
            vehicles("truck", "Depot", plate="34 AB 123", driver="Driver One"),
            vehicles("boat", "Port"),
        ],
        "supplies": [water("Depot", 80)],
        "demands": [water("Port", 30), water("Isle", 50)],
        "casualties": [injured("Isle", 2)],
    }
    return scenario(**defaults | fields)


def island_plan(given=None, **fields):
    return driven(
        given or island(),
        {
            "truck-1": [
                stop("Depot", 1, load={"water": 80}),
                stop("Port", 2, 4, unload={"water": 80}, load={"heavy": 2}),
                stop("Clinic", 5, unload={"heavy": 2}),
            ],
            "boat-1": [
                stop("Port", 1, 2, load={"water": 50}),
                stop("Isle", 3, unload={"water": 50}, load={"heavy": 2}),
                stop("Port", 4, unload={"heavy": 2}),
            ],
        },
        handed_out=[
            HandOut(node="Port", commodity="water", period=2, quantity=30),
            HandOut(node="Isle", commodity="water", period=3, quantity=50),
        ],
        treated=[Treatment(node="Clinic", casualty_class="heavy", period=p, count=1) for p in (5, 6)],
        **fields,
    )


def round_trip(names, **fields):
    """One truck loads at the first place, and leaves 101, 102 and so on at the others, on a spiral."""
    places = [
        Node(id=f"p{n}", x=(5 + n) * cos(n / 2), y=(5 + n) * sin(n / 2), name=name, contact=f"Radio {n}")
        for n, name in enumerate(names)
    ]
    drops = {f"p{n}": 100 + n for n in range(1, len(names))}
    defaults = {
        "name": "Round trip",
        "horizon": Horizon(periods=len(names), period_minutes=60, start=datetime(2027, 3, 1, 8)),
        "weight_unit": "kg",
        "vehicle_types": [replace(TRUCK, capacity=100_000, handling_minutes=10)],
        "nodes": places,
        "arcs": [road(a.id, b.id, 30, name=f"Route {a.id}") for a, b in pairwise(places)],
        "fleet": [vehicles("truck", "p0")],
        "supplies": [water("p0", sum(drops.values()))],
        "demands": [water(place, amount) for place, amount in drops.items()],
    }
    stops = [stop("p0", 1, load={"water": sum(drops.values())})]
    stops += [stop(place, n, unload={"water": amount}) for n, (place, amount) in enumerate(drops.items(), 2)]
    given = [
        HandOut(node=s.node, commodity="water", period=s.arrive, quantity=drops[s.node]) for s in stops[1:]
    ]
    return driven(scenario(**defaults | fields), {"truck-1": stops}, handed_out=given)


def breakdown_plan():
    """Revision 2 of the island's plan, from 11:00: the boat has broken down, and the truck stays put."""
    report = VehicleReport(vehicle="boat-1", node="Isle", period=4, broken_down=True, note="Engine flooded")
    return driven(
        island(vehicle_reports=[report]),
        {
            "truck-1": [stop("Depot", 1, load={"water": 80}), stop("Port", 2, unload={"water": 80})],
            "boat-1": [
                stop("Port", 1, 2, load={"water": 50}),
                stop("Isle", 3, unload={"water": 50}, load={"heavy": 2}),
                stop("Isle", 4, unload={"heavy": 2}),
            ],
        },
        handed_out=island_plan().plan.handed_out,
        revision=2,
        replaces=1,
        replanned_at=4,
    )
