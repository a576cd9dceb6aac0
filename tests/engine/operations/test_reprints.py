from dataclasses import replace

from elp_engine.operations.reprints import Reprints, find_reprints
from elp_engine.plan.orders import Orders
from elp_engine.scenario import Restriction
from elp_engine.scenario.file import fingerprint
from tests.builders import road, scenario, vehicles, water
from tests.order_cases import breakdown_plan, driven, island, island_plan, stop

NOTHING = Reprints((), (), ())


def test_a_replan_that_changes_nothing_needs_no_sheet():
    assert find_reprints(Orders(island_plan(replanned_at=3)), island_plan().plan) == NOTHING


def test_those_who_lose_their_orders_are_told_and_so_are_the_sites_that_expected_them():
    found = find_reprints(Orders(breakdown_plan()), island_plan().plan, island())
    assert found == Reprints(("truck-1", "boat-1"), ("truck-1",), ("Port", "Isle", "Clinic"))


def test_the_same_stops_by_another_road_need_a_new_sheet():
    before = island()
    arcs = [*before.arcs[:3], replace(before.arcs[3], restrictions=[Restriction(first_period=3)])]
    after = replace(before, arcs=[*arcs, road("Port", "Clinic", 20, name="Hill Road", bends=[(25, 0)])])
    orders = Orders(island_plan(after, replanned_at=3))
    for made_for in (before, None):
        assert find_reprints(orders, island_plan().plan, made_for) == Reprints(("truck-1",), (), ())


def test_a_closure_that_the_driver_already_has_on_paper_needs_none():
    given = island()
    given = replace(given, arcs=[*given.arcs, road("Depot", "Clinic", closed=True)])
    earlier = island_plan(given, fingerprint=fingerprint(given)).plan
    assert find_reprints(Orders(island_plan(given, replanned_at=2)), earlier) == NOTHING


def test_a_new_partner_in_a_handover_needs_a_new_sheet():
    town = scenario(
        arcs=[road("A", "B"), road("B", "C")],
        fleet=[vehicles("truck", "A"), vehicles("truck", "B", 2)],
        supplies=[water("A", 5)],
    )

    def relay(second):
        first = [stop("A", 1, load={"water": 5}), stop("B", 2, unload={"water": 5})]
        onward = [stop("B", 1, 2, load={"water": 5}), stop("C", 3, unload={"water": 5})]
        return driven(town, {"truck-1": first, second: onward})

    found = find_reprints(Orders(relay("truck-3")), relay("truck-2").plan)
    assert found == Reprints(("truck-1", "truck-3", "truck-2"), ("truck-2",), ("B", "C"))
