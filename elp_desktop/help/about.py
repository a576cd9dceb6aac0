"""The version, the credits and the licences."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFontDatabase, QIcon
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QPlainTextEdit,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from elp_desktop import look
from elp_desktop.help.reader import Reader
from elp_engine.resources import RESOURCES
from elp_engine.version import VERSION

_LICENCES = RESOURCES / "licences"


class About(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("About ELP")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.tabs = QTabWidget()
        for title, path in (
            ("&Notices", _LICENCES / "NOTICES.md"),
            ("&Map credits", RESOURCES / "maps" / "CREDITS.md"),
        ):
            reader = Reader()
            reader.show_markdown(path.read_text(encoding="utf-8"), path.parent)
            self.tabs.addTab(reader, title)
        self.tabs.addTab(_licence_texts(), "&Licence texts")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addLayout(_heading())
        column.addWidget(self.tabs, 1)
        column.addWidget(buttons)
        self.resize(QSize(860, 600).boundedTo(self.screen().availableSize() * 0.9))


def _heading() -> QHBoxLayout:
    picture = QLabel()
    picture.setPixmap(QIcon(str(RESOURCES / "icons" / "elp.png")).pixmap(56))
    words = QVBoxLayout()
    words.addWidget(look.label(f"ELP {VERSION}", "title"))
    words.addWidget(look.label("Plans relief deliveries and casualty evacuation, with no internet.", "muted"))
    row = QHBoxLayout()
    row.setSpacing(14)
    row.addWidget(picture)
    row.addLayout(words, 1)
    return row


def _licence_texts() -> QWidget:
    files = {path.stem: path for path in _LICENCES.glob("*.txt")} | {
        "IBM Plex": RESOURCES / "fonts" / "LICENSE.txt"
    }
    text = QPlainTextEdit(readOnly=True)
    text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
    names = QListWidget()
    names.setAccessibleName("Licences")
    names.setFixedWidth(180)
    names.addItems(sorted(files, key=str.casefold))
    names.currentTextChanged.connect(lambda name: text.setPlainText(files[name].read_text(encoding="utf-8")))
    names.setCurrentRow(0)
    page = QWidget()
    row = QHBoxLayout(page)
    row.addWidget(names)
    row.addWidget(text, 1)
    return page
