"""The import dialog: the file and its settings on the left, and what they would give on the right."""

from pathlib import Path

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QProgressBar, QPushButton, QVBoxLayout, QWidget

from elp_desktop import look
from elp_desktop.exchange.columns import ColumnTable
from elp_desktop.exchange.controls import Choice, Number, empty
from elp_desktop.exchange.draft import Draft
from elp_desktop.exchange.figures import FigureList
from elp_desktop.exchange.focus import FocusKeeper
from elp_desktop.exchange.options import Options
from elp_desktop.exchange.outcome import Outcome
from elp_desktop.look.focus import step_focus
from elp_desktop.shell import Workspace
from elp_engine.exchange.places.entries import is_located
from elp_engine.exchange.recipes.guessing import purposes_for
from elp_engine.exchange.report import counted

_PURPOSES = {
    "roads": "Roads",
    "places": "Places and their figures",
    "damage": "Damage to roads",
    "boundaries": "Background: boundaries",
    "water": "Background: water",
}
_SIZE = (1240, 680)
_PROGRESS_MS = 100


class ImportDialog(QDialog):
    needs_others = Signal()
    """The file adds to places or roads that other files may still bring."""

    def __init__(self, workspace: Workspace, path: Path, files_after: int) -> None:
        super().__init__(workspace.window)
        self.setWindowTitle(f"Import {path.name}" + (f" ({files_after} more to come)" if files_after else ""))
        self.skipped = False
        self.draft = draft = Draft(workspace, path, self)
        self.columns, self.figures, self.options = ColumnTable(draft), FigureList(draft), Options(draft)
        self.outcome = Outcome(workspace, draft)
        self._left = QWidget()
        self._head = QHBoxLayout()
        self._hint = look.label(role="muted", wrap=True)
        self._focus = FocusKeeper(self)
        self._step = look.label(role="muted")
        self._progress = QProgressBar(textVisible=False)
        self._progress.setMaximumSize(200, 10)
        self.import_button = QPushButton("&Import")
        self._lay_out(files_after)

        draft.guessed.connect(self._show_guess)
        draft.changed.connect(self._show_state)
        self.columns.figures_changed.connect(self.figures.fill)
        self.columns.figures_changed.connect(self.options.fill)
        self.figures.changed.connect(self.columns.follow_recipe)
        self.outcome.answered.connect(self.options.fill)
        self._ticker = QTimer(self, interval=_PROGRESS_MS)
        self._ticker.timeout.connect(self._show_progress)
        self._ticker.start()
        self.figures.hide()
        draft.read()

    def skip(self) -> None:
        """Leave this file, and go on to the next."""
        self.skipped = True
        self.reject()

    def accept(self) -> None:
        if self.draft.imported:
            super().accept()

    def done(self, result: int) -> None:
        if self._ticker.isActive():
            self._ticker.stop()
            self.draft.close()
        super().done(result)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a field only enters its value, so that its effect is seen before the import."""
        typing = isinstance(self.focusWidget(), QLineEdit | Number)
        if not (typing and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)):
            super().keyPressEvent(event)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return step_focus(self, forwards) or super().focusNextPrevChild(forwards)

    def _lay_out(self, files_after: int) -> None:
        left = QVBoxLayout(self._left)
        left.setContentsMargins(0, 0, 0, 0)
        left.addLayout(self._head)
        left.addWidget(self.columns, 1)
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        left.addWidget(self._hint, 1)
        left.addWidget(self.figures)
        left.addWidget(self.options)
        halves = QHBoxLayout()
        halves.setSpacing(16)
        halves.addWidget(self._left, 3)
        halves.addWidget(self.outcome, 2)
        foot = QHBoxLayout()
        foot.addWidget(self._progress)
        foot.addWidget(self._step, 1)
        for text, run in (
            *((("&Skip this file", self.skip),) if files_after else ()),
            ("Cancel", self.reject),
        ):
            button = QPushButton(text, autoDefault=False)  # or Enter would cancel while the file is read
            button.clicked.connect(run)
            foot.addWidget(button)
        self.import_button.setProperty("role", "primary")
        self.import_button.setDefault(True)
        self.import_button.clicked.connect(self.accept)
        foot.addWidget(self.import_button)
        whole = QVBoxLayout(self)
        whole.addLayout(halves, 1)
        whole.addLayout(foot)
        room = self.screen().availableGeometry()
        self.resize(min(_SIZE[0], max(room.width() - 40, 1000)), min(_SIZE[1], max(room.height() - 60, 560)))

    def _show_guess(self) -> None:
        draft = self.draft
        source, table, recipe = draft.source, draft.table, draft.recipe
        if source is None or table is None:
            return
        empty(self._head)
        if len(source.tables) > 1:
            sheets = [(f"{each.name} ({counted(len(each), 'row')})", each) for each in source.tables]
            self._add_to_head(
                "S&heet" if source.kind == "spreadsheet" else "&Layer",
                Choice("Sheet", sheets, table, draft.guess),
            )
        purposes = [(_PURPOSES[purpose], purpose) for purpose in purposes_for(source, table)]
        self._add_to_head(
            "Import as", Choice("Import as", purposes, recipe.purpose, lambda p: draft.guess(table, p))
        )
        if draft.is_remembered:
            afresh = QPushButton("Set as last time. &Guess afresh", autoDefault=False)
            afresh.setProperty("role", "link")
            afresh.clicked.connect(lambda: draft.guess(table, afresh=True))
            self._head.addWidget(afresh)
        elif len(source.tables) == 1 and table.columns:
            self._head.addWidget(
                look.label(f"{counted(len(table), 'row')}. Check what each column is used as.", "muted")
            )
        for part in (self.columns, self.figures, self.options):
            part.fill()
        self._hint.setText("This layer holds only shapes, so there are no columns to check.")
        self._hint.setVisible(not table.columns)
        self.columns.setVisible(bool(table.columns))
        if not is_located(table, recipe) or purposes[0][1] == "damage":
            QTimer.singleShot(0, self, self.needs_others.emit)

    def _add_to_head(self, text: str, choice: Choice) -> None:
        label = look.label(text)
        label.setBuddy(choice)
        self._head.addWidget(label)
        self._head.addWidget(choice, 1)

    def _show_state(self) -> None:
        self.outcome.show_draft()
        self.import_button.setEnabled(self.draft.imported is not None)
        for part in (self.columns, self.figures):
            part.setEnabled(self.draft.is_settled)
        self.options.setEnabled(self.draft.is_settled or self.draft.task is None)
        if self.draft.error and not self.draft.is_settled:
            self.options.fill()
        self._left.setVisible(bool(self.draft.table or self.options.inputs))
        self._show_progress()
        if self.draft.task is None:
            QTimer.singleShot(0, self, self._restore_focus)  # once the new inputs are on show

    def _restore_focus(self) -> None:
        choices = (choice for choice in self._left.findChildren(Choice) if choice.isVisible())
        self._focus.restore(
            min(choices, key=lambda c: c.mapTo(self, QPoint()).y(), default=self.import_button)
        )

    def _show_progress(self) -> None:
        task = self.draft.task
        self._progress.setVisible(task is not None)
        self._step.setText(f"{task.detail or 'Working'}…" if task else "")
        if task:
            self._progress.setRange(0, 0 if task.fraction is None else 100)
            self._progress.setValue(round(100 * (task.fraction or 0)))
