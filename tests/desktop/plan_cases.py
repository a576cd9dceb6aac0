"""A small operation whose every moment can be worked out on paper."""

from dataclasses import replace

from elp_desktop.playback import CurrentPlan
from elp_engine.scenario import Restriction
from elp_engine.scenario.file import fingerprint
from tests.builders import AMBULANCE, TRUCK, hospital, injured, node, road, scenario, vehicles, water
from tests.plans import call, driven, orders

ODD_NAME = "<b>A & B</b>"

# The road from the depot turns a corner. The truck needs 20 minutes to load and 40 to drive it.
VALLEY = scenario(
    nodes=[
        node("D"),
        replace(node("A", 30, 10), name=ODD_NAME),
        hospital("H", 1, x=30, y=-20),
        node("Far", 60),
    ],
    vehicle_types=[replace(TRUCK, handling_minutes=20), AMBULANCE],
    arcs=[
        road("D", "A", 40, bends=[(30, 0)]),
        road("A", "H", 60, restrictions=[Restriction(first_period=3, last_period=3, reason="landslide")]),
    ],
    fleet=[vehicles("truck", "D", 2), vehicles("ambulance", "A")],
    supplies=[water("D", 200)],
    demands=[water("A", 80), water("Far", 10)],
    casualties=[injured("A", 2)],
)
DELIVERY = orders("truck", call("D", 1, load={"water": 50}), call("A", 2, unload={"water": 50}))
RESCUE = orders("ambulance", call("A", 1, 2, load={"heavy": 2}), call("H", 3, unload={"heavy": 2}))


def plan_of(given, *itineraries, **fields):
    return driven(given, *itineraries, fingerprint=fingerprint(given), **fields).plan


def shown(qtbot, workspace):
    """Waits until the plan on show has been replayed and explained."""
    current = workspace.find(CurrentPlan)
    qtbot.waitUntil(lambda: current.showing is not None and not workspace.tasks.running, timeout=60_000)
    return current.showing
