"""A plan and a network in the forms that an analyst's script expects. The window does not use this."""

import networkx as nx
import pandas as pd

from elp_engine.errors import InputError
from elp_engine.exchange.plans.tables import PLAN_TABLES
from elp_engine.network.graph import GraphBuilder
from elp_engine.plan import Replay
from elp_engine.plan.orders import Orders
from elp_engine.scenario import Scenario

__all__ = ["network_graph", "plan_frames"]


def plan_frames(replay: Replay) -> dict[str, pd.DataFrame]:
    """The tables of `export_plan_tables` by name: loads, stops, vehicles, places and totals."""
    orders = Orders(replay)
    return {
        name: pd.DataFrame(layout.rows(orders), columns=list(layout.headers))
        for name, layout in PLAN_TABLES.items()
    }


def network_graph(scenario: Scenario, vehicle_type: str) -> nx.MultiDiGraph:
    """The ways open to a vehicle type. Nodes have `x`, `y` and `junction`; edges, unhindered `minutes`."""
    kinds = {kind.id: kind for kind in scenario.vehicle_types}
    if vehicle_type not in kinds:
        raise InputError(f'vehicle_type: "{vehicle_type}" is not a vehicle type')
    ways, nodes = GraphBuilder(scenario).build(kinds[vehicle_type]), scenario.nodes
    graph = nx.MultiDiGraph()
    graph.add_nodes_from((node.id, {"x": node.x, "y": node.y, "junction": node.junction}) for node in nodes)
    edges = zip(ways.tail.tolist(), ways.head.tolist(), ways.minutes.tolist(), strict=True)
    graph.add_edges_from(
        (nodes[tail].id, nodes[head].id, {"minutes": minutes}) for tail, head, minutes in edges
    )
    return graph
