from dataclasses import replace

import pytest

from elp_desktop.map import Viewport
from elp_desktop.playback import Showing
from elp_desktop.playback.notes import doing_now
from elp_desktop.playback.vehicle_layer import gather
from elp_engine.scenario import VehicleReport
from tests.builders import vehicles, water
from tests.desktop.plan_cases import DELIVERY, RESCUE, VALLEY, plan_of
from tests.plans import call, orders


def showing_of(given, *itineraries):
    return Showing.of(given, plan_of(given, *itineraries))


@pytest.mark.parametrize(
    ("minute", "point", "fullness"),
    [
        (0, (0, 0), 0.5),
        (20, (0, 0), 0.5),
        (35, (15, 0), 0.5),
        (55, (30, 5), 0.5),
        (60, (30, 10), 0),
        (240, (30, 10), 0),
    ],
)
def test_a_vehicle_loads_first_and_then_follows_its_road(minute, point, fullness):
    frame = showing_of(VALLEY, DELIVERY, RESCUE).tracks.frame(minute)
    assert frame.position[0] == pytest.approx(point, abs=1e-3)
    assert frame.fullness[0] == fullness


def test_a_load_comes_aboard_in_the_period_of_leaving():
    showing = showing_of(VALLEY, DELIVERY, RESCUE)
    assert [showing.tracks.frame(minute).fullness[1] for minute in (59, 60, 119, 120)] == [0, 1, 1, 0]
    assert [doing_now(showing, "ambulance-1", minute) for minute in (30, 90, 150)] == [
        "at <b>A & B</b>, to go on at +1:00",
        "on the way to H with 2 heavy (100% full)",
        "finished, at H",
    ]


def test_a_vehicle_is_seen_only_while_it_is_in_the_fleet():
    given = replace(VALLEY, fleet=(vehicles("truck", "D", period=2, last_period=3),))
    trip = orders("truck", call("D", 2, load={"water": 5}), call("A", 3, unload={"water": 5}))
    tracks = showing_of(given, trip).tracks
    assert [bool(tracks.frame(minute).present[0]) for minute in (59, 60, 180, 181)] == [
        False,
        True,
        True,
        False,
    ]


def test_a_breakdown_stays_where_it_was_reported():
    report = VehicleReport(vehicle="truck-1", node="Far", period=2, broken_down=True)
    trip = orders("truck", call("D", 1, load={"water": 50}), call("Far", 2, unload={"water": 50}))
    showing = showing_of(replace(VALLEY, vehicle_reports=(report,)), trip)
    assert [bool(showing.tracks.frame(minute).broken[0]) for minute in (59, 60)] == [False, True]
    assert showing.tracks.frame(200).position[0] == pytest.approx((60, 0))
    assert showing.happenings[0].text.startswith("truck-1 broke down at Far")


def test_fifty_vehicles_at_one_stop_are_one_badge_for_each_type():
    given = replace(
        VALLEY, fleet=(vehicles("truck", "D", 50), vehicles("ambulance", "A")), supplies=(water("D", 2500),)
    )
    trucks = [replace(DELIVERY, id=f"truck-{number}") for number in range(1, 51)]
    waiting = orders("ambulance", call("A", 1, 4))
    crowd = gather(showing_of(given, *trucks, waiting), 70, Viewport("plane", 800, 600, (30, 0), 8))
    assert crowd.counts.tolist() == [50, 1]
    assert abs(crowd.pixels[0, 0] - crowd.pixels[1, 0]) >= crowd.size


def test_places_tell_their_state_in_each_period():
    figures = showing_of(VALLEY, DELIVERY, RESCUE).figures
    assert figures.lines(1, 1) == ["Casualties waiting: 2 heavy", "Unmet need: 80 water"]
    assert figures.lines(1, 2) == ["Unmet need: 30 water", "Unloaded: 50 water", "Loaded: 2 heavy"]
    assert figures.lines(2, 3) == ["Hospital queue: 1 heavy", "Unloaded: 2 heavy"]
    assert figures.lines(0, 4) == ["In stock: 150 water"]
