"""The settings of an import that are not about one column."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLineEdit, QListWidget, QListWidgetItem, QWidget

from elp_desktop import look
from elp_desktop.exchange.controls import Choice, Number, empty, switch
from elp_desktop.exchange.draft import Draft
from elp_desktop.exchange.imports import TEXT_TABLES
from elp_engine.exchange.importing import offered_places
from elp_engine.exchange.places.entries import is_located
from elp_engine.exchange.recipes.recipe import USUAL_DETOUR
from elp_engine.exchange.roads.attaching import known_roads
from elp_engine.exchange.roads.distances import COSTS
from elp_engine.exchange.roads.lines import usual_kinds
from elp_engine.exchange.sources.decoding import CODE_PAGES
from elp_engine.exchange.sources.table import WGS84, Table
from elp_engine.scenario.clock import period_text

Option = tuple[str, QWidget]
"""A label, which a tick box does without, and its input."""

_ROLES = (
    ("No particular role", None),
    ("Depots", "depot"),
    ("Affected areas", "affected"),
    ("Hospitals", "hospital"),
)
_DECIMALS = (("Ask if in doubt", None), ("1.234 is a little over 1", "."), ("1.234 is 1234", ","))
_MOST_KINDS = 40


def _system_text(declared: str) -> str:
    if declared in ("", WGS84):
        return "Longitude and latitude"
    return "As the file says" + (f": {declared}" if len(declared) < 12 else "")


class Options(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(4)
        self._grid.setHorizontalSpacing(10)
        self._grid.setColumnStretch(1, 1)
        self._grid.setColumnStretch(3, 1)
        self.inputs: dict[str, QWidget] = {}

    def fill(self) -> None:
        empty(self._grid)
        table, purpose = self._draft.table, self._draft.recipe.purpose
        own = {"places": self._for_places, "roads": self._for_roads, "damage": self._for_damage}.get(purpose)
        if self._draft.error and not self._draft.is_settled:
            table = None  # reading it has failed, and only another way of reading can help
        options = [*(own(table) if own and table else ()), *self._for_reading(table)]
        self.inputs = {text.replace("&", ""): widget for text, widget in options}
        for number, (text, widget) in enumerate(options):
            row, column = number // 2, number % 2 * 2
            if text:
                label = look.label(text)
                label.setBuddy(widget)
                self._grid.addWidget(label, row, column)
            self._grid.addWidget(widget, row, column + bool(text), 1, 1 if text else 2)
        if table and (kinds := self._kinds(table)):
            row = (len(options) + 1) // 2
            self._grid.addWidget(look.label("Take these"), row, 0, Qt.AlignmentFlag.AlignTop)
            self._grid.addWidget(kinds, row, 1, 1, 3)

    def _setter(self, name: str) -> Any:
        return lambda value: self._draft.change(**{name: value})

    def _for_places(self, table: Table) -> Iterator[Option]:
        recipe = self._draft.recipe
        yield "These are", Choice("Role", _ROLES, recipe.role, self._setter("role"))
        yield "Figures from", self._periods("period", recipe.period)
        if is_located(table, recipe) and not known_roads(self._draft.base):
            detours = sorted({1, 1.15, USUAL_DETOUR, 1.5, 1.75, 2, 2.5, 3, recipe.detour or 1})
            links = [*((f"Straight line × {each:g}", each) for each in detours), ("Make no links", None)]
            yield "With no roads", Choice("Estimates", links, recipe.detour, self._setter("detour"))
        if "district" in recipe.columns:
            yield "", switch("Add up each &district", recipe.by_district, self._setter("by_district"))

    def _for_roads(self, table: Table) -> Iterator[Option]:
        recipe, source = self._draft.recipe, self._draft.source
        if table.shapes is None and "to" not in recipe.columns:
            units = [(unit.capitalize(), unit) for unit in COSTS]
            yield "The cells are", Choice("Unit", units, recipe.matrix, self._setter("matrix"))
        if table.shapes is not None and table.joints == "anywhere":
            yield (
                "Join gaps up to (m)",
                Number("Gap", recipe.snap_metres, (0, 1000), 1, self._setter("snap_metres")),
            )
            yield "", switch("&Join lines that cross", recipe.join_crossings, self._setter("join_crossings"))
        if source and (places := offered_places(source)):
            text = f"Add its {len(places):,} &hospitals and settlements"
            yield "", switch(text, recipe.with_places, self._setter("with_places"))

    def _for_damage(self, _: Table) -> Iterator[Option]:
        recipe = self._draft.recipe
        slowdowns = sorted({1.5, 2, 3, 5, 10, recipe.slowdown or 2})
        effects = [("Closed", None), *((f"{each:g} times as slow", each) for each in slowdowns)]
        yield "The roads are", Choice("Effect", effects, recipe.slowdown, self._setter("slowdown"))
        yield "From", self._periods("period", recipe.period)
        yield "Through", self._periods("last_period", recipe.last_period, ("Until further notice", None))

    def _for_reading(self, table: Table | None) -> Iterator[Option]:
        draft = self._draft
        kind = (
            draft.source.kind if draft.source else "text" if draft.path.suffix.lower() in TEXT_TABLES else ""
        )
        if table is not None and table.shapes is None:
            yield "Numbers", Choice("Numbers", _DECIMALS, draft.recipe.decimal, self._setter("decimal"))
        if kind in ("text", "spreadsheet"):
            rows = [("Find it", None), ("There is none", 0), *((f"Row {row}", row) for row in range(1, 31))]
            yield (
                "Header",
                Choice(
                    "Header", rows, draft.reading.get("header_row"), lambda row: draft.read(header_row=row)
                ),
            )
        if (
            kind == "text"
            or draft.reading.get("encoding")
            or (table and any("UTF-8" in n.text for n in table.notes))
        ):
            pages = [
                ("Find it", ""),
                ("Unicode (UTF-8)", "utf-8"),
                *((text, page) for page, text in CODE_PAGES.items()),
            ]
            yield (
                "Encoding",
                Choice(
                    "Encoding",
                    pages,
                    draft.reading.get("encoding", ""),
                    lambda page: draft.read(encoding=page),
                ),
            )
        if table is not None and kind != "osm" and is_located(table, draft.recipe):
            system = QLineEdit(draft.recipe.crs, placeholderText=_system_text(table.crs))
            system.setAccessibleName("Coordinates")
            system.setToolTip("A system such as EPSG:32635, or for a flat map its unit: km, m, ft or mi")
            system.editingFinished.connect(lambda: self._set_system(system.text().strip()))
            yield "Coordinates", system

    def _set_system(self, text: str) -> None:
        if text != self._draft.recipe.crs:
            self._draft.change(crs=text)

    def _periods(self, name: str, current: int | None, *more: tuple[str, None]) -> Choice:
        horizon = self._draft.base.horizon
        last = max(horizon.periods, current or 1)
        periods = [(period_text(horizon, period).capitalize(), period) for period in range(1, last + 1)]
        return Choice(name.replace("_", " ").capitalize(), [*more, *periods], current, self._setter(name))

    def _kinds(self, table: Table) -> QListWidget | None:
        """Tick boxes for the road classes, or the kinds of place, that the file has."""
        recipe = self._draft.recipe
        column = recipe.columns.get("kind")
        counts = Counter(table.texts(column))
        if column is None or not 1 < len(counts) <= _MOST_KINDS:
            return None
        taken = usual_kinds(table, column) if recipe.kinds is None else set(recipe.kinds)
        kinds = sorted(counts, key=lambda kind: (kind not in taken, -counts[kind]))
        boxes = QListWidget()
        boxes.setAccessibleName("Kinds to take")
        boxes.setFlow(QListWidget.Flow.LeftToRight)
        boxes.setWrapping(True)
        boxes.setSpacing(2)
        boxes.setResizeMode(QListWidget.ResizeMode.Adjust)
        boxes.setFixedHeight((self.fontMetrics().height() + 5) * min(4, 1 + len(kinds) // 4) + 6)
        for kind in kinds:
            box = QListWidgetItem(f"{kind[:30].replace('_', ' ') or 'not stated'} ({counts[kind]:,})", boxes)
            box.setCheckState(Qt.CheckState.Checked if kind in taken else Qt.CheckState.Unchecked)

        def take() -> None:
            ticked = (boxes.item(row).checkState() == Qt.CheckState.Checked for row in range(len(kinds)))
            self._draft.change(kinds=[kind for kind, on in zip(kinds, ticked, strict=True) if on])

        boxes.itemChanged.connect(take)
        return boxes
