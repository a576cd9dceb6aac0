"""The first rows of the table, under a row in which the user says what each column means."""

from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem

from elp_desktop import look
from elp_desktop.exchange.controls import Choice
from elp_desktop.exchange.draft import Draft
from elp_desktop.exchange.figures import new_figure
from elp_engine.cells.words import text_of
from elp_engine.exchange.recipes.recipe import FIGURE_TITLES, MEANINGS
from elp_engine.exchange.roads.tags import READ_TAGS

_SHOWN_ROWS, _SHOWN_COLUMNS = 100, 60
_TITLES = {
    "latitude": "Latitude or y",
    "longitude": "Longitude or x",
    "position": "Both coordinates",
    "kind": "Kind or class",
    "item": "Item or vehicle type",
    "km": "Kilometres",
    "one_way": "One-way",
}


class ColumnTable(QTableWidget):
    figures_changed = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.choices: dict[str, Choice] = {}
        self.setAccessibleName("The file's columns")
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)

    def fill(self) -> None:
        """The columns that are used come first, so that the guess is seen without scrolling."""
        table, recipe = self._draft.table, self._draft.recipe
        self.setRowCount(0)
        self.choices = {}
        headers = sorted(table.columns if table else (), key=lambda header: self._meaning(header) is None)
        headers = headers[:_SHOWN_COLUMNS]
        self.setColumnCount(len(headers))
        if table is None:
            return
        numbers = table.row_numbers[:_SHOWN_ROWS]
        self.setRowCount(1 + len(numbers))
        self.setVerticalHeaderLabels(["Use as", *map(str, numbers)])
        options: list[tuple[str, Any]] = [("Not used", None)]
        options += [(title, kind) for kind, title in FIGURE_TITLES.items() if recipe.purpose == "places"]
        for meaning in MEANINGS.get(recipe.purpose, ()):
            options.append((_TITLES.get(meaning) or meaning.replace("_", " ").capitalize(), meaning))
        for place, header in enumerate(headers):
            title = QTableWidgetItem(header)
            title.setToolTip(look.tooltip(header))
            self.setHorizontalHeaderItem(place, title)
            own = options
            if recipe.purpose == "roads" and table.shapes is not None and header.lower() in READ_TAGS:
                own = [("As a road's tag", None), *options[1:]]
            choice = Choice(f"Use {header} as", own, self._meaning(header), partial(self._assign, header))
            self.choices[header] = choice
            texts = [text_of(cell)[:200] for cell in table.columns[header][:_SHOWN_ROWS]]
            self.setColumnWidth(place, self._width(header, texts, own))
            self.setCellWidget(0, place, choice)
            self.setRowHeight(0, choice.sizeHint().height() + 2)
            for row, text in enumerate(texts, 1):
                self.setItem(row, place, QTableWidgetItem(text))
        self.setRowHidden(0, len(options) == 1)

    def follow_recipe(self) -> None:
        for header, choice in self.choices.items():
            choice.show_value(self._meaning(header))

    def _width(self, header: str, texts: list[str], options: list[tuple[str, Any]]) -> int:
        """Room for the header, the first cells and the guess at its use."""
        measure = self.fontMetrics().horizontalAdvance
        use = next((title for title, meaning in options if meaning == self._meaning(header)), "")
        cells = min(max(map(measure, texts[:20]), default=0) + 16, 190)
        return max(min(measure(header) + 24, 260), cells, measure(use) + 44, 130)

    def _meaning(self, header: str) -> str | None:
        recipe = self._draft.recipe
        figures = (figure.kind for figure in recipe.figures if figure.column == header)
        return next(figures, None) or next(
            (m for m, column in recipe.columns.items() if column == header), None
        )

    def _assign(self, header: str, meaning: Any) -> None:
        if meaning == self._meaning(header):
            return
        recipe = self._draft.recipe
        columns = {m: column for m, column in recipe.columns.items() if column != header and m != meaning}
        figures = [figure for figure in recipe.figures if figure.column != header]
        if meaning in FIGURE_TITLES:
            figures.append(new_figure(self._draft, meaning, header))
        elif meaning:
            columns[meaning] = header
        self._draft.change(
            columns=columns,
            figures=figures,
            by_district=recipe.by_district and "district" in columns,
            kinds=recipe.kinds if columns.get("kind") == recipe.columns.get("kind") else None,
        )
        self.follow_recipe()
        self.figures_changed.emit()
