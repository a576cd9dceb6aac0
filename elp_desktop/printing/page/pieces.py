"""The parts that a sheet is put together from. A piece becomes a block once its width is known."""

from collections.abc import Callable, Sequence
from functools import cache

from elp_desktop.printing.page.blocks import Block, Drawing, Lines, Panel
from elp_desktop.printing.page.typesetter import BODY, Align, Style, Typesetter

Piece = Callable[[Typesetter, float], Block]
Widths = Sequence[float | None]
"""The columns that are None share what the others leave."""

GUTTER = 5
SHADE = "#ececec"
HAIRLINE = "#8c8c8c"
_WRITING_LINE = Panel("#505050")


def text(words: str, style: Style = BODY, align: Align = "start") -> Piece:
    """Plain text, wrapped. If there is none it takes no room."""
    if not words:
        return _nothing

    def lay(setter: Typesetter, width: float) -> Block:
        count = setter.lines(words, style, width, align).lineCount()
        return Block(width, count * setter.leading(style), Lines(words, style, align))

    return lay


def _nothing(_: Typesetter, width: float) -> Block:
    return Block(width, 0)


def space(height: float) -> Piece:
    return lambda _, width: Block(width, height)


def rule(thickness: float = 0.4, ink: str = HAIRLINE) -> Piece:
    return lambda _, width: Block(width, thickness, Panel(ink))


@cache
def blank(height: float) -> Piece:
    """A line to write on."""
    return lambda _, width: Block(width, height + 0.5, None, ((0, height, Block(width, 0.5, _WRITING_LINE)),))


def drawing(height: float, paint: Drawing) -> Piece:
    return lambda _, width: Block(width, height, paint)


def stack(*pieces: Piece, gap: float = 0) -> Piece:
    def lay(setter: Typesetter, width: float) -> Block:
        children, y = [], 0.0
        for piece in pieces:
            if piece is not _nothing and (block := piece(setter, width)).height:
                children.append((0.0, y, block))
                y += block.height + gap
        return Block(width, max(y - gap, 0), None, tuple(children))

    return lay


def row(widths: Widths, *cells: Piece | None, gap: float = GUTTER) -> Piece:
    """Cells side by side, level at the top."""

    def lay(setter: Typesetter, width: float) -> Block:
        spare = width - gap * (len(widths) - 1) - sum(filter(None, widths))
        share = spare / max(widths.count(None), 1)
        children, x = [], 0.0
        for stated, cell in zip(widths, cells, strict=True):
            room = share if stated is None else stated
            if cell is not None and cell is not _nothing:
                children.append((x, 0.0, cell(setter, room)))
            x += room + gap
        return Block(width, max((block.height for *_, block in children), default=0), None, tuple(children))

    return lay


def padded(piece: Piece, down: float, across: float = 0, panel: Panel | None = None) -> Piece:
    """With a margin above and below, and another at the sides."""

    def lay(setter: Typesetter, width: float) -> Block:
        inner = piece(setter, width - 2 * across)
        return Block(width, inner.height + 2 * down, panel, ((across, down, inner),))

    return lay
