"""What the sheets have in common: their source, their captions, notices and tables."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from elp_desktop.printing.languages import Language
from elp_desktop.printing.page.blocks import Panel
from elp_desktop.printing.page.pieces import SHADE, Piece, blank, padded, row, rule, space, stack, text
from elp_desktop.printing.page.typesetter import (
    BODY,
    CAPTION,
    HEADING,
    NOTE,
    STRONG,
    TITLE,
    Align,
    Style,
    Typesetter,
)
from elp_desktop.printing.sketch import Atlas
from elp_engine.plan.orders import Orders
from elp_engine.plan.site_orders import SiteOrder
from elp_engine.scenario import CasualtyClass, Item

INSET = 3
"""Between the edge of a table and its text."""

_COLUMN_TITLE = Style(7, bold=True)
_LONG_TITLE = 36
_LETTERS_IN_A_PARAGRAPH = 700


@dataclass(frozen=True, slots=True)
class Kit:
    """All that a sheet is made from."""

    orders: Orders
    words: Language
    setter: Typesetter
    atlas: Atlas
    site_orders: Sequence[SiteOrder]

    def widest(self, texts: Iterable[str], style: Style, most: float = 110) -> float:
        return min(max((self.setter.width(each, style) for each in set(texts)), default=0), most)

    def column(
        self, title: str, texts: Iterable[str] = (), align: Align = "start", least: float = 0
    ) -> "Column":
        """A column as wide as its texts in bold, and as each word of its title."""
        width = max(self.widest(texts, STRONG), self.widest(title.split(), _COLUMN_TITLE), least)
        return Column(title, width, align)

    def item(self, item: Item) -> str:
        """For a table, where nothing else says that a class is one of people."""
        name = self.words.item(item)
        return self.words.tr("{name} (casualties)", name=name) if isinstance(item, CasualtyClass) else name

    def weight(self, weight: float) -> str:
        """Never with three decimals, which in some countries read as thousands."""
        if not weight:
            return ""
        figure = f"{weight:.2f}".rstrip("0").rstrip(".") if weight >= 0.01 else "<0.01"
        return self.words.verbatim(f"{figure} {self.words.scenario.weight_unit}")


class Column(NamedTuple):
    title: str
    width: float | None = None
    align: Align = "start"


def widths(columns: Sequence[Column]) -> list[float | None]:
    return [column.width for column in columns]


def column_titles(columns: Sequence[Column]) -> Piece:
    return row(widths(columns), *(text(each.title, _COLUMN_TITLE, each.align) for each in columns))


def plain_header(title: str) -> Piece:
    return stack(text(title, HEADING), rule(0.9, "black"), gap=2)


def table_header(title: str, *lines: Piece, note: str = "") -> Piece:
    return stack(
        text(title, HEADING),
        text(note, CAPTION),
        space(2),
        rule(0.9, "black"),
        padded(stack(*lines), 2, INSET, Panel(SHADE)),
    )


def table_row(content: Piece, down: float = 2.5) -> Piece:
    return stack(padded(content, down, INSET), rule())


def cells(columns: Sequence[Column], *values: str, strong: Sequence[int] = ()) -> Piece:
    """One plain text to a column. Those whose positions are in `strong` are bold."""
    styles = [STRONG if position in strong else BODY for position in range(len(values))]
    return row(widths(columns), *map(text, values, styles, [column.align for column in columns]))


def noted(main: str, notes: Iterable[str], style: Style = BODY) -> Piece:
    return stack(text(main, style), *(text(note, NOTE) for note in notes))


def title(kind: str, name: str) -> Piece:
    return stack(text(kind, NOTE), text(name, TITLE if len(name) < _LONG_TITLE else Style(13, bold=True)))


def field(caption: str, value: str) -> Piece:
    """A value under its caption, or a blank in which to write one."""
    return stack(text(caption, CAPTION), text(value, STRONG) if value else blank(11))


def notice(headline: str, *details: str) -> Piece:
    """A box that is hard to miss in black and white."""
    lines = (text(detail, BODY) for detail in details)
    return padded(stack(text(headline, HEADING), *lines, gap=1), 5, 7, Panel(border=1.6, radius=2))


def signatures(words: Language, *roles: str) -> Piece:
    def line(caption: str) -> Piece:
        return stack(blank(11), text(caption, CAPTION))

    lines = (
        line(words.tr("Name")),
        row([None, None], line(words.tr("Signature")), line(words.tr("Date and time"))),
    )
    boxes = (padded(stack(text(role, STRONG), *lines), 3, 6, Panel(border=0.6, radius=2)) for role in roles)
    return row([None] * len(roles), *boxes, gap=7)


def paragraphs(parts: Iterable[str], joint: str) -> Iterator[str]:
    """The parts, joined into paragraphs short enough for a page to end between them."""
    paragraph = ""
    for part in parts:
        if len(paragraph) > _LETTERS_IN_A_PARAGRAPH:
            yield paragraph + joint.rstrip()
            paragraph = ""
        paragraph += (joint if paragraph else "") + part
    if paragraph:
        yield paragraph
