import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QMarginsF, QPoint, Qt
from PySide6.QtGui import QGuiApplication, QPageRanges, QPdfWriter
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QFileDialog

from elp_desktop.printing import printer
from elp_desktop.printing.commands import PrintCommands
from elp_desktop.printing.job import Entry, Press
from elp_engine.plan import Project
from elp_engine.scenario.file import fingerprint
from tests.order_cases import breakdown_plan, island, island_plan

CONTROL = Qt.KeyboardModifier.ControlModifier


class Desk:
    """The window with a plan on show, and a file dialog that always answers `pdf`."""

    def __init__(self, qtbot, workspace, pdf):
        self.qtbot, self.workspace, self.pdf = qtbot, workspace, pdf
        self.settle()

    def settle(self):
        self.qtbot.wait(1)
        self.qtbot.waitUntil(lambda: not self.workspace.tasks.running, timeout=60_000)

    def open_dialog(self):
        self.qtbot.keyClick(self.workspace.window, Qt.Key.Key_P, CONTROL)
        self.settle()
        return self.workspace.find(PrintCommands).dialog

    def click(self, button):
        self.qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
        self.settle()

    def pick(self, box, text):
        while box.currentText() != text:
            assert box.currentIndex() < box.count() - 1
            self.qtbot.keyClick(box, Qt.Key.Key_Down)
        self.settle()


@pytest.fixture
def desk(open_window, qtbot, tmp_path, monkeypatch):
    pdf = tmp_path / "out.pdf"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(pdf.with_suffix("")), ""))

    def open_(*replays, scenario=None):
        replays = replays or (island_plan(),)
        plans = [replace(each.plan, fingerprint=fingerprint(each.scenario)) for each in replays]
        return Desk(qtbot, open_window(scenario or replays[-1].scenario, plans), pdf)

    return open_


def test_there_is_nothing_to_print_without_a_plan(open_window, qtbot):
    workspace = open_window(island())
    qtbot.keyClick(workspace.window, Qt.Key.Key_P, CONTROL)
    assert workspace.find(PrintCommands).dialog is None


def test_the_preview_shows_what_the_pdf_holds(desk, read_pdf):
    at = desk()
    dialog = at.open_dialog()
    assert dialog.footer.position.text() == "Page 1 of 7"
    picture = dialog.preview.viewport().grab().toImage()
    shades = {picture.pixelColor(x, 70).lightness() for x in range(picture.width())}
    assert 255 in shades and min(shades) < 100
    at.click(dialog.footer.pdf_button)
    assert len(read_pdf(at.pdf)) == 7
    assert dialog.footer.news.text() == "Saved out.pdf: 7 pages."


def test_unticking_a_group_leaves_its_sheets_out_and_pointing_at_a_sheet_shows_it(desk, qtbot):
    at = desk()
    dialog = at.open_dialog()
    chooser = dialog.options.chooser
    box = chooser.visualItemRect(chooser.rows[Entry("drivers", "boat-1")].parent())
    qtbot.mouseClick(chooser.viewport(), Qt.MouseButton.LeftButton, pos=box.topLeft() + QPoint(8, 8))
    at.settle()
    assert (len(dialog.preview.pages), dialog.options.scopes.currentText()) == (5, "Those ticked below")
    box = chooser.visualItemRect(chooser.rows[Entry("sites", "Port")])
    qtbot.mouseClick(chooser.viewport(), Qt.MouseButton.LeftButton, pos=box.center())
    assert dialog.footer.position.text() == "Page 3 of 5"


def test_the_selected_vehicle_prints_alone_in_a_language_that_is_remembered(desk, read_pdf):
    at = desk()
    at.workspace.selection.select(vehicle="boat-1")
    dialog = at.open_dialog()
    at.pick(dialog.options.scopes, "Those selected in the window")
    at.pick(dialog.options.languages, "Français")
    at.click(dialog.footer.pdf_button)
    (page,) = read_pdf(at.pdf)
    assert "Ordre de mission et lettre de voiture boat-1" in page
    assert at.workspace.settings.get("sheet_language", "") == "fr"


