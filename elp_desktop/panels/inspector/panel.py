"""The Details tab beside the map."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLineEdit, QScrollArea, QVBoxLayout, QWidget

from elp_desktop.panels.inspector.arcs import ArcPage, ZonePage
from elp_desktop.panels.inspector.parts import Page
from elp_desktop.panels.inspector.places import PlacePage
from elp_desktop.panels.inspector.settings import SettingsPage
from elp_desktop.shell import Workspace


class Inspector(QScrollArea):
    """Shows a page for each kind of thing in the selection."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(widgetResizable=True)
        self.setObjectName("sheet")
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._workspace = workspace
        self._pages: dict[type[Page], Page] = {}
        self._shown: tuple[object, object] = (None, None)
        content = QWidget()
        content.setObjectName("page")
        self._column = QVBoxLayout(content)
        self._column.setContentsMargins(10, 10, 10, 10)
        self._column.setSpacing(16)
        self._column.addStretch()
        self.setWidget(content)
        self.panel = workspace.add_side_panel("Details", self)
        workspace.add_action(
            "&Settings",
            self.show_settings,
            menu="Scenario",
            icon="cog-outline",
            tip="The name, the start, the length of a period and the rules.",
            toolbar="left",
        )
        workspace.menu("Scenario").addSeparator()
        workspace.document.opened.connect(self.panel.reveal)
        workspace.document.scenario_changed.connect(self._refresh)
        workspace.selection.changed.connect(self._refresh)
        workspace.map.picked.connect(self._after_pick)
        workspace.map.naming_wanted.connect(self.edit_name)

    def show_settings(self) -> None:
        self._workspace.selection.clear()
        self.edit_name()

    def edit_name(self) -> None:
        self.panel.reveal()
        if name := self._first_field():
            name.setFocus()
            name.selectAll()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _first_field(self) -> QLineEdit | None:
        return next((line for line in self.findChildren(QLineEdit) if line.isVisible()), None)

    def _after_pick(self) -> None:
        """With a plan to look at, a click is for looking, and whichever tab is open stays."""
        document, view = self._workspace.document, self._workspace.map
        if document.plan is None or document.out_of_date or view.tool is not view.default_tool:
            self.panel.reveal()

    def _refresh(self) -> None:
        scenario, parts = self._workspace.document.scenario, self._workspace.selection.parts
        if not self.isVisible() or (self._shown[0] is scenario and self._shown[1] is parts):
            return
        if self._shown[1] is not parts:
            self.verticalScrollBar().setValue(0)
        self._shown = scenario, parts
        wanted = {
            PlacePage: parts.places,
            ArcPage: parts.arcs,
            ZonePage: parts.zones,
            SettingsPage: not parts,
        }
        for kind, is_wanted in wanted.items():
            if is_wanted and kind not in self._pages:
                self._pages[kind] = kind(self._workspace)
                self._column.insertWidget(
                    0 if kind is PlacePage else self._column.count() - 1, self._pages[kind]
                )
            if is_wanted:
                self._pages[kind].refresh()
            if kind in self._pages:
                self._pages[kind].setVisible(bool(is_wanted))
        self.setFocusProxy(self._first_field())  # type: ignore[arg-type]
