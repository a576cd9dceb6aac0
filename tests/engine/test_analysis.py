import pytest

from elp_engine import InputError
from elp_engine.analysis import network_graph, plan_frames
from tests.builders import road, scenario, vehicles, water
from tests.plans import call, driven, orders

VALLEY = scenario(
    arcs=[road("D", "A", 40), road("A", "B", {"truck": 10}, one_way=True), road("B", "D", closed=True)],
    fleet=[vehicles("truck", "D")],
    supplies=[water("D", 30)],
    demands=[water("A", 50)],
)


def test_a_plan_as_data_frames():
    trip = orders("truck", call("D", 1, load={"water": 30}), call("A", 2, unload={"water": 30}))
    frames = plan_frames(driven(VALLEY, trip))
    assert frames["loads"][["Action", "Amount"]].to_numpy().tolist() == [["load", 30], ["unload", 30]]
    assert frames["totals"]["Unmet need"].tolist() == [50, 20, 20, 20]


def test_a_network_as_a_graph_of_what_the_type_may_use():
    both_ways = {("D", "A", 40), ("A", "D", 40)}
    assert set(network_graph(VALLEY, "ambulance").edges(data="minutes")) == both_ways
    assert set(network_graph(VALLEY, "truck").edges(data="minutes")) == {*both_ways, ("A", "B", 10)}
    with pytest.raises(InputError, match="tractor"):
        network_graph(VALLEY, "tractor")
