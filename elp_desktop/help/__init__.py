"""The Help menu: the manual, the logs, and what ELP is made of."""

from functools import partial

from PySide6.QtGui import QAction

from elp_desktop import look
from elp_desktop.crashes import log_folder
from elp_desktop.help.about import About
from elp_desktop.help.file_manager import show_folder
from elp_desktop.help.manual import Manual
from elp_desktop.shell import Workspace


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
        show_folder(log_folder())

    add = partial(workspace.add_action, menu="Help", needs_document=False)
    add("&Manual", show_manual, icon="book-open-variant", shortcut="F1")
    tip = "New to ELP? From an empty map to printed sheets in five minutes."
    workspace.start_actions.append(
        add("&Tutorial", partial(show_manual, "tutorial.md"), icon="school-outline", tip=tip)
    )
    add("Error &logs", show_logs, icon="folder-alert-outline")
    about = add("&About ELP", lambda: About(window).open(), icon="information-outline")
    about.setMenuRole(QAction.MenuRole.AboutRole)
