"""The table of a driver's stops. Each reads in the order of the work: arrive, unload, load, leave."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from elp_desktop.printing.page.blocks import Panel
from elp_desktop.printing.page.pagination import Section
from elp_desktop.printing.page.pieces import Piece, blank, padded, row, rule, space, stack, text
from elp_desktop.printing.page.typesetter import BODY, NOTE, PAST, STRONG, STRONG_NOTE, Style
from elp_desktop.printing.sheets.parts import (
    INSET,
    Column,
    Kit,
    column_titles,
    noted,
    paragraphs,
    table_header,
    table_row,
    widths,
)
from elp_engine.plan.orders import Call, Cargo, VehicleOrders

_NUMBER = Style(9, bold=True, ink="white")
_PLACE_WIDTHS = 96, 130
_WORTH_TELLING_MINUTES = 5


class _Step(NamedTuple):
    time: str
    action: str
    amount: str = ""
    what: str = ""
    notes: Sequence[str] = ()
    weight: str = ""
    handovers: Sequence[str] = ()


def stops_table(kit: Kit, orders: VehicleOrders) -> Section:
    words = kit.words
    steps = {call.number: list(_steps(kit, call)) for call in orders.ahead}
    every = [step for each in steps.values() for step in each]
    places = [words.place(call.place) for call in orders.calls]
    stop = [
        Column(words.tr("No."), max(kit.widest([str(len(orders.calls))], STRONG) + 5, 17), "centre"),
        Column(words.tr("Place"), max(kit.widest(places, STRONG, _PLACE_WIDTHS[1]), _PLACE_WIDTHS[0])),
    ]
    work = [
        kit.column(words.tr("Action"), (step.action for step in every)),
        kit.column(words.tr("Time"), (step.time for step in every)),
        kit.column(words.tr("Qty"), (step.amount for step in every), "end"),
        Column(words.tr("What")),
        kit.column(words.tr("Weight"), (step.weight for step in every), "end"),
        kit.column(words.tr("Actual time, qty"), align="centre", least=42),
        kit.column(words.tr("Initials"), align="centre", least=26),
    ]
    frame = [*widths(stop), None]

    def rows() -> Iterator[list[Piece]]:
        for call in orders.calls:
            if call.number not in steps:
                number, place = text(str(call.number), PAST, "centre"), text(words.place(call.place), PAST)
                yield [table_row(row(frame, number, place, text(_done(kit, call), PAST)), 1.5)]
                continue
            number = padded(text(str(call.number), _NUMBER, "centre"), 0.5, 0, Panel("black", radius=3))
            lines = stack(*(_line(work, step) for step in steps[call.number]), gap=1.5)
            way = [padded(row([frame[0], None], None, part), 1.5, INSET) for part in _way(kit, call)]
            dotted = [row([INSET + (frame[0] or 0), None], None, rule(0.3, "#b4b4b4"))] if way else []
            yield [
                *way,
                stack(
                    *dotted,
                    padded(row(frame, number, _place(kit, call), lines), 3, INSET),
                    rule(0.7, "black"),
                ),
            ]

    advice = words.tr(
        "Unload first, then load. Do not leave early: other vehicles and closures depend on it."
    )
    titles = column_titles([*stop, *work] if orders.ahead else stop)
    return Section(rows(), table_header(words.tr("Stops"), titles, note=advice if orders.ahead else ""))


def _place(kit: Kit, call: Call) -> Piece:
    words, place = kit.words, call.place
    notes = [words.position(place), words.verbatim(place.contact)]
    return noted(words.place(place), notes, STRONG)


def _line(columns: Sequence[Column], step: _Step) -> Piece:
    is_cargo = bool(step.amount)
    what = stack(
        text(step.what, BODY if is_cargo else NOTE),
        *(text(handover, STRONG_NOTE) for handover in step.handovers),
        *(text(note, NOTE) for note in step.notes),
    )
    return row(
        widths(columns),
        text(step.action, STRONG if is_cargo else BODY),
        text(step.time, BODY if is_cargo else STRONG),
        text(step.amount, STRONG, "end"),
        what if is_cargo else stack(space(1), what),
        text(step.weight, BODY, "end"),
        blank(11.5),
        blank(11.5),
    )


def _way(kit: Kit, call: Call) -> Iterator[Piece]:
    words = kit.words
    if call.has_unloaded or call.number == 1 or call.is_pause or call.report:
        return
    if call.leg is None:
        yield text(words.tr("NO OPEN WAY to the next stop. Ask the coordinator."), STRONG)
        return
    steps = [words.road(road) for road in call.roads]
    if len(steps) > 1:
        steps[0] = words.tr("{distance} in all: {roads}", distance=words.km(call.leg.km), roads=steps[0])
    for paragraph in paragraphs(steps, "  ›  "):
        yield text(paragraph, NOTE)


def _steps(kit: Kit, call: Call) -> Iterator[_Step]:
    words = kit.words
    if call.has_unloaded:
        yield _Step("", words.tr("Done"), what=_done(kit, call))
    else:
        yield _arrival(kit, call)
        for part in call.unload:
            yield _unloading(kit, call, part)
    for position, part in enumerate(call.load):
        starts_later = position == 0 and call.loads_at > call.due
        yield _loading(kit, part, words.time(call.loads_at) if starts_later else "")
    if call.leaves is not None:
        aboard = (
            words.tr("Aboard: {cargo}", cargo=words.cargo(call.aboard)) if call.aboard else words.tr("Empty")
        )
        weight = sum(part.weight for part in call.aboard if not part.is_people)
        yield _Step(words.time(call.leaves), words.tr("Leave"), what=aboard, weight=kit.weight(weight))
    else:
        yield _Step("", words.tr("Wait"), what=words.tr("Stay here until your next order."))


def _arrival(kit: Kit, call: Call) -> _Step:
    words, remarks = kit.words, []
    if call.report:
        remarks += [words.tr("As reported from the field")]
        remarks += [words.verbatim(call.report.note)] if call.report.note else []
    elif call.due - call.expected >= _WORTH_TELLING_MINUTES:
        remarks += [words.tr("Expected {time}", time=words.time(call.expected))]
    action = words.tr("Stay until") if call.is_pause else words.tr("Arrive by")
    return _Step(words.time(call.due), action, what=words.listed(remarks))


def _unloading(kit: Kit, call: Call, part: Cargo) -> _Step:
    words = kit.words
    handovers = [
        words.tr("Hand {amount} over to {vehicle} (loads {time})", **words.handover(other))
        for other in part.handovers
    ]
    return _cargo_step(kit, "", words.tr("Unload"), part)._replace(handovers=handovers)


def _loading(kit: Kit, part: Cargo, time: str) -> _Step:
    words = kit.words
    handovers = [
        words.tr("Take {amount} over from {vehicle} (due {time})", **words.handover(other))
        for other in part.handovers
    ]
    notes = [words.destination(each) for each in part.destinations] if part.is_people else []
    return _cargo_step(kit, time, words.tr("Load"), part)._replace(handovers=handovers, notes=notes)


def _cargo_step(kit: Kit, time: str, action: str, part: Cargo) -> _Step:
    weight = "" if part.is_people else kit.weight(part.weight)
    return _Step(time, action, str(part.amount), kit.item(part.item), weight=weight)


def _done(kit: Kit, call: Call) -> str:
    """What has already happened at a call."""
    words = kit.words
    if call.report and call.is_breakdown:
        load = (
            words.tr("Aboard: {cargo}", cargo=words.cargo(call.unload)) if call.unload else words.tr("Empty")
        )
        news = words.listed([words.tr("BROKEN DOWN"), words.time(call.due)])
        return ". ".join(filter(None, [news, load, words.verbatim(call.report.note)]))
    parts = [words.tr("Done, {time}", time=words.time(call.due))] if call.has_left else []
    if call.unload:
        parts.append(words.tr("Unloaded: {cargo}", cargo=words.cargo(call.unload)))
    if call.load and call.has_left:
        parts.append(words.tr("Loaded: {cargo}", cargo=words.cargo(call.load)))
    return ". ".join(parts) or words.tr("Arrived")
