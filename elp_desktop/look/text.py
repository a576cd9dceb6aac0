"""Labels, tooltips and messages in which a name such as `<b>A & B</b>` shows as it was typed."""

import html
from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QMessageBox, QPushButton, QWidget

_MOST_LINES = 12
_MOST_LETTERS = 1_200


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """A plain-text label. Its role is title, heading, muted, good, warning or danger."""
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setProperty("role", role)
    made.setWordWrap(wrap)
    return made


def tooltip(text: str) -> str:
    """The text, made safe for `setToolTip` and for a model's tooltip role."""
    return f'<p style="white-space: pre-wrap">{html.escape(text)}</p>' if text else ""


def menu_text(text: str) -> str:
    """The text, made safe for a menu entry, a button or a tab, where `&` marks a shortcut."""
    return " ".join(text.replace("&", "&&").split())


def tell(parent: QWidget | None, title: str, text: str) -> None:
    """Show a warning until the user has read it."""
    box = _box(parent, title, text, QMessageBox.Icon.Warning)
    box.addButton(QMessageBox.StandardButton.Ok)
    box.exec()
    box.deleteLater()


def ask(parent: QWidget | None, title: str, text: str, *answers: str) -> str | None:
    """Return the answer that the user picks, or None for Cancel. The first answer is the default."""
    box = _box(parent, title, text, QMessageBox.Icon.Question)
    buttons = [box.addButton(menu_text(answer), QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    clicked = box.clickedButton()
    return next((answer for answer, button in zip(answers, buttons, strict=True) if button is clicked), None)


def _box(parent: QWidget | None, title: str, text: str, symbol: QMessageBox.Icon) -> QMessageBox:
    shown = "\n".join(text.splitlines()[:_MOST_LINES])[:_MOST_LETTERS]
    box = QMessageBox(symbol, title, "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    if len(shown) < len(text.rstrip()):
        box.setDetailedText(text)
        shown += "\n…"
    box.setText(shown)
    return box


class Banner(QFrame):
    """A line of news that stays hidden while it has nothing to say. Its role is info, warning or danger."""

    def __init__(self, role: str = "info") -> None:
        super().__init__()
        self.setProperty("role", role)
        self.label = label(wrap=True)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(12, 4, 8, 4)
        self._row.addWidget(self.label, 1)
        self.hide()

    def add_button(self, text: str, run: Callable[[], object]) -> QPushButton:
        button = QPushButton(text)
        button.clicked.connect(lambda: run())
        self._row.addWidget(button)
        return button

    def say(self, text: str) -> None:
        self.label.setText(text)
        self.setVisible(bool(text))
