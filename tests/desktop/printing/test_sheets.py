"""What the sheets say, as read back from the PDF."""

import re
from collections import Counter, defaultdict
from dataclasses import replace

import pytest

from elp_engine.plan import ServiceRate, replay
from elp_engine.plan.model import Stranding
from elp_engine.scenario import Restriction
from elp_engine.scenario.clock import time_text
from elp_engine.scenario.examples import load_example
from elp_engine.solvers import Limits, solve
from tests.builders import WATER, hospital, injured, node, road, scenario
from tests.order_cases import breakdown_plan, driven, island, island_plan, round_trip, stop

TIME = r"\w{3} \d\d:\d\d"


def by_sheet(pages):
    """The pages joined by the name in their heads."""
    sheets = defaultdict(str)
    for page in pages:
        sheets[re.search(r"· (.+?) ?Operational period", page)[1]] += f" {page}"
    return sheets


def assert_in_order(text, *parts):
    position = 0
    for part in parts:
        found = text.find(part, position)
        assert found >= 0, f"{part!r} is not in {text[position:]!r}"
        position = found + len(part)


@pytest.fixture(scope="module")
def istanbul():
    given = load_example("istanbul-sites")
    given = replace(given, fleet=[replace(row, count=min(row.count, 1)) for row in given.fleet])
    return replay(given, solve(given, "greedy", Limits(work=1)))


def test_the_pdf_has_every_stop_and_quantity_and_the_sites_agree_with_the_drivers(printed, istanbul):
    given, sheets = istanbul.scenario, by_sheet(printed(istanbul, "drivers", "sites"))
    places, items = {n.id: n.label for n in given.stops}, {i.id: i.label for i in given.items}
    an_item = "|".join(items.values())
    a_place = "|".join(map(re.escape, places.values()))
    by_drivers = Counter()
    assert len(istanbul.plan.vehicles) > 10
    for vehicle in istanbul.plan.vehicles:
        table = re.findall(
            rf"(\d+) ({a_place}) [\d.]+ N, [\d.]+ E Arrive by ({TIME})(.*?)(?:Leave|Wait)", sheets[vehicle.id]
        )
        assert len(table) == len(vehicle.stops)
        for count, (call, (number, place, time, work)) in enumerate(
            zip(vehicle.stops, table, strict=True), 1
        ):
            due = time_text(given.horizon, given.horizon.minute_of(call.arrive))
            assert (int(number), place, time) == (count, places[call.node], due)
            lines = re.findall(rf"(Unload|Load) (?:{TIME} )?(\d+) ({an_item})", work)
            planned = [("Unload", str(n), items[i]) for i, n in call.unload.items() if n]
            planned += [("Load", str(n), items[i]) for i, n in call.load.items() if n]
            assert sorted(lines) == sorted(planned)
            for action, amount, item in lines:
                by_drivers[place, action, item] += int(amount)

    in_totals, in_rows = Counter(), Counter()
    for place in places.values():
        sheet = sheets.get(place, "")
        for item, arrives, _, _, leaves in re.findall(
            rf"({an_item}) \(\w+\) (\d+) (\d+) (\d+) (\d+) \d+", sheet
        ):
            in_totals.update({(place, "Unload", item): int(arrives), (place, "Load", item): int(leaves)})
        before, _, loads = sheet.partition("Ready by")
        arrivals = before.partition("Due by")[2]
        for action, rows in (("Unload", arrivals), ("Load", loads)):
            for amount, item in re.findall(rf"(\d+) ({an_item}) \(", rows):
                in_rows[place, action, item] += int(amount)
    assert by_drivers == +in_totals == in_rows


def test_every_page_has_its_head_and_each_sheet_counts_its_own_pages(printed):
    pages = printed(island_plan(revision=3, replaces=2, replanned_at=2))
    assert list(by_sheet(pages)) == ["Summary", "truck-1", "boat-1", "Depot", "Port", "Isle", "Clinic"]
    for page in pages:
        assert_in_order(
            page,
            "Island relief",
            "Operational period: 1 Mar 2027 09:00 to 1 Mar 2027 14:00",
            "Revision 3, replaces revision 2",
            "Printed 1 Mar 2027 07:45",
            "Page 1 of 1",
        )


def test_a_drivers_sheet_reads_in_the_order_of_the_work(printed):
    given = island(weight_unit="kg", commodities=[replace(WATER, unit="crates")])
    bridge = road("Depot", "Port", 5, name="Old Bridge", restrictions=[Restriction(last_period=3)])
    assert_in_order(
        printed(island_plan(replace(given, arcs=[*given.arcs, bridge])), "drivers")[0],
        "Type truck Plate 34 AB 123 Driver Driver One",
        "Report to Depot x 0, y 0 Arrive by Mon 08:00",
        "CLOSED until Mon 11:00: Old Bridge, between Depot and Port",
        "Weight Actual time, qty Initials",
        "1 Depot x 0, y 0 Ch. 16 Arrive by Mon 08:00 Load 80 water (crates) 800 kg",
        "Leave Mon 08:15 Aboard: 80 water (crates) 800 kg",
        "Coast Road, 20 km east, to Port",
        "2 Port x 20, y 0 Arrive by Mon 09:00 Expected Mon 08:35",
        "Unload 80 water (crates) Hand 50 over to boat-1 (loads Mon 09:00)",
        "Load Mon 11:00 2 heavy (casualties) Take 2 over from boat-1 (due Mon 11:00) 2 to Clinic",
        "Leave Mon 11:15 Aboard: 2 heavy",
        "3 Clinic",
        "Stay here until your next order.",
        "Loaded by",
        "Carried by",
        "Received by",
    )


