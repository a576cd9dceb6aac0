"""Puts places on the map."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from elp_desktop.map import Viewport
from elp_desktop.map.tool import Modifiers
from elp_desktop.map.tools.dragging import ClickOrDragTool
from elp_desktop.map.tools.snapping import draw_snap, spot_at
from elp_desktop.shell import Workspace
from elp_engine.scenario.edits import ROLE_NAMES, Role, Spot, add_place, give_role


class PlaceTool(ClickOrDragTool):
    def __init__(self, workspace: Workspace, role: Role) -> None:
        super().__init__(workspace)
        self._role = role
        self._name = ROLE_NAMES[role].lower()
        self._under: Spot | None = None
        on_place = "" if role == "junction" else ", or on a place to give it this role as well"
        self.hint = f"Click where the {self._name} is{on_place}. F2 names it. Esc ends."

    def hover(self, pixel: QPointF) -> None:
        self._under = spot_at(self.view, pixel)
        self.view.update()

    def click(self, pixel: QPointF, modifiers: Modifiers) -> None:
        spot, document = spot_at(self.view, pixel), self.view.document
        if (place := spot.place) is None:
            if not self.workspace.edit(f"Add {self._name}", lambda now: add_place(now, self._role, spot)):
                return
            place = document.scenario.nodes[-1].id
        elif self._role != "junction":
            self.workspace.edit(f"Make {self._name}", lambda now: give_role(now, [place], self._role))
        self.view.selection.select(places=[place])
        self.view.picked.emit()

    def cancel(self) -> bool:
        self._under = None
        return super().cancel()

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        draw_snap(painter, viewport, self._under)
