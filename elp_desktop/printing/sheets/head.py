"""The top of every page: incident, operational period, revision, print time and page number."""

from collections.abc import Callable
from datetime import datetime
from typing import Literal

from elp_desktop.printing.page.blocks import Panel
from elp_desktop.printing.page.pieces import Piece, padded, row, rule, stack, text
from elp_desktop.printing.page.typesetter import CAPTION, STRONG, Style
from elp_desktop.printing.sheets.parts import Kit

Doubt = Literal["", "out-of-date", "superseded", "broken"]
"""Why a plan's sheets should not be driven as they are."""

_MOST_LETTERS = 160


def running_head(kit: Kit, name: str, printed: datetime, doubt: Doubt) -> Callable[[int, int], Piece]:
    """Pages are counted within a sheet, so that whoever holds one can tell that it is complete."""
    words, plan = kit.words, kit.orders.replay.plan
    incident = words.verbatim(_shortened(words.scenario.name)) or words.tr("Unnamed incident")
    revision = words.tr("Revision {number}", number=plan.revision)
    if plan.replaces is not None:
        revision = words.tr(
            "Revision {number}, replaces revision {old}", number=plan.revision, old=plan.replaces
        )
    printed_at = words.tr("Printed {time}", time=words.moment(printed))
    right = max(kit.widest([revision], STRONG, 220), kit.widest([printed_at], CAPTION, 220))
    numbers = kit.widest([words.tr("Page {page} of {pages}", page=888, pages=888)], STRONG)
    warning = text(_warning(kit, doubt), Style(9, bold=True, ink="white"), "centre")

    def head(page: int, pages: int) -> Piece:
        return stack(
            row(
                [None, right, numbers],
                stack(
                    text(f"{incident}  ·  {words.verbatim(_shortened(name))}", STRONG),
                    text(_operational_period(kit), CAPTION),
                ),
                stack(text(revision, STRONG), text(printed_at, CAPTION)),
                text(words.tr("Page {page} of {pages}", page=page, pages=pages), STRONG, "end"),
                gap=10,
            ),
            rule(0.6, "black"),
            *([padded(warning, 3, 6, Panel("black"))] if doubt else []),
            gap=3,
        )

    return head


def _operational_period(kit: Kit) -> str:
    words, horizon = kit.words, kit.words.scenario.horizon
    minutes = horizon.minute_of(kit.orders.replay.plan.replanned_at), horizon.minute_of(horizon.periods + 1)
    start, end = (
        words.moment(clock) if (clock := horizon.clock_at(minute)) else words.time(minute)
        for minute in minutes
    )
    period = words.tr("Operational period: {start} to {end}", start=start, end=end)
    return period if horizon.start else f"{period} ({words.tr('hours and minutes after the start')})"


def _warning(kit: Kit, doubt: Doubt) -> str:
    words = kit.words
    return {
        "": "",
        "out-of-date": words.tr("OUT OF DATE: the situation has changed since this plan was made"),
        "superseded": words.tr("SUPERSEDED: there is a later plan"),
        "broken": words.tr("CHECK BEFORE USE: this plan cannot be carried out as it stands"),
    }[doubt]


def _shortened(name: str) -> str:
    """The head must leave room for the page. Each sheet's own title has its name in full."""
    return name if len(name) <= _MOST_LETTERS else name[:_MOST_LETTERS] + "…"
