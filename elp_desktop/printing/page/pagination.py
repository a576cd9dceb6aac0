"""Fills pages with rows. A row is never split unless it is taller than a page, and table headers repeat."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from elp_desktop.printing.page.blocks import MARGIN, Block, Page, Slice
from elp_desktop.printing.page.pieces import Piece
from elp_desktop.printing.page.typesetter import TITLE, Typesetter

Paper = Literal["A4", "Letter"]

PAPER_SIZES: dict[Paper, tuple[float, float]] = {"A4": (595, 842), "Letter": (612, 792)}
_SMALLER = 0.9
_SPILL_SAVED_BY_A_PAGE = 0.25
_SECTION_GAP = 9


@dataclass(frozen=True, slots=True)
class Section:
    """A table, or with no header a run of paragraphs. The pieces of one row share a page where they can."""

    rows: Iterable[Sequence[Piece]]
    header: Piece | None = None


def alone(*pieces: Piece) -> Section:
    return Section([pieces])


def paginate(
    sections: Iterable[Section], head: Callable[[int, int], Piece], paper: Paper, setter: Typesetter
) -> tuple[Page, ...]:
    """`head(x, y)` is the top of page x of y, and has the same height on each.

    A sheet that only just spills onto one more page is set a little smaller, if that saves the page.
    """
    sections = [Section(list(section.rows), section.header) for section in sections]
    pages, last_share = _fill(sections, head, paper, setter, 1)
    if len(pages) > 1 and last_share < _SPILL_SAVED_BY_A_PAGE * (len(pages) - 1):
        smaller, _ = _fill(sections, head, paper, setter, _SMALLER)
        return min(pages, smaller, key=len)
    return pages


def _fill(
    sections: Iterable[Section],
    head: Callable[[int, int], Piece],
    paper: Paper,
    setter: Typesetter,
    scale: float,
) -> tuple[tuple[Page, ...], float]:
    """The pages, and the share of the last one that is used."""
    width, height = PAPER_SIZES[paper]
    measure, depth = (width - 2 * MARGIN) / scale, (height - 2 * MARGIN) / scale
    filler = _Filler(head(1, 1)(setter, measure).height, depth, setter.leading(TITLE))
    for section in sections:
        filler.begin(section.header(setter, measure) if section.header else None)
        for pieces in section.rows:
            filler.add_row([piece(setter, measure) for piece in pieces])
    count = len(filler.pages)
    pages = tuple(
        Page(width, height, scale, (Slice(head(number, count)(setter, measure), 0), *slices))
        for number, slices in enumerate(filler.pages, 1)
    )
    return pages, filler.share_used


class _Filler:
    def __init__(self, top: float, bottom: float, tallest_line: float) -> None:
        self.pages: list[list[Slice]] = [[]]
        self._top, self._bottom, self._tallest_line = top + _SECTION_GAP, bottom, tallest_line
        self._y = self._top
        self._header: Block | None = None
        self._is_open = False
        """Whether the section has begun on this page."""

    @property
    def share_used(self) -> float:
        return (self._y - self._top) / (self._bottom - self._top)

    def begin(self, header: Block | None) -> None:
        self._header, self._is_open = header, False

    def add_row(self, blocks: Sequence[Block]) -> None:
        self._make_room(sum(block.height for block in blocks))
        for block in blocks:
            self._make_room(block.height)
            if block.height > self._room():
                self._spread(block)
            elif block.height:
                self._open()
                self._put(block)

    def _make_room(self, height: float) -> None:
        """Turn the page for what would fit on a fresh one."""
        if self._room() < height <= self._bottom - self._top - self._header_height():
            self._turn()

    def _spread(self, block: Block) -> None:
        """Each line goes on the page where its top falls, so the room for one more is kept free."""
        if self._room() < (self._bottom - self._top) / 2 and self.pages[-1]:
            self._turn()
        for top, bottom in self._cuts(block.height):
            self._open()
            self.pages[-1].append(Slice(block, self._y - top, top, bottom))
            self._y += min(bottom, block.height) - top

    def _cuts(self, height: float) -> Iterator[tuple[float, float]]:
        top = 0.0
        while height - top > self._room():
            bottom = top + max(self._room() - self._tallest_line, self._tallest_line)
            yield top, bottom
            top = bottom
            self._turn()
        yield top, height

    def _room(self) -> float:
        opening = 0 if self._is_open else self._header_height() + _SECTION_GAP * bool(self.pages[-1])
        return self._bottom - self._y - opening

    def _header_height(self) -> float:
        return self._header.height if self._header else 0

    def _open(self) -> None:
        if not self._is_open:
            self._is_open = True
            self._y += _SECTION_GAP * bool(self.pages[-1])
            if self._header:
                self._put(self._header)

    def _put(self, block: Block) -> None:
        self.pages[-1].append(Slice(block, self._y))
        self._y += block.height

    def _turn(self) -> None:
        self.pages.append([])
        self._y, self._is_open = self._top, False
