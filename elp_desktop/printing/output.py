"""Puts pages into a PDF or on a printer. Both may run off the window's thread."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QMarginsF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from elp_desktop.printing.job import Job
from elp_desktop.printing.page.blocks import MARGIN, Page
from elp_desktop.printing.page.pagination import Paper
from elp_desktop.printing.page.typesetter import Typesetter
from elp_engine.atomic import StrPath, write_atomically
from elp_engine.errors import SaveError
from elp_engine.version import VERSION

Sheets = Iterable[Sequence[Page]]

_GLYPH_MEANINGS = re.compile(rb"(\n<[0-9A-F]{4}> <[0-9A-F]{4}> )([\[<][0-9A-F<> ]+)")


class Printed(NamedTuple):
    pages: int
    unprintable: str
    """The characters that no font on this computer has, which came out as boxes."""

    @classmethod
    def by(cls, setter: Typesetter, pages: int) -> "Printed":
        return cls(pages, "".join(sorted(setter.unprintable)))

    @property
    def warning(self) -> str:
        letters = " ".join(self.unprintable[:12])
        return letters and f"No font on this computer has {letters}. Install one that does, and print again."


def page_size(paper: Paper) -> QPageSize:
    return QPageSize(QPageSize.PageSizeId.A4 if paper == "A4" else QPageSize.PageSizeId.Letter)


def write_pdf(job: Job, sheets: Sheets, setter: Typesetter, path: StrPath) -> Printed:
    """The file is written whole or not at all. Qt keeps quiet about a full disk, so it writes to memory."""
    memory = QBuffer()
    memory.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(memory)
    writer.setPageSize(page_size(job.paper))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(72)
    writer.setCreator(f"ELP {VERSION}")
    writer.setTitle(job.orders.replay.scenario.name)
    printed = paint_sheets(writer, sheets, setter)
    write_atomically(path, _with_true_spaces(bytes(memory.data().data())))
    return printed


def _with_true_spaces(pdf: bytes) -> bytes:
    """Qt tells readers that the space's glyph is a tab, which spoils searching and copying."""
    return _GLYPH_MEANINGS.sub(lambda row: row[1] + row[2].replace(b"<0009>", b"<0020>"), pdf)


def paint_sheets(
    device: QPagedPaintDevice, sheets: Sheets, setter: Typesetter, two_sided: bool = False
) -> Printed:
    """On two-sided paper a back is left blank where needed, so that no two people share a leaf."""
    painter, count = QPainter(), 0
    if not painter.begin(device):
        raise SaveError("The printer did not take the job. Check that it is on and connected.")
    try:
        for pages in sheets:
            if two_sided and count % 2:
                device.newPage()
                count += 1
            for page in pages:
                if count and not device.newPage():
                    raise SaveError("The printer stopped taking pages.")
                count += 1
                _paint_to_fit(painter, device, page, setter)
    except BaseException:
        if abort := getattr(device, "abort", None):  # a printer can still drop what it has been given
            abort()
        raise
    finally:
        painter.end()
    return Printed.by(setter, count)


def _paint_to_fit(painter: QPainter, device: QPagedPaintDevice, page: Page, setter: Typesetter) -> None:
    """At full size, unless the paper is smaller than the page or the printer cannot reach its margins."""
    layout, dots = device.pageLayout(), device.logicalDpiX() / 72
    layout.setUnits(QPageLayout.Unit.Point)
    paper, edges = layout.fullRectPoints(), layout.minimumMargins()
    edge = max(edges.left(), edges.top(), edges.right(), edges.bottom(), MARGIN - 6)
    scale = min(
        (paper.width() - 2 * edge) / (page.width - 2 * MARGIN),
        (paper.height() - 2 * edge) / (page.height - 2 * MARGIN),
        1,
    )
    painter.save()
    painter.scale(dots, dots)
    painter.translate((paper.width() - scale * page.width) / 2, (paper.height() - scale * page.height) / 2)
    painter.scale(scale, scale)
    page.paint(painter, setter)
    painter.restore()
