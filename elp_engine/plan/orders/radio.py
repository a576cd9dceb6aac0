"""Orders as short plain text, to read out over the radio or to send by SMS. What is done is left out."""

from elp_engine.plan.orders.book import Orders
from elp_engine.plan.orders.model import Call, Cargo
from elp_engine.plan.orders.wording import Wording

_MOST_ROADS = 3


def vehicle_text(orders: Orders, vehicle: str, words: Wording | None = None) -> str:
    """A heading, a line for each call still ahead, and a line for each closure."""
    words = words or Wording(orders.replay.scenario)
    lines = [_heading(orders, words.verbatim(vehicle), words)]
    given = orders.of_vehicle(vehicle) if vehicle in orders.vehicles else None
    if given:
        told = (*given.ahead, given.breakdown) if given.breakdown else given.ahead
        lines += [f"{call.number}. {call_text(call, words)}" for call in told]
    if given is None or not given.ahead:
        return "\n".join([*lines, words.tr("No more orders.")])
    return "\n".join([*lines, *map(words.closure, given.closures)])


def call_text(call: Call, words: Wording) -> str:
    """`Port by Mon 09:00 via Coast Road. Unload 50 water (50 for boat-1). Leave Mon 09:15.`"""
    place, time = words.place(call.place), words.time(call.due)
    if call.is_breakdown:
        stranded = f" ({words.cargo(call.unload)})" if call.unload else ""
        return f"{words.tr('Broken down at {place}', place=place)}{stranded}."
    if call.has_unloaded:
        parts = [words.tr("At {place}", place=place)]
    elif call.is_pause:
        parts = [words.tr("Stay at {place} until {time}", place=place, time=time)]
    elif via := _via(call, words):
        parts = [words.tr("{place} by {time} via {roads}", place=place, time=time, roads=via)]
    else:
        parts = [words.tr("{place} by {time}", place=place, time=time)]
    if call.unload and not call.has_unloaded:
        parts.append(
            words.tr("Unload {cargo}", cargo=words.listed(_unloading(c, words) for c in call.unload))
        )
    if call.load:
        parts.append(words.tr("Load {cargo}", cargo=words.listed(_loading(c, words) for c in call.load)))
    if call.leaves is not None:
        parts.append(words.tr("Leave {time}", time=words.time(call.leaves)))
    return ". ".join(parts) + "."


def site_text(orders: Orders, place: str, words: Wording | None = None) -> str:
    """A heading, and a line for each unloading and each loading still ahead, in time order."""
    words = words or Wording(orders.replay.scenario)
    site = orders.of_site(place)
    events = []
    for visit in site.arrivals:
        if not visit.call.has_unloaded:
            cargo = words.listed(_unloading(part, words) for part in visit.call.unload)
            name = words.verbatim(visit.journey.id)
            events.append((visit.call.due, words.tr("{vehicle} brings {cargo}", vehicle=name, cargo=cargo)))
    for visit in site.departures:
        if not visit.call.has_left:
            cargo = words.listed(_loading(part, words) for part in visit.call.load)
            name = words.verbatim(visit.journey.id)
            events.append(
                (visit.call.loads_at, words.tr("{vehicle} takes {cargo}", vehicle=name, cargo=cargo))
            )
    lines = [f"{words.time(minute)} {text}." for minute, text in sorted(events, key=lambda event: event[0])]
    heading = _heading(orders, words.place(site.place), words)
    return "\n".join([heading, *(lines or [words.tr("No more vehicles are due.")])])


def _heading(orders: Orders, name: str, words: Wording) -> str:
    return words.tr("{name}, revision {number}", name=name, number=orders.replay.plan.revision)


def _via(call: Call, words: Wording) -> str:
    """The longest named roads in the order driven, or failing those, places on the way."""
    longest = sorted((road for road in call.roads if road.name), key=lambda road: -road.km)[:_MOST_ROADS]
    names = [road.name for road in call.roads if road in longest]
    if not names:
        passed = [road.to.label for road in call.roads[:-1] if road.to]
        names = passed[:: -(-len(passed) // _MOST_ROADS) or 1]
    parts = [words.verbatim(name) for name in dict.fromkeys(names)]
    if any(road.estimated for road in call.roads):
        parts.append(words.tr("an estimated link"))
    return words.listed(parts)


def _unloading(part: Cargo, words: Wording) -> str:
    notes = [words.tr("{amount} for {vehicle}", **words.handover(other)) for other in part.handovers]
    return _noted(part, notes, words)


def _loading(part: Cargo, words: Wording) -> str:
    notes = [words.tr("{amount} from {vehicle}", **words.handover(other)) for other in part.handovers]
    if part.is_people:
        notes += map(words.destination, part.destinations)
    return _noted(part, notes, words)


def _noted(part: Cargo, notes: list[str], words: Wording) -> str:
    return words.quantity(part.item, part.amount) + (f" ({words.listed(notes)})" if notes else "")
