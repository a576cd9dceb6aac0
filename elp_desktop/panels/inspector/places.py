"""The inspector's page for places."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout

from elp_desktop.look import label
from elp_desktop.map.symbols import role_icon
from elp_desktop.panels import network_fields
from elp_desktop.panels.fields import NAME, Field
from elp_desktop.panels.inspector import place_grids
from elp_desktop.panels.inspector.chosen import chosen_rows, whole_scenario
from elp_desktop.panels.inspector.parts import Form, Page, Section, SmallTable
from elp_desktop.panels.inspector.settings import PLAN_FIELD_HOSPITALS
from elp_desktop.panels.tables.grid import Grid
from elp_desktop.shell import Workspace
from elp_engine.scenario import Scenario
from elp_engine.scenario.clock import duration_text
from elp_engine.scenario.edits import ROLE_NAMES, Role, give_role, roles_of_stops, take_role

_SECTIONS = {
    "supplies": "Stock",
    "demands": "Needs",
    "casualties": "Casualties",
    "fleet": "Vehicles based here",
}


class PlacePage(Page):
    """A role brings up the tables that go with it."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._document = document = workspace.document
        self._shown: frozenset[str] = frozenset()
        self._name = Form(workspace, partial(self._fields, lambda _: [NAME]))
        self.add(self._name)
        self.roles = self._add_role_boxes()
        self._sections = {
            table: Section(title, SmallTable(workspace, title, partial(self._rows, table)), adds="Add a row")
            for table, title in _SECTIONS.items()
        }
        self._period_length = label(role="muted", wrap=True)
        self._treatment = Section(
            "Treatment",
            self._period_length,
            SmallTable(
                workspace, "Treatment", lambda: place_grids.rates_at(document.scenario, self._positions()[0])
            ),
            SmallTable(workspace, "Changes of treatment", self._rate_changes),
            adds="Add a change",
        )
        self._site = Section(
            "Field hospital",
            Form(workspace, lambda: whole_scenario(document.scenario, [PLAN_FIELD_HOSPITALS])),
            Form(workspace, partial(self._fields, lambda _: [network_fields.OPENING])),
        )
        self._details = Section(
            "Contact and details", Form(workspace, partial(self._fields, network_fields.stop_fields))
        )
        self._position = Section(
            "Position", Form(workspace, partial(self._fields, network_fields.position_fields))
        )
        self._position.set_open(False)
        *goods, vehicles = self._sections.values()
        self.add(self._treatment, self._site, *goods, vehicles, self._details, self._position)

    def refresh(self) -> None:
        scenario, places = self._document.scenario, self.workspace.selection.places
        of_stops = roles_of_stops(scenario)
        roles = [of_stops.get(place, ("junction",)) for place in places]
        for role, box in self.roles.items():
            having = sum(role in each for each in roles)
            box.setTristate(False)
            box.setCheckState(Qt.CheckState(2 if having == len(roles) else min(having, 1)))
        one = len(places) == 1
        own = roles[0] if one else ()
        is_stop = one and "junction" not in own
        self.title.setText(f"{len(places):,} places")
        self.title.setHidden(one)
        self._period_length.setText(
            f"How many it can treat in each period of {duration_text(scenario.horizon.period_minutes)}."
        )
        if is_stop and places != self._shown:
            based = any(row.node in places for row in scenario.fleet)
            self._sections["fleet"].set_open(based or "depot" in own or "hospital" in own)
        self._shown = places
        shown: dict[Section | Form, bool] = {
            self._name: one,
            self._treatment: "hospital" in own or "site" in own,
            self._site: all("site" in each for each in roles),
            self._sections["supplies"]: "depot" in own,
            self._sections["demands"]: "affected" in own,
            self._sections["casualties"]: "affected" in own,
            self._sections["fleet"]: is_stop,
            self._details: any("junction" not in each for each in roles),
            self._position: one,
        }
        for part, wanted in shown.items():
            part.setVisible(wanted)
            if wanted:
                part.refresh()

    def _add_role_boxes(self) -> dict[Role, QCheckBox]:
        boxes, grid = {}, QGridLayout()
        grid.setVerticalSpacing(3)
        for number, (role, name) in enumerate(ROLE_NAMES.items()):
            boxes[role] = box = QCheckBox(name)
            box.setIcon(role_icon(role))
            box.clicked.connect(partial(self._switch_role, role))
            grid.addWidget(box, *divmod(number, 2))
        self.column.addLayout(grid)
        return boxes

    def _switch_role(self, role: Role) -> None:
        places, before = self.workspace.selection.places, self._document.scenario
        change = take_role if self.roles[role].checkState() == Qt.CheckState.Unchecked else give_role
        self.workspace.enter("Change roles", lambda now: change(now, places, role))
        if any(
            len(getattr(self._document.scenario, table)) < len(getattr(before, table)) for table in _SECTIONS
        ):
            self.workspace.say("The figures that went with the role are gone too. Undo brings them back.")
        self.refresh()

    def _positions(self) -> list[int]:
        position_of = self.workspace.map.shapes.position_of
        return sorted(position_of[place] for place in self.workspace.selection.places)

    def _fields(self, fields: Callable[[Scenario], list[Field]]) -> Grid:
        scenario = self._document.scenario
        return chosen_rows(scenario, "nodes", self._positions(), fields(scenario))

    def _rows(self, table: str) -> Grid:
        return place_grids.rows_at(self._document.scenario, table, min(self.workspace.selection.places))

    def _rate_changes(self) -> Grid:
        return place_grids.rate_changes_at(self._document.scenario, self._positions()[0])
