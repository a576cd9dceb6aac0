"""What a hospital's sheet adds: arrivals against its rate, its queue, and capacity that it gains or lends."""

from collections.abc import Iterator, Sequence

import numpy as np

from elp_desktop.printing.page.pagination import Section
from elp_desktop.printing.page.pieces import Piece, row, rule, stack, text
from elp_desktop.printing.page.typesetter import STRONG_NOTE
from elp_desktop.printing.sheets.parts import (
    Column,
    Kit,
    cells,
    column_titles,
    notice,
    table_header,
    table_row,
)
from elp_engine.arrays import Ints
from elp_engine.plan.site_orders import SiteOrder
from elp_engine.scenario import Node

_CLASSES_IN_A_TABLE = 2


def capacity_order(kit: Kit, order: SiteOrder, giver: Node | None = None) -> tuple[str, list[str]]:
    """The order, and a line for each hospital that gives up capacity, or for the one `giver`."""
    words, minute_of = kit.words, kit.words.scenario.horizon.minute_of
    place = words.place(order.site)
    if order.is_new:
        ready = words.time(minute_of(order.opens))
        headline = words.tr("Open a field hospital at {place}, to treat from {time}", place=place, time=ready)
    else:
        headline = words.tr(
            "Reinforce {place} from {time}", place=place, time=words.time(minute_of(order.period))
        )
    sources = {move.source.id: move.source for move in order.moves if giver in (None, move.source)}
    return headline, [
        words.tr(
            "From {place}: the staff and equipment to treat {cargo} every {minutes} min",
            place=words.place(source),
            cargo=words.listed(words.quantity(m.item, m.rate) for m in order.moves if m.source is source),
            minutes=f"{words.scenario.horizon.period_minutes:g}",
        )
        for source in sources.values()
    ]


def capacity_notices(kit: Kit, place: Node) -> Iterator[Piece]:
    for order in kit.site_orders:
        headline, lines = capacity_order(kit, order, None if order.site is place else place)
        if lines:
            yield notice(headline, *lines)


def treatment_tables(kit: Kit, place: Node) -> Iterator[Section]:
    replay = kit.orders.replay
    stop, goods = replay.ledgers.stop_index[place.id], replay.ledgers.weights.goods
    if not replay.hospitals.rates[:, stop].any():
        return
    in_play = (replay.hospitals.rates[:, stop] + replay.unloaded[:, stop]).sum(axis=1)
    classes = (np.flatnonzero(in_play[goods:]) + goods).tolist()
    for first in range(0, len(classes), _CLASSES_IN_A_TABLE):
        yield _treatment_table(kit, stop, classes[first : first + _CLASSES_IN_A_TABLE])


def _treatment_table(kit: Kit, stop: int, classes: Sequence[int]) -> Section:
    words, replay = kit.words, kit.orders.replay
    ledgers, horizon = replay.ledgers, replay.scenario.horizon
    figures: dict[str, Ints] = {
        words.tr("Arrivals"): replay.unloaded[:, stop]
        + ledgers.supply[:, stop]
        + ledgers.stock_correction[:, stop],
        words.tr("Sent on"): replay.loaded[:, stop],
        words.tr("Can treat"): replay.hospitals.rates[:, stop],
        words.tr("Treated"): replay.served[:, stop],
        words.tr("Queue"): replay.stock[:, stop],
    }
    if not replay.loaded[classes, stop].any():
        del figures[words.tr("Sent on")]
    table = np.array([values[item] for item in classes for values in figures.values()]).T
    periods = _worth_a_row(table, replay.plan.replanned_at)
    times = [words.time(horizon.minute_of(period)) for period in periods]
    time = kit.column(words.tr("Time"), times)
    columns = [time, *(Column(name, align="end") for _ in classes for name in figures)]
    queues = range(len(figures), len(columns), len(figures))
    names = [
        stack(text(words.item(replay.scenario.items[item]), STRONG_NOTE, "centre"), rule())
        for item in classes
    ]
    header = table_header(
        words.tr("Treatment and expected queue"),
        row([time.width, *[None] * len(names)], None, *names),
        column_titles(columns),
        note=words.tr(
            "Figures are for each {minutes} min, until the next row. Arrivals include those found here.",
            minutes=f"{horizon.period_minutes:g}",
        ),
    )
    return Section(
        (
            [table_row(cells(columns, when, *map(str, table[period - 1]), strong=(0, *queues)), 1)]
            for when, period in zip(times, periods, strict=True)
        ),
        header,
    )


def _worth_a_row(table: Ints, first: int) -> list[int]:
    """The periods from `first` on whose figures differ from those before."""
    differs = np.append(True, (table[1:] != table[:-1]).any(axis=1))
    return [period for period in range(first, len(table) + 1) if period == first or differs[period - 1]]
