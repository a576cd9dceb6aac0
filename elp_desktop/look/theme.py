"""The light and the dark theme."""

from dataclasses import asdict, dataclass
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from elp_engine.resources import RESOURCES


@dataclass(frozen=True, slots=True)
class Colours:
    """A theme's colours, each as `#rrggbb`."""

    window: str
    panel: str
    border: str
    edge: str
    """Of what can be typed into or dragged, which has to stand out more than a border does."""
    hover: str
    text: str
    muted: str
    accent: str
    accent_soft: str
    on_accent: str
    good: str
    warning: str
    warning_soft: str
    danger: str
    danger_soft: str
    land: str
    sea: str
    frontier: str
    road: str
    rail: str
    water: str
    air: str
    depot: str
    affected: str
    hospital: str
    site: str
    series: tuple[str, ...]
    """For charts and vehicle types: colours that differ also to colour-blind eyes."""


LIGHT = Colours(
    window="#f3f5f8",
    panel="#ffffff",
    border="#d5dae2",
    edge="#a9b2bf",
    hover="#e6eaf0",
    text="#1b2430",
    muted="#5d6877",
    accent="#1763cf",
    accent_soft="#dce9fb",
    on_accent="#ffffff",
    good="#187a45",
    warning="#a35c00",
    warning_soft="#fff1d6",
    danger="#c62f2f",
    danger_soft="#fde4e2",
    land="#f7f6f1",
    sea="#d3e5f0",
    frontier="#b9b4ad",
    road="#7b8594",
    rail="#4a4256",
    water="#2f86c0",
    air="#9168c4",
    depot="#1f63b8",
    affected="#e08300",
    hospital="#d12f3f",
    site="#13876f",
    series=("#0072b2", "#d55e00", "#009e73", "#b2568f", "#b98200", "#3d9bd1", "#6b54b8", "#66707d"),
)
DARK = Colours(
    window="#1a1f27",
    panel="#222832",
    border="#39424f",
    edge="#5f6b7c",
    hover="#2f3744",
    text="#e6eaf0",
    muted="#9ba6b5",
    accent="#62a4ff",
    accent_soft="#243b5c",
    on_accent="#0c1624",
    good="#55c98a",
    warning="#f0b34e",
    warning_soft="#43361c",
    danger="#ff7b76",
    danger_soft="#4a2627",
    land="#262c34",
    sea="#151e2a",
    frontier="#565e6a",
    road="#8792a3",
    rail="#c3b8d6",
    water="#54aee6",
    air="#b592e6",
    depot="#4c94f0",
    affected="#f5a12b",
    hospital="#f0525f",
    site="#35c0a3",
    series=("#56b4e9", "#ff8a4a", "#34c79c", "#e08cc0", "#e6c13d", "#8fd0f5", "#a794f0", "#a4adba"),
)

THEMES = ("system", "light", "dark")


def colours() -> Colours:
    """The colours now in use. Ask again each time you paint, since the theme can change."""
    return DARK if QApplication.palette().window().color().lightness() < 128 else LIGHT


def apply_theme(theme: str) -> None:
    """Dress the whole application in one of THEMES."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    system_is_dark = application.styleHints().colorScheme() == Qt.ColorScheme.Dark
    chosen = DARK if theme == "dark" or (theme != "light" and system_is_dark) else LIGHT
    template = Template((RESOURCES / "window.qss").read_text(encoding="utf-8"))
    sheet = template.substitute(asdict(chosen))
    if sheet == application.styleSheet():
        return
    if not application.styleSheet():
        application.setStyle("Fusion")
    application.setPalette(_palette(chosen))
    application.setStyleSheet(sheet)


def _palette(chosen: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.panel), QColor(chosen.window))
    texts = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)
    for roles, colour in (
        (texts, chosen.text),
        ((role.Base, role.ToolTipBase), chosen.panel),
        ((role.AlternateBase,), chosen.window),
        ((role.PlaceholderText,), chosen.muted),
        ((role.Highlight, role.Link, role.Accent), chosen.accent),
        ((role.HighlightedText,), chosen.on_accent),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded(chosen.muted, 150))
    return palette


def faded(colour: str, alpha: int) -> QColor:
    """The colour, as opaque as `alpha` out of 255."""
    result = QColor(colour)
    result.setAlpha(alpha)
    return result
