"""Plans written by hand, whose orders can be worked out on paper."""

from dataclasses import replace
from datetime import datetime

from elp_engine.plan import HandOut, Itinerary, Plan, Stop, Treatment, replay
from elp_engine.scenario import Horizon, VehicleType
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
