"""The driver's sheet: where to report, a map, the closures, the stops and the waybill's signatures."""

from collections.abc import Iterator

from elp_desktop.printing.page.blocks import Panel
from elp_desktop.printing.page.pagination import Section, alone
from elp_desktop.printing.page.pieces import SHADE, Piece, drawing, padded, row, stack, text
from elp_desktop.printing.page.typesetter import BODY, CAPTION, HEADING, NOTE, STRONG, STRONG_NOTE
from elp_desktop.printing.sheets.parts import Kit, field, notice, plain_header, signatures, table_row, title
from elp_desktop.printing.sheets.stops import stops_table
from elp_engine.plan.orders import Call, VehicleOrders
from elp_engine.scenario import VehicleType
from elp_engine.scenario.fleet import Vehicle, list_vehicles

_PLACES_ON_A_SMALL_MAP = 14


def driver_sheet(kit: Kit, vehicle: str) -> Iterator[Section]:
    words = kit.words
    if vehicle not in kit.orders.vehicles:
        entry = next((each for each in list_vehicles(words.scenario) if each.id == vehicle), None)
        kind = next(
            (k for k in words.scenario.vehicle_types if entry and k.id == entry.row.vehicle_type), None
        )
        yield alone(_identity(kit, vehicle, kind, entry))
        yield alone(_no_more_orders(kit, None))
        return
    orders = kit.orders.of_vehicle(vehicle)
    identity = _identity(kit, vehicle, orders.journey.vehicle_type, orders.journey.vehicle)
    if not orders.ahead:
        yield alone(identity)
        yield alone(_no_more_orders(kit, orders.breakdown))
        yield stops_table(kit, orders)
        return
    opening = stack(identity, _where_to_report(kit, orders), gap=7)
    sketch = kit.atlas.route(orders, words)
    if len({call.place.id for call in orders.ahead}) > _PLACES_ON_A_SMALL_MAP:
        yield alone(opening)
        yield alone(drawing(230, sketch))
    else:
        yield alone(row([None, 215], opening, drawing(148, sketch), gap=12))
    yield Section(
        ([table_row(text(words.closure(closure), STRONG_NOTE), 1.5)] for closure in orders.closures),
        plain_header(words.tr("Closures to know of")),
    )
    yield stops_table(kit, orders)
    yield alone(signatures(words, words.tr("Loaded by"), words.tr("Carried by"), words.tr("Received by")))


def _identity(kit: Kit, name: str, kind: VehicleType | None, entry: Vehicle | None) -> Piece:
    words = kit.words
    plate, driver, contact = (entry.plate, entry.driver, entry.row.contact) if entry else ("", "", "")
    return stack(
        title(words.tr("Driver's orders and waybill"), words.verbatim(name)),
        row(
            [None, None],
            field(words.tr("Type"), words.verbatim(kind.label if kind else "")),
            field(words.tr("Plate"), words.verbatim(plate)),
            gap=10,
        ),
        row(
            [None, None],
            field(words.tr("Driver"), words.verbatim(driver)),
            field(words.tr("Contact"), words.verbatim(contact)),
            gap=10,
        ),
        gap=3,
    )


def _where_to_report(kit: Kit, orders: VehicleOrders) -> Piece:
    """In a re-plan, where the orders go on from, and with what aboard."""
    words, call = kit.words, orders.ahead[0]
    before = orders.calls[call.number - 2] if call.number > 1 else None
    caption, when, time = words.tr("Report to"), words.tr("Arrive by"), call.due
    aboard = before.aboard if before and not call.has_unloaded else ()
    if call.has_unloaded:
        caption, when, time = words.tr("You are at"), words.tr("Go on at"), call.loads_at
    elif before:
        caption = words.tr("Carry on to")
    place = stack(
        text(caption, CAPTION),
        text(words.place(call.place), HEADING),
        text(words.position(call.place), NOTE),
    )
    moment = stack(text(when, CAPTION, "end"), text(words.time(time), HEADING, "end"))
    width = max(kit.widest([words.time(time)], HEADING), kit.widest([when], CAPTION))
    lines = [
        row([None, width], place, moment),
        text(
            words.tr("Stops before number {number} are done.", number=call.number) if before else "", STRONG
        ),
        text(words.tr("Aboard now: {cargo}", cargo=words.cargo(aboard)) if aboard else "", BODY),
    ]
    return padded(stack(*lines, gap=2), 5, 7, Panel(SHADE, radius=2))


def _no_more_orders(kit: Kit, breakdown: Call | None) -> Piece:
    words = kit.words
    rest = words.tr("Earlier sheets for this vehicle no longer hold. Wait for word from the coordinator.")
    if breakdown:
        return notice(words.tr("Broken down at {place}", place=words.place(breakdown.place)), rest)
    return notice(words.tr("No more orders."), rest)
