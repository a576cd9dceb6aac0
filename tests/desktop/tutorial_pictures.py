"""Makes the tutorial's pictures by following it: python -m tests.desktop.tutorial_pictures"""

import tempfile
import time
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from elp_desktop.features import install_features
from elp_desktop.playback import Clock, CurrentPlan
from elp_desktop.shell import Workspace
from elp_engine.resources import MANUAL
from tests.desktop.hands import Hands
from tests.desktop.test_five_minutes import draw_depot, draw_the_rest


def wait(hands, seconds, until=lambda: False):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline and not until():
        hands.settle()
        time.sleep(0.02)


def photograph(hands, name):
    wait(hands, 2)
    image = hands.window.grab().toImage().scaledToWidth(1000, Qt.TransformationMode.SmoothTransformation)
    image.convertToFormat(QImage.Format.Format_RGB888).save(str(MANUAL / "images" / f"tutorial-{name}.png"))


def follow(workspace):
    hands = Hands(workspace)
    wait(hands, 5, workspace.window.isActiveWindow)
    draw_depot(hands)
    photograph(hands, "depot")
    draw_the_rest(hands)
    hands.keys("Esc")
    photograph(hands, "roads")
    hands.keys("Esc")
    hands.press("Solve")
    wait(hands, 300, lambda: workspace.find(CurrentPlan).outcome)
    workspace.find(Clock).go_to_period(2)
    photograph(hands, "plan")


if __name__ == "__main__":
    application = QApplication([])
    with tempfile.TemporaryDirectory() as home:
        workspace = Workspace(Path(home))
        install_features(workspace)
        workspace.window.may_close = lambda: True
        workspace.window.resize(1366, 768)
        workspace.window.show()
        workspace.window.activateWindow()
        follow(workspace)
        workspace.window.close()
