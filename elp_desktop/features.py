"""The features that make up the window, in the order of their menu entries and tabs.

Each is a module with `install(workspace)`. All are imported at the start, so each leaves its heavy
libraries (numba, pandas, pyqtgraph, scipy and the solvers) to be imported when they are first needed.
"""

from importlib import import_module

from elp_desktop.shell import Workspace
from elp_desktop.shell.commands import finish_menus

FEATURES = (
    "elp_desktop.shell.commands",
    "elp_desktop.map.layers",
    "elp_desktop.map.tools",
    "elp_desktop.panels.inspector",
    "elp_desktop.panels.tables",
    "elp_desktop.panels.problems",
    "elp_desktop.editing",
    "elp_desktop.solving",
    "elp_desktop.playback",
    "elp_desktop.results",
    "elp_desktop.playback.orders_panel",
    "elp_desktop.operations",
    "elp_desktop.exchange",
    "elp_desktop.printing",
    "elp_desktop.help",
)


def install_features(workspace: Workspace) -> None:
    for name in FEATURES:
        import_module(name).install(workspace)
    finish_menus(workspace)
