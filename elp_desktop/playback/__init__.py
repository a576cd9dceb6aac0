"""Playback: the plan on show, on the map and against the clock."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from elp_desktop.look import icon
from elp_desktop.playback.clock import Clock
from elp_desktop.playback.current import CurrentPlan, Showing
from elp_desktop.playback.place_layer import CardLayer, PlaceStateLayer
from elp_desktop.playback.stage import Stage
from elp_desktop.playback.timeline import Timeline
from elp_desktop.playback.timetable import Timetable
from elp_desktop.playback.vehicle_layer import RouteLayer, VehicleLayer
from elp_desktop.shell import Workspace


def install(workspace: Workspace) -> None:
    current, clock = workspace.provide(CurrentPlan(workspace)), workspace.provide(Clock(workspace))
    stage = workspace.provide(Stage(workspace, current, clock))
    for layer in (PlaceStateLayer(stage), RouteLayer(stage), VehicleLayer(stage), CardLayer(stage)):
        workspace.map.add_layer(layer)
    actions = stage.keys = _add_actions(workspace, clock)
    timeline = workspace.provide(Timeline(stage, actions[:4]))
    workspace.add_strip(timeline)
    timetable = workspace.add_bottom_panel("Timetable", workspace.provide(Timetable(stage)))
    watching: QWidget
    for watching in (workspace.map, timeline, timetable):
        watching.addActions(actions)
    workspace.closing.connect(clock.pause)


def _add_actions(workspace: Workspace, clock: Clock) -> list[QAction]:
    """Their keys work where the plan is watched, and leave tables and buttons their own use of them."""
    actions = [
        workspace.add_action(
            text, run, menu="Plan/Play&back", icon=picture, shortcut=keys, needs_document=False
        )
        for text, run, picture, keys in (
            ("To the &start", lambda: clock.go_to_period(1), "page-first", "Home"),
            ("One period &back", clock.step_back, "chevron-left", ","),
            ("&Play", clock.toggle, "", "Space"),
            ("One period &on", clock.step_forward, "chevron-right", "."),
            ("To the &end", lambda: clock.go_to(clock.end), "page-last", "End"),
            ("S&lower", lambda: clock.set_speed(clock.speed / 2), "", "["),
            ("&Faster", lambda: clock.set_speed(clock.speed * 2), "", "]"),
        )
    ]
    for action in actions:
        workspace.window.removeAction(action)
        action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)

    def follow() -> None:
        for action in actions:
            action.setEnabled(clock.horizon is not None)
        actions[2].setText("&Pause" if clock.is_playing else "&Play")
        actions[2].setIcon(icon("pause-circle" if clock.is_playing else "play-circle", "accent"))

    clock.state_changed.connect(follow)
    follow()
    return actions
