"""The coordinator's summary: map, headline, field-hospital orders, shortfalls and the fleet's assignments."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from elp_desktop.printing.page.pagination import Section, alone
from elp_desktop.printing.page.pieces import Piece, drawing, padded, row, rule, stack, text
from elp_desktop.printing.page.typesetter import BODY, STRONG
from elp_desktop.printing.sheets.assignments import assignment_list
from elp_desktop.printing.sheets.hospital import capacity_order
from elp_desktop.printing.sheets.parts import (
    INSET,
    Column,
    Kit,
    cells,
    column_titles,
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
from elp_engine.operations.shortfalls import Shortfall
from elp_engine.plan.outcome import Outcome, gap_text, outcome_of, share_text

_BUSY_VEHICLES_NAMED = 6
_TALLEST_MAP = 400


def summary_sheet(kit: Kit, shortfalls: Sequence[Shortfall], changed: Collection[str]) -> Iterator[Section]:
    words, outcome = kit.words, outcome_of(kit.orders.replay)
    name = words.verbatim(words.scenario.name) or words.tr("Unnamed incident")
    yield alone(title(words.tr("Coordinator's summary"), name))
    yield from map(alone, _alarms(kit, outcome))
    yield alone(
        drawing(
            min(150 + 7 * len(words.scenario.stops), _TALLEST_MAP),
            kit.atlas.overview(kit.orders, words),
        )
    )
    yield _care(kit, outcome)
    yield _relief(kit, outcome)
    used = words.tr(
        "Vehicles with orders: {used} of {fleet}.", used=outcome.vehicles_used, fleet=outcome.fleet
    )
    yield alone(text(f"{used} {_quality(kit, outcome)}"))
    yield Section(
        ([table_row(noted(*capacity_order(kit, order), STRONG))] for order in kit.site_orders),
        plain_header(words.tr("Field-hospital orders")),
    )
    yield _shortfalls(kit, shortfalls)
    yield from assignment_list(kit, changed)
    yield alone(signatures(words, words.tr("Prepared by"), words.tr("Approved by")))


def _alarms(kit: Kit, outcome: Outcome) -> Iterator[Piece]:
    words = kit.words
    for each in outcome.stranded:
        load, left = (
            words.listed(words.quantity(*part) for part in heap.items()) for heap in (each.load, each.left)
        )
        where = words.tr("Broken down at {place}", place=words.place(each.place))
        yield notice(
            f"{words.verbatim(each.vehicle)}: {where} ({_start_of(kit, each.period)})",
            words.tr("Aboard: {cargo}", cargo=load) if load else words.tr("Empty"),
            words.tr("Still there when the plan ends: {cargo}", cargo=left) if left else "",
        )
    for group in outcome.set_down:
        yield notice(
            words.tr(
                "Set down to wait at {place}, {time}: {cargo}",
                place=words.place(group.place),
                time=_start_of(kit, group.period),
                cargo=words.quantity(group.item, group.count),
            )
        )


def _care(kit: Kit, outcome: Outcome) -> Section:
    words = kit.words
    titles = words.tr("Found"), words.tr("Treated"), words.tr("Share")
    rows = [
        (
            words.item(care.item),
            str(care.found),
            str(care.treated),
            words.verbatim(share_text(care.treated, care.found)),
            _duration(kit, care.mean_wait),
            _duration(kit, care.longest_wait),
        )
        for care in outcome.care
    ]
    return _headline(words.tr("Casualties"), [*titles, words.tr("Mean wait"), words.tr("Longest wait")], rows)


def _relief(kit: Kit, outcome: Outcome) -> Section:
    words = kit.words
    titles = words.tr("Needed"), words.tr("Handed out"), words.tr("Share")
    rows = [
        (
            words.item(relief.item),
            str(relief.needed),
            str(relief.met),
            words.verbatim(share_text(relief.met, relief.needed)),
            _start_of(kit, relief.half_by),
            _start_of(kit, relief.met_by),
        )
        for relief in outcome.relief
    ]
    return _headline(words.tr("Goods"), [*titles, words.tr("Half met by"), words.tr("Last hand-out")], rows)


def _headline(heading: str, titles: Sequence[str], rows: Sequence[Sequence[str]]) -> Section:
    sizes = 58, 58, 44, 78, 78
    columns = [Column(""), *(Column(name, size, "end") for name, size in zip(titles, sizes, strict=True))]
    return Section(
        ([table_row(cells(columns, *values, strong=(0, 3)), 1.5)] for values in rows),
        table_header(heading, column_titles(columns)),
    )


def _quality(kit: Kit, outcome: Outcome) -> str:
    words = kit.words
    if outcome.gap is None:
        return words.tr("How far this is from the best possible plan is not known.")
    if outcome.gap:
        gap = words.verbatim(gap_text(outcome.gap))
        claim = words.tr("No plan can cut the waiting, weighted by priority, by more than {gap}.", gap=gap)
    else:
        claim = words.tr("This is the best possible plan.")
    return (
        f"{claim} {words.tr('This takes what is done or pinned as given.')}" if outcome.is_replan else claim
    )


def _shortfalls(kit: Kit, shortfalls: Sequence[Shortfall]) -> Section:
    """One row for each item and reason, the gravest first."""
    words = kit.words
    groups: dict[tuple[str, str], list[Shortfall]] = defaultdict(list)
    for each in shortfalls:
        groups[each.item.id, each.reason].append(each)
    totals = [str(sum(each.amount for each in group)) for group in groups.values()]
    columns = [
        kit.column(words.tr("Qty"), totals, "end"),
        Column(words.tr("What"), 110),
        Column(words.tr("Why, and where")),
    ]
    rows = []
    for total, group in zip(totals, groups.values(), strict=True):
        first = group[0]
        why = noted(words.tr(first.title), _reasons(kit, first), STRONG)
        lead = row(widths(columns), text(total, STRONG, "end"), text(kit.item(first.item), BODY), why)
        places = paragraphs((f"{words.place(each.place)}:\u00a0{each.amount}" for each in group), "  ·  ")
        where = [padded(row(widths(columns), None, None, text(part, BODY)), 0, INSET) for part in places]
        where[-1] = stack(where[-1], rule(), gap=3)
        rows += [[padded(lead, 2, INSET), where[0]], *([more] for more in where[1:])]
    return Section(rows, table_header(words.tr("Shortfalls when the plan ends"), column_titles(columns)))


def _reasons(kit: Kit, shortfall: Shortfall) -> Iterator[str]:
    words = kit.words
    yield words.tr(replace(shortfall, ceiling=None).reason_text())
    if shortfall.ceiling:
        most, needed = shortfall.ceiling
        if shortfall.is_people:
            yield words.tr(
                "In all, the hospitals can treat at most {most} of {needed}.", most=most, needed=needed
            )
        else:
            yield words.tr(
                "In all, there is stock for {most} of the {needed} needed.", most=most, needed=needed
            )
    if shortfall.busy:
        names = words.listed(map(words.verbatim, shortfall.busy[:_BUSY_VEHICLES_NAMED]))
        yield words.tr(
            "Busy nearest to {place}: {vehicles}", place=words.place(shortfall.place), vehicles=names
        )


def _start_of(kit: Kit, period: int | None) -> str:
    return "–" if period is None else kit.words.time(kit.words.scenario.horizon.minute_of(period))


def _duration(kit: Kit, minutes: float | None) -> str:
    if minutes is None:
        return "–"
    hours, rest = divmod(round(minutes), 60)
    if hours and not rest:
        return kit.words.tr("{hours} h", hours=hours)
    if not hours:
        return kit.words.tr("{minutes} min", minutes=rest)
    return kit.words.tr("{hours} h {minutes} min", hours=hours, minutes=rest)
