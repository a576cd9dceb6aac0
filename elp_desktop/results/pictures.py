"""Saves the map, the charts and the timetable as pictures."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEventLoop, QPoint, QRectF, Qt
from PySide6.QtGui import QAction, QColor, QImage, QPainter
from PySide6.QtWidgets import QApplication, QFileDialog, QWidget

from elp_desktop.look import colours
from elp_desktop.playback import Stage
from elp_desktop.playback.badges import blank
from elp_desktop.playback.timetable import Timetable
from elp_desktop.results.charts import Charts
from elp_desktop.shell import Workspace
from elp_desktop.shell.docks import Panel
from elp_engine.atomic import replacing
from elp_engine.errors import SaveError
from elp_engine.scenario.clock import time_text

_RATIO = 2
_CAPTION = 28


def add_picture_actions(workspace: Workspace, charts: Panel) -> list[QAction]:
    """Returns the actions that need a plan."""

    def of_charts() -> QImage:
        charts.reveal()
        workspace.find(Charts).get_ready()
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)  # lays the charts out
        return _picture_of(charts.widget)

    def add(text: str, draw: Callable[[], QImage]) -> QAction:
        save = partial(_save, workspace, text.replace("&", ""), draw)
        return workspace.add_action(f"{text}…", save, menu="File/Save a pict&ure")

    add("&Map", workspace.map.picture)
    return [add("&Charts", of_charts), add("&Timetable", workspace.find(Timetable).picture)]


def _save(workspace: Workspace, what: str, draw: Callable[[], QImage]) -> None:
    workspace.find(Stage).clock.pause()
    folder = workspace.document.path.parent if workspace.document.path else Path.home()
    dialog = QFileDialog(workspace.window, "Save a picture", str(folder / f"{what}.png"), "Pictures (*.png)")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix("png")

    if not dialog.exec():
        return
    path = dialog.selectedFiles()[0]
    picture = _captioned(draw(), _caption(workspace))
    with replacing(path) as draft:
        if not picture.save(str(draft), "PNG"):  # type: ignore[call-overload]
            raise SaveError("cannot be saved: the picture could not be written", path)
    workspace.say(f"Saved {path}")


def _caption(workspace: Workspace) -> str:
    """A picture gets passed around, so it says which plan and which moment it shows."""
    stage, parts = workspace.find(Stage), [workspace.document.scenario.name[:80]]
    if replay := stage.current.replay:
        parts += [f"Revision {replay.plan.revision}", time_text(replay.scenario.horizon, stage.clock.minute)]
    return "  ·  ".join(filter(None, ["THIS PLAN NO LONGER HOLDS" * stage.is_doubtful, *parts]))


def _picture_of(widget: QWidget) -> QImage:
    image = blank(widget.width(), widget.height(), _RATIO)
    widget.render(image)
    return image


def _captioned(picture: QImage, caption: str) -> QImage:
    size = picture.deviceIndependentSize()
    image = blank(size.width(), size.height() + _CAPTION, picture.devicePixelRatio())
    image.fill(QColor(colours().panel))
    with QPainter(image) as painter:
        painter.drawImage(QPoint(0, _CAPTION), picture)
        painter.setPen(QColor(colours().text))
        box = QRectF(12, 0, size.width() - 24, _CAPTION)
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, caption)
    return image
