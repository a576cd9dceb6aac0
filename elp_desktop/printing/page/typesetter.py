"""Breaks plain text into lines, in the bundled fonts. The system's fonts supply any other script."""

from functools import cache, lru_cache
from typing import Literal, NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF, QTextLayout, QTextOption

from elp_engine.resources import RESOURCES

Align = Literal["start", "centre", "end"]

_FAMILIES = ("IBM Plex Sans", "IBM Plex Sans Arabic")
_LAYOUTS_KEPT = 4_000


class Style(NamedTuple):
    size: int
    bold: bool = False
    ink: str = "#000000"


CAPTION = Style(7, ink="#404040")
NOTE = Style(8, ink="#202020")
PAST = Style(8, ink="#505050")
STRONG_NOTE = Style(8, bold=True)
BODY = Style(9)
STRONG = Style(9, bold=True)
HEADING = Style(11, bold=True)
TITLE = Style(20, bold=True)


@cache
def load_fonts() -> None:
    """Call this on the application's thread before any text is set."""
    for path in sorted((RESOURCES / "fonts").glob("*.ttf")):
        QFontDatabase.addApplicationFontFromData(path.read_bytes())


class Typesetter:
    """Qt's font engines belong to one thread, and so does a typesetter."""

    def __init__(self, right_to_left: bool) -> None:
        self.right_to_left = right_to_left
        self.unprintable: set[str] = set()
        """The characters met so far that no font on this computer has."""
        self._checked: set[str] = set()
        self.font = cache(_font)
        self.width = cache(self._width)
        self.lines = lru_cache(_LAYOUTS_KEPT)(self._lines)

    def release(self) -> None:
        """Let go of the font engines now, so that no other thread's garbage collection does it later."""
        self.lines.cache_clear()
        self.font.cache_clear()

    def leading(self, style: Style) -> float:
        return style.size * (1.45 if self.right_to_left else 1.3)

    def _width(self, text: str, style: Style) -> float:
        """The least width at which the text is one line."""
        return QFontMetricsF(self.font(style)).horizontalAdvance(text) + 1

    def _lines(self, text: str, style: Style, width: float, align: Align) -> QTextLayout:
        self._check(text)
        layout = QTextLayout(text, self.font(style))
        layout.setCacheEnabled(True)
        layout.setTextOption(_option(align, self.right_to_left))
        layout.beginLayout()
        leading = self.leading(style)
        baseline = leading / 2 + 0.34 * style.size  # the same for every script, so that columns line up
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            line.setPosition(QPointF(0, baseline - line.ascent()))
            baseline += leading
        layout.endLayout()
        return layout

    def _check(self, text: str) -> None:
        if text.isascii():
            return
        for letter in set(text) - self._checked:
            self._checked.add(letter)
            layout = QTextLayout(letter, self.font(BODY))
            layout.beginLayout()
            layout.createLine()
            layout.endLayout()
            if letter.isprintable() and not _has_glyphs(layout):
                self.unprintable.add(letter)


def _has_glyphs(layout: QTextLayout) -> bool:
    """A box may be a font's glyph 0, come from no font at all, or on macOS from one that has only boxes."""
    runs = layout.glyphRuns()
    return bool(runs) and all(
        0 not in run.glyphIndexes() and run.rawFont().familyName().lstrip(".") not in ("", "LastResort")
        for run in runs
    )


def _font(style: Style) -> QFont:
    font = QFont(_FAMILIES)
    font.setPixelSize(style.size)  # the painter is scaled so that a pixel is a point
    font.setBold(style.bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setFeature(QFont.Tag("liga"), 0)  # with a ligature, searching the PDF would miss "field"
    return font


@cache
def _option(align: Align, right_to_left: bool) -> QTextOption:
    flags = Qt.AlignmentFlag
    side = flags.AlignRight if (align == "end") != right_to_left else flags.AlignLeft
    option = QTextOption(flags.AlignHCenter if align == "centre" else side | flags.AlignAbsolute)
    option.setTextDirection(
        Qt.LayoutDirection.RightToLeft if right_to_left else Qt.LayoutDirection.LeftToRight
    )
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setUseDesignMetrics(True)
    return option
