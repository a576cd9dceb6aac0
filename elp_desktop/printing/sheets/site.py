"""The site's sheet: what arrives and what becomes of it, and what to have ready."""

from collections.abc import Iterator, Sequence

from elp_desktop.printing.page.pagination import Section, alone
from elp_desktop.printing.page.pieces import Piece, blank, row, stack, text
from elp_desktop.printing.page.typesetter import BODY, NOTE, PAST, STRONG, STRONG_NOTE
from elp_desktop.printing.sheets.hospital import capacity_notices, treatment_tables
from elp_desktop.printing.sheets.parts import (
    Column,
    Kit,
    cells,
    column_titles,
    field,
    noted,
    notice,
    paragraphs,
    plain_header,
    signatures,
    table_header,
    table_row,
    title,
    widths,
)
from elp_engine.plan.orders import Cargo, SiteOrders, Visit


def site_sheet(kit: Kit, place: str) -> Iterator[Section]:
    words, site = kit.words, kit.orders.of_site(place)
    fields = row(
        [None, None],
        field(words.tr("Position"), words.position(site.place)),
        field(words.tr("Contact"), words.verbatim(site.place.contact)),
        gap=10,
    )
    heading = title(words.tr("Site sheet"), words.place(site.place))
    yield alone(row([None, 250], heading, fields, gap=12), text(words.verbatim(site.place.notes), NOTE))
    yield from map(alone, capacity_notices(kit, site.place))
    arrivals = [visit for visit in site.arrivals if not visit.call.has_unloaded]
    departures = [visit for visit in site.departures if not visit.call.has_left]
    if not arrivals and not departures:
        yield alone(notice(words.tr("No more vehicles are due.")))
    yield _totals(kit, site)
    yield _arrivals(kit, arrivals)
    yield _departures(kit, departures)
    yield from treatment_tables(kit, site.place)
    yield _already_done(kit, site)
    if arrivals or departures:
        yield alone(signatures(words, words.tr("In charge of the site"), words.tr("Checked by")))


def _totals(kit: Kit, site: SiteOrders) -> Section:
    words, replay = kit.words, kit.orders.replay
    unloaded = [part for visit in site.arrivals for part in visit.call.unload]
    loaded = [part for visit in site.departures for part in visit.call.load]
    served = replay.served[:, replay.ledgers.stop_index[site.place.id]].sum(axis=1).tolist()
    titles = (
        words.tr("Unloaded"),
        words.tr("Of which stays"),
        words.tr("Of which passed on"),
        words.tr("Loaded"),
        words.tr("Handed out or treated"),
    )
    columns = [Column(words.tr("What")), *(Column(each, 68, "end") for each in titles)]
    rows = []
    for item, used in zip(replay.scenario.items, served, strict=True):
        arrives = sum(part.amount for part in unloaded if part.item is item)
        stays = sum(part.local for part in unloaded if part.item is item)
        figures = arrives, stays, arrives - stays, sum(p.amount for p in loaded if p.item is item), used
        if any(figures):
            rows.append([table_row(cells(columns, kit.item(item), *map(str, figures), strong=(1, 4)), 1.5)])
    return Section(rows, table_header(words.tr("Totals"), column_titles(columns)))


def _arrivals(kit: Kit, visits: Sequence[Visit]) -> Section:
    words = kit.words
    times = [words.time(visit.call.due) for visit in visits]
    who = [*_who(kit, words.tr("Due by"), times, visits), Column(words.tr("Coming from"), 88)]
    what = [
        *_what(kit, [part for visit in visits for part in visit.call.unload]),
        *_blanks(kit, words.tr("Received"), words.tr("Short"), words.tr("Damaged")),
    ]
    rows = []
    for time, visit in zip(times, visits, strict=True):
        call = visit.call
        origin = stack(
            text(words.place(visit.comes_from) if visit.comes_from else "", BODY),
            text(words.tr("BROKEN DOWN") if call.is_breakdown else "", STRONG_NOTE),
        )
        ends = [blank(11.5)] * 3
        lines = [row(widths(what), *_cargo(kit, part, _fate(kit, part)), *ends) for part in call.unload]
        cargo = stack(*lines, gap=1.5)
        rows.append([table_row(row([*widths(who), None], *_vehicle(kit, time, visit), origin, cargo), 2)])
    note = words.tr("All of it stays here, unless it is to be passed to another vehicle.")
    return Section(rows, table_header(words.tr("Arrivals"), column_titles([*who, *what]), note=note))


