"""The drawing tools and their palette."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtGui import QAction, QActionGroup, QIcon

from elp_desktop.look import icon
from elp_desktop.map import Tool
from elp_desktop.map.symbols import role_icon
from elp_desktop.map.tools.paths import ArcTool, MeasureTool, ZoneTool
from elp_desktop.map.tools.place import PlaceTool
from elp_desktop.map.tools.select import BoxSelectTool, SelectTool
from elp_desktop.shell import Workspace


class _Entry(NamedTuple):
    text: str
    key: str
    icon: QIcon
    tool: Tool


def install(workspace: Workspace) -> None:
    view, palette = workspace.map, workspace.window.tools
    actions: dict[Tool, QAction] = {}
    group = QActionGroup(palette)
    group.setEnabled(False)
    workspace.document.opened.connect(lambda: group.setEnabled(True))

    def take_up(tool: Tool) -> None:
        view.set_tool(tool)
        view.setFocus()

    def show_choice() -> None:
        for tool, action in actions.items():
            action.setChecked(tool is view.tool)

    for entries in _entries(workspace):
        if actions:
            workspace.menu("Draw").addSeparator()
            palette.addSeparator()
        for text, key, symbol, tool in entries:
            action = workspace.add_action(
                text, partial(take_up, tool), menu="Draw", shortcut=key, tip=tool.hint, needs_document=False
            )
            action.setIcon(symbol)
            action.setCheckable(True)
            actions[tool] = group.addAction(action)
            palette.addAction(action)
    buttons = [palette.widgetForAction(action) for action in actions.values()]
    for button in buttons:
        button.setMinimumWidth(max(each.sizeHint().width() for each in buttons))
    workspace.menu("Draw").addSeparator()
    workspace.add_action(
        "Dra&g with the arrow keys",
        view.gestures.grab,
        menu="Draw",
        shortcut="G",
        tip="Takes hold of what is under the map's cursor. Enter drops it.",
    )
    view.default_tool = next(iter(actions))
    view.tool_changed.connect(show_choice)


def _entries(workspace: Workspace) -> Iterator[list[_Entry]]:
    yield [
        _Entry("&Select", "V", icon("cursor-default-outline"), SelectTool(workspace)),
        _Entry("Select &box", "B", icon("select-drag"), BoxSelectTool(workspace)),
    ]
    yield [
        _Entry("&Depot", "D", role_icon("depot"), PlaceTool(workspace, "depot")),
        _Entry("&Affected area", "A", role_icon("affected"), PlaceTool(workspace, "affected")),
        _Entry("&Hospital", "H", role_icon("hospital"), PlaceTool(workspace, "hospital")),
        _Entry("H&ospital site", "O", role_icon("site"), PlaceTool(workspace, "site")),
        _Entry("&Junction", "J", role_icon("junction"), PlaceTool(workspace, "junction")),
    ]
    yield [
        _Entry("&Road", "R", icon("road-variant"), ArcTool(workspace, "road")),
        _Entry("Rai&lway", "T", icon("train"), ArcTool(workspace, "rail")),
        _Entry("S&ea link", "S", icon("ferry"), ArcTool(workspace, "water")),
    ]
    yield [
        _Entry("Ha&zard zone", "Z", icon("vector-polygon"), ZoneTool(workspace)),
        _Entry("&Measure", "M", icon("ruler"), MeasureTool(workspace)),
    ]
