"""Importing and exporting in the window, and the layer of map tiles."""

from elp_desktop.exchange.exports import Exports
from elp_desktop.exchange.imports import Imports
from elp_desktop.exchange.tiles import TileLayer
from elp_desktop.shell import Workspace


def install(workspace: Workspace) -> None:
    imports = workspace.provide(Imports(workspace))
    workspace.import_files = imports.start
    workspace.menu("File").addSeparator()
    action = workspace.add_action(
        "&Import…",
        imports.choose,
        menu="File",
        icon="database-import-outline",
        shortcut="Ctrl+I",
        tip="Bring in spreadsheets, OpenStreetMap or GIS files.",
        needs_document=False,
    )
    workspace.start_actions.append(action)
    workspace.provide(Exports(workspace))
    workspace.map.add_layer(TileLayer(workspace, workspace.map))
