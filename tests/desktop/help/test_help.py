import re
import tomllib

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtGui import QImage, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit

from elp_desktop.help.about import About
from elp_desktop.help.manual import Manual
from elp_desktop.help.reader import Reader
from elp_engine.resources import RESOURCES


@pytest.fixture
def manual(open_window, qtbot):
    window = open_window().window
    qtbot.keyClick(window, Qt.Key.Key_F1)
    return window.findChild(Manual)


def click_link(qtbot, reader, words):
    reader.moveCursor(QTextCursor.MoveOperation.Start)
    assert reader.find(words)
    qtbot.mouseClick(
        reader.viewport(), Qt.MouseButton.LeftButton, pos=reader.cursorRect().center() - QPoint(9, 0)
    )


def test_f1_opens_the_contents_and_links_lead_to_pages_and_headings(manual, qtbot):
    assert manual.isVisible()
    click_link(qtbot, manual.reader, "File reference")
    assert manual.contents.currentItem().text() == "File reference"
    click_link(qtbot, manual.reader, "each a zone")
    assert manual.reader.cursorForPosition(QPoint(40, 20)).block().text() == "Zone"


def test_a_search_lists_the_pages_and_marks_the_words(manual, qtbot):
    qtbot.keyClicks(manual.search, "OPENING_periods")
    assert manual.reader.textCursor().selectedText() == "opening_periods"
    assert manual.contents.isRowHidden(0)
    for _ in range(5):
        qtbot.keyClick(manual.search, Qt.Key.Key_Return)
        assert manual.reader.textCursor().selectedText() == "opening_periods"
    qtbot.keyClicks(manual.search, "qq")
    assert manual.note.text() == "No page mentions this."


def test_a_link_to_the_web_is_shown_and_not_followed(manual):
    manual.reader.anchorClicked.emit(QUrl("https://example.org/a"))
    assert manual.note.text() == "This link needs the internet: https://example.org/a"
    assert manual.contents.currentRow() == 0


def test_a_wide_picture_is_fitted_to_the_page(qtbot, tmp_path):
    QImage(1366, 768, QImage.Format.Format_RGB32).save(str(tmp_path / "wide.png"))
    reader = Reader()
    qtbot.addWidget(reader)
    reader.show_markdown("![The window](wide.png)", tmp_path)
    reader.resize(600, 500)
    reader.show()
    assert reader.horizontalScrollBar().maximum() == 0
    assert 300 < reader.document().size().height() < 400


def test_about_shows_the_notices_the_map_credits_and_the_licences(open_window):
    workspace = open_window()
    next(action for action in workspace.menu("Help").actions() if "About" in action.text()).trigger()
    about = workspace.window.findChild(About)
    assert "LGPL-3.0" in about.tabs.widget(0).toPlainText()
    assert "Natural Earth" in about.tabs.widget(1).toPlainText()
    assert "Apache License" in about.findChild(QPlainTextEdit).toPlainText()


def test_every_dependency_has_a_notice():
    project = tomllib.loads((RESOURCES.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    notices = (RESOURCES / "licences/NOTICES.md").read_text(encoding="utf-8")
    names = {re.match(r"[\w-]+", requirement)[0] for requirement in project["dependencies"]}
    assert names <= set(re.findall(r"[\w-]+", notices))
