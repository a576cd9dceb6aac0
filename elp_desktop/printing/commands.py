"""The window's commands for printing sheets and for copying orders as text."""

from functools import partial

from PySide6.QtGui import QGuiApplication

from elp_desktop import look
from elp_desktop.playback import CurrentPlan
from elp_desktop.printing.dialog import PrintDialog
from elp_desktop.printing.languages import Language
from elp_desktop.printing.misgivings import misgiving_of
from elp_desktop.printing.options import remembered_language
from elp_desktop.shell import Workspace
from elp_engine.errors import InputError
from elp_engine.plan.orders import Orders, site_text, vehicle_text

_COPY = "Copy orders as text"


class PrintCommands:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._current = workspace, workspace.find(CurrentPlan)
        self.dialog: PrintDialog | None = None
        add = partial(workspace.add_action, needs_document=False)
        workspace.menu("File").addSeparator()
        self._actions = [
            add(
                "&Print sheets…",
                self.show_sheets,
                menu="File",
                icon="printer-outline",
                shortcut="Ctrl+P",
                tip="Preview the drivers', sites' and coordinator's sheets, and print them or save a PDF.",
                toolbar="right",
            ),
            add(
                "Print what &changed…",
                partial(self.show_sheets, only_changes=True),
                menu="File",
                tip="Only the sheets that differ from those of an earlier revision.",
            ),
            add(
                "Copy &orders as text",
                self.copy_orders,
                menu="Plan",
                icon="message-text-outline",
                shortcut="Ctrl+Shift+C",
                tip="For radio or SMS: those of the selected vehicle or places, or else of every vehicle.",
            ),
        ]
        self._actions[0].setIconText("Print")
        self._current.changed.connect(self._follow)
        workspace.document.plan_changed.connect(self._follow)
        workspace.document.opened.connect(self._close_dialog)
        workspace.closing.connect(self._close_dialog)
        self._follow()

    def show_sheets(self, *, only_changes: bool = False) -> None:
        self._close_dialog()
        self.dialog = PrintDialog(self._workspace, self._orders(), only_changes=only_changes)
        self.dialog.open()

    def copy_orders(self) -> None:
        workspace, orders = self._workspace, self._orders()
        misgiving = misgiving_of(workspace.document, orders.replay)
        if misgiving.doubt and not look.ask(workspace.window, _COPY, misgiving.text, "Copy anyway"):
            return
        words = Language(orders.replay.scenario, remembered_language(workspace.settings))
        vehicle = workspace.selection.vehicle
        places = [stop.id for stop in orders.replay.ledgers.stops if stop.id in workspace.selection.places]

        def word() -> list[str]:
            if places and not vehicle:
                return [site_text(orders, place, words) for place in places]
            return [vehicle_text(orders, name, words) for name in ([vehicle] if vehicle else orders.vehicles)]

        workspace.tasks.run(_COPY, lambda _: word(), self._put_on_clipboard)

    def _put_on_clipboard(self, messages: list[str]) -> None:
        if not messages:
            self._workspace.say("No vehicle has orders.")
            return
        text = "\n\n".join(messages)
        QGuiApplication.clipboard().setText(text)
        what = (
            f"{len(messages):,} messages" if len(messages) > 1 else f"one message of {len(text):,} characters"
        )
        self._workspace.say(f"Copied {what}.")

    def _orders(self) -> Orders:
        if self._current.showing is None:
            raise InputError("The plan is not ready yet.")
        return self._current.showing.orders

    def _follow(self) -> None:
        document, is_ready = self._workspace.document, self._current.showing is not None
        for action in self._actions:
            action.setEnabled(is_ready)
        self._actions[1].setEnabled(
            is_ready and any(first is not document.plan for first in document.plans[:1])
        )
        if self.dialog and self.dialog.isVisible():
            self.dialog.reconsider()

    def _close_dialog(self) -> None:
        if self.dialog:
            self.dialog.reject()
            self.dialog.deleteLater()
            self.dialog = None