def test_a_sites_sheet_tells_what_stays_and_a_hospitals_its_queue(printed):
    sheets = by_sheet(printed(island_plan(), "sites"))
    assert_in_order(
        sheets["Port"],
        "water 80 30 50 50 30",
        "Received Short Damaged",
        "Mon 09:00 truck-1 34 AB 123 Depot 80 water Pass 50 to boat-1 (loads Mon 09:00) Stays here: 30",
        "Mon 11:00 boat-1 Isle 2 heavy",
        "Loads to have ready",
        "Mon 09:00 boat-1 50 water 50 from truck-1 Isle",
    )
    assert "Can treat Treated Queue Mon 08:00 0 1 0 0 Mon 12:00 2 1 1 1 Mon 13:00 0 1 1 0" in sheets["Clinic"]
    assert "Queue" not in sheets["Port"]


def test_the_summary_has_the_headline_the_shortfalls_and_the_assignments(printed):
    assert_in_order(
        " ".join(printed(breakdown_plan(), "summary")),
        "boat-1: Broken down at Isle (Mon 11:00)",
        "Still there when the plan ends: 2 heavy",
        "heavy 2 0 0%",
        "water 80 80 100% Mon 10:00 Mon 10:00",
        "2 heavy (casualties) Vehicles were busy",
        "Isle: 2",
        "truck-1 truck, 34 AB 123 Driver One No more orders.",
    )


def test_a_field_hospitals_order_goes_to_the_coordinator_the_site_and_the_hospital_that_lends(printed):
    given = scenario(
        name="Siting",
        nodes=[hospital("Town", 3), node("School", 5, candidate_site=True)],
        casualties=[injured("School", 4)],
        reallocate_service=True,
    )
    rates = [ServiceRate(node=n, casualty_class="heavy", rate=r) for n, r in (("Town", 1), ("School", 2))]
    sheets = by_sheet(printed(driven(given, {}, service_rates=rates)))
    for name in ("Summary", "Town", "School"):
        assert_in_order(
            sheets[name],
            "Open a field hospital at School, to treat from +0:00",
            "From Town: the staff and equipment to treat 2 heavy every 60 min",
        )


def test_a_replans_sheets_make_plain_what_is_done(printed):
    sheets = by_sheet(printed(island_plan(replanned_at=3), "drivers", "sites"))
    assert_in_order(
        sheets["truck-1"],
        "You are at Port",
        "Stops before number 2 are done.",
        "1 Depot Done, Mon 08:00. Loaded: 80 water",
        "Done Unloaded: 80 water Load Mon 11:00 2 heavy",
    )
    assert_in_order(sheets["boat-1"], "Carry on to Isle", "Aboard now: 50 water")
    assert "No more vehicles are due." in sheets["Depot"]
    to_come, _, past = sheets["Port"].partition("Already done")
    assert "Mon 09:00" not in to_come and "Mon 11:00 boat-1 Isle 2 heavy" in to_come
    assert "Mon 09:00 truck-1. Unloaded: 80 water · Mon 09:00 boat-1. Loaded: 50 water" in past


def test_casualties_whom_a_replan_leaves_by_the_road_are_on_the_summary(printed):
    routes = {
        "boat-1": [stop("Port", 1), stop("Isle", 2, load={"heavy": 2}), stop("Port", 3, unload={"heavy": 2})]
    }
    left = [Stranding(node="Port", casualty_class="heavy", period=3, count=2)]
    pages = printed(driven(island(no_wait=True), routes, replanned_at=3, stranded=left), "summary")
    assert "Set down to wait at Port, Mon 10:00: 2 heavy" in pages[0]


def test_a_vehicle_that_has_broken_down_or_lost_its_orders_is_sent_nowhere(printed):
    truck, boat = printed(breakdown_plan(), "drivers")
    assert "No more orders. Earlier sheets for this vehicle no longer hold." in truck
    assert_in_order(boat, "Broken down at Isle", "BROKEN DOWN, Mon 11:00. Aboard: 2 heavy. Engine flooded")
    assert "Arrive by" not in truck + boat


@pytest.mark.parametrize(
    "name", ["<b>A & B</b>", "{place} %1 \\n", "Iğdır Şişli İÇ", "Αθήνα Київ", "Field office"]
)
def test_names_print_as_typed(printed, name):
    (page,) = printed(round_trip([name, "End"], name=name), "drivers")
    assert page.startswith(name)
    assert f"Report to {name} x 5" in page


def test_a_doubt_is_stamped_on_every_page(printed):
    assert all("OUT OF DATE" in page for page in printed(island_plan(), doubt="out-of-date"))


def test_a_plan_with_nothing_in_it_has_a_summary(printed):
    (page,) = printed(driven(scenario(), {}))
    assert_in_order(page, "Unnamed incident", "+0:00 to +4:00", "Vehicles with orders: 0 of 0.")
