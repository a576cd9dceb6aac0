"""Places and routes as GeoJSON, and one vehicle's route as GPX."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from elp_engine.errors import InputError
from elp_engine.exchange.plans.tables import clock_text
from elp_engine.exchange.report import Progress, watched
from elp_engine.jsonfile import Json
from elp_engine.plan.orders import Orders, Wording, call_text
from elp_engine.records import Point
from elp_engine.scenario import Scenario
from elp_engine.scenario.edits import roles_of_stops
from elp_engine.version import VERSION
from elp_engine.wording import first_few

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def geojson_text(scenario: Scenario, orders: Orders | None, progress: Progress) -> str:
    """A point for each place, and a line for each leg of the plan."""
    _require_the_globe(scenario, "GeoJSON")
    features = [*_places(scenario), *(_legs(orders, progress) if orders else ())]
    lines = ",\n".join(json.dumps(feature, ensure_ascii=False) for feature in features)
    return f'{{"type": "FeatureCollection", "features": [\n{lines}\n]}}\n'


def gpx_text(orders: Orders, vehicle: str) -> str:
    """A waypoint with the orders for each stop that is still ahead, and a track that follows the roads."""
    scenario = orders.replay.scenario
    _require_the_globe(scenario, "GPX")
    if vehicle not in orders.vehicles:
        known = first_few(orders.vehicles) or "none"
        raise InputError(f'name a vehicle that has orders in the plan, not "{vehicle}": {known}')
    calls, wording = orders.of_vehicle(vehicle).ahead, Wording(scenario)
    gpx = Element("gpx", version="1.1", creator=f"ELP {VERSION}", xmlns="http://www.topografix.com/GPX/1/1")
    _text(SubElement(gpx, "metadata"), "name", f"{vehicle}, revision {orders.replay.plan.revision}")
    for call in calls:
        waypoint = _point(gpx, "wpt", call.place.point)
        _text(waypoint, "name", f"{call.number}. {call.place.label}")
        _text(waypoint, "desc", call_text(call, wording))
    track = SubElement(gpx, "trk")
    _text(track, "name", vehicle)
    if any(road.estimated for call in calls for road in call.roads):
        _text(track, "desc", "Parts of this route are straight-line estimates, not roads.")
    for call in calls:
        if call.leg and not call.has_unloaded:
            segment = SubElement(track, "trkseg")
            for point in call.leg.line:
                _point(segment, "trkpt", point)
    indent(gpx)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(gpx, encoding="unicode")}\n'


def _require_the_globe(scenario: Scenario, file_format: str) -> None:
    if scenario.coordinates != "lonlat":
        raise InputError(
            f"{file_format} needs longitudes and latitudes, but this scenario is drawn on a flat map"
        )


def _places(scenario: Scenario) -> Iterator[Json]:
    figures: dict[str, Counter[str]] = {stop.id: Counter() for stop in scenario.stops}
    labels = {item.id: item.label for item in scenario.items}
    for title, rows in (
        ("stock", scenario.supplies),
        ("need", scenario.demands),
        ("casualties", scenario.casualties),
    ):
        for row in rows:
            figures[row.node][f"{title} {labels[row.item]}"] += row.amount
    roles = roles_of_stops(scenario)
    for stop in scenario.stops:
        facts = {
            "name": stop.label,
            "id": stop.id,
            "role": ", ".join(sorted(roles[stop.id])),
            "contact": stop.contact,
        }
        rates = {f"service rate {labels[item]}": rate for item, rate in stop.service_rates.items()}
        yield _feature("Point", stop.point, {**facts, **figures[stop.id], **rates})


def _legs(orders: Orders, progress: Progress) -> Iterator[Json]:
    horizon = orders.replay.scenario.horizon
    for vehicle in watched(orders.vehicles, "Tracing the routes", progress):
        for before, call in pairwise(orders.calls(vehicle)):
            if call.leg and call.leg.line:
                facts = {
                    "vehicle": vehicle,
                    "leg": before.number,
                    "from": before.place.label,
                    "to": call.place.label,
                    "leaves": clock_text(horizon, before.leaves),
                    "due": clock_text(horizon, call.due),
                    "km": round(call.leg.km, 2),
                    "load": ", ".join(f"{part.amount} {part.item.label}" for part in before.aboard),
                    "estimated": any(road.estimated for road in call.roads),
                }
                yield _feature("LineString", call.leg.line, facts)


def _feature(kind: str, coordinates: Point | Sequence[Point], properties: Json) -> Json:
    return {
        "type": "Feature",
        "properties": properties,
        "geometry": {"type": kind, "coordinates": coordinates},
    }


def _point(parent: Element, tag: str, point: Point) -> Element:
    return SubElement(parent, tag, lat=f"{point[1]:.7f}", lon=f"{point[0]:.7f}")


def _text(parent: Element, tag: str, text: str) -> None:
    SubElement(parent, tag).text = _NOT_XML.sub(" ", text)
