"""The fleet's assignment list, in the manner of form ICS 204."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from itertools import groupby

from elp_desktop.printing.page.pagination import Section
from elp_desktop.printing.page.pieces import Piece, row, stack, text
from elp_desktop.printing.page.typesetter import NOTE, STRONG, STRONG_NOTE
from elp_desktop.printing.sheets.parts import (
    Column,
    Kit,
    column_titles,
    noted,
    plain_header,
    table_header,
    table_row,
    widths,
)
from elp_engine.plan.journeys import Journey
from elp_engine.scenario import Item
from elp_engine.scenario.fleet import list_vehicles


def assignment_list(kit: Kit, changed: Collection[str]) -> Iterator[Section]:
    """`changed` are the vehicles to mark as needing a new sheet."""
    words, journeys = kit.words, kit.orders.replay.journeys
    columns = [
        Column(words.tr("Vehicle"), 84),
        Column(words.tr("Driver and contact"), 66),
        Column(words.tr("Report to"), 78),
        Column(words.tr("Assignment")),
    ]
    yield Section(
        ([table_row(_assignment(kit, columns, journey, journey.id in changed), 2)] for journey in journeys),
        table_header(words.tr("Assignment list"), column_titles(columns)),
    )
    yield Section(
        ([table_row(text(line, NOTE), 1.5)] for line in _without_orders(kit, changed)),
        plain_header(words.tr("Vehicles without orders")),
    )


def _assignment(kit: Kit, columns: list[Column], journey: Journey, is_changed: bool) -> Piece:
    words, entry = kit.words, journey.vehicle
    plate, driver, contact = (entry.plate, entry.driver, entry.row.contact) if entry else ("", "", "")
    details = words.listed(words.verbatim(each) for each in (journey.vehicle_type.label, plate) if each)
    vehicle = stack(
        noted(words.verbatim(journey.id), [details], STRONG),
        text(words.tr("NEW SHEET") if is_changed else "", STRONG_NOTE),
    )
    crew = stack(*(text(words.verbatim(each), NOTE) for each in (driver, contact)))
    orders = kit.orders.of_vehicle(journey.id)
    ahead = orders.ahead
    if orders.breakdown and not ahead:
        broken = words.tr("Broken down at {place}", place=words.place(orders.breakdown.place))
        return row(widths(columns), vehicle, crew, None, text(broken, STRONG_NOTE))
    if not ahead:
        return row(widths(columns), vehicle, crew, None, text(words.tr("No more orders."), NOTE))
    first = ahead[0]
    report = words.place(first.place), words.time(first.loads_at if first.has_unloaded else first.due)
    delivered: Counter[Item] = Counter()
    for call in ahead:
        delivered.update({part.item: part.amount for part in call.unload if not call.has_unloaded})
    route = " › ".join(name for name, _ in groupby(words.place(call.place) for call in ahead))
    facts = [words.tr("Ends {time}", time=words.time(ahead[-1].due))]
    facts += [words.quantity(*part) for part in delivered.items()]
    work = stack(text(route, NOTE), text("  ·  ".join(facts), NOTE))
    return row(widths(columns), vehicle, crew, stack(*(text(each, NOTE) for each in report)), work)


def _without_orders(kit: Kit, changed: Collection[str]) -> Iterator[str]:
    """A line for each place, naming the vehicles that stay parked there."""
    words, replay = kit.words, kit.orders.replay
    at_work = {journey.vehicle.id for journey in replay.journeys if journey.vehicle}
    parked: dict[str, list[str]] = defaultdict(list)
    for vehicle in list_vehicles(replay.scenario):
        if vehicle.id not in at_work and vehicle.row.period <= replay.scenario.horizon.periods:
            mark = f" ({words.tr('NEW SHEET')})" if vehicle.id in changed else ""
            parked[vehicle.row.node].append(words.verbatim(vehicle.id) + mark)
    for stop in replay.ledgers.stops:
        if stop.id in parked:
            yield f"{words.place(stop)}: {words.listed(parked[stop.id])}"
