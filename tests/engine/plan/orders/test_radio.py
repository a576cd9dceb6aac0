from elp_engine.plan.orders import Orders, site_text, vehicle_text
from tests.order_cases import breakdown_plan, island_plan


def test_a_drivers_orders_read_as_a_short_message():
    assert vehicle_text(Orders(island_plan()), "truck-1").splitlines() == [
        "truck-1, revision 1",
        "1. Depot by Mon 08:00. Load 80 water. Leave Mon 08:15.",
        "2. Port by Mon 09:00 via Coast Road. Unload 80 water (50 for boat-1). "
        "Load 2 heavy (2 from boat-1, 2 to Clinic). Leave Mon 11:15.",
        "3. Clinic by Mon 12:00. Unload 2 heavy.",
    ]


def test_a_sites_message_is_in_time_order_with_unloading_first():
    assert site_text(Orders(island_plan()), "Port").splitlines() == [
        "Port, revision 1",
        "Mon 09:00 truck-1 brings 80 water (50 for boat-1).",
        "Mon 09:00 boat-1 takes 50 water (50 from truck-1).",
        "Mon 11:00 boat-1 brings 2 heavy (2 for truck-1).",
        "Mon 11:00 truck-1 takes 2 heavy (2 from boat-1, 2 to Clinic).",
    ]


def test_a_replan_leaves_out_what_is_done():
    orders = Orders(island_plan(revision=2, replaces=1, replanned_at=3))
    assert vehicle_text(orders, "truck-1").splitlines()[:2] == [
        "truck-1, revision 2",
        "2. At Port. Load 2 heavy (2 from boat-1, 2 to Clinic). Leave Mon 11:15.",
    ]
    assert site_text(orders, "Depot") == "Depot, revision 2\nNo more vehicles are due."


def test_a_vehicle_without_orders_is_told_so():
    assert vehicle_text(Orders(island_plan()), "truck-2") == "truck-2, revision 1\nNo more orders."


def test_a_vehicle_that_has_broken_down_is_sent_nowhere():
    assert vehicle_text(Orders(breakdown_plan()), "boat-1").splitlines()[1:] == [
        "3. Broken down at Isle (2 heavy).",
        "No more orders.",
    ]
