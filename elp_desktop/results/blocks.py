"""The pieces that the Plan tab is built of."""

from collections.abc import Callable

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from elp_desktop.look import colours, icon, label, menu_text


def share_colour(share: float) -> str:
    theme = colours()
    return theme.good if share >= 0.9 else theme.affected if share >= 0.4 else theme.danger


def draw_meter(painter: QPainter, box: QRectF, share: float) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    for part, colour in ((1, colours().hover), (min(share, 1), share_colour(share))):
        painter.setBrush(QColor(colour))
        painter.drawRoundedRect(QRectF(box.left(), box.top(), box.width() * part, box.height()), 3, 3)


def paragraph(text: str, role: str = "") -> QLabel:
    """A label that wraps, and that no long name can make wider than its column."""
    made = label(text, role, wrap=True)
    made.setMinimumWidth(1)
    return made


def link(text: str, run: Callable[[], object]) -> QPushButton:
    button = QPushButton(menu_text(text))
    button.setProperty("role", "link")
    button.setStyleSheet("padding: 0 4px")
    button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    button.setCursor(Qt.CursorShape.PointingHandCursor)
    button.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
    button.clicked.connect(lambda: run())
    return button


class Meter(QWidget):
    def __init__(self, share: float) -> None:
        super().__init__()
        self._share = share
        self.setFixedHeight(6)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            draw_meter(painter, QRectF(self.rect()), self._share)


class Block(QWidget):
    """A column of paragraphs that is written anew when its subject changes."""

    def __init__(self) -> None:
        super().__init__()
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(4)

    def clear(self) -> None:
        while entry := self.column.takeAt(0):
            if widget := entry.widget():
                widget.hide()
                widget.deleteLater()

    def add(self, widget: QWidget) -> None:
        self.column.addWidget(widget)

    def add_text(self, text: str, role: str = "") -> None:
        if text:
            self.add(paragraph(text, role))

    def add_heading(self, text: str) -> None:
        self.column.addSpacing(10)
        self.add_text(text, "section")

    def add_row(self, *widgets: QWidget) -> None:
        """The first paragraph takes the room that the others leave."""
        line = QWidget()
        row = QHBoxLayout(line)
        row.setContentsMargins(0, 0, 0, 0)
        main = next(widget for widget in widgets if isinstance(widget, QLabel) and widget.wordWrap())
        for widget in widgets:
            row.addWidget(widget, int(widget is main), Qt.AlignmentFlag.AlignTop)
        self.add(line)

    def add_point(self, picture: str, colour: str, text: str, role: str = "", *more: QWidget) -> None:
        mark = QLabel()
        mark.setPixmap(icon(picture, colour).pixmap(18, 18))
        self.add_row(mark, paragraph(text, role), *more)

    def add_detail(self, text: str, role: str = "muted") -> None:
        """Lines that belong to the point before."""
        detail = paragraph(text, role)
        detail.setContentsMargins(24, 0, 0, 4)
        self.add(detail)

    def add_alert(self, title: str, lines: list[str], role: str = "danger") -> None:
        frame = QFrame()
        frame.setObjectName("alert")
        frame.setProperty("role", role)
        column = QVBoxLayout(frame)
        column.setSpacing(3)
        column.addWidget(paragraph(title, "heading"))
        for line in lines:
            column.addWidget(paragraph(line))
        self.add(frame)