def _departures(kit: Kit, visits: Sequence[Visit]) -> Section:
    words = kit.words
    times = [words.time(visit.call.loads_at) for visit in visits]
    who = _who(kit, words.tr("Ready by"), times, visits)
    what = [
        *_what(kit, [part for visit in visits for part in visit.call.load]),
        Column(words.tr("Going to"), 120),
        *_blanks(kit, words.tr("Loaded"), words.tr("Initials")),
    ]
    rows = []
    for time, visit in zip(times, visits, strict=True):
        ends = [blank(11.5)] * 2
        lines = [
            row(widths(what), *_cargo(kit, part, _origin(kit, part)), _bound_for(kit, part), *ends)
            for part in visit.call.load
        ]
        cargo = stack(*lines, gap=1.5)
        rows.append([table_row(row([*widths(who), None], *_vehicle(kit, time, visit), cargo), 2)])
    return Section(rows, table_header(words.tr("Loads to have ready"), column_titles([*who, *what])))


def _already_done(kit: Kit, site: SiteOrders) -> Section:
    """A re-plan's past, in small print. The totals include it."""
    words = kit.words
    events = [
        (v.call.due, v.journey.id, words.tr("Unloaded: {cargo}", cargo=words.cargo(v.call.unload)))
        for v in site.arrivals
        if v.call.has_unloaded
    ]
    events += [
        (v.call.loads_at, v.journey.id, words.tr("Loaded: {cargo}", cargo=words.cargo(v.call.load)))
        for v in site.departures
        if v.call.has_left
    ]
    events.sort(key=lambda event: event[0])
    lines = (f"{words.time(minute)} {words.verbatim(name)}. {what}" for minute, name, what in events)
    rows = ([table_row(text(part, PAST), 1.5)] for part in paragraphs(lines, "  ·  "))
    return Section(rows, plain_header(words.tr("Already done")))


def _who(kit: Kit, when: str, times: Sequence[str], visits: Sequence[Visit]) -> list[Column]:
    names = (kit.words.verbatim(visit.journey.id) for visit in visits)
    return [kit.column(when, times), kit.column(kit.words.tr("Vehicle"), names, least=60)]


def _what(kit: Kit, parts: Sequence[Cargo]) -> list[Column]:
    amounts = (str(part.amount) for part in parts)
    return [kit.column(kit.words.tr("Qty"), amounts, "end"), Column(kit.words.tr("What"))]


def _blanks(kit: Kit, *titles: str) -> list[Column]:
    return [kit.column(each, align="centre", least=34) for each in titles]


def _vehicle(kit: Kit, time: str, visit: Visit) -> tuple[Piece, Piece]:
    words, entry = kit.words, visit.journey.vehicle
    plate = words.verbatim(entry.plate if entry else "")
    return text(time, STRONG), noted(words.verbatim(visit.journey.id), [plate], STRONG)


def _cargo(kit: Kit, part: Cargo, handovers: Sequence[str]) -> tuple[Piece, Piece]:
    what = stack(text(kit.item(part.item), BODY), *(text(each, STRONG_NOTE) for each in handovers))
    return text(str(part.amount), STRONG, "end"), what


def _fate(kit: Kit, part: Cargo) -> list[str]:
    words = kit.words
    passed = [
        words.tr("Pass {amount} to {vehicle} (loads {time})", **words.handover(other))
        for other in part.handovers
    ]
    return [*passed, words.tr("Stays here: {amount}", amount=part.local)] if passed and part.local else passed


def _origin(kit: Kit, part: Cargo) -> list[str]:
    words = kit.words
    return [words.tr("{amount} from {vehicle}", **words.handover(other)) for other in part.handovers]


def _bound_for(kit: Kit, part: Cargo) -> Piece:
    first = part.destinations[:1]
    if part.destinations == first and all(each.final is each.place for each in first):
        return stack(*(text(kit.words.place(each.place), BODY) for each in first))
    return stack(*(text(kit.words.destination(each), NOTE) for each in part.destinations))