def test_only_what_changed_since_a_revision_is_printed(desk, read_pdf):
    at = desk(island_plan(), breakdown_plan())
    dialog = at.open_dialog()
    at.pick(dialog.options.scopes, "Changed since revision 1")
    assert [entry.id for entry in dialog.options.chooser.chosen] == [
        "",
        "truck-1",
        "boat-1",
        "Port",
        "Isle",
        "Clinic",
    ]
    at.click(dialog.footer.pdf_button)
    pages = read_pdf(at.pdf)
    assert pages[0].count("NEW SHEET") == 2
    assert "No more orders." in pages[1]
    assert "No more vehicles are due." in pages[-1]


def test_a_revision_that_was_never_printed_is_not_silently_taken_as_the_one_that_drivers_hold(desk):
    at = desk()
    at.click(at.open_dialog().footer.pdf_button)
    at.workspace.find(PrintCommands).dialog.reject()
    document = at.workspace.document
    for number in (2, 3):
        later = replace(document.plan, revision=number, replaces=number - 1)
        document.add_plan(later, document.scenario, "Re-plan")
    at.settle()
    at.workspace.find(PrintCommands).show_sheets(only_changes=True)
    at.settle()
    dialog = at.workspace.find(PrintCommands).dialog
    assert "The last revision that you printed is 1, not 2." in dialog.since_warning.label.text()
    at.pick(dialog.options.scopes, "Changed since revision 1")
    assert not dialog.since_warning.isVisible()


def edited(desk):
    at = desk()
    at.workspace.document.edit("Rename", island(name="Another"))
    return at


def superseded(desk):
    at = desk(island_plan(), island_plan(revision=2, replaces=1))
    at.workspace.document.show_plan(at.workspace.document.plans[0])
    return at


def broken(desk):
    return desk(scenario=island(arcs=()))


@pytest.mark.parametrize(
    ("make", "warning", "stamp"),
    [
        (edited, "out of date", "OUT OF DATE"),
        (superseded, "there is a later plan", "SUPERSEDED"),
        (broken, "no way there is open", "CHECK BEFORE USE"),
    ],
)
def test_a_doubtful_plan_goes_out_only_knowingly_and_stamped(desk, messages, read_pdf, make, warning, stamp):
    at = make(desk)
    at.settle()
    dialog = at.open_dialog()
    assert warning in dialog.warning.label.text()
    messages.answers += ["Cancel", "Cancel", "Save anyway"]
    at.click(dialog.footer.print_button)
    at.click(dialog.footer.pdf_button)
    assert not at.pdf.exists()
    at.click(dialog.footer.pdf_button)
    assert all(stamp in page for page in read_pdf(at.pdf))


def test_a_plan_that_arrives_while_the_dialog_is_open_supersedes_the_one_in_it(desk):
    at = desk()
    dialog = at.open_dialog()
    at.workspace.document.add_plan(island_plan(revision=2).plan, island())
    at.settle()
    assert "there is a later plan" in dialog.warning.label.text()


@pytest.fixture
def saving(desk, qtbot, monkeypatch):
    """A PDF that is to replace an earlier file, held up after three sheets until `go_on` is set."""
    at = desk()
    dialog = at.open_dialog()
    at.pdf.write_text("earlier")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(at.pdf), ""))
    go_on, sheets = threading.Event(), Press.sheets

    def held_up(press, report):
        for count, pages in enumerate(sheets(press, report)):
            assert count < 3 or go_on.wait(30)
            yield pages

    monkeypatch.setattr(Press, "sheets", held_up)
    qtbot.mouseClick(dialog.footer.pdf_button, Qt.MouseButton.LeftButton)
    qtbot.waitUntil(lambda: dialog.footer.progress.value() == 43, timeout=30_000)
    yield at, dialog, go_on
    go_on.set()


def test_saving_shows_progress_and_cancelling_leaves_the_old_file(saving, qtbot):
    at, dialog, go_on = saving
    assert not dialog.footer.print_button.isEnabled()
    qtbot.mouseClick(dialog.footer.cancel_button, Qt.MouseButton.LeftButton)
    go_on.set()
    at.settle()
    assert at.pdf.read_text() == "earlier"
    assert dialog.footer.news.text() == "Saving the PDF: cancelled."
    assert dialog.footer.print_button.isEnabled()


def test_edits_made_while_saving_stay_out_of_the_sheets(saving, read_pdf):
    at, dialog, go_on = saving
    dialog.reject()
    at.workspace.document.edit("Rename", island(name="Another"))
    at.workspace.document.history.undo()
    at.workspace.document.edit("Rename", island(name="Another", arcs=()))
    go_on.set()
    at.settle()
    pages = read_pdf(at.pdf)
    assert len(pages) == 7 and not any("Another" in page for page in pages)


