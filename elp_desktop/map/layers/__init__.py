"""The layers that show a scenario, and the commands that choose what is seen."""

from PySide6.QtGui import QKeySequence

from elp_desktop.map import Layer
from elp_desktop.map.layers.arcs import ArcLayer
from elp_desktop.map.layers.backdrops import BackdropLayer
from elp_desktop.map.layers.furniture import FirstStepsLayer, LegendLayer, ScaleBarLayer
from elp_desktop.map.layers.highlight import HighlightLayer
from elp_desktop.map.layers.places import NameLayer, PlaceLayer
from elp_desktop.map.layers.world import WorldLayer
from elp_desktop.map.layers.zones import ZoneLayer
from elp_desktop.shell import Workspace

_ZOOM_STEP = 1.6


def install(workspace: Workspace) -> None:
    view = workspace.map
    places = PlaceLayer(view)
    world, backdrops, names, legend = (
        WorldLayer(),
        BackdropLayer(view.document),
        NameLayer(places),
        LegendLayer(view),
    )
    for layer in (
        *(world, backdrops, ZoneLayer(view), ArcLayer(view), places, names),
        *(HighlightLayer(view, places), legend, ScaleBarLayer(), FirstStepsLayer(view)),
    ):
        view.add_layer(layer)

    add = workspace.add_action
    add(
        "Zoom &in",
        lambda: view.zoom(_ZOOM_STEP),
        menu="View",
        icon="magnify-plus-outline",
        shortcut="Ctrl++; Ctrl+=",
    )
    add(
        "Zoom &out",
        lambda: view.zoom(1 / _ZOOM_STEP),
        menu="View",
        icon="magnify-minus-outline",
        shortcut=QKeySequence.StandardKey.ZoomOut,
    )
    add(
        "Zoom to &fit",
        view.zoom_to_fit,
        menu="View",
        icon="fit-to-screen-outline",
        shortcut="Ctrl+0",
        toolbar="icon",
    )
    add("Go to the &map", view.gestures.show_cursor, menu="View", shortcut="F6")
    workspace.menu("View").addSeparator()
    _add_switch(workspace, "&Names", "show_names", names)
    _add_switch(workspace, "&Legend", "show_legend", legend)
    _add_switch(workspace, "&Coastlines and grid", "show_world", world)
    workspace.menu("View").addSeparator()


def _add_switch(workspace: Workspace, text: str, setting: str, layer: Layer) -> None:
    def switch() -> None:
        layer.visible = action.isChecked()
        workspace.settings.set(setting, layer.visible)
        workspace.map.refresh()

    layer.visible = workspace.settings.get(setting, True)
    action = workspace.add_action(text, switch, menu="View")
    action.setCheckable(True)
    action.setChecked(layer.visible)
