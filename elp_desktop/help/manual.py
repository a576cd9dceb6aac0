"""The manual, in a window of its own that can stay open beside the work."""

from PySide6.QtCore import QSize, Qt, QUrl
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QListWidget, QVBoxLayout, QWidget

from elp_desktop import look
from elp_desktop.help.pages import read_pages
from elp_desktop.help.reader import Reader


class Manual(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle("ELP manual")
        self._pages = read_pages()
        self.search = QLineEdit(placeholderText="Search the manual", clearButtonEnabled=True)
        self.contents = QListWidget()
        self.contents.setWordWrap(True)
        self.contents.setSpacing(2)
        self.contents.setAccessibleName("Contents")
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.addItems([page.title for page in self._pages])
        self.note = look.label(role="muted", wrap=True)
        self.reader = Reader()
        self._lay_out()

        self.contents.currentRowChanged.connect(self._show_row)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find_next)
        self.reader.anchorClicked.connect(self._follow)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.search.setFocus)
        QShortcut(QKeySequence.StandardKey.Cancel, self).activated.connect(self.close)
        self.contents.setCurrentRow(0)

    def open_page(self, name: str, anchor: str = "") -> None:
        for row, page in enumerate(self._pages):
            if page.path.name == name:
                self.search.clear()
                self.contents.setCurrentRow(row)
                self.reader.go_to_heading(anchor)

    def _lay_out(self) -> None:
        side = QVBoxLayout()
        for widget in (self.search, self.contents, self.note):
            widget.setFixedWidth(230)
            side.addWidget(widget)
        row = QHBoxLayout(self)
        row.addLayout(side)
        row.addWidget(self.reader, 1)
        self.resize(QSize(1100, 700).boundedTo(self.screen().availableSize() * 0.92))

    def _show_row(self, row: int) -> None:
        if row >= 0:
            self.reader.show_markdown(self._pages[row].text, self._pages[row].path.parent)
            self.reader.moveCursor(QTextCursor.MoveOperation.Start)
            self.reader.find(self.search.text().strip())

    def _filter(self, words: str) -> None:
        found = [row for row, page in enumerate(self._pages) if page.mentions(words)]
        for row in range(len(self._pages)):
            self.contents.setRowHidden(row, row not in found)
        hint = "Enter goes to the next mention." if found else "No page mentions this."
        self.note.setText(hint if words.strip() else "")
        if found and self.contents.currentRow() not in found:
            self.contents.setCurrentRow(found[0])
        elif found and words.strip():
            self.reader.moveCursor(QTextCursor.MoveOperation.Start)
            self.reader.find(words.strip())

    def _find_next(self) -> None:
        words = self.search.text().strip()
        found = [row for row, page in enumerate(self._pages) if page.mentions(words)]
        if words and found and not self.reader.find(words):
            row = next((row for row in found if row > self.contents.currentRow()), found[0])
            self.contents.setCurrentRow(-1)  # so that a lone page starts again from its top
            self.contents.setCurrentRow(row)

    def _follow(self, link: QUrl) -> None:
        if link.isRelative():
            name = link.fileName() or self._pages[self.contents.currentRow()].path.name
            self.open_page(name, link.fragment())
        else:
            self.note.setText(f"This link needs the internet: {link.toString()}")
