"""The widgets in which a field is edited. Each deals in text, as a table's cell does."""

from collections.abc import Callable

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QFocusEvent, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QPlainTextEdit, QWidget

from elp_desktop.panels.fields import Field
from elp_desktop.panels.kinds import Flag, Notes

Commit = Callable[[str], None]

_SEVERAL = "(they differ)"


class _Combo(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling the panel must not change a figure on the way


def make_combo(parent: QWidget | None = None) -> QComboBox:
    combo = _Combo(parent, editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert, maxVisibleItems=16)
    combo.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    return combo


class Editor:
    widget: QWidget

    def load(self, field: Field, text: str | None) -> None:
        """Show the text, or with None that the selected things differ."""
        raise NotImplementedError


def make_editor(field: Field, commit: Commit) -> Editor:
    if isinstance(field.kind, Flag):
        return _Tick(field, commit)
    return (
        _Paragraph(commit)
        if isinstance(field.kind, Notes)
        else _Line(commit, listed=bool(field.kind.options))
    )


class _Line(Editor):
    def __init__(self, commit: Commit, *, listed: bool) -> None:
        self._commit = commit
        self._combo = make_combo() if listed else None
        line = self._combo.lineEdit() if self._combo else QLineEdit()
        assert line is not None
        self._line, self.widget = line, self._combo or line
        self._loaded = ""
        self._options: list[str] = []
        line.editingFinished.connect(self._finish)
        if self._combo:
            self._combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            self._combo.activated.connect(self._finish)

    def load(self, field: Field, text: str | None) -> None:
        self._loaded = text or ""
        if self._combo:
            with QSignalBlocker(self._combo):
                if (options := list(field.kind.options)) != self._options:
                    self._options = options
                    self._combo.clear()
                    self._combo.addItems(options)
                self._combo.setCurrentIndex(self._combo.findText(self._loaded))
        self._line.setText(self._loaded)
        self._line.setCursorPosition(0)
        self._line.setPlaceholderText(_SEVERAL if text is None else field.placeholder)
        self._loaded = self._line.text()

    def _finish(self) -> None:
        if (text := self._line.text()) != self._loaded:
            self._loaded = text
            self._commit(text)


class _Tick(Editor):
    def __init__(self, field: Field, commit: Commit) -> None:
        self.widget = self._box = QCheckBox(field.title)
        self._box.clicked.connect(
            lambda: commit(Flag().show(self._box.checkState() != Qt.CheckState.Unchecked))
        )

    def load(self, field: Field, text: str | None) -> None:
        self._box.setTristate(text is None)
        if text is None:
            self._box.setCheckState(Qt.CheckState.PartiallyChecked)
        else:
            self._box.setCheckState(Qt.CheckState.Checked if Flag().read(text) else Qt.CheckState.Unchecked)


class _NotesBox(QPlainTextEdit):
    def __init__(self, commit: Commit) -> None:
        super().__init__(tabChangesFocus=True)
        self.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 14)
        self._commit = commit

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if self.document().isModified():
            self.document().setModified(False)
            self._commit(self.toPlainText())


class _Paragraph(Editor):
    def __init__(self, commit: Commit) -> None:
        self.widget = self._box = _NotesBox(commit)

    def load(self, field: Field, text: str | None) -> None:
        self._box.setPlainText(text or "")
        self._box.setPlaceholderText(_SEVERAL if text is None else field.placeholder)
