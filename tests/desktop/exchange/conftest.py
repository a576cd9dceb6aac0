import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from elp_desktop.exchange.imports import Imports
from tests.import_cases import VILLAGES, bring, write

LEFT = Qt.MouseButton.LeftButton


class Desk:
    """The window, as someone with files to import uses it."""

    def __init__(self, workspace, qtbot):
        self.workspace, self.document, self.qtbot = workspace, workspace.document, qtbot
        self.imports = workspace.find(Imports)

    def drop(self, *paths):
        files = QMimeData()
        files.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        drag = (Qt.DropAction.CopyAction, files, LEFT, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(self.workspace.window, QDragEnterEvent(QPoint(300, 300), *drag))
        QApplication.sendEvent(self.workspace.window, QDropEvent(QPointF(300, 300), *drag))

    @property
    def dialog(self):
        """Once its preview is ready."""
        self.qtbot.waitUntil(
            lambda: bool(self.imports.dialog) and not self.imports.dialog.draft.task, timeout=60_000
        )
        return self.imports.dialog

    def choose(self, choice, text):
        choice.showPopup()
        choice.view().setCurrentIndex(choice.model().index(choice.findText(text), 0))
        self.qtbot.keyClick(choice.view(), Qt.Key.Key_Return)

    def press_import(self):
        self.qtbot.mouseClick(self.dialog.import_button, LEFT)
        return self.document.scenario


@pytest.fixture
def desk(open_window, qtbot):
    return lambda scenario=None: Desk(open_window(scenario), qtbot)


@pytest.fixture
def valley(tmp_path):
    return bring(write(tmp_path / "villages.csv", VILLAGES)).scenario
