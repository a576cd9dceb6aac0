"""Icons that follow the theme."""

import qtawesome
from PySide6.QtGui import QColor, QIcon

from elp_desktop.look.theme import colours

# An icon keeps the colour object that it was made with, so changing these repaints every icon.
_INKS: dict[str, QColor] = {}


def icon(name: str, colour: str = "text") -> QIcon:
    """A Material Design icon, such as `truck`, in the theme's colour of that name."""
    ink = _INKS.setdefault(colour, QColor(getattr(colours(), colour)))
    made: QIcon = qtawesome.icon(f"mdi6.{name}", color=ink, color_disabled=QColor(128, 136, 148, 130))
    return made


def recolour_icons() -> None:
    for colour, ink in _INKS.items():
        ink.setRgba(QColor(getattr(colours(), colour)).rgba())
