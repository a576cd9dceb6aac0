import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QMessageBox

from elp_desktop.features import install_features
from elp_desktop.shell import Workspace
from elp_engine.plan.files import Project


class Messages(list):
    """The texts of the message boxes that were shown. Put the buttons to press in `answers`."""

    def __init__(self):
        super().__init__()
        self.answers = []

    def answer(self, box):
        self.append(box.text())
        if len(box.buttons()) > 1:
            assert self.answers, f"nobody expected the question: {box.text()}"
            wanted = self.answers.pop(0)
            next(button for button in box.buttons() if button.text().replace("&", "") == wanted).click()
        return 0


@pytest.fixture
def messages(monkeypatch):
    shown = Messages()
    monkeypatch.setattr(QMessageBox, "exec", lambda box: shown.answer(box))
    return shown


@pytest.fixture
def open_window(qtbot, qapp, tmp_path, messages):
    """Opens the real window at 1366×768, on a scenario and its plans or on the welcome view."""
    opened = []

    def open_(scenario=None, plans=()):
        workspace = Workspace(tmp_path / "home")
        opened.append(workspace)
        install_features(workspace)
        workspace.window.resize(1366, 768)
        workspace.window.show()
        workspace.window.activateWindow()
        if scenario is not None:
            workspace.document.open(Project(scenario, tuple(plans)))
        qtbot.waitUntil(workspace.window.isActiveWindow)
        return workspace

    yield open_
    for workspace in opened:
        workspace.window.may_close = lambda: True
        workspace.window.close()
        workspace.window.deleteLater()
        workspace.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
