"""The map: a view that paints layers and hands the mouse to a tool."""

from elp_desktop.map.layer import Layer, LegendEntry
from elp_desktop.map.tool import Tool
from elp_desktop.map.view import MapView
from elp_desktop.map.viewport import Viewport
