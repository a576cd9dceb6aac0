"""The inspector's page for the scenario as a whole, shown while nothing is selected."""

from dataclasses import replace
from functools import partial
from operator import attrgetter
from typing import Any

from PySide6.QtCore import QTimer

from elp_desktop.look import ask, label
from elp_desktop.panels.fields import Field, field
from elp_desktop.panels.inspector.chosen import whole_scenario
from elp_desktop.panels.inspector.parts import Form, Page, Section
from elp_desktop.panels.kinds import Choice, Flag, Kind, Moment, Notes, Number
from elp_desktop.shell import Workspace
from elp_engine.errors import InputError
from elp_engine.scenario import Scenario
from elp_engine.scenario.clock import duration_text, period_text
from elp_engine.scenario.edits import change_period_length
from elp_engine.scenario.model import Coordinates

PLAN_FIELD_HOSPITALS = field(
    "Plan field hospitals",
    "reallocate_service",
    Flag(),
    "The plan may move treatment capacity among the hospitals and to the field hospital sites.",
)
_RULES = (
    field(
        "Set casualties down only at hospitals",
        "no_wait",
        Flag(),
        "Once picked up, they stay aboard or change vehicles at once, and are never left to wait on the way.",
    ),
    PLAN_FIELD_HOSPITALS,
    field("Most field hospitals", "most_new_sites", Number(whole=True, blank=None), placeholder="no limit"),
)


def _horizon_field(title: str, name: str, kind: Kind, tip: str, placeholder: str = "") -> Field:
    def put(scenario: Scenario, value: Any) -> Scenario:
        return replace(scenario, horizon=replace(scenario.horizon, **{name: value}))

    return Field(title, kind, attrgetter(f"horizon.{name}"), put, tip, placeholder)


def _with_coordinates(scenario: Scenario, coordinates: Coordinates) -> Scenario:
    if scenario.nodes or scenario.zones or scenario.backdrops:
        raise InputError(
            "this can only change while the map is empty, since every length would change with it."
        )
    return replace(scenario, coordinates=coordinates)


class SettingsPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.title.setText("Scenario")
        time = (
            _horizon_field(
                "Starts", "start", Moment(), "Changing it moves every time with it.", "year-month-day 06:00"
            ),
            Field(
                "Period (minutes)",
                Number(),
                attrgetter("horizon.period_minutes"),
                self._with_period_length,
                "The plan moves in steps of this length. Times and rates are converted when you change it.",
            ),
            _horizon_field("Number of periods", "periods", Number(whole=True), "How far ahead to plan."),
        )
        relabels = "Only the label changes. No figure is converted."
        units = (
            field("Weights in", "weight_unit", tip=relabels),
            field("Volumes in", "volume_unit", tip=relabels),
            Field(
                "Drawn on",
                Choice({"plane": "A blank sheet", "lonlat": "The world map"}),
                attrgetter("coordinates"),
                _with_coordinates,
            ),
        )
        self._span = label(role="muted", wrap=True)
        self._parts: tuple[Form | Section, ...] = (
            self._form(
                field("Name", "name", tip="The incident's name, as on every sheet."),
                field("About", "description", Notes()),
            ),
            Section("Time", self._form(*time), self._span),
            Section("Rules", self._form(*_RULES)),
            units_section := Section("Units and map", self._form(*units)),
        )
        units_section.set_open(False)
        self.add(
            *self._parts, label("Select something on the map to see its details here.", "muted", wrap=True)
        )

    def refresh(self) -> None:
        horizon = self.workspace.document.scenario.horizon
        until = f", until {period_text(horizon, horizon.periods + 1)}" if horizon.start else ""
        self._span.setText(
            f"The plan covers {duration_text(horizon.periods * horizon.period_minutes)}{until}."
        )
        for part in self._parts:
            part.refresh()

    def _form(self, *fields: Field) -> Form:
        return Form(self.workspace, lambda: whole_scenario(self.workspace.document.scenario, fields))

    def _with_period_length(self, scenario: Scenario, minutes: float) -> Scenario:
        replace(scenario.horizon, period_minutes=minutes)  # refuses a length that cannot be
        converted, rounded = change_period_length(scenario, minutes)
        if not rounded:
            return converted
        QTimer.singleShot(0, self, partial(self._ask_to_round, minutes, rounded))
        return scenario

    def _ask_to_round(self, minutes: float, rounded: list[str]) -> None:
        question = f"With periods of {minutes:g} minutes, these have to be rounded:\n\n" + "\n".join(rounded)
        if ask(self, "Change the period", question, "Round them"):
            self.workspace.edit("Period (minutes)", lambda now: change_period_length(now, minutes)[0])
