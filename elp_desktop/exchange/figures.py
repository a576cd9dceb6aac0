"""The list of figures: which column becomes which need, stock or other amount, and by what factor."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QInputDialog,
    QPushButton,
    QScrollArea,
    QToolButton,
    QWidget,
)

from elp_desktop import look
from elp_desktop.exchange.controls import Choice, Number, empty
from elp_desktop.exchange.draft import Draft
from elp_engine.exchange import Figure
from elp_engine.exchange.places.catalogue import choices, find_item, with_unit
from elp_engine.exchange.recipes.figures import reason_for_factor
from elp_engine.exchange.recipes.recipe import FIGURE_TITLES, FigureKind
from elp_engine.exchange.vocabulary import without_measure

_WHAT_FIGURES_ARE = "A need, a stock, casualties, a hospital's rate or vehicles."
_NEW = object()
_ROWS_IN_SIGHT = 5


def new_figure(draft: Draft, kind: FigureKind, column: str | None) -> Figure:
    """With the item that the column names, if any, and else the scenario's first."""
    item = find_item(draft.base, kind, without_measure(column or "") or column or "")
    if item is None and (kind == "service_rate" or "item" in draft.recipe.columns):
        return Figure(kind=kind, column=column)
    item = item or next(iter(choices(draft.base, kind)), None)
    return Figure(kind=kind, column=column, item=item.id if item else column or FIGURE_TITLES[kind])


class FigureList(QScrollArea):
    changed = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        rows = QWidget()
        self._grid = QGridLayout(rows)
        self.setWidget(rows)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(4)
        for column, stretch in ((0, 4), (4, 4), (5, 5)):
            self._grid.setColumnStretch(column, stretch)

    def fill(self) -> None:
        empty(self._grid)
        recipe = self._draft.recipe
        self.setVisible(recipe.purpose == "places")
        for row, figure in enumerate(recipe.figures):
            for column, widget in enumerate(self._widgets(row, figure)):
                self._grid.addWidget(widget, row, column)
        add = QPushButton(look.icon("plus"), "Add a &figure")
        add.setAutoDefault(False)
        add.clicked.connect(
            lambda: self._set([*self._draft.recipe.figures, new_figure(self._draft, "demand", None)])
        )
        self._hint = look.label(role="muted")
        self._show_hint()
        self._grid.addWidget(add, len(recipe.figures), 0)
        self._grid.addWidget(self._hint, len(recipe.figures), 1, 1, 6)
        self.setFixedHeight((add.sizeHint().height() + 5) * min(len(recipe.figures) + 1, _ROWS_IN_SIGHT))

    def _show_hint(self) -> None:
        figures = self._draft.recipe.figures
        reasons = (reason_for_factor(figure, self._draft.base) for figure in figures)
        self._hint.setText(next(filter(None, reasons), "" if figures else _WHAT_FIGURES_ARE))

    def _widgets(self, row: int, figure: Figure) -> list[QWidget]:
        draft = self._draft
        headers = list(draft.table.columns if draft.table else ())
        columns = [("1 for each row", None), *((header, header) for header in headers)]
        remove = QToolButton()
        remove.setIcon(look.icon("close"))
        remove.setAccessibleName("Remove this figure")
        remove.setToolTip("Remove this figure")
        remove.clicked.connect(
            lambda: self._set([f for at, f in enumerate(draft.recipe.figures) if at != row])
        )
        return [
            Choice("Column", columns, figure.column, lambda column: self._edit(row, column=column)),
            look.label("×"),
            Number("Factor", figure.factor, (1e-6, 1e9), 6, lambda factor: self._edit(row, factor=factor)),
            look.label("is"),
            Choice(
                "Figure",
                ((title, kind) for kind, title in FIGURE_TITLES.items()),
                figure.kind,
                partial(self._retype, row),
            ),
            Choice("Item", self._items(figure), figure.item, partial(self._choose_item, row)),
            remove,
        ]

    def _items(self, figure: Figure) -> list[tuple[str, Any]]:
        options: list[tuple[str, Any]] = []
        if "item" in self._draft.recipe.columns:
            options.append(("As its row says", ""))
        elif figure.kind == "service_rate":
            options.append(("Of each class", ""))
        for item in choices(self._draft.base, figure.kind):
            options.append((with_unit(item), item.id))
        if figure.item not in (value for _, value in options):
            options.append((f"{figure.item} (new)", figure.item))
        return options if figure.kind == "fleet" else [*options, ("Something new…", _NEW)]

    def _choose_item(self, row: int, item: Any) -> None:
        if item is not _NEW:
            self._edit(row, item=item)
            return
        name, _ = QInputDialog.getText(self, "Something new", "What is it called?")
        self._edit(row, item=name.strip() or self._draft.recipe.figures[row].item)
        self.fill()

    def _retype(self, row: int, kind: FigureKind) -> None:
        figure = self._draft.recipe.figures[row]
        same_list = choices(self._draft.base, kind) == choices(self._draft.base, figure.kind) and figure.item
        item = figure.item if same_list else new_figure(self._draft, kind, figure.column).item
        self._edit(row, kind=kind, item=item)
        self.fill()

    def _edit(self, row: int, **fields: Any) -> None:
        figures = list(self._draft.recipe.figures)
        figures[row] = replace(figures[row], **fields)
        self._draft.change(figures=figures)
        self._show_hint()
        self.changed.emit()

    def _set(self, figures: list[Figure]) -> None:
        self._draft.change(figures=figures)
        self.fill()
        self.changed.emit()
