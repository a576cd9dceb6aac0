"""A small scenario to edit: a depot, a village and a hospital at the corners of a 30-40-50 km triangle."""

from dataclasses import replace
from datetime import datetime

from elp_engine.scenario import Arc, Casualties, FleetRow, Goods, Node
from elp_engine.scenario.edits import new_scenario

DEPOT, VILLAGE, HOSPITAL = (0, 0), (40, 0), (40, 30)


def valley(**changes):
    fields = {
        "nodes": (
            Node(id="D", name="Depot", x=0, y=0),
            Node(id="V", name="Village", x=40, y=0),
            Node(id="H", name="Hospital", x=40, y=30, service_rates={"immediate": 2}),
        ),
        "arcs": (Arc(source="D", target="V"), Arc(source="V", target="H", name="Hill road")),
        "supplies": (Goods(node="D", commodity="water", period=1, quantity=100),),
        "demands": (Goods(node="V", commodity="water", period=1, quantity=60),),
        "casualties": (Casualties(node="V", casualty_class="immediate", period=1, count=2),),
        "fleet": (
            FleetRow(node="D", vehicle_type="truck", period=1, count=1),
            FleetRow(node="H", vehicle_type="ambulance", period=1, count=1),
        ),
    }
    return replace(new_scenario(start=datetime(2030, 5, 6, 8, 0)), **fields | changes)
