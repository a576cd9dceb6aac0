"""The Help menu: the manual, the logs, and what ELP is made of."""

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices

from elp_desktop import look
from elp_desktop.crashes import log_folder
from elp_desktop.help.about import About
from elp_desktop.help.manual import Manual
from elp_desktop.shell import Workspace

__all__ = ["install"]


def install(workspace: Workspace) -> None:
    window = workspace.window

    def show_manual(page: str = "") -> None:
        manual = window.findChild(Manual) or Manual(window)
        if page:
            manual.open_page(page)
        manual.showNormal()
        manual.raise_()
        manual.activateWindow()

    def show_logs() -> None:
        if not any(path.stat().st_size for path in log_folder().glob("*.log")):
            look.tell(window, "Error logs", "There are no logs: ELP has met no error.")
            return
        workspace.say(f"The logs are in {log_folder()}")  # for a desktop that has no file manager
        QDesktopServices.openUrl(QUrl.fromLocalFile(log_folder()))

    for text, run, icon, shortcut in (
        ("&Manual", show_manual, "book-open-variant", "F1"),
        ("&Tutorial", lambda: show_manual("tutorial.md"), "school-outline", ""),
        ("Error &logs", show_logs, "folder-alert-outline", ""),
        ("&About ELP", lambda: About(window).open(), "information-outline", ""),
    ):
        workspace.add_action(text, run, menu="Help", icon=icon, shortcut=shortcut, needs_document=False)
