"""New, open, save and recover: every way in which work comes into the window or leaves it."""

import os
import re
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths, Signal
from PySide6.QtWidgets import QFileDialog

from elp_desktop.document.recovery import LostWork, Recovery
from elp_desktop.document.storage import read_stamped, stamp_of, stored_path, write_stamped
from elp_desktop.look import Banner, ask, tell
from elp_desktop.shell.sharing import SharingBanner
from elp_desktop.shell.workspace import Workspace
from elp_engine.errors import InputError, SaveError
from elp_engine.plan.files import Project, load_project
from elp_engine.scenario.edits import new_scenario
from elp_engine.scenario.examples import load_example
from elp_engine.scenario.model import Coordinates

SUFFIX = ".elp"
_FILTER = f"ELP scenarios (*{SUFFIX});;All files (*)"
_MOST_RECENT = 8


class Files(QObject):
    recent_changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._window, self._document = workspace, workspace.window, workspace.document
        self._recovery = workspace.provide(Recovery(self._document, workspace.home / "recovery"))
        self._unprotected = Banner("danger")
        workspace.add_banner(SharingBanner(workspace))
        workspace.add_banner(self._unprotected)
        self._recovery.trouble_changed.connect(self._show_trouble)
        self._window.may_close = self.may_leave
        workspace.closing.connect(self._recovery.close)

    @property
    def recent(self) -> list[Path]:
        stored: list[object] = self._workspace.settings.get("recent", [])
        return list(filter(None, map(stored_path, stored[:_MOST_RECENT])))

    def begin(self, path: Path | None) -> None:
        """Start with any work that was lost, or else with the file named on the command line."""
        recovered = self.offer_lost_work()
        if path is not None and not (recovered and self._document.path == path.absolute()):
            self.open(path)

    def new(self, coordinates: Coordinates = "plane") -> None:
        if self.may_leave():
            now = datetime.now()
            start = now.replace(minute=now.minute // 30 * 30, second=0, microsecond=0)
            self._document.open(Project(new_scenario(coordinates, start)))

    def open_example(self, name: str) -> None:
        if self.may_leave():
            self._document.open(Project(load_example(name)))

    def choose_and_open(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(self._window, "Open", str(self._folder()), _FILTER)
        if chosen:
            self.open(Path(chosen))

    def open(self, path: Path) -> None:
        """A file that cannot be read leaves the window as it was."""
        if not self.may_leave():
            return
        path = path.absolute()
        try:
            project, stamp = self._workspace.tasks.wait_for(
                lambda: read_stamped(path), f"Opening {path.name}"
            )
        except InputError as error:
            tell(self._window, "Open", f"{path}\ncould not be opened.\n\n{InputError(error.faults)}")
        else:
            self._document.open(project, path, stamp=stamp)
            self._remember(path)

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        if self._workspace.tasks.wait_for(lambda: stamp_of(path)) not in ("", self._document.stamp):
            answer = ask(
                self._window,
                "Save",
                f"{path.name} has changed on disk since you opened it, perhaps in another window.\n"
                "If you overwrite it, those changes are lost.",
                "Save under another name…",
                "Overwrite",
            )
            if answer != "Overwrite":
                return answer is not None and self.save_as()
        return self._write(path)

    def save_as(self) -> bool:
        name = re.sub(r'[\x00-\x1f<>:"/\\|?*]+', " ", self._document.scenario.name)[:80].strip(" .")
        suggestion = self._document.path or self._folder() / f"{name or 'Scenario'}{SUFFIX}"
        chosen, _ = QFileDialog.getSaveFileName(self._window, "Save as", str(suggestion), _FILTER)
        if not chosen:
            return False
        path = Path(chosen)
        if path.suffix.lower() != SUFFIX:
            path = Path(chosen + SUFFIX)
            if stamp_of(path) and not ask(
                self._window, "Save as", f"{path.name} already exists.", "Overwrite"
            ):
                return False
        return self._write(path)

    def may_leave(self) -> bool:
        """Offer to save unsaved work. False if the user would rather stay."""
        self._workspace.commit_typing()
        for task in self._workspace.tasks.running:
            question = f"{task.label} is not finished."
            if (
                task.must_finish
                and not task.cancelled
                and not ask(self._window, "Not finished", question, "Stop it and go on")
            ):
                return False
        return self._offer_to_save()

    def offer_lost_work(self) -> bool:
        """Ask about the work that earlier runs left unsaved. True if some has been brought back."""
        for work in self._recovery.lost_work():
            question = (
                f"ELP stopped before {work.title} was saved.\n"
                f"Your work was kept as it stood on {work.written:%Y-%m-%d at %H:%M}."
            )
            answer = ask(self._window, "Unsaved work", question, "Bring it back", "Discard it")
            if answer == "Discard it":
                work.discard()
            elif answer and self._bring_back(work):
                return True
        return False

    def _offer_to_save(self) -> bool:
        document = self._document
        if document.modified:
            question = f"Save the changes to {document.title}?"
        elif document.path and not os.path.isfile(document.path):  # noqa: PTH113 - it never raises
            question = f"{document.path}\nis no longer there, so this may be the only copy. Save it again?"
        else:
            return True
        answer = ask(self._window, "Unsaved work", question, "Save", "Don't save")
        return self.save() if answer == "Save" else answer is not None

    def _bring_back(self, work: LostWork) -> bool:
        try:
            project = self._workspace.tasks.wait_for(lambda: load_project(work.copy), "Opening")
        except InputError as error:
            text = f"The copy could not be opened: {error.faults[0]}\nIt is kept as {work.set_aside()}"
            tell(self._window, "Unsaved work", text)
            return False
        if not self.may_leave():
            return False
        self._document.open(project, work.path, stamp=work.stamp, unsaved=True)
        if self._recovery.write_now():
            work.discard()
        return True

    def _write(self, path: Path) -> bool:
        project = self._document.project
        try:
            stamp = self._workspace.tasks.wait_for(
                lambda: write_stamped(project, path), f"Saving {path.name}"
            )
        except SaveError as error:
            text = f"{error}\n\nYour work is still open here, and any earlier file is as it was."
            return bool(ask(self._window, "Not saved", text, "Save somewhere else…")) and self.save_as()
        self._document.mark_saved(project, path, stamp)
        self._remember(path)
        self._workspace.say(f"Saved {path}")
        return True

    def _folder(self) -> Path:
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        return self.recent[0].parent if self.recent else Path(documents)

    def _remember(self, path: Path) -> None:
        self._workspace.settings.set(
            "recent", list(map(str, dict.fromkeys([path, *self.recent])))[:_MOST_RECENT]
        )
        self.recent_changed.emit()

    def _show_trouble(self, trouble: str) -> None:
        self._unprotected.say(trouble and f"No safety copy is being kept, so save often. {trouble}")
