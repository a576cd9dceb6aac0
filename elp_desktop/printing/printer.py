"""Asks which printer, and sends a job to it."""

from collections.abc import Iterator, Sequence
from itertools import count

from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialog, QWidget

from elp_desktop.printing.job import Job
from elp_desktop.printing.output import Printed, Sheets, page_size, paint_sheets
from elp_desktop.printing.page.blocks import Page
from elp_desktop.printing.page.typesetter import Typesetter
from elp_engine.errors import SaveError


def choose_printer(parent: QWidget, job: Job) -> QPrinter | None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setPageSize(page_size(job.paper))
    printer.setDocName(job.orders.replay.scenario.name or "ELP")
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QAbstractPrintDialog.PrintDialogOption.PrintPageRange)
    is_accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return printer if is_accepted else None


def print_sheets(printer: QPrinter, sheets: Sheets, setter: Typesetter) -> Printed:
    """Honours the range of pages, the copies and the two-sided printing that the user asked for."""
    printer.setFullPage(True)
    wanted: Sheets = _in_range(printer, sheets)
    if not printer.supportsMultipleCopies() and printer.copyCount() > 1:
        wanted = list(wanted) * printer.copyCount()
    printed = paint_sheets(printer, wanted, setter, printer.duplex() != QPrinter.DuplexMode.DuplexNone)
    if printer.printerState() in (QPrinter.PrinterState.Error, QPrinter.PrinterState.Aborted):
        raise SaveError("The printer did not finish the job. Check which sheets came out.")
    return printed


def _in_range(printer: QPrinter, sheets: Sheets) -> Iterator[Sequence[Page]]:
    """Pages are numbered through the whole job here, as they are in the preview."""
    ranges, numbers = printer.pageRanges(), count(1)
    takes_all = printer.printRange() != QPrinter.PrintRange.PageRange or ranges.isEmpty()
    for pages in sheets:
        if kept := [page for page in pages if ranges.contains(next(numbers)) or takes_all]:
            yield kept
