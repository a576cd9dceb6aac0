"""What the forms for all kinds of report share."""

from collections.abc import Iterable
from typing import ClassVar, TypeVar

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from elp_desktop.document import Selection
from elp_desktop.look import label, menu_text
from elp_desktop.operations.inputs import Amount, Choice, times
from elp_engine.cells.words import fold
from elp_engine.operations.past import Past
from elp_engine.plan.orders import Wording
from elp_engine.scenario import Item, Scenario
from elp_engine.scenario.catalogue import Named
from elp_engine.scenario.clock import period_text

T = TypeVar("T")
Field = TypeVar("Field", bound=QWidget)


class ReportForm(QWidget):
    """A subclass adds its fields in `ask`, and turns the answers into an edit in `recorded`."""

    title: ClassVar[str]
    icon: ClassVar[str]

    def __init__(self, past: Past, selection: Selection) -> None:
        super().__init__()
        self.past, self.selection, self.situation = past, selection, past.situation
        self.scenario, self.now = past.situation.scenario, past.at
        self.places = {node.id: node.label for node in self.scenario.nodes}
        self.hint = label(role="muted", wrap=True)
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self.rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.rows.addRow(label(self.title, "title"))
        self.ask()
        self.rows.addRow(self.hint)

    def ask(self) -> None:
        raise NotImplementedError

    def recorded(self) -> Scenario:
        raise NotImplementedError

    def add(self, field: Field) -> Field:
        caption = label(menu_text(field.accessibleName()))
        caption.setBuddy(field)
        self.rows.addRow(caption, field)
        return field

    def choice(self, name: str, options: Iterable[tuple[str, T]]) -> Choice[T]:
        return self.add(Choice(name, options))

    def open_choice(self, name: str, options: Iterable[tuple[str, T]]) -> Choice[T]:
        """One that has no usual answer."""
        choice = self.choice(name, options)
        choice.leave_open()
        return choice

    def one_of(self, name: str, things: Iterable[Named]) -> Choice[str]:
        return self.open_choice(name, ((thing.label, thing.id) for thing in things))

    def item_of(self, items: Iterable[Item]) -> Choice[str]:
        """Goods are named with their unit."""
        words = Wording(self.scenario)
        return self.open_choice("What", ((words.item(item), item.id) for item in items))

    def place(self, name: str = "Where") -> Choice[str]:
        """It starts at the place that is selected on the map."""
        choice = self.one_of(name, sorted(self.scenario.stops, key=lambda stop: fold(stop.label)))
        choice.choose(min(self.selection.places, default=""))
        return choice

    def amount(self, name: str, least: int = 0) -> Amount:
        return self.add(Amount(name, least))

    def optional_amount(self, name: str) -> Amount:
        amount = self.amount(name)
        amount.setPlaceholderText("optional")
        return amount

    def optional_text(self, name: str) -> QLineEdit:
        line = QLineEdit(placeholderText="optional")
        line.setAccessibleName(name)
        return self.add(line)

    def time(self, name: str, first: int | None = None) -> Choice[int]:
        """It starts at now, or at `first` if that is later."""
        horizon, first = self.scenario.horizon, first or self.now
        choice = self.choice(name, times(horizon, range(first, max(first, horizon.periods) + 1), self.now))
        choice.choose(self.now)
        return choice

    def when(self, period: int) -> str:
        return period_text(self.scenario.horizon, period)