def test_closing_the_window_while_saving_asks_first(saving, messages, read_pdf):
    at, dialog, go_on = saving
    dialog.reject()
    messages.answers.append("Cancel")
    assert not at.workspace.window.close()
    go_on.set()
    at.settle()
    assert "Saving the PDF" in messages[0] and len(read_pdf(at.pdf)) == 7


def test_another_file_ends_the_saving_and_leaves_the_old_pdf(saving):
    at, _, go_on = saving
    at.workspace.document.open(Project(island(name="Another")))
    go_on.set()
    at.settle()
    assert at.pdf.read_text() == "earlier"
    assert at.workspace.find(PrintCommands).dialog is None


def test_a_full_disk_is_told_and_leaves_the_old_pdf(saving, messages):
    resource = pytest.importorskip("resource")
    at, dialog, go_on = saving
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, limits[1]))
    try:
        go_on.set()
        at.settle()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert "out.pdf: cannot be saved" in messages[0]
    assert (at.pdf.read_text(), list(at.pdf.parent.glob(".elp-*"))) == ("earlier", [])
    assert dialog.footer.pdf_button.isEnabled()


@pytest.mark.parametrize("name", ["gone/out.pdf", "folder.pdf"])
def test_a_pdf_that_cannot_be_written_is_told(desk, messages, monkeypatch, tmp_path, name):
    (tmp_path / "folder.pdf").mkdir()
    at = desk()
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / name), ""))
    footer = at.open_dialog().footer
    at.click(footer.pdf_button)
    assert f"{tmp_path / name}: cannot be saved" in messages[0]
    assert footer.pdf_button.isEnabled() and not footer.news.text()


class FilePrinter(QPdfWriter):
    """Stands in for a QPrinter, since making one asks the computer's print service for its printers."""

    def __init__(self, path, pages="", copies=1, duplex=QPrinter.DuplexMode.DuplexNone):
        super().__init__(str(path))
        self.setPageRanges(QPageRanges.fromString(pages))
        self.printRange = lambda: QPrinter.PrintRange.PageRange if pages else QPrinter.PrintRange.AllPages
        self.setFullPage = lambda _: self.setPageMargins(QMarginsF())
        self.supportsMultipleCopies = lambda: False
        self.copyCount = lambda: copies
        self.duplex = lambda: duplex
        self.printerState = lambda: QPrinter.PrinterState.Idle


@pytest.mark.parametrize(
    ("settings", "names"),
    [
        ({"pages": "2-3"}, ["truck-1", "boat-1"]),
        ({"pages": "3,5", "copies": 2}, ["boat-1", "Port", "boat-1", "Port"]),
        ({"pages": "2-3", "duplex": QPrinter.DuplexMode.DuplexLongSide}, ["truck-1", None, "boat-1"]),
    ],
)
def test_the_printer_gets_what_was_asked_for_and_no_two_drivers_share_a_leaf(
    desk, read_pdf, monkeypatch, settings, names
):
    at = desk()
    monkeypatch.setattr(printer, "choose_printer", lambda *_: FilePrinter(at.pdf, **settings))
    at.click(at.open_dialog().footer.print_button)
    assert [page.split()[3] if page else None for page in read_pdf(at.pdf)] == names


def test_a_printer_that_fails_at_the_end_is_told(desk, monkeypatch, messages):
    at = desk()
    failing = FilePrinter(at.pdf)
    failing.printerState = lambda: QPrinter.PrinterState.Error
    monkeypatch.setattr(printer, "choose_printer", lambda *_: failing)
    at.click(at.open_dialog().footer.print_button)
    assert "did not finish" in messages[0]


@pytest.mark.parametrize(
    ("selection", "headings"),
    [({"vehicle": "boat-1"}, ["boat-1"]), ({"places": ["Port"]}, ["Port"]), ({}, ["truck-1", "boat-1"])],
)
def test_orders_copy_as_text(desk, qtbot, selection, headings):
    at = desk()
    at.workspace.selection.select(**selection)
    qtbot.keyClick(at.workspace.window, Qt.Key.Key_C, CONTROL | Qt.KeyboardModifier.ShiftModifier)
    at.settle()
    assert [text.split(",")[0] for text in QGuiApplication.clipboard().text().split("\n\n")] == headings
