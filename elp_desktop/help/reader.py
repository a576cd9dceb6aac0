"""Shows one page of Markdown, with its pictures fitted to the width."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser

from elp_desktop import look
from elp_desktop.help.pages import anchor_of

_MARGIN = 20
_SCROLL_BAR = 20


class Reader(QTextBrowser):
    """It follows no link by itself: connect `anchorClicked`."""

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName("Page")
        self.document().setDocumentMargin(_MARGIN)
        self._markdown, self._folder = "", Path()

    def show_markdown(self, markdown: str, folder: Path) -> None:
        """`folder` is where the paths of its pictures start."""
        self._markdown, self._folder = markdown, folder
        self.setMarkdown(markdown)
        edit = QTextCursor(self.document())
        edit.beginEditBlock()
        for block in self._blocks():
            _dress_block(block)
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                _dress_table(frame)
        edit.endEditBlock()
        self._fit_pictures()

    def go_to_heading(self, anchor: str) -> None:
        for block in self._blocks():
            if block.blockFormat().headingLevel() and anchor_of(block.text()) == anchor:
                self.setTextCursor(QTextCursor(block))
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(int(top) - _MARGIN // 2)
                return

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_pictures()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and not self.document().isEmpty():
            self.show_markdown(self._markdown, self._folder)

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _fit_pictures(self) -> None:
        """Qt would scale them coarsely, so each is replaced by one of the right size."""
        document, ratio = self.document(), self.devicePixelRatioF()
        room = max(self.width() - 2 * _MARGIN - _SCROLL_BAR, 100)
        names = {each.toImageFormat().name() for each in document.allFormats() if each.isImageFormat()}
        for name in names:
            picture = QImage(self._folder / name)
            if not picture.isNull():
                width = round(min(picture.width(), room) * ratio)
                picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
                picture.setDevicePixelRatio(ratio)
                document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)
        if names:
            document.markContentsDirty(0, document.characterCount())


def _dress_block(block: QTextBlock) -> None:
    cursor, style = QTextCursor(block), block.blockFormat()
    if style.headingLevel():
        style.setTopMargin(18 if block.position() else 0)
        style.setBottomMargin(6)
    elif style.hasProperty(QTextFormat.Property.BlockCodeFence):
        style.setBackground(QColor(look.colours().window))
        style.setNonBreakableLines(False)
    cursor.setBlockFormat(style)


def _dress_table(table: QTextTable) -> None:
    style = table.format()
    style.setBorder(1)
    style.setBorderCollapse(True)
    style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    style.setBorderBrush(QColor(look.colours().border))
    style.setCellPadding(5)
    style.setCellSpacing(0)
    style.setTopMargin(6)
    style.setBottomMargin(10)
    table.setFormat(style)
