"""The print dialog: choose the sheets, see them, and print or save them."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QDialog, QFileDialog, QHBoxLayout, QVBoxLayout
from shiboken6 import isValid

from elp_desktop import look
from elp_desktop.printing.footer import Footer
from elp_desktop.printing.job import Entry, Job, Press, all_entries, changed_entries
from elp_desktop.printing.languages import RIGHT_TO_LEFT
from elp_desktop.printing.misgivings import misgiving_of
from elp_desktop.printing.options import Options
from elp_desktop.printing.output import Printed, Sheets, write_pdf
from elp_desktop.printing.page.blocks import Page
from elp_desktop.printing.page.typesetter import Typesetter, load_fonts
from elp_desktop.printing.preview import Preview
from elp_desktop.printing.printed_plans import PrintedPlans
from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task
from elp_engine.operations.reprints import Reprints, find_reprints
from elp_engine.plan import Plan
from elp_engine.plan.orders import Orders

_TITLE = "Print sheets"


class PrintDialog(QDialog):
    def __init__(self, workspace: Workspace, orders: Orders, *, only_changes: bool = False) -> None:
        super().__init__(workspace.window)
        load_fonts()
        self._workspace, self._orders = workspace, orders
        self._misgiving = misgiving_of(workspace.document, orders.replay)
        self._printed = PrintedPlans(workspace.settings)
        self._reprints: Reprints | None = None
        self._first_pages: dict[Entry, int] = {}
        self._laying_out: Task | None = None

        plan, plans, selection = orders.replay.plan, workspace.document.plans, workspace.selection
        earlier = self._earlier = plans[: next((n for n, each in enumerate(plans) if each is plan), 0)]
        self._replaced = next((each for each in reversed(earlier) if each.revision == plan.replaces), None)
        self._selected = [Entry("drivers", selection.vehicle)] if selection.vehicle else []
        self._selected += [
            Entry("sites", s.id) for s in orders.replay.ledgers.stops if s.id in selection.places
        ]
        self.options = Options(workspace.settings, earlier, bool(self._selected))
        if only_changes and earlier:
            self.options.set_scope(self._replaced or earlier[-1])
        self.preview = Preview()
        self.footer = Footer(self.preview, workspace.tasks)
        self.warning, self.font_warning = look.Banner("danger"), look.Banner("warning")
        self.since_warning = look.Banner("warning")
        self.setWindowTitle(f"{_TITLE}: revision {plan.revision}")
        self._arrange()
        self._apply_scope()

    def reconsider(self) -> None:
        """A solve may end, and its plan supersede this one, while the dialog is open."""
        if (now := misgiving_of(self._workspace.document, self._orders.replay)) != self._misgiving:
            self._misgiving = now
            self._apply_scope()

    def done(self, result: int) -> None:
        """A job that is being printed or saved goes on, in the window's status bar."""
        self._stop_laying_out()
        super().done(result)

    def save_pdf(self) -> None:
        if not self._may_go_out("Save anyway"):
            return
        document = self._workspace.document
        home = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        beside = document.path or Path(home, "Sheets")
        name = f"{beside.stem} revision {self._orders.replay.plan.revision}.pdf"
        chosen, _ = QFileDialog.getSaveFileName(self, "Save PDF", str(beside.parent / name), "PDF (*.pdf)")
        if not chosen:
            return
        path = Path(chosen if chosen.lower().endswith(".pdf") else f"{chosen}.pdf")
        is_unasked = path != Path(chosen) and path.exists()
        if not is_unasked or look.ask(self, "Save PDF", f"{path.name} already exists.", "Overwrite"):
            job = self._job()  # only now, since a search may have ended while the user chose
            self._send("Saving the PDF", f"Saved {path.name}", job, partial(write_pdf, job, path=path))

    def print_out(self) -> None:
        from elp_desktop.printing.printer import choose_printer, print_sheets  # loads the print service

        if self._may_go_out("Print anyway") and (printer := choose_printer(self, self._job())):
            self._send("Printing", "Sent to the printer", self._job(), partial(print_sheets, printer))

    def _arrange(self) -> None:
        middle = QHBoxLayout()
        middle.addWidget(self.options)
        middle.addWidget(self.preview, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.warning)
        column.addWidget(self.since_warning)
        column.addWidget(self.font_warning)
        column.addLayout(middle, 1)
        column.addWidget(self.footer)
        room = self._workspace.window.size()
        self.resize(min(room.width() - 60, 1200), room.height() - 50)
        self.options.scope_changed.connect(self._apply_scope)
        self.options.changed.connect(self._lay_out)
        self.options.chooser.pointed.connect(self._go_to)
        self.footer.print_button.clicked.connect(self.print_out)
        self.footer.pdf_button.clicked.connect(self.save_pdf)
        self.footer.close_button.clicked.connect(self.reject)

    def _apply_scope(self) -> None:
        """Tick what the scope means, once it is known what has changed."""
        self._stop_laying_out()
        self.warning.say(self._misgiving.text and f"{self._misgiving.text} Every page says so.")
        self.footer.allow(False)
        self.options.chooser.setEnabled(False)
        scope = self.options.scope
        self.since_warning.say(
            self._printed.caution_about(scope, self._earlier) if isinstance(scope, Plan) else ""
        )
        since = scope if isinstance(scope, Plan) else self._replaced
        made_for = self._workspace.document.made_for(since) if since else None
        self._laying_out = self._workspace.tasks.run(
            "", lambda _: find_reprints(self._orders, since, made_for) if since else None, self._offer
        )

    def _offer(self, reprints: Reprints | None) -> None:
        self._reprints, scope, chooser = reprints, self.options.scope, self.options.chooser
        chosen = every = list(dict.fromkeys([*all_entries(self._orders, reprints), *self._selected]))
        note = ""
        if reprints and isinstance(scope, Plan):
            chosen = changed_entries(reprints)
            note = f"New sheets for drivers: {len(reprints.vehicles):,}. For sites: {len(reprints.sites):,}."
            if reprints.withdrawn:
                note += f" Drivers who are told that they have no more orders: {len(reprints.withdrawn):,}."
        elif scope != "all":
            chosen = self._selected if scope == "selected" else list(chooser.chosen)
        self.options.note.setText(note)
        chooser.offer(self._orders.replay.scenario, every, set(chosen))
        chooser.setEnabled(True)
        self._lay_out()

    def _job(self) -> Job:
        options, changed = self.options, self._reprints.vehicles if self._reprints else ()
        return Job(
            self._orders,
            options.chooser.chosen,
            options.language,
            options.paper,
            self._misgiving.doubt,
            changed,
        )

    def _lay_out(self) -> None:
        if not self.options.chooser.isEnabled():
            return
        self._stop_laying_out()
        job = self._job()
        self._first_pages = {}
        self.preview.start(job.language in RIGHT_TO_LEFT)
        self.footer.allow(bool(job.entries))

        def work(task: Task) -> Printed:
            count = 0
            with Press(job, task.stop.is_set) as press:
                for entry, pages in zip(job.entries, press.sheets(task.report), strict=True):
                    task.send(partial(self._add_sheet, entry), pages)
                    count += len(pages)
            return Printed.by(press.setter, count)

        self._laying_out = self._workspace.tasks.run(
            "", work, lambda laid: self.font_warning.say(laid.warning)
        )
        self.footer.follow(self._laying_out, "Laying out the pages")

    def _add_sheet(self, entry: Entry, pages: tuple[Page, ...]) -> None:
        self._first_pages[entry] = len(self.preview.pages)
        self.preview.add(pages)

    def _go_to(self, entry: Entry) -> None:
        if entry in self._first_pages:
            self.preview.go_to(self._first_pages[entry])

    def _stop_laying_out(self) -> None:
        if self._laying_out:
            self._laying_out.cancel()

    def _may_go_out(self, answer: str) -> bool:
        return not self._misgiving.doubt or bool(look.ask(self, _TITLE, self.warning.label.text(), answer))

    def _send(self, label: str, outcome: str, job: Job, put: Callable[[Sheets, Typesetter], Printed]) -> None:
        is_whole_issue = self.options.scope not in ("selected", "ticked")

        def work(task: Task) -> Printed:
            with Press(job, task.stop.is_set) as press:
                return put(press.sheets(task.report), press.setter)

        def tell(printed: Printed) -> None:
            news = f"{outcome}: {printed.pages:,} {'page' if printed.pages == 1 else 'pages'}."
            self._workspace.say(news)
            if is_whole_issue:
                self._printed.add(job.orders.replay.plan)
            if isValid(self):  # another dialog may have taken this one's place
                self.footer.news.setText(news)

        sending = self._workspace.tasks.run(label, work, tell)
        sending.must_finish = True
        self.footer.follow(sending, label)
