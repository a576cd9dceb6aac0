"""A list of notes, each with a picture, a title and some lines of plain text."""

from collections.abc import Container, Sequence
from typing import Any, NamedTuple

import qtawesome
from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QKeyEvent, QPainter
from PySide6.QtWidgets import QFrame, QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from elp_desktop.look.theme import colours

_Index = QModelIndex | QPersistentModelIndex
_WRAP = Qt.TextFlag.TextWordWrap
_INDENT, _PADDING = 38, 6


class Note(NamedTuple):
    title: str
    detail: str
    icon: str
    colour: str
    target: Any = None
    """What `chosen` gives when the note is clicked."""


class _Model(QAbstractListModel):
    notes: Sequence[Note] = ()

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.notes)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return "\n".join(self.notes[index.row()][:2])
        return None


class NoteList(QListView):
    chosen = Signal(object)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.marked: Container[int] = ()
        self._model = _Model(self)
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self))
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setStyleSheet("QListView { border: 0 }")
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setLayoutMode(QListView.LayoutMode.Batched)
        self.setBatchSize(40)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)  # so that the text wraps once
        bar = self.verticalScrollBar()
        bar.setEnabled(False)
        bar.rangeChanged.connect(lambda least, most: bar.setEnabled(most > least))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.clicked.connect(self._choose)

    @property
    def notes(self) -> Sequence[Note]:
        return self._model.notes

    def show_notes(self, notes: Sequence[Note]) -> None:
        self._model.beginResetModel()
        self._model.notes, self.marked = notes, ()
        self._model.endResetModel()

    def mark(self, rows: list[int]) -> None:
        """Set some notes off from the rest, and bring them into view."""
        if rows != self.marked:
            self.marked = rows
            for row in rows[-1:] + rows[:1]:
                self.scrollTo(self._model.index(row))
            self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentIndex().isValid():
            self._choose(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _choose(self, index: QModelIndex) -> None:
        if (target := self.notes[index.row()].target) is not None:
            self.chosen.emit(target)


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: NoteList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        title, detail = self._boxes(self._view.notes[index.row()])
        return QSize(self._view.viewport().width(), title.height() + detail.height() + 2 * _PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        note, theme, box = self._view.notes[index.row()], colours(), option.rect
        painter.save()
        if index.row() in self._view.marked:
            painter.fillRect(box, QColor(theme.accent_soft))
            painter.fillRect(box.left(), box.top(), 3, box.height(), QColor(theme.accent))
        elif option.state & (QStyle.StateFlag.State_MouseOver | QStyle.StateFlag.State_HasFocus):
            painter.fillRect(box, QColor(theme.hover))
        painter.fillRect(box.left() + _INDENT, box.bottom(), box.width(), 1, QColor(theme.hover))
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(QColor(theme.accent))
            painter.drawRect(box.adjusted(0, 0, -1, -1))
        picture = qtawesome.icon(f"mdi6.{note.icon}", color=note.colour)
        picture.paint(painter, QRect(box.left() + 12, box.top() + _PADDING, 18, 18))
        title, detail = self._boxes(note)
        for text, place, font, ink in (
            (note.title, title, self._title_font(), theme.text),
            (note.detail, detail, self._view.font(), theme.muted),
        ):
            painter.setFont(font)
            painter.setPen(QColor(ink))
            painter.drawText(place.translated(box.topLeft()), _WRAP, text)
        painter.restore()

    def _title_font(self) -> QFont:
        font = QFont(self._view.font())
        font.setWeight(QFont.Weight.DemiBold)
        return font

    def _boxes(self, note: Note) -> tuple[QRect, QRect]:
        room = QRect(_INDENT, _PADDING, max(self._view.viewport().width() - _INDENT - 6, 60), 10_000)
        title = QFontMetrics(self._title_font()).boundingRect(room, _WRAP, note.title).height()
        detail = (
            self._view.fontMetrics().boundingRect(room, _WRAP, note.detail).height() if note.detail else 0
        )
        left, top, width = room.left(), room.top(), room.width()
        return QRect(left, top, width, title), QRect(left, top + title, width, detail)
