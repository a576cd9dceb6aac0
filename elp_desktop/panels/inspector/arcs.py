"""The inspector's pages for arcs and for hazard zones."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import repeat
from math import ceil
from typing import NamedTuple

from PySide6.QtWidgets import QPushButton

from elp_desktop.look import icon, label
from elp_desktop.map.wording import distance_text
from elp_desktop.panels import network_fields
from elp_desktop.panels.fields import TEXT, Field, field
from elp_desktop.panels.inspector.chosen import chosen_rows
from elp_desktop.panels.inspector.parts import Form, Page, Section, SmallTable
from elp_desktop.panels.kinds import Choice, Number
from elp_desktop.panels.tables.grid import Grid
from elp_desktop.shell import Workspace
from elp_engine.network.graph import PERIOD_TOLERANCE
from elp_engine.scenario import Arc, Restriction, Scenario, VehicleType
from elp_engine.scenario.clock import duration_text
from elp_engine.scenario.edits import reverse_arcs, with_rows


class _Crossing(NamedTuple):
    kind: VehicleType
    minutes: float | None


class ArcPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._form = Form(workspace, self._fields)
        reverse = QPushButton(icon("swap-horizontal", "accent"), "Reverse the direction")
        reverse.setProperty("role", "link")
        reverse.clicked.connect(
            lambda: workspace.edit("Reverse", lambda now: reverse_arcs(now, self._positions()))
        )
        note = "A trip is rounded up to whole periods once, from stop to stop, however many roads it takes."
        self._times = Section(
            "Travel time",
            SmallTable(workspace, "Travel time", self._crossings),
            label(note, "muted", wrap=True),
        )
        self._spells = SmallTable(workspace, "Closures", self._restrictions)
        self._slowdown = label(network_fields.SLOWDOWN_EXPLAINED, "muted", wrap=True)
        self._closures = Section(
            "Closed or slow at times", self._spells, self._slowdown, adds="Add a closure"
        )
        self.add(self._form, reverse, self._times, self._closures)

    def refresh(self) -> None:
        positions = self._positions()
        one = len(positions) == 1
        self.title.setText(
            self.workspace.map.shapes.ends_text(positions[0])
            if one
            else f"{len(positions):,} roads and links"
        )
        self._form.refresh()
        self._times.setVisible(one)
        self._times.refresh()
        self._closures.refresh()
        self._slowdown.setHidden(self._spells.isHidden())

    def _positions(self) -> list[int]:
        return sorted(self.workspace.selection.arcs)

    def _drawn_km(self) -> float:
        return self.workspace.map.shapes.drawn_km(self._positions()[0])

    def _fields(self) -> Grid:
        scenario, positions = self.workspace.document.scenario, self._positions()
        fields = network_fields.arc_fields(scenario)
        if len(positions) == 1:
            drawn = f"{distance_text(self._drawn_km())} as drawn"
            fields = [
                replace(each, placeholder=drawn) if each.placeholder == "as drawn" else each
                for each in fields
            ]
        return chosen_rows(scenario, "arcs", positions, fields)

    def _crossings(self) -> Grid:
        """Typing one type's minutes fixes those of the others as they are."""
        scenario, position, km = self.workspace.document.scenario, self._positions()[0], self._drawn_km()
        arc, period = scenario.arcs[position], scenario.horizon.period_minutes
        rows = [
            _Crossing(kind, arc.minutes_for(kind, km))
            for kind in scenario.vehicle_types
            if kind.mode != "air" or arc.serves(kind)
        ]

        def rounded(row: _Crossing) -> str:
            if row.minutes is None:
                return ""
            periods = max(1, ceil((row.minutes + row.kind.handling_minutes) / period - PERIOD_TOLERANCE))
            return f"{periods} × {duration_text(period)}"

        def write(changed: Mapping[int, _Crossing]) -> Scenario:
            after = list((dict(enumerate(rows)) | dict(changed)).values())
            minutes = {row.kind.id: round(row.minutes, 2) for row in after if row.minutes is not None}
            return (
                scenario
                if after == rows
                else with_rows(scenario, "arcs", {position: replace(arc, minutes=minutes)})
            )

        columns = [
            Field("Vehicle", TEXT, lambda row: row.kind.label),
            Field(
                "Minutes",
                Number(blank=None),
                lambda row: row.minutes and round(row.minutes, 1),
                lambda row, minutes: row._replace(minutes=minutes),
                "Type a time of your own, or clear it to bar this type.",
                "cannot pass",
            ),
            Field(
                "Handling",
                Number(blank=0),
                lambda row: row.minutes is not None and row.kind.handling_minutes,
                tip="Minutes to load and unload, added once to each trip.",
            ),
            Field("Counts as", TEXT, rounded, tip="In whole periods, for a trip along this alone."),
        ]
        return Grid(columns, rows, write)

    def _restrictions(self) -> Grid:
        """Those that all the selected arcs share."""
        scenario, positions, shapes = (
            self.workspace.document.scenario,
            self._positions(),
            self.workspace.map.shapes,
        )
        first = scenario.arcs[positions[0]]
        rows = [
            each
            for each in first.restrictions
            if all(each in scenario.arcs[at].restrictions for at in positions)
        ]

        def write(changed: Mapping[int, Restriction | None]) -> Scenario:
            return with_rows(
                scenario, "arcs", {at: _restricted(scenario.arcs[at], rows, changed) for at in positions}
            )

        ways = {"both": "Both ways", "forward": "As drawn", "backward": "Against"}
        ends = [shapes.node(end).label for end in (first.target, first.source)]
        if len(positions) == 1 and ends[0] != ends[1]:
            ways |= {"forward": f"Towards {ends[0]}", "backward": f"Towards {ends[1]}"}
        columns = [
            *network_fields.spell_fields(scenario.horizon),
            field("Direction", "direction", Choice(ways)),
            field("Reason", "reason"),
        ]
        new = Restriction(first_period=scenario.now)
        return Grid(
            columns, rows, write, lambda chosen: write(dict.fromkeys(chosen)), lambda: repeat(replace(new))
        )


def _restricted(arc: Arc, shown: list[Restriction], changed: Mapping[int, Restriction | None]) -> Arc:
    """Replace, add or with None remove restrictions, by their positions among those shown."""
    kept: list[Restriction | None] = list(arc.restrictions)
    unmatched, places = list(kept), []
    for each in shown:
        places.append(at := unmatched.index(each) if each in unmatched else kept.index(each))
        unmatched[at] = None
    for row, restriction in changed.items():
        if row < len(shown):
            kept[places[row]] = restriction
        else:
            kept.append(restriction)
    return replace(arc, restrictions=tuple(filter(None, kept)))


class ZonePage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._form = Form(workspace, self._fields)
        self.add(
            self._form,
            label(
                f"It affects all that crosses it, in both directions. {network_fields.SLOWDOWN_EXPLAINED}",
                "muted",
                wrap=True,
            ),
        )

    def refresh(self) -> None:
        count = len(self.workspace.selection.zones)
        self.title.setText("Hazard zone" if count == 1 else f"{count} hazard zones")
        self._form.refresh()

    def _fields(self) -> Grid:
        scenario, chosen = self.workspace.document.scenario, self.workspace.selection.zones
        positions = [at for at, zone in enumerate(scenario.zones) if zone.id in chosen]
        return chosen_rows(scenario, "zones", positions, network_fields.zone_fields(scenario))
